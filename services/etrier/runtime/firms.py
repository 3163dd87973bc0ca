"""Giving a firm its NATS credentials, and taking them back."""

import asyncio
import time
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

import nats
import nats.errors

from etrier.bus import accounts, subjects, topology
from etrier.runtime import broker, folder
from etrier.runtime.folder import CannotServe

_PATIENCE = 15


def grant(data: Path, firm: str) -> str:
    """Return a new password for the firm. Any earlier one stops working."""
    if not subjects.FIRM.fullmatch(firm):
        raise CannotServe(f"{firm!r}: a firm's name is up to 63 letters, digits, - and _")
    password = accounts.new_password()
    with folder.hold(data / "nats", "credentials.lock"):
        credentials = accounts.load(data) or accounts.Credentials()
        for other in credentials.firms:
            # Each account is a folder, and on Windows these two would be the same one.
            if other != firm and other.lower() == firm.lower():
                raise CannotServe(f"{firm} differs from the firm {other} only by letter case")
        credentials.firms[firm] = password
        accounts.save(data, credentials)
    return password


def revoke(data: Path, firm: str) -> str:
    """Return the password that no longer works."""
    with folder.hold(data / "nats", "credentials.lock"):
        credentials = accounts.load(data) or accounts.Credentials()
        if not (password := credentials.firms.get(firm)):
            raise CannotServe(f"the firm {firm} has no NATS credentials in {data}")
        credentials.firms[firm] = None
        accounts.save(data, credentials)
    return password


def url(data: Path, user: str, password: str, server: str | None) -> str:
    """Before its first run the embedded broker has no port, so choose the one it will take."""
    if server is None:
        if not folder.addresses(data):
            chosen = f'{{"nats": "nats://{broker.HOST}:{broker.free_port()}"}}'
            accounts.write_private(data / folder.ADDRESSES, chosen.encode())
        server = folder.addresses(data)["nats"]
    places = [urlsplit(one if "://" in one else f"nats://{one}") for one in server.split(",")]
    return ",".join(
        f"{place.scheme}://{user}:{password}@{place.netloc.rpartition('@')[2]}" for place in places
    )


def await_effect(address: str, *, works: bool) -> bool:
    """Wait until intake has applied a change of credentials to the running broker."""
    deadline = time.monotonic() + _PATIENCE
    while time.monotonic() < deadline:
        if asyncio.run(_works(address)) == works:
            return True
        time.sleep(0.1)
    return False


async def _works(address: str) -> bool | None:
    """None when there is no telling yet."""

    async def ignore(_error: Exception) -> None:
        return

    try:
        connection = await nats.connect(address, allow_reconnect=False, error_cb=ignore)
    except (nats.errors.Error, OSError) as error:
        return False if "authorization" in str(error).lower() else None
    try:
        with suppress(nats.errors.Error):
            account = await connection.jetstream().account_info()
            return True if account.streams >= len(topology.firm_streams("any")) else None
        return None
    finally:
        await connection.close()
