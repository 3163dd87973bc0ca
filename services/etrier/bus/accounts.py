"""NATS credentials, and the server configuration that gives each firm an account of its own.

Subject permissions inside one account would not do. A reply subject makes the server write where
the publisher may not, message ids are compared across a whole stream, and sequence numbers tell
how busy the others are. An account shares none of these.
"""

import json
import os
import secrets
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec
from msgspec import Struct, field

from etrier.bus import subjects

SERVICE_USER = "etrier"
SYSTEM_USER = "system"


def new_password() -> str:
    # A letter first: the server's configuration reads a leading digit as a number.
    return "p" + secrets.token_hex(24)


class Credentials(Struct):
    format: int = 1
    service: str = field(default_factory=new_password)
    system: str = field(default_factory=new_password)
    firms: dict[str, str | None] = {}  # None once revoked: the account and its events stay


def firm_user(firm: str) -> str:
    return f"firm.{firm}"


def relay_user(firm: str) -> str:
    """Intake's login inside a firm's account."""
    return f"relay.{firm}"


def path(data: Path) -> Path:
    return data / "nats" / "credentials.json"


def load(data: Path) -> Credentials | None:
    try:
        return msgspec.json.decode(path(data).read_bytes(), type=Credentials)
    except FileNotFoundError:
        return None


def save(data: Path, credentials: Credentials) -> None:
    # The configuration first: intake reloads the servers when it sees the credentials change.
    text = json.dumps(_configuration(credentials), indent=1)
    write_private(data / "nats" / "accounts.conf", text[1:-1].encode())
    write_private(path(data), msgspec.json.encode(credentials))


def write_private(target: Path, content: bytes) -> None:
    """Replace a file in one step, readable by its owner alone."""
    target.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = target.with_name(f"{target.name}.{os.getpid()}")
    with open(draft, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    for _ in range(20):
        # Windows cannot replace a file while another process is reading it.
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(0.05)
    draft.replace(target)


def _configuration(credentials: Credentials) -> dict[str, Any]:
    accounts: dict[str, Any] = {
        "SYS": {"users": [{"user": SYSTEM_USER, "password": credentials.system}]},
        "ETRIER": {
            "jetstream": "enabled",
            "users": [{"user": SERVICE_USER, "password": credentials.service}],
        },
    }
    for firm, password in credentials.firms.items():
        users: list[dict[str, Any]] = [{"user": relay_user(firm), "password": credentials.service}]
        if password:
            users.append(
                {"user": firm_user(firm), "password": password, "permissions": _permissions(firm)}
            )
        accounts[f"firm-{firm}"] = {
            "jetstream": "enabled",
            "limits": {"max_connections": 256},
            "users": users,
        }
    return {"accounts": accounts, "system_account": "SYS"}


def _permissions(firm: str) -> dict[str, list[str]]:
    bucket = subjects.firm_bucket(firm)
    readable = ("EVENTS", f"OBJ_{bucket}")
    return {
        "publish": [
            f"etrier.{firm}.model.*",
            f"$O.{bucket}.>",
            "$JS.API.INFO",
            "$JS.API.STREAM.NAMES",
            "$JS.API.STREAM.INFO.*",
            f"$JS.API.STREAM.PURGE.OBJ_{bucket}",
            f"$JS.API.DIRECT.GET.OBJ_{bucket}.>",
            *(f"$JS.API.STREAM.MSG.GET.{stream}" for stream in readable),
            "$JS.API.CONSUMER.*.EVENTS",
            "$JS.API.CONSUMER.*.EVENTS.>",
            "$JS.API.CONSUMER.*.*.EVENTS.*",
            "$JS.ACK.>",
            "$JS.FC.>",
        ],
        "subscribe": [f"etrier.{firm}.>", "_INBOX.>"],
    }
