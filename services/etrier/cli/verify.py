"""etrier verify"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from etrier.cli.common import reporting
from etrier.text import decode
from etrier.version import VERSION

if TYPE_CHECKING:
    from etrier.audit.verify import Verification

_MAX_LINES = 50


def _public_key(given: str | None) -> str | None:
    from etrier.store.signing import read_public_key

    if given is None:
        return None
    try:
        return read_public_key(given)
    except ValueError as not_a_key:
        try:
            with Path(given).open("rb") as file:
                return read_public_key(decode(file.read(10_000)))
        except (OSError, ValueError):
            raise typer.BadParameter(f"{not_a_key}, nor a file that holds one") from None


def _say(label: str, text: str) -> None:
    # A bundle's text must not be able to draw on the terminal, or forge a line.
    typer.echo(f"{label:<9}{''.join(c if c.isprintable() else ' ' for c in text[:600])}")


def _list(label: str, lines: list[str]) -> None:
    for line in lines[:_MAX_LINES]:
        _say(label, line)
    if len(lines) > _MAX_LINES:
        _say(label, f"and {len(lines) - _MAX_LINES} more")


def _describe(outcome: "Verification", key: str | None) -> None:
    if outcome.signed:
        seal, event = outcome.signed.seal, outcome.signed.seal.event
        _say("Project", f"{seal.project} of {seal.firm}, revision {seal.revision}: {seal.status}")
        _say("Event", f"{event.get('id')} from {event.get('sender')}, {event.get('received')}")
        _say("Engine", f"{seal.engine}; replayed with {VERSION}")
        _say("Seal", outcome.signed.hash)
        _say("Key", outcome.signed.key)
    if key is None:
        _say("Warning", "no --key was given, so the signer's identity was not checked")
    _list("Note", outcome.notes)
    _list("ALTERED", outcome.altered)
    _list("DIFFERS", outcome.differing)


def verify(
    bundle: Annotated[Path, typer.Argument(help="An archive from the bundle route.")],
    key: Annotated[
        str | None,
        typer.Option(callback=_public_key, help="The service's public key, or a file holding it."),
    ] = None,
) -> None:
    """Check a bundle's seal and redo its calculation. Exits with 0 if all holds, else 1."""
    from etrier.audit import verify as audit

    with reporting():
        outcome = audit.verify(bundle, key)
    _describe(outcome, key)
    if outcome.altered:
        typer.echo("Not verified: the bundle is not what was sealed.")
    elif outcome.differing:
        typer.echo("Not verified: the bundle is as sealed, but the replay disagrees.")
        if outcome.signed and outcome.signed.seal.engine != VERSION:
            _say("", "The engines differ: try again with the release that sealed it.")
    else:
        signer = "the given key" if key else "a key that was not checked"
        typer.echo(f"Verified: signed by {signer}; {outcome.verdicts} verdicts replayed.")
        return
    raise typer.Exit(1)
